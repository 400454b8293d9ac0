package agon.solver.counters;

import agon.solver.core.Player;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.counters.proof.Trap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The solution of a monotone game, whose regions are upward closed.
 *
 * @param existential who wins with some credit, which is always known
 * @param limits by location, the least credits with which Eve wins, in lexicographic order; with a gap, those known
 * @param eve has a state for each of them
 * @param adam wins the rest, except where no credit is enough; empty for coverability, where he need only stay outside
 *     Eve's region
 */
public record ParetoSolution(
        CounterGame game,
        CreditSolution existential,
        List<List<CounterVector>> limits,
        CreditStrategy eve,
        Optional<Trap> adam,
        Optional<String> gap,
        String algorithm)
        implements CounterSolution {
    @Override
    public Optional<Player> winner(Configuration at) {
        if (isCovered(at.location(), at.counters())) {
            return Optional.of(Player.EVE);
        }
        boolean lost = gap.isEmpty()
                || existential.winner(at.location()) == Player.ADAM
                || trapState(at).isPresent();
        return lost ? Optional.of(Player.ADAM) : Optional.empty();
    }

    @Override
    public Optional<Player> winnerWithSomeCredit(int location) {
        return Optional.of(existential.winner(location));
    }

    @Override
    public OptionalInt move(Configuration at) {
        CounterArena arena = game.arena();
        int location = at.location();
        if (!winner(at).equals(Optional.of(arena.owner(location))) || game.isTarget(location, at.counters())) {
            return OptionalInt.empty();
        }
        IntStream moves;
        if (arena.owner(location) == Player.EVE) {
            moves = eve.states().stream()
                    .filter(state ->
                            state.location() == location && state.credit().isAtMost(at.counters()))
                    .mapToInt(CreditStrategy.State::move);
        } else if (existential.winner(location) == Player.ADAM) {
            moves = IntStream.of(existential.adam().move(location, 0));
        } else if (adam.isPresent()) {
            moves = trapState(at).stream().mapToInt(Trap.State::move);
        } else {
            moves = IntStream.range(arena.firstEdge(location), arena.endEdge(location))
                    .filter(edge -> !isCovered(arena.target(edge), at.counters().plus(arena.update(edge))));
        }
        return moves.filter(edge -> edge >= 0 && arena.allows(edge, at.counters()))
                .findFirst();
    }

    private boolean isCovered(int location, CounterVector counters) {
        return limits.get(location).stream().anyMatch(least -> least.isAtMost(counters));
    }

    private Optional<Trap.State> trapState(Configuration at) {
        return adam.stream()
                .flatMap(trap -> trap.states().stream())
                .filter(state -> state.location() == at.location() && state.holds(at.counters()))
                .findFirst();
    }
}
