package agon.analysis.concurrent;

import agon.language.text.Words;
import agon.report.Block;
import agon.report.ConcurrentBoard;
import agon.report.Mixing;
import agon.report.Move;
import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Strategies of a concurrent game, which pick a mix by the vertex, and perhaps by the number of steps left.
 *
 * @param steps the horizon; 0 if there is none
 * @param cells what to write in each cell of a vertex's matrix
 */
record VertexMixes(ConcurrentBoard board, int steps, Source source, BiFunction<Integer, Move, String> cells)
        implements Mixing {
    private static final int MOST_LINES = 12;

    /** The mix, where one is worth showing. */
    interface Source {
        Optional<Mix> mix(Player player, int vertex, int stepsLeft);
    }

    private Optional<Mix> mix(Player player, int vertex, int stepsLeft) {
        return board.chooses(player, vertex) ? source.mix(player, vertex, stepsLeft) : Optional.empty();
    }

    @Override
    public String advice(int vertex) {
        return Stream.of(Player.values())
                .flatMap(player -> mix(player, vertex, steps).map(mix -> player + " " + mix.text()).stream())
                .collect(Collectors.joining("; "));
    }

    @Override
    public List<Block> explanation(int vertex) {
        List<Block> blocks = new ArrayList<>();
        List<String> plays = Stream.of(Player.values())
                .flatMap(player -> mix(player, vertex, steps)
                        .map(mix -> player + " plays " + mix.text()
                                + (steps > 1 ? " with " + Words.count(steps, "step") + " left" : ""))
                        .stream())
                .toList();
        if (!plays.isEmpty()) {
            blocks.add(new Block.Paragraph(Words.sentences(plays)));
        }
        if (board.chooses(Player.EVE, vertex) || board.chooses(Player.ADAM, vertex)) {
            blocks.addAll(matrix(vertex));
        }
        return blocks;
    }

    private List<Block> matrix(int vertex) {
        List<String> rows = headings(Player.EVE, vertex);
        List<String> columns = headings(Player.ADAM, vertex);
        List<Move> moves = board.moves(vertex);
        Block table = new Block.Table(
                Stream.concat(Stream.of("Eve \\ Adam"), columns.stream().limit(MOST_LINES))
                        .toList(),
                IntStream.range(0, Math.min(rows.size(), MOST_LINES))
                        .mapToObj(i -> Stream.concat(
                                        Stream.of(rows.get(i)),
                                        moves.stream()
                                                .skip((long) i * columns.size())
                                                .limit(Math.min(columns.size(), MOST_LINES))
                                                .map(move -> cells.apply(vertex, move)))
                                .toList())
                        .toList());
        return Math.max(rows.size(), columns.size()) <= MOST_LINES
                ? List.of(table)
                : List.of(
                        table,
                        new Block.Paragraph("This is a corner of the matrix, which is " + rows.size() + " by "
                                + columns.size() + "."));
    }

    private List<String> headings(Player player, int vertex) {
        List<String> actions = board.names().actions(player, vertex);
        Optional<Mix> mix = mix(player, vertex, steps);
        return IntStream.range(0, actions.size())
                .mapToObj(i -> actions.get(i)
                        + mix.filter(known -> known.plays(i))
                                .map(known -> " (" + known.share(i) + ")")
                                .orElse(""))
                .toList();
    }

    @Override
    public boolean plays(Player player, int vertex, Move move) {
        return mix(player, vertex, steps)
                .filter(mix -> mix.plays(board.position(player, vertex, move)))
                .isPresent();
    }

    private record Rule(String vertex, int stepsLeft, Mix mix) {}

    private Stream<Rule> rules(Player player) {
        return IntStream.iterate(steps, left -> left == steps || left > 0, left -> left - 1)
                .boxed()
                .flatMap(left -> board.vertices()
                        .boxed()
                        .flatMap(vertex ->
                                mix(player, vertex, left)
                                        .map(mix -> new Rule(board.names().vertex(vertex), left, mix))
                                        .stream()));
    }

    @Override
    public List<Block> listing(Player player, int mostRows) {
        List<List<String>> rows = rules(player)
                .limit(mostRows)
                .map(rule -> steps > 0
                        ? List.of(String.valueOf(rule.stepsLeft), rule.vertex, rule.mix.text())
                        : List.of(rule.vertex, rule.mix.text()))
                .toList();
        return rows.isEmpty()
                ? List.of()
                : List.of(
                        new Block.Paragraph(player + "'s strategy:"),
                        new Block.Table(steps > 0 ? List.of("Steps left", "At", "Mix") : List.of("At", "Mix"), rows));
    }

    @Override
    public Optional<Map<String, Object>> fields(Player player) {
        return Optional.of(Map.of("mixes", rules(player).map(rule -> {
            Map<String, Object> fields = new LinkedHashMap<>(Map.of("vertex", rule.vertex));
            if (steps > 0) {
                fields.put("stepsLeft", rule.stepsLeft);
            }
            fields.put("mix", rule.mix.fields());
            return fields;
        })));
    }
}
