package agon.solver.ltl.internal;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** A formula in negation normal form. {@link Terms} makes each once, together with its negation. */
final class Term {
    /** Each kind stands beside its dual. */
    enum Kind {
        AND,
        OR,
        UNTIL,
        RELEASE,
        /** {@code b until (a and b)}. */
        STRONG_RELEASE,
        WEAK_UNTIL,
        PREVIOUSLY,
        /** True at position 0. */
        WEAK_PREVIOUSLY,
        SINCE,
        TRIGGER,
        NEXT,
        LETTER;

        Kind dual() {
            return this == NEXT || this == LETTER ? this : values()[ordinal() ^ 1];
        }

        /** Whether the operator promises something that must not be put off for ever. */
        boolean promises() {
            return this == UNTIL || this == STRONG_RELEASE;
        }

        boolean persists() {
            return dual().promises();
        }

        boolean looksBack() {
            return this == PREVIOUSLY || this == WEAK_PREVIOUSLY || this == SINCE || this == TRIGGER;
        }
    }

    /** The negation has the number {@code id ^ 1}. */
    final int id;

    final Kind kind;
    final List<Term> operands;
    /** For a letter, the diagram of the sets of colours that satisfy it. */
    final int letters;

    final int depth;
    /** No operator persists, so a finite prefix shows that the formula holds. */
    final boolean guarantee;
    /** No operator promises, so a finite prefix shows that the formula fails. */
    final boolean safety;
    /** Nothing persists below a promise, so the formula has a deterministic Büchi automaton. */
    final boolean recurrence;
    /** Nothing is promised below what persists, so the formula has a deterministic co-Büchi automaton. */
    final boolean persistence;
    /** The numbers of the subformulas that look back. */
    final BitSet past = new BitSet();

    Term(int id, Kind kind, List<Term> operands, int letters) {
        this.id = id;
        this.kind = kind;
        this.operands = operands;
        this.letters = letters;
        depth = 1 + operands.stream().mapToInt(term -> term.depth).max().orElse(0);
        guarantee = !kind.persists() && all(operands, term -> term.guarantee);
        safety = !kind.promises() && all(operands, term -> term.safety);
        recurrence = kind.promises() ? guarantee : all(operands, term -> term.recurrence);
        persistence = kind.persists() ? safety : all(operands, term -> term.persistence);
        operands.forEach(term -> past.or(term.past));
        if (kind.looksBack()) {
            past.set(id);
        }
    }

    private static boolean all(List<Term> terms, Predicate<Term> test) {
        return terms.stream().allMatch(test);
    }

    Term left() {
        return operands.get(0);
    }

    /** The last operand, which may be the only one. */
    Term right() {
        return operands.get(operands.size() - 1);
    }

    boolean is(Term other) {
        return id == other.id;
    }

    boolean isJunction() {
        return kind == Kind.AND || kind == Kind.OR;
    }

    /** Whether a fixed number of steps decides the formula. */
    boolean isBounded() {
        return guarantee && safety;
    }

    boolean isTrue() {
        return id == 0;
    }

    boolean isFalse() {
        return id == 1;
    }

    boolean isEventually() {
        return kind == Kind.UNTIL && left().isTrue();
    }

    boolean isAlways() {
        return kind == Kind.RELEASE && left().isFalse();
    }

    /** Whether this is {@code always eventually} or {@code eventually always}, which hold everywhere or nowhere. */
    boolean isLimit() {
        return (isAlways() && right().isEventually()) || (isEventually() && right().isAlways());
    }
}
