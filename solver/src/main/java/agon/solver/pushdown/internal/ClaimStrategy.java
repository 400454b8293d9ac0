package agon.solver.pushdown.internal;

import agon.solver.core.Player;
import agon.solver.pushdown.PushdownStrategy;
import java.util.Objects;

/**
 * A positional strategy of the {@link ClaimGame} as a stack machine. The memory is a main vertex, or the state after a
 * pop. A note is a call, or the complement of a floor.
 *
 * <p>A return is taken for the jump with the worst priority that the player's claim allows for that state. The real one
 * is no worse, so the strategy need not keep track of it.
 */
final class ClaimStrategy implements PushdownStrategy {
    /** The play is settled, or has left the vertices that the player wins. */
    private static final int FREE = -1;

    private static final int NO_CALL = 0;

    private final ClaimGame game;
    private final StackSets sets;
    private final Player player;

    ClaimStrategy(ClaimGame game, StackSets sets, Player player) {
        this.game = game;
        this.sets = sets;
        this.player = player;
    }

    @Override
    public int emptyStack() {
        return ~0;
    }

    @Override
    public int gist(int note) {
        return ~sets.firstAlike(~note);
    }

    @Override
    public int read(int note, int symbol) {
        return ~sets.above(~note, symbol);
    }

    @Override
    public int start(int state, int note) {
        return ifWon(game.knownRoot(game.product.head(state, sets.top(~note)), sets.eveWinsBelow(~note)));
    }

    @Override
    public int move(int memory, int state, int top) {
        return memory == FREE || game.move(memory) < 0 ? ANY_RULE : game.rule(game.move(memory));
    }

    @Override
    public int next(int memory, int rule) {
        int successor = successor(memory, rule);
        if (successor == FREE || game.product.target(game.head(memory), rule) < 0) {
            return FREE;
        } else if (Action.of(game.product.arena().rule(rule)) == Action.POP) {
            return game.product.target(game.head(memory), rule);
        }
        Call call = game.call(successor);
        return call == null ? successor : game.standIn(call.winning().entered());
    }

    @Override
    public int note(int memory, int rule, int index) {
        int successor = successor(memory, rule);
        return successor < ClaimGame.SINKS ? NO_CALL : successor;
    }

    @Override
    public int resume(int memory, int note) {
        if (memory == FREE || note == NO_CALL) {
            return FREE;
        } else if (note < 0) {
            return start(memory, note);
        }
        Call call = Objects.requireNonNull(game.call(note));
        int first = game.exits.firstTo(call.entry, memory);
        int exit = Call.worstFor(player, call.winning().accepted(), first, game.exits.endOfState(call.entry, first));
        return exit < 0 ? FREE : ifWon(call.jumps.get(exit));
    }

    private int successor(int memory, int rule) {
        if (memory == FREE) {
            return FREE;
        }
        int low = game.firstEdge(memory);
        for (int high = game.endEdge(memory); low < high; ) {
            int middle = (low + high) >>> 1;
            if (game.rule(middle) < rule) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < game.endEdge(memory) && game.rule(low) == rule ? ifWon(game.target(low)) : FREE;
    }

    private int ifWon(int vertex) {
        return game.isWonBy(player, vertex) ? game.standIn(vertex) : FREE;
    }
}
