package agon.report;

import agon.language.lowering.Vocabulary;
import agon.language.text.Span;
import agon.solver.core.Player;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What the user calls the parts of an arena, and where they are written. */
public interface Names {
    /**
     * A line of an arena's declaration.
     *
     * @param parameters empty for a plain vertex
     * @param instances its vertices, ordered by their arguments
     */
    record Line(
            String name,
            Span nameSpan,
            Span span,
            boolean isSink,
            List<String> parameters,
            Supplier<IntStream> instances) {}

    String vertex(int vertex);

    /** The vertex with this name, such as {@code at(1,2)}. */
    OptionalInt find(String name);

    OptionalInt initial();

    Vocabulary vocabulary();

    /** The action of each move of the vertex. Where the list is short, or an entry empty, the move has none. */
    default List<String> actions(int vertex) {
        return List.of();
    }

    /** Where moves are simultaneous: the player's action in each row or column; "_" if the player has none. */
    default List<String> actions(Player player, int vertex) {
        return List.of();
    }

    /** What a player sees who gets the signal; empty if that is nothing. */
    default String signal(int signal) {
        return "";
    }

    /** In the order of the text; none for a format that has no such lines. */
    default List<Line> lines() {
        return List.of();
    }

    default Optional<Line> lineOf(int vertex) {
        return Optional.empty();
    }
}
