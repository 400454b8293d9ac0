package agon.lsp;

import static agon.Project.example;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What the editor shows of games with chance. */
class ChanceTest {
    private static final String JAMMER = example("stochastic/jammer");

    @Test
    void hintsAndLensesGiveProbabilities() {
        Session session = Session.on(JAMMER);
        assertThat(session.hints()).contains("Service: value 9/10 → switch", "Service: value 1");
        assertThat(session.lenses())
                .contains("Value 9/10 from listen", "Eve maximises the probability", "Eve wins at spare");
    }

    @Test
    void hoverGivesTheEndComponentAndWhatEachMoveIsWorth() {
        assertThat(Session.on(JAMMER).at("blocked -> send").hover().replace("\\", ""))
                .contains(
                        "maximal end component {listen, open, blocked}",
                        "| switch: {9/10: spare, 1/10: lost} | 9/10 | chosen |",
                        "The objective fails with positive probability.");
        assertThat(Session.on(example("stochastic/machine")).at("worn}").hover().replace("\\", ""))
                .contains("which no play leaves", "| 122/35 | chosen |", "| -19/35 |");
    }
}
