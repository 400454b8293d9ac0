package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import agon.draw.Games;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawCommandTest {
    private Run run;

    @TempDir
    Path folder;

    private int draw(String input, String... arguments) {
        run = Run.withInput(
                input, Stream.concat(Stream.of("draw"), Stream.of(arguments)).toArray(String[]::new));
        return run.status();
    }

    @ParameterizedTest
    @CsvSource({"a.svg, <svg xmlns", "a.dot, digraph", "a.tikz, % Needs", "a.tex, \\documentclass"})
    void writesTheFormatOfTheExtension(String name, String beginning) throws IOException {
        assertThat(draw(Games.SERVER, "-", "-o", folder.resolve(name).toString()))
                .isZero();
        assertThat(Files.readString(folder.resolve(name))).startsWith(beginning).contains("both");
        assertThat(run.out() + run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--state eve=2|[label=\"[ans2]\", penwidth",
                "--tree|Eve 2 · Adam 1",
                "--tree-of Fair|Eve 2 · Adam 1",
                "--memory eve|waiting for ans2",
                "--arena Server|fillcolor=\"#FFFFFF\""
            })
    void drawsWhatIsAskedFor(String flags, String expected) {
        assertThat(draw(Games.SERVER, ("- --format dot " + flags).split(" ", -1)))
                .isZero();
        assertThat(run.out()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-o a.png|does not tell the format",
                "--format png|must be svg",
                "--game Other|no game 'Other'",
                "--arena Other|no arena 'Other'. The file has Server",
                "--tree-of Server|no objective 'Server'",
                "--around nowhere|no vertex",
                "--state eve=3|no state 3",
                "--memory bob|no player",
                "--memory adam|Adam wins nowhere",
                "--tree --memory eve|one thing at a time",
                "--automaton|no automaton for Fair",
                "--automaton --tree|one thing at a time",
                "--limit 0|--limit must be"
            })
    void saysWhatIsWrong(String flags, String expected) {
        assertThat(draw(Games.SERVER, ("- " + flags).split(" ", -1))).isEqualTo(2);
        assertThat(run.err()).contains(expected);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void drawsAnAutomatonWithItsGuards() {
        String model = """
                colours a
                automaton Twice {
                  state none -> one on a, none otherwise
                  state one -> one on a [a], none otherwise
                  accept inf(a)
                }
                """;
        assertThat(draw(model, "-", "--format", "dot", "--automaton-of", "Twice"))
                .isZero();
        assertThat(run.out()).contains("label=\"none\"", "label=\"a [a]\"", "label=\"not a\"");
        assertThat(draw(model, "-", "--automaton", "--limit", "1")).isZero();
        assertThat(run.err()).contains("1 of 2 states");
    }

    @Test
    void saysWhenThePictureIsOnlyAPart() {
        assertThat(draw(Games.NIM, "-", "--limit", "10", "--around", "mine(3)")).isZero();
        assertThat(run.err()).contains("10 of 204 vertices, around mine(3)");
    }

    @Test
    void drawsAnArenaThatHasNoGameYet() {
        assertThat(draw("arena A { eve lonely -> lonely }", "-")).isZero();
        assertThat(run.out()).contains(">lonely<");
    }

    @Test
    void losesNoFile() throws IOException {
        Path old = Files.writeString(folder.resolve("old.svg"), Games.SERVER);
        assertThat(draw("arena A { eve v -> w }", "-", "-o", old.toString())).isEqualTo(2);
        assertThat(draw("", old.toString(), "-o", old.toString())).isEqualTo(2);
        assertThat(old).hasContent(Games.SERVER);
    }
}
