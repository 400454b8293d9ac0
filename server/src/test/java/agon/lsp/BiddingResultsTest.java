package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import agon.cli.Run;
import org.junit.jupiter.api.Test;

class BiddingResultsTest {
    private static final String ROPE = """
            colours won
            arena Rope {
              initial far
              vertex |far -> near, lost
              vertex near -> far, home
              sink home [won]
              sink lost
            }
            game G = Rope with reach(won) bidding\s""";

    @Test
    void theHintGivesTheThresholdAndTheHoverTheBidAndTheMove() {
        Session session = Session.on(ROPE + "richman");
        assertThat(session.hints())
                .containsExactly(
                        "threshold 2/3 → Eve bids 1/3 for near",
                        "threshold 1/3 → Eve bids 1/3 for home",
                        "threshold 0",
                        "threshold 1");
        assertThat(session.hover()).contains("bid 1/3 and a part of the surplus, and play near", "| lost | 1 | Adam |");
        assertThat(session.lenses()).contains("Threshold 2/3 from far, the initial vertex", "✓ verified");
    }

    @Test
    void pinnedResultsHold() {
        for (String payment : new String[] {"poorman", "richman(coins = 3)"}) {
            Session session = Session.on(ROPE + payment).at("G =");
            String pinned = session.afterAction(session.actions().get(0).getTitle());
            assertThat(Run.withInput(pinned, "check", "-").out()).contains("4 expectations hold");
        }
    }
}
