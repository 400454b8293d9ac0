package agon.solver.memory.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Sat;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides whether some strategy with k memory states wins, by SAT. The formula says that the plays stay among winning
 * positions; the losing cycles of each model are then forbidden, until a model wins or none is left.
 */
final class StrategyFormula {
    private static final int COMPONENTS_PER_ROUND = 64;

    private final MemoryGame game;
    private final Arena arena;
    private final int k;
    private final Sat sat;

    private StrategyFormula(MemoryGame game, int k, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.k = k;
        long variables = (long) arena.edgeCount() * k * k + (long) game.positionCount() * k;
        sat = new Sat((int) Math.min(variables, Integer.MAX_VALUE), budget);
    }

    /** The budget is for the SAT solver alone. */
    static Optional<Copies> solve(MemoryGame game, int k, Budget budget) {
        budget.doing(() -> "looking for a strategy with " + k + (k == 1 ? " memory state" : " memory states"));
        return new StrategyFormula(game, k, budget).search();
    }

    /** The variable: in this state the edge may be taken, and leads to that state. */
    int step(int edge, int state, int next) {
        return 1 + (edge * k + state) * k + next;
    }

    /** The variable: a play can be at the position in this state. */
    int reached(int position, int state) {
        return 1 + arena.edgeCount() * k * k + position * k + state;
    }

    private Optional<Copies> search() {
        game.region().stream()
                .forEach(vertex -> sat.clause(IntStream.range(0, game.forgetsThePast() ? k : 1)
                        .map(state -> reached(vertex, state))
                        .toArray()));
        for (int position = 0; position < game.positionCount(); position++) {
            for (int state = 0; state < k && game.isWinning(position) && !game.isDecided(position); state++) {
                requireSteps(position, state);
            }
        }
        breakSymmetry();
        CycleClauses cycles = new CycleClauses(this, game, sat, k);
        while (sat.solve()) {
            Outcomes plays = new Outcomes(game, model(), this::startState);
            List<int[]> losing = LosingCycles.components(plays, COMPONENTS_PER_ROUND);
            if (losing.isEmpty()) {
                return Optional.of(Copies.of(plays));
            }
            for (int[] component : losing) {
                LosingCycles.within(plays, component).forEach(walk -> cycles.forbid(plays, walk));
            }
        }
        return Optional.empty();
    }

    private void requireSteps(int position, int state) {
        int vertex = game.vertex(position);
        IntList some = new IntList();
        for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
            int after = game.after(position, edge);
            for (int next = 0; next < k; next++) {
                some.add(step(edge, state, next));
                if (!game.isWinning(after)) {
                    sat.clause(-reached(position, state), -step(edge, state, next));
                } else if (!game.isDecided(after)) {
                    sat.clause(-reached(position, state), -step(edge, state, next), reached(after, next));
                }
            }
            if (!game.owns(vertex) || edge == arena.endEdge(vertex) - 1) {
                some.add(-reached(position, state));
                sat.clause(some.toArray());
                some.clear();
            }
        }
    }

    /** Each vertex numbers its copies for itself, so along a forest of edges they can follow those of the parent. */
    private void breakSymmetry() {
        int[] inDegree = new int[arena.vertexCount()];
        IntStream.range(0, arena.edgeCount()).forEach(edge -> inDegree[arena.target(edge)]++);
        BitSet placed = new BitSet();
        // The opponent's edges come first, because every strategy has to answer them.
        IntList own = new IntList();
        IntList opposing = new IntList();
        for (int root = 0; root < arena.vertexCount(); root++) {
            for (int vertex = game.region().get(root) && !placed.get(root) ? root : -1; vertex >= 0; ) {
                placed.set(vertex);
                IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                        .filter(edge -> !game.forgetsThePast() || game.isWinning(arena.target(edge)))
                        .forEach((game.owns(vertex) ? own : opposing)::add);
                vertex = -1;
                while (vertex < 0 && !(own.isEmpty() && opposing.isEmpty())) {
                    int edge = opposing.isEmpty() ? own.removeLast() : opposing.removeLast();
                    if (!placed.get(arena.target(edge))) {
                        vertex = arena.target(edge);
                        followParent(edge, inDegree[vertex] == 1);
                    }
                }
            }
        }
    }

    /**
     * The target's copies are numbered as the source's lead to them, after the one in which plays start if that matters.
     * A target that can be entered in no other way gets a copy for each of the source's.
     */
    private void followParent(int edge, boolean onlyEntry) {
        int reserved = !game.forgetsThePast() && game.region().get(arena.target(edge)) ? 1 : 0;
        for (int state = 0; state < k; state++) {
            for (int next = 0; next < k; next++) {
                if (next > state + reserved || onlyEntry && reserved == 0 && next != state) {
                    sat.clause(-step(edge, state, next));
                }
            }
        }
    }

    private int startState(int vertex) {
        return IntStream.range(0, k)
                .filter(state -> sat.holds(reached(vertex, state)))
                .findFirst()
                .orElseThrow();
    }

    /** The first step that the model allows, wherever it allows several. */
    private Strategy model() {
        return new Strategy() {
            @Override
            public int memorySize() {
                return k;
            }

            @Override
            public int move(int vertex, int state) {
                int edge = arena.firstEdge(vertex);
                while (nextState(state, edge) == k) {
                    edge++;
                }
                return edge;
            }

            @Override
            public int nextState(int state, int edge) {
                int next = 0;
                while (next < k && !sat.holds(step(edge, state, next))) {
                    next++;
                }
                return next;
            }
        };
    }
}
