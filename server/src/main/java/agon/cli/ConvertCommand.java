package agon.cli;

import agon.analysis.format.Conversion;
import agon.analysis.task.Input;
import agon.analysis.task.Options;
import agon.language.text.Words;
import agon.report.Diagnostic;
import agon.report.Report;
import agon.solver.format.TextFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write a game or an automaton in another format, or a PGSolver game's solution as .sol.",
        sortOptions = false,
        footer = {"", "Examples:", "  agon convert choice.pg choice.game", "  agon convert choice.game - --to pg"})
final class ConvertCommand extends AnalysingCommand {
    @Parameters(index = "0", paramLabel = "IN", description = "The file to read; - is standard input.")
    private String input = "";

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write, compressed if it ends in .gz or .bz2; - is standard output.")
    private String output = "";

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            completionCandidates = Targets.class,
            description = "The format, if not OUT's extension: ${COMPLETION-CANDIDATES}.")
    private @Nullable String format;

    @Option(names = "--game", paramLabel = "G", description = "The game to write, if there are several.")
    private @Nullable String game;

    private ExitStatus ofWriting = ExitStatus.FINE;

    static final class Targets implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Conversion.targets().iterator();
        }
    }

    @Override
    ExitStatus run() {
        String target = format != null ? format : TextFiles.extension(output);
        if (!Conversion.targets().contains(target)) {
            throw usage("give OUT the extension of a format, or name one with --to: "
                    + Words.list(Conversion.targets(), "or"));
        }
        Options options = options(Options.Purpose.SOLVE, game);
        Report report;
        try {
            report = Conversion.run(InputFiles.input(input, terminal()), target, this::write, options, budget());
        } catch (IOException e) {
            report = Report.of(List.of(InputFiles.unreadable(e)));
        }
        terminal().progress("");
        return conclude(input, report).worst(ofWriting);
    }

    private void write(Conversion.Text text) {
        try {
            if (output.equals("-")) {
                Writer out = new BufferedWriter(terminal().out());
                text.writeTo(out);
                out.flush();
            } else if (isInput()) {
                throw new IOException("it is the file that is being read");
            } else {
                OutputFiles.replace(Path.of(output), bytes -> {
                    try (Writer out = new BufferedWriter(
                            new OutputStreamWriter(TextFiles.encode(bytes, output), StandardCharsets.UTF_8))) {
                        text.writeTo(out);
                    }
                });
            }
        } catch (IOException | InvalidPathException e) {
            String why = e instanceof IOException cause ? Input.why(cause) : "it is no name for a file";
            Diagnostic fault = Diagnostic.general(Diagnostic.Kind.BAD_INPUT, "Cannot write it: " + why + ".");
            ofWriting = conclude(output, Report.of(List.of(fault)));
        }
    }

    private boolean isInput() throws IOException {
        return !input.equals("-") && Files.exists(Path.of(output)) && Files.isSameFile(Path.of(input), Path.of(output));
    }
}
