package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Objectives that are written with {@code ltl}, in the editor. */
class TemporalResultsTest {
    private static final String MODEL = """
            colours req(i in 1..2), grant(i in 1..2)
            arena Bus {
              initial clients
              adam clients -> arbiter [req(1)], arbiter [req(2)]
              eve  arbiter -> clients [grant(1)], clients [grant(2)]
            }
            objective Prompt = ltl all(always (req(i) => next grant(i)) for i in 1..2)
            game Served = Bus with Prompt
            """;

    @Test
    void lensesAndHoversShowTheAutomata() {
        Session session = Session.on(MODEL);
        assertThat(session.lenses()).contains("Safety objective", "2 automata of 6 states in all");
        assertThat(session.at("Prompt =").hover()).contains("The formula is solved as", "Accepts");
        assertThat(session.at("next grant").hover()).contains("next p, or X p", "p holds at the next edge");
        assertThat(session.at("arbiter -> clients").hover().replace("\\", "")).contains("due: 'grant(2)'");
    }

    @Test
    void theAutomatonCanBeInserted() {
        Session session = Session.on(MODEL).at("Prompt =");
        assertThat(session.afterAction("Insert it as a parity automaton")).contains("automaton PromptAutomaton {");
    }
}
