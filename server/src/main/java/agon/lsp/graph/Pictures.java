package agon.lsp.graph;

import agon.draw.ArenaFigure;
import agon.draw.AutomatonFigure;
import agon.draw.Colouring;
import agon.draw.Figure;
import agon.draw.Format;
import agon.draw.Ids;
import agon.draw.IllustrationFigure;
import agon.draw.Layout;
import agon.draw.MemoryFigure;
import agon.draw.Neighbourhood;
import agon.draw.Picture;
import agon.draw.Subject;
import agon.draw.Svg;
import agon.draw.TreeFigure;
import agon.language.text.SourceText;
import agon.language.text.Words;
import agon.lsp.features.Ranges;
import agon.lsp.graph.Messages.Memory;
import agon.lsp.graph.Messages.PictureReply;
import agon.lsp.graph.Messages.PictureRequest;
import agon.lsp.graph.Messages.Vertex;
import agon.report.Account;
import agon.report.Board;
import agon.report.ControlBoard;
import agon.report.Illustration;
import agon.report.Names;
import agon.report.Report;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** Answers one {@code agon/picture}. */
public final class Pictures {
    private static final int DEFAULT_LIMIT = 60;
    private static final int MAX_STATES_LISTED = 1000;

    private final PictureRequest request;
    private final SourceText source;
    private final Subject subject;
    private final int limit;
    private final Budget budget;

    private final List<String> notices = new ArrayList<>();
    private String headline = "";
    private List<Vertex> vertices = List.of();
    private @Nullable String focus;
    private @Nullable String owner;

    private Pictures(PictureRequest request, SourceText source, Subject subject, Budget budget) {
        this.request = request;
        this.source = source;
        this.subject = subject;
        this.limit = request.limit() > 0 ? Math.min(request.limit(), Layout.MAX_LIMIT) : DEFAULT_LIMIT;
        this.budget = budget;
    }

    public static PictureReply answer(
            PictureRequest request,
            SourceText source,
            Report report,
            int revision,
            Function<Picture, Layout> layouts,
            Budget budget) {
        List<Subject> subjects = Subject.of(report);
        List<String> names = subjects.stream().map(Subject::name).toList();
        if (subjects.isEmpty()) {
            String notice = "Declare an arena, and it is drawn here.";
            return new PictureReply(
                    revision, names, "", "", null, notice, List.of(), false, List.of(), null, List.of(), null,
                    List.of(), "arena");
        }
        Subject subject = subjects.get(request.game() == null ? 0 : Math.max(0, names.indexOf(request.game())));
        return new Pictures(request, source, subject, budget).reply(revision, names, layouts);
    }

    private PictureReply reply(int revision, List<String> names, Function<Picture, Layout> layouts) {
        List<Memory> memories = subject.result().map(Pictures::memories).orElse(List.of());
        List<Messages.Tab> tabs = tabs();
        String shown = tabs.stream()
                .map(Messages.Tab::id)
                .filter(id -> id.equals(request.subject()))
                .findFirst()
                .orElse(tabs.get(0).id());
        String drawing = null;
        List<Figure.Swatch> legend = List.of();
        try {
            Figure figure = switch (shown) {
                case "tree" -> tree();
                case "automaton" -> automaton();
                case "memory" -> memory();
                default -> subject.illustration(shown).map(this::illustration).orElseGet(this::arena);
            };
            Format format = request.fileName() == null
                    ? Format.SVG
                    : Format.ofFile(request.fileName())
                            .orElseThrow(() -> new Figure.Unavailable("End the name in .svg, .dot, .tikz or .tex."));
            drawing = format == Format.SVG && figure.drawing() instanceof Picture picture
                    ? Svg.of(picture, layouts.apply(picture))
                    : format.write(figure.drawing(), budget);
            legend = figure.legend();
            notices.addAll(List.of(figure.caption(), figure.omission()));
        } catch (Figure.Unavailable e) {
            notices.add(e.reason());
        } catch (NotSolvedException e) {
            notices.add("Not drawn: " + e.reason() + ".");
        }
        notices.removeIf(String::isEmpty);
        return new PictureReply(
                revision,
                names,
                subject.name(),
                headline,
                drawing,
                String.join(" ", notices),
                legend,
                subject.result().isPresent(),
                memories,
                owner,
                vertices,
                focus,
                tabs,
                shown);
    }

    /** At least one. */
    private List<Messages.Tab> tabs() {
        boolean isPlain = !(subject.result().orElse(null) instanceof Account
                || subject.board().orElse(null) instanceof ControlBoard);
        List<Messages.Tab> tabs = new ArrayList<>();
        if (subject.hasArena() || subject.illustrations().isEmpty()) {
            tabs.add(new Messages.Tab("arena", "Arena"));
        }
        if (isPlain) {
            tabs.addAll(List.of(new Messages.Tab("play", "Play"), new Messages.Tab("tree", "Zielonka tree")));
        }
        subject.illustrations().forEach(offer -> tabs.add(new Messages.Tab(offer.name(), offer.title())));
        if (isPlain || subject.objective().isPresent()) {
            tabs.add(new Messages.Tab("automaton", "Automaton"));
        }
        if (isPlain) {
            tabs.add(new Messages.Tab("memory", "Memory"));
        }
        return tabs;
    }

    private Figure illustration(Illustration.Offer offer) {
        Board board = subject.board().orElseThrow();
        headline = subject.result().map(solved -> headline(solved)).orElseGet(() -> String.join(". ", board.facts()));
        if (subject.game().isPresent() && subject.result().isEmpty()) {
            notices.add(subject.whyUnsolved());
        }
        return IllustrationFigure.of(subject.name(), offer, limit, centre(board), budget);
    }

    private Figure tree() {
        Figure figure = TreeFigure.of(subject.requireObjective(), limit, budget);
        headline = subject.requireObjective().name() + ": "
                + subject.requireObjective().summary().stream().findFirst().orElse("");
        return figure;
    }

    private Figure automaton() {
        Figure figure = AutomatonFigure.of(subject.requireObjective(), limit, budget);
        headline = figure.picture().title();
        return figure;
    }

    private Figure memory() {
        Result result = subject.requireResult();
        List<Memory> memories = memories(result);
        // By default, the most interesting one: the largest, or else that of the winner.
        Player player = Messages.player(request.player())
                .or(() -> memories.stream()
                        .max(Comparator.comparingInt(Memory::size)
                                .thenComparing(memory -> advisesAtStart(result, memory)))
                        .flatMap(memory -> Messages.player(memory.player())))
                .orElse(Player.EVE);
        owner = player.keyword();
        Figure figure = MemoryFigure.of(subject.name(), result, player, limit, budget);
        headline = Words.count(result.strategy(player).orElseThrow().memorySize(), "memory state");
        return figure;
    }

    private static boolean advisesAtStart(Result result, Memory memory) {
        return result.advises(Messages.player(memory.player()).orElseThrow(), ArenaFigure.start(result.board()));
    }

    private Figure arena() {
        Board board = subject.requireBoard();
        Names names = board.names();
        int centre = centre(board);
        ArenaFigure arena = new ArenaFigure(board, subject.result(), centre, limit, budget);
        headline = subject.result().map(Pictures::headline).orElseGet(subject::whyUnsolved);
        focus = Neighbourhood.fits(board, limit) ? null : names.vertex(centre);
        vertices = arena.vertices().stream()
                .map(vertex -> new Vertex(
                        Ids.vertex(vertex),
                        names.vertex(vertex),
                        names.lineOf(vertex)
                                .map(line -> Ranges.range(source, line.span()))
                                .orElse(null)))
                .toList();
        Map<Player, Integer> states =
                new EnumMap<>(Map.of(Player.EVE, request.eveState(), Player.ADAM, request.adamState()));
        Optional<Player> only = Messages.player(request.player());
        states.entrySet()
                .removeIf(entry -> entry.getValue() < 0
                        || only.equals(Optional.of(entry.getKey().opponent())));
        return arena.draw(subject.name(), states);
    }

    private int centre(Board board) {
        Position cursor = request.focusAt();
        OptionalInt atCursor = board.names().lines().stream()
                .filter(line -> cursor != null
                        && source.position(line.span().start()).line() <= cursor.getLine()
                        && cursor.getLine()
                                <= source.position(line.span().end()).line())
                .limit(1)
                .flatMapToInt(line -> line.instances().get().limit(1))
                .findFirst();
        String name = request.focus();
        if (atCursor.isPresent() || name == null) {
            return atCursor.orElseGet(() -> ArenaFigure.start(board));
        }
        OptionalInt named = board.names().find(name);
        if (named.isEmpty() && !Neighbourhood.fits(board, limit)) {
            notices.add("There is no vertex " + Words.quote(name) + ".");
        }
        return named.orElseGet(() -> ArenaFigure.start(board));
    }

    private static String headline(Result result) {
        if (result instanceof Account account) {
            return account.summary().get(0);
        }
        int start = ArenaFigure.start(result.board());
        return (result.hasWinners() ? "" : "Value ") + Colouring.brief(result.answer(start)) + " from "
                + result.board().names().vertex(start);
    }

    private static List<Memory> memories(Result result) {
        List<Memory> memories = new ArrayList<>();
        for (Player player : Player.values()) {
            if (IntStream.range(0, result.board().vertexCount()).anyMatch(vertex -> result.advises(player, vertex))) {
                result.strategy(player)
                        .ifPresent(strategy -> memories.add(new Memory(
                                player.keyword(),
                                strategy.memorySize(),
                                IntStream.range(0, Math.min(MAX_STATES_LISTED, strategy.memorySize()))
                                        .mapToObj(state -> MemoryFigure.describe(result, player, state))
                                        .toList())));
            }
        }
        return memories;
    }
}
