package agon.analysis.distributed;

import agon.language.lowering.VariableRange;
import agon.language.text.Words;
import agon.report.Block;
import agon.report.ControlBoard;
import agon.report.Illustration;
import agon.report.Illustration.Cell;
import agon.report.Illustration.Tint;
import agon.solver.distributed.Lasso;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A play that given machines lose, with a row for each variable and process and a column for each round. */
final class PlayTexts {
    private static final int MOST_ROUNDS = 16;
    private static final int MOST_ROWS = 40;

    private final ControlBoard board;
    private final List<VariableRange> ranges;
    private final List<NamedMachine> machines;
    private final Lasso play;
    private final List<Lasso.Round> rounds;

    PlayTexts(ControlBoard board, List<NamedMachine> machines, Lasso play) {
        this.board = board;
        this.machines = machines;
        this.play = play;
        ranges = board.arena().wiring().ranges();
        rounds = Stream.concat(play.stem().stream(), play.loop().stream()).toList();
    }

    /** Such as "rounds 2 to 3 repeat for ever". */
    String shape() {
        int first = play.stem().size();
        return play.loop().size() == 1
                ? "round " + first + " repeats for ever"
                : "rounds " + first + " to " + (rounds.size() - 1) + " repeat for ever";
    }

    List<Block> brief() {
        List<Block> blocks = new ArrayList<>(List.of(table(0, MOST_ROWS)));
        if (isCut()) {
            blocks.add(new Block.Paragraph(
                    "The play has " + Words.count(rounds.size(), "round") + "; --strategy lists all of it."));
        }
        return blocks;
    }

    /** Nothing if the brief version is whole. */
    List<Block> whole() {
        return IntStream.iterate(0, first -> isCut() && first < rounds.size(), first -> first + MOST_ROUNDS)
                .<Block>mapToObj(first -> table(first, Integer.MAX_VALUE))
                .toList();
    }

    Illustration grid() {
        Block.Table table = table(0, MOST_ROWS);
        List<List<Cell>> rows = new ArrayList<>();
        Stream.concat(Stream.of(table.header()), table.rows().stream())
                .forEach(row -> rows.add(IntStream.range(0, row.size())
                        .mapToObj(column -> new Cell(
                                row.get(column),
                                column > play.stem().size() && !rows.isEmpty() ? Tint.ADAM : Tint.PLAIN,
                                column > 0 && row.get(column).equals("false")))
                        .toList()));
        return new Illustration.Grid(
                rows, Words.capitalise(shape()) + "." + (isCut() ? " Only the start is shown." : ""));
    }

    Map<String, Object> fields() {
        return StrategyTexts.object(
                "stem", play.stem().stream().map(this::fields).toList(),
                "loop", play.loop().stream().map(this::fields).toList());
    }

    private Map<String, Object> fields(Lasso.Round round) {
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, String> states = new LinkedHashMap<>();
        for (int row = 0; row < rowCount(); row++) {
            (row < ranges.size() ? values : states).put(name(row), cell(row, round));
        }
        return StrategyTexts.object("values", values, "states", states);
    }

    private boolean isCut() {
        return rounds.size() > MOST_ROUNDS || rowCount() > MOST_ROWS;
    }

    private Block.Table table(int first, int mostRows) {
        List<Lasso.Round> shown = rounds.subList(first, Math.min(rounds.size(), first + MOST_ROUNDS));
        List<String> header = Stream.concat(
                        Stream.of("Round"),
                        IntStream.range(first, first + shown.size()).mapToObj(String::valueOf))
                .toList();
        List<List<String>> rows = IntStream.range(0, Math.min(mostRows, rowCount()))
                .mapToObj(row -> Stream.concat(
                                Stream.of(name(row) + (row < ranges.size() ? "" : " is in")),
                                shown.stream().map(round -> cell(row, round)))
                        .toList())
                .toList();
        return new Block.Table(header, rows);
    }

    private int rowCount() {
        return ranges.size() + machines.size();
    }

    private String name(int row) {
        return row < ranges.size() ? ranges.get(row).name() : board.names().vertex(row - ranges.size());
    }

    private String cell(int row, Lasso.Round round) {
        int process = row - ranges.size();
        return process < 0
                ? ranges.get(row).show(round.values().get(row))
                : machines.get(process).state(round.states().get(process));
    }
}
