package agon.solver.core;

/** A closed interval that is known to contain a value. If its ends meet, the value is known exactly. */
public record Enclosure(Value lower, Value upper) {
    public Enclosure {
        if (lower.compareTo(upper) > 0) {
            throw new IllegalArgumentException("the lower end " + lower + " is above the upper end " + upper);
        }
    }

    public static Enclosure exactly(Value value) {
        return new Enclosure(value, value);
    }

    public boolean isExact() {
        return lower.equals(upper);
    }

    public boolean contains(Value value) {
        return lower.compareTo(value) <= 0 && value.compareTo(upper) <= 0;
    }

    @Override
    public String toString() {
        return isExact() ? lower.toString() : "[" + lower + ", " + upper + "]";
    }
}
