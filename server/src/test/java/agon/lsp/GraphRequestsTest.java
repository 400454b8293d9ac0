package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.draw.Games;
import agon.lsp.graph.GraphService;
import agon.lsp.graph.Messages.PictureReply;
import agon.lsp.graph.Messages.PictureRequest;
import agon.lsp.graph.Messages.PlayReply;
import agon.lsp.graph.Messages.PlayRequest;
import agon.lsp.graph.Messages.Step;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;

class GraphRequestsTest {
    private static GraphService graph(Session session) {
        return ((AgonServer) session.server).getGraphService();
    }

    private static PictureReply picture(Session session, String subject, String focus, Position cursor) {
        return graph(session)
                .picture(new PictureRequest(session.uri, null, subject, null, 0, 0, focus, cursor, 0, null))
                .join();
    }

    private static PictureReply arena(Session session) {
        return picture(session, "arena", null, null);
    }

    private static PlayReply play(Session session, int revision, List<Integer> steps, Integer choice) {
        return graph(session)
                .play(new PlayRequest(session.uri, "Service", revision, null, null, steps, choice))
                .join();
    }

    @Test
    void aPictureTellsWhereItsVerticesAreWritten() {
        PictureReply reply = arena(Session.on(Games.SERVER));
        assertThat(reply.headline()).isEqualTo("Eve wins from idle");
        assertThat(reply.memories().get(0).states()).containsExactly("1: waiting for ans1", "2: waiting for ans2");
        assertThat(reply.vertices()).allMatch(vertex -> reply.drawing().contains("data-id=\"" + vertex.id() + '"'));
        assertThat(reply.vertices())
                .map(vertex -> vertex.name() + vertex.range().getStart().getLine())
                .containsExactly("idle3", "one4", "two5", "both6");
    }

    @Test
    void picturesAndPlaysDoNotOutliveTheirText() {
        Session session = Session.on(Games.SERVER);
        int old = arena(session).revision();
        session.edit("two [req2]", "two [req1]");
        assertThat(arena(session)).isNull();
        session.save().awaitSolved();
        assertThat(play(session, old, List.of(), null)).isNull();
        assertThat(play(session, arena(session).revision(), List.of(), null).start())
                .isEqualTo("idle");
        session.edit("initial idle", "initial nowhere at all").save().awaitSolved();
        assertThat(arena(session)).isNull();
    }

    @Test
    void aPlayIsItsSteps() {
        Session session = Session.on(Games.SERVER);
        int revision = arena(session).revision();
        PlayReply first = play(session, revision, List.of(), 2);
        PlayReply second =
                play(session, revision, first.steps().stream().map(Step::edge).toList(), 2);
        assertThat(second.steps()).map(Step::label).containsExactly("[req1, req2]", "[ans1]", "[req1, req2]", "[ans2]");
        assertThatThrownBy(() -> play(session, revision, List.of(99), null))
                .hasMessageContaining("does not start at idle");
    }

    @Test
    void aLargeArenaIsShownAroundANameOrTheCursor() {
        Session session = Session.on(Games.NIM);
        assertThat(arena(session).focus()).isEqualTo("mine(101)");
        assertThat(picture(session, "arena", "mine( 7 )", null).focus()).isEqualTo("mine(7)");
        assertThat(picture(session, "arena", "mine(7)", new Position(5, 0)).focus())
                .isEqualTo("victory");
        assertThat(picture(session, "arena", "yours(7)", null).notice()).startsWith("There is no vertex 'yours(7)'.");
    }

    @Test
    void anArenaWithoutAGameIsDrawnButHasNoMemory() {
        Session session = Session.on("arena A { eve v -> v }");
        assertThat(arena(session).drawing()).contains("tone-none");
        assertThat(arena(session).solved()).isFalse();
        assertThat(picture(session, "memory", null, null).notice()).isEqualTo("A is part of no game.");
    }
}
