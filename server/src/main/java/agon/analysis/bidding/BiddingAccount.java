package agon.analysis.bidding;

import agon.language.text.Words;
import agon.report.Account;
import agon.report.Answer;
import agon.report.Block;
import agon.report.Board;
import agon.report.ControlBoard;
import agon.report.Move;
import agon.report.MoveTexts;
import agon.solver.bidding.Positions;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the results of all bidding games say alike. A strategy acts on positions, which are the vertices unless the
 * objective has something to remember; a play from a vertex starts at the position of the same number.
 */
abstract class BiddingAccount implements Account {
    private static final int MAX_ROWS = 16;
    private static final int PINNED_DIGITS = 5;
    private static final List<String> COLUMNS =
            List.of("state", "vertex", "secures", "needs", "bid", "potential", "strength", "move", "next");

    /**
     * One line of a strategy.
     *
     * @param terms what the player needs and bids, by the names that JSON gives them
     * @param edge of the arena
     */
    record Rule(Map<String, Object> terms, int edge) {}

    final ControlBoard board;

    BiddingAccount(ControlBoard board) {
        this.board = board;
    }

    /** Empty if the positions are just the vertices. */
    abstract Optional<Positions> positions();

    /** None if the player cannot win there. */
    abstract List<Rule> rules(Player player, int position);

    /** The lines of the whole strategy, which also serves plays that have begun elsewhere. */
    List<Rule> allRules(Player player, int position) {
        return rules(player, position);
    }

    /** Orders the vertices by their answers. */
    abstract Comparator<Integer> order();

    /** The answer alone, in a few characters. */
    String amount(int position) {
        return Amounts.brief(answer(position));
    }

    @Override
    public final Board board() {
        return board;
    }

    @Override
    public final boolean verified() {
        return true;
    }

    @Override
    public String brief(int vertex) {
        return measure() + " " + amount(vertex);
    }

    /** Few digits, so that the enclosure of another run is likely to fit too. */
    @Override
    public final Optional<String> claim(int vertex) {
        if (!(answer(vertex) instanceof Answer.Enclosure bounds)) {
            return Optional.empty();
        }
        Answer.Enclosure wider = new Answer.Enclosure(bounds.lower(), bounds.upper(), PINNED_DIGITS);
        return Optional.of(measure() + " " + name(vertex) + " in " + wider.lowerText() + ".." + wider.upperText());
    }

    @Override
    public final String caption(int vertex) {
        return amount(vertex);
    }

    @Override
    public final String brief(Supplier<IntStream> vertices) {
        return range(vertices, Budget.standard(), "");
    }

    /** Such as "thresholds from 0 to 1", or "threshold 0" and the suffix. */
    final String range(Supplier<IntStream> vertices, Budget budget, String suffix) {
        Comparator<Integer> order = order();
        Comparator<Integer> polling = (one, other) -> {
            budget.tick(64);
            return order.compare(one, other);
        };
        String least = amount(vertices.get().boxed().min(polling).orElseThrow());
        String most = amount(vertices.get().boxed().max(polling).orElseThrow());
        return least.equals(most) ? measure() + " " + least + suffix : measure() + "s from " + least + " to " + most;
    }

    /** The answer for the initial vertex, if there is one, and the range of all. */
    final List<String> sentences(Budget budget) {
        List<String> sentences = new ArrayList<>();
        board.names().initial().ifPresent(start -> {
            sentences.add(Words.capitalise(measure()) + " " + amount(start) + " from " + name(start)
                    + ", the initial vertex");
            winnerAtStart(start).ifPresent(sentences::add);
        });
        sentences.add(Words.capitalise(range(() -> IntStream.range(0, board.vertexCount()), budget, " everywhere")));
        return sentences;
    }

    /** Who wins with the budget that the arena starts with. */
    Optional<String> winnerAtStart(int start) {
        return board.initialSetting().map(setting -> {
            String where = " from " + name(start) + " " + setting;
            return initialAnswer()
                    .flatMap(Answer::winner)
                    .map(winner -> winner + " wins" + where)
                    .orElse("Neither player is known to win" + where + ", which is too close to the threshold");
        });
    }

    @Override
    public final Optional<Player> bold(int vertex, Move move) {
        return Stream.of(Player.values())
                .filter(player -> !isIdle(vertex))
                .filter(player -> rules(player, vertex).stream().anyMatch(rule -> rule.edge() == move.id()))
                .findFirst();
    }

    @Override
    public final List<Block> strategies() {
        List<Block> blocks = new ArrayList<>();
        for (Player player : Player.values()) {
            List<Map<String, Object>> lines = lines(player).toList();
            List<String> columns = lines.stream()
                    .flatMap(line -> line.keySet().stream())
                    .distinct()
                    .filter(COLUMNS::contains)
                    .sorted(Comparator.comparing(COLUMNS::indexOf))
                    .toList();
            if (!lines.isEmpty()) {
                blocks.add(new Block.Paragraph(player + "'s strategy"
                        + (columns.contains("state")
                                ? ", which starts in state 1; the last column has the next state for each edge:"
                                : ":")));
                blocks.add(new Block.Table(
                        columns.stream().map(Words::capitalise).toList(),
                        lines.stream()
                                .map(line -> columns.stream()
                                        .map(key -> cell(line.getOrDefault(key, "")))
                                        .toList())
                                .toList()));
            }
        }
        return blocks;
    }

    private static String cell(Object field) {
        if (field instanceof Boolean truth) {
            return truth ? "yes" : "no";
        }
        return field instanceof List<?> list
                ? String.join(", ", list.stream().map(String::valueOf).toList())
                : field.toString();
    }

    @Override
    public final Map<String, Object> strategyFields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Player player : Player.values()) {
            fields.put(player.keyword(), Map.of("bids", lines(player).map(line -> {
                line.remove("move");
                return line;
            })));
        }
        return fields;
    }

    private Stream<Map<String, Object>> lines(Player player) {
        int n = board.vertexCount();
        IntStream later =
                IntStream.range(n, positions().map(Positions::vertexCount).orElse(n));
        Optional<Positions> remembering = positions()
                .filter(all -> IntStream.range(n, all.vertexCount()).anyMatch(position -> !isIdle(position)));
        return IntStream.concat(board.vertices(), later)
                .boxed()
                .filter(position -> !isIdle(position)
                        || remembering
                                .filter(all -> changesState(all, position))
                                .isPresent())
                .flatMap(
                        position -> allRules(player, position).stream().map(rule -> line(position, rule, remembering)));
    }

    /** A line is needed even without a choice, or the reader would lose track of the state. */
    private static boolean changesState(Positions all, int position) {
        return IntStream.range(all.firstEdge(position), all.endEdge(position))
                .anyMatch(edge -> all.state(all.target(edge)) != all.state(position));
    }

    private Map<String, Object> line(int position, Rule rule, Optional<Positions> remembering) {
        int vertex = vertex(position);
        Move move = board.move(rule.edge());
        Map<String, Object> line = new LinkedHashMap<>();
        remembering.ifPresent(all -> line.put("state", all.state(position) + 1));
        line.put("vertex", name(vertex));
        line.putAll(rule.terms());
        line.put("move", board.text(rule.edge()));
        line.put("edge", rule.edge() - board.arena().firstEdge(vertex));
        if (!move.action().isEmpty()) {
            line.put("action", move.action());
        }
        line.put("target", name(board.arena().target(rule.edge())));
        remembering.ifPresent(all -> line.put(
                "next",
                IntStream.range(all.firstEdge(position), all.endEdge(position))
                        .mapToObj(edge -> all.state(all.target(edge)) + 1)
                        .toList()));
        return line;
    }

    /** Whether there is nothing to bid for: there is one edge only, or the play is decided whichever is taken. */
    boolean isIdle(int position) {
        return hasOneEdge(position) || isSettled(position);
    }

    final boolean hasOneEdge(int position) {
        return board.arena().endEdge(vertex(position)) == board.arena().firstEdge(vertex(position)) + 1;
    }

    /** Whether the same player wins every play from here. */
    boolean isSettled(int position) {
        return positions()
                .filter(all -> IntStream.range(all.firstEdge(position), all.endEdge(position))
                        .map(all::target)
                        .allMatch(next -> (all.isDecided(next) && order().compare(next, position) == 0)
                                || (next == position && hasOneEdge(position))))
                .isPresent();
    }

    private int vertex(int position) {
        return positions().map(all -> all.vertex(position)).orElse(position);
    }

    /** The edge of the arena that an edge of the positions stands for. */
    final int arenaEdge(int position, int edge) {
        return positions()
                .map(all -> edge - all.firstEdge(position) + board.arena().firstEdge(vertex(position)))
                .orElse(edge);
    }

    final String name(int vertex) {
        return board.names().vertex(vertex);
    }

    final String move(int vertex, int edge) {
        return new MoveTexts(this, vertex).brief(board.move(edge));
    }

    /** The sentences, and what each edge leads to. */
    final List<Block> explanation(int vertex, List<String> sentences, String heading, IntFunction<String> afterEdge) {
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(Words.sentences(sentences))));
        if (!isIdle(vertex)) {
            int first = board.arena().firstEdge(vertex);
            int count = board.arena().endEdge(vertex) - first;
            List<List<String>> rows = new ArrayList<>();
            IntStream.range(first, first + Math.min(count, MAX_ROWS))
                    .forEach(edge -> rows.add(List.of(board.text(edge), afterEdge.apply(edge), takers(vertex, edge))));
            if (count > MAX_ROWS) {
                rows.add(List.of(String.format(Locale.ROOT, "... and %,d more", count - MAX_ROWS), "", ""));
            }
            blocks.add(new Block.Table(List.of("Move", heading, "Taken by"), rows));
        }
        return blocks;
    }

    private String takers(int vertex, int edge) {
        return String.join(
                ", ",
                Stream.of(Player.values())
                        .filter(player -> rules(player, vertex).stream().anyMatch(rule -> rule.edge() == edge))
                        .map(Player::toString)
                        .toList());
    }

    /** For the hover of a vertex at which the objective may have something to remember. */
    final Optional<String> memoryRemark(int vertex) {
        return positions()
                .filter(all -> IntStream.range(all.firstEdge(vertex), all.endEdge(vertex))
                        .map(all::target)
                        .anyMatch(next -> all.state(next) != 0 && !all.isDecided(next)))
                .map(all -> "This holds for a play that starts here; later, what has been seen changes the thresholds");
    }
}
