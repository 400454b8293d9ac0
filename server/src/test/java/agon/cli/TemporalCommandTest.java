package agon.cli;

import static agon.Project.example;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Objectives that are written with {@code ltl}, on the command line. */
class TemporalCommandTest {
    private static final String RESPONSE = """
            colours req, grant
            objective Fair = ltl always (req => eventually grant)
            """;

    private static JsonObject explained(String model) {
        return Run.withInput(model, "explain", "-", "--json")
                .json()
                .getAsJsonArray("objectives")
                .get(0)
                .getAsJsonObject();
    }

    @Test
    void explainSaysWhatTheStatesMean() {
        assertThat(Run.withInput(RESPONSE, "explain", "-").out())
                .contains(
                        "An automaton of 2 states.",
                        "s2      eventually grant and always (req => eventually grant)",
                        "Witness that Adam is not positional",
                        "state s2 -> s2 on not grant [1], s1 otherwise [2]");
        assertThat(explained(RESPONSE).get("automata"))
                .hasToString(
                        "[{\"name\":\"Fair\",\"formula\":\"always (req => eventually grant)\",\"states\":2,\"priorities\":2}]");
        assertThat(Run.withInput("colours a, b objective T = ltl G a and (GF a => GF b)", "explain", "-")
                        .out())
                .contains("The formula needs no automaton: it is avoid(not a) and (fin(a) or inf(b)).");
    }

    private static String arbiter(int clients, String grant, String rule) {
        return """
                const N = %d
                colours req(i in 1..N), grant(i in 1..N)
                arena Bus {
                  adam clients -> arbiter, arbiter [req(i)] for i in 1..N
                  eve  arbiter -> clients, clients [grant(i)] for i in 1..N
                }
                game G = Bus with ltl all(always (req(i) => %s grant(i)) and %s for i in 1..N)
                """.formatted(clients, grant, rule);
    }

    @ParameterizedTest
    @ValueSource(strings = {"eventually", "next eventually"})
    void anArbiterGrantsInTurnAndForgetsWhoAsked(String grant) {
        JsonObject json = Run.withInput(arbiter(7, grant, "true"), "solve", "-", "--json", "--strategy")
                .json();
        JsonObject game = json.getAsJsonArray("games").get(0).getAsJsonObject();
        assertThat(game.getAsJsonObject("strategies")
                        .getAsJsonObject("eve")
                        .get("memory")
                        .getAsInt())
                .isEqualTo(7);
        assertThat(json.getAsJsonArray("objectives").get(0).getAsJsonObject().get("memoryBounds"))
                .hasToString("{\"eve\":{\"lower\":127,\"upper\":896},\"adam\":{\"lower\":35,\"upper\":128}}");
    }

    @Test
    void anArbiterWhoMayNotGrantUnaskedStillWins() {
        String model = arbiter(3, "eventually", "always (grant(i) => once req(i))") + "expect G: eve wins everywhere";
        assertThat(Run.withInput(model, "check", "-").status()).isZero();
    }

    @Test
    void responsesThatShareAGrantAreNoHarderThanOne() {
        String model = """
                colours a, b, grant
                objective Shared = ltl always (a => eventually grant) and always (b => eventually grant)
                expect Shared: positional eve
                """;
        assertThat(Run.withInput(model, "check", "-").status()).isZero();
    }

    /** Eve picks every letter, so she would find a word on which the two differ. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ltl G (a => F (b and G c))",
                "ltl G (b => Y (not b S a)) and GF c",
                "ltl G a or (GF b => GF c)",
                "ltl G (a => X X b) and G (b => X X X c) or F (a and X a)"
            })
    void theSourceThatIsOfferedMeansTheSame(String formula) {
        String model = "colours a, b, c\nobjective T = " + formula + "\n";
        String source = explained(model)
                .getAsJsonArray("reductions")
                .get(0)
                .getAsJsonObject()
                .get("source")
                .getAsString();
        String name = source.contains("TTranslated") ? "TTranslated" : "TAutomaton";
        Run check = Run.withInput(model + source + """
                arena Free { eve v -> v [a if i mod 2 == 1, b if i div 2 mod 2 == 1, c if i >= 4] for i in 0..7 }
                game Differ = Free with T and not NAME or NAME and not T
                game Agree = Free with T and NAME
                expect Differ: adam wins everywhere
                expect Agree: eve wins everywhere
                """.replace("NAME", name), "check", "-");
        assertThat(check.out()).as(check.err()).contains("2 expectations hold");
    }

    @Test
    void picturesSayWhatStatesStandFor() {
        String arbiter = example("ltl/arbiter");
        assertThat(Run.withInput(RESPONSE, "draw", "-", "--automaton", "--format", "dot")
                        .out())
                .contains("req and not grant [2]", "eventually grant and always");
        assertThat(Run.withInput(arbiter, "draw", "-", "--automaton-of", "Thrifty", "--format", "dot")
                        .out())
                .contains("not grant(1) and");
        assertThat(Run.withInput(example("ltl/courier"), "draw", "-", "--automaton")
                        .status())
                .isZero();
    }

    @Test
    void aFormulaConvertsToOneAutomaton(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("a.game"), "colours a, b objective Both = ltl GF a and GF b");
        Path written = folder.resolve("a.hoa");
        assertThat(Run.of("convert", model.toString(), written.toString()).status())
                .isZero();
        assertThat(Files.readString(written)).contains("States: 2", "name: \"Both\"");
        assertThat(Run.of("explain", written.toString()).out()).contains("Generalised Büchi condition");
    }

    @Test
    void aFormulaThatIsTooLargeStopsOnlyItsOwnGames() {
        String model = """
                colours a, b
                arena A { eve v -> v [a], v [b] }
                objective Often = ltl G F a
                game Easy = A with Often
                game Hard = A with ltl G (a => X X X X X X X X X X b)
                """;
        Run both = Run.withInput(model, "solve", "-", "--max-vertices", "100");
        assertThat(both.status()).isEqualTo(3);
        assertThat(both.out())
                .contains("Eve wins everywhere", "Not solved: in translating the formula, an automaton exceeds");
        String endless = model.replace("X X X", "X X X X X X X X X");
        assertThat(Run.withInput(endless, "solve", "-", "--game", "Easy").status())
                .isZero();
    }
}
