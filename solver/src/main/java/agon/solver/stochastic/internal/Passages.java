package agon.solver.stochastic.internal;

import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.Algorithm;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Valuation;
import java.util.BitSet;

/** Solves a passage in the way that an attempt asks for. */
final class Passages {
    /** Below this relative slack per step, rounding drowns the bonus. */
    private static final double LEAST_SLACK = 2e-14;

    private Passages() {}

    static Valued solve(Passage passage, Attempt attempt) {
        if (attempt.algorithm() == Algorithm.PERMUTATIONS) {
            return new Permutations(passage, attempt).solve();
        }
        return attempt.isExact() ? exact(passage, attempt) : enclosed(passage, attempt);
    }

    private static Valued exact(Passage passage, Attempt attempt) {
        Valued valued;
        try {
            valued = new ExactPass(passage, goodStart(passage, attempt), attempt).solve();
        } catch (Equations.Stalling e) {
            throw negativeCycle();
        }
        if (mayGainByStalling(passage) && (!passage.makesProgress(valued.moves()) || canGamble(passage, valued))) {
            throw negativeCycle();
        }
        return valued;
    }

    /** Floating point finds moves that are mostly optimal, which spares most rounds in rationals. */
    private static int[] goodStart(Passage passage, Attempt attempt) {
        int[] moves = passage.moves().clone();
        try {
            FloatingPass.estimate(passage, moves, 1e-11, attempt);
            return passage.makesProgress(moves) ? moves : passage.moves().clone();
        } catch (GaveUp e) {
            return passage.moves().clone();
        }
    }

    /** The width grows with the slack and with the expected length of a play, which shows only afterwards. */
    private static Valued enclosed(Passage passage, Attempt attempt) {
        double slack = Math.max(LEAST_SLACK, Math.min(attempt.precision(), 1e-3) * 1e-5);
        while (true) {
            int[] moves = passage.moves().clone();
            double[] estimate = FloatingPass.estimate(passage, moves, slack, attempt);
            if (mayGainByStalling(passage) && !passage.makesProgress(moves)) {
                throw new GaveUp("the best moves stall");
            }
            Valuation lower = bound(passage, passage.maximiser(), estimate, moves, slack, attempt);
            Valuation upper = bound(passage, passage.maximiser().opponent(), estimate, moves, slack, attempt);
            double excess = attempt.excess(lower, upper);
            if (excess <= 1) {
                return new Valued(lower, upper, moves);
            } else if (slack == LEAST_SLACK) {
                throw new GaveUp("floating point cannot reach the precision");
            }
            slack = Math.max(LEAST_SLACK, slack / (4 * excess));
        }
    }

    /** The tightest bound that is found. Plateaus are merged only if the bound is far from the estimate without. */
    private static Valuation bound(
            Passage passage, Player player, double[] estimate, int[] moves, double slack, Attempt attempt) {
        Valuation middle = Valuation.of(estimate);
        Valuation best = null;
        double leastExcess = Double.POSITIVE_INFINITY;
        for (double spread : new double[] {0, 4 * slack, 100 * slack}) {
            if (leastExcess <= 0.5
                    || (spread > 0 && (passage.kind() == Passage.Kind.DISCOUNTED || !passage.makesProgress(moves)))) {
                break;
            }
            try {
                Valuation bound =
                        Valuation.of(FloatingPass.bound(passage, player, estimate, moves, slack, spread, attempt));
                double excess =
                        player == passage.maximiser() ? attempt.excess(bound, middle) : attempt.excess(middle, bound);
                if (best == null || excess < leastExcess) {
                    best = bound;
                    leastExcess = excess;
                }
            } catch (GaveUp tooCoarse) {
                // Wider plateaus may do.
            }
        }
        if (best == null) {
            throw new GaveUp("floating point is too coarse for these equations");
        }
        return best;
    }

    private static boolean mayGainByStalling(Passage passage) {
        return passage.kind() == Passage.Kind.COST
                && !passage.weights().negative().isEmpty();
    }

    /**
     * Whether the minimiser can stay, at no expected cost, where the sum so far goes up and down at random. She could
     * wait there until it is as low as she likes.
     */
    private static boolean canGamble(Passage passage, Valued valued) {
        StochasticArena arena = passage.arena();
        BitSet tight = Choices.following(arena, passage.maximiser(), valued.moves(), passage.openChoices());
        BitSet uneven = new BitSet();
        for (int choice = tight.nextSetBit(0); choice >= 0; choice = tight.nextSetBit(choice + 1)) {
            passage.graph().budget().tick();
            Rational here = valued.lower().get(passage.graph().vertexOf(choice)).rational();
            Rational worth = Rational.ZERO;
            for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                Rational there = valued.lower().get(arena.target(outcome)).rational();
                Rational after = passage.weights().of(arena.label(outcome)).add(there);
                worth = worth.add(arena.probability(outcome).multiply(after));
                if (!after.equals(here)) {
                    uneven.set(choice);
                }
            }
            tight.set(choice, worth.equals(here));
        }
        return Decomposition.of(passage.graph(), tight).choices().intersects(uneven);
    }

    private static NotSolvedException negativeCycle() {
        return new NotSolvedException(
                NotSolvedException.Kind.NOT_SUPPORTED,
                "the minimiser gains by repeating a cycle with negative weights before going to the target,"
                        + " so the expected cost is unbounded or needs a strategy that counts");
    }
}
