package agon.solver.format.prism.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.internal.Interner;
import agon.solver.format.prism.PrismException;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** The reachable states of a model, as an arena without labels in which Eve makes all choices. */
public final class StateSpace {
    final Program program;
    final BitSet deadlocks;

    private final Layout layout;
    private final long[] packed;
    private final int initialCount;
    private final StochasticArena arena;
    /** By outcome; {@link Program#NOBODY} on the loop of a deadlock. */
    private final int[] actions;
    /** By state; empty unless the model is a game. */
    private final int[] players;

    StateSpace(
            Program program,
            Layout layout,
            long[] packed,
            int initialCount,
            StochasticArena arena,
            int[] actions,
            int[] players,
            BitSet deadlocks) {
        this.program = program;
        this.layout = layout;
        this.packed = packed;
        this.initialCount = initialCount;
        this.arena = arena;
        this.actions = actions;
        this.players = players;
        this.deadlocks = deadlocks;
    }

    public StochasticArena arena() {
        return arena;
    }

    public int initialCount() {
        return initialCount;
    }

    public String name(int vertex) {
        return layout.name(state(vertex));
    }

    /** Empty if the outcome's command has none. */
    public String action(int outcome) {
        return actions[outcome] == Program.NOBODY ? "" : program.stepName(actions[outcome]);
    }

    int step(int outcome) {
        return actions[outcome];
    }

    /** The state as terms read it. */
    int[] state(int vertex) {
        return load(vertex, new int[layout.variableCount() + 1]);
    }

    private int[] load(int vertex, int[] state) {
        layout.unpack(packed, vertex * layout.words, state);
        state[state.length - 1] = vertex;
        return state;
    }

    BitSet where(Term test, Budget budget) {
        BitSet passed = new BitSet();
        int[] state = state(0);
        int[] read = test.reads().stream()
                .filter(variable -> variable < layout.variableCount())
                .toArray();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            budget.tick();
            for (int variable : read) {
                state[variable] = layout.get(variable, packed, vertex * layout.words);
            }
            state[state.length - 1] = vertex;
            try {
                if (test.test().test(state)) {
                    passed.set(vertex);
                }
            } catch (PrismException e) {
                throw e.inState(name(vertex));
            }
        }
        return passed;
    }

    /** The arena in which Eve stands for the given players, counted from 0, and Adam for the rest. */
    StochasticArena ownedBy(BitSet coalition) {
        BitSet adam = new BitSet();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            if (!coalition.get(players.length == 0 ? 0 : players[vertex])) {
                adam.set(vertex);
            }
        }
        return arena.withAdamAt(adam);
    }

    /** Puts on each outcome the label of the state that it leaves. */
    static StochasticArena labelled(StochasticArena arena, List<Label> palette, IntUnaryOperator indexOfState) {
        int[] indices = new int[arena.edgeCount()];
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            Arrays.fill(indices, arena.firstEdge(vertex), arena.endEdge(vertex), indexOfState.applyAsInt(vertex));
        }
        return arena.withLabels(palette, indices);
    }

    /** Puts on each outcome the reward of its state, and perhaps that of its action, as the bare number. */
    StochasticArena rewarded(StochasticArena owned, List<Program.Reward> rewards, boolean forActions, Budget budget) {
        Interner<Rational> amounts = new Interner<>();
        List<Memo<Integer>> byAction = new ArrayList<>();
        for (int action = Program.NOBODY; action < program.stepCount(); action++) {
            int earning = forActions ? action : Program.NOBODY;
            List<Program.Reward> earned = rewards.stream()
                    .filter(reward -> program.earns(reward, earning))
                    .toList();
            BitSet reads = Term.reads(earned.stream()
                    .flatMap(reward -> Stream.of(reward.guard(), reward.value()))
                    .toList());
            byAction.add(new Memo<>(
                    layout,
                    reads,
                    state -> amounts.intern(earned.stream()
                            .filter(reward -> reward.guard().test().test(state))
                            .map(reward -> reward.value().number().apply(state))
                            .reduce(Rational.ZERO, Rational::add))));
        }
        int[] indices = new int[arena.edgeCount()];
        int[] state = state(0);
        try {
            for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
                budget.tick();
                load(vertex, state);
                for (int outcome = arena.firstEdge(vertex); outcome < arena.endEdge(vertex); outcome++) {
                    indices[outcome] = byAction.get(actions[outcome] + 1).get(packed, vertex * layout.words, state);
                }
            }
        } catch (PrismException e) {
            throw e.inState(layout.name(state));
        }
        List<Label> palette = amounts.values().stream()
                .map(amount -> Label.EMPTY.withNumber(Label.BARE_NUMBER, amount))
                .toList();
        return owned.withLabels(palette, indices);
    }
}
