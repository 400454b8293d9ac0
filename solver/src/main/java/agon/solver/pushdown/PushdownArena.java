package agon.solver.pushdown;

import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A pushdown system whose control states have owners. Immutable.
 *
 * <p>As a {@link Graph}, its vertices are the control states and its edges the rules. Labels sit on rules. A play ends
 * where no rule applies, and the owner of that state loses it, unless the {@code reach} targets that were seen by then
 * have already made the objective true or false.
 */
public final class PushdownArena implements Graph {
    private final int symbolCount;
    private final BitSet adamOwns;
    private final int[] firstRule;
    private final List<Rule> rules;
    /** For each rule its top and its number, sorted within each state. */
    private final long[] byTop;

    private final int[] labelId;
    private final List<Label> labels;

    private PushdownArena(Builder builder) {
        symbolCount = builder.symbolCount;
        adamOwns = (BitSet) builder.adamOwns.clone();
        rules = List.copyOf(builder.rules);
        firstRule = builder.firstRule.toArray(builder.firstRule.size() + 1);
        firstRule[builder.firstRule.size()] = rules.size();
        byTop = new long[rules.size()];
        Arrays.setAll(byTop, rule -> LongInterner.pair(rules.get(rule).top(), rule));
        for (int state = 0; state + 1 < firstRule.length; state++) {
            Arrays.sort(byTop, firstRule[state], firstRule[state + 1]);
        }
        Interner<Label> distinct = new Interner<>();
        distinct.intern(Label.EMPTY);
        labelId = rules.stream().mapToInt(rule -> distinct.intern(rule.label())).toArray();
        labels = distinct.values();
    }

    /** The stack symbols are the numbers below the given count. */
    public static Builder builder(int symbolCount) {
        return new Builder(symbolCount);
    }

    public int symbolCount() {
        return symbolCount;
    }

    @Override
    public int vertexCount() {
        return firstRule.length - 1;
    }

    public Player owner(int state) {
        return adamOwns.get(state) ? Player.ADAM : Player.EVE;
    }

    @Override
    public int firstEdge(int state) {
        return firstRule[state];
    }

    @Override
    public int endEdge(int state) {
        return firstRule[state + 1];
    }

    @Override
    public int target(int rule) {
        return rules.get(rule).target();
    }

    public Rule rule(int rule) {
        return rules.get(rule);
    }

    /** The rules of the state that apply with this symbol, or {@link Rule#BOTTOM}, on top, in order. */
    public int[] rules(int state, int top) {
        IntList applying = new IntList();
        for (int written : new int[] {Rule.ANY, top}) {
            int found =
                    Arrays.binarySearch(byTop, firstRule[state], firstRule[state + 1], LongInterner.pair(written, 0));
            for (int i = found < 0 ? ~found : found; i < firstRule[state + 1] && byTop[i] >> 32 == written; i++) {
                if (rules.get((int) byTop[i]).appliesTo(top)) {
                    applying.add((int) byTop[i]);
                }
            }
        }
        int[] ascending = applying.toArray();
        Arrays.sort(ascending);
        return ascending;
    }

    /** The index of the rule's label in {@link #labels()}. */
    public int labelId(int rule) {
        return labelId[rule];
    }

    /** The distinct labels. The first is the empty label, whether or not a rule carries it. */
    public List<Label> labels() {
        return labels;
    }

    /** Takes each control state followed by its rules. A rule may lead to a state that is added later. */
    public static final class Builder {
        private final int symbolCount;
        private final BitSet adamOwns = new BitSet();
        private final IntList firstRule = new IntList();
        private final List<Rule> rules = new ArrayList<>();

        private Builder(int symbolCount) {
            if (symbolCount < 0) {
                throw new IllegalArgumentException("the number of stack symbols is negative");
            }
            this.symbolCount = symbolCount;
        }

        /** Adds the next control state. */
        public Builder state(Player owner) {
            adamOwns.set(firstRule.size(), owner == Player.ADAM);
            firstRule.add(rules.size());
            return this;
        }

        /** Adds a rule to the state added last. Rules are numbered from 0 in the order in which they are added. */
        public Builder rule(Rule rule) {
            if (firstRule.isEmpty()) {
                throw new IllegalStateException("add a state before its rules");
            }

            if (rule.top() >= symbolCount || rule.pushed().stream().anyMatch(symbol -> symbol >= symbolCount)) {
                throw new IllegalArgumentException("a rule names a stack symbol that the arena does not have");
            }
            rules.add(rule);
            return this;
        }

        /**
         * The arena so far.
         *
         * @throws IllegalArgumentException if a rule leads to no state
         */
        public PushdownArena build() {
            for (Rule rule : rules) {
                if (rule.target() < 0 || rule.target() >= firstRule.size()) {
                    throw new IllegalArgumentException("a rule leads to " + rule.target() + ", which is no state");
                }
            }
            return new PushdownArena(this);
        }
    }
}
