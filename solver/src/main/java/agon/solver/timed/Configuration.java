package agon.solver.timed;

import agon.solver.core.Rational;
import java.util.Collections;
import java.util.List;

/** A location, and what each clock reads. */
public record Configuration(int location, List<Rational> valuation) {
    public Configuration {
        valuation = List.copyOf(valuation);
        if (valuation.stream().anyMatch(reading -> reading.signum() < 0)) {
            throw new IllegalArgumentException("a clock cannot be negative");
        }
    }

    /** With every clock at 0. */
    public static Configuration initial(TimedArena arena, int location) {
        return new Configuration(location, Collections.nCopies(arena.clockCount(), Rational.ZERO));
    }

    public Configuration after(Rational delay) {
        return new Configuration(
                location, valuation.stream().map(reading -> reading.add(delay)).toList());
    }
}
