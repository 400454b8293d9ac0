package agon.solver.ltl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.ltl.Lasso;
import agon.solver.check.ltl.LtlCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.VerificationException;
import agon.solver.regular.RegularSolver;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The oracle itself, on words that were worked out from the definitions, and the checks that rest on it. */
class LassoTest {
    private static final Budget BUDGET = Budget.standard();

    /** The last rows are the chapter's formulas for three players, with a to f for u0 to u5, on plays of its witness. */
    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            Y 1                     : -       : -       : false
            X Y a                   : a       : -       : true
            a U b                   : b       : -       : true
            a S b                   : b       : -       : true
            X(a U b)                : b       : -       : false
            a U b                   : a       : a       : false
            a W b                   : a       : a       : true
            a R b                   : b ab    : -       : true
            a R b                   : b a     : -       : false
            X X (a S b)             : b a a   : -       : true
            X X (a S b)             : b - a   : -       : false
            F G O a                 : -       : - a     : true
            G F H a                 : a       : a a -   : false
            G F Y Y Y Y Y a         : a       : -       : false
            F G (a = Y Y a)         : -       : a -     : true
            G(b > Y F a)            : -       : b - a   : true
            G(b > Y F a)            : a -     : b       : false
            G(a = X X e) & G(c = X X f) & G((c S Y a) = d) & G(a > F c) : a cd e f : -  : true
            G(a = X X e) & G(c = X X f) & G((c S Y a) = d) & G(a > F c) : a acd acde : acdef : true
            G(a = X e)              : a cd e f : -      : false
            """)
    void formulasMeanWhatTheChapterSays(String formula, String prefix, String loop, boolean holds) {
        Lasso lasso = new Lasso(word(prefix), word(loop));
        assertThat(lasso.satisfies(Letters.parse(formula), BUDGET)).isEqualTo(holds);
        assertThat(lasso.satisfies(
                        LtlTranslator.toObjective(Letters.parse(formula), BUDGET)
                                .objective(),
                        BUDGET))
                .isEqualTo(holds);
    }

    private static List<Label> word(String letters) {
        return Arrays.stream(letters.split(" +"))
                .map(letter -> Label.ofColours(
                        letter.chars().filter(c -> c != '-').map(c -> c - 'a').toArray()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"G(a > F b), G(a > X F b)", "a U b, a W b", "G(a > Y b), G(a > O b)", "GF a, FG a"})
    void aWrongTranslationIsRefuted(String meant, String translated) {
        Translation other = LtlTranslator.toObjective(Letters.parse(translated), BUDGET);
        LtlCheck.verify(other, BUDGET);
        Translation wrong = new Translation(Letters.parse(meant), other.objective(), List.of());
        assertThatThrownBy(() -> LtlCheck.verify(wrong, BUDGET)).isInstanceOf(VerificationException.class);
    }

    @Test
    void aStrategyForAnotherFormulaIsRefuted() {
        Arena.Builder builder = Arena.builder();
        builder.vertex(Player.EVE).edge(0, Label.ofColours(0)).edge(0, Label.ofColours(1));
        Arena arena = builder.build();
        Formula solved = Letters.parse("G(a > X a) & F a");
        Solution solution = RegularSolver.solve(
                        arena, LtlTranslator.toObjective(solved, BUDGET).objective(), BUDGET)
                .solution();
        LtlCheck.verify(arena, solved, solution, BUDGET);
        assertThatThrownBy(() -> LtlCheck.verify(arena, Letters.parse("G(a > F b)"), solution, BUDGET))
                .hasMessageContaining("Eve's strategy loses from vertex 0");
    }
}
