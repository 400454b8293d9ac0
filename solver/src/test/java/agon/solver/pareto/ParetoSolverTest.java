package agon.solver.pareto;

import static agon.solver.pareto.Queries.checked;
import static agon.solver.pareto.Queries.corners;
import static agon.solver.pareto.Queries.cost;
import static agon.solver.pareto.Queries.demand;
import static agon.solver.pareto.Queries.max;
import static agon.solver.pareto.Queries.mdp;
import static agon.solver.pareto.Queries.min;
import static agon.solver.pareto.Queries.probability;
import static agon.solver.pareto.Queries.total;
import static agon.solver.regular.Objective.avoid;
import static agon.solver.regular.Objective.inf;
import static agon.solver.regular.Objective.reach;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.B;
import static agon.solver.testing.Objectives.C;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.pareto.ParetoQuery.Aim;
import agon.solver.pareto.ParetoQuery.Constraint;
import agon.solver.pareto.ParetoSolution.Need;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Payoff.Kind;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParetoSolverTest {
    /** Figure 14-fig:MultiMP: a loop for each dimension, and it costs to change. */
    private static final StochasticArena LOOPS = mdp("0::1,-1 | 1::-1,-1", "1::-1,1 | 0::-1,-1");
    /** Figure 14-fig:MultiReach. */
    private static final StochasticArena FORK = mdp("1 | 2", "1::1,0", "2::0,1");
    /** Figure 14-fig:MultiReach2. */
    private static final StochasticArena RETRIES = mdp("1 | 2", "3 0", "4 0", "3::1,0", "4::0,1");

    private static ParetoSolution ask(StochasticArena arena, Constraint... constraints) {
        return checked(new ParetoQuery(arena, 0, List.of(), List.of(constraints)));
    }

    private static ParetoSolution ask(StochasticArena arena, Aim aim, Constraint... constraints) {
        return checked(new ParetoQuery(arena, 0, List.of(aim), List.of(constraints)));
    }

    private static String curve(StochasticArena arena, Aim... aims) {
        return corners(checked(new ParetoQuery(arena, 0, List.of(aims), List.of())));
    }

    private static Quantity mean(Kind kind, int number, String bound) {
        return probability(Payoff.of(kind).withNumber(number), bound);
    }

    private static ParetoSolution both(StochasticArena arena, Kind kind, String bound, String first, String second) {
        return ask(arena, demand(mean(kind, 0, bound), ">= " + first), demand(mean(kind, 1, bound), ">= " + second));
    }

    @Test
    void aForkIsSharedOnlyByRandomisation() {
        assertThat(both(FORK, Kind.MEAN_PAYOFF, ">= 1", "1/3", "2/3").randomisation())
                .isEqualTo(Need.NEEDED);
        assertThat(both(FORK, Kind.MEAN_PAYOFF, ">= 1", "1/10", "1/10").randomisation())
                .isEqualTo(Need.NEEDED);
        assertThat(both(FORK, Kind.MEAN_PAYOFF, ">= 1", "1", "0").randomisation())
                .isEqualTo(Need.NOT_NEEDED);
        assertThat(both(FORK, Kind.MEAN_PAYOFF, ">= 1", "1/2", "51/100").isAchievable())
                .isFalse();
    }

    /** The book says that pure strategies leave gaps. With memory, they spell out the probability in binary. */
    @Test
    void retriesLetAPureStrategyReachEveryRationalPoint() {
        assertThat(curve(RETRIES, max(mean(Kind.MEAN_PAYOFF, 0, ">= 1")), max(mean(Kind.MEAN_PAYOFF, 1, ">= 1"))))
                .isEqualTo("[0, 1] [1, 0]");
        for (String share : List.of("3/4", "1/3", "5/7", "1/10")) {
            Rational rest = Rational.ONE.subtract(Rational.parse(share));
            ParetoSolution solution = both(RETRIES, Kind.MEAN_PAYOFF, ">= 1", share, rest.toString());
            assertThat(solution.randomisation()).as(share).isEqualTo(Need.NOT_NEEDED);
            assertThat(solution.corners().get(0).strategy().plans()).hasSize(1);
        }
    }

    @Test
    void twoLoopsTakeInfiniteMemoryOnlyOnTheBorder() {
        assertThat(both(LOOPS, Kind.MEAN_PAYOFF, ">= 0", "1", "1").infiniteMemory())
                .isEqualTo(Need.NEEDED);
        assertThat(both(LOOPS, Kind.MEAN_PAYOFF, ">= -1/100", "1", "1").infiniteMemory())
                .isEqualTo(Need.NOT_NEEDED);
        assertThat(both(LOOPS, Kind.MEAN_PAYOFF, ">= 1/100", "1", "1").isAchievable())
                .isFalse();
        assertThat(both(LOOPS, Kind.MEAN_PAYOFF, "> 0", "1", "1").isAchievable())
                .isFalse();
        assertThat(both(LOOPS, Kind.MEAN_PAYOFF_SUP, ">= 1", "1", "1").infiniteMemory())
                .isEqualTo(Need.NEEDED);
        assertThat(both(LOOPS, Kind.MEAN_PAYOFF, ">= 1", "1/2", "1/2").randomisation())
                .isEqualTo(Need.NEEDED);
    }

    @Test
    void aLargeComponentIsDecidedInFloatingPointAwayFromTheBorder() {
        // The two loops again. Many useless detours make the product too large to be tried exactly.
        int n = 10_100;
        String[] vertices = new String[n];
        Arrays.setAll(vertices, v -> "0");
        vertices[0] = "0::1,-1 | "
                + IntStream.range(1, n).mapToObj(v -> v + "::-1,-1").collect(Collectors.joining(" | "));
        vertices[1] = "1::-1,1 | 0::-1,-1";
        StochasticArena star = mdp(vertices);
        assertThat(both(star, Kind.MEAN_PAYOFF, ">= -1/100", "1", "1").infiniteMemory())
                .isEqualTo(Need.NOT_NEEDED);
        assertThat(both(star, Kind.MEAN_PAYOFF, ">= 1/100", "1", "1").isAchievable())
                .isFalse();
    }

    @Test
    void loopsInDifferentComponentsDoNotMixOnOnePlay() {
        StochasticArena oneWay = mdp("0::1,-1 | 1::-1,-1", "1::-1,1");
        assertThat(both(oneWay, Kind.MEAN_PAYOFF, ">= 0", "1", "1").isAchievable())
                .isFalse();
        assertThat(both(oneWay, Kind.MEAN_PAYOFF, ">= 0", "1/2", "1/2").isAchievable())
                .isTrue();
    }

    @Test
    void separateProbabilitiesAreNotAJointOne() {
        Event joint = new Event.And(List.of(
                Queries.meets(Payoff.of(Kind.MEAN_PAYOFF), ">= 1"),
                Queries.meets(Payoff.of(Kind.MEAN_PAYOFF).withNumber(1), ">= 1")));
        assertThat(corners(ask(FORK, max(new Quantity.Probability(joint))))).isEqualTo("[0]");
    }

    @Test
    void aLimSupMustRespectTheLimInfs() {
        assertThat(curve(
                        LOOPS,
                        max(new Quantity.Limit(Kind.MEAN_PAYOFF_SUP, 0)),
                        max(new Quantity.Limit(Kind.MEAN_PAYOFF, 1))))
                .isEqualTo("[-1, 1] [1, -1]");
        assertThat(curve(
                        LOOPS,
                        max(new Quantity.Limit(Kind.MEAN_PAYOFF_SUP, 0)),
                        max(new Quantity.Limit(Kind.MEAN_PAYOFF_SUP, 1))))
                .isEqualTo("[1, 1]");
    }

    @Test
    void theBestAverageWithARecurringDutyNeedsInfiniteMemory() {
        ParetoSolution solution = ask(
                mdp("0::1 | 0:a:0"), max(new Quantity.Limit(Kind.MEAN_PAYOFF, 0)), demand(probability(inf(A)), ">= 1"));
        assertThat(corners(solution)).isEqualTo("[1]");
        assertThat(solution.infiniteMemory()).isEqualTo(Need.NEEDED);
    }

    @Test
    void expectedExtremesCompete() {
        StochasticArena gamble = mdp("1::2 | 1::5 1::0", "1::1");
        assertThat(curve(gamble, max(new Quantity.Limit(Kind.HIGHEST, 0)), max(new Quantity.Limit(Kind.LOWEST, 0))))
                .isEqualTo("[2, 1] [3, 1/2]");
    }

    @Test
    void aDeadlineMakesTheStrategyWatchTheSum() {
        StochasticArena road = mdp("0::1 1:a:1 | 1:a:3", "1");
        Quantity inTime = probability(Payoff.shortestPath(A), "<= 4");
        assertThat(curve(road, max(inTime), min(cost(A, 0)))).isEqualTo("[15/16, 2] [1, 5/2]");
    }

    @Test
    void threeAimsHaveASurface() {
        StochasticArena arena = mdp("1:a | 1:b | 1:c | 1:ab 1:bc 1:ac | 1:ab 1", "1");
        assertThat(curve(arena, max(probability(reach(A))), max(probability(reach(B))), max(probability(reach(C)))))
                .isEqualTo("[0, 0, 1] [0, 1, 0] [2/3, 2/3, 2/3] [1, 0, 0]");
    }

    @Test
    void aStrictConstraintLeavesASupremum() {
        ParetoSolution solution =
                ask(mdp("1:a | 1:b", "1"), max(probability(reach(A))), demand(probability(reach(B)), "> 1/4"));
        assertThat(corners(solution)).isEqualTo("[3/4]");
        assertThat(solution.approached()).isTrue();
    }

    @Test
    void aCostIsInfiniteWhereTheTargetMayBeMissed() {
        StochasticArena arena = mdp("1:a:2 | 1:b:1", "1");
        assertThat(curve(arena, min(cost(A, 0)), max(probability(reach(B))))).isEqualTo("[2, 0] [infinity, 1]");
        assertThat(corners(ask(arena, min(cost(A, 0)), demand(probability(reach(B)), "> 0"))))
                .isEqualTo("[infinity]");
        assertThat(corners(ask(arena, max(cost(A, 0)), demand(probability(reach(A)), ">= 1"))))
                .isEqualTo("[2]");
        assertThat(corners(ask(arena, max(cost(A, 0)), demand(probability(reach(A)), ">= 99/100"))))
                .isEqualTo("[infinity]");
    }

    @Test
    void aGainIsUnboundedOnlyIfTheConstraintsLetThePlayGetToIt() {
        StochasticArena arena = mdp("2::1 | 1:a", "1::1 | 2", "2:b");
        assertThat(corners(ask(arena, max(total(0)), demand(probability(avoid(A)), ">= 1"))))
                .isEqualTo("[1]");
        assertThat(corners(ask(arena, max(total(0)), demand(probability(reach(B)), ">= 1"))))
                .isEqualTo("[infinity]");
        assertThat(ask(arena, demand(total(0), ">= 1000"), demand(probability(avoid(A)), ">= 1"))
                        .isAchievable())
                .isFalse();
        assertThat(ask(arena, demand(total(0), ">= 1000"), demand(probability(avoid(A)), ">= 99/100"))
                        .isAchievable())
                .isTrue();
        assertThat(curve(arena, max(total(0)), max(probability(reach(B))))).isEqualTo("[infinity, 1]");

        ParetoSolution near = ask(arena, max(probability(avoid(A))), demand(total(0), ">= 1000"));
        assertThat(near.approached()).isTrue();
        assertThat(near.corners()
                        .get(0)
                        .values()
                        .get(0)
                        .rational()
                        .add(near.slack().get(0)))
                .isEqualTo(Rational.ONE);
        assertThat(near.slack().get(0)).isLessThan(Rational.of(1, 1_000_000));
    }

    @Test
    void aCycleThatEarnsAndCostsIsRepeatedAsFarAsTheBudgetGoes() {
        StochasticArena work = mdp("0::3,2 | 0::1,1 | 1", "1");
        assertThat(corners(ask(work, max(total(0)), demand(total(1), "<= 5")))).isEqualTo("[15/2]");
        assertThatThrownBy(() -> curve(work, max(total(0)), min(total(1)))).hasMessageContaining("no strategy reaches");
    }

    @Test
    void whatCannotBeDecidedIsRefusedByName() {
        assertRefused(probability(Payoff.shortestPath(A), "<= 3"), NotSolvedException.Kind.UNDECIDABLE);
        assertRefused(probability(Payoff.discounted(Rational.of(1, 2)), ">= 0"), NotSolvedException.Kind.OPEN_PROBLEM);
        assertRefused(probability(Payoff.of(Kind.ENERGY), "<= 3"), NotSolvedException.Kind.NOT_SUPPORTED);
        assertRefused(total(0), NotSolvedException.Kind.NOT_SUPPORTED);
        assertRefused(
                new Quantity.Expectation(new Measure.Discounted(Rational.of(1, 2), true, 0)),
                NotSolvedException.Kind.NOT_SUPPORTED);
    }

    private static void assertRefused(Quantity quantity, NotSolvedException.Kind kind) {
        assertThatThrownBy(() -> curve(LOOPS, max(quantity), max(probability(reach(A)))))
                .isInstanceOfSatisfying(
                        NotSolvedException.class, e -> assertThat(e.kind()).isEqualTo(kind));
    }

    @Test
    void aHugeProductHitsTheSizeLimit() {
        ParetoQuery query = new ParetoQuery(
                mdp("0::1 0:a:1"), 0, List.of(max(probability(Payoff.shortestPath(A), "<= 1000000000"))), List.of());
        assertThatThrownBy(() -> ParetoSolver.solve(
                        query, Settings.DEFAULT, Budget.standard().withSizeLimit(1000, 10_000)))
                .hasMessageContaining("the product of the arena and the objectives exceeds");
    }
}
