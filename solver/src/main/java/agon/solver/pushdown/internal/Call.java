package agon.solver.pushdown.internal;

import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The vertex of the {@link ClaimGame} that follows a push. It is known by its entry and its jumps. */
final class Call {
    /** The exits that Eve accepts, and the vertex at which the play goes on above the push with that claim. */
    record Claim(BitSet accepted, int entered) {}

    /** The head after the push. */
    final int entry;
    /** For each exit of the entry, the vertex at which the play goes on after it. */
    final List<Integer> jumps;
    /** The claims that are being tried. */
    final List<Claim> claims = new ArrayList<>(2);

    private @Nullable Claim winning;

    Call(int entry, List<Integer> jumps) {
        this.entry = entry;
        this.jumps = jumps;
    }

    /** Ends the trying. */
    void win(Claim claim) {
        winning = claim;
        claims.clear();
    }

    /** The claim by which the winner wins. */
    Claim winning() {
        return Objects.requireNonNull(winning);
    }

    /**
     * Of the exits from {@code first} up to {@code end}, which lead to one state, the worst for the claimant among those
     * that the claim gives them; -1 if it gives them none. The opponent needs no other.
     */
    static int worstFor(Player claimant, BitSet accepted, int first, int end) {
        int threshold = first;
        while (threshold < end && !accepted.get(threshold)) {
            threshold++;
        }
        int exit = claimant == Player.EVE ? threshold : threshold - 1;
        return exit >= first && exit < end ? exit : -1;
    }
}
