package agon.solver.multiobjective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.multiobjective.MeanCheck;
import agon.solver.check.multiobjective.OddsCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.multiobjective.CombinedStrategy.Lengths;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.testing.Arenas;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MultiSolverTest {
    private static final Budget BUDGET = Budget.standard();

    /** The two winning end components of the chapter's running example, from 0 and from 3. The edge 4 has probability 0. */
    private static OddsSolution components() {
        Arena arena = Arenas.parse("E 1:0 2:0 4:0", "A 0:1 0:-1", "A 0:13 0:-1", "E 4:1 5:0", "E 3:1", "A 3:9 3:-1");
        OddsGame game = new OddsGame(
                arena,
                label -> label.number(Label.BARE_NUMBER).orElse(Rational.ZERO),
                edge -> edge == 3 ? Rational.ONE : edge == 4 ? Rational.ZERO : Rational.of(1, 2),
                Rational.ZERO);
        return MultiSolver.solve(game, BUDGET);
    }

    private static String achieved(int start, int period, int recovery) {
        OddsSolution solution = components();
        CombinedStrategy strategy = MultiSolver.strategy(solution, start, new Lengths(0, period, recovery), BUDGET)
                .orElseThrow();
        OddsCheck.verify(solution.game(), start, strategy, BUDGET);
        return strategy.guarantee() + ", " + strategy.expectation();
    }

    @Test
    void twoStepsOfRecoveryAreEnoughInOneComponentAndNotInTheOther() {
        assertThat(achieved(3, 2, 2)).isEqualTo("1/4, 5/3");
        assertThat(achieved(0, 2, 2)).isEqualTo("0, 13/6");
        assertThat(achieved(0, 2, 4)).isEqualTo("1/6, 7/4");
    }

    @Test
    void theCheckMissesNoEndComponent() {
        OddsSolution right = components();
        OddsCheck.verify(right, BUDGET);

        assertThat(right.winning())
                .extracting(component -> component.gain().toString())
                .containsExactlyInAnyOrder("3", "2");
        assertThatThrownBy(() -> OddsCheck.verify(
                        new OddsSolution(
                                right.game(),
                                right.worstCase(),
                                right.components().subList(0, 1),
                                right.approach()),
                        BUDGET))
                .hasMessageContaining("not examined");
    }

    private static Label pair(int first, int second) {
        return Label.ofNumber(first).withNumber(1, Rational.of(second));
    }

    /** Two loops, of which each gains 1 in one number and loses in the other. */
    private static MultiGame loops(int loss) {
        Payoff mean = Payoff.of(Payoff.Kind.MEAN_PAYOFF);
        return MultiGame.of(
                Arena.builder()
                        .vertex(Player.EVE)
                        .edge(0, pair(1, -loss))
                        .edge(0, pair(-loss, 1))
                        .build(),
                Stream.of(mean, mean.withNumber(1))
                        .map(payoff -> new Threshold(payoff, Threshold.Comparison.AT_LEAST, Value.of(0)))
                        .toList());
    }

    @Test
    void theCheckRejectsTheProofOfAnotherGameAndAnIncompleteOne() {
        MeanSolution won = MultiSolver.solve(loops(1), BUDGET);
        MeanSolution lost = MultiSolver.solve(loops(2), BUDGET);
        MeanCheck.verify(loops(1), won, BUDGET);
        MeanCheck.verify(loops(2), lost, BUDGET);
        MeanSolution cut = new MeanSolution(
                won.eveWins(),
                won.layers(),
                won.adam(),
                won.plans(),
                List.of(won.covers().get(0).subList(0, 2)),
                won.fineness());

        assertThatThrownBy(() -> MeanCheck.verify(loops(2), won, BUDGET))
                .hasMessageContaining("a plan of Eve's allows a cycle");
        assertThatThrownBy(() -> MeanCheck.verify(loops(1), lost, BUDGET))
                .hasMessageContaining("Adam's strategy allows a cycle");
        assertThatThrownBy(() -> MeanCheck.verify(loops(1), cut, BUDGET))
                .hasMessageContaining("no plan for some weightings");
    }

    /** The book's phases may grow as 1, 2, 3, ... but must not double. */
    @Test
    void playingThePlansInPhasesBringsBothAveragesToTheirBounds() {
        Arena arena = Arena.builder()
                .vertex(Player.EVE)
                .edge(0, pair(1, -1))
                .edge(1, pair(-1, -1))
                .vertex(Player.EVE)
                .edge(1, pair(-1, 1))
                .edge(0, pair(-1, -1))
                .build();
        MultiGame game = MultiGame.of(
                arena,
                loops(1).dimensions().stream().map(MultiGame.Dimension::bound).toList());

        assertThat(worstLateAverage(game, length -> length + 1)).isGreaterThan(-0.02);
        assertThat(worstLateAverage(game, length -> 2 * length)).isLessThan(-0.3);
    }

    private static double worstLateAverage(MultiGame game, IntUnaryOperator growth) {
        MeanSolution solution = MultiSolver.solve(game, BUDGET);
        long[] sums = new long[2];
        double worst = 0;
        int vertex = 0;
        for (int length = 1, steps = 0; steps < 200_000; length = growth.applyAsInt(length)) {
            double angle = Math.atan2(Math.max(0, (double) -sums[1]), Math.max(0, (double) -sums[0]));
            Strategy plan = solution.plans()
                    .get(solution.cones(game, 0).stream()
                            .filter(cone -> cone.corners().stream()
                                            .mapToDouble(corner -> Math.atan2(
                                                            corner.get(1).doubleValue(),
                                                            corner.get(0).doubleValue())
                                                    - angle)
                                            .reduce(1, (a, b) -> a * b)
                                    <= 0)
                            .findFirst()
                            .orElseThrow()
                            .plan());
            for (int i = 0; i < length; i++) {
                int edge = plan.move(vertex, 0);
                Arrays.setAll(
                        sums,
                        d -> sums[d]
                                + game.weight(game.arena().labelId(edge), d, BigInteger.ONE)
                                        .longValue());
                vertex = game.arena().target(edge);
                worst = ++steps < 50_000 ? 0 : Math.min(worst, (double) Math.min(sums[0], sums[1]) / steps);
            }
        }
        return worst;
    }
}
