package agon.lsp;

import static agon.Project.example;
import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.lsp4j.CodeAction;
import org.junit.jupiter.api.Test;

/** Memory, witnesses and reductions in the editor. */
class MemoryLensTest {
    @Test
    void aGameIsSetAgainstTheWorstCase() {
        assertThat(Session.on(example("memory/least")).lenses())
                .contains(
                        "Eve's memory: at most 3 on any arena, 3 here",
                        "Eve's memory: at most 3 on any arena, 2 here",
                        "Eve's memory: at most 3 on any arena, 1 here (positional)")
                .doesNotContain("Find the least memory");
    }

    @Test
    void aLensSearchesAGameThatIsTooLargeToSearchOnSaving() {
        Session session = Session.on("""
                colours a, b
                arena A { eve hub -> hub [a], hub [b]  eve far(i in 1..20000) -> hub }
                game G = A with inf(a) and inf(b)""");
        assertThat(session.lenses()).contains("Eve's memory: at most 2 on any arena, at most 2 here");

        session.click("Find the least memory");

        assertThat(session.awaitSolved().lenses())
                .contains("Eve's memory: at most 2 on any arena, 2 here")
                .doesNotContain("Find the least memory");
    }

    @Test
    void aLensInsertsTheStrongestWitnessOnce() {
        Session session = Session.on("colours a, b, c\nobjective |O = inf(a) and inf(b) and inf(c)");

        session.click("Insert a witness that Eve needs 3 memory states");

        assertThat(session.save().awaitSolved().lenses())
                .contains("Eve's memory: at most 3 on any arena, 3 here")
                .doesNotContain("Insert a witness that Eve needs 3 memory states");
        assertThat(session.messages())
                .noneMatch(message -> message.startsWith("Error") || message.startsWith("Warning"));
        assertThat(session.actions())
                .extracting(CodeAction::getTitle)
                .contains(
                        "Insert a witness that Eve is not positional",
                        "Insert it as the parity automaton of the Zielonka tree",
                        "Insert it as the latest appearance record");
    }

    @Test
    void aHintSaysWhatAFormulaReallyIs() {
        assertThat(Session.on(example("memory/reductions")).messages())
                .contains(
                        "Hint: This is really a parity condition, with the priorities 4 for a, else 3 for b, else 2 for c, else 1.");
        assertThat(Session.on("colours a, b objective O = inf(a) or inf(b)").messages())
                .containsExactly("Hint: This is really a Büchi condition: inf(a or b).");
        assertThat(Session.on("colours a, b objective O = inf(a) and inf(b)").messages())
                .noneMatch(message -> message.startsWith("Hint"));
    }

    @Test
    void anAutomatonThatOnlyCountsWhatRecursGetsItsTree() {
        assertThat(Session.on(example("memory/reductions")).at("BothTree {").hover())
                .contains("Generalised Büchi condition", "○ {a, b}");
    }
}
