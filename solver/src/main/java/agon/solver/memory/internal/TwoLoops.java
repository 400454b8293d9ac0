package agon.solver.memory.internal;

import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Interner;
import agon.solver.regular.internal.Sets;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two words, each of which loses when it is repeated from a state of the tracker, while taking turns wins. */
record TwoLoops(int state, List<BitSet> first, List<BitSet> second) {
    private static final int MAX_CLASSES = 32;

    /** A word with, for each state, where it leads and then the least priority on the way. */
    private record Profile(List<BitSet> word, int[] effect) {}

    /** Two children of one of the player's nodes, in the tree of the state's own loops, which must have such a node. */
    static TwoLoops ofTree(Tracker tracker, int state, Player player) {
        LocalCondition condition = tracker.looping(state);
        List<List<BitSet>> words = condition.leaves(player, 2).stream()
                .map(leaf -> condition.spell(leaf.passedBy().get(0), tracker.loops(state)))
                .toList();
        return new TwoLoops(state, words.get(1), words.get(0));
    }

    /**
     * Tries all words, short ones first, up to their effect on the automaton. If the residuals form a chain without
     * false progress, a player who is not positional has such loops, and they keep the residual.
     */
    static Optional<TwoLoops> search(Residuals residuals, Player player) {
        Dpa dpa = residuals.dpa();
        int n = dpa.stateCount();
        List<Profile> letters =
                sample(dpa).stream().map(letter -> profile(dpa, player, letter)).toList();
        Interner<IntBuffer> effects = new Interner<>();
        List<Profile> profiles = new ArrayList<>(letters);
        List<Profile> losers = new ArrayList<>();
        List<BitSet> lostFrom = new ArrayList<>();
        for (int i = 0; i < profiles.size(); i++) {
            Profile profile = profiles.get(i);
            BitSet lost = new BitSet();
            for (int state : residuals.undecided()) {
                lost.set(state, residuals.areEqual(state, profile.effect()[state]) && !wins(profile.effect(), state));
            }
            for (int j = 0; j < losers.size() && !lost.isEmpty(); j++) {
                dpa.letters().budget().tick(lost.intersects(lostFrom.get(j)) ? n : 1);
                for (int state :
                        Sets.intersection(lost, lostFrom.get(j)).stream().toArray()) {
                    if (wins(then(losers.get(j).effect(), profile.effect()), state)) {
                        return Optional.of(new TwoLoops(state, losers.get(j).word(), profile.word()));
                    }
                }
            }
            if (!lost.isEmpty()) {
                losers.add(profile);
                lostFrom.add(lost);
            }
            for (Profile letter : letters) {
                // Each profile is kept, so it is charged for its room too.
                dpa.letters().budget().tick(4 * n + 64);
                int[] effect = then(profile.effect(), letter.effect());
                int known = effects.size();
                if (effects.intern(IntBuffer.wrap(effect)) == known) {
                    profiles.add(new Profile(Words.concat(profile.word(), letter.word()), effect));
                }
            }
        }
        return Optional.empty();
    }

    /** The same loops without the letters and colours that they can do without. */
    TwoLoops shortened(Tracker tracker, Player player) {
        TwoLoops once = new TwoLoops(state, second, shortened(tracker, player, first, second));
        return new TwoLoops(state, once.second, shortened(tracker, player, second, once.second));
    }

    private List<BitSet> shortened(Tracker tracker, Player player, List<BitSet> word, List<BitSet> other) {
        Letters letters = tracker.letters();
        Predicate<List<BitSet>> serves = loop -> !loop.isEmpty()
                && tracker.winner(state, loop) != player
                && tracker.winner(state, Words.concat(loop, other)) == player
                && tracker.winner(state, Words.concat(other, loop)) == player;
        List<BitSet> best = word;
        for (int i = word.size() - 1; i >= 0; i--) {
            List<BitSet> shorter = new ArrayList<>(best);
            shorter.remove(i);
            best = serves.test(shorter) ? shorter : best;
        }
        for (int i = 0; i < best.size(); i++) {
            for (int colour : Sets.intersection(best.get(i), letters.colourVariables()).stream()
                    .toArray()) {
                List<BitSet> paler = new ArrayList<>(best);
                paler.set(i, (BitSet) best.get(i).clone());
                paler.get(i).clear(colour);
                best = letters.bdd().holds(letters.all(), paler.get(i)) && serves.test(paler) ? paler : best;
            }
        }
        return best;
    }

    /** A letter of each class that the automaton tells apart; if those are many, the extreme letters of each guard. */
    private static List<BitSet> sample(Dpa dpa) {
        Letters letters = dpa.letters();
        Bdd bdd = letters.bdd();
        int[] guards =
                IntStream.range(0, dpa.edgeCount()).map(dpa::guard).distinct().toArray();
        int[] classes = {letters.all()};
        for (int i = 0; i < guards.length && classes.length <= MAX_CLASSES; i++) {
            int guard = guards[i];
            classes = Arrays.stream(classes)
                    .flatMap(part -> IntStream.of(bdd.and(part, guard), bdd.ite(guard, Bdd.FALSE, part)))
                    .filter(part -> part != Bdd.FALSE)
                    .toArray();
        }
        Stream<BitSet> sample = classes.length <= MAX_CLASSES
                ? Arrays.stream(classes).mapToObj(letters::quietest)
                : Arrays.stream(guards).boxed().flatMap(g -> Stream.of(letters.quietest(g), letters.loudest(g)));
        return sample.distinct()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .toList();
    }

    private static Profile profile(Dpa dpa, Player player, BitSet letter) {
        int n = dpa.stateCount();
        int[] effect = new int[2 * n];
        for (int state = 0; state < n; state++) {
            int edge = dpa.edge(state, letter);
            effect[state] = dpa.target(edge);
            effect[n + state] = dpa.priority(player, edge);
        }
        return new Profile(List.of(letter), effect);
    }

    private static int[] then(int[] before, int[] after) {
        int n = before.length / 2;
        int[] effect = new int[2 * n];
        for (int state = 0; state < n; state++) {
            effect[state] = after[before[state]];
            effect[n + state] = Math.min(before[n + state], after[n + before[state]]);
        }
        return effect;
    }

    private static boolean wins(int[] effect, int from) {
        int n = effect.length / 2;
        BitSet met = new BitSet();
        int state = from;
        for (; !met.get(state); state = effect[state]) {
            met.set(state);
        }
        int least = effect[n + state];
        for (int at = effect[state]; at != state; at = effect[at]) {
            least = Math.min(least, effect[n + at]);
        }
        return least % 2 == 0;
    }
}
