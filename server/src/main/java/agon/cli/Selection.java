package agon.cli;

import agon.report.Board;
import agon.report.Query;
import agon.report.Result;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How much of a solution the user wants to see.
 *
 * @param vertices the only vertices or configurations to answer for; all if this is empty
 */
record Selection(List<String> vertices, boolean strategies, boolean summaryOnly) {
    static final Selection SUMMARY = new Selection(List.of(), false, true);

    /** Whether vertices were asked for, and this arena has none of them. */
    boolean misses(Board board) {
        return !vertices.isEmpty()
                && of(board).findAny().isEmpty()
                && configurations(board).findAny().isEmpty();
    }

    /** A result with a headline lists only the vertices that it, or the user, asks for. */
    IntStream listed(Result result) {
        return result.headline()
                .filter(headline -> vertices.isEmpty())
                .map(headline -> headline.listed().stream())
                .orElseGet(() -> of(result.board()));
    }

    IntStream of(Board board) {
        return vertices.isEmpty()
                ? board.vertices()
                : vertices.stream().flatMapToInt(name -> board.names().find(name).stream());
    }

    /** Those of the vertices asked for that come with a setting, and are configurations of this arena. */
    Stream<Query> configurations(Board board) {
        return vertices.stream()
                .flatMap(text -> Query.parse(text).stream())
                .filter(query -> board.names().find(query.vertex()).isPresent()
                        && query.setting()
                                .filter(setting -> board.misfit(setting).isEmpty())
                                .isPresent());
    }
}
