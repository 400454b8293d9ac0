package agon.analysis.multiobjective;

import agon.language.lowering.Topic;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Answer;
import agon.report.Block;
import agon.report.Board;
import agon.report.GameTexts;
import agon.report.Move;
import agon.report.MoveFields;
import agon.report.MoveTexts;
import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.multiobjective.CombinedStrategy;
import agon.solver.multiobjective.OddsSolution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What Eve can expect while she keeps her guarantee, and how. The solver maximises, so costs are negated here. */
final class OddsResult implements Account {
    private static final int NAMES_PER_REGION = 8;

    private final Board board;
    private final OddsSolution solution;
    private final OddsSolution.Moves moves;
    private final boolean isCost;
    /** The expectation to beat; without one, the suprema are the answers. */
    private final Optional<Rational> hope;

    private final Optional<CombinedStrategy> witness;
    private final List<Value> suprema;

    OddsResult(
            Board board,
            OddsSolution solution,
            OddsSolution.Moves moves,
            boolean isCost,
            Optional<Rational> hope,
            Optional<CombinedStrategy> witness) {
        this.board = board;
        this.solution = solution;
        this.moves = moves;
        this.isCost = isCost;
        this.hope = hope;
        this.witness = witness;
        suprema = solution.suprema();
    }

    @Override
    public Board board() {
        return board;
    }

    @Override
    public String algorithm() {
        return "winning-components";
    }

    @Override
    public boolean verified() {
        return true;
    }

    private Answer.Exact shown(Value value) {
        return new Answer.Exact(isCost ? value.negate() : value);
    }

    @Override
    public Answer answer(int vertex) {
        return hope.<Answer>map(bound -> new Answer.Winner(
                        suprema.get(vertex).compareTo(Value.of(bound)) > 0 ? Player.EVE : Player.ADAM))
                .orElseGet(() -> shown(suprema.get(vertex)));
    }

    private String guarantee() {
        return "the mean payoff " + (isCost ? "below " : "above ")
                + shown(Value.of(solution.game().floor())).text();
    }

    private String prospect(int vertex) {
        return suprema.get(vertex).isFinite()
                ? "With finite memory, and " + guarantee()
                        + " on every play, Eve's expectation comes arbitrarily near to "
                        + shown(suprema.get(vertex)).brief()
                : "Eve cannot keep " + guarantee() + " on every play";
    }

    @Override
    public List<String> summary() {
        List<String> summary = new ArrayList<>();
        board.names().initial().ifPresent(start -> {
            summary.add((hope.isPresent() ? "" : "Value ") + answer(start).brief() + " from "
                    + board.names().vertex(start) + ", the initial vertex");
            summary.add(prospect(start));
        });
        witness.ifPresent(strategy ->
                summary.add("A strategy of " + Words.count(strategy.machine().vertices().length, "state")
                        + " guarantees " + shown(Value.of(strategy.guarantee())).brief() + " and expects "
                        + expectation(strategy).brief()));
        GameTexts texts = new GameTexts(this);
        summary.addAll(
                hope.isPresent()
                        ? texts.regions(NAMES_PER_REGION)
                        : List.of(Words.capitalise(texts.summary(board::vertices))));
        return summary;
    }

    private Answer expectation(CombinedStrategy strategy) {
        Enclosure bounds = strategy.expectation();
        return bounds.isExact()
                ? shown(bounds.lower())
                : new Answer.Enclosure(
                        shown(isCost ? bounds.upper() : bounds.lower()).value(),
                        shown(isCost ? bounds.lower() : bounds.upper()).value());
    }

    @Override
    public String brief(int vertex) {
        String near = shown(suprema.get(vertex)).brief();
        return hope.isEmpty()
                ? "value " + near
                : answer(vertex).text()
                        + (suprema.get(vertex).isFinite() ? " (expectation near " + near + ")" : " (no guarantee)");
    }

    @Override
    public String caption(int vertex) {
        return suprema.get(vertex).isFinite() ? shown(suprema.get(vertex)).brief() : "";
    }

    /** For the expectation, for recovering, and for the worst case; those that apply at the vertex. */
    private List<Integer> edges(int vertex) {
        return Stream.of(moves.hopeful(), moves.recovering(), moves.secure())
                .map(table -> table[vertex])
                .toList();
    }

    @Override
    public String advice(int vertex) {
        MoveTexts texts = new MoveTexts(this, vertex);
        List<String> named = edges(vertex).stream()
                .filter(edge -> edge >= 0 && texts.moves().size() > 1)
                .distinct()
                .map(edge -> texts.brief(texts.withId(edge)))
                .toList();
        return named.size() <= 1 ? String.join("", named) : named.get(0) + ", or " + named.get(1) + " to be safe";
    }

    @Override
    public Optional<Player> bold(int vertex, Move move) {
        return Optional.of(Player.EVE).filter(eve -> edges(vertex).contains(move.id()));
    }

    @Override
    public List<Block> explanation(int vertex) {
        String name = board.names().vertex(vertex);
        List<String> sentences = new ArrayList<>(List.of(
                hope.isPresent()
                        ? answer(vertex).text() + " from " + name
                        : "The value of " + name + " is " + answer(vertex).text(),
                prospect(vertex),
                "The most that she can guarantee is "
                        + shown(solution.worstCase().value(vertex)).brief()));
        solution.winning().stream()
                .filter(component -> component.vertices().get(vertex))
                .findFirst()
                .ifPresent(component -> sentences.add("It lies in a maximal winning end component of "
                        + Words.vertices(component.vertices().cardinality()) + ", whose best expectation is "
                        + shown(Value.of(component.gain())).brief()));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(Words.sentences(sentences))));
        if (moves.secure()[vertex] >= 0) {
            blocks.add(table(IntStream.of(vertex)));
        }
        return blocks;
    }

    private Block table(IntStream vertices) {
        return new Block.Table(
                List.of("At", "For the expectation", "To recover", "For the worst case"),
                vertices.mapToObj(vertex -> {
                            MoveTexts texts = new MoveTexts(this, vertex);
                            return Stream.concat(
                                            Stream.of(board.names().vertex(vertex)),
                                            edges(vertex).stream()
                                                    .map(edge -> edge < 0 ? "" : texts.full(texts.withId(edge))))
                                    .toList();
                        })
                        .toList());
    }

    @Override
    public List<Block> strategies() {
        if (suprema.stream().noneMatch(Value::isFinite)) {
            return List.of();
        }
        String lengths = witness.map(CombinedStrategy::lengths)
                .map(found -> "From the initial vertex, N = " + found.approach() + ", K = " + found.period()
                        + " and L = " + found.recovery() + " will do.")
                .orElse(
                        "The larger N and K are, the nearer she comes; L must be large enough to make up for any period.");
        List<String> settled = moves.settled().stream()
                .limit(NAMES_PER_REGION)
                .mapToObj(board.names()::vertex)
                .toList();
        return List.of(
                new Block.Paragraph("Eve plays for the expectation until she is at one of "
                        + Words.sample(settled, moves.settled().cardinality())
                        + ". From there she does so in periods of K steps, and after a period that does not keep "
                        + guarantee()
                        + " she recovers for L steps. If she is not there after N steps, or Adam takes an edge of probability 0, she plays for the worst case for ever. "
                        + lengths),
                table(board.vertices().filter(vertex -> moves.secure()[vertex] >= 0)));
    }

    @Override
    public Map<String, Object> strategyFields() {
        Map<String, Object> eve = new LinkedHashMap<>();
        Map.of("expectation", moves.hopeful(), "recovery", moves.recovering(), "worstCase", moves.secure())
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(table -> eve.put(
                        table.getKey(),
                        IntStream.of(table.getValue())
                                .filter(edge -> edge >= 0)
                                .mapToObj(edge -> MoveFields.of(board, edge))
                                .toList()));
        eve.put(
                "settled",
                moves.settled().stream().mapToObj(board.names()::vertex).toList());
        return Map.of("eve", eve);
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(
                "winningComponents",
                solution.winning().stream()
                        .map(component -> new TreeMap<>(Map.of(
                                "vertices",
                                component.vertices().stream()
                                        .mapToObj(board.names()::vertex)
                                        .toList(),
                                "expectation",
                                shown(Value.of(component.gain())).text())))
                        .toList());
        witness.ifPresent(strategy -> fields.put(
                "witness",
                new TreeMap<>(Map.of(
                        "approach",
                        strategy.lengths().approach(),
                        "period",
                        strategy.lengths().period(),
                        "recovery",
                        strategy.lengths().recovery(),
                        "states",
                        strategy.machine().vertices().length,
                        "worstCase",
                        shown(Value.of(strategy.guarantee())).text(),
                        "expectation",
                        expectation(strategy).text()))));
        return fields;
    }

    @Override
    public Map<String, Object> details(int vertex) {
        return new TreeMap<>(Map.of(
                "worstCase",
                shown(solution.worstCase().value(vertex)).text(),
                "bestExpectation",
                shown(suprema.get(vertex)).text()));
    }

    @Override
    public Optional<Set<String>> says(Topic topic) {
        return board.names().initial().stream()
                .boxed()
                .findFirst()
                .flatMap(start -> answer(start).winner())
                .filter(winner -> topic == Topic.VERDICT)
                .map(winner -> Topic.truth(winner == Player.EVE));
    }
}
