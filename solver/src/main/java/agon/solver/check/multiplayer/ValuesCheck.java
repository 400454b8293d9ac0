package agon.solver.check.multiplayer;

import static agon.solver.check.multiplayer.Referee.require;

import agon.solver.check.RegularCheck;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Values;
import agon.solver.regular.Objective;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Confirms that the strategies behind some {@link Values} win from each situation, whichever history led to it. */
final class ValuesCheck {
    private final Referee referee;
    private final Values values;
    private final MultiplayerArena situations;
    private final IntUnaryOperator arenaEdge;
    private final int starts;

    /**
     * Histories begin in the first few situations.
     *
     * @param arenaEdge the edge of the game's arena that a move of a situation stands for
     */
    ValuesCheck(Referee referee, Values values, IntUnaryOperator arenaEdge, int starts) {
        this.referee = referee;
        this.values = values;
        this.situations = values.situations();
        this.arenaEdge = arenaEdge;
        this.starts = starts;
    }

    /** The check of values whose situations must be copies of the game's vertices. */
    static ValuesCheck ofWholeGame(Referee referee, Values values) {
        MultiplayerArena arena = referee.arena;
        MultiplayerArena situations = values.situations();
        int[] arenaEdge = new int[situations.edgeCount()];
        require(situations.vertexCount() >= arena.vertexCount(), "a vertex has no situation");
        for (int situation = 0; situation < situations.vertexCount(); situation++) {
            int vertex = values.vertexOf().applyAsInt(situation);
            int shift = arena.firstEdge(vertex) - situations.firstEdge(situation);
            boolean faithful = (situation >= arena.vertexCount() || vertex == situation)
                    && situations.endEdge(situation) + shift == arena.endEdge(vertex)
                    && situations.choosers(situation).equals(arena.choosers(vertex))
                    && arena.choosers(vertex).size() <= 1;
            for (int move = situations.firstEdge(situation); faithful && move < situations.endEdge(situation); move++) {
                referee.budget.tick();
                arenaEdge[move] = move + shift;
                faithful = values.vertexOf().applyAsInt(situations.target(move)) == arena.target(move + shift);
            }
            require(faithful, "a situation is no copy of its vertex");
        }
        return new ValuesCheck(referee, values, move -> arenaEdge[move], arena.vertexCount());
    }

    int arenaEdge(int move) {
        return arenaEdge.applyAsInt(move);
    }

    void verify(int player) {
        verify(player, values.alone().get(player), s -> situations.choosers(s).contains(player));
        verify(player, values.helped().get(player), s -> true);
    }

    private void verify(int player, Solution solution, IntPredicate isEves) {
        Objective objective = referee.game.objectives().get(player);
        if (objective.isMullerCondition()) {
            RegularCheck.verify(copy(isEves).build(), objective, solution, referee.budget);
            return;
        }
        for (Player side : Player.values()) {
            // In a second copy the opponent makes up a history, and may then cross over into the side's region.
            int n = situations.vertexCount();
            Referee.Sketch sketch = copy(isEves);
            BitSet region = solution.region(side);
            for (int situation = 0; situation < n; situation++) {
                sketch.vertex(side.opponent());
                for (int move = situations.firstEdge(situation); move < situations.endEdge(situation); move++) {
                    sketch.edge(n + situations.target(move), arenaEdge(move), PlayerSet.of(player));
                    if (region.get(situations.target(move))) {
                        sketch.edge(situations.target(move), arenaEdge(move), PlayerSet.NONE);
                    }
                }
            }
            BitSet from = region.get(0, starts);
            from.set(n, n + starts);
            Objective neverCrosses = Objective.inf(referee.mark(player));
            Objective whole = side == Player.EVE
                    ? Objective.or(objective, neverCrosses)
                    : Objective.and(objective, Objective.not(neverCrosses));
            require(
                    RegularCheck.losingPlay(
                                    sketch.build(),
                                    whole,
                                    side,
                                    from,
                                    afterCrossing(solution.strategy(side)),
                                    referee.budget)
                            .isEmpty(),
                    "a value of player " + player + " is wrong");
        }
    }

    private Referee.Sketch copy(IntPredicate isEves) {
        Referee.Sketch sketch = referee.sketch();
        for (int situation = 0; situation < situations.vertexCount(); situation++) {
            sketch.vertex(isEves.test(situation) ? Player.EVE : Player.ADAM);
            for (int move = situations.firstEdge(situation); move < situations.endEdge(situation); move++) {
                sketch.edge(situations.target(move), arenaEdge(move), PlayerSet.NONE);
            }
        }
        return sketch;
    }

    private Strategy afterCrossing(Strategy strategy) {
        int moves = situations.edgeCount();
        return new Strategy() {
            @Override
            public int memorySize() {
                return strategy.memorySize();
            }

            @Override
            public int move(int vertex, int state) {
                return strategy.move(vertex, state);
            }

            @Override
            public int nextState(int state, int edge) {
                return edge < moves ? strategy.nextState(state, edge) : 0;
            }
        };
    }
}
