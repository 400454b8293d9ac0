package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChanceCommandTest {
    private static final String ARENA = """
            colours goal
            arena A {
              initial s
              eve s -> safe: mid [1], risky: {1/3: won [5], 1/3: lost, 1/3: s}
              adam mid -> {1/2: won [2], 1/2: mid}
              sink won [goal]
              sink lost
            }
            """;

    private static Run solve(String aim, String... options) {
        return Run.withInput(
                ARENA + "game G = A with " + aim,
                Stream.concat(Stream.of("solve", "-", "--json"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static String answer(String aim) {
        JsonObject game = solve(aim).firstGame();
        JsonObject initial = game.getAsJsonObject("initial");
        return (initial == null ? game.get("reason") : initial.get(initial.has("value") ? "value" : "winner"))
                .getAsString();
    }

    @Test
    void stepsAreCountedUntilTheTargetIsEntered() {
        assertThat(answer("reachwithin(goal, 1)")).isEqualTo("1/3");
        assertThat(answer("reachwithin(goal, 2)")).isEqualTo("1/2");
        assertThat(answer("minimise reachwithin(goal, 2)")).isEqualTo("1/3");
        assertThat(answer("not reachwithin(goal, 2)")).isEqualTo("2/3");
        assertThat(answer("positively reachwithin(goal, 1)")).isEqualTo("eve");
        assertThat(answer("almost surely reachwithin(goal, 9)")).isEqualTo("adam");
        assertThat(solve("reachwithin(goal, 0)").err()).contains("must be an integer from 1");
    }

    @Test
    void stepsAreCountedWithoutChanceToo() {
        String model = """
                colours goal
                arena A { eve u -> u, v  adam v -> w, w [goal]  sink w [goal] }
                game One = A with reachwithin(goal, 1)
                game Two = A with reachwithin(goal, 2)
                expect One: adam wins u
                expect One: eve wins v, w
                expect Two: eve wins everywhere""";
        assertThat(Run.withInput(model, "check", "-").out()).contains("ok, 3 expectations hold");
    }

    @Test
    void aBoundOnAnExtremeWeightHasAProbability() {
        assertThat(answer("highest >= 5")).isEqualTo("1/2");
        assertThat(answer("highest < 2")).isEqualTo("1/2");
        assertThat(answer("lowest >= 0")).isEqualTo("1");
        assertThat(answer("almost surely limsup <= 0")).isEqualTo("eve");
        assertThat(answer("liminf > 0")).isEqualTo("0");
    }

    @Test
    void payoffsAreExpectations() {
        assertThat(answer("shortestpath(goal)")).isEqualTo("3");
        assertThat(answer("minimise totalpayoff")).isEqualTo("5/2");
        assertThat(answer("discountedsum(1/2)")).isEqualTo("2");
    }

    @Test
    void whatIsNotSupportedSaysSo() {
        assertThat(answer("energy")).contains("'energy' is not supported");
        assertThat(answer("surely meanpayoff >= 0")).contains("its expectation is");
        assertThat(solve("meanpayoff", "--algorithm", "permutations").status()).isEqualTo(3);
    }

    @Test
    void anEnclosureIsAsNarrowAsAskedEvenInPrint() {
        for (String precision : List.of("1e-3", "1e-12")) {
            JsonObject initial = solve(
                            "minimise reach(goal)", "--algorithm", "value-iteration", "--precision", precision)
                    .firstGame()
                    .getAsJsonObject("initial");
            BigDecimal lower = initial.get("lower").getAsBigDecimal();
            BigDecimal upper = initial.get("upper").getAsBigDecimal();
            assertThat(new BigDecimal("0.5")).isBetween(lower, upper);
            assertThat(upper.subtract(lower)).isLessThanOrEqualTo(lower.multiply(new BigDecimal(precision)));
        }
        assertThat(solve("minimise reach(goal)", "--algorithm", "value-iteration", "--exact")
                        .out())
                .contains("\"value\":\"1/2\"");
        assertThat(solve("reach(goal)", "--precision", "2").status()).isEqualTo(2);
    }
}
