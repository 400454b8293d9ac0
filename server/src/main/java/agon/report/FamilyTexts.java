package agon.report;

import agon.language.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What is said of a family of vertices in a solved game. */
public record FamilyTexts(Result result, Names.Line line) {
    private static final int MAX_ROWS = 24;
    private static final int MAX_GRID_SIDE = 16;

    /** Empty if there is nothing to say. */
    public String hint() {
        if (result.headline().isPresent()) {
            return "";
        }
        return line.instances().get().findAny().isEmpty()
                ? "no instance"
                : result instanceof Account account
                        ? account.brief(line.instances())
                        : new GameTexts(result).summary(line.instances());
    }

    /** A grid for two small parameters, and otherwise the first instances with their moves. */
    public List<Block> explanation() {
        if (result instanceof Account account) {
            return account.explanation(line.instances());
        }
        String summary = result.headline().isPresent() ? "The players may not know when they are here" : hint();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(Words.capitalise(summary) + ".")));
        Optional<Block> grid =
                line.parameters().size() == 2 && result.headline().isEmpty() ? grid() : Optional.empty();
        if (grid.isPresent()) {
            blocks.add(grid.get());
            if (result.hasWinners()) {
                blocks.add(new Block.Paragraph("E: Eve wins. A: Adam wins."));
            }
            return blocks;
        }
        List<List<String>> rows = line.instances()
                .get()
                .limit(MAX_ROWS)
                .mapToObj(v -> List.of(name(v), result.answer(v).brief(), new VertexTexts(result, v).advice()))
                .toList();
        if (!rows.isEmpty()) {
            blocks.add(new Block.Table(List.of("Vertex", result.hasWinners() ? "Winner" : "Value", "Move"), rows));
        }
        long hidden = line.instances().get().count() - rows.size();
        if (hidden > 0) {
            blocks.add(new Block.Paragraph("... and " + Words.number(hidden) + " more."));
        }
        return blocks;
    }

    private Optional<Block> grid() {
        int[] instances =
                line.instances().get().limit(MAX_GRID_SIDE * MAX_GRID_SIDE + 1).toArray();
        Map<List<String>, String> cells = new LinkedHashMap<>();
        for (int vertex : instances) {
            String name = name(vertex);
            String answer = result.answer(vertex).brief();
            cells.put(
                    List.of(name.substring(name.indexOf('(') + 1, name.length() - 1)
                            .split(",", -1)),
                    result.hasWinners() ? answer.substring(0, 1) : answer);
        }
        List<String> rows = axis(cells, 0);
        List<String> columns = axis(cells, 1);
        if (cells.isEmpty() || rows.size() > MAX_GRID_SIDE || columns.size() > MAX_GRID_SIDE) {
            return Optional.empty();
        }
        String corner = line.parameters().get(0) + " \\ " + line.parameters().get(1);
        return Optional.of(new Block.Table(
                row(corner, columns, column -> column),
                rows.stream()
                        .map(row -> row(row, columns, column -> cells.getOrDefault(List.of(row, column), "")))
                        .toList()));
    }

    /** Numbers ascending; other values in the order in which they occur. */
    private static List<String> axis(Map<List<String>, String> cells, int parameter) {
        return cells.keySet().stream()
                .map(arguments -> arguments.get(parameter))
                .distinct()
                .sorted(Comparator.comparingLong(value -> value.matches("-?\\d+") ? Long.parseLong(value) : 0))
                .toList();
    }

    private static List<String> row(String first, List<String> columns, Function<String, String> cell) {
        return Stream.concat(Stream.of(first), columns.stream().map(cell)).toList();
    }

    private String name(int vertex) {
        return result.board().names().vertex(vertex);
    }
}
