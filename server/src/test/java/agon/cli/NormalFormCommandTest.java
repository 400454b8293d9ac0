package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import agon.Project;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalFormCommandTest {
    private static final Path CORPUS = Project.ROOT.resolve("../shared/corpus/nfg");
    private static final String ENTRY = Project.read(Path.of("examples/multiplayer/entry.nfg"));

    @Test
    void aDegenerateGameIsPrintedWithItsComponents() throws IOException {
        Project.assertSnapshot(
                "solve-normal-form.txt", Run.withInput(ENTRY, "solve", "-").transcript());
    }

    @Test
    void everyGameOfTheCorpusHasTheExpectedEquilibria() throws IOException {
        assumeTrue(Files.isDirectory(CORPUS));
        List<String> rows = Files.readAllLines(CORPUS.resolve("expected.tsv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String line : rows.subList(1, rows.size())) {
            String[] row = line.split("\t", -1);
            Run run = Run.of("solve", CORPUS.resolve(row[0]).toString(), "--json");
            JsonObject game = run.firstGame();
            List<String> expected = Arrays.asList(row[6].split(" ; ", -1));
            assertThat(run.status()).as(row[0]).isZero();
            assertThat(game.has("value") ? game.get("value").getAsString() : "-")
                    .as(row[0])
                    .isEqualTo(row[5]);
            assertThat(items(game, "pureEquilibria").stream().map(pure -> asMixes(game, pure)))
                    .hasSize(Integer.parseInt(row[4]))
                    .isSubsetOf(expected);
            if (items(game, "players").size() == 2) {
                assertThat(items(game, "equilibria").stream().map(NormalFormCommandTest::mixes))
                        .containsExactlyInAnyOrderElementsOf(expected);
            } else {
                assertThat(game.get("mixedReason").getAsString()).startsWith("not sought");
            }
        }
    }

    private static List<JsonElement> items(JsonElement object, String field) {
        return object.getAsJsonObject().getAsJsonArray(field).asList();
    }

    private static String mixes(JsonElement equilibrium) {
        return items(equilibrium, "mixes").stream()
                .map(mix -> ((JsonArray) mix)
                        .asList().stream().map(JsonElement::getAsString).collect(Collectors.joining(",")))
                .collect(Collectors.joining(" | "));
    }

    private static String asMixes(JsonObject game, JsonElement pure) {
        List<JsonElement> profile = items(pure, "profile");
        return IntStream.range(0, profile.size())
                .mapToObj(player -> items(items(game, "players").get(player), "strategies").stream()
                        .map(strategy -> strategy.equals(profile.get(player)) ? "1" : "0")
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining(" | "));
    }

    @Test
    void aFileWithAwkwardNamesBecomesAModelAndAFileAgain() {
        String file = """
                NFG 1 R "two\nlines" { "eve" "eve" } { { "_" "a b" "" } { "for" "for" } }
                1 -1 0 2 -1/2 0 0 3 2 1 1 1
                """;
        String model = Run.withInput(file, "convert", "-", "-", "--to", "game").out();
        String again = Run.withInput(model, "convert", "-", "-", "--to", "nfg").out();
        JsonElement equilibria =
                Run.withInput(file, "solve", "-", "--json").firstGame().get("equilibria");
        assertThat(equilibria.toString()).contains("[[\"1/5\",\"4/5\",\"0\"],[\"2/3\",\"1/3\"]]");
        for (String text : List.of(model, again)) {
            assertThat(Run.withInput(text, "solve", "-", "--json").firstGame().get("equilibria"))
                    .isEqualTo(equilibria);
        }
    }

    @Test
    void aLimitOnMixedEquilibriaKeepsThePureOnes() {
        String payoffs = new Random(1)
                .ints(2 * 28 * 28, 0, 100)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(" "));
        String file = "NFG 1 R \"\" { \"a\" \"b\" } { 28 28 } " + payoffs;
        Run limited = Run.withInput(file, "solve", "-", "--json", "--max-edges", "5000");
        assertThat(limited.status()).isEqualTo(3);
        assertThat(limited.firstGame().get("mixedReason").getAsString())
                .startsWith("not found")
                .contains("5,000");
        Run pure = Run.withInput(file, "solve", "-", "--json", "--algorithm", "pure");
        assertThat(pure.status()).isZero();
        assertThat(limited.firstGame().get("pureEquilibria"))
                .isEqualTo(pure.firstGame().get("pureEquilibria"));
    }

    @Test
    void aListIsVerifiedOnlyIfNothingCanBeMissing() {
        String indifferent = "NFG 1 R \"\" { \"a\" \"b\" } { 1 70 } " + "0 ".repeat(140);
        assertThat(Run.withInput(indifferent, "solve", "-", "--summary").out())
                .contains("70 extreme equilibria", "too large to confirm that none is missing", "Not verified");
        JsonObject travellers = Run.withInput(Project.example("multiplayer/travellers-dilemma"), "solve", "-", "--json")
                .firstGame();
        assertThat(travellers.get("verified").getAsBoolean()).isTrue();
    }

    @Test
    void weakDominanceRemovesAnEquilibrium() {
        Run run = Run.withInput("""
                table T {
                  players one, two
                  play (a, c) -> 3, 3
                  play (b, c) -> 4, 1
                  play (a, d) -> 0, 4
                  play (b, d) -> 0, 0
                }
                game Nash = T find nash
                game Admissible = T find admissible
                expect Nash: profiles (b, c), (a, d)
                expect Admissible: profiles (b, c)
                expect Admissible: payoffs (4, 1)
                expect Admissible: profiles (a, d)
                """, "check", "-");
        assertThat(run.err()).containsOnlyOnce("error").contains(":13:", "but found (b, c)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            play (a, c) -> 1, 1 play (b, d) -> 1, 1                       | 1:7: error: The table 'T' has no payoffs for (b, c)
            play (a, c) -> 1, 1 play (a, c) -> 1, 1                       | The profile (a, c) is given twice
            play (a, _) -> 1, 1 play (_, c) -> 1, 1                       | Both (a, _) and (_, c) cover the profile (a, c)
            play (a, c) -> 1, 1 play (a, _) -> 1, 1                       | No profile is left for (a, _)
            play (a(i), c) -> 1, 1 for i in 1..0                          | has no payoffs
            """)
    void aTableMustGiveEachProfileOnePlay(String plays, String message) {
        Run run = Run.withInput("table T { players x, y " + plays + " } game G = T find nash", "solve", "-");
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void theTableIsDrawnWithItsNamesAsText() {
        String svg = Run.withInput(ENTRY.replace("Fight", "<b>&"), "draw", "-", "-o", "-")
                .out();
        assertThat(svg).contains("&lt;b&gt;&amp;", "-1, -1").doesNotContain("<b>");
    }
}
