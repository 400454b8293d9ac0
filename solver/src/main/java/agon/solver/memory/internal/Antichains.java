package agon.solver.memory.internal;

import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Sets of residuals none of which contains another. The size of the largest is the <em>width</em>. */
final class Antichains {
    private Antichains() {}

    /** A largest one among the undecided residuals, from a maximum matching by Dilworth's and Kőnig's theorems. */
    static List<Integer> widest(Residuals residuals) {
        List<Integer> states = residuals.undecided();
        int n = states.size();
        int[] matchedBelow = new int[n];
        int[] matchedAbove = new int[n];
        Arrays.fill(matchedBelow, -1);
        Arrays.fill(matchedAbove, -1);
        while (true) {
            IntList lowers = new IntList();
            IntStream.range(0, n).filter(i -> matchedAbove[i] < 0).forEach(lowers::add);
            int[] reachedFrom = new int[n];
            Arrays.fill(reachedFrom, -1);
            int free = -1;
            for (int i = 0; i < lowers.size() && free < 0; i++) {
                residuals.dpa().letters().budget().tick(1 + n / 16);
                for (int upper = 0; upper < n && free < 0; upper++) {
                    if (reachedFrom[upper] < 0
                            && residuals.isBelow(Player.EVE, states.get(lowers.get(i)), states.get(upper))) {
                        reachedFrom[upper] = lowers.get(i);
                        if (matchedBelow[upper] < 0) {
                            free = upper;
                        } else {
                            lowers.add(matchedBelow[upper]);
                        }
                    }
                }
            }
            if (free < 0) {
                return Arrays.stream(lowers.toArray())
                        .filter(i -> reachedFrom[i] < 0)
                        .sorted()
                        .mapToObj(states::get)
                        .toList();
            }
            while (free >= 0) {
                int lower = reachedFrom[free];
                int released = matchedAbove[lower];
                matchedAbove[lower] = free;
                matchedBelow[free] = lower;
                free = released;
            }
        }
    }

    /**
     * Those members that each have a letter after which they are still within no other. The player needs a state for
     * each: the opponent picks the past, the player an edge with such a letter, and the opponent the rest of the play.
     */
    static List<Integer> needingAState(Residuals residuals, Player player, List<Integer> antichain) {
        Bdd bdd = residuals.dpa().letters().bdd();
        List<Integer> kept = new ArrayList<>(antichain);
        for (Integer state : antichain) {
            int letters = kept.stream()
                    .filter(other -> !other.equals(state))
                    .mapToInt(other -> residuals.keepingApart(player, state, other))
                    .reduce(Bdd.TRUE, bdd::and);
            if (letters == Bdd.FALSE) {
                kept.remove(state);
            }
        }
        return kept;
    }
}
