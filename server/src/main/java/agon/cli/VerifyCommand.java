package agon.cli;

import agon.analysis.format.SolutionCheck;
import agon.analysis.task.Options;
import agon.language.text.Words;
import agon.report.GameReport;
import agon.report.GameTexts;
import agon.report.Report;
import agon.solver.core.Player;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Check another tool's solution to a PGSolver game. The exit status is 1 if it is wrong.",
        sortOptions = false,
        footer = {"", "Example:", "  agon verify choice.pg choice.sol"})
final class VerifyCommand extends AnalysingCommand {
    @Parameters(index = "0", paramLabel = "GAME", description = "The game; - is standard input.")
    private String game = "";

    @Parameters(index = "1", paramLabel = "SOLUTION", description = "Its 'paritysol' file; - is standard input.")
    private String solution = "";

    @Override
    ExitStatus run() {
        if (game.equals("-") && solution.equals("-")) {
            throw usage("only one of the two files can be standard input");
        }
        SolutionCheck check = SolutionCheck.of(
                InputFiles.input(game, terminal()),
                InputFiles.input(solution, terminal()),
                cause -> Report.of(List.of(InputFiles.unreadable(cause))),
                options(Options.Purpose.SOLVE, null),
                budget());
        terminal().progress("");
        for (GameReport verified : check.ofSolution().games()) {
            GameTexts texts = new GameTexts(verified.result().orElseThrow());
            terminal()
                    .out()
                    .println(Terminal.printable(solution) + ": correct. Eve (player 0) wins "
                            + Words.vertices(texts.regionSize(Player.EVE)) + ", and Adam (player 1) wins "
                            + Words.number(texts.regionSize(Player.ADAM)) + ".");
        }
        return conclude(game, check.ofGame()).worst(conclude(solution, check.ofSolution()));
    }
}
