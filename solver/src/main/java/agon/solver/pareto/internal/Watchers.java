package agon.solver.pareto.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.pareto.internal.Watcher.Letter;
import agon.solver.pareto.internal.Watcher.Step;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.LeafAutomaton;
import agon.solver.regular.internal.Monitor;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** The watchers of the events and sums. Unless it says otherwise, an event holds if the top recurring priority is even. */
final class Watchers {
    /** A target is met before a step from one of its vertices, or after a step along one of its edges. */
    record Goal(Predicate<Letter> before, Predicate<Letter> after) {
        static final Goal NONE = new Goal(letter -> false, letter -> false);
    }

    private Watchers() {}

    static Watcher regular(Objective objective, List<Label> labels, Budget budget) {
        Condition condition = new Condition(objective, labels, budget);
        Monitor monitor = new Monitor(condition);
        LeafAutomaton leaves = new LeafAutomaton(condition);
        LongInterner states = new LongInterner();
        states.intern(LongInterner.pair(0, 0));
        return (state, letter) -> {
            Monitor.Step taken = monitor.step(states.high(state), letter.label());
            Optional<Player> winner = monitor.decided(taken.state());
            if (winner.isPresent()) {
                return verdict(winner.get() == Player.EVE);
            }
            LeafAutomaton.Step shown = leaves.step(states.low(state), taken.atoms());
            return Step.to(states.intern(LongInterner.pair(taken.state(), shown.state())), shown.priority());
        };
    }

    private static Step verdict(boolean holds) {
        return Step.to(holds ? Watcher.HOLDS : Watcher.FAILS, 0);
    }

    /** Shows the rank of each edge, or else the highest rank so far. */
    static Watcher ranks(ToIntFunction<Letter> rank, int top, boolean recurring) {
        return (state, letter) -> {
            int shown = Math.max(state, rank.applyAsInt(letter));
            return Step.to(recurring ? 0 : shown == top ? Watcher.finalState(top) : shown, shown);
        };
    }

    /**
     * Holds if the goal is met while the sum, which never falls, is still affordable. A play that never gets there holds
     * only if the goal is optional.
     */
    static Watcher deadline(
            Goal goal,
            boolean optional,
            Predicate<Letter> avoided,
            Function<Letter, Rational> cost,
            Predicate<Rational> affordable) {
        Interner<Rational> sums = new Interner<>();
        sums.intern(Rational.ZERO);
        return new Watcher() {
            @Override
            public Step step(int state, Letter letter) {
                if (goal.before().test(letter)) {
                    return verdict(affordable.test(sums.get(state)));
                }
                Rational sum = sums.get(state).add(cost.apply(letter));
                if (avoided.test(letter) || !affordable.test(sum)) {
                    return verdict(false);
                }
                return goal.after().test(letter) ? verdict(true) : Step.to(sums.intern(sum), optional ? 0 : 1);
            }

            @Override
            public Optional<Rational> counted(int state) {
                return Optional.of(sums.get(state));
            }
        };
    }

    /** Earns the weights until the goal is met. */
    static Watcher sum(Goal goal, Function<Letter, Rational> weight) {
        return (state, letter) -> goal.before().test(letter)
                ? verdict(true)
                : new Step(goal.after().test(letter) ? Watcher.HOLDS : 0, 0, weight.apply(letter));
    }

    /** Earns the weights of the steps from the first to just before the end, counting from 0. */
    static Watcher window(int first, int end, Function<Letter, Rational> weight) {
        return new Watcher() {
            @Override
            public Step step(int state, Letter letter) {
                Rational reward = state >= first && state < end ? weight.apply(letter) : Rational.ZERO;
                return new Step(state + 1 >= end ? HOLDS : state + 1, 0, reward);
            }

            @Override
            public Optional<Rational> counted(int state) {
                return Optional.of(Rational.of(state));
            }
        };
    }
}
