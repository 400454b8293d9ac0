package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import org.junit.jupiter.api.Test;

class ConjunctionResultsTest {
    @Test
    void theEditorSaysWhereMemoryMustBeInfiniteAndWhatEachPlanDoes() {
        Session session = Session.on(Project.example("multi-objective/see-saw").replace("eve  left ", "eve  |left "));

        assertThat(session.lenses())
                .contains(
                        "Eve wins from left, the initial vertex, but only with infinite memory",
                        "Adam wins from left, the initial vertex, since Eve's memory is finite");
        assertThat(session.hints())
                .first()
                .isEqualTo("Balanced: Eve wins with infinite memory → stay: left or cross: right, by phase");
        assertThat(session.hover())
                .contains("phases of 1, 2, 3", "Plan", "every cycle that Eve can reach loses ground");
    }

    @Test
    void aGuaranteeShowsBothMoves() {
        Session session =
                Session.on(Project.example("multi-objective/guarantee").replace("eve  v6 ", "eve  |v6 "));

        assertThat(session.hints()).contains("Hopeful: Eve wins (expectation near 3) → v8, or v7 to be safe");
        assertThat(session.hover()).contains("maximal winning end component of 3 vertices", "To recover");
    }
}
