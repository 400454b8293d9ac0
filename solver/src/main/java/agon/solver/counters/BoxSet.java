package agon.solver.counters;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A finite union of boxes, none of them empty or within another: the values that pass a test of the counters. */
public final class BoxSet {
    public static final int MAX_BOXES = 5_000;

    private final int counters;
    private final List<Box> boxes;

    private BoxSet(int counters, List<Box> boxes) {
        this.counters = counters;
        this.boxes = List.copyOf(boxes);
    }

    /** Throws {@link NotSolvedException} if more than {@link #MAX_BOXES} remain, as do all operations. */
    public static BoxSet of(int counters, List<Box> boxes, Budget budget) {
        List<Box> kept = new ArrayList<>();
        boxes.forEach(box -> add(kept, box, budget));
        return new BoxSet(counters, kept);
    }

    public static BoxSet constant(int counters, boolean everything) {
        return new BoxSet(counters, everything ? List.of(Box.everything(counters)) : List.of());
    }

    private static void add(List<Box> kept, Box box, Budget budget) {
        budget.tick(1 + kept.size());
        if (box.contains(box.least()) && kept.stream().noneMatch(other -> isWithin(box, other))) {
            kept.removeIf(other -> isWithin(other, box));
            kept.add(box);
            if (kept.size() > MAX_BOXES) {
                throw tooMany();
            }
        }
    }

    /** What to throw for a test that takes too many boxes. */
    public static NotSolvedException tooMany() {
        return new NotSolvedException(
                NotSolvedException.Kind.SIZE_LIMIT,
                String.format(
                        Locale.ROOT, "a test of the counters exceeds the limit of %,d boxes of values", MAX_BOXES));
    }

    private static boolean isWithin(Box inner, Box outer) {
        return outer.least().isAtMost(inner.least())
                && outer.most().entrySet().stream().allMatch(bound -> {
                    BigInteger most = inner.most().get(bound.getKey());
                    return most != null && most.compareTo(bound.getValue()) <= 0;
                });
    }

    public List<Box> boxes() {
        return boxes;
    }

    public boolean isEmpty() {
        return boxes.isEmpty();
    }

    public BoxSet or(BoxSet other, Budget budget) {
        List<Box> kept = new ArrayList<>(boxes);
        other.boxes.forEach(box -> add(kept, box, budget));
        return new BoxSet(counters, kept);
    }

    public BoxSet and(BoxSet other, Budget budget) {
        List<Box> kept = new ArrayList<>();
        for (Box one : boxes) {
            for (Box two : other.boxes) {
                Map<Integer, BigInteger> most = new HashMap<>(one.most());
                two.most().forEach((counter, bound) -> most.merge(counter, bound, BigInteger::min));
                add(kept, new Box(one.least().max(two.least()), most), budget);
            }
        }
        return new BoxSet(counters, kept);
    }

    /** Its boxes are all the maximal ones. */
    public BoxSet not(Budget budget) {
        BoxSet outside = constant(counters, true);
        for (Box box : boxes) {
            List<Box> sides = new ArrayList<>();
            for (int counter = 0; counter < counters; counter++) {
                int side = counter;
                BigInteger most = box.most().get(side);
                if (box.least().signum(side) > 0) {
                    sides.add(new Box(
                            CounterVector.zero(counters),
                            Map.of(side, box.least().get(side).subtract(BigInteger.ONE))));
                }
                if (most != null) {
                    sides.add(Box.atLeast(
                            CounterVector.of(counters, i -> i == side ? most.add(BigInteger.ONE) : BigInteger.ZERO)));
                }
            }
            outside = outside.and(new BoxSet(counters, sides), budget);
        }
        return outside;
    }

    /** All that lies above some value of the set. */
    public BoxSet upwards(Budget budget) {
        return of(counters, boxes.stream().map(box -> Box.atLeast(box.least())).toList(), budget);
    }

    /** The same set, without upper bounds if it can do without, as {@code x == 1 or x >= 2} can. */
    public BoxSet simplified(Budget budget) {
        if (boxes.stream().noneMatch(Box::isUpwardClosed) || boxes.stream().allMatch(Box::isUpwardClosed)) {
            return this;
        }
        BoxSet above = upwards(budget);
        return above.and(not(budget), budget).isEmpty() ? above : this;
    }

    /** A test that holds after the update exactly if this one held before. */
    public BoxSet after(CounterVector update, Budget budget) {
        CounterVector zero = CounterVector.zero(counters);
        List<Box> moved = new ArrayList<>();
        for (Box box : boxes) {
            Map<Integer, BigInteger> most = new HashMap<>(box.most());
            most.replaceAll((counter, bound) -> bound.add(update.get(counter)));
            // No value below the update can come of it, so bounds that say no more than that are dropped.
            CounterVector least = CounterVector.of(
                    counters,
                    i -> box.least().signum(i) == 0
                            ? BigInteger.ZERO
                            : box.least().get(i).add(update.get(i)));
            moved.add(new Box(least.max(zero), most));
        }
        return of(counters, moved, budget);
    }
}
