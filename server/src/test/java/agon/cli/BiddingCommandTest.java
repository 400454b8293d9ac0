package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import java.io.IOException;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BiddingCommandTest {
    private static final String ROPE = """
            colours won
            numbers fee
            arena Rope {
              vertex far -> near, lost
              vertex near -> far, home
              sink home [won, 5, fee = 1]
              sink lost [-1]
            }
            """;

    private static Run run(String lines, String... arguments) {
        return Run.withInput(ROPE + lines, arguments);
    }

    private static String said(Run run) {
        return (run.err() + run.out()).replaceAll("\\s+", " ");
    }

    @Test
    void thresholdsBidsAndMovesArePrinted() throws IOException {
        Project.assertSnapshot(
                "solve-bidding.txt",
                Run.withInput(Project.example("bidding/tug-of-war"), "solve", "-", "--strategy")
                        .transcript());
    }

    @Test
    void jsonHasTheMarkerAndTheBids() {
        var game = Run.withInput(
                        ROPE.replace("vertex far", "initial near vertex far")
                                + "game G = Rope with reach(won) bidding richman(coins = 3)",
                        "solve",
                        "-",
                        "--json",
                        "--strategy")
                .firstGame();
        assertThat(game.get("initial")).hasToString("{\"vertex\":\"near\",\"value\":\"1\",\"marker\":true}");
        assertThat(game.get("results").toString()).contains("{\"vertex\":\"lost\",\"value\":\"infinity\"}");
        assertThat(game.getAsJsonObject("strategies").get("eve").toString())
                .contains("{\"vertex\":\"near\",\"needs\":\"1*\",\"bid\":\"1*\",\"edge\":1,\"target\":\"home\"}");
    }

    @Test
    void aBudgetHasAWinnerExceptAtTheThreshold() {
        String game = "game G = Rope with reach(won) bidding richman";
        assertThat(said(run(game, "solve", "-", "--vertex", "far <budget = 0.7>")))
                .contains("Eve wins from far <budget = 7/10>: bid 1/3 and a part of the surplus, and play near.");
        assertThat(said(run(game, "solve", "-", "--vertex", "lost <budget = 1>")))
                .contains("Adam wins from lost");
        Run tie = run(game, "solve", "-", "--vertex", "far <budget = 2/3>");
        assertThat(tie.status()).isEqualTo(3);
        assertThat(tie.err()).contains("how ties are broken");
    }

    @Test
    void theInitialBudgetGivesTheWinnerAndTheRatio() {
        String model = ROPE.replace("vertex far", "initial far <budget = 13/20> vertex far") + """
                game G = Rope with reach(won) bidding richman
                game H = Rope with meanpayoff bidding poorman
                """;
        assertThat(said(Run.withInput(model, "solve", "-")))
                .contains("Adam wins from far <budget = 13/20>.", "Value 5 from far");
        assertThat(said(Run.withInput(model, "solve", "-", "--game", "H", "--vertex", "far <budget = 3/5>")))
                .contains("-1 from far <budget = 3/5>");
    }

    @Test
    void anObjectiveWithMemoryIsSolvedOnItsProduct() {
        String model = """
                colours a, b
                arena A {
                  vertex u -> v [a], end
                  vertex v -> u [b], end
                  sink end
                }
                game Both = A with reach(a) and reach(b) bidding richman
                game Next = A with ltl eventually (a and next b) bidding richman
                game Coins = A with ltl eventually (a and next b) bidding richman(coins = 3)
                expect Both: threshold u = 3/4
                expect Both: threshold v = 3/4
                expect Next: threshold v = 7/8
                expect Coins: threshold u = 3
                """;
        assertThat(said(Run.withInput(model, "check", "-"))).contains("4 expectations hold");
        assertThat(Run.withInput(model, "solve", "-", "--game", "Both", "--json", "--strategy")
                        .out())
                .containsPattern("\\{\"state\":[2-9],\"vertex\":\"v\",\"needs\":\"1/2\",\"bid\":\"1/2\",\"edge\":0");
    }

    @ParameterizedTest
    @CsvSource({"richman, 1 u 1/2 0 v [a] 2", "'richman(coins = 1)', 1 u 1 0 v [a] 2"})
    void aVertexWithoutAChoiceHasALineIfItChangesTheState(String rule, String line) {
        String model = """
                colours a, b
                arena A { vertex u -> v [a] vertex v -> end [b], end sink end }
                game G = A with reach(a) and reach(b) bidding\s""";
        assertThat(said(Run.withInput(model + rule, "solve", "-", "--strategy")))
                .contains(line);
    }

    @Test
    void aRouteHasALineWhereverALostBidCanLead() {
        String model = """
                arena A {
                  initial start
                  vertex start -> high, low
                  vertex high -> three, one
                  vertex low -> two, none
                  sink none [0] sink one [1] sink two [2] sink three [3]
                }
                game G = A with meanpayoff bidding richman(ratio = 2/5)
                """;
        assertThat(said(Run.withInput(model, "solve", "-", "--strategy")))
                .contains("Value 1 from start", "Vertex Secures Needs Bid Move start 1 1/4 1/4 high")
                .contains("low 1 1/2 1/2 two");
    }

    @Test
    void anEnclosureIsPrintedAsNarrowAsWasAsked() {
        var far = run("game G = Rope with reach(won) bidding poorman", "solve", "-", "--json", "--precision", "1e-14")
                .firstGame()
                .getAsJsonArray("results")
                .get(0)
                .getAsJsonObject();
        BigDecimal upper = far.get("upper").getAsBigDecimal();
        assertThat(new BigDecimal("0.61803398874989484820"))
                .isBetween(far.get("lower").getAsBigDecimal(), upper);
        assertThat(upper.subtract(far.get("lower").getAsBigDecimal())).isLessThanOrEqualTo(new BigDecimal("1e-14"));
    }

    @Test
    void aFailedExpectationGivesTheThreshold() {
        Run run = run("""
                game G = Rope with reach(won) bidding richman(coins = 3)
                expect G: threshold far = 2
                expect G: threshold near = 1
                """, "check", "-");
        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("Expected the threshold 2 at far, but it is 3.", "not to take the marker");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            reach(won) bidding taxman(3/2)                       | 2 | from 0 to 1
            reach(won) bidding richman(coins = 1/2)              | 2 | a whole number
            reach(won) bidding richman(frugal = fee)             | 2 | needs whole budgets
            reach(won) bidding poorman(ratio = 1/2)              | 2 | hold for every ratio
            meanpayoff bidding poorman                           | 2 | depends on Eve's share
            meanpayoff bidding poorman(ratio = 1)                | 2 | strictly between 0 and 1
            reach(won) bidding poorman expect G: eve wins far <budget = 2>              | 2 | a share from 0 to 1
            reach(won) bidding richman(coins = 2) expect G: eve wins far <budget = 3>   | 2 | coins from 0 to 2
            reach(won) bidding richman expect G: eve wins far <marker = 1>              | 2 | Only a game with coins
            reach(won) bidding allpay                            | 3 | no method is known
            reach(won) bidding poorman(coins = 3)                | 3 | only for Richman bidding
            meanpayoff bidding richman(coins = 3)                | 3 | no method is known
            energy bidding richman                               | 3 | only ω-regular objectives and a single mean payoff
            meanpayoff bidding richman                           | 0 | the budgets decide where the play ends
            """)
    void whatCannotBeAnsweredIsExplained(String game, int status, String reason) {
        Run run = run("game G = Rope with " + game, "solve", "-");
        assertThat(said(run)).contains(reason);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void onlyASinkCanDemandABudget() {
        Run run = Run.withInput(
                ROPE.replace("near, lost", "near [fee = 1], lost")
                        + "game G = Rope with reach(won) bidding richman(coins = 3, frugal = fee)",
                "check",
                "-");
        assertThat(run.err()).contains(":4:10: error:", "'far' is no sink");
    }

    @Test
    void hiddenArenasAndChanceAreRefused() {
        assertThat(said(Run.withInput(
                        "hidden arena A { vertex v -> v } game G = A with true bidding richman", "solve", "-")))
                .contains("cannot see");
        assertThat(said(Run.withInput(
                        "arena A { vertex v -> {1/2: v, 1/2: w} sink w } game G = A with true bidding richman",
                        "solve",
                        "-")))
                .contains("with chance");
    }
}
