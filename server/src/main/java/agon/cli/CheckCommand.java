package agon.cli;

import agon.analysis.task.Options;
import agon.language.text.Words;
import agon.report.Diagnostic.Kind;
import agon.report.Report;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Validate models, and test every 'expect' line.",
        sortOptions = false,
        footer = {"", "Example:", "  agon check *.game"})
final class CheckCommand extends AnalysingCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The files; - is standard input.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object per file.")
    private boolean json;

    @Override
    ExitStatus run() {
        ExitStatus status = ExitStatus.FINE;
        for (Subject subject : Subject.of(files)) {
            String file = subject.file();
            Report report = analyse(file, options(Options.Purpose.CHECK, null, subject.properties()));
            status = status.worst(conclude(file, report));
            if (json) {
                new JsonPrinter(terminal().out(), Selection.SUMMARY, false).print(file, report);
            } else {
                terminal().out().println(Terminal.printable(file) + ": " + verdict(report));
            }
            terminal().flush();
        }
        return status;
    }

    private static String verdict(Report report) {
        int met = report.expectationsMet();
        List<String> parts = new ArrayList<>();
        long errors = report.count(Kind.BAD_INPUT) + report.count(Kind.INTERNAL_ERROR);
        if (errors > 0) {
            parts.add(Words.count(errors, "error"));
        }
        if (report.count(Kind.FAILED_EXPECTATION) > 0) {
            parts.add(Words.number(report.count(Kind.FAILED_EXPECTATION)) + " failed");
        }
        if (report.count(Kind.NOT_SOLVED) > 0) {
            parts.add(Words.number(report.count(Kind.NOT_SOLVED)) + " not solved");
        }
        if (parts.isEmpty()) {
            parts.add(met == 0 ? "ok, no expectations" : "ok");
        }
        if (met > 0) {
            parts.add(Words.count(met, "expectation holds", "expectations hold"));
        }
        return String.join(", ", parts);
    }
}
