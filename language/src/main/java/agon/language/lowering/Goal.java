package agon.language.lowering;

import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.Arrays;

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
    public sealed interface Criterion {}

    /** It is won or lost by its colours. */
    public record Regular(Objective objective) implements Criterion {}

    /** Within so many steps, a vertex of the colour is entered or an edge of the colour is taken; or, if not wanted, neither. */
    public record Within(ColourFormula target, int steps, boolean wanted) implements Criterion {}

    /** It has a value. */
    public record Quantity(Payoff payoff) implements Criterion {}

    /** Its value is the sum of a number over the first so many steps. */
    public record SumWithin(int steps, int number) implements Criterion {}

    /** It is won or lost by comparing its value with a bound. */
    public record Bound(Threshold threshold) implements Criterion {}

    /** The language can say it, but no solver takes it. The reason reads well after "not solved: ". */
    public record Unsupported(String reason) implements Criterion {}

    /** Whether a play has a value, and is not won or lost. */
    public boolean isPayoff() {
        return criterion instanceof Quantity || criterion instanceof SumWithin;
    }

    static Goal plain(Criterion criterion) {
        return new Goal(Mode.PLAIN, criterion);
    }
}
