package agon.cli;

import static agon.Project.assertSnapshot;
import static agon.Project.example;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
    private static final String SERVER = example("regular/server");
    private static final String NIM = example("families/nim");
    private static final String ENDLESS =
            "colours a arena A { initial v(0) eve v(n in 0..pow(10, 12)) -> v(n + 1) [a] } game G = A with inf(a) expect G: eve wins v(0)";

    @TempDir
    Path folder;

    @Test
    void solvePrintsWinnersAndStrategies() throws IOException {
        assertSnapshot(
                "solve-server.txt",
                Run.withInput(SERVER, "solve", "-", "--strategy").transcript());
        assertSnapshot(
                "solve-vertex.txt",
                Run.withInput(NIM, "solve", "-", "--vertex", "mine(21)", "--vertex", "theirs(4)")
                        .transcript());
    }

    @Test
    void explainPrintsTheTree() {
        Run run = Run.withInput(SERVER, "explain", "-");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "Streett condition.",
                        "Eve needs at most 2 memory states on any arena",
                        "○ {req1, ans1, req2, ans2}");
        JsonObject tree = Run.withInput(SERVER, "explain", "-", "--json")
                .json()
                .getAsJsonArray("objectives")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("tree");
        assertThat(tree.getAsJsonArray("children")).hasSize(2);
    }

    @Test
    void hugeTreesAreMeasuredAndShownInPart() {
        Run run = Run.withInput("""
                colours r(i in 1..40), g(i in 1..40)
                objective Buchi = all(inf(g(i)) for i in 1..40)
                objective Streett = streett((r(i), g(i)) for i in 1..10)
                arena A { eve v(n in 0..999) [n] -> v((n + 1) mod 1000) }
                game G = A with parity
                """, "explain", "-");

        assertThat(run.out())
                .contains("at most 40 memory states", "at most 3,628,800 memory states", "Parity condition.");
    }

    @Test
    void jsonHasThePromisedFieldsOnOneLine() {
        Run run = Run.withInput(SERVER, "solve", "--json", "-");
        JsonObject game = run.firstGame();
        JsonObject objective = run.json().getAsJsonArray("objectives").get(0).getAsJsonObject();

        assertThat(run.out()).hasLineCount(1).startsWith("{\"version\":1,\"file\":\"-\"");
        assertThat(objective.get("memory")).isEqualTo(JsonParser.parseString("{eve: 2, adam: 1}"));
        assertThat(objective.get("positional")).isEqualTo(JsonParser.parseString("{eve: false, adam: true}"));
        assertThat(game.keySet()).contains("name", "algorithm", "solveSeconds");
        assertThat(game.toString())
                .contains("\"status\":\"solved\"", "\"verified\":true", "\"vertices\":4", "\"edges\":7");
        assertThat(game.get("initial")).isEqualTo(JsonParser.parseString("{vertex: idle, winner: eve}"));
        assertThat(game.getAsJsonArray("results")).hasSize(4);
        assertThat(Run.withInput(SERVER, "solve", "--json", "--summary", "-")
                        .firstGame()
                        .has("results"))
                .isFalse();
    }

    @Test
    void jsonStrategiesNameStatesAndEdges() {
        JsonObject eve = Run.withInput(SERVER, "solve", "--json", "--strategy", "-")
                .firstGame()
                .getAsJsonObject("strategies")
                .getAsJsonObject("eve");

        assertThat(eve.get("memory").getAsInt()).isEqualTo(2);
        assertThat(eve.getAsJsonArray("moves"))
                .contains(JsonParser.parseString("{vertex: both, edge: 0, target: idle, state: 1, next: [2]}"))
                .contains(JsonParser.parseString("{vertex: both, edge: 1, target: idle, state: 2, next: [1]}"));
    }

    @Test
    void aFalseExpectationGivesTheTrueAnswer() throws IOException {
        String wrong = example("regular/patrol") + """
                expect Patrol: adam wins hall
                expect Patrol: eve wins everywhere
                expect Patrol: eve wins nowhere
                expect Rounds: memory eve = 2
                expect Rounds: positional eve
                expect Rounds: not positional adam
                """;

        assertSnapshot("check-failures.txt", Run.withInput(wrong, "check", "-").transcript());
        assertThat(Run.withInput(wrong, "solve", "-").status())
                .as("solve does not test")
                .isZero();
    }

    @Test
    void badInputIsLocatedAndGetsNoVerdict() throws IOException {
        String broken = "colours unused\narena A {\n\teve größe -> Größe\n  adam w\n}\ngame G = A with true\n";
        Run json = Run.withInput(broken, "solve", "--json", "-");

        assertSnapshot("solve-errors.txt", Run.withInput(broken, "solve", "-").transcript());
        assertThat(json.json().getAsJsonArray("games")).isEmpty();
        assertThat(json.out()).contains("{\"severity\":\"error\",\"line\":3,\"column\":15,");
    }

    @Test
    void badUsageExitsWithTwo() {
        assertThat(Run.of().status()).isEqualTo(2);
        assertThat(Run.of("slove").err()).contains("solve");
        assertThat(Run.of("solve").status()).isEqualTo(2);
        for (String option : new String[] {
            "--game=H", "--const=M=1", "--const=N=x", "--algorithm=magic", "--timeout=0", "--vertex=mine(99)"
        }) {
            Run run = Run.withInput(NIM, "solve", "-", option);
            assertThat(run.status()).as(option).isEqualTo(2);
            assertThat(run.err()).as(option).isNotBlank().doesNotContain("Exception");
        }
    }

    @Test
    void constantsAreGivenSinglyOrTogether() {
        String model = "const N = 1 const M = 1 arena A { sink v(i in 1..N, j in 1..M) } game G = A with true";

        assertThat(Run.withInput(model, "solve", "-", "--json", "--const", "N=5,M=2")
                        .firstGame()
                        .get("vertices")
                        .getAsInt())
                .isEqualTo(10);
        assertThat(Run.withInput(model, "solve", "-", "--json", "--const", "N=3", "--const", "M=2")
                        .firstGame()
                        .get("vertices")
                        .getAsInt())
                .isEqualTo(6);
    }

    @Test
    void aLimitMeansNotSolved() {
        Run size = Run.withInput(ENDLESS, "solve", "-", "--json", "--max-vertices", "1000");

        assertThat(size.status()).isEqualTo(3);
        assertThat(size.firstGame().get("status").getAsString()).isEqualTo("unsolved");
        assertThat(size.firstGame().get("reason").getAsString()).contains("1,000 vertices");
        assertThat(Run.withInput(ENDLESS, "solve", "-", "--timeout", "0.05").out())
                .contains("Not solved: the time limit of 0.05 s was reached.");
        assertThat(Run.withInput(ENDLESS, "check", "-", "--max-edges", "10").status())
                .isEqualTo(3);
    }

    @Test
    void oneBadFileDoesNotStopTheRest() throws IOException {
        Path good = Files.writeString(folder.resolve("é b.game"), "\uFEFF" + SERVER.replace("\n", "\r\n"));
        Run run = Run.of(
                "solve", "--json", folder.resolve("missing.game").toString(), folder.toString(), good.toString());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(2).contains("no such file", "folder");
        assertThat(run.out().lines()).hasSize(3).last().asString().contains("\"winner\":\"eve\"");
    }

    @Test
    void formatRewritesInPlaceAndKeepsTheEncoding() throws IOException {
        Path file = Files.writeString(folder.resolve("a.game"), "\uFEFFcolours é ,b // c\r\n", UTF_16LE);

        assertThat(Run.of("format", "--check", file.toString()).status()).isEqualTo(1);
        assertThat(Run.of("format", file.toString()).status()).isZero();
        assertThat(Files.readString(file, UTF_16LE)).isEqualTo("\uFEFFcolours é, b // c\r\n");
        assertThat(Run.of("format", "--check", file.toString()).status()).isZero();
        assertThat(folder.toFile().list()).containsExactly("a.game");
    }

    @Test
    void aStrategyGoesOnWhereOnlyThePastMakesItsPlayerWin() {
        String model = """
                colours a, c
                arena A { adam start -> rest [c] adam rest -> rest [a], calm: rest }
                game G = A with reach(c) => inf(a)""";

        assertThat(Run.withInput(model, "solve", "-", "--json", "--strategy").out())
                .contains("{\"vertex\":\"rest\",\"winner\":\"eve\"}")
                .contains("{\"vertex\":\"rest\",\"edge\":1,\"action\":\"calm\"");
        assertThat(Run.withInput(model, "solve", "-", "--vertex", "rest").out())
                .containsIgnoringWhitespaces("comes here from elsewhere, Adam plays calm: rest.");
    }

    @Test
    void anArenaThatIsTooLargeToValidateIsNotCalledFine() {
        String endsDead = "arena A { initial v(0) eve v(n in 0..99) -> v(n + 1) if n < 99 } game G = A with true";
        Run run = Run.withInput(endsDead, "check", "-", "--max-vertices", "10");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("1:7: warning: Not built, so not checked", "10 vertices");
    }

    @Test
    void formatLosesNoBytesOfAnUnknownEncoding() throws IOException {
        byte[] shiftJis = "colours  a // 、\n".getBytes(Charset.forName("Shift_JIS"));
        Path file = Files.write(folder.resolve("a.game"), shiftJis);

        assertThat(Run.of("format", file.toString()).err()).contains("Save it as UTF-8.");
        assertThat(file).hasBinaryContent(shiftJis);
    }

    @Test
    void formatLeavesABrokenFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.game"), "colours  a,");

        assertThat(Run.of("format", file.toString()).status()).isEqualTo(2);
        assertThat(file).hasContent("colours  a,");
    }
}
