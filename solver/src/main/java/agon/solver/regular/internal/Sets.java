package agon.solver.regular.internal;

import java.util.BitSet;

/** Operations on bit sets that leave their operands as they are. */
public final class Sets {
    private Sets() {}

    public static BitSet minus(BitSet left, BitSet right) {
        BitSet difference = (BitSet) left.clone();
        difference.andNot(right);
        return difference;
    }

    public static BitSet union(BitSet left, BitSet right) {
        BitSet union = (BitSet) left.clone();
        union.or(right);
        return union;
    }

    public static BitSet intersection(BitSet left, BitSet right) {
        BitSet intersection = (BitSet) left.clone();
        intersection.and(right);
        return intersection;
    }

    public static boolean isSubset(BitSet part, BitSet whole) {
        for (int i = part.nextSetBit(0); i >= 0; i = part.nextSetBit(i + 1)) {
            if (!whole.get(i)) {
                return false;
            }
        }
        return true;
    }
}
