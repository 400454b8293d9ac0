package agon.cli;

import agon.analysis.task.Input;
import agon.analysis.task.Options;
import agon.draw.ArenaFigure;
import agon.draw.AutomatonFigure;
import agon.draw.Figure;
import agon.draw.Format;
import agon.draw.IllustrationFigure;
import agon.draw.Layout;
import agon.draw.MemoryFigure;
import agon.draw.Subject;
import agon.draw.TreeFigure;
import agon.language.text.Words;
import agon.report.Board;
import agon.report.Diagnostic;
import agon.report.Illustration;
import agon.report.Report;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "draw",
        description = "Draw a game, a Zielonka tree, an automaton or a strategy's memory, as SVG, DOT or TikZ.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  agon draw server.game -o server.svg",
            "  agon draw server.game --tree -o tree.tikz",
            "  agon draw race.game --show zones -o zones.svg"
        })
final class DrawCommand extends AnalysingCommand {
    private static final int DEFAULT_LIMIT = 150;
    private static final int DEFAULT_DOT_LIMIT = 10_000;

    @Parameters(paramLabel = "FILE", description = "The file; - is standard input.")
    private String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description =
                    "The file to write: .svg, .dot, .tikz (a picture) or .tex (a document). Default: standard output.")
    private String output = "-";

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "One of svg, dot, tikz and tex, whatever the extension says. Default: svg.")
    private @Nullable String format;

    @Option(names = "--game", paramLabel = "G", description = "The game. Default: the first.")
    private @Nullable String game;

    @Option(names = "--arena", paramLabel = "A", description = "Draw this arena, without a solution.")
    private @Nullable String arena;

    @Option(names = "--tree", description = "Draw the Zielonka tree of the game's objective.")
    private boolean tree;

    @Option(names = "--tree-of", paramLabel = "O", description = "Draw the Zielonka tree of this objective.")
    private @Nullable String treeOf;

    @Option(names = "--automaton", description = "Draw the automaton of the game's objective.")
    private boolean automaton;

    @Option(names = "--automaton-of", paramLabel = "O", description = "Draw the automaton of this objective.")
    private @Nullable String automatonOf;

    @Option(
            names = "--show",
            paramLabel = "NAME",
            description =
                    "Draw another picture of the solution, such as the winning zones. A wrong name lists those that there are.")
    private @Nullable String show;

    @Option(names = "--memory", paramLabel = "PLAYER", description = "Draw the memory of the strategy of eve or adam.")
    private @Nullable String memory;

    @Option(
            names = "--state",
            split = ",",
            paramLabel = "eve=2",
            description = "The memory state whose moves are bold. Default: 1.")
    private Map<String, Integer> states = new LinkedHashMap<>();

    @Option(
            names = "--around",
            paramLabel = "V",
            description = "In a large arena, the vertex to draw around. Default: the initial one.")
    private @Nullable String around;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "Draw at most N vertices or nodes. Default: " + DEFAULT_LIMIT + ", and " + DEFAULT_DOT_LIMIT
                    + " for DOT.")
    private @Nullable Integer limit;

    @Override
    ExitStatus run() {
        Format chosen = chooseFormat();
        int size = chooseLimit(chosen);
        rejectConflicts();
        Report report = analyse(
                file,
                options(arena == null && objective() == null ? Options.Purpose.SOLVE : Options.Purpose.EXPLAIN, game));
        ExitStatus status = conclude(file, report);
        if (status != ExitStatus.FINE
                && (status != ExitStatus.NOT_SOLVED || Subject.of(report).isEmpty())) {
            return status;
        }
        status = ExitStatus.FINE;
        try {
            Subject subject = subject(report);
            if (!tree
                    && !automaton
                    && subject.game().isPresent()
                    && subject.result().isEmpty()) {
                // The bare arena is still worth having.
                status = fail(file, Diagnostic.Kind.NOT_SOLVED, subject.whyUnsolved());
                if (memory != null || show != null || !subject.hasArena()) {
                    return status;
                }
            }
            Budget budget = budget();
            Figure figure = figure(subject, size, budget);
            write(chosen.write(figure.drawing(), budget));
            if (!figure.omission().isEmpty()) {
                terminal().err().println(Terminal.printable("agon: " + figure.omission() + " See --limit."));
            }
            return status;
        } catch (Figure.Unavailable e) {
            return fail(file, Diagnostic.Kind.BAD_INPUT, e.reason());
        } catch (NotSolvedException e) {
            return fail(file, Diagnostic.Kind.NOT_SOLVED, "Not drawn: " + e.reason() + ".");
        } catch (IOException e) {
            return fail(output, Diagnostic.Kind.BAD_INPUT, "Cannot write it: " + Input.why(e) + ".");
        }
    }

    private Format chooseFormat() {
        Optional<Format> named = format != null
                ? Format.ofFile("." + format)
                : output.equals("-") ? Optional.of(Format.SVG) : Format.ofFile(output);
        return named.orElseThrow(() -> usage(
                format != null
                        ? "--format must be svg, dot, tikz or tex"
                        : "the name " + Words.quote(output)
                                + " does not tell the format: end it in .svg, .dot, .tikz or .tex, or give --format"));
    }

    private int chooseLimit(Format chosen) {
        if (limit == null) {
            return chosen == Format.DOT ? DEFAULT_DOT_LIMIT : DEFAULT_LIMIT;
        } else if (limit < 1 || (chosen != Format.DOT && limit > Layout.MAX_LIMIT)) {
            throw usage("--limit must be from 1 to " + Layout.MAX_LIMIT + "; only DOT can be larger");
        }
        return limit;
    }

    private void rejectConflicts() {
        if (Stream.of(game, arena, treeOf, automatonOf).filter(Objects::nonNull).count() > 1) {
            throw usage("give only one of --game, --arena, --tree-of and --automaton-of");
        }
        boolean ofArena = arena != null || (around != null && show == null) || !states.isEmpty();
        if (Stream.of(ofArena, tree || treeOf != null, automaton || automatonOf != null, memory != null, show != null)
                        .filter(asked -> asked)
                        .count()
                > 1) {
            throw usage(
                    "draw one thing at a time: an arena (--arena, --around, --state), a tree (--tree, --tree-of), an automaton (--automaton, --automaton-of), a memory (--memory) or another picture (--show)");
        }
    }

    private @Nullable String objective() {
        return treeOf != null ? treeOf : automatonOf;
    }

    private Subject subject(Report report) {
        String name = arena != null ? arena : objective();
        List<Subject> candidates = Subject.of(report).stream()
                .filter(subject -> arena != null
                        ? subject.board().isPresent()
                        : objective() == null || subject.objective().isPresent())
                .toList();
        List<String> names = candidates.stream().map(Subject::name).toList();
        if (name == null && !candidates.isEmpty()) {
            Subject first = candidates.stream()
                    .filter(subject ->
                            (tree || automaton) && subject.objective().isPresent())
                    .findFirst()
                    .orElse(candidates.get(0));
            if (report.games().size() > 1) {
                terminal()
                        .err()
                        .println(Terminal.printable("agon: drawing " + first.name() + "; --game chooses another."));
            }
            return first;
        } else if (name == null) {
            throw new Figure.Unavailable("There is nothing to draw: the file has no arena and no objective.");
        } else if (!names.contains(name)) {
            throw new Figure.Unavailable(
                    "There is no " + (arena != null ? "arena " : "objective ") + Words.quote(name) + ". The file has "
                            + (names.isEmpty()
                                    ? "none"
                                    : Words.sample(names.stream().limit(10).toList(), names.size())) + ".");
        }
        return candidates.get(names.indexOf(name));
    }

    private Figure figure(Subject subject, int size, Budget budget) {
        if (memory != null) {
            return MemoryFigure.of(subject.name(), subject.requireResult(), player(memory), size, budget);
        } else if (automaton || automatonOf != null) {
            return AutomatonFigure.of(subject.requireObjective(), size, budget);
        } else if (tree || subject.board().isEmpty()) {
            return TreeFigure.of(subject.requireObjective(), size, budget);
        }
        Board board = subject.board().orElseThrow();
        int centre = around == null ? ArenaFigure.start(board) : ArenaFigure.find(board, around);
        Optional<Illustration.Offer> offer = subject.illustration(show);
        if (offer.isPresent()) {
            return IllustrationFigure.of(subject.name(), offer.get(), size, centre, budget);
        } else if (show != null) {
            List<String> names = subject.illustrations().stream()
                    .map(Illustration.Offer::name)
                    .toList();
            throw new Figure.Unavailable("There is no picture " + Words.quote(show) + ". Beside its arena, "
                    + subject.name() + " has " + (names.isEmpty() ? "none" : Words.list(names, "and")) + ".");
        }
        return new ArenaFigure(subject.requireBoard(), subject.result(), centre, size, budget)
                .draw(subject.name(), memoryStates(subject));
    }

    /** Users count states from 1. */
    private Map<Player, Integer> memoryStates(Subject subject) {
        Map<Player, Integer> chosen = new EnumMap<>(Map.of(Player.EVE, 0, Player.ADAM, 0));
        states.forEach((name, state) -> {
            Player player = player(name);
            int size = subject.requireResult()
                    .strategy(player)
                    .map(Strategy::memorySize)
                    .orElse(1);
            if (state < 1 || state > size) {
                throw new Figure.Unavailable(player + "'s strategy has " + Words.count(size, "memory state")
                        + ", so there is no state " + state + ".");
            }
            chosen.put(player, state - 1);
        });
        return chosen;
    }

    private Player player(String name) {
        return Stream.of(Player.values())
                .filter(player -> player.keyword().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> usage("there is no player " + Words.quote(name) + "; there are eve and adam"));
    }

    private void write(String text) throws IOException {
        if (output.equals("-")) {
            terminal().out().print(text);
            return;
        }
        try {
            Path target = Path.of(output);
            if (!file.equals("-") && Files.exists(target) && Files.isSameFile(target, Path.of(file))) {
                throw new IOException("it is the file being drawn");
            }
            OutputFiles.replace(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        } catch (InvalidPathException e) {
            throw new IOException("this system cannot open a file of that name", e);
        }
    }

    private ExitStatus fail(String about, Diagnostic.Kind kind, String message) {
        return conclude(about, Report.of(List.of(Diagnostic.general(kind, message))));
    }
}
