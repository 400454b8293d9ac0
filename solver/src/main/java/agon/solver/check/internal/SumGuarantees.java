package agon.solver.check.internal;

import agon.solver.core.Arena;
import agon.solver.core.Value;
import agon.solver.core.internal.IntegerArray;
import agon.solver.payoff.PayoffGame;
import java.math.BigInteger;
import java.util.BitSet;

/**
 * Checks claims about the payoffs that add weights up. An edge is compared with the value of its source by its weight
 * and the value of its target. No edge may be worse for the player. That leaves the plays that go on for ever along
 * edges that are exactly as good, the tight ones, and those that stay where the value is infinite.
 */
public final class SumGuarantees {
    private static final String WORSE = "an edge leads to a worse value";

    private final PayoffClaim claim;
    private final PayoffGame game;
    private final Arena arena;
    /** The sign with which a weight enters the value: it lowers a credit, and raises a sum. */
    private final int effect;

    private final IntegerArray weights;
    /** The finite values in the scale of the weights, and a last entry of 0 for the end of a shortest path. */
    private final IntegerArray finite;

    private final int[] infinitySign;
    private final IntegerArray through = new IntegerArray(1);

    private SumGuarantees(PayoffClaim claim, int effect) {
        this.claim = claim;
        this.effect = effect;
        game = claim.game();
        arena = game.arena();
        PayoffClaim.Scaled scaled = claim.scaledWeights();
        weights = scaled.byLabel();
        finite = new IntegerArray(arena.vertexCount() + 1);
        infinitySign = new int[arena.vertexCount() + 1];
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            Value value = claim.value(vertex);
            if (value.isFinite()) {
                BigInteger[] parts =
                        scaled.factor().divideAndRemainder(value.rational().denominator());
                if (parts[1].signum() != 0) {
                    throw claim.fault(vertex, "no weights add up to that");
                }
                finite.set(vertex, value.rational().numerator().multiply(parts[0]));
            } else {
                infinitySign[vertex] = value.equals(Value.INFINITY) ? 1 : -1;
            }
        }
    }

    public static void energy(PayoffClaim claim) {
        SumGuarantees sums = new SumGuarantees(claim, -1);
        claim.forbid("a credit is never negative", (from, edge, to) -> sums.signum(from) < 0);
        if (claim.sign() < 0) {
            claim.forbid(WORSE, (from, edge, to) -> sums.gain(from, edge) < 0);
        } else {
            claim.forbid(WORSE, (from, edge, to) -> sums.signum(from) > 0 && sums.gain(from, edge) < 0);
            sums.requireProgress((from, edge, to) -> sums.signum(from) > 0);
        }
    }

    /** Along tight edges, the sum so far is the first value minus the present one. */
    public static void total(PayoffClaim claim) {
        SumGuarantees sums = new SumGuarantees(claim, 1);
        claim.forbid(WORSE, (from, edge, to) -> sums.gain(from, edge) < 0);
        if (claim.sign() > 0) {
            sums.requireProgress((from, edge, to) -> sums.signum(from) > 0);
        } else {
            sums.requireDivergence((from, edge, to) -> true);
            BitSet tight = claim.edges(sums::isTight);
            claim.forbidCycle("a cycle has a higher peak", tight::get, (from, edge, to) -> sums.signum(from) < 0);
        }
    }

    public static void shortestPath(PayoffClaim claim) {
        SumGuarantees sums = new SumGuarantees(claim, 1);
        sums.requireSteps((from, edge, to) -> true);
        if (claim.sign() < 0) {
            claim.forbidCycle(
                    "a cycle misses the target",
                    claim.edges((from, edge, to) -> sums.infinitySign[from] <= 0 && sums.goesOn(from, edge)));
        }
    }

    /**
     * The lowering half of a counting strategy. It is followed only where finishing costs more than the value, and each
     * cycle there lowers the sum, so it is followed only for a while.
     */
    public static void lowering(PayoffClaim claim, Value[] finishingCosts) {
        SumGuarantees sums = new SumGuarantees(claim, 1);
        BitSet followed = claim.edges((from, edge, to) -> finishingCosts[from].compareTo(claim.value(from)) > 0);
        claim.forbid(
                "it cannot finish from there",
                (from, edge, to) -> followed.get(edge) && !finishingCosts[from].isFinite());
        sums.requireSteps((from, edge, to) -> followed.get(edge));
        sums.requireProgress((from, edge, to) -> followed.get(edge) && sums.goesOn(from, edge));
    }

    private void requireSteps(PayoffClaim.EdgeTest among) {
        claim.forbid("a target has the value 0", (from, edge, to) -> game.isTargetVertex(from) && signum(from) != 0);
        claim.forbid(
                WORSE,
                (from, edge, to) -> among.holds(from, edge, to) && !game.isTargetVertex(from) && gain(from, edge) < 0);
    }

    /** Every cycle of these edges must gain something for the player. */
    private void requireProgress(PayoffClaim.EdgeTest among) {
        requireDivergence(among);
        claim.forbidCycle(
                "a cycle makes no progress",
                claim.edges((from, edge, to) -> among.holds(from, edge, to) && isTight(from, edge, to)));
    }

    /** Where the player claims the infinity that suits them, every cycle must go towards it. */
    private void requireDivergence(PayoffClaim.EdgeTest among) {
        BitSet edges =
                claim.edges((from, edge, to) -> infinitySign[from] == claim.sign() && among.holds(from, edge, to));
        if (edges.isEmpty()) {
            return;
        }
        IntegerArray lengths = new IntegerArray(arena.edgeCount());
        for (int edge = edges.nextSetBit(0); edge >= 0; edge = edges.nextSetBit(edge + 1)) {
            lengths.set(edge, weights, arena.labelId(edge));
            if (claim.sign() != effect) {
                lengths.setNegation(edge, lengths, edge);
            }
        }
        claim.forbidShortCycle("a cycle keeps the sum bounded", edges, lengths, false);
    }

    private boolean goesOn(int from, int edge) {
        return !game.isTargetVertex(from) && !game.isTargetEdge(edge);
    }

    private boolean isTight(int from, int edge, int to) {
        return infinitySign[from] == 0 && infinitySign[to] == 0 && gain(from, edge) == 0;
    }

    private int signum(int vertex) {
        return infinitySign[vertex] != 0 ? infinitySign[vertex] : finite.signum(vertex);
    }

    /** Positive if the player is better off with the edge than with the value of its source. */
    private int gain(int from, int edge) {
        int to = game.isTargetEdge(edge) ? arena.vertexCount() : arena.target(edge);
        if (infinitySign[from] != 0 || infinitySign[to] != 0) {
            return claim.sign() * (infinitySign[to] - infinitySign[from]);
        }
        if (effect > 0) {
            through.setSum(0, finite, to, weights, arena.labelId(edge));
        } else {
            through.setDifference(0, finite, to, weights, arena.labelId(edge));
        }
        return claim.sign() * through.compare(0, finite, from);
    }
}
