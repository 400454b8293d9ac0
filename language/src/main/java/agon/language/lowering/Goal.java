package agon.language.lowering;

import agon.solver.core.Value;
import agon.solver.ltl.Formula;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** What Eve is after: a criterion on plays, and the word in front of it. */
public record Goal(Mode mode, Criterion criterion) {
    /** The word in front. On a payoff, {@code maximise} and {@code minimise} are also part of the payoff itself. */
    public enum Mode {
        PLAIN(""),
        MAXIMISE("maximise"),
        MINIMISE("minimise"),
        SURELY("surely"),
        ALMOST_SURELY("almost surely"),
        POSITIVELY("positively");

        private final String words;

        Mode(String words) {
            this.words = words;
        }

        static Mode parse(String written) {
            String spelt = written.replaceAll("\\s", "").replace('z', 's');
            return Arrays.stream(values())
                    .filter(mode -> mode.words.replace(" ", "").equals(spelt))
                    .findFirst()
                    .orElseThrow();
        }

        public boolean optimises() {
            return this == MAXIMISE || this == MINIMISE;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /** How a play is judged. */
    public sealed interface Criterion {
        /** Whether some part is a {@link Demand}, so that this speaks of strategies and not of plays. */
        default boolean demandsAnything() {
            return this instanceof Demand
                    || (this instanceof Junction junction
                            && junction.parts().stream().anyMatch(Criterion::demandsAnything));
        }
    }

    /**
     * It is won or lost by its colours.
     *
     * @param formula what the objective was translated from, if it is written with {@code ltl}
     */
    public record Regular(Objective objective, Optional<Formula> formula) implements Criterion {
        public Regular(Objective objective) {
            this(objective, Optional.empty());
        }
    }

    /** Within so many steps, a vertex of the colour is entered or an edge of the colour is taken; or, if not wanted, neither. */
    public record Within(ColourFormula target, int steps, boolean wanted) implements Criterion {}

    /** It has a value. */
    public record Quantity(Payoff payoff) implements Criterion {}

    /** Its value is the sum of a number over the first so many steps. */
    public record SumWithin(int steps, int number) implements Criterion {}

    /** It is won or lost by comparing its value with a bound. */
    public record Bound(Threshold threshold) implements Criterion {}

    /** How likely the event is: {@code probability(...)}. */
    public record Probability(Criterion event) implements Criterion {}

    /**
     * The expectation of a {@link Quantity} or a {@link SumWithin}: {@code expected(...)}.
     *
     * @param odds the named number that gives the probabilities of Adam's edges
     */
    public record Mean(Criterion payoff, OptionalInt odds) implements Criterion {}

    /** A bound on a {@link Probability} or a {@link Mean}. It is met by a strategy, and not by a single play. */
    public record Demand(Criterion measure, Threshold.Comparison comparison, Value bound) implements Criterion {}

    /** All of two or more parts, or one of them, which are not all ω-regular. Negations are pushed into the parts. */
    public record Junction(boolean isConjunction, List<Criterion> parts) implements Criterion {}

    /** One goal for each player, or several for Eve. A table has none. */
    public record Several(List<Stake> stakes) implements Criterion {}

    /**
     * One of several goals.
     *
     * @param player empty if it is Eve's
     */
    public record Stake(String player, LoweredObjective objective) {}

    /**
     * The language can say it, but no solver takes it. The reason reads well after "not solved: ".
     *
     * @param formula present if this is a temporal formula whose deterministic automata did not fit in the budget
     */
    public record Unsupported(String reason, Optional<Formula> formula) implements Criterion {
        public Unsupported(String reason) {
            this(reason, Optional.empty());
        }
    }

    /** The goal as a temporal formula, if it is written with {@code ltl} or only combines such objectives. */
    public Optional<Formula> formula() {
        return criterion instanceof Regular regular
                ? regular.formula()
                : criterion instanceof Unsupported unsupported ? unsupported.formula() : Optional.empty();
    }

    /** Whether a play has a value, and is not won or lost. */
    public boolean isPayoff() {
        return criterion instanceof Quantity
                || criterion instanceof SumWithin
                || criterion instanceof Probability
                || criterion instanceof Mean;
    }

    /** Whether one player is after one thing that each play has or lacks: no probabilities, and no mixed formula. */
    public boolean isSingle() {
        return !(criterion instanceof Probability
                || criterion instanceof Mean
                || criterion instanceof Demand
                || criterion instanceof Junction
                || criterion instanceof Several);
    }

    static Goal plain(Criterion criterion) {
        return new Goal(Mode.PLAIN, criterion);
    }
}
