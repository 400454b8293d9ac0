package agon.analysis.pushdown;

import agon.report.Block;
import agon.solver.pushdown.PushdownStrategy;
import java.util.List;
import java.util.Map;

/** One player's strategy, which the checker has confirmed, as the user is shown it. */
interface Tactic {
    /** More rows than this are left to JSON. */
    int MAX_ROWS = 60;

    PushdownStrategy strategy();

    /** What follows "Eve's strategy", such as "needs only the top of the stack". */
    String nature();

    /** Whether it may matter which move the player takes at a vertex of theirs that offers several. */
    boolean decides(int vertex);

    /** The moves at a vertex of the player in a few words; empty if there is nothing to choose. */
    String advice(int vertex);

    /** The same in full. */
    List<Block> explanation(int vertex);

    /** Whether some play of the strategy is known to choose this edge of the vertex. */
    boolean takes(int vertex, int edge);

    List<Block> listing();

    Map<String, Object> fields();

    /** A table with at most {@link #MAX_ROWS} rows; nothing if it has none. */
    static List<Block> table(List<String> header, List<List<String>> rows) {
        if (rows.size() > MAX_ROWS) {
            return List.of(
                    new Block.Table(header, rows.subList(0, MAX_ROWS)),
                    new Block.Paragraph("... and more, which --json --strategy lists."));
        }
        return rows.isEmpty() ? List.of() : List.of(new Block.Table(header, rows));
    }
}
