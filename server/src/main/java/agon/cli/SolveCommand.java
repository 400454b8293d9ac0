package agon.cli;

import agon.analysis.regular.SmallStrategies;
import agon.analysis.task.Options;
import agon.report.Report;
import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solve every game: who wins or what it is worth, and how.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  agon solve server.game --strategy",
            "  agon solve nim.game --const N=100 --vertex 'mine(100)'",
            "  agon solve *.pg --json --summary --timeout 60"
        })
final class SolveCommand extends AnalysingCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--game", paramLabel = "G", description = "Solve only this game.")
    private @Nullable String game;

    @Option(
            names = "--vertex",
            paramLabel = "V",
            description =
                    "Answer for this vertex or configuration only, such as 'mine(21)' or 'l <x = 1/2>'. Repeatable.")
    private List<String> vertices = new ArrayList<>();

    @Option(names = "--strategy", description = "Show the strategies too.")
    private boolean strategy;

    @Option(names = "--least-memory", description = "Find the smallest strategies, however long it takes.")
    private boolean leastMemory;

    @Option(names = "--summary", description = "Leave out the answers for single vertices.")
    private boolean summary;

    @Option(names = "--json", description = "Print one JSON object per file.")
    private boolean json;

    /**
     * The command, if the line has only files and the usual flags. Scripts run this on thousands of small files, and setting
     * up picocli takes longer than all the rest.
     */
    static Optional<SolveCommand> plain(Main main, String... arguments) {
        if (arguments.length == 0 || !arguments[0].equals("solve")) {
            return Optional.empty();
        }
        SolveCommand command = new SolveCommand();
        command.main = main;
        command.files.addAll(List.of(arguments).subList(1, arguments.length));
        command.json = command.files.remove("--json");
        command.summary = command.files.remove("--summary");
        command.strategy = command.files.remove("--strategy");
        for (String file : command.files) {
            if (file.startsWith("-") && !file.equals("-")) {
                return Optional.empty();
            }
        }
        return command.files.isEmpty() ? Optional.empty() : Optional.of(command);
    }

    @Override
    ExitStatus run() {
        List<Subject> subjects = Subject.of(files);
        Selection selection = new Selection(vertices, strategy, summary);
        ExitStatus status = ExitStatus.FINE;
        for (Subject subject : subjects) {
            String file = subject.file();
            Options options = options(Options.Purpose.SOLVE, game, subject.properties());
            Budget budget = budget();
            Report report = analyse(file, options);
            Queries queries = new Queries(report, selection, budget);
            report = queries.amend(report);
            if (leastMemory) {
                report = SmallStrategies.inReport(report, name -> true, budget);
                terminal().progress("");
            }
            status = status.worst(conclude(file, report));
            if (json) {
                new JsonPrinter(terminal().out(), selection, false)
                        .with(queries)
                        .print(file, report);
            } else {
                new SolutionPrinter(terminal(), selection, queries).print(subjects.size() > 1 ? file : "", report);
            }
            terminal().flush();
        }
        return status;
    }
}
