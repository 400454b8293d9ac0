package agon.lsp;

import static agon.lsp.Session.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.lsp.features.SemanticHighlighting;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.*;
import org.junit.jupiter.api.Test;

/** Navigation, rename, outline, highlighting, formatting and quick fixes. */
class EditingTest {
    private static final String MODEL = """
            // Two lines
            // of comment.
            colours goal
            const N = 2 * 3
            arena A {
              initial goal
              eve  goal [goal] -> goal, v(0)
              eve  v(n in 0..N) ->
                v(n), goal
            }
            game G = A with reach(goal)
            expect G: eve wins goal
            """;

    @Test
    void definitionTellsAColourFromAVertexOfTheSameName() {
        assertThat(definition(Session.on(MODEL).at("goal)"))).isEqualTo(new Position(2, 8));
        assertThat(definition(Session.on(MODEL).at("goal, v"))).isEqualTo(new Position(6, 7));
    }

    @Test
    void referencesAndHighlightsFindEveryUse() {
        Session session = Session.on(MODEL).at("goal [");

        assertThat(List.<Location>copyOf(await(session.service()
                        .references(new ReferenceParams(session.id(), session.cursor, new ReferenceContext(false))))))
                .extracting(location -> location.getRange().getStart().getLine())
                .containsExactly(5, 6, 8, 11);
        assertThat(List.<DocumentHighlight>copyOf(await(session.service()
                        .documentHighlight(new DocumentHighlightParams(session.id(), session.cursor)))))
                .extracting(DocumentHighlight::getKind)
                .hasSize(5)
                .containsOnlyOnce(DocumentHighlightKind.Write);
    }

    @Test
    void renameChangesOneThingOnly() {
        assertThat(renamed(Session.on(MODEL).at("goal)"), "état"))
                .contains("colours état", "goal [état] -> goal", "reach(état)", "eve wins goal");
    }

    @Test
    void renameRefusesToChangeTheMeaning() {
        assertThatThrownBy(() -> renamed(Session.on(MODEL).at("goal ["), "v"))
                .hasMessageContaining("already means something else");
        assertThatThrownBy(() -> renamed(Session.on("const N = 1 fun f(|x) = x + N"), "N"))
                .hasMessageContaining("already means something else");
        assertThatThrownBy(() -> renamed(Session.on(MODEL).at("goal ["), "game"))
                .hasMessageContaining("reserved");
        assertThatThrownBy(() -> renamed(Session.on(MODEL).at("goal ["), "a b")).hasMessageContaining("not a name");
        assertThatThrownBy(() -> renamed(Session.on(MODEL).at("reach"), "x"))
                .hasMessageContaining("this file declares");
        assertThatThrownBy(() -> renamed(Session.on(MODEL + "game").at("goal ["), "x"))
                .hasMessageContaining("syntax errors");
    }

    @Test
    void outlineAndFoldingFollowTheDeclarations() {
        Session session = Session.on(MODEL);
        List<DocumentSymbol> symbols =
                await(session.service().documentSymbol(new DocumentSymbolParams(session.id()))).stream()
                        .map(symbol -> symbol.getRight())
                        .toList();

        assertThat(symbols).extracting(DocumentSymbol::getName).containsExactly("goal", "N", "A", "G");
        assertThat(symbols.get(2).getChildren())
                .extracting(DocumentSymbol::getName)
                .containsExactly("goal", "v");
        assertThat(await(session.service().foldingRange(new FoldingRangeRequestParams(session.id()))))
                .extracting(fold -> fold.getStartLine() + "-" + fold.getEndLine())
                .containsExactlyInAnyOrder("0-1", "4-8", "7-8");
    }

    @Test
    void semanticTokensColourNamesByMeaning() {
        Session session = Session.on("colours state\narena A { eve value -> value [state] }");
        List<Integer> data = await(session.service().semanticTokensFull(new SemanticTokensParams(session.id())))
                .getData();
        List<String> tokens = new ArrayList<>();
        for (int i = 0; i < data.size(); i += 5) {
            tokens.add(data.subList(i, i + 3) + " "
                    + SemanticHighlighting.legend().getTokenTypes().get(data.get(i + 3)));
        }

        assertThat(tokens)
                .containsExactly(
                        "[0, 8, 5] enumMember",
                        "[1, 6, 1] namespace",
                        "[0, 8, 5] variable",
                        "[0, 9, 5] variable",
                        "[0, 7, 5] enumMember");
    }

    @Test
    void hoverDocumentsBuiltinsAndComputesConstants() {
        assertThat(Session.on(MODEL).at("reach").hover()).contains("reach(colour)", "Eve wins if the colour occurs.");
        assertThat(Session.on(MODEL).at("N)").hover()).contains("const N = 6");
        assertThat(Session.on(MODEL).at("Two lines").hover()).isEmpty();
    }

    @Test
    void formattingKeepsCommentsAndLeavesBrokenTextAlone() {
        assertThat(formatted(Session.on("colours  a ,b // c"))).isEqualTo("colours a, b // c\n");
        assertThat(formatted(Session.on("colours  a ,"))).isEqualTo("colours  a ,");
    }

    @Test
    void quickFixesAreOfferedWhileTyping() {
        Session session = Session.on(MODEL).edit("v(n), goal", "v(n), Goal");

        assertThat(session.at("Goal").actions())
                .extracting(CodeAction::getTitle)
                .containsExactly("Change to 'goal'", "Declare the vertex 'Goal'");
        assertThat(session.afterAction("Change to")).isEqualTo(MODEL);
        assertThat(session.at("initial").actions()).isEmpty();
    }

    private static Position definition(Session session) {
        return await(session.service().definition(new DefinitionParams(session.id(), session.cursor)))
                .getLeft()
                .get(0)
                .getRange()
                .getStart();
    }

    private static String renamed(Session session, String name) {
        return session.after(await(session.service().rename(new RenameParams(session.id(), session.cursor, name))));
    }

    private static String formatted(Session session) {
        return session.after(await(session.service()
                .formatting(new DocumentFormattingParams(session.id(), new FormattingOptions(2, true)))));
    }
}
