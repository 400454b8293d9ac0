package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import agon.cli.Run;
import agon.lsp.graph.Messages.PictureRequest;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class NormalFormResultsTest {
    private static final String PRISONERS = """
            table T {
              players ann, bo
              play (quiet, quiet) -> 3, 3
              play (talk, quiet) -> 5, 0
              play (quiet, talk) -> 0, 5
              play (talk, talk) -> 1, 1
            }
            game |G = T find nash
            """;

    @Test
    void eachPlayShowsItsDeviationAndDominatedOnesFade() {
        Session session = Session.on(PRISONERS);
        assertThat(session.hints())
                .containsExactly("ann gains 2 by talk", "bo gains 1 by talk", "ann gains 1 by talk", "equilibrium");
        assertThat(session.messages())
                .hasSize(3)
                .anyMatch(m -> m.contains("For bo, quiet is strictly dominated by talk."));
        assertThat(session.lenses())
                .contains("1 equilibrium, which is pure", "Iterated strict dominance leaves (talk, talk) in 1 round");
        assertThat(session.hover()).contains("| talk | talk |");
    }

    @Test
    void pinnedResultsHold() {
        Session session = Session.on(PRISONERS);
        String pinned = session.afterAction(session.actions().get(0).getTitle());
        assertThat(pinned).contains("expect G: profiles (talk, talk)");
        assertThat(Run.withInput(pinned, "check", "-").out()).contains("3 expectations hold");
    }

    @Test
    void aGambitFileIsSolvedDrawnAndCheckedWhileTyping() {
        Session session = Session.start();
        session.uri = "file:///models/entry.nfg";
        session.open(Project.read(Path.of("examples/multiplayer/entry.nfg"))).awaitSolved();
        assertThat(session.lenses()).contains("3 extreme equilibria, 2 of them pure", "✓ verified");
        assertThat(((AgonServer) session.server)
                        .getGraphService()
                        .picture(new PictureRequest(session.uri, null, null, null, 0, 0, null, null, 0, null))
                        .join()
                        .toString())
                .contains("Stay out");
        assertThat(session.edit("1 2 3 2", "1 2 4 2").awaitDiagnostics())
                .singleElement()
                .satisfies(fault -> assertThat(session.textOf(fault.getRange())).isEqualTo("4"));
    }
}
