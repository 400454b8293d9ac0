package agon.solver.payoff;

import static agon.solver.testing.Arenas.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.PayoffCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.payoff.Payoff.Kind;
import agon.solver.payoff.PayoffSolver.Algorithm;
import agon.solver.payoff.Threshold.Comparison;
import agon.solver.regular.ColourFormula;
import agon.solver.testing.Arenas;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The examples of chapters 1, 4 and 5, and the places where the book's algorithms go wrong. */
class PayoffSolverTest {
    private static final Arena FIVE = parse("E 1:4 4:5", "A 0:0 2:2", "E 2:1 3:4", "A 0:-2 1:-1", "A 0:-2 4:2");
    private static final Arena BOTTOMLESS = parse("E 0:-1 1:0", "E 1:a");
    private static final Arena FIFTY = parse("E 1:-1 2:0", "A 0:0 2:-50", "A 2:a");

    private static final Payoff MEAN = Payoff.of(Kind.MEAN_PAYOFF);
    private static final Payoff ENERGY = Payoff.of(Kind.ENERGY);
    private static final Payoff TOTAL = Payoff.of(Kind.TOTAL_PAYOFF);
    private static final Payoff PATH = Payoff.shortestPath(ColourFormula.colour(0));

    @Test
    void theRunningExampleHasTheStatedValues() {
        assertThat(values(FIVE, MEAN)).isEqualTo("5/3 5/3 5/3 5/3 5/3");
        assertThat(values(FIVE, Payoff.of(Kind.MEAN_PAYOFF_SUP))).isEqualTo("5/3 5/3 5/3 5/3 5/3");
        assertThat(successors(FIVE, MEAN)).containsExactly(1, 2, 3, 1, 0);
        assertThat(values(FIVE, Payoff.of(Kind.HIGHEST))).isEqualTo("5 4 4 4 2");
        assertThat(values(FIVE, Payoff.of(Kind.LOWEST))).isEqualTo("0 0 1 -2 -2");
        assertThat(values(FIVE, Payoff.of(Kind.LIMSUP))).isEqualTo("4 4 4 4 2");
        assertThat(values(FIVE, Payoff.of(Kind.LIMINF))).isEqualTo("0 0 1 0 0");
        assertThat(values(FIVE, ENERGY.withMaximiser(Player.EVE))).isEqualTo("0 0 0 1 0");
        assertThat(values(FIVE, ENERGY)).isEqualTo("0 0 0 2 2");
        assertThat(values(FIVE, TOTAL)).isEqualTo("infinity infinity infinity infinity infinity");
    }

    @Test
    void discountedValuesAreExact() {
        assertThat(values(FIVE, discounted("1/2"))).isEqualTo("8/3 4/3 25/12 1/6 1/3");
        assertThat(values(FIVE, discounted("1/10"))).isEqualTo("48/11 24/55 381/110 -15/11 -15/11");
        assertThat(values(FIVE, discounted("9/10"))).isEqualTo("1079/542 479/271 472/271 404/271 8627/5420");
        assertThat(values(FIVE, Payoff.discountedSum(Rational.of(1, 2)))).isEqualTo("16/3 8/3 25/6 1/3 2/3");
    }

    @Test
    void theBestDiscountedMovesChangeWithTheFactor() {
        assertThat(successors(FIVE, discounted("0.1"))).containsExactly(4, 0, 3, 0, 0);
        assertThat(successors(FIVE, discounted("0.29"))).containsExactly(4, 0, 3, 0, 0);
        assertThat(successors(FIVE, discounted("0.3"))).containsExactly(4, 0, 3, 1, 0);
        assertThat(successors(FIVE, discounted("0.83"))).containsExactly(1, 0, 3, 1, 0);
        assertThat(successors(FIVE, discounted("0.85"))).containsExactly(1, 2, 3, 1, 0);
        assertThat(successors(FIVE, discounted("0." + "9".repeat(40)))).containsExactly(1, 2, 3, 1, 0);
    }

    @Test
    void oneDiscountingPlayerTakesTheBetterLoop() {
        assertThat(values(parse("E 0:0 0:1"), discounted("1/2"))).isEqualTo("1");
        assertThat(values(parse("E 0:0"), discounted("1/2"))).isEqualTo("0");
    }

    @Test
    void aDiscountFactorLiesStrictlyBetweenZeroAndOne() {
        assertThatThrownBy(() -> discounted("1")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> discounted("0")).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void theIntroductionsMeanPayoffGameSplitsAtZero() {
        Arena arena = parse(
                "E 1:-1 4:-2",
                "A 0:1 5:4",
                "E 3:-3 6:4",
                "E 2:2 7:1",
                "A 0:1 5:1",
                "E 1:-2 6:-4",
                "A 5:3 7:5",
                "E 7:-6");
        assertThat(values(arena, MEAN)).isEqualTo("0 0 -1/2 -1/2 0 0 -6 -6");
        assertThat(winners(arena, MEAN, Comparison.AT_LEAST, Value.of(0))).isEqualTo("EEAAEEAA");
        assertThat(winners(arena, MEAN, Comparison.GREATER, Value.of(0))).isEqualTo("AAAAAAAA");
    }

    @Test
    void aComparisonDecidesWhatEveWants() {
        Arena arena = parse("E 0:1 0:3");
        assertThat(winners(arena, MEAN, Comparison.AT_MOST, Value.of(1))).isEqualTo("E");
        assertThat(winners(arena, MEAN, Comparison.LESS, Value.of(1))).isEqualTo("A");
        assertThat(winners(arena, MEAN, Comparison.AT_LEAST, Value.of(3))).isEqualTo("E");
        assertThat(winners(parse("E 0:-1", "E 1"), ENERGY, Comparison.LESS, Value.INFINITY))
                .isEqualTo("AE");
    }

    @Test
    void aMeanPayoffNeedsNoSecondVertex() {
        assertThat(values(parse("A 0:-1/3 0:7"), MEAN)).isEqualTo("-1/3");
    }

    @Test
    void reweightingByAStrategysCreditsLeavesTheRest() {
        assertThat(values(parse("A 1:-2 2:-3", "E 1:5", "E 3:-4", "E 2:5"), ENERGY))
                .isEqualTo("7 0 4 0");
        assertThat(values(parse("A 1:-2", "E 1:5", "E 3:-4", "E 2:5"), ENERGY)).isEqualTo("2 0 4 0");
        assertThat(values(parse("A 1:0 2:-5", "E 1:5", "E 3:0", "E 2:1"), ENERGY))
                .isEqualTo("5 0 0 0");
    }

    @Test
    void aNegativeLoopStaysIncorrectAfterALift() {
        assertThat(values(parse("E 0:-1 1:-2", "E 1:1"), ENERGY)).isEqualTo("2 0");
    }

    @Test
    void aTieThatLoopsIsNotTakenAgainstTheCredit() {
        Arena arena = parse("A 0:0 1:-1", "A 1:0");
        assertThat(values(arena, ENERGY)).isEqualTo("1 0");
        assertThat(successors(arena, ENERGY)).containsExactly(1, 1);
    }

    @Test
    void safetyIsALowestWeightOfOne() {
        assertThat(values(parse("E 0:1 1:1", "A 0:1 1:0"), Payoff.of(Kind.LOWEST)))
                .isEqualTo("1 0");
    }

    @Test
    void theMaximisersWeightsCountInAShortestPath() {
        assertThat(values(parse("A 1:5", "A 1:a"), PATH)).isEqualTo("5 0");
    }

    @Test
    void aTargetEdgeCountsAndATargetVertexIsWorthNothing() {
        Arena arena = parse("E 1:2", "E 2:a5", "E 2:1");
        assertThat(values(arena, PATH)).isEqualTo("7 5 infinity");
        assertThat(checked(new PayoffGame(arena, PATH, Arenas.set(1)), Algorithm.STRATEGY_IMPROVEMENT)
                        .values())
                .containsExactly(Value.of(2), Value.of(0), Value.INFINITY);
    }

    @Test
    void minusInfinityIsApproachedButNotAttained() {
        assertThat(values(BOTTOMLESS, PATH)).isEqualTo("-infinity 0");
        assertThat(winners(BOTTOMLESS, PATH, Comparison.LESS, Value.of(-1_000_000)))
                .isEqualTo("EA");
        assertThat(winners(BOTTOMLESS, PATH, Comparison.AT_MOST, Value.MINUS_INFINITY))
                .isEqualTo("AA");
        assertThat(winners(parse("A 0:-1 1:0", "E 1:a"), PATH, Comparison.GREATER, Value.MINUS_INFINITY))
                .isEqualTo("EE");
    }

    @Test
    void aShortestPathMayNeedACounter() {
        assertThat(values(FIFTY, PATH)).isEqualTo("-51 -50 0");
        CountingStrategy eve = solve(FIFTY, PATH).counting().orElseThrow();
        assertThat(FIFTY.target(eve.move(0, Rational.of(-50), Value.of(-51)))).isEqualTo(1);
        assertThat(FIFTY.target(eve.move(0, Rational.of(-51), Value.of(-51)))).isEqualTo(2);

        Arena fromChapterFour = parse("A 1:-1 2:-3", "E 0:0 2:0", "E 2:a");
        assertThat(values(fromChapterFour, PATH)).isEqualTo("-3 -3 0");
        assertThat(solve(fromChapterFour, PATH).counting()).isPresent();
    }

    @Test
    void aCounterThatNeverLowersOrNeverFinishesIsRejected() {
        PayoffSolution right = solve(FIFTY, PATH);
        CountingStrategy eve = right.counting().orElseThrow();
        for (Strategy only : List.of(eve.lowering(), eve.finishing())) {
            Optional<CountingStrategy> wrong = Optional.of(new CountingStrategy(only, only, eve.finishingCosts()));
            assertThatThrownBy(() -> PayoffCheck.verify(
                            new PayoffGame(FIFTY, PATH),
                            new PayoffSolution(right.values(), right.eve(), right.adam(), wrong, ""),
                            Budget.standard()))
                    .isInstanceOf(VerificationException.class);
        }
    }

    @Test
    void aTotalPayoffIsTheLimSupOfTheSums() {
        assertThat(values(parse("E 1:-1 2:-2", "A 0:1", "A 0:2"), TOTAL)).isEqualTo("0 1 2");
        assertThat(values(parse("E 1:1", "E 0:-1"), TOTAL)).isEqualTo("1 0");
        assertThat(values(parse("A 0:1", "E 1:-1"), TOTAL)).isEqualTo("infinity -infinity");
    }

    @Test
    void aNamedNumberIsReadAndAMissingOneIsZero() {
        Label label = Label.ofNumber(9).withNumber(1, Rational.of(-3));
        Arena arena = Arena.builder()
                .vertex(Player.EVE)
                .edge(1, label)
                .vertex(Player.EVE)
                .edge(0)
                .build();
        assertThat(values(arena, MEAN.withNumber(1))).isEqualTo("-3/2 -3/2");
    }

    @Test
    void aTinyLossBesideAHugeWeightDoesNotMakeTheDefaultCrawl() {
        String huge = "1" + "0".repeat(30);
        Arena arena = parse("E 1:-1 2:-" + huge, "A 0:0", "E 2:a0");
        assertThat(solve(arena, ENERGY).value(0)).hasToString(huge);
        assertThat(solve(arena, TOTAL).value(0)).hasToString("-" + huge);
        assertThat(solve(arena, PATH).value(0)).isEqualTo(Value.MINUS_INFINITY);
    }

    @Test
    void valueIterationStopsWhenCancelled() {
        PayoffGame game = new PayoffGame(parse("E 1:-1 2:-1000000000000000", "A 0:0", "E 2:0"), ENERGY);
        int[] polls = {0};
        Budget budget = Budget.standard().withCancellation(() -> ++polls[0] > 10);
        assertThatThrownBy(() -> PayoffSolver.solve(game, Algorithm.VALUE_ITERATION, budget))
                .isInstanceOf(NotSolvedException.class);
    }

    @Test
    void anAlgorithmThatDoesNotApplyIsRefused() {
        assertThatThrownBy(() -> PayoffSolver.solve(new PayoffGame(FIVE, MEAN), Algorithm.ATTRACTOR, Budget.standard()))
                .hasMessage("attractor does not solve meanpayoff");
    }

    private static Payoff discounted(String factor) {
        return Payoff.discounted(Rational.parse(factor));
    }

    /** The values, on which all algorithms must agree. */
    private static String values(Arena arena, Payoff payoff) {
        List<Value> values = solve(arena, payoff).values();
        for (Algorithm algorithm : PayoffSolver.algorithms(payoff.kind())) {
            assertThat(checked(new PayoffGame(arena, payoff), algorithm).values())
                    .isEqualTo(values);
        }
        return values.stream().map(Value::toString).collect(Collectors.joining(" "));
    }

    private static int[] successors(Arena arena, Payoff payoff) {
        PayoffSolution solution = solve(arena, payoff);
        return IntStream.range(0, arena.vertexCount())
                .map(v -> arena.target(solution.strategy(arena.owner(v)).move(v, 0)))
                .toArray();
    }

    private static String winners(Arena arena, Payoff payoff, Comparison comparison, Value bound) {
        Threshold threshold = new Threshold(payoff, comparison, bound);
        PayoffSolution solution = solve(arena, threshold.payoff());
        return IntStream.range(0, arena.vertexCount())
                .mapToObj(vertex -> solution.winner(threshold, vertex) == Player.EVE ? "E" : "A")
                .collect(Collectors.joining());
    }

    private static PayoffSolution solve(Arena arena, Payoff payoff) {
        return checked(
                new PayoffGame(arena, payoff),
                PayoffSolver.algorithms(payoff.kind()).get(0));
    }

    private static PayoffSolution checked(PayoffGame game, Algorithm algorithm) {
        PayoffSolution solution = PayoffSolver.solve(game, algorithm, Budget.standard());
        PayoffCheck.verify(game, solution, Budget.standard());
        return solution;
    }
}
