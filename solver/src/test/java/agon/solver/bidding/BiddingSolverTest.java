package agon.solver.bidding;

import static agon.solver.core.Player.ADAM;
import static agon.solver.core.Player.EVE;
import static agon.solver.testing.Objectives.A;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import agon.solver.bidding.BiddingSolver.Settings;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.payoff.Threshold.Comparison;
import agon.solver.regular.Objective;
import agon.solver.testing.Arenas;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The examples of chapter 16, and the places where its text is wrong. */
class BiddingSolverTest {
    private static final Objective REACH = Objective.reach(A);
    private static final Payoff MEAN = Payoff.of(Payoff.Kind.MEAN_PAYOFF);
    private static final Payment HALF_TAX = new Payment(Rational.of(1, 2));

    /** 16-fig:reach: v0, v1, the target and the losing sink. */
    private static final Arena TUG = Arenas.parse("E 3 1", "E 0 2", "E 2:a", "E 3");

    private static final Arena BOWTIE = Arenas.parse("E 0:1 1:1", "E 0:0 1:0");

    @Test
    void richmanThresholdsAndBidsAreExact() {
        Thresholds solution = Checked.thresholds(TUG, REACH, Payment.RICHMAN);
        assertThat(each(4, solution::threshold)).containsExactly("2/3", "1/3", "0", "1");
        assertThat(each(2, vertex -> solution.bid(EVE, vertex))).containsExactly("1/3", "1/3");
        assertThat(each(2, vertex -> TUG.target(solution.move(EVE, vertex)))).containsExactly("1", "2");
        assertThat(each(2, vertex -> TUG.target(solution.move(ADAM, vertex)))).containsExactly("3", "0");
    }

    @Test
    void thePoormanRecurrenceHasTheHigherThresholdOnTop() {
        Thresholds solution = Checked.thresholds(TUG, REACH, Payment.POORMAN);
        Rational lower = solution.threshold(0).lower().rational();
        Rational upper = solution.threshold(0).upper().rational();
        // The golden section is the root of x² + x = 1.
        assertThat(lower.multiply(lower).add(lower)).isLessThan(Rational.ONE);
        assertThat(upper.multiply(upper).add(upper)).isGreaterThan(Rational.ONE);
        assertThat(upper.subtract(lower).doubleValue()).isLessThan(1e-13);
        assertThat(solution.needs(EVE, 1).doubleValue()).isCloseTo((3 - Math.sqrt(5)) / 2, within(1e-13));
        assertThatThrownBy(() -> Checked.thresholds(TUG, REACH, Payment.POORMAN, new Settings(1e-6, true, false)))
                .hasMessageContaining("irrational");
    }

    @Test
    void taxmanLiesBetweenTheTwo() {
        Thresholds solution = Checked.thresholds(TUG, REACH, HALF_TAX);
        assertThat(solution.needs(EVE, 0).doubleValue()).isCloseTo(0.645751, within(1e-6));
        assertThat(solution.needs(EVE, 1).doubleValue()).isCloseTo(0.354249, within(1e-6));
    }

    @Test
    void poormanThresholdsWithoutCyclesAreExact() {
        Arena twice = Arenas.parse("E 3 1", "E 3 2", "E 2:a", "E 3");
        assertThat(each(2, Checked.thresholds(twice, REACH, Payment.POORMAN)::threshold))
                .containsExactly("2/3", "1/2");
    }

    @Test
    void aLongPathIsEnclosedTightly() {
        int n = 3000;
        Arena.Builder path = Arena.builder().vertex(EVE).edge(0, Label.ofColours(0));
        IntStream.range(1, n)
                .forEach(vertex -> path.vertex(EVE).edge(vertex - 1).edge(vertex + 1));
        Thresholds solution = Checked.thresholds(path.vertex(EVE).edge(n).build(), REACH, Payment.POORMAN);
        assertThat(solution.threshold(n / 2).contains(Value.of(Rational.of(1, 2))))
                .isTrue();
        assertThat(solution.needs(EVE, n / 2).doubleValue()).isCloseTo(0.5, within(1e-7));
        assertThat(solution.needs(ADAM, n / 2).doubleValue()).isCloseTo(0.5, within(1e-7));
    }

    @Test
    void aComponentThatTakesSixtyBidsInARowToLeaveIsEnclosedTightly() {
        int n = 62;
        Arena.Builder ladder = Arena.builder()
                .vertex(EVE)
                .edge(0, Label.ofColours(0))
                .vertex(EVE)
                .edge(1);
        IntStream.range(2, n)
                .forEach(vertex -> ladder.vertex(EVE).edge(vertex + 1).edge(2));
        Arena arena = ladder.vertex(EVE)
                .edge(1)
                .edge(n + 1)
                .vertex(EVE)
                .edge(0)
                .edge(2)
                .build();
        // With x at the foot, the top has 1/2 + x/4, and Richman's averages carry that down.
        Thresholds richman = Checked.thresholds(arena, REACH, Payment.RICHMAN, new Settings(1e-6, false, true));
        assertThat(richman.threshold(2)).hasToString("2/3");
        Thresholds poorman = Checked.thresholds(arena, REACH, Payment.POORMAN);
        assertThat(poorman.needs(EVE, 2).doubleValue()).isCloseTo((Math.sqrt(5) - 1) / 2, within(1e-6));
        assertThat(poorman.needs(ADAM, 2).doubleValue()).isCloseTo((3 - Math.sqrt(5)) / 2, within(1e-6));
    }

    @Test
    void discreteThresholdsCountTheMarker() {
        assertThat(Checked.coins(new DiscreteGame(TUG, REACH, 1))).containsExactly("1*", "0*", "0", "never");
        assertThat(Checked.coins(new DiscreteGame(TUG, REACH, 3))).startsWith("3", "1*");
        assertThat(Checked.coins(new DiscreteGame(TUG, REACH, 5))).startsWith("4", "2");
    }

    @Test
    void ofTwoSolutionsOfTheAveragePropertyOnlyOneIsTheThreshold() {
        Arena arena = Arenas.parse("E 0 1", "E 0 2", "E 0 3", "E 3:a");
        Map<Integer, Coins> two = Map.of(3, new Coins(2, false));
        assertThat(Checked.coins(new DiscreteGame(arena, REACH, 5, two))).containsExactly("5", "4*", "3*", "2");
        assertThat(Checked.coins(new DiscreteGame(arena, Objective.constant(true), 5, two)))
                .containsExactly("0", "0*", "1", "2");
        assertThat(Checked.coins(new DiscreteGame(arena, REACH, 5))).containsExactly("3", "2*", "1*", "0");
    }

    @Test
    void aBuchiGameThatAnyShareWinsIsLostWithAnyNumberOfCoins() {
        Arena arena = Arenas.parse("E 0 1", "E 0 2", "E 0:a");
        assertThat(each(3, Checked.thresholds(arena, Objective.inf(A), Payment.POORMAN)::threshold))
                .containsOnly("0");
        for (long coins : new long[] {0, 4, Coins.MOST}) {
            assertThat(Checked.coins(new DiscreteGame(arena, Objective.inf(A), coins)))
                    .containsOnly("never");
            assertThat(Checked.coins(new DiscreteGame(arena, Objective.fin(A), coins)))
                    .containsOnly("0");
        }
    }

    @Test
    void amongEqualSuccessorsTheMoveGetsCloserToTheTarget() {
        Arena arena = Arenas.parse("E 0 1", "E 1:a");
        assertThat(Checked.thresholds(arena, REACH, Payment.RICHMAN).move(EVE, 0))
                .isEqualTo(1);
        assertThat(Checked.thresholds(new DiscreteGame(arena, REACH, 2)).action(EVE, 0, true))
                .contains(new DiscreteThresholds.Action(new Coins(0, true), 1));
    }

    @Test
    void betweenEqualStarredThresholdsTheMarkerIsKept() {
        Arena arena = Arenas.parse("E 1 1", "E 2 3", "E 2:a", "E 3");
        DiscreteThresholds solution = Checked.thresholds(new DiscreteGame(arena, REACH, 0));
        assertThat(solution.needs(EVE, 0)).contains(new Coins(0, true));
        assertThat(solution.action(EVE, 0, true).orElseThrow().bid()).isEqualTo(new Coins(0, false));
        assertThat(solution.action(EVE, 0, false)).isEmpty();
    }

    @Test
    void aTargetOnAnEdgeHasToBeBidFor() {
        Arena arena = Arenas.parse("E 1:a 1", "E 1");
        assertThat(each(2, Checked.thresholds(arena, REACH, Payment.RICHMAN)::threshold))
                .containsExactly("1/2", "1");
    }

    @Test
    void theTaxIsTheBanksShareInTheBowtie() {
        assertThat(value(BOWTIE, Payment.RICHMAN, "1/10")).isEqualTo("1/2");
        assertThat(value(BOWTIE, Payment.POORMAN, "1/10")).isEqualTo("1/10");
        assertThat(value(BOWTIE, HALF_TAX, "1/10")).isEqualTo("11/30");
        // Against three times her budget, Eve gets a quarter and not three.
        assertThat(value(BOWTIE, Payment.POORMAN, "1/4")).isEqualTo("1/4");
    }

    @Test
    void potentialsAndStrengthsUnderRichman() {
        IntFunction<Arena> withThird =
                sign -> Arenas.parse("E 0:-2 2:-2", "E 0:1 2:1", "E 1:" + sign + "/2 3:" + sign + "/2", "E 2:1 3:1");
        assertThat(value(withThird.apply(1), Payment.RICHMAN, "1/2")).isEqualTo("1/3");
        Potentials plan = plan(withThird.apply(-1), Payment.RICHMAN, "1/2");
        assertThat(plan.value()).isEqualTo(Rational.ZERO);
        assertThat(each(4, v -> plan.potential(v).subtract(plan.potential(2)))).containsExactly("-4", "-1", "0", "2");
        // Half of the strengths that the chapter defines for Richman bidding alone.
        assertThat(each(4, plan::strength)).containsExactly("1", "1", "3/4", "1/2");
    }

    @Test
    void potentialsAndStrengthsUnderPoorman() {
        Arena arena = Arenas.parse("E 0:1 1:1", "E 0:-1 2:-1", "E 1:-1 3:-1", "E 2:-2 3:-2");
        Potentials plan = plan(arena, Payment.POORMAN, "2/3");
        assertThat(plan.value()).isEqualTo(Rational.ZERO);
        assertThat(each(4, v -> plan.potential(v).subtract(plan.potential(2)))).containsExactly("6", "3", "0", "-3");
        assertThat(each(4, plan::strength)).containsExactly("2/3", "4/3", "4/3", "2/3");
        assertThat(value(arena, Payment.RICHMAN, "2/3")).isEqualTo("-3/4");
        assertThat(Checked.thresholds(arena, bound(Comparison.GREATER, "0"), Payment.POORMAN)
                        .threshold(0))
                .hasToString("2/3");
    }

    @Test
    void theRatioPicksTheComponentInWhichThePlayEnds() {
        Arena arena = Arenas.parse("E 3 1", "E 0 2", "E 2:5", "E 3:-1");
        assertThat(value(arena, Payment.RICHMAN, "7/10")).isEqualTo("5");
        assertThat(value(arena, Payment.RICHMAN, "6/10")).isEqualTo("-1");
        assertThat(value(arena, Payment.RICHMAN, "2/3")).isEqualTo("-1 to 5");
        assertThat(value(arena, Payment.POORMAN, "13/20")).isEqualTo("5");
    }

    @Test
    void atTheValueItselfOnlyTheFavouredPlayerIsKnownToWin() {
        assertThat(Checked.thresholds(BOWTIE, bound(Comparison.GREATER, "1/2"), Payment.RICHMAN)
                        .threshold(0))
                .hasToString("1");
        assertThat(Checked.thresholds(BOWTIE, bound(Comparison.AT_MOST, "1/2"), Payment.RICHMAN)
                        .threshold(0))
                .hasToString("0");
        assertThatThrownBy(() -> Checked.thresholds(BOWTIE, bound(Comparison.AT_LEAST, "1/2"), Payment.RICHMAN))
                .isInstanceOf(NotSolvedException.class);
        assertThat(Checked.thresholds(Arenas.parse("E 0:1"), bound(Comparison.AT_LEAST, "1"), Payment.RICHMAN)
                        .threshold(0))
                .hasToString("0");
    }

    @Test
    void solvingStopsWhenCancelled() {
        Budget cancelled = Budget.standard().withCancellation(() -> true);
        assertThatThrownBy(() -> BiddingSolver.solve(new DiscreteGame(TUG, REACH, 9), cancelled))
                .isInstanceOf(NotSolvedException.class);
    }

    private static Threshold bound(Comparison comparison, String bound) {
        return new Threshold(MEAN, comparison, Value.of(Rational.parse(bound)));
    }

    private static MeanPayoffValues values(Arena arena, Payment payment, String ratio) {
        return Checked.values(new MeanPayoffGame(arena, MEAN, payment, Optional.of(Rational.parse(ratio))));
    }

    private static Potentials plan(Arena arena, Payment payment, String ratio) {
        return values(arena, payment, ratio).potentials(EVE, 0).orElseThrow();
    }

    private static String value(Arena arena, Payment payment, String ratio) {
        MeanPayoffValues values = values(arena, payment, ratio);
        Rational lower = values.secures(EVE, 0);
        return lower.equals(values.secures(ADAM, 0)) ? lower.toString() : lower + " to " + values.secures(ADAM, 0);
    }

    private static List<String> each(int count, IntFunction<Object> value) {
        return IntStream.range(0, count).mapToObj(value).map(Object::toString).toList();
    }
}
