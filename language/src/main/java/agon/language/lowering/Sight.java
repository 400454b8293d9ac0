package agon.language.lowering;

import agon.solver.core.Player;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The signals that the players get in one step. Their order does not matter. */
record Sight(Set<String> eve, Set<String> adam) {
    static final Sight NOTHING = new Sight(Set.of(), Set.of());

    /** The observer is a keyword. */
    static Sight of(String observer, String signal) {
        return new Sight(
                observer.equals("adam") ? Set.of() : Set.of(signal),
                observer.equals("eve") ? Set.of() : Set.of(signal));
    }

    Sight and(Sight other) {
        if (equals(NOTHING) || other.equals(NOTHING)) {
            return equals(NOTHING) ? other : this;
        }
        return new Sight(union(eve, other.eve), union(adam, other.adam));
    }

    private static Set<String> union(Set<String> some, Set<String> more) {
        return Stream.concat(some.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
    }

    /** All that the player sees, as one signal; empty if that is nothing. */
    String text(Player player) {
        return (player == Player.EVE ? eve : adam).stream().sorted().collect(Collectors.joining(" + "));
    }
}
