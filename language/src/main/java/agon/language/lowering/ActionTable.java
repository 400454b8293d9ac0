package agon.language.lowering;

import agon.language.ast.Vertex;
import agon.language.expression.ModelException;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The matrix of one vertex of a concurrent arena: the actions of each player, and which edge each pair of them takes. A
 * vertex with an owner has one row or one column.
 */
final class ActionTable {
    /** The wildcard; also the only action of a player who has no choice. */
    static final String ANY = "_";

    private static final List<String> NO_CHOICE = List.of(ANY);

    final List<String> rows;
    final List<String> columns;

    /** By cell, row after row: the choice of the {@link Moves}. */
    final int[] choices;

    private ActionTable(List<String> rows, List<String> columns) {
        this.rows = rows;
        this.columns = columns;
        choices = new int[rows.size() * columns.size()];
        Arrays.setAll(choices, cell -> cell);
    }

    static ActionTable of(Vertex syntax, Moves moves, Vertices vertices, Budget budget) {
        return switch (syntax.getOwner()) {
            case "eve" -> new ActionTable(owned(moves, vertices), NO_CHOICE);
            case "adam" -> new ActionTable(NO_CHOICE, owned(moves, vertices));
            case "concurrent" -> ofPairs(syntax, moves, budget);
            default -> new ActionTable(NO_CHOICE, NO_CHOICE);
        };
    }

    List<String> actions(Player player) {
        return player == Player.EVE ? rows : columns;
    }

    /** An edge without an action goes by its target, and a name that repeats is numbered. */
    private static List<String> owned(Moves moves, Vertices vertices) {
        if (moves.actions.equals(List.of(""))) {
            return NO_CHOICE;
        }
        Map<String, Integer> uses = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (String written : moves.actions) {
            String name =
                    written.isEmpty() ? vertices.name(moves.targets.get(moves.firstOutcome(names.size()))) : written;
            int use = uses.merge(name, 1, Integer::sum);
            names.add(use == 1 ? name : name + "#" + use);
        }
        return names;
    }

    /** An edge with fewer wildcards goes first. */
    private static ActionTable ofPairs(Vertex syntax, Moves moves, Budget budget) {
        List<String> rows = named(moves.actions);
        List<String> columns = named(moves.replies);
        budget.checkSize("the arena", 0, (long) rows.size() * columns.size());
        ActionTable table = new ActionTable(rows, columns);
        Map<List<String>, Integer> written = new HashMap<>();
        for (int choice = 0; choice < moves.actions.size(); choice++) {
            if (written.put(List.of(moves.actions.get(choice), moves.replies.get(choice)), choice) != null) {
                throw new ModelException(
                        moves.edges.get(choice), "The pair " + pair(moves, choice) + " is given twice.");
            }
        }
        BitSet used = new BitSet();
        for (int cell = 0; cell < table.choices.length; cell++) {
            budget.tick();
            table.choices[cell] =
                    choice(rows.get(cell / columns.size()), columns.get(cell % columns.size()), written, syntax, moves);
            used.set(table.choices[cell]);
        }
        // In a family, a wildcard may well be needed by other instances only.
        int idle = used.nextClearBit(0);
        if (idle < moves.edges.size()
                && syntax.getParameters().isEmpty()
                && moves.edges.get(idle).getRepetition() == null) {
            throw new ModelException(
                    moves.edges.get(idle),
                    "No pair of actions is left for " + pair(moves, idle)
                            + ". '_' stands only for the actions that are named at this vertex.");
        }
        return table;
    }

    private static int choice(
            String row, String column, Map<List<String>, Integer> written, Vertex syntax, Moves moves) {
        Integer exact = written.get(List.of(row, column));
        if (exact != null) {
            return exact;
        }
        Integer byRow = written.get(List.of(row, ANY));
        Integer byColumn = written.get(List.of(ANY, column));
        if (byRow != null && byColumn != null && !row.equals(ANY) && !column.equals(ANY)) {
            throw new ModelException(
                    moves.edges.get(Math.max(byRow, byColumn)),
                    "Both " + pair(moves, byRow) + " and " + pair(moves, byColumn) + " cover the pair "
                            + pair(row, column) + ". Give it an edge of its own.");
        }
        return Stream.of(byRow, byColumn, written.get(List.of(ANY, ANY)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new ModelException(Problem.error(
                        Spans.ofName(syntax),
                        "The pair " + pair(row, column) + " has no edge. Add one, or " + pair(ANY, ANY)
                                + " for all that are missing.")));
    }

    private static List<String> named(List<String> written) {
        List<String> names =
                written.stream().filter(name -> !name.equals(ANY)).distinct().toList();
        return names.isEmpty() ? NO_CHOICE : names;
    }

    private static String pair(Moves moves, int choice) {
        return pair(moves.actions.get(choice), moves.replies.get(choice));
    }

    private static String pair(String row, String column) {
        return "(" + row + ", " + column + ")";
    }
}
