package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PayoffResultsTest {
    private static final String BATTERY =
            "arena A { adam |u -> u [0], t [-1]  eve t -> t [2], u [-5] } game G = A with ";
    private static final String ROUNDS =
            "colours goal arena A { eve |a -> b [-1], t  adam b -> a, t [-50]  sink t [goal] }"
                    + " game G = A with shortestpath(goal)";

    @Test
    void hintsGiveTheValueAndTheBestMove() {
        assertThat(Session.on(BATTERY + "energy").hints()).containsExactly("value 1 → t", "value 0 → t");
        assertThat(Session.on(BATTERY + "energy < 1").hints())
                .containsExactly("Adam wins (value 1) → t", "Eve wins (value 0) → t");
        assertThat(Session.on(ROUNDS).hints())
                .containsExactly("value -51 → b until the sum is low enough, then t", "value -50 → t", "value 0");
    }

    @Test
    void aLongFractionIsRoundedInTheHintAndExactInTheHover() {
        Session session =
                Session.on("arena A { eve |u -> v [1]  eve v -> u } game G = A with discountedsum(0.999999999)");
        assertThat(session.hints().get(0)).isEqualTo("value ≈ 500000000.3 → v");
        assertThat(session.hover()).contains("1000000000000000000/1999999999");
    }

    @Test
    void hoverComparesEveryMoveAndWarnsOfATieThatOnlyWaits() {
        assertThat(Session.on(BATTERY + "energy").hover())
                .contains("| u \\[0\\] | 1 |  |", "| t \\[-1\\] | 1 | chosen |", "need not achieve it");
        assertThat(Session.on(BATTERY + "energy < 1").at("t -> t").hover())
                .contains("Its value is 0.", "| u \\[-5\\] | 6 |");
    }

    @Test
    void lensesGivePositionalityPerPlayer() {
        assertThat(Session.on(BATTERY + "minimise meanpayoff").lenses())
                .contains("Eve minimises the mean payoff", "Positional for both players", "✓ verified");
        assertThat(Session.on(ROUNDS).lenses())
                .contains(
                        "Positional for Adam",
                        "Eve may need a counter if weights are negative",
                        "Eve's strategy needs a counter for the sum");
        assertThat(Session.on(ROUNDS + " < infinity").lenses()).contains("Positional for both players");
    }
}
