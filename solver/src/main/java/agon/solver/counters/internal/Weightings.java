package agon.solver.counters.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.PayoffGame;
import agon.solver.payoff.PayoffSolution;
import agon.solver.payoff.PayoffSolver;
import agon.solver.regular.internal.Chains;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * Simpler games that Adam may win: the priorities alone, or one weighted sum of the counters as an energy game (chapter
 * 5). Where he does, he wins the whole game against every credit.
 */
final class Weightings {
    private final CounterGame game;
    private final int[] locations;
    private final IntList actions = new IntList();
    private final Budget budget;

    /** Each of the locations must have an action that leads to one of them. */
    Weightings(CounterGame game, BitSet open, Budget budget) {
        this.game = game;
        this.budget = budget;
        locations = open.stream().toArray();
        for (int location : locations) {
            budget.tick();
            for (int edge = game.arena().firstEdge(location);
                    edge < game.arena().endEdge(location);
                    edge++) {
                if (open.get(game.arena().target(edge))) {
                    actions.add(edge);
                }
            }
        }
    }

    /** The locations that Adam wins by the priorities, each with his action there, or -1. */
    Map<Integer, Integer> byPriorities() {
        Arena arena = arena(edge -> Rational.of(game.priority(edge)));
        int[] priorities = arena.labels().stream()
                .mapToInt(label -> label.number(Label.BARE_NUMBER)
                        .orElse(Rational.ZERO)
                        .floor()
                        .intValueExact())
                .toArray();
        Solution solution = Chains.solve(arena, priorities, ParityAlgorithm.PORTFOLIO, budget);
        return moves(arena, vertex -> solution.winner(vertex) == Player.ADAM, solution.strategy(Player.ADAM));
    }

    Map<Integer, Integer> byWeights(CounterVector weights) {
        Arena arena = arena(edge -> Rational.of(weights.dot(game.arena().update(edge))));
        PayoffSolution solution = energy(arena);
        return moves(arena, vertex -> !solution.value(vertex).isFinite(), solution.adam());
    }

    /** With one counter: the least credit at each location, in their order. */
    PayoffSolution leastCredits() {
        return energy(arena(edge -> Rational.of(game.arena().update(edge).get(0))));
    }

    private PayoffSolution energy(Arena arena) {
        return PayoffSolver.solve(new PayoffGame(arena, Payoff.of(Payoff.Kind.ENERGY)), budget);
    }

    private Map<Integer, Integer> moves(Arena arena, IntPredicate adamWins, Strategy adam) {
        Map<Integer, Integer> moves = new HashMap<>();
        for (int vertex = 0; vertex < locations.length; vertex++) {
            if (adamWins.test(vertex)) {
                int edge = arena.owner(vertex) == Player.ADAM ? adam.move(vertex, 0) : Strategy.ANY_EDGE;
                int action = actions.get(edge == Strategy.ANY_EDGE ? arena.firstEdge(vertex) : edge);
                moves.put(locations[vertex], arena.owner(vertex) == Player.ADAM ? action : -1);
            }
        }
        return moves;
    }

    private Arena arena(IntFunction<Rational> number) {
        CounterArena base = game.arena();
        Arena.Builder arena = Arena.builder();
        Map<Rational, Integer> labels = new HashMap<>();
        int next = 0;
        for (int location : locations) {
            arena.vertex(base.owner(location));
            for (; next < actions.size() && base.source(actions.get(next)) == location; next++) {
                budget.tick();
                int label = labels.computeIfAbsent(
                        number.apply(actions.get(next)),
                        n -> arena.labelId(Label.EMPTY.withNumber(Label.BARE_NUMBER, n)));
                arena.edge(Arrays.binarySearch(locations, base.target(actions.get(next))), label);
            }
        }
        return arena.build();
    }
}
