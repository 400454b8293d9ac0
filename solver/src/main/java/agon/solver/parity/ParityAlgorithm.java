package agon.solver.parity;

import java.util.Locale;
import java.util.Optional;

/** The ways to solve a parity game. All give the same regions, and each gives the same strategies every time. */
public enum ParityAlgorithm {
    /** The default: Zielonka's algorithm, raced by tangle learning and strategy improvement if it takes long. */
    PORTFOLIO,
    ZIELONKA,
    QUASI_POLYNOMIAL_ZIELONKA,
    STRATEGY_IMPROVEMENT,
    SMALL_PROGRESS_MEASURES,
    SUCCINCT_PROGRESS_MEASURES,
    SEPARATING_AUTOMATA,
    PRIORITY_PROMOTION,
    TANGLE_LEARNING;

    /** The name on the command line and in reports, such as {@code tangle-learning}. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<ParityAlgorithm> named(String keyword) {
        for (ParityAlgorithm algorithm : values()) {
            if (algorithm.keyword().equals(keyword)) {
                return Optional.of(algorithm);
            }
        }
        return Optional.empty();
    }
}
