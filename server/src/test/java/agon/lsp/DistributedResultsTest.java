package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import agon.lsp.graph.Messages.PictureReply;
import agon.lsp.graph.Messages.PictureRequest;
import java.util.List;
import org.junit.jupiter.api.Test;

class DistributedResultsTest {
    @Test
    void thePreorderIsALensEvenWithoutAGame() {
        Session session = Session.on("""
                architecture Five {
                  variables u(i in 0..9)
                  process p1 reads u(0), u(1), u(6) writes u(2)
                  process p2 reads u(0), u(1), u(2) writes u(3)
                  process p3 reads u(1), u(3) writes u(4), u(5)
                  process p4 reads u(3), u(4), u(8) writes u(6), u(7)
                  process p5 reads u(7) writes u(8)
                }
                """);
        assertThat(session.lenses()).containsExactly("Information: p1 = p2 > p3 > p4 > p5", "No process reads u(9)");
        for (String tab : List.of("architecture", "information")) {
            PictureReply reply = ((AgonServer) session.server)
                    .getGraphService()
                    .picture(new PictureRequest(session.uri, null, tab, null, 0, 0, null, null, 0, null))
                    .join();
            assertThat(reply.drawing()).contains(tab.equals("information") ? "p1 = p2" : "u(6)");
        }
    }

    @Test
    void aFamilyOfProcessesShowsItsFirstMachines() {
        Session session = Session.on("""
        architecture D { variables x(i in 1..3) process |p(i in 1..3) writes x(i) }
        game G = D with ltl always x(1)
        """);
        assertThat(session.hints()).containsExactly("1 state, in all 3");
        assertThat(session.hover()).contains("machine P_1 for p(1) on D {", "state s1 [x(1)]", "and 1 more");
    }

    @Test
    void aProcessHasTheSizeOfItsMachineAsAHintAndTheMachineInItsHover() {
        Session session = Session.on("""
                architecture D {
                  variables u, x, y
                  process |p reads u, y writes x
                  process q reads x writes y
                }
                game G = D with ltl always (x <=> previously u)
                """);
        assertThat(session.hints()).containsExactly("2 states", "1 state");
        assertThat(session.hover())
                .contains("Knows more than q", "Learns nothing new from y", "machine P for p on D {");
        assertThat(session.lenses()).contains("The team wins, with machines of 2 and 1 states", "✓ verified");
    }
}
