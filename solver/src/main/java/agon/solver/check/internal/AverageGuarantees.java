package agon.solver.check.internal;

import agon.solver.core.Arena;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntegerArray;
import java.math.BigInteger;
import java.util.BitSet;

/** Checks claims about the payoffs that are always finite: extremes and averages of the weights. */
public final class AverageGuarantees {
    private static final String WORSE_VERTEX = "an edge leads to a worse value";

    private AverageGuarantees() {}

    /** The highest weight for the direction 1, the lowest for −1. */
    public static void extreme(PayoffClaim claim, int direction) {
        requireFinite(claim);
        if (claim.sign() == direction) {
            BitSet waiting = worseEdges(claim);
            claim.forbid(
                    WORSE_VERTEX,
                    (from, edge, to) -> waiting.get(edge) && claim.prefers(claim.value(to), claim.value(from)) < 0);
            claim.forbidCycle("a cycle never meets such a weight", waiting);
        } else {
            claim.forbid("an edge has a worse weight", (from, edge, to) -> isWorse(claim, from, edge));
            requireMonotone(claim);
        }
    }

    /** The lim sup for the direction 1, the lim inf for −1. */
    public static void recurringExtreme(PayoffClaim claim, int direction) {
        requireFinite(claim);
        requireMonotone(claim);
        if (claim.sign() == direction) {
            claim.forbidCycle("a cycle never meets such a weight", worseEdges(claim));
        } else {
            claim.forbidCycle(
                    "a cycle has a worse weight", edge -> true, (from, edge, to) -> isWorse(claim, from, edge));
        }
    }

    /** A cycle keeps to one value p/q, and its mean is on the right side if the sum of q·w − p is. */
    public static void mean(PayoffClaim claim) {
        requireFinite(claim);
        requireMonotone(claim);
        Arena arena = claim.game().arena();
        PayoffClaim.Scaled weights = claim.scaledWeights();
        BigInteger sign = BigInteger.valueOf(claim.sign());
        IntegerArray lengths = new IntegerArray(arena.edgeCount());
        IntegerArray fraction = new IntegerArray(2);
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            Rational value = claim.value(vertex).rational();
            fraction.set(0, value.numerator().multiply(weights.factor()).multiply(sign));
            fraction.set(1, value.denominator().multiply(sign));
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                lengths.setProduct(edge, fraction, 1, weights.byLabel(), arena.labelId(edge));
                lengths.subtract(edge, fraction, 0);
            }
        }
        BitSet level = claim.edges((from, edge, to) -> claim.value(from).equals(claim.value(to)));
        claim.forbidShortCycle("a cycle has a worse mean", level, lengths, true);
    }

    /** What the first step does not lose, no play loses, because the rest fades. */
    public static void discounted(PayoffClaim claim) {
        requireFinite(claim);
        claim.forbid(
                WORSE_VERTEX,
                (from, edge, to) ->
                        claim.prefers(claim.game().valueOfMove(edge, claim.value(to)), claim.value(from)) < 0);
    }

    private static BitSet worseEdges(PayoffClaim claim) {
        return claim.edges((from, edge, to) -> isWorse(claim, from, edge));
    }

    private static boolean isWorse(PayoffClaim claim, int from, int edge) {
        return claim.prefers(claim.weight(edge), claim.value(from)) < 0;
    }

    private static void requireMonotone(PayoffClaim claim) {
        claim.forbid(WORSE_VERTEX, (from, edge, to) -> claim.prefers(claim.value(to), claim.value(from)) < 0);
    }

    private static void requireFinite(PayoffClaim claim) {
        claim.forbid(
                "this payoff is always finite",
                (from, edge, to) -> !claim.value(from).isFinite());
    }
}
