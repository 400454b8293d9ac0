package agon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is past a limit is refused in a small heap, by a process that is not waited for long. */
class LimitsIT {
    private static final String ARENA = "colours a arena A { eve v -> v [a] } ";
    private static final String DIGITS = "9".repeat(900_000);
    private static final int MANY = 50_000;

    private static String chain(String link, int length) {
        return IntStream.range(0, length)
                .mapToObj(i -> link.formatted(i, i + 1))
                .collect(Collectors.joining("\n"));
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                arguments(
                        "not.game",
                        2,
                        "1:8054: error: This is nested too deeply: the limit is 2,000",
                        ARENA + "game G = A with " + "not ".repeat(MANY) + "inf(a)"),
                arguments("sets.game", 2, "nested too deeply", "const N = " + "{".repeat(MANY)),
                arguments("choices.game", 2, "nested too deeply", "const N = " + "true ? 1 : ".repeat(MANY) + "1"),
                arguments(
                        "until.game",
                        2,
                        "nested too deeply",
                        ARENA + "game G = A with ltl " + "a U ".repeat(MANY) + "a"),
                arguments(
                        "constants.game",
                        2,
                        "2001:7: error: More than 2,000 definitions",
                        chain("const c%d = c%d", 3000) + " const c3000 = 0"),
                arguments(
                        "objectives.game",
                        2,
                        "More than 2,000 definitions",
                        chain("objective o%d = not o%d", 3000) + " objective o3000 = true"),
                arguments(
                        "variables.game",
                        2,
                        "at most 1,000 variables",
                        "arena A { sink v(" + chain("x%d in 0..0,", 3000) + " y in bool) }"),
                arguments("digits.game", 2, "30,000 digits", "const N = " + DIGITS),
                arguments("digits.mpg", 2, "30,000 digits", "0; 0 MAX 0:" + DIGITS + ";"),
                arguments("digits.dot", 2, "30,000 digits", "digraph { v [player=0, weight=" + DIGITS + "]; v -> v }"),
                arguments(
                        "digits.prism",
                        2,
                        "30,000 digits",
                        "dtmc const double N = 0." + DIGITS + "; module m x : bool; endmodule"),
                arguments("digits.nfg", 2, "1000 characters", "NFG 1 R \"\" { \"a\" } { 1 } " + DIGITS),
                arguments("deep.prism", 2, "more than 400 deep", "dtmc const N = " + "(".repeat(MANY)),
                arguments("word.dot", 2, "1,000,000 bytes", "digraph " + "a".repeat(2_000_000)),
                arguments(
                        "states.hoa",
                        3,
                        "limit of 20,000,000 vertices",
                        "HOA: v1 States: 2000000000 Start: 0 AP: 0 Acceptance: 0 t --BODY-- State: 0 [t] 0 --END--"),
                arguments(
                        "vertices.game",
                        3,
                        "limit of 20,000,000 vertices",
                        "arena A { sink v(i in 0..pow(10, 12)) } game G = A with true"),
                arguments(
                        "heap.game",
                        3,
                        "memory limit",
                        "arena A { initial v(0) eve v(i in 0..pow(10, 12)) -> v(i + 1) } game G = A with true"));
    }

    private static void assertRefused(Path file, int status, String message) throws Exception {
        Path output = file.resolveSibling("output");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx128m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "target/agon.jar",
                        "solve",
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        boolean ended = process.waitFor(30, TimeUnit.SECONDS);
        process.destroyForcibly();

        assertThat(ended).isTrue();
        assertThat(Files.readString(output))
                .contains(message)
                .doesNotContain("\tat ")
                .hasSizeLessThan(1000);
        assertThat(process.exitValue()).isEqualTo(status);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("excesses")
    void anExcessIsRefusedByName(String name, int status, String message, String text, @TempDir Path folder)
            throws Exception {
        assertRefused(Files.writeString(folder.resolve(name), text), status, message);
    }

    /** Ten gigabytes of blanks, as many compressed members. */
    private static Path bomb(Path file) throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write(" ".repeat(1 << 24).getBytes(UTF_8));
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < 640; i++) {
                member.writeTo(out);
            }
        }
        return file;
    }

    @Test
    void aFileThatExpandsWithoutEndIsRefused(@TempDir Path folder) throws Exception {
        assertRefused(bomb(folder.resolve("blank.pg.gz")), 2, "over 500 times its size");
        assertRefused(bomb(folder.resolve("blank.game.gz")), 2, "at most 64 MB");
        assertRefused(bomb(folder.resolve("blank.prism.gz")), 2, "at most 64 MB");
    }
}
