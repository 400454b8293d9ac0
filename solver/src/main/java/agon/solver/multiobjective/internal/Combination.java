package agon.solver.multiobjective.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.multiobjective.CombinedStrategy;
import agon.solver.multiobjective.CombinedStrategy.Lengths;
import agon.solver.multiobjective.OddsGame;
import agon.solver.multiobjective.OddsSolution;
import agon.solver.payoff.PayoffSolution;
import agon.solver.payoff.PayoffSolver;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.StochasticSolver;
import java.util.Optional;

/** Writes out combined strategies, and evaluates them. */
public final class Combination {
    private static final int MOST_STATES = 20_000;

    private enum Mode {
        APPROACH,
        PERIOD,
        RECOVERY,
        SECURE
    }

    /** The sum is that of the period so far, less the floor for each step. */
    private record State(int vertex, Mode mode, int step, Rational sum) {}

    private final OddsGame game;
    private final OddsSolution.Moves moves;
    private final Budget budget;

    public Combination(OddsSolution solution, Budget budget) {
        game = solution.game();
        moves = solution.moves(budget);
        this.budget = budget;
    }

    /** Raises the lengths until the strategy stays above the floor and expects more than the bound; empty if it grows too large. */
    public Optional<CombinedStrategy> beating(int start, Rational bound) {
        for (int period = 1; period < MOST_STATES; period += Math.max(1, period / 2)) {
            for (int recovery = 1; ; recovery *= 2) {
                Lengths lengths = new Lengths(4 * period, period, recovery);
                Optional<CombinedStrategy.Machine> machine =
                        recovery > MOST_STATES ? Optional.empty() : machine(start, lengths);
                if (machine.isEmpty()) {
                    return Optional.empty();
                }
                OddsGame left = game.under(machine.get());
                PayoffSolution worstCase =
                        PayoffSolver.solve(left.worstCase(budget).game(), budget);
                if (game.isAboveFloor(worstCase.value(0))) {
                    CombinedStrategy strategy = new CombinedStrategy(lengths, machine.get(), worstCase, expected(left));
                    if (strategy.expectation().lower().compareTo(Value.of(bound)) > 0) {
                        return Optional.of(strategy);
                    }
                    break;
                }
            }
        }
        return Optional.empty();
    }

    public Optional<CombinedStrategy> with(int start, Lengths lengths) {
        return machine(start, lengths).map(machine -> {
            OddsGame left = game.under(machine);
            return new CombinedStrategy(
                    lengths, machine, PayoffSolver.solve(left.worstCase(budget).game(), budget), expected(left));
        });
    }

    private StochasticSolution expected(OddsGame left) {
        return StochasticSolver.solve(left.expectation(left.everything(), budget), Settings.DEFAULT, budget);
    }

    private Optional<CombinedStrategy.Machine> machine(int start, Lengths lengths) {
        Arena arena = game.arena();
        Interner<State> states = new Interner<>();
        states.intern(approaching(start, 0, lengths));
        IntList firstEdge = new IntList();
        IntList targets = new IntList();
        IntList edges = new IntList();
        IntList vertices = new IntList();
        for (int i = 0; i < states.size(); i++) {
            if (states.size() > MOST_STATES) {
                return Optional.empty();
            }
            State state = states.get(i);
            vertices.add(state.vertex());
            firstEdge.add(edges.size());
            boolean isEves = arena.owner(state.vertex()) == Player.EVE;
            int first = isEves ? move(state) : arena.firstEdge(state.vertex());
            for (int edge = first; edge < (isEves ? first + 1 : arena.endEdge(state.vertex())); edge++) {
                budget.tick(16);
                edges.add(edge);
                targets.add(states.intern(after(state, edge, lengths)));
            }
        }
        firstEdge.add(edges.size());
        return Optional.of(new CombinedStrategy.Machine(
                Graph.of(firstEdge.toArray(), targets.toArray()), vertices.toArray(), edges.toArray()));
    }

    private int move(State state) {
        int[] table = switch (state.mode()) {
            case APPROACH, PERIOD -> moves.hopeful();
            case RECOVERY -> moves.recovering();
            case SECURE -> moves.secure();
        };
        return table[state.vertex()];
    }

    private State approaching(int vertex, int step, Lengths lengths) {
        return moves.settled().get(vertex)
                ? new State(vertex, Mode.PERIOD, 0, Rational.ZERO)
                : step < lengths.approach()
                        ? new State(vertex, Mode.APPROACH, step, Rational.ZERO)
                        : new State(vertex, Mode.SECURE, 0, Rational.ZERO);
    }

    private State after(State state, int edge, Lengths lengths) {
        int target = game.arena().target(edge);
        int step = state.step() + 1;
        if (state.mode() == Mode.SECURE || !game.isPossible(edge)) {
            return new State(target, Mode.SECURE, 0, Rational.ZERO);
        } else if (state.mode() == Mode.APPROACH) {
            return approaching(target, step, lengths);
        } else if (state.mode() == Mode.RECOVERY) {
            return step < lengths.recovery()
                    ? new State(target, Mode.RECOVERY, step, Rational.ZERO)
                    : new State(target, Mode.PERIOD, 0, Rational.ZERO);
        }
        Rational sum = state.sum().add(game.weight(edge)).subtract(game.floor());
        return step < lengths.period()
                ? new State(target, Mode.PERIOD, step, sum)
                : new State(target, sum.signum() > 0 ? Mode.PERIOD : Mode.RECOVERY, 0, Rational.ZERO);
    }
}
