package agon.solver.parity.internal;

import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import java.util.Arrays;

/**
 * The default. Most games fall to their self-loops and a few passes of Zielonka's algorithm, for less than it costs to
 * find their components. A game that resists is also solved component by component, where tangle learning races strategy
 * improvement: the families that are hard for one of the three are easy for another.
 */
final class Portfolio {
    /** A leader's head start, in passes over the game. Random games with thousands of priorities take about six. */
    private static final int PASSES_ALONE = 12;
    /** Less work than this does not pay for a thread. */
    private static final int LEAST_HEAD_START = 50_000;

    private Portfolio() {}

    static void solve(Subgame game) {
        awardSelfLoops(game);
        Race.run(game, Zielonka::solve, headStart(game.board), Portfolio::byComponents);
    }

    /** Awards a dominion that was found by an algorithm which yields no positional strategy, and finds one in it. */
    static void findMoves(Subgame game, int player, int[] dominion) {
        Subgame part = game.part(dominion);
        solve(part);
        for (int v = 0; v < dominion.length; v++) {
            if (part.winner(v) != player) {
                throw new IllegalStateException("two parity algorithms disagree on a winner");
            }
        }
        game.adopt(part, player);
    }

    private static long headStart(Board board) {
        return LEAST_HEAD_START + PASSES_ALONE * (2L * board.size + board.successors.length);
    }

    /** A self-loop wins for the player who likes its priority, if that player can keep the play on it. */
    private static void awardSelfLoops(Subgame game) {
        Board board = game.board;
        IntList[] loops = {new IntList(), new IntList()};
        for (int v = 0; v < board.size; v++) {
            for (int e = board.firstSuccessor[v], end = board.firstSuccessor[v + 1]; e < end; e++) {
                if (board.successors[e] == v && (board.owner(v) == board.parity(v) || board.degree(v) == 1)) {
                    game.move[v] = v;
                    loops[board.parity(v)].add(v);
                    break;
                }
            }
        }
        game.award(0, loops[0]);
        game.award(1, loops[1]);
    }

    /** Solves the components bottom first; what each decides is attracted upwards. */
    static void byComponents(Subgame game) {
        Board board = game.board;
        game.meter.add(4L * (board.size + board.successors.length));
        Components components = Components.of(
                Graph.of(board.firstSuccessor, board.successors),
                e -> game.open.has(board.successors[e]),
                game.meter.budget);
        IntList open = new IntList();
        for (int component = 0; component < components.count(); component++) {
            open.clear();
            for (int i = 0; i < components.size(component); i++) {
                if (game.open.has(components.member(component, i))) {
                    open.add(components.member(component, i));
                }
            }
            if (!open.isEmpty()) {
                int[] vertices = open.toArray();
                Arrays.sort(vertices);
                Subgame part = game.part(vertices);
                Race.run(part, TangleLearning::solve, headStart(part.board), StrategyImprovement::solve);
                game.adopt(part, 0);
                game.adopt(part, 1);
            }
        }
    }
}
