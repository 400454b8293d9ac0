package agon.solver.pushdown.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Why the seeker can force the play to the target, or to pop into a set of states: a list of cases, each with the proof
 * for its sequel. For a head the cases are rules: the seeker's choice, or all of the opponent's. For a push they are the
 * states to which it may return, and {@link #ABOVE} for the play until then.
 */
final class Proof {
    static final int ABOVE = -1;

    /** Nothing is left to show. */
    static final Proof EMPTY = new Proof(new int[0], 0, 0, null, null);

    /** In ascending order. */
    private final int[] returns;

    /** About the most moves that the proof takes. Only chooses among proofs of one set. */
    private final double length;

    private final int key;
    private final @Nullable Proof sequel;
    private final @Nullable Proof otherCases;

    private Proof(int[] returns, double length, int key, @Nullable Proof sequel, @Nullable Proof otherCases) {
        this.returns = returns;
        this.length = length;
        this.key = key;
        this.sequel = sequel;
        this.otherCases = otherCases;
    }

    static Proof returningTo(int state) {
        return new Proof(new int[] {state}, 0, 0, null, null);
    }

    static Proof calling(Proof above) {
        return new Proof(EMPTY.returns, above.length, ABOVE, above, EMPTY);
    }

    /** This proof with one more case. */
    Proof with(int newKey, Proof newSequel) {
        Proof above = sequel(ABOVE);
        double longest = Math.max(length, newSequel.length + (above == null ? 1 : above.length));
        return new Proof(union(returns, newSequel.returns), longest, newKey, newSequel, this);
    }

    /** The key of the last case. */
    int key() {
        return key;
    }

    @Nullable
    Proof sequel(int wanted) {
        for (Proof proof = this; proof.otherCases != null; proof = proof.otherCases) {
            if (proof.key == wanted) {
                return proof.sequel;
            }
        }
        return null;
    }

    /** A measure of the memory that the proof takes, without its sequels. */
    int size() {
        int size = 1;
        for (Proof proof = this; proof.otherCases != null; proof = proof.otherCases) {
            size += 1 + proof.returns.length / 16;
        }
        return size;
    }

    int returnCount() {
        return returns.length;
    }

    int returnState(int index) {
        return returns[index];
    }

    boolean isShorterThan(Proof other) {
        return length < other.length;
    }

    boolean needsNoReturn() {
        return returns.length == 0;
    }

    boolean returnsWithin(Proof other) {
        return isSubset(returns, other.returns);
    }

    private static boolean isSubset(int[] small, int[] large) {
        int matched = 0;
        for (int i = 0; matched < small.length && small.length - matched <= large.length - i; i++) {
            if (large[i] == small[matched]) {
                matched++;
            } else if (large[i] > small[matched]) {
                return false;
            }
        }
        return matched == small.length;
    }

    private static int[] union(int[] left, int[] right) {
        if (isSubset(left, right)) {
            return right;
        } else if (isSubset(right, left)) {
            return left;
        }
        int[] union = new int[left.length + right.length];
        int size = 0;
        for (int i = 0, j = 0; i < left.length || j < right.length; size++) {
            union[size] = j == right.length || (i < left.length && left[i] < right[j]) ? left[i] : right[j];
            i += i < left.length && left[i] == union[size] ? 1 : 0;
            j += j < right.length && right[j] == union[size] ? 1 : 0;
        }
        return Arrays.copyOf(union, size);
    }
}
