package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CounterResultsTest {
    private static final String TOLL = "counter arena A { counters x, y semantics natural initial a <x = 1>"
            + " adam a -> p, q  eve |p -> cash: t [x = -3], card: t [y = -1]  eve q -> t [x = -1]  sink t }"
            + " game G = A with forever";

    @Test
    void hintsGiveTheRegionsAndTheInferredAsymmetry() {
        assertThat(Session.on(TOLL).hints())
                .containsExactlyInAnyOrder(
                        "asymmetric",
                        "Eve wins if (x, y) >= (1, 1) or (3, 0) → p or q",
                        "Eve wins if (x, y) >= (0, 1) or (3, 0) → card or cash",
                        "Eve wins if x >= 1",
                        "Eve wins");
    }

    @Test
    void lensesGiveTheWinnerOfTheInitialCredit() {
        assertThat(Session.on(TOLL).lenses())
                .contains("Adam wins from a <x = 1>, the initial configuration: take p", "✓ verified");
    }

    @Test
    void hoverGivesTheRulesOfTheStrategy() {
        assertThat(Session.on(TOLL).hover().replace("\\", "").replace("&gt;", ">"))
                .contains("the first rule that applies", "| y >= 1 | card |", "| x >= 3 | cash |");
    }
}
