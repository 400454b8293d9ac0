package agon.cli;

import static agon.Project.example;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultiplayerCommandTest {
    private static final String MODEL = """
            colours a, b
            arena M {
              players ann, bo, cy
              initial s
              concurrent s -> (x, x, _): v, (y, y, _): v [a], (_, _, _): w(1)
              player ann v -> go: s, w(2) [b], w(2) [a]
              player bo w(i in 1..3) -> s, w(i) [b]
            }
            strategy A for ann on M { play x play go }
            strategy B for bo on M { play x move w(i) -> s for i in 1..3 }
            game G = M with ann: inf(a), bo: inf(b), cy: true check A, B
            """;

    private static String solved(String name, String game, String option) {
        return Run.withInput(example("multiplayer/" + name), "solve", "-", "--game", game, option)
                .out()
                .replaceAll("\\s+", " ");
    }

    private static JsonObject json(String name, String game) {
        return Run.withInput(example("multiplayer/" + name), "solve", "-", "--game", game, "--json", "--strategy")
                .firstGame();
    }

    @Test
    void eachPayoffVectorComesWithItsPlayAndItsPunishments() {
        assertThat(solved("threat", "Nash", "--strategy"))
                .contains(
                        "2 payoff vectors have a Nash equilibrium from root: (1, 1) and (1, 0).",
                        "1 0 root -> left -keep-> onlyAnn",
                        "(1, 0): If bo deviates, bo still loses: at right ann plays spoil.",
                        "3 right against bo spoil: spoilt 3",
                        "Verified.");
        JsonObject threatening =
                json("threat", "Nash").getAsJsonArray("equilibria").get(1).getAsJsonObject();
        assertThat(threatening.get("payoffs").toString()).isEqualTo("[\"1\",\"0\"]");
        assertThat(threatening.get("punishments").toString())
                .isEqualTo("[{\"suspects\":[[\"bo\"]],\"losers\":[\"bo\"],\"winners\":[],"
                        + "\"triggers\":[{\"vertex\":\"root\",\"edge\":1,\"target\":\"right\"}]}]");
    }

    @Test
    void noPureEquilibriumIsNotCalledNoEquilibrium() {
        assertThat(solved("suspects", "Hidden", "--summary"))
                .contains(
                        "No Nash equilibrium in pure strategies", "randomised strategies were not sought", "Verified.");
    }

    @Test
    void aProfileThatFailsComesWithADeviation() {
        assertThat(solved("threat", "Unthreatened", "--strategy"))
                .contains(
                        "The profile is not a Nash equilibrium: bo wins by deviating.",
                        "Deviation 1 1 root -> right -share-> shared");
        JsonObject fragile = json("channel", "Fragile");
        assertThat(fragile.get("answer").getAsBoolean()).isFalse();
        assertThat(fragile.getAsJsonObject("deviation").get("suffers").getAsString())
                .isEqualTo("station(2)");
    }

    @Test
    void eliminationSaysInWhichRoundAnEdgeGoes() {
        JsonObject game = json("rope", "Repeatedly");
        assertThat(game.get("rounds").getAsInt()).isEqualTo(4);
        assertThat(game.getAsJsonArray("results")
                        .get(0)
                        .getAsJsonObject()
                        .get("dominated")
                        .toString())
                .isEqualTo("[{\"edge\":1,\"actions\":{\"climber(1)\":\"cut\"},\"target\":\"exposed(1)\","
                        + "\"round\":4,\"always\":true}]");
    }

    @Test
    void aListThatWasCutShortAnswersYesButNotWhichPayoffs() {
        Run run = Run.withInput(
                MODEL.replace("check A, B", "find nash(most = 1)\nexpect G: yes\nexpect G: payoffs (1, 1, 1)"),
                "check",
                "-");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).containsOnlyOnce("Not solved").contains(":13:", "the search ended after 1 payoff vector");
    }

    @Test
    void theEquilibriaArePictures() {
        Run run = Run.withInput(
                example("multiplayer/suspects"), "draw", "-", "--game", "Seen", "--show", "equilibrium3", "-o", "-");
        assertThat(run.out()).contains("against ann", "against bo", "(tails, tails, _)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            , (_, _, _): w(1)    | ""                    | 5:14: error: The move (x, y, _) has no edge.
            (x, x, _): v, (y, y, | (x, _, _): v, (_, y,  | 5:33: error: Both (x, _, _) and (_, y, _) cover the move (x, y, _).
            (x, x, _)            | (x, x)                | 5:19: error: This move has 2 actions, but the arena has 3 players.
            (y, y, _)            | (x, x, _)             | 5:33: error: The move (x, x, _) is given twice.
            (y, y, _): v [a]     | (x, y, _): v [a]      | error: No move is left for (_, _, _).
            check A, B           | find resilient(-1)    | 'k' counts players
            check A, B           | find nash(most = 0)   | 'most' counts payoff vectors
            check A, B           | check A               | but 'bo' has none.
            check A, B           | check A, B, A         | 'ann' already has a strategy.
            check A, B           | check A, B where ann  | 'where' has nothing to select
            check A, B           | find admissible hiding actions | 'hiding actions' goes with
            play go              | ""                    | 9:10: error: 'A' does not say what 'ann' does at v
            play go              | play stop             | 'ann' has the action 'stop' nowhere.
            play go              | move v -> w(2)        | 'ann' has several moves from v to w(2).
            play go              | move s -> v           | The players move together at s
            play go              | move w(1) -> s        | 'ann' has no move from w(1) to s.
            play go              | play go at w(3)       | There is no vertex w(3)
            play go              | play go when calm     | Unknown state 'calm'.
            play go              | state p -> p on bo    | reads colours only.
            play go              | state p -> p, p on a  | This transition is never taken
            strategy A           | strategy A(i in 1..2) | Several instances of this strategy are for 'ann'.
            """)
    void badInputIsALocatedError(String written, String instead, String message) {
        Run run = Run.withInput(MODEL.replace(written, instead), "solve", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            go: s  | go: {1/2: s, 1/2: v} | find nash           | with chance, whether an equilibrium exists is undecidable
            arena  | hidden arena         | find nash           | undecidable when the players do not see the vertex
            inf(a) | almost surely inf(a) | find nash           | speaks of randomised strategies
            inf(a) | reachwithin(a, 3)    | find nash           | that of ann counts steps, weights or probabilities
            inf(a) | inf(a)               | find subgameperfect | here the choice at s does
            inf(a) | inf(a)               | find admissible     | turn-based arenas only, but several players choose at s
            inf(a) | inf(a)               | check A, B is subgameperfect | but not subgameperfect
            (x, x, _): v, (y, y, _): v [a], (_, _, _) | (x, _, _): v [a], (y, _, _) | find iteratedadmissible | safety objectives only, but ann can lose
            """)
    void aRefusalSaysWhy(String written, String instead, String question, String reason) {
        Run run = Run.withInput(MODEL.replace(written, instead).replace("check A, B", question), "solve", "-");
        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.out().replaceAll("\\s+", " ")).contains(reason);
    }
}
