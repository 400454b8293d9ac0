package agon.solver.timed;

import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import java.util.BitSet;
import java.util.List;

/**
 * Locations, which are the vertices, and edges with an owner, a guard and clocks to reset. Immutable. A location needs no
 * edge, since time can always pass.
 */
public final class TimedArena implements Graph {
    private record Kind(Player owner, Federation guard, List<Integer> resets, Label label) {}

    private final int clockCount;
    private final int[] firstEdge;
    private final int[] target;
    private final int[] kind;
    private final List<Kind> kinds;

    private TimedArena(Builder builder) {
        clockCount = builder.clockCount;
        firstEdge = builder.firstEdge.toArray(builder.firstEdge.size() + 1);
        firstEdge[builder.firstEdge.size()] = builder.target.size();
        target = builder.target.toArray();
        kind = builder.kind.toArray();
        kinds = builder.kinds.values();
    }

    public static Builder builder(int clockCount) {
        return new Builder(clockCount);
    }

    public int clockCount() {
        return clockCount;
    }

    @Override
    public int vertexCount() {
        return firstEdge.length - 1;
    }

    @Override
    public int firstEdge(int location) {
        return firstEdge[location];
    }

    @Override
    public int endEdge(int location) {
        return firstEdge[location + 1];
    }

    @Override
    public int target(int edge) {
        return target[edge];
    }

    public Player owner(int edge) {
        return kinds.get(kind[edge]).owner();
    }

    /** Where the edge may be taken. */
    public Federation guard(int edge) {
        return kinds.get(kind[edge]).guard();
    }

    /** The clocks that the edge sets to 0, in ascending order. */
    public List<Integer> resets(int edge) {
        return kinds.get(kind[edge]).resets();
    }

    public Label label(int edge) {
        return kinds.get(kind[edge]).label();
    }

    /** Takes each location followed by its edges. An edge may lead to a location that is added later. */
    public static final class Builder {
        private final int clockCount;
        private final IntList firstEdge = new IntList();
        private final IntList target = new IntList();
        private final IntList kind = new IntList();
        private final Interner<Kind> kinds = new Interner<>();
        private final Interner<Federation> guards = new Interner<>();

        private Builder(int clockCount) {
            if (clockCount < 0) {
                throw new IllegalArgumentException("there cannot be " + clockCount + " clocks");
            }
            this.clockCount = clockCount;
        }

        /** Adds the next location. */
        public Builder location() {
            firstEdge.add(target.size());
            return this;
        }

        /** Adds an edge to the location added last. */
        public Builder edge(Player owner, int to, Federation guard, BitSet resets, Label label) {
            if (firstEdge.isEmpty()) {
                throw new IllegalStateException("add a location before its edges");
            }
            int highest = guard.zones().stream()
                    .flatMap(zone -> zone.bounds().stream())
                    .mapToInt(bound -> Math.max(bound.left(), bound.right()))
                    .reduce(resets.length() - 1, Math::max);
            if (highest >= clockCount) {
                throw new IllegalArgumentException("there is no clock " + highest);
            }
            target.add(to);
            Federation shared = guards.get(guards.intern(guard));
            kind.add(
                    kinds.intern(new Kind(owner, shared, resets.stream().boxed().toList(), label)));
            return this;
        }

        public int edgeCount() {
            return target.size();
        }

        /**
         * The arena so far.
         *
         * @throws IllegalArgumentException if an edge leads to no location
         */
        public TimedArena build() {
            TimedArena arena = new TimedArena(this);
            for (int to : arena.target) {
                if (to < 0 || to >= arena.vertexCount()) {
                    throw new IllegalArgumentException("an edge leads to " + to + ", which is no location");
                }
            }
            return arena;
        }
    }
}
