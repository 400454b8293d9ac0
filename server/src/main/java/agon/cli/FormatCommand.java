package agon.cli;

import agon.analysis.format.Formats;
import agon.analysis.task.Input;
import agon.language.formatting.Formatter;
import agon.language.syntax.SyntaxTree;
import agon.language.text.SourceText;
import agon.report.Diagnostic;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "format",
        description = "Lay out models in the standard way, in place. Comments are kept.",
        footer = {"", "Examples:", "  agon format *.game", "  agon format --check *.game"})
final class FormatCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The files; - formats standard input to standard output.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Change nothing; name the files that would change, and exit with 1 if there are any.")
    private boolean checkOnly;

    @Override
    ExitStatus run() {
        ExitStatus status = ExitStatus.FINE;
        for (String file : files) {
            try {
                status = status.worst(format(file, InputFiles.read(file, terminal())));
            } catch (IOException e) {
                status = status.worst(fail(file, List.of(InputFiles.unreadable(e))));
            }
        }
        return status;
    }

    private ExitStatus format(String file, byte[] bytes) throws IOException {
        SourceText source = SourceText.decode(bytes);
        if (Formats.isBinary(source.text())) {
            throw new IOException("it is not plain text in UTF-8, Windows-1252, or UTF-16 with a byte order mark");
        }
        SyntaxTree tree = SyntaxTree.parse(source);
        if (!tree.problems().isEmpty()) {
            return fail(
                    file,
                    tree.problems().stream()
                            .map(problem -> Diagnostic.of(problem, source))
                            .toList());
        }
        String formatted = Formatter.format(tree.model(), source.lineEnding());
        boolean changes = !formatted.equals(source.text());
        if (checkOnly && changes) {
            terminal().out().println(Terminal.printable(file) + " is not formatted");
            return ExitStatus.EXPECTATION_FAILED;
        } else if (!checkOnly && file.equals("-")) {
            terminal().out().print(formatted);
        } else if (!checkOnly && changes) {
            return write(file, formatted, bytes);
        }
        return ExitStatus.FINE;
    }

    /** The file keeps its encoding and its byte order mark. */
    private ExitStatus write(String file, String formatted, byte[] original) {
        Charset charset = SourceText.charsetOf(original);
        if (!Arrays.equals(new String(original, charset).getBytes(charset), original)) {
            return fail(
                    file,
                    List.of(Diagnostic.general(
                            Diagnostic.Kind.BAD_INPUT,
                            "Formatting would lose characters, since its encoding is not known. Save it as UTF-8.")));
        }
        String mark = new String(original, charset).startsWith("\uFEFF") ? "\uFEFF" : "";
        try {
            OutputFiles.replace(Path.of(file), out -> out.write((mark + formatted).getBytes(charset)));
            return ExitStatus.FINE;
        } catch (IOException e) {
            return fail(
                    file,
                    List.of(Diagnostic.general(Diagnostic.Kind.BAD_INPUT, "Cannot write it: " + Input.why(e) + ".")));
        }
    }

    private ExitStatus fail(String file, List<Diagnostic> problems) {
        new DiagnosticPrinter(terminal()).print(file, problems);
        return ExitStatus.BAD_INPUT;
    }
}
