package agon.language.lowering;

import agon.language.text.Span;
import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What an {@code expect} line claims. */
public sealed interface Expected {
    /** The claim, after the colon. */
    Span span();

    /** A claim about the solution of a game. */
    sealed interface OfGame extends Expected {
        Game game();
    }

    /** A claim about an objective, over all arenas. */
    sealed interface OfObjective extends Expected {
        LoweredObjective objective();
    }

    /** A vertex by its printed name, such as {@code at(1,2)}. It need not exist. */
    record NamedVertex(Span span, String name, Optional<Setting> setting) {
        @Override
        public String toString() {
            return name + setting.map(held -> " " + held).orElse("");
        }
    }

    /** Adam stands for "not Eve" too, where neither may have a winning strategy. */
    record WinsAt(Span span, Game game, Player player, List<NamedVertex> vertices) implements OfGame {}

    record WinsEverywhere(Span span, Game game, Player player) implements OfGame {}

    /** Eve wins from exactly those configurations of the vertices that satisfy the condition. */
    record HasRegion(Span span, Game game, List<NamedVertex> vertices, Condition region) implements OfGame {}

    /** The answer on a topic is exactly these items. */
    record Says(Span span, Game game, Topic topic, Set<String> items) implements OfGame {}

    /** The value lies in the range, which may be a single number. A threshold may take the marker too. */
    record HasValue(Span span, Game game, NamedVertex vertex, Enclosure range, boolean marked) implements OfGame {}

    record LeastMemory(Span span, Game game, Player player, BigInteger states) implements OfGame {}

    record Memory(Span span, LoweredObjective objective, Player player, BigInteger states) implements OfObjective {}

    record Positional(Span span, LoweredObjective objective, Player player, boolean holds) implements OfObjective {}
}
