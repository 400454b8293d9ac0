package agon.solver.pareto;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.linear.LinearProgram;
import agon.solver.linear.LinearProgram.Relation;
import agon.solver.linear.LinearSolution;
import agon.solver.linear.LinearSolver;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An oracle for tiny MDPs. It lists every end component by trying all sets of choices, and every set of conditions that
 * can hold there. One linear program then has a flow for each choice, with and without colour 0 seen.
 */
final class FlowProgram {
    enum Kind {
        REACH,
        INF,
        FIN,
        LIMINF_AVERAGE,
        LIMSUP_AVERAGE
    }

    /** The index is a colour, which is 0 for reachability, or the number whose averages must reach the bound. */
    record Condition(Kind kind, int index, Rational bound) {}

    private final StochasticArena arena;
    private final List<Condition> conditions;
    private final boolean finiteMemory;

    FlowProgram(StochasticArena arena, List<Condition> conditions, boolean finiteMemory) {
        this.arena = arena;
        this.conditions = conditions;
        this.finiteMemory = finiteMemory;
    }

    /** The best probability of the first condition when the others have theirs, or nothing if they cannot. */
    Optional<Rational> best(List<Rational> probabilities) {
        LinearProgram.Builder program = LinearProgram.builder();
        List<Map<Integer, Rational>> balances = maps(2 * arena.vertexCount());
        List<Map<Integer, Rational>> holding = maps(conditions.size());
        for (int seen = 0; seen < 2; seen++) {
            for (int choice = 0; choice < arena.choiceCount(); choice++) {
                int flow = program.variable();
                balances.get(2 * arena.vertexOf(choice) + seen).put(flow, Rational.ONE);
                for (int outcome : outcomes(choice).toArray()) {
                    balances.get(2 * arena.target(outcome)
                                    + (arena.label(outcome).has(0) ? 1 : seen))
                            .merge(flow, arena.probability(outcome).negate(), Rational::add);
                }
            }
        }
        for (long subset = 1; subset < 1L << arena.choiceCount(); subset++) {
            BitSet choices = BitSet.valueOf(new long[] {subset});
            long ways = isEndComponent(choices) ? 1L << conditions.size() : 0;
            for (long met = 0; met < ways; met++) {
                BitSet wanted = BitSet.valueOf(new long[] {met});
                for (int seen = 0; seen < 2; seen++) {
                    if (allows(choices, wanted, seen == 1)) {
                        int stays = program.variable();
                        balances.get(2 * arena.vertexOf(choices.nextSetBit(0)) + seen)
                                .put(stays, Rational.ONE);
                        wanted.stream().forEach(i -> holding.get(i).put(stays, Rational.ONE));
                    }
                }
            }
        }
        for (int node = 0; node < balances.size(); node++) {
            program.constraint(balances.get(node), Relation.EQUAL, Rational.of(node == 0 ? 1 : 0));
        }
        for (int i = 1; i < conditions.size(); i++) {
            program.constraint(holding.get(i), Relation.AT_LEAST, probabilities.get(i));
        }
        return optimum(program.maximise(holding.get(0)));
    }

    private static Optional<Rational> optimum(LinearProgram program) {
        return LinearSolver.solve(program, Budget.standard()) instanceof LinearSolution.Optimal optimal
                ? Optional.of(optimal.value())
                : Optional.empty();
    }

    private static List<Map<Integer, Rational>> maps(int count) {
        return IntStream.range(0, count)
                .<Map<Integer, Rational>>mapToObj(i -> new HashMap<>())
                .toList();
    }

    private IntStream outcomes(int choice) {
        return IntStream.range(arena.firstOutcome(choice), arena.endOutcome(choice));
    }

    private boolean isEndComponent(BitSet choices) {
        BitSet vertices = new BitSet();
        choices.stream().map(arena::vertexOf).forEach(vertices::set);
        return vertices.stream().allMatch(start -> {
            BitSet reached = new BitSet();
            reached.set(start);
            for (int round = 0; round < arena.vertexCount(); round++) {
                choices.stream()
                        .filter(choice -> reached.get(arena.vertexOf(choice)))
                        .forEach(choice -> outcomes(choice).map(arena::target).forEach(reached::set));
            }
            return reached.equals(vertices);
        });
    }

    private boolean allows(BitSet choices, BitSet wanted, boolean seen) {
        IntPredicate recurs = colour -> choices.stream()
                .flatMap(this::outcomes)
                .anyMatch(outcome -> arena.label(outcome).has(colour));
        List<Condition> always = new ArrayList<>();
        List<Condition> sometimes = new ArrayList<>();
        for (Condition condition : wanted.stream().mapToObj(conditions::get).toList()) {
            boolean holds = switch (condition.kind()) {
                case REACH -> seen;
                case INF -> recurs.test(condition.index());
                case FIN -> !recurs.test(condition.index());
                case LIMINF_AVERAGE -> always.add(condition);
                case LIMSUP_AVERAGE -> (finiteMemory ? always : sometimes).add(condition);
            };
            if (!holds) {
                return false;
            }
        }
        return (always.isEmpty() || hasFrequencies(choices, always))
                && sometimes.stream().allMatch(peak -> {
                    List<Condition> both = new ArrayList<>(always);
                    both.add(peak);
                    return hasFrequencies(choices, both);
                });
    }

    /** With finite memory, every choice that recurs has a positive frequency. */
    private boolean hasFrequencies(BitSet choices, List<Condition> averages) {
        LinearProgram.Builder program = LinearProgram.builder();
        int least = program.variable();
        List<Map<Integer, Rational>> balances = maps(arena.vertexCount());
        List<Map<Integer, Rational>> gains = maps(averages.size());
        Map<Integer, Rational> total = new HashMap<>();
        choices.stream().forEach(choice -> {
            int frequency = program.variable();
            program.constraint(
                    Map.of(frequency, Rational.ONE, least, Rational.of(-1)), Relation.AT_LEAST, Rational.ZERO);
            total.put(frequency, Rational.ONE);
            balances.get(arena.vertexOf(choice)).put(frequency, Rational.of(-1));
            outcomes(choice).forEach(outcome -> {
                balances.get(arena.target(outcome)).merge(frequency, arena.probability(outcome), Rational::add);
                for (int i = 0; i < averages.size(); i++) {
                    Rational weight =
                            arena.label(outcome).number(averages.get(i).index()).orElse(Rational.ZERO);
                    gains.get(i).merge(frequency, weight.multiply(arena.probability(outcome)), Rational::add);
                }
            });
        });
        program.constraint(total, Relation.EQUAL, Rational.ONE);
        balances.forEach(balance -> program.constraint(balance, Relation.EQUAL, Rational.ZERO));
        IntStream.range(0, averages.size())
                .forEach(i -> program.constraint(
                        gains.get(i), Relation.AT_LEAST, averages.get(i).bound()));
        return optimum(program.maximise(Map.of(least, Rational.ONE)))
                .filter(smallest -> !finiteMemory || smallest.signum() > 0)
                .isPresent();
    }
}
