package agon.solver.memory.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.LongInterner;
import agon.solver.memory.internal.Words.Lasso;
import agon.solver.memory.internal.Words.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The states of a {@link Dpa}, ordered by what a player wins from them, with words that show the order. */
final class Residuals {
    private static final int PRIORITY_BITS = 16;
    private static final int UNSEEN = (1 << PRIORITY_BITS) - 1;

    private final Dpa dpa;
    private final Letters letters;
    private final Pairs pairs;
    /** The edges of the cycles that Eve wins on the left and loses on the right. */
    private final BitSet splitting;
    /** The pairs from which such a cycle can be reached. */
    private final BitSet separated = new BitSet();

    private final List<Integer> representatives = new ArrayList<>();

    Residuals(Dpa dpa) {
        this.dpa = dpa;
        letters = dpa.letters();
        pairs = new Pairs(dpa);
        Budget budget = letters.budget();
        splitting = SplitCycles.of(
                pairs,
                edge -> dpa.priority(Player.EVE, pairs.leftEdge(edge)),
                edge -> dpa.priority(Player.EVE, pairs.rightEdge(edge)),
                budget);
        Components components = Components.of(pairs, budget);
        for (int component = 0; component < components.count(); component++) {
            int[] members = components.members(component);
            boolean reaches = false;
            for (int node : members) {
                for (int edge = pairs.firstEdge(node); edge < pairs.endEdge(node); edge++) {
                    reaches |= splitting.get(edge) || separated.get(pairs.target(edge));
                }
            }
            for (int node : members) {
                separated.set(node, reaches);
            }
        }
        for (int state = 0; state < dpa.stateCount(); state++) {
            int next = state;
            if (representatives.stream().noneMatch(known -> areEqual(known, next))) {
                representatives.add(state);
            }
        }
    }

    Dpa dpa() {
        return dpa;
    }

    Pairs pairs() {
        return pairs;
    }

    /** The first state with each residual. These are states of the tracker too. */
    List<Integer> representatives() {
        return representatives;
    }

    /** The representatives from which both players still win some play. */
    List<Integer> undecided() {
        return representatives.stream().filter(state -> !isDecided(state)).toList();
    }

    boolean isDecided(int state) {
        return areEqual(state, dpa.wonBy(Player.EVE)) || areEqual(state, dpa.wonBy(Player.ADAM));
    }

    /** Whether the player wins from the second state every play that they win from the first. */
    boolean isWithin(Player player, int state, int other) {
        return !separated.get(player == Player.EVE ? pairs.node(state, other) : pairs.node(other, state));
    }

    boolean isBelow(Player player, int state, int other) {
        return isWithin(player, state, other) && !isWithin(player, other, state);
    }

    boolean areEqual(int state, int other) {
        return isWithin(Player.EVE, state, other) && isWithin(Player.EVE, other, state);
    }

    boolean areComparable(int state, int other) {
        return isWithin(Player.EVE, state, other) || isWithin(Player.EVE, other, state);
    }

    /** Whether the player wins every play that never comes to a state where all is lost. */
    boolean isSafety(Player player) {
        return cyclesLostBy(player).stream().allMatch(edge -> areEqual(dpa.target(edge), dpa.wonBy(player.opponent())));
    }

    /** Whether all cycles of a component have one winner. Then the residuals alone are an automaton for the objective. */
    boolean isWeak() {
        Components components = Components.of(dpa, letters.budget());
        BitSet lost = new BitSet();
        cyclesLostBy(Player.EVE).stream().forEach(edge -> lost.set(components.componentOf(dpa.target(edge))));
        return cyclesLostBy(Player.ADAM).stream().noneMatch(edge -> lost.get(components.componentOf(dpa.target(edge))));
    }

    private BitSet cyclesLostBy(Player player) {
        return SplitCycles.of(dpa, edge -> 0, edge -> dpa.priority(player, edge), letters.budget());
    }

    /** The letters after which the first state is still not within the second. */
    int keepingApart(Player player, int state, int other) {
        int node = pairs.node(state, other);
        return IntStream.range(pairs.firstEdge(node), pairs.endEdge(node))
                .filter(edge -> !isWithin(player, pairs.left(pairs.target(edge)), pairs.right(pairs.target(edge))))
                .map(pairs::guard)
                .reduce(Bdd.FALSE, letters.bdd()::or);
    }

    /** A play that the player wins from the first state and loses from the second. There must be one. */
    Lasso separating(Player player, int state, int other) {
        int start = player == Player.EVE ? pairs.node(state, other) : pairs.node(other, state);
        // A play that ends in one letter for ever reads best, as a sink.
        Path stem = stemTo(start, this::hasSplittingLoop)
                .or(() -> stemTo(start, this::onSplittingCycle))
                .orElseThrow();
        int base = (int) stem.end();
        Path loop = Words.shortest(
                        letters,
                        LongStream.of(at(base, UNSEEN, UNSEEN)),
                        (at, sink) -> followWithPriorities(Player.EVE, at, splitting::get, sink),
                        at -> node(at) == base && leastLeft(at) % 2 == 0 && leastRight(at) % 2 == 1)
                .orElseThrow();
        return new Lasso(stem.word(), loop.word());
    }

    /**
     * A word that lifts one of some states to the residual of a goal, but loses if it is repeated at the goal, to which
     * it returns. The path's start is the state that is lifted.
     */
    Optional<Path> falseProgress(Player player, IntStream from, int goal) {
        return Words.shortest(
                        letters,
                        from.mapToLong(state -> at(pairs.node(state, goal), 0, UNSEEN)),
                        (at, sink) -> followWithPriorities(player, at, edge -> true, sink),
                        at -> pairs.right(node(at)) == goal
                                && leastRight(at) % 2 == 1
                                && isWithin(player, goal, pairs.left(node(at))))
                .map(path -> new Path(pairs.left(node(path.start())), path.word(), pairs.left(node(path.end()))));
    }

    private Optional<Path> stemTo(int start, IntPredicate isEnd) {
        return isEnd.test(start)
                ? Optional.of(new Path(start, List.of(), start))
                : Words.shortest(letters, LongStream.of(start), this::follow, node -> isEnd.test((int) node));
    }

    private boolean hasSplittingLoop(int node) {
        return IntStream.range(pairs.firstEdge(node), pairs.endEdge(node))
                .anyMatch(edge -> pairs.target(edge) == node
                        && splitting.get(edge)
                        && dpa.priority(Player.EVE, pairs.leftEdge(edge)) % 2 == 0
                        && dpa.priority(Player.EVE, pairs.rightEdge(edge)) % 2 == 1);
    }

    private boolean onSplittingCycle(int node) {
        int edge = splitting.nextSetBit(pairs.firstEdge(node));
        return edge >= 0 && edge < pairs.endEdge(node);
    }

    private void follow(long node, Words.Sink sink) {
        for (int edge = pairs.firstEdge((int) node); edge < pairs.endEdge((int) node); edge++) {
            sink.edge(pairs.guard(edge), pairs.target(edge));
        }
    }

    private void followWithPriorities(Player player, long at, IntPredicate allowed, Words.Sink sink) {
        for (int edge = pairs.firstEdge(node(at)); edge < pairs.endEdge(node(at)); edge++) {
            if (allowed.test(edge)) {
                int left = Math.min(leastLeft(at), dpa.priority(player, pairs.leftEdge(edge)));
                int right = Math.min(leastRight(at), dpa.priority(player, pairs.rightEdge(edge)));
                sink.edge(pairs.guard(edge), at(pairs.target(edge), left, right));
            }
        }
    }

    /** A pair of states, with the least priority that each copy has shown on the way. */
    private static long at(int node, int leastLeft, int leastRight) {
        return LongInterner.pair(node, leastLeft << PRIORITY_BITS | leastRight);
    }

    private static int node(long at) {
        return (int) (at >> Integer.SIZE);
    }

    private static int leastLeft(long at) {
        return (int) at >>> PRIORITY_BITS;
    }

    private static int leastRight(long at) {
        return (int) at & UNSEEN;
    }
}
