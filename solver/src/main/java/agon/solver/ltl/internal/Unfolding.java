package agon.solver.ltl.internal;

import agon.solver.automata.internal.Partition;
import agon.solver.automata.internal.SymbolicAutomaton;
import agon.solver.core.Budget;
import agon.solver.core.internal.Bdd;
import agon.solver.ltl.internal.Term.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/**
 * What formulas ask of the present letter and of the next position: the transitions of their alternating automaton.
 *
 * <p>An <em>obligation</em> is a monotone decision diagram whose variables are terms. The colours come before these, so
 * the nodes just below the colours of an unfolded obligation are its successors.
 *
 * <p>The past is deterministic. A {@link History} keeps, for each term that looks back, the obligation on the present
 * position that is equivalent to what it looks back on. That is true or false unless it looks back on the future.
 */
final class Unfolding {
    /** The values belong to the terms in ascending order. */
    record History(BitSet terms, List<Integer> values) {}

    /** On these letters, each function comes to the given obligation, and the history moves on. */
    record Move(int guard, List<Integer> obligations, History history) {}

    private static final int MAX_REMEMBERED = 256;

    private final Terms terms;
    private final Bdd bdd;
    private final int colours;
    private final Budget budget;
    private final Map<Term, Integer> obligations = new HashMap<>();
    private final Map<History, Position> positions = new HashMap<>();
    private final Map<Integer, BitSet> pasts = new HashMap<>();
    private final boolean marksDelays;

    /** If it marks delays, an unfolding that puts off a promise also sets that promise's own variable. */
    Unfolding(Terms terms, Alphabet alphabet, boolean marksDelays, Budget budget) {
        this.terms = terms;
        this.bdd = alphabet.bdd();
        this.colours = alphabet.size();
        this.marksDelays = marksDelays;
        this.budget = budget;
    }

    Bdd bdd() {
        return bdd;
    }

    Term term(int variable) {
        return terms.get((variable - colours) / 2);
    }

    boolean isDelay(int variable) {
        return (variable - colours) % 2 == 1;
    }

    int obligation(Term term) {
        if (term.isTrue() || term.isFalse()) {
            return term.letters;
        } else if (!term.isJunction()) {
            return bdd.variable(colours + 2 * term.id);
        }
        Integer known = obligations.get(term);
        if (known == null) {
            known = junction(term, this::obligation);
            obligations.put(term, known);
        }
        return known;
    }

    private int junction(Term term, ToIntFunction<Term> meaning) {
        int result = term.kind == Kind.AND ? Bdd.TRUE : Bdd.FALSE;
        for (int i = term.operands.size() - 1; i >= 0; i--) {
            int operand = meaning.applyAsInt(term.operands.get(i));
            result = term.kind == Kind.AND ? bdd.and(operand, result) : bdd.or(operand, result);
        }
        return result;
    }

    /** The history before position 0. */
    History start(Term term) {
        return new History(
                term.past,
                term.past.stream()
                        .mapToObj(id -> terms.get(id).kind)
                        .map(kind -> kind == Kind.PREVIOUSLY || kind == Kind.SINCE ? Bdd.FALSE : Bdd.TRUE)
                        .toList());
    }

    /** Forgets what none of the obligations can look back on. */
    History relevant(History history, int... kept) {
        if (history.values().isEmpty()) {
            return history;
        }
        BitSet needed = new BitSet();
        for (int obligation : kept) {
            needed.or(pasts.computeIfAbsent(obligation, key -> {
                BitSet past = new BitSet();
                bdd.support(key).stream().forEach(variable -> past.or(term(variable).past));
                return past;
            }));
        }
        List<Integer> values = new ArrayList<>();
        int index = 0;
        for (int id : history.terms().stream().toArray()) {
            if (needed.get(id)) {
                values.add(history.values().get(index));
            }
            index++;
        }
        return new History(needed, values);
    }

    /** The obligation in terms of the present letter and the next position. */
    int unfold(int obligation, History history) {
        return position(history).unfold(obligation);
    }

    /** Splits the letters by what they make of the unfolded obligations and of the history. */
    List<Move> moves(History history, int... unfolded) {
        Partition partition = new Partition(bdd, budget);
        for (int function : unfolded) {
            partition.split(successors(function));
        }
        position(history).updates().forEach(partition::split);
        return partition.blocks().stream()
                .map(block -> new Move(
                        block.guard(),
                        block.answers().subList(0, unfolded.length),
                        new History(
                                history.terms(),
                                block.answers()
                                        .subList(
                                                unfolded.length, block.answers().size()))))
                .toList();
    }

    /** Puts a function in the place of each variable of an obligation. */
    int substitute(int obligation, IntUnaryOperator image, Map<Integer, Integer> done) {
        done.put(Bdd.FALSE, Bdd.FALSE);
        done.put(Bdd.TRUE, Bdd.TRUE);
        if (!done.containsKey(obligation)) {
            for (int node : bdd.nodesAbove(obligation, Integer.MAX_VALUE)) {
                if (!done.containsKey(node)) {
                    int high = bdd.and(image.applyAsInt(bdd.top(node)), done.getOrDefault(bdd.high(node), 0));
                    done.put(node, bdd.or(done.getOrDefault(bdd.low(node), 0), high));
                }
            }
        }
        return done.getOrDefault(obligation, 0);
    }

    /** The nodes just below the colours, each with the letters that lead to it. */
    private Map<Integer, Integer> successors(int function) {
        Map<Integer, Map<Integer, Integer>> below = new HashMap<>();
        IntFunction<Map<Integer, Integer>> from = node -> below.getOrDefault(node, Map.of(node, Bdd.TRUE));
        long stored = 0;
        for (int node : bdd.nodesAbove(function, colours)) {
            int colour = bdd.variable(bdd.top(node));
            Map<Integer, Integer> without = from.apply(bdd.low(node));
            Map<Integer, Integer> with = from.apply(bdd.high(node));
            Map<Integer, Integer> guards = new LinkedHashMap<>(without);
            guards.putAll(with);
            guards.replaceAll((successor, any) -> bdd.ite(
                    colour, with.getOrDefault(successor, Bdd.FALSE), without.getOrDefault(successor, Bdd.FALSE)));
            below.put(node, guards);
            stored += guards.size();
            SymbolicAutomaton.requireRoom(budget, 0, stored / 2);
        }
        return from.apply(function);
    }

    private Position position(History history) {
        if (positions.size() > MAX_REMEMBERED) {
            positions.clear();
        }
        return positions.computeIfAbsent(history, Position::new);
    }

    /** The unfoldings after one history. */
    private final class Position {
        private final Map<Term, Integer> recalled = new LinkedHashMap<>();
        private final Map<Term, Integer> unfoldedTerms = new HashMap<>();
        private final Map<Integer, Integer> unfoldedObligations = new HashMap<>();
        private final List<Map<Integer, Integer>> updates = new ArrayList<>();

        Position(History history) {
            history.terms().stream()
                    .forEach(id -> recalled.put(terms.get(id), history.values().get(recalled.size())));
        }

        /** For each term of the history, the letters that lead to each of its next values. */
        List<Map<Integer, Integer>> updates() {
            if (updates.isEmpty()) {
                for (Term term : recalled.keySet()) {
                    int value = unfold(term.operands.size() == 1 ? term.right() : term);
                    // To look back on a promise is not yet to rely on it.
                    BitSet delays = new BitSet();
                    bdd.support(value).stream()
                            .filter(variable -> variable >= colours && isDelay(variable))
                            .forEach(delays::set);
                    updates.add(successors(bdd.restrict(value, delays, true)));
                }
            }
            return updates;
        }

        int unfold(int obligation) {
            return substitute(obligation, variable -> unfold(term(variable)), unfoldedObligations);
        }

        private int unfold(Term term) {
            Integer known = unfoldedTerms.get(term);
            if (known == null) {
                known = switch (term.kind) {
                    case LETTER -> term.letters;
                    case AND, OR -> junction(term, this::unfold);
                    case NEXT -> obligation(term.right());
                    case PREVIOUSLY, WEAK_PREVIOUSLY -> elsewhere(term);
                    case UNTIL, WEAK_UNTIL, SINCE ->
                        bdd.or(unfold(term.right()), bdd.and(unfold(term.left()), elsewhere(term)));
                    case RELEASE, STRONG_RELEASE, TRIGGER ->
                        bdd.and(unfold(term.right()), bdd.or(unfold(term.left()), elsewhere(term)));
                };
                unfoldedTerms.put(term, known);
            }
            return known;
        }

        /** What a temporal operator asks of the neighbouring position. */
        private int elsewhere(Term term) {
            if (term.kind.looksBack()) {
                return unfold(Objects.requireNonNull(recalled.get(term)));
            }
            int again = obligation(term);
            return marksDelays && term.kind.promises() ? bdd.and(again, bdd.variable(bdd.top(again) + 1)) : again;
        }
    }
}
