package agon.lsp.features;

import agon.analysis.format.PrismFormat;
import agon.language.ast.ArenaDeclaration;
import agon.language.ast.GameDeclaration;
import agon.language.syntax.Spans;
import agon.language.text.Span;
import agon.report.GameReport;
import agon.report.GameTexts;
import agon.report.ObjectiveReport;
import agon.report.Result;
import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;

/** Above each game who wins and whether that is verified; above each objective its class and its memory. */
public final class CodeLenses {
    public static final String SOLVE = "agon.server.solve";
    public static final String SHOW_GAME = "agon.server.showGame";
    public static final String INSERT = "agon.server.insert";
    public static final String LEAST_MEMORY = "agon.server.leastMemory";
    public static final String CONVERT = "agon.server.convert";

    /** Commands of the client's own. */
    private static final String CONVERT_TO_AGON = "agon.convertToAgon";

    private static final String SHOW_GRAPH = "agon.showGraph";

    private static final int NAMES_PER_REGION = 4;

    private final View view;
    private final boolean hasGraphView;
    private final List<CodeLens> lenses = new ArrayList<>();

    public CodeLenses(View view, boolean hasGraphView) {
        this.view = view;
        this.hasGraphView = hasGraphView;
    }

    public List<CodeLens> all() {
        if (view.report().isEmpty()) {
            for (GameDeclaration game : view.model().declarations(GameDeclaration.class)) {
                action(
                        Spans.ofName(game),
                        view.isSolving() ? "Solving..." : "Edited: save, or click here, to solve",
                        SOLVE);
            }
        }
        for (ArenaDeclaration arena : view.model().declarations(ArenaDeclaration.class)) {
            view.report()
                    .map(report -> report.arenas().get(arena.getName()))
                    .ifPresent(board -> board.facts().forEach(line -> text(Spans.ofName(arena), line)));
        }
        view.games().forEach(this::add);
        view.objectives().forEach(this::add);
        return lenses;
    }

    /** For a file of another tool's format, all on its first line. */
    public List<CodeLens> ofForeignFile() {
        if (view.report().isEmpty()) {
            action(Span.at(0), view.isSolving() ? "Solving..." : "Solve", SOLVE);
        }
        view.games().forEach(this::add);
        if (hasGraphView && !PrismFormat.isModel(view.uri()) && !PrismFormat.isProperties(view.uri())) {
            action(Span.at(0), "Convert to Agon", CONVERT_TO_AGON);
        }
        return lenses;
    }

    private void add(GameReport game) {
        Span span = game.span();
        // First, since a long row of lenses runs out of the window.
        if (hasGraphView) {
            action(span, "Show graph", SHOW_GRAPH, game.name());
        }
        if (game.result().isEmpty()) {
            text(span, "Not solved: " + game.reason());
            action(span, "Try again", SOLVE);
            return;
        }
        Result result = game.result().get();
        GameTexts texts = new GameTexts(result);
        texts.fromInitial().ifPresent(line -> text(span, line));
        texts.overview(NAMES_PER_REGION).forEach(line -> text(span, line));
        result.notes().forEach(line -> text(span, line));
        if (Stream.of(Player.values())
                .flatMap(player -> result.leastMemory(player).stream())
                .anyMatch(memory -> memory.exact().isEmpty())) {
            action(span, "Find the least memory", LEAST_MEMORY, game.name());
        }
        text(span, result.verified() ? "✓ verified" : "not verified");
        if (view.sharesItsArena(game)
                && view.solvedOn(game.arena()).get(0).name().equals(game.name())) {
            text(span, "Shown in the hints");
        } else if (view.sharesItsArena(game)) {
            action(span, "Show in the hints", SHOW_GAME, game.name());
        }
    }

    private void add(ObjectiveReport objective) {
        objective.summary().forEach(line -> text(objective.span(), line));
        objective.facts().insertions().stream()
                .limit(1)
                .forEach(fix -> action(objective.span(), fix.title(), INSERT, objective.name(), fix.title()));
    }

    private void text(Span span, String title) {
        lenses.add(new CodeLens(view.range(span), new Command(title, ""), null));
    }

    private void action(Span span, String title, String command, String... further) {
        List<Object> arguments = new ArrayList<>(List.of(view.uri()));
        arguments.addAll(List.of(further));
        lenses.add(new CodeLens(view.range(span), new Command(title, command, arguments), null));
    }
}
