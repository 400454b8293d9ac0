package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.lsp.features.CodeLenses;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.junit.jupiter.api.Test;

class ForeignDocumentsTest {
    private static final String GAME = "parity 1;\n0 1 0 1 \"left\";\n1 2 1 0;\n";

    @Test
    void aPgSolverFileIsSolvedAndCheckedWhileTyping() {
        Session session = open("a.pg", GAME);
        assertThat(session.lenses()).contains("Eve wins everywhere", "✓ verified");

        assertThat(session.edit("1 2 1 0", "1 2 1 5").awaitDiagnostics())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.getMessage().getLeft()).isEqualTo("Vertex 5 is not defined.");
                    assertThat(session.textOf(fault.getRange())).isEqualTo("5");
                });
        assertThat(session.edit("1 2 1 5", "1 0 1 0").awaitDiagnostics()).isEmpty();
        assertThat(session.lenses()).containsExactly("Solve");
        session.statuses.clear();
        session.click("Solve");
        assertThat(session.awaitSolved().lenses()).contains("Adam wins everywhere");
    }

    @Test
    void theLanguagesFeaturesLeaveItAlone() {
        Session session = open("a.pg", GAME);
        assertThat(session.hover()).isEmpty();
        assertThat(Session.await(session.service()
                        .formatting(new DocumentFormattingParams(session.id(), new FormattingOptions()))))
                .isNull();
    }

    @Test
    void itIsConvertedToAModelOrRefusedWithTheReason() {
        assertThat(convert(open("a.pg", GAME))).contains("eve  left [1] -> v1", "game a = Arena with parity");
        assertThatThrownBy(() -> convert(open("b.ehoa", "HOA: v1\nStates: x")))
                .hasMessageContaining("Line 2: Expected the number of states");
    }

    private static Session open(String name, String text) {
        Session session = Session.start();
        session.uri = "file:///models/" + name;
        return session.open(text).awaitSolved();
    }

    private static String convert(Session session) {
        return (String) Session.await(session.server
                .getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(CodeLenses.CONVERT, List.of(session.uri))));
    }
}
