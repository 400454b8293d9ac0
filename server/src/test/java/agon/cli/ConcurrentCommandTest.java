package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConcurrentCommandTest {
    private static final String SNOWBALL = example("concurrent/snowball.game");
    private static final String KUHN = example("signals/kuhn-poker.game");

    /** The co-Büchi game of chapter 9 that neither player wins. */
    private static final String NO_WINNER = """
            colours bad
            hidden arena A {
              concurrent s [bad, 1] -> (a, c): s, (b, c): two [eve sees two], (_, d): one [eve sees one]
              concurrent two -> (_, c): two, (_, d): s [eve sees back]
              sink one
            }
            """;

    private static String example(String name) {
        return Project.ROOT.resolve("examples").resolve(name).toString();
    }

    private static JsonObject first(JsonObject game, String player, String list) {
        return game.getAsJsonObject("strategies")
                .getAsJsonObject(player)
                .getAsJsonArray(list)
                .get(0)
                .getAsJsonObject();
    }

    @Test
    void valueOneIsKeptApartFromAlmostSurely() {
        JsonObject game = Run.of("solve", SNOWBALL, "--game", "Escape", "--json", "--strategy")
                .firstGame();
        assertThat(game.get("initial").toString())
                .isEqualTo("{\"vertex\":\"hiding\",\"value\":\"1\",\"almostSure\":false}");
        assertThat(first(game, "eve", "mixes").get("mix").toString()).isEqualTo("{\"hide\":\"≈1\",\"run\":\"ε\"}");
    }

    @Test
    void aVertexShowsItsMatrixAndTheMixes() {
        assertThat(Run.of("solve", SNOWBALL, "--game", "ByDinner", "--vertex", "hiding")
                        .out()
                        .replaceAll(" +", " "))
                .contains("Eve plays 9/10 hide, 1/10 run with 9 steps left.")
                .contains("Eve \\ Adam throw (1/10) wait (9/10)")
                .contains("hide (9/10) 1 8/9")
                .contains("run (1/10) 0 1");
    }

    private static String shown(String game, String vertex) {
        String cases =
                Project.RESOURCES.resolve("cases/concurrent-chapter.game").toString();
        return Run.of("solve", cases, "--game", game, "--vertex", vertex).out().replaceAll(" +", " ");
    }

    @Test
    void theMixesAreThoseOfTheBook() {
        assertThat(shown("Half", "s")).contains("Eve plays ≈0.5359 t, ≈0.4641 b.");
        assertThat(shown("Half", "pure")).contains("Eve plays ≈0.2679 t, ≈0.2679 u, ≈0.4641 b.");
        assertThat(shown("Half", "gadget")).contains("Eve plays 1/5 t, 4/5 b.");
        assertThat(Run.of("solve", example("concurrent/big-match.game"), "--game", "Impatient")
                        .out())
                .contains("Eve 10/11 heads, 1/11 tails; Adam 1/2 heads, 1/2 tails");
        String cases = Project.RESOURCES.resolve("cases/signals-chapter.game").toString();
        assertThat(Run.of("solve", cases, "--game", "Bluff", "--strategy").out().replaceAll(" +", " "))
                .contains("sees nothing 5/6 check, 1/6 raise", "sees raise 1/2 fold, 1/2 call")
                .contains("sees nothing 9/10 check, 1/10 raise", "sees scratch, sees raise fold")
                .contains("sees nothing, sees raise 2/5 fold, 3/5 call");
    }

    @Test
    void longFractionsAreRoundedOutwardsSoThatALongHorizonEnds() {
        String purgatory = """
                colours win
                arena A {
                  initial two
                  concurrent two -> matrix against l, r { t: one, two b: hell, one }
                  concurrent one -> matrix against l, r { t: heaven, two b: hell, heaven }
                  sink heaven [win]
                  sink hell
                }
                game G = A with reachwithin(win, 100)
                """;
        JsonObject initial =
                Run.withInput(purgatory, "solve", "-", "--json").firstGame().getAsJsonObject("initial");
        double two = 0;
        double one = 0;
        for (int step = 0; step < 100; step++) {
            double next = one == 0 ? 0 : one * one / (2 * one - two);
            one = 1 / (2 - two);
            two = next;
        }
        assertThat(initial.get("lower").getAsDouble()).isBetween(two - 1e-10, two + 1e-14);
        assertThat(initial.get("upper").getAsDouble()).isBetween(two - 1e-14, two + 1e-10);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.9672", "3, 0.7880"})
    void tenThousandStepsOfPurgatoryStayFarBelowItsValue(int k, double reached) {
        String purgatory = """
                const K = 1
                colours win
                arena A {
                  initial p(K)
                  concurrent p(i in 1..K) ->
                    (t, l): p(i - 1) if i > 1, (b, r): p(i - 1) if i > 1, (t, r): p(K), (b, l): hell, (_, _): heaven
                  sink heaven [win]
                  sink hell
                }
                game G = A with reachwithin(win, 10000)
                """;
        JsonObject initial = Run.withInput(purgatory, "solve", "-", "--json", "--const", "K=" + k)
                .firstGame()
                .getAsJsonObject("initial");

        assertThat(initial.get("lower").getAsDouble()).isBetween(reached - 1e-4, reached + 1e-4);
    }

    @Test
    void theMemoryOfANamedObjectiveIsSaidToBeForTurnBasedArenas() {
        String model = "colours a objective O = reach(a) arena A { concurrent v -> (x, y): v [a] }";

        assertThat(Run.withInput(model + " game G = A with O", "solve", "-").out())
                .contains("about turn-based arenas");
        assertThat(Run.withInput(model, "solve", "-").out()).doesNotContain("turn-based");
    }

    @Test
    void boundsThatStayApartAreSaidTo() {
        JsonObject game = Run.of("solve", example("concurrent/big-match.game"), "--game", "Patient", "--json")
                .firstGame();
        assertThat(game.get("precise").getAsBoolean()).isFalse();
        assertThat(game.get("initial").toString()).contains("\"lower\":\"0\",\"upper\":\"0.5\"");
    }

    @Test
    void anIrrationalValueIsNeverCalledExact() {
        Run run = Run.of("solve", example("concurrent/square-root.game"), "--exact");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("can be irrational");
    }

    @Test
    void aHiddenArenaIsSolvedFromItsInitialVertexAlone() {
        JsonObject game = Run.of("solve", KUHN, "--json", "--strategy").firstGame();
        assertThat(game.get("results").toString()).isEqualTo("[{\"vertex\":\"deal\",\"value\":\"-1/18\"}]");
        assertThat(first(game, "adam", "knowledge").toString())
                .startsWith("{\"state\":1,\"start\":\"deal\",\"vertices\":[\"deal\"],\"next\":[{\"signal\":\"card(");
        assertThat(Run.of("solve", KUHN, "--vertex", "bet(1,2)").out().replaceAll(" +", " "))
                .contains("sees card(2), sees bet 2/3 fold, 1/3 call");
        Run inner = Run.withInput(Project.read(Path.of(KUHN)) + "expect Kuhn: value over = 0", "check", "-");
        assertThat(inner.err()).contains("solved from that vertex alone");
    }

    @Test
    void aLargeSequenceFormIsSolvedExactly() {
        JsonObject game = Run.of("solve", KUHN, "--const", "CARDS=25", "--json", "--summary")
                .firstGame();
        assertThat(game.get("verified").getAsBoolean()).isTrue();
        assertThat(game.getAsJsonObject("initial").get("value").getAsString()).matches("-\\d+/\\d+");
    }

    @Test
    void aBeliefStrategyIsShownInTheUsersNames() {
        assertThat(Run.of("solve", example("signals/corridor.game"), "--game", "Survive")
                        .out()
                        .replaceAll(" +", " "))
                .contains("3 at(2), at(3), at(4), at(5) left sees wall: 2; sees nothing: 3");
    }

    @ParameterizedTest
    @CsvSource({
        "almost surely fin(bad)",
        "positively inf(bad)",
        "reach(not bad)",
        "inf(bad)",
        "meanpayoff",
        "totalpayoff"
    })
    void whatIsUndecidableWithSignalsIsRefused(String objective) {
        Run run = Run.withInput(NO_WINNER + "game G = A with " + objective, "solve", "-");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("undecidable");
    }

    @ParameterizedTest
    @CsvSource({"inf(c)", "almost surely fin(c)", "almost surely parity", "meanpayoff >= 0", "totalpayoff", "energy"})
    void whatHasNoSolverWithSimultaneousMovesIsRefused(String objective) {
        Run run = Run.withInput(
                "colours c arena A { concurrent s [c] -> (a, b): [-1] } game G = A with " + objective, "solve", "-");
        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).contains("Not solved");
    }

    @Test
    void aPictureHasThePairsOfActionsAndTheSignals(@TempDir Path folder) throws IOException {
        Path picture = folder.resolve("backoff.svg");
        Run run = Run.of(
                "draw",
                example("signals/backoff.game"),
                "--game",
                "Eventually",
                "--const",
                "DELAYS=2",
                "-o",
                picture.toString());
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readString(picture)).contains("(delay(1), delay(2))", "both see collision");
    }
}
