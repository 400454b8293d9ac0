package agon.solver.stochastic;

/**
 * How to solve. Unless they insist on exact values, a large game gets enclosures.
 *
 * @param precision the most that an enclosure may be wide, relative to the value
 */
public record Settings(Algorithm algorithm, double precision, boolean exact) {
    public static final Settings DEFAULT = new Settings(Algorithm.STRATEGY_IMPROVEMENT, 1e-6, false);

    public Settings {
        if (!(precision > 0 && precision < 1)) {
            throw new IllegalArgumentException("a precision lies strictly between 0 and 1");
        }
    }

    public Settings withAlgorithm(Algorithm chosen) {
        return new Settings(chosen, precision, exact);
    }

    public Settings withPrecision(double width) {
        return new Settings(algorithm, width, exact);
    }

    public Settings exactly() {
        return new Settings(algorithm, precision, true);
    }
}
