package agon.lsp;

import static agon.Project.example;
import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.lsp4j.DiagnosticTag;
import org.junit.jupiter.api.Test;

/** What the editor shows of games with named players. */
class MultiplayerResultsTest {
    @Test
    void dominatedEdgesAreGreyedOutWithTheirReason() {
        Session session = Session.on(example("multiplayer/safety"));
        assertThat(session.diagnostics())
                .allMatch(diagnostic -> diagnostic.getTags().contains(DiagnosticTag.Unnecessary))
                .extracting(diagnostic -> session.textOf(diagnostic.getRange()))
                .containsExactly("v3", "v4");
        assertThat(session.messages().get(1)).contains("cy can win alone from v2, but not by this edge.");
        assertThat(session.hints()).contains("dominated", "ann needs help → v2", "cy wins → v1");
        assertThat(session.lenses()).contains("2 edges are dominated: v1 -> v3, v2 -> v4");
    }

    @Test
    void anEdgeOfAFamilyIsGreyedOutOnlyIfAllItsInstancesAreDominated() {
        Session session = Session.on("""
                colours bad
                arena A {
                  players ann
                  player ann v(i in 1..3) -> v(i), end [bad if i > 1]
                  sink end
                }
                game G = A with ann: avoid(bad) find admissible
                """);
        assertThat(session.hints()).contains("dominated in 2 of 3", "the owner wins in 3");
        assertThat(session.diagnostics()).singleElement().matches(diagnostic -> diagnostic.getTags() == null);
    }

    @Test
    void hintsAndHoversGiveThePlaysAndThePunishments() {
        Session session = Session.on(example("multiplayer/suspects"));
        assertThat(session.hints()).contains("Seen: for (1, 0, 0) → (heads, heads, _): same");
        assertThat(session.at("same, (tails").hover().replace("\\", ""))
                .contains("| (0, 0, 1) | if ann deviates | cy moves to toBo |");
    }

    @Test
    void theFirstEdgeOfADeviationIsPointedOut() {
        Session session = Session.on(example("multiplayer/threat"));
        assertThat(session.diagnostics()).singleElement().satisfies(diagnostic -> {
            assertThat(session.textOf(diagnostic.getRange())).isEqualTo("right");
            assertThat(diagnostic.getMessage().toString()).contains("bo wins by deviating");
        });
    }
}
