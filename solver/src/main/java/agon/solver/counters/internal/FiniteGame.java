package agon.solver.counters.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.counters.CounterGame;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.regular.RegularSolver;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finitely many configurations as an ordinary game. It takes each with its moves, and adds a sink for each winner. */
final class FiniteGame {
    /** By configuration, whether Eve wins, and the winner's action or -1. */
    record Answers(BitSet eveWins, int[] moves) {}

    private final CounterGame game;
    private final int size;
    private final Arena.Builder arena = Arena.builder();
    private final int[] labelOfAction;
    private final int wonLabel;
    private final IntList actions = new IntList();
    private int edgesBefore;

    FiniteGame(CounterGame game, int size) {
        this.game = game;
        this.size = size;
        labelOfAction = IntStream.range(0, game.arena().edgeCount())
                .map(action -> arena.labelId(Label.ofNumber(game.priority(action))))
                .toArray();
        wonLabel = arena.labelId(Label.ofColours(0).withNumber(Label.BARE_NUMBER, Rational.ZERO));
    }

    int sink(Player winner) {
        return size + winner.ordinal();
    }

    void begin(int location) {
        arena.vertex(game.arena().owner(location));
        edgesBefore = actions.size();
    }

    void move(int action, int to) {
        arena.edge(to, labelOfAction[action]);
        actions.add(action);
    }

    /** If the configuration was given no move, the play ends there with this winner. */
    void end(Player winner) {
        if (actions.size() == edgesBefore) {
            arena.edge(sink(winner));
            actions.add(-1);
        }
    }

    Answers solve(ParityAlgorithm algorithm, Budget budget) {
        arena.vertex(Player.EVE).edge(sink(Player.EVE), wonLabel);
        arena.vertex(Player.EVE).edge(sink(Player.ADAM), Label.ofNumber(1));
        Arena built = arena.build();
        Objective objective = game.isReachability()
                ? Objective.reach(ColourFormula.colour(0))
                : Objective.parity(ParityConvention.MAX_EVEN);
        Solution solution =
                RegularSolver.solve(built, objective, algorithm, budget).solution();
        int[] moves = new int[size];
        for (int vertex = 0; vertex < size; vertex++) {
            budget.tick();
            Player owner = built.owner(vertex);
            int edge = solution.strategy(owner).move(vertex, 0);
            moves[vertex] = solution.winner(vertex) != owner
                    ? -1
                    : actions.get(edge == Strategy.ANY_EDGE ? built.firstEdge(vertex) : edge);
        }
        return new Answers(solution.region(Player.EVE).get(0, size), moves);
    }
}
