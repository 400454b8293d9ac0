package agon.solver.regular;

/** The simplest kind of condition that a Zielonka tree describes. */
public enum ConditionClass {
    /** One player wins every play. */
    TRIVIAL("trivial"),
    BUCHI("Büchi"),
    CO_BUCHI("co-Büchi"),
    PARITY("parity"),
    /** Several sets must all recur: a Streett condition. */
    GENERALISED_BUCHI("generalised Büchi"),
    /** One of several sets must stop: a Rabin condition. */
    GENERALISED_CO_BUCHI("generalised co-Büchi"),
    RABIN("Rabin"),
    STREETT("Streett"),
    MULLER("Muller");

    private final String term;

    ConditionClass(String term) {
        this.term = term;
    }

    @Override
    public String toString() {
        return term;
    }
}
