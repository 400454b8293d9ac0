package agon.solver.bidding.internal;

import agon.solver.bidding.Positions;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.Objective;
import agon.solver.regular.Priorities;
import agon.solver.regular.internal.Chains;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.LeafAutomaton;
import agon.solver.regular.internal.Monitor;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The product of an arena with the parity automaton of an objective. A play that is decided goes on in a copy. */
public final class Unfolding implements Positions {
    private final Graph graph;
    private final IntUnaryOperator vertices;
    private final IntUnaryOperator priorities;
    private final IntUnaryOperator states;
    private final BitSet decidedStates;

    private Unfolding(Arena arena, IntUnaryOperator priorities) {
        this(arena, position -> position, priorities, position -> 0, new BitSet());
    }

    private Unfolding(
            Graph graph,
            IntUnaryOperator vertices,
            IntUnaryOperator priorities,
            IntUnaryOperator states,
            BitSet decidedStates) {
        this.states = states;
        this.decidedStates = decidedStates;
        this.graph = graph;
        this.vertices = vertices;
        this.priorities = priorities;
    }

    /** The arena itself, for an objective that has no use for priorities. */
    static Positions plain(Arena arena) {
        return new Unfolding(arena, edge -> 0);
    }

    public static Positions of(Arena arena, Objective objective, Budget budget) {
        objective.terms().distinct().forEach(term -> {
            if (term instanceof Objective.Parity parity) {
                Priorities.require(arena, parity.number(), budget);
            }
        });
        return Chains.ofArena(arena, objective, budget)
                .map(byLabel -> new Unfolding(arena, edge -> byLabel[arena.labelId(edge)]))
                .orElseGet(() -> new Product(arena, objective, budget).build());
    }

    @Override
    public int vertexCount() {
        return graph.vertexCount();
    }

    @Override
    public int firstEdge(int position) {
        return graph.firstEdge(position);
    }

    @Override
    public int endEdge(int position) {
        return graph.endEdge(position);
    }

    @Override
    public int target(int edge) {
        return graph.target(edge);
    }

    @Override
    public int vertex(int position) {
        return vertices.applyAsInt(position);
    }

    @Override
    public int state(int position) {
        return states.applyAsInt(position);
    }

    @Override
    public boolean isDecided(int position) {
        return decidedStates.get(state(position));
    }

    @Override
    public int priority(int edge) {
        return priorities.applyAsInt(edge);
    }

    private static final class Product {
        private final Arena arena;
        private final Budget budget;
        private final Monitor monitor;
        private final LeafAutomaton leaves;
        /** Pairs of a monitor state and a leaf. */
        private final LongInterner states = new LongInterner();
        /** Pairs of a state other than 0 and a vertex. */
        private final LongInterner later = new LongInterner();
        /** Pairs of a state and a label id. */
        private final LongInterner steps = new LongInterner();

        private final IntList stepState = new IntList();
        private final IntList stepPriority = new IntList();

        Product(Arena arena, Objective objective, Budget budget) {
            this.arena = arena;
            this.budget = budget;
            Condition condition = new Condition(objective, arena.labels(), budget);
            monitor = new Monitor(condition);
            leaves = new LeafAutomaton(condition);
            states.intern(LongInterner.pair(0, 0));
        }

        Unfolding build() {
            budget.doing(() -> "building the product with the objective");
            int n = arena.vertexCount();
            IntList first = new IntList();
            IntList targets = new IntList();
            IntList priorities = new IntList();
            IntList vertices = new IntList();
            for (int position = 0; position < n + later.size(); position++) {
                int vertex = position < n ? position : later.low(position - n);
                int state = position < n ? 0 : later.high(position - n);
                vertices.add(vertex);
                first.add(targets.size());
                for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                    budget.tick();
                    int step = step(state, edge);
                    int next = stepState.get(step);
                    int to = arena.target(edge);
                    targets.add(next == 0 ? to : n + later.intern(LongInterner.pair(next, to)));
                    priorities.add(stepPriority.get(step));
                }
                budget.checkSize("the product of the arena and the objective", (long) n + later.size(), targets.size());
            }
            first.add(targets.size());
            BitSet decided = new BitSet();
            IntStream.range(0, states.size())
                    .filter(state -> monitor.decided(states.high(state)).isPresent())
                    .forEach(decided::set);
            return new Unfolding(
                    Graph.of(first.toArray(), targets.toArray()),
                    vertices::get,
                    priorities::get,
                    position -> position < n ? 0 : later.high(position - n),
                    decided);
        }

        private int step(int state, int edge) {
            int step = steps.intern(LongInterner.pair(state, arena.labelId(edge)));
            if (step == stepState.size()) {
                Monitor.Step taken = monitor.step(states.high(state), arena.label(edge));
                Optional<Player> winner = monitor.decided(taken.state());
                LeafAutomaton.Step shown = winner.map(player -> new LeafAutomaton.Step(0, player == Player.EVE ? 0 : 1))
                        .orElseGet(() -> leaves.step(states.low(state), taken.atoms()));
                stepState.add(states.intern(LongInterner.pair(taken.state(), shown.state())));
                stepPriority.add(shown.priority());
            }
            return step;
        }
    }
}
