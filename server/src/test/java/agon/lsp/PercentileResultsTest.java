package agon.lsp;

import static agon.Project.example;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What the editor shows of several objectives on an MDP. */
class PercentileResultsTest {
    @Test
    void lensesSayWhatIsNeededAndHintsGiveTheOdds() {
        Session session = Session.on(example("multi-objective/fork"));
        assertThat(session.lenses())
                .contains(
                        "Eve wins from v0: one strategy meets both constraints",
                        "Eve needs randomisation",
                        "Pareto curve from v0: (0, 1), (1, 0)");
        assertThat(session.hints()).contains("Toss: Eve wins → v1 with 1/3, v2 with 2/3");
    }

    @Test
    void hoverGivesTheMoveForEachTimeSpent() {
        assertThat(Session.on(example("multi-objective/commute"))
                        .at("home ->")
                        .hover()
                        .replace("\\", ""))
                .contains("| time 0, 10 | bus |", "| time 20 | taxi |", "plan 1 with 400/891");
    }
}
