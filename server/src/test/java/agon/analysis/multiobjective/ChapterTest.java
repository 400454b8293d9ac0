package agon.analysis.multiobjective;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import agon.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples and refusals of chapter 14. Its first example and its running one are in {@code examples}. */
class ChapterTest {
    private static final String LOOPS =
            "numbers a, b arena A { initial v eve v -> v [a = 1, b = -2], v [a = -2, b = 1] } ";

    private static void holds(String model) {
        Run run = Run.withInput(model, "check", "-");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains(" hold");
    }

    @Test
    void loopsThatLoseTogetherMeetOnlyLimSups() {
        holds(LOOPS + """
            game Inf = A with meanpayoff(a) >= 0 and meanpayoff(b) >= 0   expect Inf: no
            game Sup = A with meanpayoffsup(a) >= 1 and meanpayoffsup(b) >= 1   expect Sup: yes
            game Half = A with meanpayoff(a) >= -1/2 and meanpayoff(b) >= -1/2   expect Half: yes   expect Half: needs no infinite memory
            game Mixed = A with meanpayoffsup(a) >= 0 and meanpayoff(b) >= -1   expect Mixed: yes
            game Beyond = A with meanpayoffsup(a) > 0 and meanpayoff(b) >= -1   expect Beyond: no
            """);
        assertThat(Run.withInput(
                                LOOPS + "game G = A with meanpayoff(a) >= 0 and meanpayoff(b) >= 0",
                                "solve",
                                "--vertex",
                                "v",
                                "-")
                        .out())
                .contains("keeps the mean of a + b below 0.");
    }

    @Test
    void crossingsMayCostAThirdNumberIfTheyGetRarer() {
        holds("""
            numbers a, b, c
            arena A { eve v -> v [a = 1, b = -1], w [a = -1, b = -1, c = -1]  eve w -> w [a = -1, b = 1], v [a = -1, b = -1, c = -1] }
            game G = A with meanpayoff(a) >= 0 and meanpayoff(b) >= 0 and meanpayoff(c) >= 0
            expect G: eve wins everywhere   expect G: needs infinite memory
            """);
    }

    @Test
    void cyclesInDifferentComponentsDoNotMix() {
        holds("""
            numbers a, b
            arena A { eve v -> v [a = 1, b = -1], w  sink w [a = -1, b = 1] }
            game G = A with meanpayoff(a) >= 0 and meanpayoff(b) >= 0   expect G: adam wins everywhere
            """);
    }

    @Test
    void aGivenCreditIsAnotherQuestionThanSomeCredit() {
        holds("""
            numbers a, b
            arena A { adam v -> w [a = -1/2], w [b = -1]  sink w }
            game Some = A with energy(a) < infinity and energy(b) < infinity   expect Some: eve wins v
            game Enough = A with energy(a) <= 1/2 and energy(b) < infinity   expect Enough: eve wins v
            game Short = A with energy(a) < 1/2 and energy(b) <= 1   expect Short: adam wins v
            """);
    }

    @Test
    void aLosingEndComponentCanHoldAWinningOne() {
        String model = """
            arena E { initial v1  eve v1 -> v2, v3  eve v2 -> v2 [1]  adam v3 -> v4, v5  eve v4 -> v1 [-1]  eve v5 -> v5 [10], v1 }
            game Best = E with maximise expected(meanpayoff) where meanpayoff > 0   expect Best: value v1 = 10
            game Near = E with meanpayoff > 0 and expected(meanpayoff) > 9   expect Near: yes
            game Exactly = E with meanpayoff > 0 and expected(meanpayoff) > 10   expect Exactly: no
            game Raised = E with maximise expected(meanpayoff) where meanpayoff > 3/2   expect Raised: value v1 = -infinity   expect Raised: value v5 = 10
            """;
        holds(model);
        assertThat(Run.withInput(model, "solve", "--json", "-")
                        .firstGame()
                        .get("winningComponents")
                        .toString())
                .isEqualTo(
                        "[{\"expectation\":\"1\",\"vertices\":[\"v2\"]},{\"expectation\":\"10\",\"vertices\":[\"v5\"]}]");
    }

    @Test
    void costsAreMirroredAndTheFloorIsAddedBack() {
        holds("""
            arena A { eve home -> train, home [30]  adam train -> home [10], home [10], home [100] }
            game Careful = A with minimise expected(meanpayoff) where meanpayoff < 61/2   expect Careful: value home = 20
            game Never = A with minimise expected(meanpayoff) where meanpayoff < 30   expect Never: value home = infinity
            game Under = A with meanpayoff < 31 and expected(meanpayoff) <= 21   expect Under: eve wins home
            """);
    }

    @Test
    void theRunningExampleIsToldWithItsStrategy() {
        assertThat(Run.withInput(
                                Project.example("multi-objective/guarantee"),
                                "solve",
                                "--game",
                                "Hopeful",
                                "--strategy",
                                "-")
                        .out())
                .contains(
                        "A strategy of 72 states guarantees 1/14",
                        "v1       Eve wins (expectation near 3)",
                        "v2, or v9 to be safe")
                .containsPattern("N = \\d+, K = \\d+ and L = \\d+");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        totalpayoff(a) >= 0 and totalpayoff(b) >= 0 | it is open whether games with 2 total payoffs
        all(totalpayoff(a) >= i for i in 1..5) | 5 or more total payoffs are undecidable
        shortestpath(true, a) <= 1 and shortestpath(true, b) <= 1 | it is open whether games with 2 shortest paths
        all(shortestpath(true, a) <= i for i in 1..4) | 4 or more shortest paths with negative weights are undecidable
        meanpayoff(a) >= 0 and (meanpayoff(a) >= 1 or meanpayoff(b) >= 0) | undecidable in general
        meanpayoff(a) >= 0 or meanpayoff(b) >= 0 | exchange the players
        meanpayoff(a) >= 0 and limsup(b) >= 0 | not 'limsup'
        meanpayoff(a) >= 0 and expected(meanpayoff(a)) > 0 | the one on every play strict
        meanpayoff(a) > 0 and expected(meanpayoff(b)) > 0 | the same mean payoff
        meanpayoff(a) > 0 and expected(meanpayoff(a)) >= 1 | whether it can get there is not decided
        inf(true) using finite memory | never needs more
        """)
    void whatIsNotSolvedSaysWhy(String objective, String reason) {
        Run run = Run.withInput(LOOPS + "game G = A with " + objective, "solve", "-");

        assertThat(run.out()).containsIgnoringWhitespaces(reason);
        assertThat(run.status()).isEqualTo(3);
    }
}
