package agon.solver.counters;

import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A vector system with its semantics. The vertices are its locations and the edges its actions, numbered as in an {@link
 * agon.solver.core.Arena}. A location may have no action. Immutable.
 */
public final class CounterArena implements Graph {
    private final int counterCount;
    private final Semantics semantics;
    private final BitSet adamOwns;
    private final int[] firstEdge;
    private final int[] source;
    private final int[] target;
    private final List<CounterVector> updates;
    private final List<Box> guards;
    private final List<Label> labels;
    private final List<Label> locationLabels;

    private CounterArena(Builder builder) {
        counterCount = builder.counterCount;
        semantics = builder.semantics;
        adamOwns = (BitSet) builder.adamOwns.clone();
        firstEdge = builder.firstEdge.toArray(builder.firstEdge.size() + 1);
        firstEdge[builder.firstEdge.size()] = builder.target.size();
        source = builder.source.toArray();
        target = builder.target.toArray();
        updates = List.copyOf(builder.updates);
        guards = List.copyOf(builder.guards);
        labels = List.copyOf(builder.labels);
        locationLabels = List.copyOf(builder.locationLabels);
    }

    public static Builder builder(int counters, Semantics semantics) {
        return new Builder(counters, semantics);
    }

    public int counterCount() {
        return counterCount;
    }

    public Semantics semantics() {
        return semantics;
    }

    @Override
    public int vertexCount() {
        return firstEdge.length - 1;
    }

    public Player owner(int location) {
        return adamOwns.get(location) ? Player.ADAM : Player.EVE;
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
    public int source(int edge) {
        return source[edge];
    }

    @Override
    public int target(int edge) {
        return target[edge];
    }

    public CounterVector update(int edge) {
        return updates.get(edge);
    }

    /** What the counters must be before the action. Otherwise it is disabled, under every semantics. */
    public Box guard(int edge) {
        return guards.get(edge);
    }

    /** Whether the action can be played. Unless the semantics is natural, it may then take a counter out of its range. */
    public boolean allows(int edge, CounterVector counters) {
        return guard(edge).contains(counters)
                && (!(semantics instanceof Semantics.Natural)
                        || counters.plus(update(edge)).isNonNegative());
    }

    public Label label(int edge) {
        return labels.get(edge);
    }

    /** What is written on the location itself. A play meets it on arrival, even if it cannot go on. */
    public Label locationLabel(int location) {
        return locationLabels.get(location);
    }

    /** An action whose guard bounds a counter from above. That is as strong as a zero test. */
    public OptionalInt zeroTest() {
        return IntStream.range(0, edgeCount())
                .filter(edge -> !guard(edge).isUpwardClosed())
                .findFirst();
    }

    /** Whether none of Adam's actions changes a counter. */
    public boolean isAsymmetric() {
        return IntStream.range(0, edgeCount())
                .allMatch(edge ->
                        owner(source[edge]) == Player.EVE || update(edge).isZero());
    }

    /**
     * An action by which larger counters give Adam more choice: one of several of his that has a lower bound for a guard
     * or, under the natural semantics, lowers a counter.
     */
    public OptionalInt actionThatAdamMustAfford() {
        return IntStream.range(0, edgeCount())
                .filter(edge -> owner(source[edge]) == Player.ADAM
                        && endEdge(source[edge]) - firstEdge(source[edge]) > 1
                        && (!guard(edge).least().isZero()
                                || (semantics instanceof Semantics.Natural
                                        && !update(edge).isNonNegative())))
                .findFirst();
    }

    /** Whether the player has a location with several actions. */
    public boolean hasChoice(Player player) {
        return IntStream.range(0, vertexCount())
                .anyMatch(location -> owner(location) == player && endEdge(location) - firstEdge(location) > 1);
    }

    /** Takes each location followed by its actions. An action may lead to a location that is added later. */
    public static final class Builder {
        private final int counterCount;
        private final Semantics semantics;
        private final Box unguarded;
        private final BitSet adamOwns = new BitSet();
        private final IntList firstEdge = new IntList();
        private final IntList source = new IntList();
        private final IntList target = new IntList();
        private final List<CounterVector> updates = new ArrayList<>();
        private final List<Box> guards = new ArrayList<>();
        private final List<Label> labels = new ArrayList<>();
        private final List<Label> locationLabels = new ArrayList<>();

        private Builder(int counterCount, Semantics semantics) {
            if (semantics instanceof Semantics.Bounded bounded
                    && bounded.bounds().size() != counterCount) {
                throw new IllegalArgumentException("each counter needs one bound");
            }
            this.counterCount = counterCount;
            this.semantics = semantics;
            unguarded = Box.everything(counterCount);
        }

        /** Adds the next location. */
        public Builder vertex(Player owner) {
            return vertex(owner, Label.EMPTY);
        }

        /** Adds the next location. Its label is not copied to its actions. */
        public Builder vertex(Player owner, Label label) {
            adamOwns.set(firstEdge.size(), owner == Player.ADAM);
            firstEdge.add(target.size());
            locationLabels.add(label);
            return this;
        }

        /** Adds an action to the location added last. */
        public Builder edge(int to, CounterVector update) {
            return edge(to, update, Label.EMPTY, unguarded);
        }

        public Builder edge(int to, CounterVector update, Label label, Box guard) {
            if (firstEdge.isEmpty()) {
                throw new IllegalStateException("add a location before its actions");
            }
            if (update.size() != counterCount || guard.least().size() != counterCount) {
                throw new IllegalArgumentException("the action is not for " + counterCount + " counters");
            }
            source.add(firstEdge.size() - 1);
            target.add(to);
            updates.add(update);
            labels.add(label);
            guards.add(guard);
            return this;
        }

        /**
         * The arena so far.
         *
         * @throws IllegalArgumentException if an action leads to no location
         */
        public CounterArena build() {
            CounterArena arena = new CounterArena(this);
            for (int to : arena.target) {
                if (to < 0 || to >= arena.vertexCount()) {
                    throw new IllegalArgumentException("an action leads to " + to + ", which is no location");
                }
            }
            return arena;
        }
    }
}
