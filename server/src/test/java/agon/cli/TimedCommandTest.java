package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimedCommandTest {
    private static final String CHAPTER = example("chapter.game");

    private static String example(String name) {
        return Project.ROOT.resolve("examples/timed").resolve(name).toString();
    }

    private static String model(String locations, String objective) {
        return "colours c, d timed arena T { clocks x, y " + locations + " } game G = T with " + objective + "\n";
    }

    private static JsonObject firstResult(String model) {
        return Run.withInput(model, "solve", "-", "--json")
                .firstGame()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject();
    }

    @Test
    void nothingSaysThatAdamWins() {
        assertThat(Run.of("solve", CHAPTER, "--strategy").out())
                .contains("Eve has no winning strategy from start <x = 0>", "wait until x = 1, then go to l2")
                .doesNotContain("Adam wins");
        assertThat(Run.of("solve", CHAPTER, "--json").out()).doesNotContain("\"adam\"");
        assertThat(Run.of("draw", CHAPTER).out()).contains("x &lt;= 1").doesNotContain("Adam wins");
    }

    @ParameterizedTest
    @ValueSource(strings = {"backward", "forward"})
    void aConfigurationGetsAVerdictAndAnExactMove(String algorithm) {
        Run run = Run.of(
                "solve",
                CHAPTER,
                "--game",
                "Run",
                "--algorithm",
                algorithm,
                "--vertex",
                "l4 <x = 1/3>",
                "--vertex",
                "l4 <x = 1.001>",
                "--vertex",
                "l2 <x = 7>");
        assertThat(run.out())
                .contains(
                        "Eve wins from l4 <x = 1/3>: wait until x = 1, then go to l2.",
                        "Eve has no winning strategy from l4 <x = 1001/1000>.",
                        "Eve wins from l2 <x = 7>: go to goal at once.",
                        algorithm);
    }

    @Test
    void theForwardSearchSaysWhatItDoesNotKnow() {
        JsonObject game =
                Run.of("solve", CHAPTER, "--json", "--algorithm", "forward").firstGame();
        assertThat(game.getAsJsonArray("results").get(0).toString())
                .isEqualTo("{\"vertex\":\"l1\",\"knownWinning\":\"x <= 1\"}");
        String claims = Project.read(Path.of("examples/timed/chapter.game")) + "expect Zeno: eve wins start <x = 1>";
        Run run = Run.withInput(claims, "check", "-", "--algorithm", "forward");
        assertThat(run.err())
                .contains("decided only a part of l1", "from start <x = 1>, but Eve has no winning strategy");
    }

    @Test
    void aStrategyIsListedCaseByCase() {
        String model = model(
                "location l -> eve a: g when x > 1 and x < 2, eve a: g when x >= 5 reset y  sink g [c]", "reach(c)");
        assertThat(Run.withInput(model, "solve", "-", "--strategy").out())
                .contains(
                        "wait until x > 1, then take 'a: g when x > 1 and x < 2' while x < 2",
                        "wait until x = 5, then take 'a: g when x >= 5 reset y");
        JsonElement move = Run.of("solve", CHAPTER, "--json", "--strategy")
                .firstGame()
                .getAsJsonObject("strategies")
                .getAsJsonObject("eve")
                .getAsJsonArray("moves")
                .get(4);
        assertThat(move.toString())
                .isEqualTo("{\"vertex\":\"l4\",\"region\":\"x <= 1\",\"until\":\"x == 1\",\"edge\":0,\"target\":\"l2\","
                        + "\"advice\":\"wait until x = 1, then go to l2\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            location l -> eve g when x <= 1 or (x > 1 and x - y > 2) sink g [c] | reach(c)   | x <= 1 or x - y > 2
            location l -> eve g when 2 * y - 2 * x >= 1 sink g [c]              | reach(c)   | y - x >= 1/2
            location l -> eve g when not (x != y) sink g [c]                    | reach(c)   | x == y
            location l -> eve g when x <= 0 sink g [c]                          | reach(c)   | x == 0
            location l -> eve l when x < 2 [c], adam g when y < 1 sink g        | reach(c)   | x < 2 and y >= 1
            location l -> adam l when x < 2 [c], adam l when y <= 1 [d]         | avoid(c) and avoid(d) | x >= 2 and y > 1
            location l -> eve l when x < 2 [c], eve l when y < 1 [d]            | reach(c) or reach(d)  | x < 2 or y < 1
            location l -> eve g when x < 1 sink g [c]                           | ltl eventually c      | x < 1
            location l -> adam g when x < 1 sink g [c]                          | ltl always not c      | x >= 1
            location l [c]                                                      | reach(c and x == 2)   | x <= 2
            location l [c] -> adam g when x > 1 sink g                          | reach(c and x > 1 and x < 3) | x < 3
            location l [c] -> eve g when x >= 1 sink g                          | avoid(c and x == 2)   | x < 2 or x > 2
            location l [c] -> eve g when x >= 2 sink g                          | avoid(c and x >= 2 and x <= 3) | x > 3
            location l -> eve g when y >= 1 reset x [c] sink g                  | reach(c and x < 2)    | x < 2 and x - y < 1
            location l [c] -> eve g when y > 9 [d] sink g                       | avoid(c and not d and x < 2) | x >= 2
            location l [c] -> adam g when x == 2 [d] sink g                     | reach(c and not d and x == 2) | x <= 2
            location l -> eve m when x < 1 location m [c] -> adam l [d]         | reach(c and not d)    | x < 1
            """)
    void regionsAreExactAndReadWell(String locations, String objective, String region) {
        assertThat(firstResult(model(locations, objective)).get("region").getAsString())
                .isEqualTo(region);
    }

    @Test
    void whatHoldsOfAWholeRegionIsSaidOnce() {
        assertThat(Run.of("solve", example("zones.game")).out())
                .contains("y <= 3 and x - y >= -2 and x - y <= 1 and (x < 1 or x > 2 or y < 1 or y > 2)");
    }

    /** The text of a region goes through the parser and is compared with the solver's set. */
    @Test
    void aPrintedRegionCanBePastedAfterIff() {
        Random random = new Random(1);
        String locations = IntStream.range(0, 120)
                .mapToObj(location -> "location l" + location + " -> eve g when " + guard(random) + ", eve g when "
                        + guard(random) + ", adam t when " + guard(random))
                .collect(Collectors.joining("\n", "", "\nsink g [c] sink t [d]"));
        for (String objective : List.of("reach(c)", "avoid(d)")) {
            String model = model(locations, objective);
            List<String> claims =
                    Run.withInput(model, "solve", "-", "--json").firstGame().getAsJsonArray("results").asList().stream()
                            .map(JsonElement::getAsJsonObject)
                            .filter(result -> result.has("region"))
                            .map(result ->
                                    "expect G: eve wins " + result.get("vertex").getAsString() + " iff "
                                            + result.get("region").getAsString())
                            .toList();
            assertThat(claims).hasSizeGreaterThan(50).anyMatch(claim -> claim.contains(" and ("));
            Run run = Run.withInput(model + String.join("\n", claims), "check", "-");
            assertThat(run.status()).as(run.err()).isZero();
        }
    }

    private static String guard(Random random) {
        return IntStream.range(0, 3)
                .mapToObj(index -> List.of("x", "y", "x - y", "y - x").get(random.nextInt(4)) + " "
                        + List.of("<", "<=", ">", ">=", "<=", "!=").get(random.nextInt(6)) + " " + random.nextInt(7)
                        + "/2")
                .collect(Collectors.joining(" and "));
    }

    @Test
    void aWrongRegionFailsWithTheRightOne() {
        Run run = Run.withInput(
                model("location l -> eve g when x < 1 sink g [c]", "reach(c)") + "expect G: eve wins l iff x <= 1",
                "check",
                "-");
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("exactly if x <= 1, but Eve wins if x < 1.");
    }

    @Test
    void aClaimThatEveWinsNowhereFailsWithWhereSheDoes() {
        String model = model("location l -> eve g when x < 1 sink g [c]", "reach(c)") + "expect G: eve wins nowhere";
        assertThat(Run.withInput(model, "check", "-").err())
                .contains("Expected Eve not to win from any configuration, but at l Eve wins if x < 1.");
    }

    @Test
    void aWinByStoppingTimeIsPointedOut() {
        String stalling = model("location l -> eve l", "avoid(x > 1)");
        assertThat(Run.withInput(stalling, "solve", "-").out()).contains("may stop time", "cycle through l");
        assertThat(Run.of("solve", example("watchman.game"), "--json")
                        .firstGame()
                        .get("mayStopTime")
                        .getAsBoolean())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            l [c]                | inf(c)                 | time converges or nobody moves
            l [c]                | ltl next c             | time converges or nobody moves
            l [c]                | parity                 | time converges or nobody moves
            l [c]                | avoid(c) and forever   | time converges or nobody moves
            l [c, d]             | reach(c) and avoid(d)  | has to remember what was seen
            l [c, d]             | reach(c) and reach(d)  | has to remember what was seen
            l [c, 1]             | shortestpath(c)        | undecidable
            l [1]                | meanpayoff >= 0        | undecidable
            l [c]                | almost surely reach(c) | randomised delays
            l [c]                | reachwithin(c, 2)      | counts steps and not time
            {1/2: l, 1/2: l} [c] | reach(c)               | with chance is not supported
            """)
    void aRefusalSaysWhy(String edge, String objective, String reason) {
        Run run = Run.withInput(model("location l -> eve " + edge, objective), "solve", "-", "--json");
        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.firstGame().get("reason").getAsString()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            location l -> eve l when x + y < 2 [c]     | reach(c)               | 1:56: error: 'x + y < 2' is no bound on a clock
            location l [c]                             | reach(c and x < 2 * y) | error: 'x - 2 * y < 0' is no bound
            location l invariant x < 2 -> eve l [c]    | reach(c)               | no invariants
            location l when x < 2 -> eve l [c]         | reach(c)               | no invariants
            location l -> eve l reset x when x < 2 [c] | reach(c)               | An edge reads
            location l -> eve l when x < y and y < x [c] | reach(c)             | warning: This edge can never be taken
            """)
    void aFaultIsLocated(String locations, String objective, String message) {
        assertThat(Run.withInput(model(locations, objective), "check", "-").err())
                .contains(message);
    }

    @Test
    void partialObservationIsUndecidable() {
        assertThat(Run.withInput("hidden timed arena T { location l }", "check", "-")
                        .err())
                .contains("partial observation are undecidable");
    }
}
