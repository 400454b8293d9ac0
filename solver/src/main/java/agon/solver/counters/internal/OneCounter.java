package agon.solver.counters.internal;

import agon.solver.check.PushdownCheck;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.TableSolution;
import agon.solver.counters.internal.SmallValues.Effect;
import agon.solver.counters.proof.Table;
import agon.solver.counters.proof.TableStrategy;
import agon.solver.counters.proof.Unary;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.PushdownSolution;
import agon.solver.pushdown.PushdownSolver;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.Rule;
import agon.solver.pushdown.WinningRegion;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * One counter as a stack (corollary 13-cor:dim1). A stack symbol stands for a block of values as large as any number in
 * the game, so an action pushes or pops at most one, and guards and targets need only tell whether the stack is empty.
 */
public final class OneCounter {
    private static final int MAX_RULES = 2_000_000;
    private static final long EFFORT_FOR_GUESSES = 500_000_000;
    private static final Label WINNING = Label.ofColours(0).withNumber(Label.BARE_NUMBER, Rational.ZERO);
    private static final Label LOSING = Label.ofColours(1).withNumber(Label.BARE_NUMBER, Rational.ONE);

    private final CounterGame game;
    private final CounterArena arena;
    private final SmallValues rules;
    private final Budget budget;
    private final int base;
    private final int won;
    private final int lost;
    private final PushdownArena.Builder builder = PushdownArena.builder(1);
    private final List<Integer> actions = new ArrayList<>();

    private OneCounter(CounterGame game, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.budget = budget;
        rules = new SmallValues(game);
        long block = block(game);
        long size = 2 * Math.min(block, MAX_RULES) * (arena.vertexCount() + (long) arena.edgeCount());
        Limits.require(size, MAX_RULES, "rules for the counter in unary", budget);
        base = (int) block;
        won = arena.vertexCount() * base;
        lost = won + 1;
    }

    private static long block(CounterGame game) {
        return Math.max(
                SmallValues.cut(Caps.largestUpdates(game.arena()).get(0)),
                SmallValues.cut(Caps.largestConstants(game).get(0)) + 1);
    }

    /** Tries guesses first, since the pushdown game takes time exponential in its control states. */
    public static TableSolution solve(CounterGame game, Budget budget) {
        long block = block(game);
        Optional<TableSolution> measured = block > MAX_RULES
                ? Optional.empty()
                : Turns.within(EFFORT_FOR_GUESSES, budget, share -> MeasuredGuess.find(game, (int) block, share))
                        .flatMap(found -> found);
        return measured.orElseGet(() -> solveInBlocks(game, budget));
    }

    public static TableSolution solveInBlocks(CounterGame game, Budget budget) {
        OneCounter unary = new OneCounter(game, budget);
        PushdownArena pushdown = unary.pushdown();
        return Turns.within(
                        EFFORT_FOR_GUESSES,
                        budget,
                        share -> new PeriodicGuess(game, unary.base, share)
                                .find(table -> unary.confirmed(pushdown, table, share)))
                .flatMap(found -> found)
                .orElseGet(() -> unary.solve(pushdown));
    }

    public static TableSolution solveWithoutGuessing(CounterGame game, Budget budget) {
        OneCounter unary = new OneCounter(game, budget);
        return unary.solve(unary.pushdown());
    }

    private PushdownArena pushdown() {
        for (int location = 0; location < arena.vertexCount(); location++) {
            for (int rest = 0; rest < base; rest++) {
                builder.state(arena.owner(location));
                addRules(location, rest, Rule.BOTTOM);
                addRules(location, rest, 0);
            }
        }
        builder.state(Player.EVE);
        add(Rule.skip(Rule.ANY, won, WINNING), -1);
        builder.state(Player.EVE);
        add(Rule.skip(Rule.ANY, lost, LOSING), -1);
        return builder.build();
    }

    private Objective objective() {
        if (game.isReachability()) {
            return Objective.reach(ColourFormula.colour(0));
        }
        return game.isNonTermination()
                ? Objective.avoid(ColourFormula.colour(1))
                : Objective.parity(ParityConvention.MAX_EVEN);
    }

    /** The table as the solution, if its strategies win their regions of the whole, infinite game. */
    private Optional<TableSolution> confirmed(PushdownArena pushdown, Table table, Budget share) {
        int heights = table.size(0) / base;
        PushdownStrategy moves = new TableStrategy(table, base, pushdown, actions);
        int[][] next = new int[heights][];
        List<BitSet> eveWins = new ArrayList<>();
        for (int height = 0; height < heights; height++) {
            share.tick(won);
            next[height] = new int[] {moves.read(height, 0)};
            BitSet states = new BitSet();
            for (int state = 0; state <= won; state++) {
                states.set(
                        state, state == won || table.winner(state / base, height * base + state % base) == Player.EVE);
            }
            eveWins.add(states);
        }
        PushdownSolution solution =
                new PushdownSolution(WinningRegion.of(next, eveWins, share), moves, moves, "periodic-strategies");
        try {
            PushdownCheck.verify(pushdown, objective(), solution, share);
        } catch (VerificationException wrongGuess) {
            return Optional.empty();
        }
        Unary unary = new Unary(base, pushdown, actions, objective(), solution);
        return Optional.of(new TableSolution(table, Optional.of(unary), Optional.empty(), solution.algorithm()));
    }

    private TableSolution solve(PushdownArena pushdown) {
        PushdownSolution solution = PushdownSolver.solve(pushdown, objective(), budget);
        Unary unary = new Unary(base, pushdown, actions, objective(), solution);
        return new TableSolution(
                table(unary), Optional.of(unary), Optional.empty(), "pushdown-" + solution.algorithm());
    }

    private void addRules(int location, int rest, int top) {
        long[] value = {top == Rule.BOTTOM ? rest : base + rest};
        int before = actions.size();
        boolean isTarget = rules.isTarget(location, value);
        for (int edge = arena.firstEdge(location); !isTarget && edge < arena.endEdge(location); edge++) {
            budget.tick(8);
            Effect effect = rules.effect(edge, value);
            int sum = rest + (int) rules.update(edge, 0);
            int to = arena.target(edge) * base + Math.floorMod(sum, base);
            Label label = Label.ofNumber(game.priority(edge));
            if (effect == Effect.FALLS) {
                add(Rule.skip(top, lost, LOSING), edge);
            } else if (effect == Effect.MOVES && sum < 0) {
                add(Rule.pop(top, to, label), edge);
            } else if (effect == Effect.MOVES) {
                add(sum >= base ? Rule.push(top, 0, to, label) : Rule.skip(top, to, label), edge);
            }
        }
        if (actions.size() == before) {
            add(isTarget ? Rule.skip(top, won, WINNING) : Rule.skip(top, lost, LOSING), -1);
        }
    }

    private void add(Rule rule, int action) {
        builder.rule(rule);
        actions.add(action);
    }

    /** Raises the stack until the region's automaton and those of both strategies are where they have been before. */
    private Table table(Unary unary) {
        PushdownSolution solution = unary.solution();
        int n = arena.vertexCount();
        BitSet eveWins = new BitSet();
        IntList moves = new IntList();
        LongInterner pairs = new LongInterner();
        LongInterner seen = new LongInterner();
        int[] notes = {solution.eve().emptyStack(), solution.adam().emptyStack()};
        for (int height = 0, node = 0; ; height++) {
            int key = height == 0 ? -1 : pairs.intern(LongInterner.pair(notes[0], notes[1]));
            int first = seen.intern(LongInterner.pair(node, key));
            if (first < height) {
                return new Table(n, new int[] {height * base}, (height - first) * base, eveWins, moves.toArray());
            }
            budget.checkSize("the table of the winners", (height + 1L) * base * n, 0);
            int top = height == 0 ? Rule.BOTTOM : 0;
            for (int entry = 0; entry < base * n; entry++) {
                budget.tick();
                int state = entry % n * base + entry / n;
                Player winner = solution.region().winner(node, state);
                eveWins.set(moves.size(), winner == Player.EVE);
                int move = -1;
                if (winner == unary.arena().owner(state)) {
                    PushdownStrategy strategy = solution.strategy(winner);
                    int rule = strategy.move(strategy.start(state, notes[winner.ordinal()]), state, top);
                    move = actions.get(
                            rule == PushdownStrategy.ANY_RULE ? unary.arena().rules(state, top)[0] : rule);
                }
                moves.add(move);
            }
            node = solution.region().next(node, 0);
            notes[0] = solution.eve().read(notes[0], 0);
            notes[1] = solution.adam().read(notes[1], 0);
        }
    }
}
