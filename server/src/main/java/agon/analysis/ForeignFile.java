package agon.analysis;

import agon.language.lowering.Goal;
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
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A file of another tool's format that is about to be read, and what the user asks of it.
 *
 * @param name the file's name without folder and extensions, which is the name of its game
 * @param text plain UTF-8, to be read once
 */
record ForeignFile(String name, InputStream text, Options options, Budget budget) {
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
        for (String game : wantsSolutions() ? List.copyOf(games.keySet()) : List.<String>of()) {
            if (options.game().orElse(game).equals(game)) {
                Attempt<Result> attempt = Attempt.of(Objects.requireNonNull(games.get(game)));
                reports.add(new GameReport(
                        game, game, "", Span.at(0), attempt.value(), attempt.reason(), attempt.seconds()));
                if (attempt.isInternalError()) {
                    diagnostics.add(Diagnostic.general(Diagnostic.Kind.INTERNAL_ERROR, attempt.apology()));
                }
            }
        }
        options.game().ifPresent(game -> {
            if (!games.containsKey(game)) {
                throw unknownGame(game, List.copyOf(games.keySet()));
            }
        });
        return new Report(List.of(), reports, diagnostics, 0);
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
