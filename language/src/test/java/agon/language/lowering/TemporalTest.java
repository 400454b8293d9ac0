package agon.language.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import agon.language.Models;
import agon.language.scoping.LinkedModel;
import agon.language.text.SourceText;
import agon.language.validation.Validation;
import agon.solver.core.Budget;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemporalTest {
    private static final String HEAD = """
            const N = 2
            colours a, b, next, c(i in 1..N)
            objective Soon = ltl F a
            objective Often = inf(a)
            objective Likely = maximise ltl F a
            objective T =\s""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ltl G F a                               | always eventually a
            ltl GF a => FG b                        | not always eventually a or eventually always b
            ltl X Y H O a                           | next previously historically once a
            ltl a U b W a R b S a                   | a until (b unless (a release (b since a)))
            ltl not a until b and a                 | (not a until b) and a
            ltl always a until b                    | always a until b
            ltl a or b <=> X a                      | (a or b) <=> next a
            ltl all(F c(i) for i in 1..N)           | eventually c(1) and eventually c(2)
            ltl N > 2 ? G a : any(G c(i) for i in 1..N if i != 1) | always c(2)
            ltl always (b or Soon)                  | always (b or eventually a)
            not Soon or Soon                        | not eventually a or eventually a
            ltl G (next)                            | always (next)
            """)
    void formulasAreReadAsWritten(String written, String meant) {
        Specification model = Models.valid(HEAD + written).specification();
        assertThat(model.objectives().get(3).goal().formula().map(model.vocabulary()::temporal))
                .contains(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ltl always «Often»              | 'Often' is not written with 'ltl'
            ltl always «Likely»             | says 'maximise'
            ltl always «T»                  | defined in terms of itself
            ltl G c(«N + 1»)                | There is no c(3)
            ltl («always a») ? a : b        | This is a temporal formula, but a value
            ltl «GFa»                       | apart from its colour: G F a
            ltl XX «a»                      | written apart: X X
            ltl a <=> b «<=>» a             | add parentheses
            always (a => eventually «b»)    | begin the objective with 'ltl'
            «always»(a)                     | begin the objective with 'ltl'
            a «until» b                     | begin the objective with 'ltl'
            ltl always (a == next «b»)      | write 'a <=> next b'
            ltl G (N + previously «N» < 3)  | speaks of one position
            Often and ltl «G» b             | 'ltl' begins a whole objective
            ltl «[»] a                      | writes [] as 'always'
            ltl G (a => «<»> b)             | <> as 'eventually'
            ltl F«[»0, 3] a                 | take no bounds
            ltl «□» a                       | Agon writes this 'always'
            """)
    void faultsAreLocated(String written, String message) {
        Models.error(HEAD + written, message);
    }

    @Test
    void aFormulaThatIsTooLargeIsNoErrorAndKeepsItsText() {
        String text = HEAD + "ltl G (a => " + "X ".repeat(12) + "b)\nobjective Both = Soon and not T";
        Validation validation = Validation.of(
                LinkedModel.of(new SourceText(text)),
                Map.of(),
                Budget.standard().withSizeLimit(100, 1_000));
        assertThat(validation.hasErrors()).isFalse();
        assertThat(validation.isComplete()).isFalse();
        assertThat(validation.specification().objectives().subList(3, 5)).allSatisfy(objective -> {
            assertThat(objective.goal().formula()).isPresent();
            assertThat(((Goal.Unsupported) objective.goal().criterion()).reason())
                    .isEqualTo("in translating the formula, an automaton exceeds the limit of 100 vertices");
        });
    }
}
