package agon.report;

import agon.language.text.Words;
import java.util.List;
import java.util.stream.IntStream;

/** The answers and moves of some vertices of an {@link Account}, as a table. */
final class VertexTable {
    private static final int MAX_ROWS = 24;

    private VertexTable() {}

    /** Nothing if there is nothing to say of them. */
    static List<Block> of(Account account, IntStream vertices) {
        int[] all = vertices.toArray();
        List<List<String>> rows = IntStream.of(all)
                .limit(MAX_ROWS)
                .mapToObj(v -> List.of(account.board().names().vertex(v), account.brief(v), account.advice(v)))
                .toList();
        if (rows.stream().allMatch(row -> row.get(1).isEmpty() && row.get(2).isEmpty())) {
            return List.of();
        }
        int columns = rows.stream().allMatch(row -> row.get(2).isEmpty()) ? 2 : 3;
        Block table = new Block.Table(
                List.of("Vertex", "Result", "Move").subList(0, columns),
                rows.stream().map(row -> row.subList(0, columns)).toList());
        return all.length <= MAX_ROWS
                ? List.of(table)
                : List.of(table, new Block.Paragraph("... and " + Words.number(all.length - MAX_ROWS) + " more."));
    }
}
