package agon.cli;

import static agon.Project.assertSnapshot;
import static agon.Project.example;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Memory, witnesses and reductions on the command line. */
class MemoryTest {
    /** The solver's strategy waits for each colour in turn, though one loop shows two of them. */
    private static final String SHRINKS = """
            colours a, b, c
            arena A { eve v -> v [a], v [b], v [c], w  eve w -> x [a]  eve x -> v [b] }
            game G = A with inf(a) and inf(b) and inf(c)
            """;

    @Test
    void explainGivesReasonsAndWitnesses() throws IOException {
        assertSnapshot(
                "explain-positional.txt",
                Run.withInput(example("memory/positional"), "explain", "-").transcript());
    }

    @Test
    void jsonKeepsExactNumbersApartFromBounds() {
        JsonObject twice = objective(example("memory/positional"), "TwiceA");
        assertThat(twice.toString())
                .contains(
                        "\"memory\":{\"eve\":2,\"adam\":1}",
                        "\"class\":\"reachability\",\"prefixIndependent\":false,\"residuals\":3,\"residualsFormChain\":true");
        assertThat(objective(example("memory/muller"), "Mixed").toString())
                .contains("\"chromaticMemoryBounds\":{\"eve\":{\"lower\":3,\"upper\":6}");

        String open = "colours a, b, c objective O = inf(a and b) and inf(a and not b) or inf(not a) and inf(a)";
        assertThat(objective(open, "O").toString())
                .contains("\"memory\":{\"adam\":1},\"memoryBounds\":{\"eve\":{\"lower\":2,\"upper\":3}}");
        assertThat(Run.withInput(open + " expect O: memory eve = 3", "check", "-")
                        .status())
                .isEqualTo(3);
        assertThat(Run.withInput(open + " expect O: memory eve = 4", "check", "-")
                        .status())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "objective O = muller({b}, {c}, {d}, {a, b}, {a, c}, {a, c, d}, {b, c, d}, {a, b, c, d})",
                "objective O = avoid(a) or avoid(b) or avoid(c and not d)",
                "objective O = inf(a) and fin(b) or inf(c or d) and fin(not a)",
                "objective O = (inf(a) or inf(b)) and (inf(c) or inf(d))",
                "objective O = inf(a) or fin(b) and (fin(c) or inf(d))",
                "objective O = parity(min odd) and reach(a) and inf(b or c or d)",
                "arena OEveNeeds2Arena { sink v [a, b, c, d] } game OEveNeeds2 = OEveNeeds2Arena with O"
                        + " objective OTree = true objective O = inf(a) and inf(b)",
                "arena A { sink v [a, b, c, d] } game G = A with reach(a) and // both\n reach(b)"
            })
    void everythingOfferedCanBeAddedToTheModelAtOnceAndHolds(String declarations) {
        String model = "colours a, b, c, d\n" + declarations + "\n";
        StringBuilder added = new StringBuilder();
        for (JsonElement objective :
                Run.withInput(model, "explain", "-", "--json").json().getAsJsonArray("objectives")) {
            sources(objective, "witnesses").forEach(added::append);
            for (String source : sources(objective, "reductions")) {
                String name = source.replaceAll("(?s).*?\n(?:objective|automaton) (\\w+).*", "$1");
                added.append(source)
                        .append("game %1$sDiffers = Free with O and not %1$s or %1$s and not O\n".formatted(name));
                added.append("expect %sDiffers: eve wins nowhere\n".formatted(name));
            }
        }
        String free =
                "arena Free { eve v -> v [a if i mod 2 > 0, b if i mod 4 > 1, c if i mod 8 > 3, d if i > 7] for i in 0..15 }\n";

        Run run = Run.withInput(model + added + free, "check", "-");

        assertThat(run.err()).as(added.toString()).isEmpty();
        assertThat(run.out()).contains("expectations hold");
    }

    @Test
    void theStrategyShownIsTheSmallest() {
        JsonObject game = Run.withInput(SHRINKS, "solve", "-", "--json", "--strategy", "--least-memory")
                .firstGame();

        assertThat(game.get("leastMemory").toString()).isEqualTo("{\"eve\":2,\"adam\":1}");
        assertThat(game.getAsJsonObject("strategies")
                        .getAsJsonObject("eve")
                        .get("memory")
                        .getAsInt())
                .isEqualTo(2);
        assertThat(Run.withInput(SHRINKS, "solve", "-").out())
                .contains("Eve's memory: at most 3 on any arena, 2 here.");
    }

    @Test
    void aWrongLeastMemoryFailsWithTheRightOne() {
        Run run = Run.withInput(SHRINKS + "expect G: least memory eve = 3", "check", "-");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Expected Eve to need 3 memory states in this game, but the number is 2.");
    }

    @Test
    void pairsThatNobodyCouldReadAreNotOffered() {
        String chain =
                "const N = 4 colours c(i in 1..2 * N) objective O = any(inf(c(2 * i)) and all(fin(c(j)) for j in 2 * i + 1..2 * N) for i in 1..N)";

        assertThat(Run.withInput(chain, "explain", "-", "--json").out()).contains("\"kind\":\"rabin\"");
        assertThat(Run.withInput(chain, "explain", "-", "--json", "--const", "N=60")
                        .out())
                .contains("\"class\":\"parity\"")
                .doesNotContain("\"kind\":\"rabin\"");
    }

    @Test
    void aSearchThatRunsOutOfTimeGivesItsBoundsAndLeavesTheOtherGamesSolved() {
        Run run = Run.withInput(
                flower(6) + "game Other = Flower with inf(seen(1))",
                "solve",
                "-",
                "--least-memory",
                "--json",
                "--timeout",
                "3");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err())
                .containsPattern("Eve's least memory is only known to be between \\d+ and 63, since the time limit");
        assertThat(run.firstGame().has("leastMemoryBounds")).isTrue();
        assertThat(run.out()).doesNotContain("unsolved");
    }

    /** Eve needs a state for every set of petals but one, which is hard to prove by search. */
    private static String flower(int petals) {
        return """
                const K = %d
                colours seen(i in 1..K)
                arena Flower {
                  adam heart -> petal(i) for i in 1..K
                  eve petal(i in 1..K) -> heart [seen(i)], end [seen(j) for j in 1..K if j != i]
                  sink end
                }
                game G = Flower with all(reach(seen(i)) for i in 1..K)
                """.formatted(petals);
    }

    private static List<String> sources(JsonElement objective, String field) {
        List<String> sources = new ArrayList<>();
        if (objective.getAsJsonObject().has(field)) {
            objective
                    .getAsJsonObject()
                    .getAsJsonArray(field)
                    .forEach(offer ->
                            sources.add(offer.getAsJsonObject().get("source").getAsString()));
        }
        return sources;
    }

    private static JsonObject objective(String model, String name) {
        return Run.withInput(model, "explain", "-", "--json").json().getAsJsonArray("objectives").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(objective -> objective.get("name").getAsString().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
