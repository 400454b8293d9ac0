package agon.analysis.multiplayer;

import agon.language.lowering.Topic;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.report.Block;
import agon.report.Move;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.multiplayer.Admissibility;
import agon.solver.multiplayer.Admissibility.Dominated;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Prospect;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values of each player, the dominated edges, and the payoffs of what is left. */
final class AdmissibilityResult extends PlayersResult {
    private static final int EDGES_SHOWN = 4;
    private static final int VERTICES_SHOWN = 24;

    /** The edges that are written at one place of the text. */
    private static final class Tally {
        int edges;
        int always;
        int sometimes;
        int example;
    }

    private final Admissibility found;
    private final List<Outcome> outcomes;
    /** One move for each written edge that is dominated after some history. */
    private final BitSet dominated = new BitSet();

    private final BitSet dominatedEdges = new BitSet();
    private final List<Mark> marks = new ArrayList<>();

    AdmissibilityResult(Stage stage, Question question, Admissibility found, Budget budget) {
        super(stage, question);
        this.found = found;
        outcomes = found.plays().outcomes().stream()
                .sorted(Comparator.comparing(Outcome::winners, PlayerSet.AS_PAYOFFS))
                .toList();
        Map<Span, Tally> tallies = new HashMap<>();
        BitSet counted = new BitSet();
        for (int move = 0; move < stage.arena.edgeCount(); move++) {
            budget.tick();
            int edge = stage.named.edge(move);
            if (counted.get(edge)) {
                continue;
            }
            counted.set(edge);
            Tally tally = tallies.computeIfAbsent(stage.board.arena().span(edge), span -> new Tally());
            tally.edges++;
            if (found.dominated(move) != Dominated.NEVER) {
                dominated.set(move);
                dominatedEdges.set(edge, isAlways(move));
                tally.example = tally.always + tally.sometimes == 0 ? move : tally.example;
                tally.always += isAlways(move) ? 1 : 0;
                tally.sometimes += isAlways(move) ? 0 : 1;
            }
        }
        tallies.forEach((span, tally) -> {
            budget.tick(16);
            if (tally.always + tally.sometimes > 0) {
                marks.add(mark(span, tally));
            }
        });
        marks.sort(Comparator.comparingInt(mark -> mark.span().start()));
    }

    private Mark mark(Span span, Tally tally) {
        String when = tally.sometimes > 0 ? " after some histories" : "";
        if (tally.edges == 1) {
            return new Mark(span, "dominated" + round(tally.example) + when, reason(tally.example), tally.always == 1);
        }
        String share = tally.always + tally.sometimes == tally.edges
                ? "all " + Words.number(tally.edges)
                : Words.number(tally.always + tally.sometimes) + " of " + Words.number(tally.edges);
        return new Mark(
                span,
                "dominated in " + share + when,
                "In " + share + " instances this edge is dominated" + when + ". " + reason(tally.example),
                tally.always == tally.edges);
    }

    @Override
    public List<String> summary() {
        List<String> sentences = new ArrayList<>();
        int always = dominatedEdges.cardinality();
        String rounds = found.isIterated() ? ", in " + Words.count(found.roundCount(), "round") : "";
        sentences.add(
                always == 0
                        ? "No edge is dominated" + (dominated.isEmpty() ? "" : " after every history")
                        : Words.count(always, "edge") + (always == 1 ? " is" : " are") + " dominated" + rounds + ": "
                                + sample(dominated.stream().filter(this::isAlways), always));
        int sometimes = dominated.cardinality() - always;
        if (sometimes > 0) {
            sentences.add("Dominated after some histories: "
                    + sample(dominated.stream().filter(move -> !isAlways(move)), sometimes));
        }
        String strategies = found.isIterated() ? "Iteratively admissible strategies" : "Admissible strategies";
        boolean isFiltered = question.inquiry().winners().isPresent();
        sentences.add(
                outcomes.isEmpty()
                        ? strategies + " never have the payoffs asked for" + fromStart()
                        : strategies
                                + (isFiltered || !found.plays().isComplete() ? " can pay " : " pay ")
                                + stage.payoffs(outcomes, "or")
                                + fromStart());
        PlayerSet sure = outcomes.stream().map(Outcome::winners).reduce(stage.everybody(), PlayerSet::intersection);
        if (!found.plays().isComplete()) {
            sentences.add(Words.capitalise(question.cutShort()));
        } else if (!isFiltered && !sure.isEmpty() && outcomes.size() > 1) {
            sentences.add("With any of them, " + stage.who(sure, "win"));
        }
        return sentences;
    }

    @Override
    public List<Block> overview() {
        List<Block> blocks = new ArrayList<>(stage.table(outcomes, Stage.MAX_ROWS));
        Supplier<IntStream> choices = () ->
                stage.board.vertices().filter(v -> !stage.arena.choosers(v).isEmpty());
        List<List<String>> rows = choices.get()
                .limit(VERTICES_SHOWN)
                .mapToObj(v -> Stream.of(
                                Stream.of(stage.vertex(v), stage.player(owner(v))),
                                stage.everybody().stream().mapToObj(player -> text(prospect(player, v))),
                                Stream.of(dominatedAt(v)
                                                .limit(EDGES_SHOWN)
                                                .mapToObj(
                                                        move -> "-> " + stage.brief(move, PlayerSet.NONE) + round(move))
                                                .collect(Collectors.joining(", "))
                                        + (dominatedAt(v).count() > EDGES_SHOWN ? ", ..." : "")))
                        .flatMap(cells -> cells)
                        .toList())
                .toList();
        if (!rows.isEmpty()) {
            blocks.add(new Block.Table(
                    Stream.of(List.of("Vertex", "Owner"), stage.players(), List.of("Dominated"))
                            .flatMap(List::stream)
                            .toList(),
                    rows));
        }
        Stage.more(choices.get().count() - VERTICES_SHOWN).ifPresent(blocks::add);
        return blocks;
    }

    @Override
    public String brief(int vertex) {
        return stage.arena.choosers(vertex).isEmpty() ? "" : stage.player(owner(vertex)) + " " + caption(vertex);
    }

    @Override
    public String brief(Supplier<IntStream> vertices) {
        Map<Prospect, Long> counts = vertices.get()
                .filter(vertex -> !stage.arena.choosers(vertex).isEmpty())
                .mapToObj(vertex -> prospect(owner(vertex), vertex))
                .collect(Collectors.groupingBy(prospect -> prospect, Collectors.counting()));
        return counts.isEmpty()
                ? ""
                : Stream.of(Prospect.WINS, Prospect.NEEDS_HELP, Prospect.LOSES)
                        .filter(counts::containsKey)
                        .map(prospect -> text(prospect) + " in " + Words.number(counts.getOrDefault(prospect, 0L)))
                        .collect(Collectors.joining(", ", "the owner ", ""));
    }

    @Override
    public String caption(int vertex) {
        return stage.arena.choosers(vertex).isEmpty() ? "" : text(prospect(owner(vertex), vertex));
    }

    @Override
    public String advice(int vertex) {
        List<Integer> left =
                moves(vertex).filter(move -> !isAlways(move)).boxed().toList();
        return left.size() == moves(vertex).count()
                ? ""
                : left.stream()
                                .limit(2)
                                .map(move -> stage.brief(move, PlayerSet.NONE))
                                .collect(Collectors.joining(" or "))
                        + (left.size() > 2 ? " or ..." : "");
    }

    @Override
    public List<Block> explanation(int vertex) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Table(
                List.of("From " + stage.vertex(vertex), "Wins alone", "Wins with help"),
                stage.everybody().stream()
                        .mapToObj(player -> List.of(
                                stage.player(player),
                                prospect(player, vertex) == Prospect.WINS ? "yes" : "no",
                                prospect(player, vertex) == Prospect.LOSES ? "no" : "yes"))
                        .toList()));
        PlayerSet helped = helped(vertex);
        if (!helped.isEmpty()) {
            blocks.add(new Block.Paragraph("This is a help vertex for " + stage.who(helped) + ": "
                    + stage.player(owner(vertex)) + " chooses among several moves that leave them some hope."));
        }
        dominatedAt(vertex).limit(Stage.MAX_ROWS).forEach(move -> blocks.add(new Block.Paragraph(reason(move))));
        Stage.more(dominatedAt(vertex).count() - Stage.MAX_ROWS).ifPresent(blocks::add);
        return blocks;
    }

    /** The moves that are left, where some are not. */
    @Override
    public Optional<Player> bold(int vertex, Move move) {
        int next = dominatedEdges.nextSetBit(stage.board.arena().firstEdge(vertex));
        return Optional.of(Player.EVE)
                .filter(eve ->
                        next >= 0 && next < stage.board.arena().endEdge(vertex) && !dominatedEdges.get(move.id()));
    }

    @Override
    public List<Mark> marks() {
        return List.copyOf(marks);
    }

    @Override
    public Optional<Set<String>> says(Topic topic) {
        return switch (topic) {
            case VERDICT -> Optional.of(Topic.truth(!outcomes.isEmpty()));
            case PAYOFFS -> payoffs(outcomes, found.plays().isComplete());
            case DOMINATED ->
                Optional.of(dominated.stream()
                        .filter(this::isAlways)
                        .mapToObj(this::step)
                        .collect(Collectors.toSet()));
            default -> Optional.empty();
        };
    }

    @Override
    void addFields(Map<String, Object> fields) {
        fields.put("rounds", found.roundCount());
        fields.put("dominatedEdges", dominated.cardinality());
        fields.put("complete", found.plays().isComplete());
        fields.put("outcomes", outcomes.stream().map(stage::fields).toList());
    }

    @Override
    public Map<String, Object> details(int vertex) {
        Map<String, Object> values = new LinkedHashMap<>();
        stage.everybody().stream()
                .forEach(player -> values.put(stage.player(player), fields(prospect(player, vertex))));
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("values", values));
        fields.put("helps", stage.names(helped(vertex)));
        fields.put(
                "dominated",
                dominatedAt(vertex)
                        .mapToObj(move -> {
                            Map<String, Object> edge = stage.fields(move);
                            edge.remove("vertex");
                            edge.put("round", found.lastRound(move));
                            edge.put("always", isAlways(move));
                            return edge;
                        })
                        .toList());
        return fields;
    }

    static Map<String, Object> fields(Prospect prospect) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("pessimistic", prospect == Prospect.WINS ? "1" : "0");
        fields.put("optimistic", prospect == Prospect.LOSES ? "0" : "1");
        return fields;
    }

    private String reason(int move) {
        int vertex = stage.arena.source(move);
        String owner = stage.player(owner(vertex));
        String edge = stage.path(vertex, List.of(move));
        if (!isAlways(move)) {
            return edge + " is dominated after some histories: whether it lowers what " + owner
                    + " can hope for depends on what has happened before.";
        } else if (found.lastRound(move) > 1) {
            return edge + " is dominated in round " + found.lastRound(move) + ": once the edges of the earlier rounds"
                    + " are gone, it lowers what " + owner + " can hope for.";
        }
        return edge + " is dominated: "
                + switch (prospect(owner(vertex), vertex)) {
                    case WINS -> owner + " can win alone from " + stage.vertex(vertex) + ", but not by this edge.";
                    case NEEDS_HELP ->
                        owner + " can win with help from " + stage.vertex(vertex) + ", but not by this edge.";
                    case LOSES -> "whenever " + owner + " comes here with some hope, this edge lowers it.";
                };
    }

    private String round(int move) {
        return found.lastRound(move) > 1 ? " in round " + found.lastRound(move) : "";
    }

    private String sample(IntStream moves, int count) {
        return Words.sample(
                moves.limit(EDGES_SHOWN)
                        .mapToObj(move -> stage.path(stage.arena.source(move), List.of(move)))
                        .toList(),
                count);
    }

    private String step(int move) {
        return Topic.step(stage.vertex(stage.arena.source(move)), stage.target(move));
    }

    private static String text(Prospect prospect) {
        return switch (prospect) {
            case WINS -> "wins";
            case NEEDS_HELP -> "needs help";
            case LOSES -> "loses";
        };
    }

    private PlayerSet helped(int vertex) {
        return PlayerSet.of(stage.everybody().stream()
                .filter(player -> found.values().offersHelp(player, vertex))
                .toArray());
    }

    private boolean isAlways(int move) {
        return found.dominated(move) == Dominated.ALWAYS;
    }

    private Prospect prospect(int player, int vertex) {
        return found.values().prospect(player, vertex);
    }

    private int owner(int vertex) {
        return stage.arena.choosers(vertex).first();
    }

    private IntStream moves(int vertex) {
        return IntStream.range(stage.arena.firstEdge(vertex), stage.arena.endEdge(vertex));
    }

    private IntStream dominatedAt(int vertex) {
        return moves(vertex).filter(dominated::get);
    }
}
