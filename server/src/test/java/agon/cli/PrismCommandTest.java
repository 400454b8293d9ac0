package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrismCommandTest {
    private static final String COURIER =
            Project.ROOT.resolve("examples/stochastic/courier.prism").toString();
    private static final String COIN = """
            dtmc
            const double p;
            module coin
              side : [0..2];
              [] side=0 -> p : (side'=1) + 1-p : (side'=2);
            endmodule
            """;

    @TempDir
    Path folder;

    private static Run solveCoin(String... arguments) {
        return Run.withInput(
                COIN,
                Stream.concat(Stream.of("solve", "-"), Stream.of(arguments)).toArray(String[]::new));
    }

    @Test
    void theAnswerIsInInitial() {
        JsonObject game = solveCoin("--const", "p=0.7", "--property", "P=? [ F side=1 ]", "--json")
                .firstGame();
        assertThat(game.get("initial")).hasToString("{\"vertex\":\"(side=0)\",\"value\":\"7/10\"}");
        assertThat(game.get("verified").getAsBoolean()).isTrue();
        assertThat(game.has("results")).isFalse();
    }

    @Test
    void aTruePropertyIsWonByEve() {
        Run run = solveCoin(
                "--const", "p=1/3", "--property", "P<0.5 [ F side=1 ]", "--property", "P>=1 [ F side=1 ]", "--json");
        assertThat(run.out()).containsSubsequence("\"winner\":\"eve\"", "\"winner\":\"adam\"");
        assertThat(run.status()).isZero();
    }

    @Test
    void otherStatesAreListedOnRequest() {
        assertThat(solveCoin("--const", "p=0.7", "--property", "filter(print, P=? [ F side=1 ], side>0)", "--json")
                        .firstGame()
                        .get("results"))
                .hasToString("[{\"vertex\":\"(side=1)\",\"value\":\"1\"},{\"vertex\":\"(side=2)\",\"value\":\"0\"}]");
        assertThat(solveCoin("--const", "p=0.7", "--property", "P=? [ F side=1 ]", "--vertex", "side=2")
                        .out())
                .contains("The value of (side=2) is 0.");
    }

    @Test
    void theExampleMeetsItsResults() {
        assertThat(Run.of("check", COURIER).out()).contains("ok, 3 expectations hold");
        assertThat(Run.of("solve", COURIER.replace(".prism", ".props"), "--game", "hours")
                        .out())
                .contains("Result: 2661/256 (about 10.394531)")
                .doesNotContain("helped");
    }

    @Test
    void propertiesAmongOtherFilesGoWithTheirModel() throws IOException {
        Path model = Files.writeString(folder.resolve("coin.pm"), COIN);
        Path properties =
                Files.writeString(folder.resolve("coin.props"), "// --const p=1/2\n// RESULT: 1/2\nP=? [ F side=1 ]\n");
        Path game = Files.writeString(folder.resolve("plain.game"), "arena A { sink v }");
        Run run = Run.of(
                "check",
                model.toString(),
                properties.toString(),
                game.toString(),
                COURIER,
                COURIER.replace(".prism", ".props"));
        assertThat(run.out())
                .contains(
                        "coin.pm: ok, 1 expectation holds", "plain.game: ok", "courier.prism: ok, 3 expectations hold");
        assertThat(run.status()).isZero();
    }

    @Test
    void aFaultNamesTheFileThatItIsIn() throws IOException {
        Path model = Files.writeString(folder.resolve("coin.pm"), COIN);
        Path properties = Files.writeString(folder.resolve("other.props"), "// --const p=1/2\nP=? [ F sied=1 ]\n");
        Run run = Run.of("solve", model.toString(), properties.toString());
        assertThat(run.err()).startsWith(properties + ":2:9: error: 'sied' is not defined.");
        assertThat(run.status()).isEqualTo(2);
        Files.writeString(properties, "// --const p=3/2\nP=? [ F side=1 ]\n");
        assertThat(Run.of("solve", model.toString(), "--property", properties.toString())
                        .err())
                .startsWith(model + ":5:")
                .contains("-1/2 is negative, in state (side=0)");
    }

    @Test
    void aWrongResultFailsTheCheck() throws IOException {
        Files.writeString(folder.resolve("coin.pm"), COIN);
        Path properties = Files.writeString(folder.resolve("coin.pm.props"), """
                // RESULT: 0.333333
                P=? [ F side=1 ]
                // RESULT: 333333/1000000
                P=? [ X side=1 ]
                """);
        Run run = Run.of("check", properties.toString(), "--const", "p=1/3");
        assertThat(run.err()).contains(":3:12: error: Expected 333333/1000000, but the result is 1/3.");
        assertThat(run.out()).contains("1 failed, 1 expectation holds");
        assertThat(run.status()).isOne();
    }

    @Test
    void whatIsMissingOrMisplacedIsExplained() {
        assertThat(solveCoin().err()).contains("needs properties");
        assertThat(solveCoin("--property", "true").err()).contains("The constant p needs a value");
        assertThat(solveCoin("--property", "true", "--const", "q=1").err()).contains("There is no constant 'q'");
        assertThat(solveCoin("--property", "true", "--const", "p=x").err()).contains("must be a number");
        assertThat(solveCoin("--property", "absent.props").err()).contains("there is no such file");
        assertThat(Run.withInput("arena A { sink v }", "solve", "-", "--property", "true")
                        .err())
                .contains("only for models in the PRISM");
    }

    @Test
    void anUnsupportedPropertyLeavesTheOthersSolved() {
        Run run = solveCoin("--const", "p=1", "--property", "E [ F side=1 ]", "--property", "P>0 [ F side=1 ]");
        assertThat(run.out()).contains("Not solved: the path quantifiers E and A are not supported.", "Result: true");
        assertThat(run.status()).isEqualTo(3);
    }
}
