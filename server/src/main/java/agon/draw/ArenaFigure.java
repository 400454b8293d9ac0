package agon.draw;

import agon.draw.Figure.Swatch;
import agon.draw.Picture.Arrow;
import agon.draw.Picture.Mark;
import agon.draw.Picture.Node;
import agon.draw.Picture.Stroke;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Answer;
import agon.report.Board;
import agon.report.ControlBoard;
import agon.report.Move;
import agon.report.MoveTexts;
import agon.report.Names;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An arena, with the answers and strategies of a game on it if there are any. */
public final class ArenaFigure {
    private static final int LONGEST_NAME = 48;
    private static final int LONGEST_LABEL = 40;

    private final Board board;
    private final Optional<Result> result;
    private final int centre;
    private final int limit;
    private final Budget budget;
    private final List<Integer> vertices;
    private final Map<Integer, Integer> places = new HashMap<>();
    private final List<List<Move>> moves = new ArrayList<>();
    private final Colouring colouring;

    /** Whether the edges of each vertex agree on their label, which is then written once, in the vertex. */
    private final boolean labelsOnVertices;

    /** The arena if it has at most {@code limit} vertices, and otherwise as many around the centre. */
    public ArenaFigure(Board board, Optional<Result> result, int centre, int limit, Budget budget) {
        this.board = board;
        this.result = result;
        this.centre = centre;
        this.limit = limit;
        this.budget = budget;
        vertices = Neighbourhood.of(board, centre, limit, budget);
        for (int vertex : vertices) {
            budget.tick();
            places.put(vertex, places.size());
            moves.add(board.moves(vertex));
        }
        colouring = new Colouring(
                vertices.stream().flatMap(vertex -> answer(vertex).stream()).toList());
        labelsOnVertices = moves.stream().allMatch(own -> labels(own).distinct().count() <= 1)
                && moves.stream()
                        .anyMatch(own -> labels(own)
                                        .filter(label -> !label.equals(Label.EMPTY))
                                        .count()
                                > 1);
    }

    /** Where a picture or a play begins if the user does not say. */
    public static int start(Board board) {
        return board.names()
                .initial()
                .orElseGet(() -> board.vertices().findFirst().orElse(0));
    }

    public static int find(Board board, String name) {
        return board.names()
                .find(name)
                .orElseThrow(() -> new Figure.Unavailable("There is no vertex " + Words.quote(name) + "."));
    }

    public List<Integer> vertices() {
        return vertices;
    }

    /** The moves of each player in the map are bold, as the strategy takes them in the given memory state. */
    public Figure draw(String title, Map<Player, Integer> states) {
        List<Node> nodes = new ArrayList<>();
        List<Node> branchings = new ArrayList<>();
        List<Arrow> arrows = new ArrayList<>();
        for (int place = 0; place < vertices.size(); place++) {
            int vertex = vertices.get(place);
            Optional<Player> owner = board.owner(vertex);
            List<Integer> advised =
                    owner.map(player -> advice(player, vertex, states)).orElse(List.of());
            int drawn = 0;
            for (Move move : moves.get(place)) {
                budget.tick();
                Stroke stroke = result.orElse(null) instanceof Account account
                        ? account.bold(vertex, move)
                                .filter(states::containsKey)
                                .map(Stroke::of)
                                .orElse(
                                        board.owner(move).equals(Optional.of(Player.ADAM))
                                                ? Stroke.CHANCE
                                                : Stroke.PLAIN)
                        : !advised.contains(move.id())
                                ? board.owner(move).equals(Optional.of(Player.ADAM))
                                        ? Stroke.CHANCE
                                        : mixed(vertex, move, states.keySet())
                                : Stroke.of(owner.orElseThrow());
                drawn += addMove(place, move, stroke, branchings, arrows);
            }
            Graph graph = board.arena();
            nodes.add(node(place, drawn < graph.endEdge(vertex) - graph.firstEdge(vertex)));
        }
        nodes.addAll(branchings);
        Picture picture = new Picture(title, Picture.Kind.GRAPH, nodes, arrows);
        String caption = Stream.of(Player.values())
                .filter(player ->
                        result.flatMap(solved -> solved.counter(player)).isPresent())
                .map(player -> "Where two of " + player + "'s moves are bold, the sum so far decides between them.")
                .collect(Collectors.joining(" "));
        if (moves.stream()
                .flatMap(List::stream)
                .anyMatch(move -> board.owner(move).isPresent())) {
            caption = "Dashed edges are Adam's.";
        }
        String omission = Neighbourhood.fits(board, limit)
                ? ""
                : "The picture shows " + Words.number(vertices.size()) + " of " + Words.vertices(board.vertexCount())
                        + ", around " + board.names().vertex(centre)
                        + ". Those with a dashed outline have further edges.";
        return new Figure(picture, legend(picture), caption, omission);
    }

    private List<Integer> advice(Player player, int vertex, Map<Player, Integer> states) {
        Integer state = states.get(player);
        boolean isSink = board.names().lineOf(vertex).filter(Names.Line::isSink).isPresent();
        if (state == null || isSink || result.isEmpty()) {
            return List.of();
        }
        MoveTexts texts = new MoveTexts(result.get(), vertex);
        return texts.strategy()
                .map(strategy -> texts.chosen(state < strategy.memorySize() ? state : 0).stream())
                .orElseGet(() -> texts.chosen().stream())
                .map(Move::id)
                .toList();
    }

    /** Where both players may choose their part of a move, it gets Eve's colour. */
    private Stroke mixed(int vertex, Move move, Set<Player> shown) {
        return Stream.of(Player.values())
                .filter(player -> shown.contains(player)
                        && result.flatMap(Result::mixing)
                                .filter(mixing -> mixing.plays(player, vertex, move))
                                .isPresent())
                .findFirst()
                .map(Stroke::of)
                .orElse(Stroke.PLAIN);
    }

    /** Returns how many of its outcomes are drawn. */
    private int addMove(int place, Move move, Stroke stroke, List<Node> branchings, List<Arrow> arrows) {
        long room = Math.max(0, (long) Neighbourhood.EDGES_PER_VERTEX * limit - arrows.size() + branchings.size());
        List<Move.Outcome> shown = move.outcomes().stream()
                .filter(outcome -> places.containsKey(outcome.target()))
                .limit(room)
                .toList();
        if (shown.isEmpty()) {
            return 0;
        }
        int source = place;
        if (board.owner(vertices.get(place)).isPresent()
                || board.isSimultaneous(vertices.get(place))
                || board.holder(vertices.get(place)).isPresent()) {
            if (move.outcomes().size() == 1) {
                arrows.add(new Arrow(
                        Ids.move(move),
                        place,
                        placeOf(shown.get(0)),
                        lines(Stream.concat(Stream.of(move.action()), board.clauses(move).stream()), shown.get(0)),
                        stroke));
                return 1;
            }
            source = vertices.size() + branchings.size();
            branchings.add(new Node(Ids.end(move), Shape.POINT, "", "", Tone.NONE, Mark.NONE, ""));
            arrows.add(new Arrow(
                    Ids.move(move),
                    place,
                    source,
                    move.action().isEmpty() ? List.of() : List.of(move.action()),
                    stroke));
        }
        for (Move.Outcome outcome : shown) {
            String probability =
                    move.outcomes().size() == 1 ? "" : outcome.probability().toString();
            arrows.add(new Arrow(
                    Ids.outcome(outcome),
                    source,
                    placeOf(outcome),
                    lines(Stream.of(probability), outcome),
                    Stroke.CHANCE));
        }
        return shown.size();
    }

    private int placeOf(Move.Outcome outcome) {
        return Objects.requireNonNull(places.get(outcome.target()));
    }

    private List<String> lines(Stream<String> lead, Move.Outcome outcome) {
        return Stream.of(
                        lead, Stream.of(labelsOnVertices ? "" : text(outcome.label())), board.signals(outcome).stream())
                .flatMap(part -> part)
                .filter(line -> !line.isEmpty())
                .map(line -> Figure.shorten(line, LONGEST_LABEL))
                .toList();
    }

    private String text(Label label) {
        return board.names().vocabulary().label(label);
    }

    private static Stream<Label> labels(List<Move> moves) {
        return moves.stream().flatMap(move -> move.outcomes().stream()).map(Move.Outcome::label);
    }

    private Node node(int place, boolean cut) {
        int vertex = vertices.get(place);
        String name = board.names().vertex(vertex);
        Optional<Answer> answer = answer(vertex);
        Optional<Answer> value = answer.filter(known -> !(known instanceof Answer.Winner))
                .or(() -> result.flatMap(solved -> solved.valueBehind(vertex)));
        String label =
                labelsOnVertices ? text(labels(moves.get(place)).findFirst().orElse(Label.EMPTY)) : "";
        String note = Stream.of(
                        board.holder(vertex).orElse(""),
                        Figure.shorten(label, LONGEST_LABEL),
                        result.orElse(null) instanceof Account account
                                ? Figure.shorten(account.caption(vertex), LONGEST_LABEL)
                                : value.map(Colouring::brief).orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        boolean initial = board.names().initial().orElse(-1) == vertex;
        return new Node(
                Ids.vertex(vertex),
                board.owner(vertex)
                        .map(Shape::of)
                        .orElse(
                                board.isSimultaneous(vertex)
                                                || board.holder(vertex).isPresent()
                                        ? Shape.TAG
                                        : Shape.DIAMOND),
                Figure.shorten(name, LONGEST_NAME),
                note,
                answer.map(colouring::tone).orElse(Tone.NONE),
                new Mark(initial, cut),
                name
                        + answer.map(known -> (known instanceof Answer.Winner || known instanceof Answer.Region
                                                ? ": "
                                                : ": " + result.orElseThrow().measure() + " ")
                                        + known.text()
                                        + (result.orElseThrow() instanceof Account account && account.isMarked(vertex)
                                                ? "*"
                                                : ""))
                                .orElse(""));
    }

    private Optional<Answer> answer(int vertex) {
        return result.map(solved -> solved.answer(vertex)).filter(answer -> !(answer instanceof Answer.None));
    }

    private List<Swatch> legend(Picture picture) {
        List<Swatch> keys = new ArrayList<>();
        for (Map.Entry<Shape, Swatch> entry : List.of(
                Map.entry(Shape.CIRCLE, new Swatch("circle", "Eve moves")),
                Map.entry(Shape.SQUARE, new Swatch("square", "Adam moves")),
                Map.entry(Shape.TAG, new Swatch("tag", "both move")),
                Map.entry(Shape.DIAMOND, new Swatch("diamond", "chance")))) {
            if (picture.nodes().stream().anyMatch(node -> node.shape() == entry.getKey())
                    && !(entry.getKey() == Shape.TAG && board instanceof ControlBoard)) {
                keys.add(entry.getValue());
            }
        }
        keys.addAll(colouring.legend());
        for (Player player : Player.values()) {
            if (picture.arrows().stream().anyMatch(arrow -> arrow.stroke() == Stroke.of(player))) {
                keys.add(new Swatch("strategy " + player.keyword() + "-strategy", player + "'s strategy"));
            }
        }
        return keys;
    }
}
