package agon.analysis.task;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the user asks of an analysis. Limits on time and size are in the budget.
 *
 * @param game the only game to solve
 * @param constants values that replace those of the model's constants
 * @param properties what to check of a PRISM model
 * @param objective what replaces the objective of a file of another format
 */
public record Options(
        Purpose purpose,
        Optional<String> game,
        Optional<String> algorithm,
        Map<String, String> constants,
        Optional<String> objective,
        Accuracy accuracy,
        List<Input> properties) {
    /**
     * How well a value has to be known.
     *
     * @param precision the widest enclosure, relative to the value
     * @param exact whether no enclosure will do, however large the game
     */
    public record Accuracy(double precision, boolean exact) {
        public static final Accuracy DEFAULT = new Accuracy(1e-6, false);
    }

    /** Who asks, which decides what is worth computing. */
    public enum Purpose {
        /** Games and objectives; expectations are not tested. */
        SOLVE,
        /** Expectations, and only what they need. */
        CHECK,
        /** Objectives, in full. */
        EXPLAIN,
        /** Everything, with remarks on the results. */
        EDITOR
    }

    public static Options of(Purpose purpose) {
        return new Options(
                purpose, Optional.empty(), Optional.empty(), Map.of(), Optional.empty(), Accuracy.DEFAULT, List.of());
    }
}
