package agon.cli;

import agon.analysis.task.Options;
import agon.report.Block;
import agon.report.ObjectiveReport;
import agon.report.Report;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Explain each objective: its class, its Zielonka tree, the memory that it needs, and witnesses.",
        sortOptions = false,
        footer = {"", "Example:", "  agon explain server.game"})
final class ExplainCommand extends AnalysingCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--game", paramLabel = "G", description = "Explain only this game's objective.")
    private @Nullable String game;

    @Option(names = "--json", description = "Print one JSON object per file.")
    private boolean json;

    @Override
    ExitStatus run() {
        ExitStatus status = ExitStatus.FINE;
        for (String file : files) {
            Report report = analyse(file, options(Options.Purpose.EXPLAIN, game));
            status = status.worst(conclude(file, report));
            if (report.objectives().stream()
                    .anyMatch(objective -> objective.facts().gap().isPresent())) {
                status = status.worst(ExitStatus.NOT_SOLVED);
            }
            if (json) {
                new JsonPrinter(terminal().out(), Selection.SUMMARY, true).print(file, report);
            } else if (report.objectives().isEmpty() && ExitStatus.of(report) == ExitStatus.FINE) {
                terminal().out().println(Terminal.printable(file) + " has no objective.");
            } else {
                report.objectives().forEach(this::print);
            }
            terminal().flush();
        }
        return status;
    }

    private void print(ObjectiveReport objective) {
        BlockPrinter printer = new BlockPrinter(terminal());
        printer.title(
                objective.name(),
                objective
                        .game()
                        .map(name -> "in the game " + name)
                        .orElse(objective.formula().equals(objective.name()) ? "" : "= " + objective.formula()));
        objective.summary().forEach(line -> printer.line(line + "."));
        printer.blankLine();
        for (Block block : objective.facts().explanation()) {
            printer.print(block);
            printer.blankLine();
        }
        for (Block block : objective.facts().appendix()) {
            printer.print(block);
            if (!(block instanceof Block.Heading)) {
                printer.blankLine();
            }
        }
    }
}
