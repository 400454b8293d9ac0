package agon.lsp;

import static agon.lsp.Session.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.junit.jupiter.api.Test;

class CompletionTest {
    private static final String NAMES = """
            colours red, blue
            numbers fuel
            const N = 3
            fun near(a, b) = a < b
            arena Other { sink elsewhere }
            objective Live = inf(red)
            game G = Other with Live
            """;

    @Test
    void atTheTopOnlyDeclarationsFit() {
        assertThat(offered("|"))
                .contains("arena", "game", "expect", "automaton")
                .doesNotContain("eve", "colors");
    }

    @Test
    void aTargetIsAVertexOfTheSameArenaEvenOneDeclaredLater() {
        assertThat(offered(NAMES + "arena A {\n eve u -> |\n adam later -> u\n}"))
                .startsWith("u", "later")
                .doesNotContain("elsewhere", "red");
        assertThat(offered(NAMES + "arena A {\n eve u -> u, la|\n adam later -> u\n}"))
                .containsExactly("u", "later");
    }

    @Test
    void labelsOfferColoursEvenBeforeTheBracketIsClosed() {
        assertThat(offered(NAMES + "arena A {\n eve u -> u [|\n}"))
                .startsWith("red", "blue", "fuel")
                .doesNotContain("u", "Live");
    }

    @Test
    void expressionsOfferTheVariablesInScope() {
        assertThat(offered(NAMES + "arena A {\n eve v(n in 0..N) -> v(|) for k in 0..n\n}"))
                .startsWith("k", "n", "N", "near")
                .doesNotContain("red", "a");
    }

    @Test
    void objectivesOfferBuiltinsAndTheirArgumentsColours() {
        assertThat(offered(NAMES + "game H = Other with |"))
                .contains("Live", "reach", "parity", "meanpayoff", "almost surely")
                .doesNotContain("red", "G", "H");
        assertThat(offered(NAMES + "objective O = inf(red) and fin(|"))
                .startsWith("red", "blue")
                .doesNotContain("reach", "Live", "fuel");
        assertThat(offered(NAMES + "objective O = parity(|)"))
                .contains("min odd", "fuel")
                .doesNotContain("red");
    }

    @Test
    void gamesAndExpectationsOfferWhatEachPlaceNeeds() {
        assertThat(offered(NAMES + "game H = |")).containsExactly("Other");
        assertThat(offered(NAMES + "game H = Other |")).containsExactly("with", "find");
        assertThat(offered(NAMES + "expect |")).containsExactly("Live", "G");
        assertThat(offered(NAMES + "expect G: eve wins |")).containsExactly("elsewhere", "everywhere", "nowhere");
    }

    @Test
    void nothingIsOfferedInACommentOrForANewName() {
        assertThat(offered(NAMES + "// game H = |")).isEmpty();
        assertThat(offered(NAMES + "arena |")).isEmpty();
    }

    @Test
    void signatureHelpFollowsTheArgumentBeingTyped() {
        SignatureHelp builtin = signature("game G = A with discounted(1/2, |");
        assertThat(builtin.getSignatures().get(0).getLabel()).isEqualTo("discounted(λ, number?)");
        assertThat(builtin.getActiveParameter()).isOne();
        assertThat(signature("objective O = streett((a, b), (c, |")
                        .getSignatures()
                        .get(0)
                        .getDocumentation()
                        .getLeft())
                .contains("every pair");
        assertThat(signature("arena A {\n eve at(x in 0..3, y in 0..x) -> at(1, |\n}")
                        .getSignatures()
                        .get(0)
                        .getLabel())
                .isEqualTo("at(x in 0..3, y in 0..x)");
        assertThat(signature("objective O = inf(a) |")).isNull();
    }

    private static List<String> offered(String marked) {
        Session session = Session.start().open(marked);
        return await(session.service().completion(new CompletionParams(session.id(), session.cursor)))
                .getLeft()
                .stream()
                .map(CompletionItem::getLabel)
                .toList();
    }

    private static SignatureHelp signature(String marked) {
        Session session = Session.start().open(marked);
        return await(session.service().signatureHelp(new SignatureHelpParams(session.id(), session.cursor)));
    }
}
