package agon.solver.normalform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.normalform.NormalFormCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The tables of chapter 15, and what the checker must refuse. Payoffs are listed with the first strategy fastest. */
class NormalFormSolverTest {
    private static final Budget BUDGET = Budget.standard();
    private static final NormalFormGame HAWK_DOVE = game(List.of(2, 2), 0, 0, 1, 4, 4, 1, 3, 3);
    private static final NormalFormGame ADMISSIBLE = game(List.of(2, 2), 3, 3, 4, 1, 0, 4, 0, 0);

    @Test
    void hawkDoveHasTwoPureEquilibriaAndAMixedOne() {
        assertThat(NormalFormSolver.pureEquilibria(HAWK_DOVE, BUDGET)).containsExactly(1, 2);
        assertThat(extreme(HAWK_DOVE))
                .containsExactly(
                        "[[1, 0], [0, 1]] [4, 1]", "[[0, 1], [1, 0]] [1, 4]", "[[1/2, 1/2], [1/2, 1/2]] [2, 2]");
    }

    @Test
    void inMediumAccessTheSenderGetsThePayoffSoThatWaitingIsNoEquilibrium() {
        NormalFormGame access = game(List.of(2, 2), -1, -1, 0, 2, 2, 0, 0, 0);
        assertThat(NormalFormSolver.pureEquilibria(access, BUDGET)).containsExactly(1, 2);
        assertThat(extreme(access)).hasSize(3).endsWith("[[2/3, 1/3], [2/3, 1/3]] [0, 0]");
        NormalFormGame misread = game(List.of(2, 2), -1, -1, 2, 0, 0, 2, 0, 0);
        assertThat(NormalFormSolver.pureEquilibria(misread, BUDGET)).contains(3);
    }

    @Test
    void theStrategyThatPaysLessIsTheOneThatGoes() {
        assertThat(NormalFormSolver.eliminate(ADMISSIBLE, Dominance.WEAK, BUDGET))
                .containsExactly(new Removal(1, 0, 0, 1), new Removal(2, 1, 1, 0));
        assertThat(NormalFormSolver.eliminate(ADMISSIBLE, Dominance.STRICT, BUDGET))
                .isEmpty();
        assertThat(NormalFormSolver.pureEquilibria(ADMISSIBLE, BUDGET)).containsExactly(1, 2);
    }

    @Test
    void equalStrategiesDoNotDominateEachOther() {
        NormalFormGame flat = game(List.of(2, 2), 0, 0, 0, 0, 0, 0, 0, 0);
        assertThat(NormalFormSolver.eliminate(flat, Dominance.WEAK, BUDGET)).isEmpty();
        assertThat(NormalFormSolver.extremeEquilibria(flat, BUDGET)).hasSize(4).allMatch(e -> e.component() == 0);
    }

    @Test
    void noPureEquilibriumIsNotNoEquilibrium() {
        NormalFormGame pennies = game(List.of(2, 2), 1, -1, -1, 1, -1, 1, 1, -1);
        assertThat(NormalFormSolver.pureEquilibria(pennies, BUDGET)).isEmpty();
        assertThat(extreme(pennies)).containsExactly("[[1/2, 1/2], [1/2, 1/2]] [0, 0]");
    }

    @Test
    void mixedEquilibriaOfThreePlayersAreNotSought() {
        assertThatThrownBy(() -> NormalFormSolver.extremeEquilibria(game(List.of(1, 1, 1), 0, 0, 0), BUDGET))
                .isInstanceOf(NotSolvedException.class);
    }

    @Test
    void theCheckerRefusesWrongClaims() {
        assertThatThrownBy(() -> NormalFormCheck.verifyPure(HAWK_DOVE, List.of(1), BUDGET))
                .hasMessageContaining("others");
        assertThatThrownBy(() -> NormalFormCheck.verifyElimination(
                        ADMISSIBLE, Dominance.WEAK, List.of(new Removal(1, 0, 0, 1)), BUDGET))
                .hasMessageContaining("stays");
        assertThatThrownBy(() -> NormalFormCheck.verifyElimination(
                        ADMISSIBLE, Dominance.WEAK, List.of(new Removal(1, 0, 1, 0)), BUDGET))
                .hasMessageContaining("does not dominate");
        List<Equilibrium> all = NormalFormSolver.extremeEquilibria(HAWK_DOVE, BUDGET);
        assertThatThrownBy(() -> NormalFormCheck.verifyExtreme(HAWK_DOVE, all.subList(0, 1), BUDGET))
                .hasMessage("an equilibrium is missing");
        assertThatThrownBy(() -> NormalFormCheck.verifyExtreme(ADMISSIBLE, all, BUDGET))
                .hasMessageContaining("payoffs");
        NormalFormGame flat = game(List.of(2, 2), 2, 2, 2, 2, 2, 2, 2, 2);
        assertThatThrownBy(() -> NormalFormCheck.verifyExtreme(flat, all.subList(2, 3), BUDGET))
                .hasMessageContaining("not extreme");
    }

    @Test
    void theIndicesShowAMissingEquilibrium() {
        int n = 8;
        NormalFormGame coordination = game(
                List.of(n, n),
                IntStream.range(0, 2 * n * n)
                        .map(i -> i / 2 % (n + 1) == 0 ? 1 : 0)
                        .toArray());
        List<Equilibrium> all = new ArrayList<>(NormalFormSolver.extremeEquilibria(coordination, BUDGET));
        assertThat(all).hasSize((1 << n) - 1);
        assertThat(NormalFormCheck.verifyExtreme(coordination, all, BUDGET)).isTrue();
        all.remove(100);
        assertThatThrownBy(() -> NormalFormCheck.verifyExtreme(coordination, all, BUDGET))
                .hasMessageContaining("indices");
        // The indices of a pure equilibrium and of one on two strategies cancel.
        List<Equilibrium> lacking = new ArrayList<>(NormalFormSolver.extremeEquilibria(coordination, BUDGET));
        for (int support : List.of(1, 2)) {
            lacking.remove(lacking.stream()
                    .filter(e -> e.payoffs().get(0).equals(Rational.of(1, support)))
                    .findFirst()
                    .orElseThrow());
        }
        assertThatThrownBy(() -> NormalFormCheck.verifyExtreme(coordination, lacking, BUDGET))
                .hasMessage("an equilibrium is missing");
    }

    private static List<String> extreme(NormalFormGame game) {
        List<Equilibrium> equilibria = NormalFormSolver.extremeEquilibria(game, BUDGET);
        assertThat(NormalFormCheck.verifyExtreme(game, equilibria, BUDGET)).isTrue();
        return equilibria.stream().map(e -> e.mixes() + " " + e.payoffs()).toList();
    }

    private static NormalFormGame game(List<Integer> counts, int... payoffs) {
        return new NormalFormGame(
                counts, Arrays.stream(payoffs).mapToObj(Rational::of).toList());
    }
}
