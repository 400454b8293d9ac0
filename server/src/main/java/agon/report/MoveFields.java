package agon.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A move as JSON has it. */
public final class MoveFields {
    private MoveFields() {}

    /** Of an arena without chance: the vertex and the move that the edge is. */
    public static Map<String, Object> of(Board board, int edge) {
        int vertex = board.arena().source(edge);
        Map<String, Object> fields =
                new LinkedHashMap<>(Map.of("vertex", board.names().vertex(vertex)));
        List<Move> moves = board.moves(vertex);
        fields.putAll(of(board, moves, moves.get(edge - moves.get(0).id())));
        return fields;
    }

    /** Its position among the moves of its vertex, its action and its target. */
    public static Map<String, Object> of(Board board, List<Move> moves, Move move) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("edge", move.id() - moves.get(0).id());
        if (!move.action().isEmpty()) {
            fields.put("action", move.action());
        }
        if (move.outcomes().size() == 1) {
            fields.put("target", board.names().vertex(move.outcomes().get(0).target()));
        }
        return fields;
    }
}
