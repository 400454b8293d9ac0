package agon.solver.pareto;

import agon.solver.check.ParetoCheck;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.payoff.Threshold.Comparison;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Target;
import agon.solver.testing.Arenas;
import agon.solver.testing.Objectives;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Queries for tests: written briefly, or random. */
public final class Queries {
    private Queries() {}

    /**
     * One string per vertex of Eve, with choices between bars, such as {@code "1:a | 1/3>0::2,-1 2/3>1"}. An outcome is
     * a probability, a target, colours, and the numbers from 0 on. Without probabilities a choice is uniform.
     */
    public static StochasticArena mdp(String... vertices) {
        StochasticArena.Builder builder = StochasticArena.builder();
        for (String vertex : vertices) {
            builder.vertex(Player.EVE);
            for (String choice : vertex.split("\\|", -1)) {
                builder.choice();
                String[] outcomes = choice.trim().split(" +", -1);
                for (String outcome : outcomes) {
                    int arrow = outcome.indexOf('>');
                    String[] parts = (outcome.substring(arrow + 1) + "::").split(":", -1);
                    Label label = Arenas.label(parts[1]);
                    String[] numbers = parts[2].isEmpty() ? new String[0] : parts[2].split(",", -1);
                    for (int i = 0; i < numbers.length; i++) {
                        label = label.withNumber(i, Rational.parse(numbers[i]));
                    }
                    Rational probability =
                            arrow < 0 ? Rational.of(1, outcomes.length) : Rational.parse(outcome.substring(0, arrow));
                    builder.outcome(Integer.parseInt(parts[0]), probability, label);
                }
            }
        }
        return builder.build();
    }

    public static Quantity probability(Objective objective) {
        return new Quantity.Probability(new Event.Regular(objective));
    }

    /** Such as {@code probability(payoff, ">= 1")}. */
    public static Quantity probability(Payoff payoff, String bound) {
        return new Quantity.Probability(meets(payoff, bound));
    }

    public static Event meets(Payoff payoff, String bound) {
        return new Event.Meets(new Threshold(payoff, comparison(bound), Value.of(number(bound))), new BitSet());
    }

    public static Quantity total(int number) {
        return new Quantity.Expectation(new Measure.Total(Target.NONE, number));
    }

    public static Quantity cost(ColourFormula target, int number) {
        return new Quantity.Expectation(new Measure.Cost(new Target(new BitSet(), target), number));
    }

    public static ParetoQuery.Constraint demand(Quantity quantity, String bound) {
        return new ParetoQuery.Constraint(quantity, comparison(bound), number(bound));
    }

    private static Comparison comparison(String bound) {
        return Stream.of(Comparison.values())
                .filter(comparison -> bound.startsWith(comparison.symbol() + " "))
                .findFirst()
                .orElseThrow();
    }

    private static Rational number(String bound) {
        return Rational.parse(bound.substring(bound.indexOf(' ') + 1));
    }

    public static ParetoQuery.Aim max(Quantity quantity) {
        return new ParetoQuery.Aim(quantity, true);
    }

    public static ParetoQuery.Aim min(Quantity quantity) {
        return new ParetoQuery.Aim(quantity, false);
    }

    public static ParetoSolution checked(ParetoQuery query) {
        ParetoSolution solution = ParetoSolver.solve(query, Settings.DEFAULT, Budget.standard());
        ParetoCheck.verify(query, solution, Budget.standard());
        return solution;
    }

    public static String corners(ParetoSolution solution) {
        return solution.corners().stream()
                .map(corner -> corner.values().toString())
                .collect(Collectors.joining(" "));
    }

    /** Some of the last vertices are sinks. Without cycles, the others lead only to later ones. */
    public static StochasticArena randomMdp(Random random, int n, boolean cycles, Supplier<Label> labels) {
        int sinks = (cycles ? 0 : 1) + random.nextInt(3);
        StochasticArena.Builder builder = StochasticArena.builder();
        for (int vertex = 0; vertex < n; vertex++) {
            builder.vertex(Player.EVE);
            boolean sink = vertex >= n - sinks;
            for (int choices = sink ? 1 : 2; choices > 0; choices--) {
                builder.choice();
                int[] shares =
                        random.ints(sink ? 1 : 1 + random.nextInt(2), 1, 4).toArray();
                for (int share : shares) {
                    int target =
                            sink ? vertex : cycles ? random.nextInt(n) : vertex + 1 + random.nextInt(n - vertex - 1);
                    builder.outcome(
                            target, Rational.of(share, Arrays.stream(shares).sum()), labels.get());
                }
            }
        }
        return builder.build();
    }

    /** Rare colours; numbers 0 and 1 of either sign; numbers 2 and 3 that are mostly 0 and never negative. */
    public static Label randomLabel(Random random) {
        Label label = Label.ofColours(
                random.ints(3, 0, 7).filter(colour -> colour < 3).toArray());
        for (int number = 0; number < 4; number++) {
            label = label.withNumber(
                    number, Rational.of(number < 2 ? random.nextInt(4) - 1 : Math.max(0, random.nextInt(7) - 4)));
        }
        return label;
    }

    public static Comparison randomComparison(Random random) {
        return Comparison.values()[random.nextInt(4)];
    }

    public static Quantity randomQuantity(Random random) {
        BitSet vertex = Arenas.set(random.nextInt(8));
        Target target = new Target(vertex, ColourFormula.colour(random.nextInt(3)));
        int positive = 2 + random.nextInt(2);
        return switch (random.nextInt(10)) {
            case 0 -> new Quantity.Expectation(new Measure.Cost(target, positive));
            case 1 -> new Quantity.Expectation(new Measure.Total(target, positive));
            case 2 -> total(positive);
            case 3 ->
                new Quantity.Expectation(
                        random.nextBoolean()
                                ? new Measure.SumWithin(random.nextInt(4), 0)
                                : new Measure.WeightAfter(random.nextInt(3), 1));
            case 4, 5 -> new Quantity.Limit(Payoff.Kind.values()[random.nextInt(6)], random.nextInt(2));
            default -> new Quantity.Probability(randomEvent(random, 1));
        };
    }

    private static Event randomEvent(Random random, int depth) {
        ColourFormula colour = ColourFormula.colour(random.nextInt(3));
        BitSet vertex = Arenas.set(random.nextInt(8));
        Value bound = random.nextInt(9) == 0 ? Value.INFINITY : Value.of(Rational.of(random.nextInt(5), 2));
        Payoff payoff = Payoff.of(Payoff.Kind.values()[random.nextInt(6)]).withNumber(random.nextInt(2));
        Payoff sum = (random.nextBoolean() ? Payoff.shortestPath(colour) : Payoff.of(Payoff.Kind.TOTAL_PAYOFF))
                .withNumber(2);
        return switch (random.nextInt(depth > 0 ? 10 : 7)) {
            case 0 -> new Event.Regular(Objective.reach(colour));
            case 1 -> new Event.Regular(Objectives.randomMuller(random, 2));
            case 2 -> new Event.Regular(new Objective.Accepts(Objectives.randomAutomaton(random, 2, 3)));
            case 3 ->
                new Event.Within(new Measure.ReachWithin(
                        new Target(vertex, colour), Arenas.set(random.nextInt(8)), random.nextInt(4)));
            case 4 -> new Event.Meets(new Threshold(sum, randomComparison(random), bound), vertex);
            case 5, 6 -> new Event.Meets(new Threshold(payoff, randomComparison(random), bound), vertex);
            case 7 -> new Event.Not(randomEvent(random, depth - 1));
            case 8 -> new Event.And(List.of(randomEvent(random, depth - 1), randomEvent(random, depth - 1)));
            default -> new Event.Or(List.of(randomEvent(random, depth - 1), randomEvent(random, depth - 1)));
        };
    }

    public static ParetoQuery randomQuery(Random random, int vertices) {
        StochasticArena arena = randomMdp(random, vertices, true, () -> randomLabel(random));
        boolean discounted = random.nextInt(15) == 0;
        Supplier<Quantity> quantities = () -> discounted
                ? new Quantity.Expectation(
                        new Measure.Discounted(Rational.of(2, 3), random.nextBoolean(), random.nextInt(4)))
                : randomQuantity(random);
        int aims = random.nextInt(4);
        return new ParetoQuery(
                arena,
                0,
                Stream.generate(() -> new ParetoQuery.Aim(quantities.get(), random.nextBoolean()))
                        .limit(aims)
                        .toList(),
                Stream.generate(() -> new ParetoQuery.Constraint(
                                quantities.get(), randomComparison(random), Rational.of(random.nextInt(5), 4)))
                        .limit(aims == 0 ? 2 + random.nextInt(2) : random.nextInt(aims == 1 ? 3 : 2))
                        .toList());
    }
}
