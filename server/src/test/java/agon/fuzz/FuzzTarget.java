package agon.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import agon.cli.Run;
import agon.language.syntax.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives a file of any content to the command line, which must neither crash nor lose anything. {@code bench/fuzz} has Jazzer
 * call it, with the format's extension as the system property {@code format}.
 */
public final class FuzzTarget {
    static final List<String> FORMATS =
            List.of("game", "pg", "sol", "hoa", "ehoa", "mpg", "dot", "prism", "props", "nfg");
    private static final Path SAMPLES = Project.RESOURCES.resolve("fuzz");
    private static final List<String> SMALL =
            List.of("--timeout", "0.2", "--max-vertices", "3000", "--max-edges", "30000");

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        check(System.getProperty("format"), content, Path.of(System.getProperty("folder")));
    }

    /** The examples, and the samples and past findings in {@code resources/fuzz}. */
    static List<Path> seeds(String format) throws IOException {
        return Stream.concat(
                        Project.files(Path.of("examples"), "." + format).stream(),
                        Project.files(SAMPLES, "." + format).stream())
                .toList();
    }

    /** Returns the exit status. */
    static int check(String format, byte[] content, Path folder) throws IOException {
        String file = Files.write(folder.resolve("input-" + format + "." + format), content)
                .toString();
        if (format.equals("sol")) {
            return run(
                    "verify", Project.ROOT.resolve("examples/formats/choice.pg").toString(), file);
        } else if (format.equals("props")) {
            return run(
                    "solve",
                    Project.ROOT.resolve("examples/stochastic/courier.prism").toString(),
                    "--property",
                    file);
        } else if (format.equals("prism")) {
            return run("solve", file, "--property", "Pmax=? [ G true ]");
        } else if (format.equals("hoa")) {
            return run("explain", file);
        } else if (format.equals("game")) {
            checkFormatting(new String(content, UTF_8));
            run("check", file);
        }
        return content.length % 2 == 0 ? run("solve", "--strategy", "--json", file) : run("solve", "--strategy", file);
    }

    private static int run(String... arguments) {
        Run run = Run.of(Stream.concat(Stream.of(arguments), SMALL.stream()).toArray(String[]::new));
        assertThat(run.status()).as(run.err() + run.out()).isBetween(0, 3);
        assertThat(run.err()).doesNotContain("--help");
        return run.status();
    }

    private static void checkFormatting(String text) {
        Run first = Run.withInput(text, "format", "-");
        assertThat(first.status()).as(first.err()).isIn(0, 2);
        if (first.status() == 0 && text.indexOf(0) < 0) {
            assertThat(words(first.out())).isEqualTo(words(text));
            assertThat(Run.withInput(first.out(), "format", "-").out()).isEqualTo(first.out());
        }
    }

    private static List<String> words(String text) {
        return Token.scan(text).stream().map(token -> token.text().strip()).toList();
    }
}
