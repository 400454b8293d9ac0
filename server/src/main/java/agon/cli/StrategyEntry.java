package agon.cli;

import agon.report.Move;
import agon.report.MoveTexts;
import agon.report.Names;
import agon.report.Result;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One line of a strategy's table: a move that it takes, or a move of somebody else's that changes its memory.
 *
 * @param next the memory state after each outcome of the move, from 0
 */
record StrategyEntry(int vertex, MoveTexts moves, Move move, boolean isChosen, List<Integer> next) {
    static List<StrategyEntry> inState(Result result, Player player, int state) {
        Strategy strategy = result.strategy(player).orElseThrow();
        List<StrategyEntry> entries = new ArrayList<>();
        result.board().vertices().forEach(vertex -> {
            boolean own = result.board().owner(vertex).equals(Optional.of(player));
            int chosen = own ? strategy.move(vertex, state) : Strategy.ANY_EDGE;
            boolean sink = result.board()
                    .names()
                    .lineOf(vertex)
                    .filter(Names.Line::isSink)
                    .isPresent();
            if (strategy.memorySize() == 1
                    && (chosen == Strategy.ANY_EDGE
                            || sink
                            || !(result.advises(player, vertex) || result.advisesInPassing(player, vertex)))) {
                return;
            }
            MoveTexts moves = new MoveTexts(result, vertex);
            for (Move move : moves.moves()) {
                List<Integer> next = move.outcomes().stream()
                        .map(outcome -> strategy.nextState(state, outcome.id()))
                        .toList();
                if (move.id() == chosen
                        || (chosen == Strategy.ANY_EDGE && next.stream().anyMatch(after -> after != state))) {
                    entries.add(new StrategyEntry(vertex, moves, move, move.id() == chosen, next));
                }
            }
        });
        return entries;
    }

    /** As people count them, from 1. */
    String nextStates() {
        return (next.stream().distinct().count() == 1 ? next.subList(0, 1) : next)
                .stream().map(state -> String.valueOf(state + 1)).collect(Collectors.joining(", "));
    }
}
