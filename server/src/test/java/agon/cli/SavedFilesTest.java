package agon.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Every format, as editors and other systems save it, and what is no file of it at all. */
class SavedFilesTest {
    static final List<String> SAMPLES = List.of(
            "examples/regular/server.game",
            "examples/formats/choice.pg",
            "examples/formats/arbiter.ehoa",
            "examples/formats/response.hoa",
            "examples/stochastic/courier.prism",
            "examples/stochastic/courier.props",
            "examples/multiplayer/entry.nfg",
            "server/src/test/resources/fuzz/three.mpg",
            "server/src/test/resources/fuzz/three.dot",
            "server/src/test/resources/fuzz/choice.sol");

    private static final Map<String, Function<String, byte[]>> WAYS = Map.of(
            "mark", text -> ("\uFEFF" + text).getBytes(UTF_8),
            "UTF-16", text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
            "UTF-16 without a mark", text -> text.getBytes(UTF_16BE),
            "CR", text -> text.replace('\n', '\r').getBytes(UTF_8),
            "tabs, and no last newline", text -> spaced(text.strip(), "\t").getBytes(UTF_8),
            "no-break spaces", text -> spaced(text, "\u00A0").getBytes(UTF_8),
            "the same in Windows-1252", text -> spaced(text, "\u00A0").getBytes(ISO_8859_1),
            "gzip", text -> gzip(text.getBytes(UTF_8)));

    /** Spaces within quotes are part of a name. */
    private static String spaced(String text, String space) {
        return Pattern.compile("\"[^\"]*\"| ")
                .matcher(text)
                .replaceAll(found -> found.group().equals(" ") ? space : Matcher.quoteReplacement(found.group()));
    }

    private static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static Path place(Path folder, String sample) throws IOException {
        return Files.createDirectories(folder.resolve("my files"))
                .resolve("a copy" + sample.substring(sample.lastIndexOf('.')));
    }

    private static Run run(Path file) {
        String name = file.toString();
        String example = Project.ROOT.resolve("examples") + "/";
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "sol" -> Run.of("verify", example + "formats/choice.pg", name);
            case "hoa" -> Run.of("explain", name);
            case "prism" -> Run.of("solve", name, example + "stochastic/courier.props");
            case "props" -> Run.of("solve", example + "stochastic/courier.prism", name);
            default -> Run.of("solve", "--strategy", name);
        };
    }

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void howItWasSavedChangesNothing(String sample, @TempDir Path folder) throws IOException {
        String text = Project.read(Path.of(sample));
        Path file = Files.writeString(place(folder, sample), text);
        Run clean = run(file);
        assertThat(clean.status()).as(clean.err()).isZero();

        for (Map.Entry<String, Function<String, byte[]>> way : WAYS.entrySet()) {
            assertThat(run(Files.write(file, way.getValue().apply(text))).transcript())
                    .as(way.getKey())
                    .isEqualTo(clean.transcript());
        }
    }

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void whatIsNoSuchFileGetsOneLine(String sample, @TempDir Path folder) throws IOException {
        Path file = place(folder, sample);
        byte[] packed = gzip(Project.read(Path.of(sample)).getBytes(UTF_8));
        byte[] binary = new byte[2000];
        new Random(1).nextBytes(binary);

        assertOneLine(run(file), "no such file");
        assertOneLine(run(Files.write(file, binary)), "not text");
        assertOneLine(run(Files.write(file, Arrays.copyOf(packed, packed.length / 2))), "cut off");
        assertThat(run(Files.writeString(file, "")).transcript().strip().replace("\n\n", "\n"))
                .hasLineCount(2);
        Files.delete(file);
        assertOneLine(run(Files.createDirectory(file)), "folder");
    }

    private static void assertOneLine(Run run, String words) {
        assertThat(run.err()).contains(words).hasLineCount(1);
        assertThat(run.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @FieldSource("SAMPLES")
    void aPastedSignIsNamed(String sample, @TempDir Path folder) throws IOException {
        String text = Project.read(Path.of(sample)).replaceAll("//.*", "");
        Run run = run(Files.writeString(
                place(folder, sample),
                text.contains("->") ? text.replace("->", "→") : text.replaceAll("(?<=[ =])(?=\\d)", "−")));

        assertThat(run.err().lines().findFirst().orElseThrow()).containsAnyOf("'→'", "'−'");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aStrayByteDoesNotChangeHowTheRestIsReadAndIsNotLost(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream mixed = new ByteArrayOutputStream();
        mixed.write("arena A { sink größe } game G = A with true expect G: eve wins größe // caf".getBytes(UTF_8));
        mixed.write(0xE9);
        Path file = Files.write(folder.resolve("mixed.game"), mixed.toByteArray());

        assertThat(Run.of("solve", "--vertex", "größe", file.toString()).out()).contains("Eve wins from größe");
        assertThat(Run.of("format", file.toString()).err()).contains("Save it as UTF-8");
        assertThat(file).hasBinaryContent(mixed.toByteArray());
    }

    @Test
    void noCommandWritesOverItsInputOrLeavesAPartBehind(@TempDir Path folder) throws IOException {
        String model = Project.example("regular/server");
        Path file = Files.writeString(folder.resolve("server.game"), model);
        Path link = Files.createSymbolicLink(folder.resolve("link.svg"), file);
        Path old = Files.writeString(folder.resolve("old.mpg"), "kept");

        assertThat(Run.of("draw", file.toString(), "-o", link.toString()).status())
                .isEqualTo(2);
        assertThat(Run.of("convert", file.toString(), link.toString(), "--to", "pg")
                        .status())
                .isEqualTo(2);
        assertThat(Run.of("convert", file.toString(), old.toString()).status()).isNotZero();
        assertThat(file).hasContent(model);
        assertThat(old).hasContent("kept");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void longFlatFormulasAreNotTakenForDeepOnes() {
        String flat = "const X = 1 fun S(i) = i const N = " + "X - S(1) + (true ? -1 : 0) + ".repeat(3000) + "0";

        assertThat(Run.withInput(flat, "check", "-").err()).isEmpty();
    }
}
