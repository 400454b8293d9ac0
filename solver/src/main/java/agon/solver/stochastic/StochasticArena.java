package agon.solver.stochastic;

import agon.solver.core.Arena;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A finite, turn-based arena with chance. Immutable. With one player it is a Markov decision process, and with none a
 * Markov chain.
 *
 * <p>In one step the owner of a vertex makes a <em>choice</em>, and one of that choice's <em>outcomes</em> is drawn. An
 * outcome has a target, a positive probability and a label. A vertex of chance has a single choice.
 *
 * <p>Vertices, choices and outcomes are numbered from 0, in the order in which they were added. As a {@link Graph}, the
 * arena has its outcomes for edges. A {@link agon.solver.core.Strategy} on it moves by choices, and its memory reads
 * outcomes.
 */
public final class StochasticArena implements Graph {
    private final BitSet adamOwns;
    private final BitSet chanceOwns;
    private final int[] firstChoice;
    private final int[] firstOutcome;
    private final int[] target;
    private final int[] probabilityId;
    /** Empty if no outcome has a label. */
    private final int[] labelId;

    private final List<Rational> probabilities;
    private final List<Label> labels;

    private StochasticArena(Builder builder) {
        adamOwns = (BitSet) builder.adamOwns.clone();
        chanceOwns = (BitSet) builder.chanceOwns.clone();
        firstChoice = offsets(builder.firstChoice, builder.firstOutcome.size());
        firstOutcome = offsets(builder.firstOutcome, builder.target.size());
        target = builder.target.toArray();
        probabilityId = builder.probabilityId.toArray();
        labelId = builder.labelId.toArray(builder.labelId.isEmpty() ? 0 : target.length);
        probabilities = builder.probabilities.values();
        labels = builder.labels.values();
    }

    private StochasticArena(StochasticArena shape, BitSet adamOwns, int[] labelId, List<Label> labels) {
        this.adamOwns = adamOwns;
        this.labelId = labelId;
        this.labels = labels;
        chanceOwns = shape.chanceOwns;
        firstChoice = shape.firstChoice;
        firstOutcome = shape.firstOutcome;
        target = shape.target;
        probabilityId = shape.probabilityId;
        probabilities = shape.probabilities;
    }

    private static int[] offsets(IntList starts, int end) {
        int[] offsets = starts.toArray(starts.size() + 1);
        offsets[starts.size()] = end;
        return offsets;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The same game with the form of one with chance: each edge becomes a choice and an outcome of the same number. */
    public static StochasticArena of(Arena arena) {
        Builder builder = builder();
        arena.labels().forEach(builder::labelId);
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            builder.vertex(arena.owner(vertex));
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                builder.choice().outcome(arena.target(edge), 0, arena.labelId(edge));
            }
        }
        return builder.build();
    }

    @Override
    public int vertexCount() {
        return firstChoice.length - 1;
    }

    public int choiceCount() {
        return firstOutcome.length - 1;
    }

    /** The number of outcomes. */
    @Override
    public int edgeCount() {
        return target.length;
    }

    /** Who chooses at the vertex; empty at a vertex of chance. */
    public Optional<Player> owner(int vertex) {
        if (chanceOwns.get(vertex)) {
            return Optional.empty();
        }
        return Optional.of(adamOwns.get(vertex) ? Player.ADAM : Player.EVE);
    }

    public boolean owns(Player player, int vertex) {
        return !chanceOwns.get(vertex) && adamOwns.get(vertex) == (player == Player.ADAM);
    }

    public int firstChoice(int vertex) {
        return firstChoice[vertex];
    }

    /** One past the last choice of the vertex. */
    public int endChoice(int vertex) {
        return firstChoice[vertex + 1];
    }

    public int firstOutcome(int choice) {
        return firstOutcome[choice];
    }

    /** One past the last outcome of the choice. */
    public int endOutcome(int choice) {
        return firstOutcome[choice + 1];
    }

    @Override
    public int firstEdge(int vertex) {
        return firstOutcome[firstChoice[vertex]];
    }

    @Override
    public int endEdge(int vertex) {
        return firstOutcome[firstChoice[vertex + 1]];
    }

    @Override
    public int target(int outcome) {
        return target[outcome];
    }

    /** The vertex at which the choice is made, found in logarithmic time. */
    public int vertexOf(int choice) {
        return rangeOf(firstChoice, choice);
    }

    /** The choice that has the outcome, found in logarithmic time. */
    public int choiceOf(int outcome) {
        return rangeOf(firstOutcome, outcome);
    }

    private static int rangeOf(int[] offsets, int index) {
        int found = Arrays.binarySearch(offsets, index);
        return found >= 0 ? found : -found - 2;
    }

    public Rational probability(int outcome) {
        return probabilities.get(probabilityId[outcome]);
    }

    /** The index of the outcome's probability in {@link #probabilities()}. */
    public int probabilityId(int outcome) {
        return probabilityId[outcome];
    }

    /** The distinct probabilities. The first is 1, whether or not an outcome has it. */
    public List<Rational> probabilities() {
        return probabilities;
    }

    public Label label(int outcome) {
        return labels.get(labelId(outcome));
    }

    /** The index of the outcome's label in {@link #labels()}. */
    public int labelId(int outcome) {
        return labelId.length == 0 ? 0 : labelId[outcome];
    }

    /** The distinct labels. The first is the empty label, whether or not an outcome carries it. */
    public List<Label> labels() {
        return labels;
    }

    /** The same arena in which Adam owns the given vertices and Eve the others, apart from those of chance. */
    public StochasticArena withAdamAt(BitSet vertices) {
        return new StochasticArena(this, (BitSet) vertices.clone(), labelId, labels);
    }

    /** The same arena in which each outcome has the label that stands at its index in the palette. */
    public StochasticArena withLabels(List<Label> palette, int[] indexByOutcome) {
        Interner<Label> distinct = new Interner<>();
        distinct.intern(Label.EMPTY);
        int[] idByIndex = palette.stream().mapToInt(distinct::intern).toArray();
        int[] ids = new int[target.length];
        Arrays.setAll(ids, outcome -> idByIndex[indexByOutcome[outcome]]);
        return new StochasticArena(this, adamOwns, ids, distinct.values());
    }

    /** The graph as an arena without chance: each outcome is the edge of the same number, and Adam stands for chance. */
    public Arena support() {
        Arena.Builder builder = Arena.builder();
        labels.forEach(builder::labelId);
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            builder.vertex(owner(vertex).orElse(Player.ADAM));
            for (int outcome = firstEdge(vertex); outcome < endEdge(vertex); outcome++) {
                builder.edge(target[outcome], labelId(outcome));
            }
        }
        return builder.build();
    }

    /**
     * Takes each vertex, followed by its choices, each followed by its outcomes. An outcome may lead to a vertex that is
     * added later.
     */
    public static final class Builder {
        private final BitSet adamOwns = new BitSet();
        private final BitSet chanceOwns = new BitSet();
        private final IntList firstChoice = new IntList();
        private final IntList firstOutcome = new IntList();
        private final IntList target = new IntList();
        private final IntList probabilityId = new IntList();
        private final IntList labelId = new IntList();
        private final Interner<Rational> probabilities = new Interner<>();
        private final Interner<Label> labels = new Interner<>();

        private Builder() {
            probabilities.intern(Rational.ONE);
            labels.intern(Label.EMPTY);
        }

        /** Adds the next vertex. */
        public Builder vertex(Player owner) {
            adamOwns.set(firstChoice.size(), owner == Player.ADAM);
            firstChoice.add(firstOutcome.size());
            return this;
        }

        /** Adds the next vertex as one of chance. It needs exactly one {@link #choice}. */
        public Builder chanceVertex() {
            chanceOwns.set(firstChoice.size());
            firstChoice.add(firstOutcome.size());
            return this;
        }

        /** Adds a choice to the vertex added last. */
        public Builder choice() {
            if (firstChoice.isEmpty()) {
                throw new IllegalStateException("add a vertex before its choices");
            }
            firstOutcome.add(target.size());
            return this;
        }

        /** Adds an outcome without a label to the choice added last. */
        public Builder outcome(int to, Rational probability) {
            return outcome(to, probabilityId(probability), 0);
        }

        public Builder outcome(int to, Rational probability, Label label) {
            return outcome(to, probabilityId(probability), labelId(label));
        }

        /** Adds an outcome whose parts were registered with {@link #probabilityId} and {@link #labelId}. */
        public Builder outcome(int to, int probability, int label) {
            if (firstChoice.isEmpty() || firstChoice.last() == firstOutcome.size()) {
                throw new IllegalStateException("add a choice before its outcomes");
            }
            if (label != 0) {
                labelId.growTo(target.size(), 0);
                labelId.add(label);
            }
            target.add(to);
            probabilityId.add(probability);
            return this;
        }

        /**
         * Registers a probability.
         *
         * @throws IllegalArgumentException unless it is positive
         */
        public int probabilityId(Rational probability) {
            if (probability.signum() <= 0) {
                throw new IllegalArgumentException("the probability " + probability + " is not positive");
            }
            return probabilities.intern(probability);
        }

        public int labelId(Label label) {
            return labels.intern(label);
        }

        public int vertexCount() {
            return firstChoice.size();
        }

        public int choiceCount() {
            return firstOutcome.size();
        }

        /** The number of outcomes so far. */
        public int edgeCount() {
            return target.size();
        }

        /**
         * The arena so far.
         *
         * @throws IllegalArgumentException if a vertex has no choice, a vertex of chance has several, the probabilities
         *     of a choice do not sum to 1, or an outcome leads to no vertex
         */
        public StochasticArena build() {
            StochasticArena arena = new StochasticArena(this);
            for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
                int choices = arena.endChoice(vertex) - arena.firstChoice(vertex);
                if (choices == 0 || (choices > 1 && chanceOwns.get(vertex))) {
                    throw new IllegalArgumentException("vertex " + vertex + " has " + choices + " choices");
                }
            }
            for (int to : arena.target) {
                if (to < 0 || to >= arena.vertexCount()) {
                    throw new IllegalArgumentException("an outcome leads to " + to + ", which is no vertex");
                }
            }
            requireDistributions(arena);
            return arena;
        }

        /** Large arenas repeat a few distributions, so each distinct prefix of one is summed once. */
        private static void requireDistributions(StochasticArena arena) {
            LongInterner prefixes = new LongInterner();
            List<Rational> sums = new ArrayList<>();
            BitSet complete = new BitSet();
            for (int choice = 0; choice < arena.choiceCount(); choice++) {
                int prefix = -1;
                for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                    int longer = prefixes.intern(LongInterner.pair(prefix, arena.probabilityId(outcome)));
                    if (longer == sums.size()) {
                        sums.add(arena.probability(outcome).add(prefix < 0 ? Rational.ZERO : sums.get(prefix)));
                        complete.set(longer, sums.get(longer).equals(Rational.ONE));
                    }
                    prefix = longer;
                }
                if (prefix < 0 || !complete.get(prefix)) {
                    throw new IllegalArgumentException("the probabilities of choice " + choice + " do not sum to 1");
                }
            }
        }
    }
}
