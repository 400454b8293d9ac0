package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.lsp.graph.GraphService;
import agon.lsp.graph.Messages.Option;
import agon.lsp.graph.Messages.PictureReply;
import agon.lsp.graph.Messages.PictureRequest;
import agon.lsp.graph.Messages.PlayReply;
import agon.lsp.graph.Messages.PlayRequest;
import agon.lsp.graph.Messages.Step;
import java.util.List;
import org.junit.jupiter.api.Test;

class PushdownResultsTest {
    private static final String MODEL = """
            colours won
            pushdown arena P {
              stack a, b
              initial pile <a>
              adam pile -> more: pile push a, done: guess
              eve  guess -> even, odd
              eve  even -> odd on a pop, goal on bottom, goal on b
              eve  odd -> even on a pop
              sink goal [won]
            }
            game G = P with reach(won)
            """;

    @Test
    void hintsLensesAndHoversSpeakOfStacks() {
        Session session = Session.on(MODEL);
        assertThat(session.hints()).anyMatch(hint -> hint.contains("Eve wins on <(... b)? (a a)*>"));
        assertThat(session.lenses()).anyMatch(lens -> lens.contains("Adam wins from pile <a>"));
        assertThat(session.at("guess ->").hover()).contains("Eve wins from guess on every stack", "odd", "even");
        assertThat(session.messages())
                .anyMatch(message -> message.contains("Eve can get stuck at odd on bottom"))
                .anyMatch(message -> message.contains("No play from the initial configuration takes this edge"));
        assertThat(picture(session, "region").drawing()).contains("&lt;a&gt;");
    }

    @Test
    void theStrategyTakesOverWhenTheUserSlips() {
        Session session = Session.on(MODEL);
        PlayReply opening = play(session, null, List.of(), null);
        assertThat(opening.options()).map(Option::text).containsExactly("more: pile push a", "done: guess");
        PlayReply slipped = play(session, opening.start(), List.of(0), 1);
        assertThat(slipped.steps())
                .map(Step::to)
                .containsExactly("pile <a a>", "guess <a a>", "even <a a>", "odd <a>", "even <>", "goal <>", "goal <>");
        assertThat(slipped.remark()).startsWith("Eve wins a game that starts at guess <a a>");
        assertThat(slipped.prompt()).isEqualTo("The play stays at goal <> for ever.");
        assertThat(play(session, "odd <b>", List.of(), null).prompt()).isEqualTo("Eve is stuck at odd <b>.");
        assertThatThrownBy(() -> play(session, "odd <c>", List.of(), null)).hasMessageContaining("no stack symbol 'c'");
        assertThatThrownBy(() -> play(session, null, List.of(4), null)).hasMessageContaining("no such move");
    }

    private static PlayReply play(Session session, String start, List<Integer> steps, Integer choice) {
        int revision = picture(session, "arena").revision();
        return graph(session)
                .play(new PlayRequest(session.uri, "G", revision, "adam", start, steps, choice))
                .join();
    }

    private static PictureReply picture(Session session, String subject) {
        return graph(session)
                .picture(new PictureRequest(session.uri, null, subject, null, 0, 0, null, null, 0, null))
                .join();
    }

    private static GraphService graph(Session session) {
        return ((AgonServer) session.server).getGraphService();
    }
}
