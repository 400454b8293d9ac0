package agon.solver.parity.internal;

import agon.solver.core.Budget;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.parity.ParityGame;
import java.util.BitSet;

/** Runs an algorithm on a {@link Board}, and carries the result back to the game's own numbering. */
public final class Algorithms {
    private Algorithms() {}

    public static Solution solve(ParityGame game, ParityAlgorithm algorithm, Budget budget) {
        budget.check();
        Subgame whole = new Subgame(Board.of(game, budget), new Meter(budget));
        switch (algorithm) {
            case PORTFOLIO -> Portfolio.solve(whole);
            case ZIELONKA -> Zielonka.solve(whole);
            case QUASI_POLYNOMIAL_ZIELONKA -> QuasiPolynomialZielonka.solve(whole);
            case STRATEGY_IMPROVEMENT -> StrategyImprovement.solve(whole);
            case SMALL_PROGRESS_MEASURES -> Deepening.solve(whole, Lifting::inCompleteTree);
            case SUCCINCT_PROGRESS_MEASURES -> Deepening.solve(whole, Lifting::inSuccinctTree);
            case SEPARATING_AUTOMATA -> Deepening.solve(whole, SeparatingProduct::dominion);
            case PRIORITY_PROMOTION -> PriorityPromotion.solve(whole);
            case TANGLE_LEARNING -> TangleLearning.solve(whole);
        }
        return solution(game, whole);
    }

    private static Solution solution(ParityGame game, Subgame solved) {
        Board board = solved.board;
        int n = board.size;
        long[] eveWins = new long[(n + 63) >> 6];
        int[] moves = new int[n];
        for (int v = 0; v < n; v++) {
            int vertex = board.origin[v];
            int winner = solved.winner(v);
            eveWins[vertex >> 6] |= (long) (1 - winner) << vertex;
            moves[vertex] = winner == board.owner(v) ? edgeTo(game, board, v, solved.move[v]) : Strategy.ANY_EDGE;
        }
        // Only the winner has a move at a vertex, so one table serves both players.
        Strategy both = Strategy.positional(moves);
        return new Solution(n, BitSet.valueOf(eveWins), both, both);
    }

    /** The board keeps each vertex's edges in their order. */
    private static int edgeTo(ParityGame game, Board board, int v, int successor) {
        int i = board.firstSuccessor[v];
        while (board.successors[i] != successor) {
            i++;
        }
        return game.firstEdge(board.origin[v]) + i - board.firstSuccessor[v];
    }
}
