package agon.solver.counters;

import agon.solver.core.Player;
import agon.solver.counters.proof.Table;
import agon.solver.counters.proof.Unary;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The solution of a bounded game, or of one with a single counter, whose regions are ultimately periodic. Eve has lost in
 * a configuration beyond the bounds.
 *
 * @param pushdown if present, the strategies are those of this game, and the table has only their first moves
 */
public record TableSolution(Table table, Optional<Unary> pushdown, Optional<String> gap, String algorithm)
        implements CounterSolution {
    @Override
    public Optional<Player> winner(Configuration at) {
        int cell = table.cell(at.counters());
        if (cell < 0) {
            return gap.isPresent() ? Optional.empty() : Optional.of(Player.ADAM);
        }
        return Optional.of(table.winner(at.location(), cell));
    }

    @Override
    public Optional<Player> winnerWithSomeCredit(int location) {
        for (int cell = 0; cell < table.cellCount(); cell++) {
            if (table.winner(location, cell) == Player.EVE) {
                return Optional.of(Player.EVE);
            }
        }
        return gap.isPresent() ? Optional.empty() : Optional.of(Player.ADAM);
    }

    @Override
    public OptionalInt move(Configuration at) {
        int cell = table.cell(at.counters());
        int move = cell < 0 ? -1 : table.move(at.location(), cell);
        return move < 0 ? OptionalInt.empty() : OptionalInt.of(move);
    }
}
