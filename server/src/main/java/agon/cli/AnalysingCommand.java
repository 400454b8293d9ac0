package agon.cli;

import agon.analysis.Families;
import agon.analysis.format.Formats;
import agon.analysis.format.PrismFormat;
import agon.analysis.task.Input;
import agon.analysis.task.Options;
import agon.language.text.Words;
import agon.report.Report;
import agon.solver.core.Budget;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A subcommand that analyses files, with the options that all such share. */
abstract class AnalysingCommand extends Subcommand {
    @Option(
            names = "--const",
            split = ",",
            paramLabel = "N=5",
            description = "Give a constant another value. Repeatable.")
    private Map<String, String> constants = new LinkedHashMap<>();

    @Option(
            names = "--algorithm",
            paramLabel = "A",
            completionCandidates = AlgorithmNames.class,
            description = "Solve with this algorithm: ${COMPLETION-CANDIDATES}.")
    private @Nullable String algorithm;

    @Option(
            names = "--objective",
            paramLabel = "O",
            description = "Replace the objective of another tool's file, as in 'parity(min even)'.")
    private @Nullable String objective;

    @Option(
            names = "--property",
            paramLabel = "P",
            description = "Check this property of a PRISM model, or those of this .props file. Repeatable.")
    private List<String> properties = new ArrayList<>();

    @Option(
            names = "--precision",
            paramLabel = "WIDTH",
            description = "The widest enclosure of a value, relative to it (default: 1e-6).")
    private double precision = Options.Accuracy.DEFAULT.precision();

    @Option(names = "--exact", description = "Insist on exact values, where a large game would get enclosures.")
    private boolean exact;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Give up on a file after this time.")
    private @Nullable Double timeout;

    @Option(
            names = "--max-vertices",
            paramLabel = "N",
            description = "Give up on a larger arena (default: ${DEFAULT-VALUE}).")
    private int maxVertices = Budget.DEFAULT_MAX_VERTICES;

    @Option(names = "--max-edges", paramLabel = "N", description = "Likewise for edges (default: ${DEFAULT-VALUE}).")
    private int maxEdges = Budget.DEFAULT_MAX_EDGES;

    static final class AlgorithmNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Families.algorithms().iterator();
        }
    }

    final Options options(Options.Purpose purpose, @Nullable String game) {
        return options(purpose, game, List.of());
    }

    /** The files of properties count as --property. */
    final Options options(Options.Purpose purpose, @Nullable String game, List<String> propertyFiles) {
        if (algorithm != null && !Families.algorithms().contains(algorithm)) {
            throw usage("there is no algorithm " + Words.quote(algorithm) + "; there are "
                    + Words.list(Families.algorithms(), "and"));
        }
        if (!(precision > 0 && precision < 1)) {
            throw usage("--precision must lie strictly between 0 and 1");
        }
        Map<String, String> values = new LinkedHashMap<>();
        constants.forEach((name, value) -> values.put(name.strip(), value.strip()));
        return new Options(
                purpose,
                Optional.ofNullable(game),
                Optional.ofNullable(algorithm),
                values,
                Optional.ofNullable(objective),
                new Options.Accuracy(precision, exact),
                Stream.concat(
                                IntStream.range(0, properties.size()).mapToObj(this::property),
                                propertyFiles.stream().map(file -> InputFiles.input(file, terminal())))
                        .toList());
    }

    private Input property(int index) {
        String given = properties.get(index);
        return PrismFormat.isProperties(given)
                ? InputFiles.input(given, terminal())
                : new Input(
                        properties.size() == 1 ? "<property>" : "<property " + (index + 1) + ">",
                        () -> new ByteArrayInputStream(given.getBytes(StandardCharsets.UTF_8)),
                        false);
    }

    /** A fresh budget, for one file. */
    final Budget budget() {
        if ((timeout != null && !(timeout > 0)) || maxVertices <= 0 || maxEdges <= 0) {
            throw usage("--timeout, --max-vertices and --max-edges must be above 0");
        }
        Budget budget = Budget.standard().withSizeLimit(maxVertices, maxEdges).withProgress(terminal()::progress);
        return timeout == null ? budget : budget.withTimeLimit(Duration.ofNanos((long) (timeout * 1e9)));
    }

    /** Analyses one file. Whatever is wrong with it is in the report. */
    final Report analyse(String file, Options options) {
        Budget budget = budget();
        try {
            return Formats.analyse(InputFiles.input(file, terminal()), options, budget);
        } catch (IOException e) {
            return Report.of(List.of(InputFiles.unreadable(e)));
        } finally {
            terminal().progress("");
        }
    }

    /** Writes the report's problems to standard error. */
    final ExitStatus conclude(String file, Report report) {
        new DiagnosticPrinter(terminal()).print(file, report.diagnostics());
        return ExitStatus.of(report);
    }
}
