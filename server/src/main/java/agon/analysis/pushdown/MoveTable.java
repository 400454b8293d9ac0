package agon.analysis.pushdown;

import agon.solver.check.PushdownCheck;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownSolution;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.Rule;
import agon.solver.pushdown.WinningRegion;
import agon.solver.regular.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A positional strategy that knows of the stack only its top, and the node of the region's automaton for what lies below.
 * Such a pair is a <em>floor</em>, and floor 0 is the empty stack. Memory and notes are floors.
 *
 * <p>It is far easier to read than a stack machine. It is guessed from the machine's first moves, and kept only if the
 * checker confirms it.
 */
final class MoveTable implements PushdownStrategy {
    private static final int MAX_ENTRIES = 50_000;
    private static final int MAX_CHECKS = 40;

    private final PushdownArena arena;
    private final WinningRegion region;
    private final Player player;
    /** By state and floor. */
    private final int[][] moves;
    /** For each node, the first floor that leads to it. */
    private final int[] firstFloors;

    private MoveTable(PushdownArena arena, WinningRegion region, Player player) {
        this.arena = arena;
        this.region = region;
        this.player = player;
        moves = new int[arena.vertexCount()][floorCount()];
        firstFloors = new int[region.nodeCount()];
        for (int floor = floorCount() - 1; floor >= 0; floor--) {
            firstFloors[node(floor)] = floor;
        }
    }

    /** One that reads only the top if that is found to win, or else one that reads the stack. */
    static Optional<MoveTable> find(
            PushdownArena arena, Objective objective, PushdownSolution solution, Player player, Budget budget) {
        WinningRegion region = solution.region();
        if ((1 + (long) region.nodeCount() * arena.symbolCount()) * arena.vertexCount() > MAX_ENTRIES) {
            return Optional.empty();
        }
        MoveTable byStack = new MoveTable(arena, region, player);
        byStack.copyFirstMoves(solution.strategy(player), budget);
        MoveTable byTop = byStack.unified(budget);
        if (byTop.wins(objective, budget)) {
            byTop.simplify(byTop, objective, budget);
            return Optional.of(byTop);
        }
        if (Arrays.deepEquals(byStack.moves, byTop.moves) || !byStack.wins(objective, budget)) {
            return Optional.empty();
        }
        byStack.simplify(byTop, objective, budget);
        return Optional.of(byStack);
    }

    /** Tries simpler moves one state at a time: one rule on every top, and else those of the other table. */
    private void simplify(MoveTable other, Objective objective, Budget budget) {
        int checksLeft = Math.min(MAX_CHECKS, MAX_ENTRIES / (moves.length * floorCount()) - 1);
        for (int state = 0; state < moves.length && checksLeft > 0; state++) {
            int[] known = moves[state];
            for (int[] simpler : simplerMoves(state, other)) {
                if (Arrays.equals(simpler, known) || checksLeft-- <= 0) {
                    break;
                }
                moves[state] = simpler;
                if (wins(objective, budget)) {
                    break;
                }
                moves[state] = known;
            }
        }
    }

    private List<int[]> simplerMoves(int state, MoveTable other) {
        int[] known = moves[state];
        int[] won = IntStream.range(0, known.length)
                .filter(floor -> known[floor] != ANY_RULE)
                .toArray();
        return Stream.concat(
                        IntStream.range(arena.firstEdge(state), arena.endEdge(state))
                                .filter(rule -> Arrays.stream(won)
                                        .allMatch(
                                                floor -> arena.rule(rule).appliesTo(top(floor)) && stays(floor, rule)))
                                .limit(MAX_CHECKS)
                                .mapToObj(rule -> Arrays.stream(known)
                                        .map(move -> move == ANY_RULE ? ANY_RULE : rule)
                                        .toArray()),
                        Stream.<int[]>of(other.moves[state]))
                .toList();
    }

    private void copyFirstMoves(PushdownStrategy machine, Budget budget) {
        int[] noteOfNode = new int[region.nodeCount()];
        noteOfNode[0] = machine.emptyStack();
        for (int floor = 0, found = 0; floor < floorCount(); floor++) {
            budget.tick(moves.length);
            int note = floor == 0 ? noteOfNode[0] : machine.read(machine.gist(noteOfNode[below(floor)]), top(floor));
            // Nodes are numbered in the order in which this loop meets them.
            if (node(floor) > found) {
                noteOfNode[++found] = note;
            }
            for (int state = 0; state < moves.length; state++) {
                moves[state][floor] = arena.owner(state) == player && isWon(state, floor)
                        ? machine.move(machine.start(state, note), state, top(floor))
                        : ANY_RULE;
            }
        }
    }

    /** The table in which each top has one of its moves on all stacks, wherever one stays in the region on all. */
    private MoveTable unified(Budget budget) {
        MoveTable unified = new MoveTable(arena, region, player);
        for (int i = 0; i < moves.length; i++) {
            int state = i;
            unified.moves[state] = moves[state].clone();
            for (int top = 0; top < arena.symbolCount(); top++) {
                int[] won = floors(top)
                        .filter(floor -> moves[state][floor] != ANY_RULE)
                        .toArray();
                Arrays.stream(won)
                        .map(floor -> moves[state][floor])
                        .distinct()
                        .filter(rule -> {
                            budget.tick(won.length);
                            return Arrays.stream(won)
                                    .allMatch(floor -> moves[state][floor] == rule || stays(floor, rule));
                        })
                        .findFirst()
                        .ifPresent(rule -> Arrays.stream(won).forEach(floor -> unified.moves[state][floor] = rule));
            }
        }
        return unified;
    }

    private boolean stays(int floor, int rule) {
        return region.winner(onlyPops(rule) ? below(floor) : node(next(floor, rule)), arena.target(rule)) == player;
    }

    private boolean wins(Objective objective, Budget budget) {
        try {
            PushdownCheck.verify(arena, objective, region, player, this, budget);
            return true;
        } catch (VerificationException lost) {
            return false;
        }
    }

    int floorCount() {
        return 1 + region.nodeCount() * arena.symbolCount();
    }

    /** For a symbol, one floor for each node. */
    IntStream floors(int top) {
        return top == Rule.BOTTOM
                ? IntStream.of(0)
                : IntStream.range(0, region.nodeCount()).map(node -> floor(node, top));
    }

    int top(int floor) {
        return floor == 0 ? Rule.BOTTOM : (floor - 1) % arena.symbolCount();
    }

    int below(int floor) {
        return (floor - 1) / arena.symbolCount();
    }

    int move(int state, int floor) {
        return moves[state][floor];
    }

    private boolean isWon(int state, int floor) {
        return region.winner(node(floor), state) == player;
    }

    private int floor(int node, int top) {
        return 1 + node * arena.symbolCount() + top;
    }

    private int node(int floor) {
        return floor == 0 ? 0 : region.next(below(floor), top(floor));
    }

    private boolean onlyPops(int rule) {
        return arena.rule(rule).pops() && arena.rule(rule).pushed().isEmpty();
    }

    @Override
    public int emptyStack() {
        return 0;
    }

    @Override
    public int gist(int note) {
        return firstFloors[node(note)];
    }

    @Override
    public int read(int note, int symbol) {
        return floor(node(note), symbol);
    }

    @Override
    public int start(int state, int note) {
        return note;
    }

    @Override
    public int move(int memory, int state, int top) {
        return moves[state][memory];
    }

    @Override
    public int next(int memory, int rule) {
        return onlyPops(rule) ? 0 : note(memory, rule, arena.rule(rule).pushed().size());
    }

    @Override
    public int note(int memory, int rule, int index) {
        Rule taken = arena.rule(rule);
        int floor = memory;
        for (int i = 0; i < index; i++) {
            floor = floor(
                    i == 0 && taken.pops() ? below(floor) : node(floor),
                    taken.pushed().get(i));
        }
        return floor;
    }

    @Override
    public int resume(int memory, int note) {
        return note;
    }
}
