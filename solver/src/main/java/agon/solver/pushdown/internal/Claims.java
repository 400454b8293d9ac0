package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The claims worth trying at a call. They lie between two bounds: an exit whose jump is known to be won by Eve is
 * accepted, and one whose jump is known to be won by Adam is not. The two <em>extreme</em> claims, of all exits and of
 * none, are kept even outside the bounds: all calls share what lies behind them, and they often suffice.
 */
final class Claims {
    private final ClaimGame game;
    private final Call call;
    private final BitSet least;
    private final BitSet greatest;

    /** Works out the bounds, and drops the claims that have come to lie outside them. */
    Claims(ClaimGame game, Call call, Budget budget) {
        this.game = game;
        this.call = call;
        budget.tick(call.jumps.size() * (1 + call.claims.size()));
        least = givingOnly(Player.EVE, exit -> false);
        greatest = givingOnly(Player.ADAM, exit -> false);
        call.claims.removeIf(claim -> !isExtreme(claim.accepted())
                && !(ExitSets.isSubset(least, claim.accepted()) && ExitSets.isSubset(claim.accepted(), greatest)));
    }

    /** The claim that gives the player the chosen exits, those known to be theirs, and all that they like better. */
    BitSet givingOnly(Player player, IntPredicate chosen) {
        BitSet accepted = new BitSet();
        for (int first = 0, end; first < call.jumps.size(); first = end) {
            end = game.exits.endOfState(call.entry, first);
            boolean given = false;
            for (int i = 0; i < end - first; i++) {
                int exit = player == Player.EVE ? first + i : end - 1 - i;
                given = given || chosen.test(exit) || game.isWonBy(player, call.jumps.get(exit));
                if (given == (player == Player.EVE)) {
                    accepted.set(exit);
                }
            }
        }
        return accepted;
    }

    /** Tries the extreme claims from now on. Returns whether one of them is new. */
    boolean addExtremes() {
        BitSet all = new BitSet();
        all.set(0, call.jumps.size());
        boolean added = add(new BitSet());
        return add(all) || added;
    }

    private boolean isExtreme(BitSet accepted) {
        return accepted.isEmpty() || accepted.nextClearBit(0) == call.jumps.size();
    }

    /** Tries both bounds from now on. Returns whether one of them is new. */
    boolean addBounds() {
        boolean added = add(least);
        return add(greatest) || added;
    }

    boolean add(BitSet accepted) {
        if (call.claims.stream().anyMatch(claim -> claim.accepted().equals(accepted))) {
            return false;
        }
        return call.claims.add(new Call.Claim(accepted, game.main(call.entry, accepted)));
    }

    /** Decides the call if a player wins above it while claiming only what is known to be theirs. */
    void settle(int vertex) {
        for (Call.Claim claim : call.claims) {
            for (Player player : Player.values()) {
                if (game.isWonBy(player, claim.entered())
                        && (player == Player.EVE
                                ? ExitSets.isSubset(claim.accepted(), least)
                                : ExitSets.isSubset(greatest, claim.accepted()))) {
                    call.win(claim);
                    game.decide(vertex, player, -1);
                    return;
                }
            }
        }
    }

    /** The vertices that the winner of the call may still depend on. */
    void forEachSuccessor(IntConsumer action) {
        greatest.stream().filter(exit -> !least.get(exit)).forEach(exit -> action.accept(call.jumps.get(exit)));
        call.claims.forEach(claim -> action.accept(claim.entered()));
    }
}
