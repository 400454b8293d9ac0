package agon.analysis.pushdown;

import agon.solver.core.internal.Interner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds a short pattern for a regular set of stacks. It reads patterns off the automaton and off its mirror image, for the
 * set and for its complement, and then leaves out or blurs whatever part it can without changing the meaning. All of this
 * is bounded, so it needs no budget.
 */
final class StackPatterns {
    static final int MAX_NODES = 130;

    private static final int MAX_LETTERS = 64;
    private static final int MAX_SIZE_TO_IMPROVE = 18;
    private static final int MAX_REWRITES_TRIED = 500;
    private static final int LONGEST_TEXT = 100;

    private record Wording(String text, int cost) {
        Wording negated() {
            return new Wording("all but " + text.replace("> or <", "> and <"), cost + 5);
        }
    }

    private final Acceptor acceptor;
    private final PatternWriter writer;
    private int rewritesLeft = MAX_REWRITES_TRIED;

    private StackPatterns(Acceptor acceptor, PatternWriter writer) {
        this.acceptor = acceptor;
        this.writer = writer;
    }

    /**
     * Words for the stacks that lead from node 0 to an accepting node: {@code <... a>}, or {@code all but <b*>}. Empty if
     * there are no short ones. The automaton must be minimal, and accept some stacks but not all.
     */
    static Optional<String> of(int[][] next, BitSet accepting, SymbolSets symbols) {
        if (next.length > MAX_NODES) {
            return Optional.empty();
        }
        // Symbols that act alike are one letter.
        Interner<List<Integer>> columns = new Interner<>();
        int[] letterOf = IntStream.range(0, next[0].length)
                .map(symbol -> columns.intern(
                        Arrays.stream(next).map(row -> row[symbol]).toList()))
                .toArray();
        if (columns.size() > MAX_LETTERS) {
            return Optional.empty();
        }
        int[][] rows = new int[next.length][columns.size()];
        for (int letter = 0; letter < columns.size(); letter++) {
            for (int node = 0; node < next.length; node++) {
                rows[node][letter] = columns.get(letter).get(node);
            }
        }
        PatternWriter writer =
                new PatternWriter(columns.size(), letters -> symbols.text(symbol -> letters.get(letterOf[symbol])));
        Acceptor acceptor = new Acceptor(rows, accepting);
        return Stream.concat(
                        new StackPatterns(acceptor, writer).wordings(),
                        new StackPatterns(acceptor.complement(), writer)
                                .wordings()
                                .map(Wording::negated))
                .filter(wording -> wording.text().length() <= LONGEST_TEXT)
                .min(Comparator.comparingInt(Wording::cost))
                .map(Wording::text);
    }

    private Stream<Wording> wordings() {
        Optional<Pattern> fromTop =
                acceptor.reversed().flatMap(Acceptor::pattern).map(Pattern::reversed);
        return Stream.concat(fromTop.stream(), acceptor.pattern().stream())
                .filter(pattern -> pattern.size() <= MAX_SIZE_TO_IMPROVE
                        || writer.stacks(pattern).length() <= LONGEST_TEXT)
                .map(this::improved)
                .map(pattern -> new Wording(writer.stacks(pattern), cost(pattern)));
    }

    private Pattern improved(Pattern pattern) {
        Pattern best = pattern;
        while (best.size() <= MAX_SIZE_TO_IMPROVE && rewritesLeft > 0) {
            int cost = cost(best);
            Optional<Pattern> better = rewrites(best).stream()
                    .map(rewritten -> Map.entry(rewritten, cost(rewritten)))
                    .filter(entry -> entry.getValue() < cost)
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .filter(rewritten -> rewritesLeft-- > 0 && acceptor.isSaidBy(rewritten))
                    .findFirst();
            if (better.isEmpty()) {
                break;
            }
            best = better.get();
        }
        return best;
    }

    /** A rough measure of the effort to read a pattern. */
    private int cost(Pattern pattern) {
        if (pattern instanceof Pattern.Letter letter) {
            return letter.equals(writer.any()) || letter.among().cardinality() == 1 ? 4 : 5;
        } else if (pattern instanceof Pattern.Repeat repeat && repeat.body().equals(writer.any())) {
            return 3;
        }
        int own = pattern instanceof Pattern.Choice ? 3 : pattern instanceof Pattern.Repeat ? 1 : 0;
        for (Pattern child : pattern.children()) {
            // A repetition of a choice or of "..." is short to write, and hard to see through.
            boolean obscure = pattern instanceof Pattern.Repeat
                    && (child instanceof Pattern.Choice || child.parts().contains(Pattern.repeat(writer.any())));
            own += cost(child) + (obscure ? 6 : 0);
        }
        return own;
    }

    /** The patterns that differ in one place, whatever they mean. */
    private List<Pattern> rewrites(Pattern pattern) {
        Pattern anything = Pattern.repeat(writer.any());
        List<Pattern> rewrites = new ArrayList<>(List.of(anything, Pattern.empty(), writer.any()));
        List<Pattern> children = pattern.children();
        rewrites.addAll(children);
        if (pattern instanceof Pattern.Repeat repeat) {
            rewrites.add(Pattern.choice(List.of(Pattern.empty(), repeat.body())));
        }
        if (pattern instanceof Pattern.Letter letter) {
            letter.among().stream().forEach(kept -> {
                BitSet only = new BitSet();
                only.set(kept);
                rewrites.add(new Pattern.Letter(only));
            });
        }
        for (int i = 0; i < children.size(); i++) {
            if (pattern instanceof Pattern.Choice) {
                rewrites.add(replaced(pattern, i, i + 1, Pattern.nothing()));
            }
            for (int end = i + 2; pattern instanceof Pattern.Sequence && end <= children.size(); end++) {
                rewrites.add(replaced(pattern, i, end, anything));
                rewrites.add(replaced(pattern, i, end, Pattern.empty()));
            }
            for (Pattern child : rewrites(children.get(i))) {
                rewrites.add(replaced(pattern, i, i + 1, child));
            }
        }
        return rewrites;
    }

    private static Pattern replaced(Pattern parent, int from, int to, Pattern replacement) {
        List<Pattern> children = new ArrayList<>(parent.children().subList(0, from));
        children.add(replacement);
        children.addAll(parent.children().subList(to, parent.children().size()));
        return parent.with(children);
    }
}
