package agon.solver.normalform.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.normalform.Dominance;
import agon.solver.normalform.NormalFormGame;
import agon.solver.normalform.Removal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Iterated elimination by pure strategies. For each pair of strategies it remembers the first choice of the others at
 * which one does better. Choices only ever go, so that search never starts again, however many rounds there are.
 */
public final class Elimination {
    /** With more strategies than this, remembering would take too much memory. */
    private static final int MOST_REMEMBERED = 2048;

    private final NormalFormGame game;
    private final Dominance dominance;
    private final Budget budget;
    private final BitSet goneProfiles = new BitSet();

    public Elimination(NormalFormGame game, Dominance dominance, Budget budget) {
        this.game = game;
        this.dominance = dominance;
        this.budget = budget;
    }

    public List<Removal> run() {
        budget.doing(() -> "eliminating dominated strategies");
        List<Side> sides = IntStream.range(0, game.playerCount())
                .filter(player -> game.strategyCount(player) > 1)
                .mapToObj(Side::new)
                .toList();
        List<Removal> removals = new ArrayList<>();
        for (int round = 1; ; round++) {
            int before = removals.size();
            for (Side side : sides) {
                side.findDominated(round, removals);
            }
            if (removals.size() == before) {
                return List.copyOf(removals);
            }
            for (Side side : sides) {
                side.remove(removals.subList(before, removals.size()));
            }
        }
    }

    private final class Side {
        private final int player;
        private final int count;
        private final int[] others;
        /** By strategy and choice of the others: a number that orders the payoffs against that choice. */
        private final int[][] ranks;
        /** The strategies that are left, the likeliest to dominate first. */
        private int[] left;

        private final int[] witnesses;
        private final BitSet goneOthers = new BitSet();

        Side(int player) {
            this.player = player;
            count = game.strategyCount(player);
            others = game.opposingProfiles(player).toArray();
            ranks = new int[count][others.length];
            witnesses = new int[count <= MOST_REMEMBERED ? count * count : 0];
            long[] totals = new long[count];
            Rational[] column = new Rational[count];
            for (int i = 0; i < others.length; i++) {
                int profile = others[i];
                Arrays.setAll(column, strategy -> game.payoff(game.deviation(profile, player, strategy), player));
                Rational[] sorted = column.clone();
                Comparator<Rational> order = (one, other) -> {
                    budget.tick();
                    return one.compareTo(other);
                };
                Arrays.sort(sorted, order);
                for (int strategy = 0; strategy < count; strategy++) {
                    ranks[strategy][i] = Arrays.binarySearch(sorted, column[strategy], order);
                    totals[strategy] += ranks[strategy][i];
                }
            }
            left = IntStream.range(0, count)
                    .boxed()
                    .sorted(Comparator.comparingLong(strategy -> -totals[strategy]))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }

        void findDominated(int round, List<Removal> removals) {
            for (int i = goneOthers.nextClearBit(0); i < others.length; i = goneOthers.nextClearBit(i + 1)) {
                budget.tick();
                goneOthers.set(i, goneProfiles.get(game.deviation(others[i], player, left[0])));
            }
            for (int strategy : Arrays.stream(left).sorted().toArray()) {
                for (int rival : left) {
                    if (rival != strategy
                            && !holdsOut(strategy, rival)
                            && (dominance == Dominance.STRICT || holdsOut(rival, strategy))) {
                        removals.add(new Removal(round, player, strategy, rival));
                        break;
                    }
                }
            }
        }

        /** Whether the strategy somewhere pays more than its rival, or as much if that is enough to stay. */
        private boolean holdsOut(int strategy, int rival) {
            int lead = dominance == Dominance.STRICT ? 0 : 1;
            int start = witnesses.length == 0 ? 0 : witnesses[strategy * count + rival];
            int i = start;
            while (i < others.length && (ranks[strategy][i] - ranks[rival][i] < lead || goneOthers.get(i))) {
                i++;
            }
            budget.tick(1 + (i - start) / 4);
            if (witnesses.length > 0) {
                witnesses[strategy * count + rival] = i;
            }
            return i < others.length;
        }

        void remove(List<Removal> removals) {
            BitSet gone = new BitSet();
            removals.stream().filter(removal -> removal.player() == player).forEach(removal -> {
                gone.set(removal.strategy());
                budget.tick(others.length);
                Arrays.stream(others)
                        .forEach(profile -> goneProfiles.set(game.deviation(profile, player, removal.strategy())));
            });
            left = Arrays.stream(left).filter(strategy -> !gone.get(strategy)).toArray();
        }
    }
}
