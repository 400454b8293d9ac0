package agon.solver.pareto.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.linear.internal.SparseEquations;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How often each choice is made when all choices of a vertex are equally likely. Exact. */
final class Flows {
    private Flows() {}

    /** The share of the time that each choice of the piece takes in the long run. */
    static Map<Integer, Rational> frequencies(Piece piece, Budget budget) {
        List<Rational> perRoundTrip = until(piece.arena(outcome -> piece.whole().label(outcome), budget), 0, budget);
        Rational length = Vectors.sum(perRoundTrip);
        Map<Integer, Rational> frequencies = new TreeMap<>();
        for (int i = 0; i < perRoundTrip.size(); i++) {
            budget.tick(64);
            frequencies.put(piece.choices()[i], perRoundTrip.get(i).divide(length));
        }
        return frequencies;
    }

    /** By choice, how often it is made on average, from vertex 0 until the given vertex is entered. */
    static List<Rational> until(StochasticArena arena, int end, Budget budget) {
        int n = arena.vertexCount();
        // The unknown of a vertex is how often each one of its choices is made.
        List<Map<Integer, Rational>> balances = new ArrayList<>();
        for (int vertex = 0; vertex < n; vertex++) {
            Rational choices = Rational.of(arena.endChoice(vertex) - arena.firstChoice(vertex));
            balances.add(new HashMap<>(Map.of(vertex, choices)));
        }
        for (int vertex = 0; vertex < n; vertex++) {
            for (int outcome = arena.firstEdge(vertex); outcome < arena.endEdge(vertex); outcome++) {
                budget.tick();
                if (arena.target(outcome) != end) {
                    balances.get(arena.target(outcome))
                            .merge(vertex, arena.probability(outcome).negate(), Rational::add);
                }
            }
        }
        SparseEquations equations = new SparseEquations(n, budget);
        for (int vertex = 0; vertex < n; vertex++) {
            balances.get(vertex).values().removeIf(term -> term.signum() == 0);
            equations.add(balances.get(vertex), vertex == 0 ? Rational.ONE : Rational.ZERO);
        }
        Rational[] each = new Rational[n];
        Arrays.fill(each, Rational.ZERO);
        equations.solveInto(each);
        return Vectors.of(arena.choiceCount(), choice -> each[arena.vertexOf(choice)]);
    }
}
