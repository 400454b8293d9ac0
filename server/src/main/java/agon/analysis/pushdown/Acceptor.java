package agon.analysis.pushdown;

import agon.solver.core.internal.Interner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A small, complete, deterministic automaton that starts at state 0, and the patterns that say the same. */
final class Acceptor {
    private static final int MAX_STATES_REVERSED = 64;
    private static final int MAX_PATTERN_SIZE = 300;
    private static final int MAX_PAIRS_COMPARED = 2_000;

    private final int[][] next;
    private final BitSet accepting;

    Acceptor(int[][] next, BitSet accepting) {
        this.next = next;
        this.accepting = accepting;
    }

    int letterCount() {
        return next[0].length;
    }

    Acceptor complement() {
        BitSet others = (BitSet) accepting.clone();
        others.flip(0, next.length);
        return new Acceptor(next, others);
    }

    /** The least automaton for the mirrored words, if it is small. */
    Optional<Acceptor> reversed() {
        Interner<BitSet> subsets = new Interner<>();
        subsets.intern(accepting);
        List<int[]> rows = new ArrayList<>();
        BitSet ends = new BitSet();
        for (int subset = 0; subset < subsets.size(); subset++) {
            if (subsets.size() > MAX_STATES_REVERSED) {
                return Optional.empty();
            }
            ends.set(subset, subsets.get(subset).get(0));
            int[] row = new int[letterCount()];
            for (int letter = 0; letter < row.length; letter++) {
                BitSet before = new BitSet();
                for (int state = 0; state < next.length; state++) {
                    before.set(state, subsets.get(subset).get(next[state][letter]));
                }
                row[letter] = subsets.intern(before);
            }
            rows.add(row);
        }
        return Optional.of(new Acceptor(rows.toArray(int[][]::new), ends));
    }

    /** By eliminating the states, the cheapest first. Empty if the pattern grows too long. */
    Optional<Pattern> pattern() {
        int start = next.length;
        int end = start + 1;
        Pattern[][] edges = new Pattern[end + 1][end + 1];
        Arrays.stream(edges).forEach(row -> Arrays.fill(row, Pattern.nothing()));
        int[][] sizes = new int[end + 1][end + 1];
        edges[start][0] = Pattern.empty();
        sizes[start][0] = 1;
        for (int state = 0; state < next.length; state++) {
            for (int letter = 0; letter < letterCount(); letter++) {
                BitSet only = new BitSet();
                only.set(letter);
                int target = next[state][letter];
                edges[state][target] = Pattern.choice(List.of(edges[state][target], new Pattern.Letter(only)));
                sizes[state][target] = 2;
            }
            if (accepting.get(state)) {
                edges[state][end] = Pattern.empty();
                sizes[state][end] = 1;
            }
        }
        BitSet left = new BitSet();
        left.set(0, end + 1);
        for (int round = 0; round < next.length; round++) {
            int state = cheapest(sizes, left);
            left.clear(state);
            Pattern loop = Pattern.repeat(edges[state][state]);
            for (int from : left.stream().filter(s -> sizes[s][state] > 0).toArray()) {
                for (int to : left.stream().filter(s -> sizes[state][s] > 0).toArray()) {
                    Pattern through = Pattern.sequence(List.of(edges[from][state], loop, edges[state][to]));
                    edges[from][to] = Pattern.choice(List.of(edges[from][to], through));
                    sizes[from][to] = 1 + edges[from][to].size();
                    if (sizes[from][to] > MAX_PATTERN_SIZE) {
                        return Optional.empty();
                    }
                }
            }
        }
        return Optional.of(edges[start][end]);
    }

    /** The state whose elimination copies least. A size of 0 means that there is no edge. */
    private int cheapest(int[][] sizes, BitSet left) {
        int[] states = left.stream().toArray();
        int best = -1;
        long least = Long.MAX_VALUE;
        for (int state : states) {
            long in = 0;
            long out = 0;
            long inSize = 0;
            long outSize = 0;
            for (int other : states) {
                if (other != state) {
                    in += Integer.signum(sizes[other][state]);
                    out += Integer.signum(sizes[state][other]);
                    inSize += sizes[other][state];
                    outSize += sizes[state][other];
                }
            }
            long copied = inSize * (out - 1) + outSize * (in - 1) + sizes[state][state] * (in * out - 1);
            if (state < next.length && copied <= least) {
                best = state;
                least = copied;
            }
        }
        return best;
    }

    /** Whether the pattern is known to match exactly the words that are accepted. */
    boolean isSaidBy(Pattern pattern) {
        record Pair(int state, BitSet positions) {}
        Positions positions = new Positions(pattern);
        Interner<Pair> pairs = new Interner<>();
        pairs.intern(new Pair(0, positions.first));
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            if (accepting.get(pair.state()) != pair.positions().get(Positions.END) || i > MAX_PAIRS_COMPARED) {
                return false;
            }
            for (int letter = 0; letter < letterCount(); letter++) {
                pairs.intern(new Pair(next[pair.state()][letter], positions.after(pair.positions(), letter)));
            }
        }
        return true;
    }

    /** The letters of a pattern, each with those that may come next (Glushkov's automaton). */
    private static final class Positions {
        static final int END = 0;

        private final List<BitSet> letters = new ArrayList<>(List.of(new BitSet()));
        private final List<BitSet> following = new ArrayList<>(List.of(new BitSet()));
        final BitSet first;

        Positions(Pattern pattern) {
            first = add(pattern, BitSet.valueOf(new long[] {1L << END}));
        }

        /** The positions with which the pattern can begin, when these come after it. */
        private BitSet add(Pattern pattern, BitSet after) {
            BitSet begin = new BitSet();
            if (pattern instanceof Pattern.Letter letter) {
                begin.set(letters.size());
                letters.add(letter.among());
                following.add((BitSet) after.clone());
            } else if (pattern instanceof Pattern.Choice choice) {
                choice.options().forEach(option -> begin.or(add(option, after)));
            } else if (pattern instanceof Pattern.Repeat repeat) {
                // A position that reads no letter stands for the start of the next round until that is known.
                int again = letters.size();
                letters.add(new BitSet());
                following.add(new BitSet());
                BitSet onward = (BitSet) after.clone();
                onward.set(again);
                begin.or(add(repeat.body(), onward));
                begin.or(after);
                for (BitSet set : following.subList(again, following.size())) {
                    if (set.get(again)) {
                        set.or(begin);
                    }
                }
            } else {
                BitSet rest = after;
                for (int i = pattern.parts().size() - 1; i >= 0; i--) {
                    rest = add(pattern.parts().get(i), rest);
                }
                begin.or(rest);
            }
            return begin;
        }

        BitSet after(BitSet current, int letter) {
            BitSet after = new BitSet();
            for (int at = current.nextSetBit(0); at >= 0; at = current.nextSetBit(at + 1)) {
                if (letters.get(at).get(letter)) {
                    after.or(following.get(at));
                }
            }
            return after;
        }
    }
}
