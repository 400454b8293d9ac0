package agon.solver.pareto;

import static agon.solver.pareto.Queries.checked;
import static agon.solver.pareto.Queries.max;
import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.pareto.ParetoSolution.Need;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold.Comparison;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolver;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class ParetoSolverPropertyTest {
    @Property(seed = "1", tries = 80)
    void percentilesAndTheNeedForInfiniteMemoryAgreeWithAFlowProgram(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena =
                Queries.randomMdp(random, 2 + random.nextInt(3), true, () -> Queries.randomLabel(random));
        List<FlowProgram.Condition> conditions = Stream.generate(() -> {
                    FlowProgram.Kind kind =
                            FlowProgram.Kind.values()[Math.min(random.nextInt(7), 3 + random.nextInt(2))];
                    return new FlowProgram.Condition(
                            kind,
                            kind == FlowProgram.Kind.REACH ? 0 : random.nextInt(2),
                            Rational.of(random.nextInt(5), 2));
                })
                .limit(3)
                .toList();
        List<Rational> probabilities = Stream.generate(() -> Rational.of(random.nextInt(4), 3))
                .limit(3)
                .toList();
        ParetoSolution solution = checked(new ParetoQuery(
                arena,
                0,
                List.of(max(quantity(conditions.get(0)))),
                IntStream.of(1, 2)
                        .mapToObj(i -> new ParetoQuery.Constraint(
                                quantity(conditions.get(i)), Comparison.AT_LEAST, probabilities.get(i)))
                        .toList()));
        Optional<Rational> best = new FlowProgram(arena, conditions, false).best(probabilities);
        assertThat(solution.corners().stream()
                        .map(corner -> corner.values().get(0).rational())
                        .findFirst())
                .isEqualTo(best);
        if (best.isPresent()) {
            boolean finite =
                    new FlowProgram(arena, conditions, true).best(probabilities).equals(best);
            assertThat(solution.infiniteMemory()).isEqualTo(finite ? Need.NOT_NEEDED : Need.NEEDED);
        }
    }

    private static Quantity quantity(FlowProgram.Condition condition) {
        ColourFormula colour = ColourFormula.colour(condition.index());
        return switch (condition.kind()) {
            case REACH -> Queries.probability(Objective.reach(colour));
            case INF -> Queries.probability(Objective.inf(colour));
            case FIN -> Queries.probability(Objective.fin(colour));
            case LIMINF_AVERAGE ->
                Queries.probability(
                        Payoff.of(Payoff.Kind.MEAN_PAYOFF).withNumber(condition.index()), ">= " + condition.bound());
            case LIMSUP_AVERAGE ->
                Queries.probability(
                        Payoff.of(Payoff.Kind.MEAN_PAYOFF_SUP).withNumber(condition.index()),
                        ">= " + condition.bound());
        };
    }

    /** The sum of number 0 in the first steps, and the probability that number 2 adds up to at most 1 in all. */
    private record Worth(Rational sum, Rational cheap) {}

    @Property(seed = "2")
    void curvesAndTheNeedForRandomisationAgreeWithAllPureStrategies(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena = Queries.randomMdp(random, 5, false, () -> Queries.randomLabel(random));
        Quantity sum = new Quantity.Expectation(new Measure.SumWithin(3, 0));
        Quantity cheap = Queries.probability(Payoff.of(Payoff.Kind.TOTAL_PAYOFF).withNumber(2), "<= 1");
        Set<Worth> pure = pure(arena, 0, 0, Rational.ZERO);
        List<Worth> corners =
                checked(new ParetoQuery(arena, 0, List.of(max(sum), max(cheap)), List.of())).corners().stream()
                        .map(corner -> new Worth(
                                corner.values().get(0).rational(),
                                corner.values().get(1).rational()))
                        .toList();
        assertThat(corners)
                .containsExactlyInAnyOrderElementsOf(
                        pure.stream().filter(point -> isCorner(point, pure)).toList());

        Worth first = corners.get(0);
        Worth last = corners.get(corners.size() - 1);
        Rational share = Rational.of(1 + random.nextInt(3), 4);
        Worth between = new Worth(mix(first.sum(), last.sum(), share), mix(first.cheap(), last.cheap(), share));
        ParetoSolution solution = checked(new ParetoQuery(
                arena,
                0,
                List.of(),
                List.of(Queries.demand(sum, ">= " + between.sum()), Queries.demand(cheap, ">= " + between.cheap()))));
        boolean possible = pure.stream().anyMatch(point -> covers(point, between));
        assertThat(solution.randomisation()).isEqualTo(possible ? Need.NOT_NEEDED : Need.NEEDED);
        assertThat(solution.corners().get(0).strategy().plans().size() == 1).isEqualTo(possible);
    }

    private static Rational mix(Rational from, Rational to, Rational share) {
        return from.add(share.multiply(to.subtract(from)));
    }

    private static boolean covers(Worth one, Worth other) {
        return one.sum().compareTo(other.sum()) >= 0 && one.cheap().compareTo(other.cheap()) >= 0;
    }

    private static boolean isCorner(Worth point, Set<Worth> all) {
        List<Worth> others = all.stream().filter(other -> !other.equals(point)).toList();
        List<Worth> left = others.stream()
                .filter(other -> other.sum().compareTo(point.sum()) < 0)
                .toList();
        List<Worth> right = others.stream()
                .filter(other -> other.sum().compareTo(point.sum()) > 0)
                .toList();
        return others.stream().noneMatch(other -> covers(other, point))
                && left.stream()
                        .noneMatch(from -> right.stream().anyMatch(to -> {
                            Rational share = point.sum()
                                    .subtract(from.sum())
                                    .divide(to.sum().subtract(from.sum()));
                            return mix(from.cheap(), to.cheap(), share).compareTo(point.cheap()) >= 0;
                        }));
    }

    /** What the pure strategies achieve. After 7 steps a play has been round its sink twice, so the sum has shown itself. */
    private static Set<Worth> pure(StochasticArena arena, int vertex, int steps, Rational spent) {
        if (steps == 7) {
            return Set.of(new Worth(Rational.ZERO, Rational.of(spent.compareTo(Rational.ONE) <= 0 ? 1 : 0)));
        }
        Set<Worth> all = new HashSet<>();
        for (int choice = arena.firstChoice(vertex); choice < arena.endChoice(vertex); choice++) {
            Set<Worth> sums = Set.of(new Worth(Rational.ZERO, Rational.ZERO));
            for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                Label label = arena.label(outcome);
                Rational p = arena.probability(outcome);
                Rational earned = steps < 3 ? label.number(0).orElseThrow() : Rational.ZERO;
                Set<Worth> longer = new HashSet<>();
                for (Worth later : pure(
                        arena,
                        arena.target(outcome),
                        steps + 1,
                        spent.add(label.number(2).orElseThrow()))) {
                    sums.forEach(sofar -> longer.add(new Worth(
                            sofar.sum().add(p.multiply(earned.add(later.sum()))),
                            sofar.cheap().add(p.multiply(later.cheap())))));
                }
                sums = longer;
            }
            all.addAll(sums);
        }
        return all;
    }

    @Property(seed = "3")
    void oneAimHasTheValueOfTheSingleObjective(@ForAll long seed) {
        Random random = new Random(seed);
        StochasticArena arena = Queries.randomMdp(random, 8, true, () -> Queries.randomLabel(random));
        Measure measure = Stream.generate(() -> Queries.randomQuantity(random))
                .flatMap(quantity -> quantity instanceof Quantity.Expectation expectation
                        ? Stream.of(expectation.measure())
                        : Stream.empty())
                .map(found -> switch (random.nextInt(6)) {
                    case 0 -> new Measure.MeanPayoff(0);
                    case 1 -> new Measure.Discounted(Rational.of(3, 4), true, 1);
                    default -> found;
                })
                .findFirst()
                .orElseThrow();
        boolean maximise = random.nextBoolean();
        Value expected = StochasticSolver.solve(
                        new StochasticGame(arena, measure, maximise ? Player.EVE : Player.ADAM),
                        Settings.DEFAULT,
                        Budget.standard())
                .value(0)
                .lower();
        ParetoQuery.Aim aim = new ParetoQuery.Aim(new Quantity.Expectation(measure), maximise);
        assertThat(Queries.corners(checked(new ParetoQuery(arena, 0, List.of(aim), List.of()))))
                .isEqualTo("[" + expected + "]");
    }

    @Property(seed = "4", tries = 400)
    void everyKindOfQueryPassesTheCheckOrIsRefusedForItsReason(@ForAll long seed) {
        Random random = new Random(seed);
        ParetoQuery query = Queries.randomQuery(random, 2 + random.nextInt(5));
        try {
            assertThat(checked(query).isExact() || query.aims().size() == 1).isTrue();
        } catch (NotSolvedException e) {
            assertThat(e.reason())
                    .containsAnyOf("an end that no strategy reaches", "no best value under a strict bound");
        }
    }
}
