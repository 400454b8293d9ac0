package agon.solver.memory.internal;

import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.memory.Witness;
import agon.solver.memory.internal.Sketch.Edge;
import agon.solver.memory.internal.Tracker.Transition;
import agon.solver.memory.internal.Words.Lasso;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An arena meant to take much memory. At the hub the player <em>claims</em> a state of the tracker and a leaf of its
 * Zielonka tree, and the opponent challenges the claim:
 *
 * <ul>
 *   <li>by ending with a play that wins from the claimed state only, which punishes claiming too much;
 *   <li>by a word that lifts the claimed state to another, which punishes claiming too little for ever;
 *   <li>by a word for a node beside the claimed leaf, which punishes never claiming a leaf below that node.
 * </ul>
 *
 * <p>An honest player wins. Whether each claim is really needed is for the solver to say.
 */
final class ClaimGame {
    static final int MAX_CLAIMS = 24;

    private final Tracker tracker;
    private final Letters letters;
    private final @Nullable Residuals residuals;
    private final Player player;
    private final List<Integer> states;
    private final Sketch sketch;

    private ClaimGame(
            Tracker tracker, @Nullable Residuals residuals, Player player, List<Integer> states, Witness.Kind kind) {
        this.tracker = tracker;
        this.letters = tracker.letters();
        this.residuals = residuals;
        this.player = player;
        this.states = states;
        this.sketch = new Sketch(kind, letters, player);
    }

    /** The game on the leaves of one state. */
    static Sketch ofLeaves(Tracker tracker, Player player, int state) {
        return new ClaimGame(tracker, null, player, List.of(state), Witness.Kind.CHALLENGES).build(MAX_CLAIMS);
    }

    /** The game on states whose residuals are incomparable, without their leaves. */
    static Sketch ofAntichain(Tracker tracker, Residuals residuals, Player player, List<Integer> states) {
        return new ClaimGame(tracker, residuals, player, states, Witness.Kind.PASTS).build(1);
    }

    /** The game on as many of the candidates as can be played off against all earlier ones. */
    static Sketch ofRivals(Tracker tracker, Residuals residuals, Player player, List<Integer> candidates) {
        List<Integer> rivals = new ArrayList<>();
        for (int state : candidates) {
            if (rivals.size() < MAX_CLAIMS
                    && rivals.stream()
                            .allMatch(other -> !residuals.areComparable(state, other)
                                    || lift(residuals, player, state, other).isPresent()
                                    || lift(residuals, player, other, state).isPresent())) {
                rivals.add(state);
            }
        }
        return new ClaimGame(tracker, residuals, player, rivals, Witness.Kind.CHALLENGES)
                .build(MAX_CLAIMS / rivals.size());
    }

    private static Optional<List<BitSet>> lift(Residuals residuals, Player player, int state, int other) {
        Dpa dpa = residuals.dpa();
        return IntStream.range(0, residuals.isBelow(player, state, other) ? dpa.stateCount() : 0)
                .filter(goal -> dpa.trackerState(goal) == other)
                .mapToObj(goal -> residuals.falseProgress(player, IntStream.of(state), goal))
                .flatMap(Optional::stream)
                .map(Words.Path::word)
                .findFirst();
    }

    private Sketch build(int leavesPerState) {
        for (int state : states) {
            LocalCondition condition = tracker.looping(state);
            List<Transition> loops = tracker.loops(state);
            if (leavesPerState == 1 || condition.memory(player).equals(BigInteger.ONE)) {
                claim(state, telling(state), List.of());
                continue;
            }
            for (LocalCondition.Leaf leaf : condition.leaves(player, leavesPerState)) {
                int guard = loops.stream()
                        .mapToInt(loop -> condition.within(leaf.atoms(), loop))
                        .reduce(Bdd.FALSE, letters.bdd()::or);
                claim(
                        state,
                        letters.quietest(guard),
                        leaf.passedBy().stream()
                                .map(node -> condition.spell(node, loops))
                                .toList());
            }
        }
        sketch.enterBy(states.stream()
                .map(state -> tracker.wordTo(state, states.size() == 1))
                .toList());
        return sketch;
    }

    /** A letter for the edge of a claim, after which as many other states as possible can still be told from it. */
    private BitSet telling(int state) {
        int guard = letters.all();
        for (int other : states) {
            guard = residuals == null ? guard : narrowed(guard, residuals.keepingApart(player, state, other));
        }
        int loops = tracker.loops(state).stream().mapToInt(Transition::guard).reduce(Bdd.FALSE, letters.bdd()::or);
        return letters.quietest(narrowed(guard, loops));
    }

    private int narrowed(int guard, int wish) {
        int both = letters.bdd().and(guard, wish);
        return both == Bdd.FALSE ? guard : both;
    }

    private void claim(int state, BitSet letter, List<List<BitSet>> returns) {
        List<Edge> challenges = new ArrayList<>();
        returns.forEach(word -> challenges.add(sketch.path(word, Sketch.HUB)));
        if (residuals != null) {
            challengeState(residuals, tracker.step(state, letter).target(), letter, challenges);
        }
        boolean changesNothing =
                states.stream().allMatch(rival -> tracker.step(rival, letter).target() == rival);
        if (challenges.size() == 1 && sketch.kind() == Witness.Kind.PASTS && changesNothing) {
            sketch.choices().add(challenges.get(0));
        } else if (!challenges.isEmpty()) {
            sketch.choices().add(new Edge(letter, sketch.vertex(challenges)));
        }
    }

    private void challengeState(Residuals order, int claimed, BitSet letter, List<Edge> challenges) {
        List<Lasso> endings = new ArrayList<>();
        List<List<BitSet>> lifts = new ArrayList<>();
        for (int rival : states) {
            int other = tracker.step(rival, letter).target();
            if (!order.isWithin(player, claimed, other) && endings.stream().allMatch(ending -> wins(other, ending))) {
                endings.add(order.separating(player, claimed, other));
            }
            // A word that lifts the claim a little serves against every state above that it leaves in place.
            if (sketch.kind() == Witness.Kind.CHALLENGES
                    && lifts.stream()
                            .noneMatch(word ->
                                    tracker.after(other, word) == other && tracker.winner(other, word) != player)) {
                lift(order, player, claimed, other).ifPresent(lifts::add);
            }
        }
        int lost = order.dpa().wonBy(player.opponent());
        if (challenges.isEmpty() && endings.isEmpty() && lifts.isEmpty() && !order.isWithin(player, claimed, lost)) {
            endings.add(order.separating(player, claimed, lost));
        }
        lifts.forEach(word -> challenges.add(sketch.path(word, Sketch.HUB)));
        endings.forEach(ending -> challenges.add(sketch.play(ending)));
    }

    private boolean wins(int state, Lasso lasso) {
        return tracker.winner(tracker.after(state, lasso.stem()), lasso.loop()) == player;
    }
}
