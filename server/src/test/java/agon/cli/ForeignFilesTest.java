package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import agon.solver.format.TextFiles;
import agon.solver.parity.ParityAlgorithm;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Solving, verifying and converting the files of PGSolver and HOA. */
class ForeignFilesTest {
    private static final String CHOICE = example("formats/choice.pg");
    private static final String ARBITER = example("formats/arbiter.ehoa");
    private static final String TWO_CYCLES = "0 1 0 1; 1 2 0 0; 7 3 0 7;";

    @TempDir
    Path folder;

    @Test
    void aFileIsRecognisedByItsContentWhateverItsName() throws IOException {
        for (String name : List.of("no-extension", "a.game", "a.hoa", "a.txt.gz", "a.pg.bz2")) {
            try (OutputStream out = TextFiles.encode(Files.newOutputStream(folder.resolve(name)), name)) {
                out.write(TWO_CYCLES.getBytes(StandardCharsets.UTF_16));
            }
            assertThat(winners(Run.of("solve", "--json", path(name)))).containsExactly("0 eve", "1 eve", "7 adam");
        }
        assertThat(winners(Run.withInput(Files.readString(Path.of(ARBITER)), "solve", "--json", "-")))
                .startsWith("0 eve");
    }

    @Test
    void aBadFileIsLocatedAndDoesNotStopTheRest() throws IOException {
        Run run = Run.of("solve", write("bad.pg", "parity 1;\n0 1 0 1,5;\n1 1 0 0;"), CHOICE);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).endsWith("bad.pg:2:9: error: Vertex 5 is not defined.\n  0 1 0 1,5;\n          ^\n");
        assertThat(run.out()).contains("Eve wins from 0, the initial vertex.");
    }

    @Test
    void thePlainCommandLineMeansWhatTheFullOneDoes() {
        for (String flag : List.of("--json", "--summary", "--strategy")) {
            assertThat(Run.of("solve", flag, CHOICE, ARBITER).transcript())
                    .isEqualTo(Run.of("solve", flag, "--", CHOICE, ARBITER).transcript());
        }
    }

    @Test
    void everyAlgorithmSolvesEveryFormat() {
        for (ParityAlgorithm algorithm : ParityAlgorithm.values()) {
            for (String game : List.of(TWO_CYCLES, "arena A { sink v [2] } game G = A with parity")) {
                Run run = Run.withInput(game, "solve", "--json", "--algorithm", algorithm.keyword(), "-");
                assertThat(run.firstGame().get("algorithm").getAsString()).isEqualTo(algorithm.keyword());
                assertThat(winners(run).get(0)).endsWith("eve");
            }
        }
    }

    @Test
    void aModelMayHaveThousandsOfPriorities() {
        String ring = "arena A { eve v(i in 0..20000) [i] -> v((i + 1) mod 20001) } game G = A with parity";
        Run run = Run.withInput(ring, "solve", "--timeout", "60", "-");
        assertThat(run.out()).contains("Eve wins everywhere", "Positional for both players");
    }

    @Test
    void theObjectiveCanBeReplaced() {
        assertThat(winners(Run.withInput(TWO_CYCLES, "solve", "--json", "--objective", "parity(min even)", "-")))
                .containsExactly("0 adam", "1 adam", "7 adam");
        assertThat(winners(Run.withInput(TWO_CYCLES, "solve", "--json", "--objective", "meanpayoff >= 2", "-")))
                .containsExactly("0 adam", "1 adam", "7 eve");
        assertThat(winners(Run.of("solve", "--json", "--objective", "fin(set0)", ARBITER)))
                .startsWith("0 adam");
        assertThat(Run.of("solve", "--objective", "parity(min)", CHOICE).err()).contains("In --objective");
        assertThat(Run.of("solve", "--objective", "parity", example("regular/server.game"))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void aSolutionIsWrittenAndVerified() throws IOException {
        String game = write("a.pg", "0 0 1 0,1;1 1 1 1;");
        assertThat(Run.of("convert", game, path("a.sol")).status()).isZero();
        assertThat(folder.resolve("a.sol")).hasContent("paritysol 1;\n0 1 1;\n1 1 1;");
        assertThat(Run.of("verify", game, path("a.sol")).out()).contains("correct");

        Run wrong = Run.withInput("paritysol 2; 0 0; 1 1 1;", "verify", game, "-");
        assertThat(wrong.status()).isOne();
        assertThat(wrong.err()).contains("vertex 0 is given to Eve, but Adam can move from there to vertex 1");
        assertThat(Run.withInput("paritysol 2;\n0 x;", "verify", game, "-").err())
                .startsWith("<stdin>:2:3: error");
        assertThat(Run.of("verify", game, path("missing")).err()).contains("missing: error: Cannot read it");
    }

    @Test
    void aPgSolverFileSurvivesTheWayThroughAModel() throws IOException {
        Run.of("convert", CHOICE, path("a.game"));
        assertThat(Run.of("check", path("a.game")).err()).isEmpty();
        assertThat(Run.of("convert", path("a.game"), "-", "--to", "pg").out())
                .isEqualTo(Files.readString(Path.of(CHOICE)));
    }

    @Test
    void namesThatAModelCannotHaveStayInComments() {
        String game =
                "0 0 0 1 \"a b\"; 1 0 0 2 \"a_b\"; 2 0 0 3 \"eve\"; 3 0 0 4 \"größe\"; 4 0 0 5 \"*/ }\"; 5 0 0 0;";
        String model = Run.withInput(game, "convert", "-", "-", "--to", "game").out();
        assertThat(model).contains("a_b_0 [0] -> a_b // a b", "eve_ [0] -> größe // eve", "v5 [0] -> a_b_0\n");
        assertThat(winners(Run.withInput(model, "solve", "--json", "-"))).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pg", "ehoa"})
    void everyRegularGameKeepsItsWinnersInEveryFormat(String format) throws IOException {
        Random random = new Random(1);
        List<String> objectives = List.of(
                "parity(min odd)",
                "inf(a) and inf(b and not a)",
                "not parity or fin(a)",
                "reach(a) and inf(b)",
                "avoid(a)",
                "Twice and parity");
        for (int i = 0; i < 24; i++) {
            String model = write("in.game", randomModel(random, objectives.get(i % objectives.size())));
            List<String> expected = players(Run.of("solve", "--json", model));
            assertThat(Run.of("convert", model, path("a." + format)).status()).isZero();
            assertThat(Run.of("convert", path("a." + format), path("back.game")).status())
                    .isZero();
            for (String converted : List.of("a." + format, "back.game")) {
                assertThat(players(Run.of("solve", "--json", path(converted))).subList(0, expected.size()))
                        .as(Files.readString(Path.of(model)))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void anAutomatonKeepsItsLanguageInBothDirections() throws IOException {
        Run.of("convert", example("formats/response.hoa"), path("a.game"));
        Run.of("convert", path("a.game"), path("response.hoa"));
        String games = """
                arena A { eve asked -> quiet [request]  sink quiet  sink busy [request, answer] }
                game G = A with response
                expect G: adam wins asked
                expect G: eve wins quiet, busy
                """;
        String again =
                Run.of("convert", path("response.hoa"), "-", "--to", "game").out();
        for (String automaton : List.of(Files.readString(folder.resolve("a.game")), again)) {
            assertThat(automaton).contains("state waiting");
            assertThat(Run.withInput(automaton + games, "check", "-").out()).contains("2 expectations hold");
        }
    }

    @Test
    void theObjectiveOfAFileIsExplained() {
        assertThat(Run.of("explain", ARBITER).out()).contains("Eve needs at most 2 memory states");
        assertThat(Run.of("explain", CHOICE).out()).contains("Positional for both players");
    }

    @Test
    void aConversionThatFailsLeavesTheOutputAsItWas() throws IOException {
        String output = write("out.pg", "precious");
        for (String model : List.of(
                "arena A { sink v } game G = A with meanpayoff",
                "arena A { sink v } game G = A with true game H = A with false",
                "arena A { random v -> v, w sink w } game G = A with true",
                "HOA: v1")) {
            assertThat(Run.withInput(model, "convert", "-", output).status()).isEqualTo(2);
        }
        assertThat(Run.of("convert", write("self.pg", TWO_CYCLES), path("self.pg"))
                        .status())
                .isEqualTo(2);
        assertThat(Path.of(output)).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.pg", "self.pg");
    }

    private static String randomModel(Random random, String objective) {
        StringBuilder model = new StringBuilder("""
                colours a, b
                automaton Twice {
                  state p -> q on a [1], p otherwise [1]
                  state q -> r on a [1], p otherwise [1]
                  state r -> r otherwise [2]
                  accept parity
                }
                arena A {
                """);
        List<String> colours = List.of("", "", "a, ", "b, ", "a, b, ");
        for (int vertex = 0; vertex < 6; vertex++) {
            StringJoiner edges = new StringJoiner(", ");
            for (int degree = 1 + random.nextInt(3); degree > 0; degree--) {
                edges.add("v" + random.nextInt(6) + " [" + colours.get(random.nextInt(5)) + (random.nextInt(5) - 1)
                        + "]");
            }
            model.append((random.nextBoolean() ? "eve" : "adam") + " v" + vertex + " -> " + edges + "\n");
        }
        return model + "}\ngame G = A with " + objective;
    }

    private static List<String> winners(Run run) {
        assertThat(run.status()).as(run.err()).isZero();
        return run.firstGame().getAsJsonArray("results").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(result -> result.get("vertex").getAsString() + " "
                        + result.get("winner").getAsString())
                .toList();
    }

    private static List<String> players(Run run) {
        return winners(run).stream()
                .map(line -> line.substring(line.indexOf(' ')))
                .toList();
    }

    private static String example(String name) {
        return Project.ROOT.resolve("examples").resolve(name).toString();
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
