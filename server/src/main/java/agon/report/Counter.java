package agon.report;

import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.payoff.CountingStrategy;
import java.util.List;
import java.util.function.ToIntBiFunction;

/**
 * A strategy whose memory is the sum so far, and which therefore has no table of states.
 *
 * @param inPlay the move after a play, which is given by its first vertex and its outcomes
 */
public record Counter(CountingStrategy rule, ToIntBiFunction<Integer, List<Move.Outcome>> inPlay) {
    /** The move is {@code lowering} until the sum so far plus {@code finishingCost} meets the aim. */
    public record Entry(Move lowering, Move finishing, Value finishingCost) {
        public boolean counts() {
            return lowering.id() != finishing.id();
        }
    }

    /** At a vertex of the strategy's player, with these moves. */
    Entry at(int vertex, List<Move> moves) {
        return new Entry(
                move(rule.lowering(), vertex, moves),
                move(rule.finishing(), vertex, moves),
                rule.finishingCosts().get(vertex));
    }

    private static Move move(Strategy half, int vertex, List<Move> moves) {
        return moves.get(half.move(vertex, 0) - moves.get(0).id());
    }
}
