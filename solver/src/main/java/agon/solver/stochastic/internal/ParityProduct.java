package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.LeafAutomaton;
import agon.solver.regular.internal.Monitor;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.StochasticArena;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;

/**
 * An arena with the parity automaton of an objective, as a stochastic parity game. Vertex v with the initial state keeps
 * the number v. Two sinks follow, for the plays that are already won and lost. A vertex keeps its choices and outcomes
 * in their order.
 */
final class ParityProduct implements Certificate.Phases {
    /** In place of a state, once the objective is sure to hold, or to fail. */
    private static final int HOLDS = -1;

    private static final int FAILS = -2;

    private final StochasticArena base;
    private final Player holder;
    private final Monitor monitor;
    private final LeafAutomaton leaves;
    private final StochasticArena.Builder builder;
    /** Pairs of a monitor state and a leaf. */
    private final LongInterner states = new LongInterner();
    /** Pairs of a state other than 0 and a vertex of the base. */
    private final LongInterner later = new LongInterner();
    /** Pairs of a state and a label id of the base. */
    private final LongInterner steps = new LongInterner();

    private final IntList stepState = new IntList();
    private final IntList stepLabel = new IntList();
    /** Whether the priority is even, for each step that leaves the play undecided. */
    private final Set<Boolean> parities = new HashSet<>();

    private final ParityGame game;

    /** The holder is the player who wants the objective to hold. */
    ParityProduct(StochasticArena base, Objective objective, Player holder, Budget budget) {
        this.base = base;
        this.holder = holder;
        Condition condition = new Condition(objective, base.labels(), budget);
        monitor = new Monitor(condition);
        leaves = new LeafAutomaton(condition);
        builder = Choices.builderLike(base);
        states.intern(LongInterner.pair(0, 0));
        budget.doing(() -> "building the product with the objective");
        int n = base.vertexCount();
        for (int vertex = 0; vertex < n; vertex++) {
            budget.tick();
            addVertex(vertex, 0);
        }
        builder.chanceVertex().choice().outcome(n, Rational.ONE, Label.ofNumber(0));
        builder.chanceVertex().choice().outcome(n + 1, Rational.ONE, Label.ofNumber(1));
        for (int i = 0; i < later.size(); i++) {
            budget.tick();
            addVertex(later.low(i), later.high(i));
            budget.checkSize(
                    "the product of the arena and the objective", (long) n + later.size(), builder.edgeCount());
        }
        StochasticArena arena = builder.build();
        int[] priorities = arena.labels().stream()
                .mapToInt(label -> label.number(Label.BARE_NUMBER)
                        .map(p -> p.numerator().intValueExact())
                        .orElse(0))
                .toArray();
        game = new ParityGame(new Attractors(arena, budget), priorities, holder);
    }

    private void addVertex(int vertex, int state) {
        Choices.copyVertex(base, vertex, builder);
        for (int choice = base.firstChoice(vertex); choice < base.endChoice(vertex); choice++) {
            builder.choice();
            for (int outcome = base.firstOutcome(choice); outcome < base.endOutcome(choice); outcome++) {
                int step = step(state, outcome);
                int next = stepState.get(step);
                if (next > 0) {
                    later.intern(LongInterner.pair(next, base.target(outcome)));
                }
                builder.outcome(index(base.target(outcome), next), base.probabilityId(outcome), stepLabel.get(step));
            }
        }
    }

    private int step(int state, int outcome) {
        int step = steps.intern(LongInterner.pair(state, base.labelId(outcome)));
        if (step == stepState.size()) {
            Monitor.Step taken = monitor.step(states.high(state), base.label(outcome));
            Optional<Player> winner = monitor.decided(taken.state());
            if (winner.isPresent()) {
                stepState.add(winner.get() == Player.EVE ? HOLDS : FAILS);
                stepLabel.add(0);
            } else {
                LeafAutomaton.Step shown = leaves.step(states.low(state), taken.atoms());
                stepState.add(states.intern(LongInterner.pair(taken.state(), shown.state())));
                stepLabel.add(shown.priority() == 0 ? 0 : builder.labelId(Label.ofNumber(shown.priority())));
                parities.add(shown.priority() % 2 == 0);
            }
        }
        return step;
    }

    ParityGame game() {
        return game;
    }

    /** The player who can win only by getting to {@link #sink}, if the game is one of reachability. */
    Optional<Player> seeker() {
        if (parities.size() == 2) {
            return Optional.empty();
        }
        return Optional.of(parities.contains(true) ? holder.opponent() : holder);
    }

    BitSet sink(Player winner) {
        BitSet sink = new BitSet();
        sink.set(index(0, winner == holder ? HOLDS : FAILS));
        return sink;
    }

    @Override
    public int next(int state, int outcome) {
        int step = state < 0 ? -1 : steps.find(LongInterner.pair(state, base.labelId(outcome)));
        return step < 0 ? state : stepState.get(step);
    }

    @Override
    public int index(int vertex, int state) {
        if (state <= 0) {
            return state == 0 ? vertex : base.vertexCount() - 1 - state;
        }
        int id = later.find(LongInterner.pair(state, vertex));
        return id < 0 ? -1 : base.vertexCount() + 2 + id;
    }

    /** Positional moves in the product, as a strategy on the base whose memory is the automaton. */
    Strategy strategy(int[] moves) {
        StochasticArena product = game.arena();
        return withMemory((vertex, state) -> {
            int index = index(vertex, state);
            return index < 0 ? Strategy.ANY_EDGE : base.firstChoice(vertex) + moves[index] - product.firstChoice(index);
        });
    }

    /** The same for an outcome at each choice of the product. */
    Strategy luck(int[] outcomes) {
        StochasticArena product = game.arena();
        return withMemory((choice, state) -> {
            int vertex = base.vertexOf(choice);
            int index = index(vertex, state);
            if (index < 0) {
                return Strategy.ANY_EDGE;
            }
            int outcome = outcomes[product.firstChoice(index) + choice - base.firstChoice(vertex)];
            return base.firstEdge(vertex) + outcome - product.firstEdge(index);
        });
    }

    /** Once the play is decided every move will do, so the memory needs no states for that. */
    private Strategy withMemory(IntBinaryOperator move) {
        return new Strategy() {
            @Override
            public int memorySize() {
                return states.size();
            }

            @Override
            public int move(int vertex, int state) {
                return move.applyAsInt(vertex, state);
            }

            @Override
            public int nextState(int state, int outcome) {
                int next = states.size() == 1 ? 0 : next(state, outcome);
                return next < 0 ? state : next;
            }
        };
    }
}
