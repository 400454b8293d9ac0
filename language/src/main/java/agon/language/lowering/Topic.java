package agon.language.lowering;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Something that is said of a game as a whole. The answer is a set of items, spelt as the constants here describe. */
public enum Topic {
    /** "yes" or "no". */
    VERDICT("the answer"),
    /** Points. */
    PAYOFFS("the payoffs"),
    /** The corners of the curve, as points. */
    PARETO("the Pareto points"),
    /** One number; for two players, that of the extreme equilibria. */
    EQUILIBRIA("the number of equilibria"),
    PURE_EQUILIBRIA("the number of pure equilibria"),
    /** Of a table, as points of actions: the pure equilibria, or under {@code find admissible} those that remain. */
    PROFILES("the profiles"),
    /** Steps. */
    DOMINATED("the dominated edges"),
    /** "yes" or "no", like the next two. */
    NEEDS_RANDOMISATION("whether randomisation is needed"),
    NEEDS_MEMORY("whether memory is needed"),
    NEEDS_INFINITE_MEMORY("whether infinite memory is needed");

    private final String phrase;

    Topic(String phrase) {
        this.phrase = phrase;
    }

    public static Set<String> truth(boolean holds) {
        return Set.of(holds ? "yes" : "no");
    }

    /** Such as "(1, 2/5)". */
    public static String point(List<?> coordinates) {
        return coordinates.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
    }

    public static String step(String source, String target) {
        return source + " -> " + target;
    }

    @Override
    public String toString() {
        return phrase;
    }
}
