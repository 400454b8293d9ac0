package agon.cli;

import agon.report.Counter;
import agon.report.MoveTexts;
import agon.report.Result;
import agon.solver.core.Player;
import java.util.Optional;
import java.util.stream.Stream;

/** One line of the table of a strategy that keeps count of a sum. */
record CounterEntry(int vertex, MoveTexts moves, Counter.Entry rule) {
    static Stream<CounterEntry> of(Result result, Player player) {
        return result.board()
                .vertices()
                .filter(vertex -> result.board().owner(vertex).equals(Optional.of(player)))
                .boxed()
                .flatMap(vertex -> {
                    MoveTexts moves = new MoveTexts(result, vertex);
                    return moves.counted().map(rule -> new CounterEntry(vertex, moves, rule)).stream();
                });
    }
}
