package agon.analysis.format;

import agon.analysis.Analysis;
import agon.analysis.Families;
import agon.analysis.task.Attempt;
import agon.analysis.task.GameTask;
import agon.analysis.task.Options;
import agon.language.lowering.Goal;
import agon.language.text.SourceText;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.report.Diagnostic;
import agon.report.GameReport;
import agon.report.Names;
import agon.report.Report;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.format.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A file of another tool's format that is about to be read, and what the user asks of it.
 *
 * @param path the file as the user or the editor has named it
 * @param name the file's name without folder and extensions, which is the name of its game
 * @param extension as {@link TextFiles#extension} gives it
 * @param text plain UTF-8, to be read once
 */
record ForeignFile(String path, String name, String extension, InputStream text, Options options, Budget budget) {
    /** The user asks for something that makes no sense for this file. The message is a sentence. */
    static final class BadRequest extends RuntimeException {
        private static final long serialVersionUID = 1;

        BadRequest(String message) {
            super(message);
        }
    }

    /** Whether the games are to be solved, and not only read. */
    boolean wantsSolutions() {
        return options.purpose() == Options.Purpose.SOLVE || options.purpose() == Options.Purpose.EDITOR;
    }

    /** The report on the games that {@code --game} selects, each solved and checked by its supplier. */
    Report report(Map<String, Supplier<Result>> games) {
        List<GameReport> reports = new ArrayList<>();
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (String game : selected(List.copyOf(games.keySet()), name -> name)) {
            if (wantsSolutions()) {
                Attempt<Result> attempt = Attempt.of(Objects.requireNonNull(games.get(game)));
                reports.add(new GameReport(
                        game, game, "", Span.at(0), attempt.value(), attempt.reason(), attempt.seconds()));
                if (attempt.isInternalError()) {
                    diagnostics.add(Diagnostic.general(Diagnostic.Kind.INTERNAL_ERROR, attempt.apology()));
                }
            }
        }
        return new Report(List.of(), reports, diagnostics, 0);
    }

    /** The game that {@code --game} names, or all. */
    <T> List<T> selected(List<T> games, Function<T, String> nameOf) {
        List<String> known = games.stream().map(nameOf).toList();
        if (options.game().isPresent() && !known.contains(options.game().get())) {
            throw unknownGame(options.game().get(), known);
        }
        return options.game()
                .map(game -> List.of(games.get(known.indexOf(game))))
                .orElse(games);
    }

    /** Explains the objectives of the model that the file is written as. Places in that model mean nothing to the user. */
    Report explain(Conversion.Text model) {
        StringWriter written = new StringWriter();
        try {
            model.writeTo(written);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Report report = Analysis.of(new SourceText(written.toString()), Options.of(options.purpose()), budget);
        List<Diagnostic> faults = report.diagnostics().stream()
                .filter(diagnostic -> diagnostic.kind() != Diagnostic.Kind.REMARK)
                .map(diagnostic -> Diagnostic.general(diagnostic.kind(), diagnostic.message()))
                .toList();
        return new Report(report.objectives(), List.of(), faults, 0);
    }

    static BadRequest unknownGame(String game, List<String> known) {
        return new BadRequest("There is no game " + Words.quote(game) + ". The file has "
                + (known.isEmpty()
                        ? "none"
                        : Words.sample(known.stream().limit(10).toList(), known.size())) + ".");
    }

    /** A solver for an arena of the file, by whichever family takes the goal. */
    Supplier<Result> solver(Graph arena, Names names, Goal goal) {
        return () -> Families.solve(new GameTask(arena, vertex -> Label.EMPTY, names, goal, options, budget));
    }
}
