package agon.analysis.format;

import agon.analysis.task.Input;
import agon.analysis.task.Options;
import agon.language.text.SourceText;
import agon.report.Diagnostic;
import agon.report.Report;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Solution;
import agon.solver.core.VerificationException;
import agon.solver.format.PgSolverFile;
import agon.solver.regular.ParityConvention;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The check of another tool's solution to a PGSolver game. A solution that is wrong is a failed expectation.
 *
 * @param ofGame what is wrong with the game's file
 * @param ofSolution what is wrong with the solution; if nothing is, the game as it solves it
 */
public record SolutionCheck(Report ofGame, Report ofSolution) {
    private static final Report NOTHING = Report.of(List.of());

    /** Reading is passed in so that the caller can word its failure. */
    public static SolutionCheck of(
            Input game, Input solution, Function<IOException, Report> unreadable, Options options, Budget budget) {
        Report[] ofSolution = {NOTHING};
        try {
            Report ofGame = Formats.read(game, options, budget, new Formats.Handler() {
                @Override
                public Report model(SourceText text) {
                    throw notPgSolver();
                }

                @Override
                public Report foreign(Format format, ForeignFile file) {
                    if (!(format instanceof PgSolverFormat)) {
                        throw notPgSolver();
                    }
                    ParityConvention convention = PgSolverFormat.convention(file);
                    PgSolverFile read = PgSolverFile.read(file.text(), budget).readAs(convention);
                    ofSolution[0] = Formats.guarded(solution, () -> check(read, file, solution, unreadable));
                    return NOTHING;
                }
            });
            return new SolutionCheck(ofGame, ofSolution[0]);
        } catch (IOException e) {
            return new SolutionCheck(unreadable.apply(e), NOTHING);
        }
    }

    private static Report check(
            PgSolverFile game, ForeignFile file, Input solution, Function<IOException, Report> unreadable) {
        try (InputStream raw = solution.source().open();
                InputStream text = Formats.text(raw)) {
            Solution verified = game.verifySolution(text, file.budget());
            Result result = new ParityResult(game, PgSolverFormat.names(game), verified, "");
            return file.report(Map.of(file.name(), () -> result));
        } catch (VerificationException e) {
            return Report.of(List.of(Diagnostic.general(
                    Diagnostic.Kind.FAILED_EXPECTATION,
                    "The solution is wrong: " + e.getMessage() + ". (Eve is player 0, and Adam player 1.)")));
        } catch (IOException e) {
            return unreadable.apply(e);
        }
    }

    private static ForeignFile.BadRequest notPgSolver() {
        return new ForeignFile.BadRequest("This is no PGSolver game, and only solutions of those can be verified.");
    }
}
