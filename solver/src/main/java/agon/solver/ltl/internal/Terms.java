package agon.solver.ltl.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.Bdd;
import agon.solver.ltl.Formula;
import agon.solver.ltl.internal.Term.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Makes terms, and simplifies them by laws that hold at every position. Each law is written for one operator; its dual
 * follows by negation.
 */
final class Terms {
    static final int MAX_DEPTH = 600;
    private static final int MAX_TERMS = 400_000;

    private record Key(Kind kind, List<Term> operands, int letters) {}

    private final Alphabet alphabet;
    private final Bdd bdd;
    private final Budget budget;
    private final List<Term> terms = new ArrayList<>();
    private final Map<Key, Term> known = new HashMap<>();
    private final Map<Term, Term> shifted = new HashMap<>();
    private final IdentityHashMap<Formula, Term> converted = new IdentityHashMap<>();

    Terms(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.bdd = alphabet.bdd();
        this.budget = budget;
        letter(Bdd.TRUE);
    }

    static NotSolvedException tooDeep() {
        return new NotSolvedException(
                NotSolvedException.Kind.SIZE_LIMIT, "the formula nests over " + MAX_DEPTH + " operators");
    }

    Term get(int id) {
        return terms.get(id);
    }

    Term of(Formula formula) {
        Term term = converted.get(formula);
        if (term == null) {
            List<Term> operands = new ArrayList<>();
            for (Formula operand : formula.operands()) {
                operands.add(of(operand));
            }
            term = convert(formula, operands);
            converted.put(formula, term);
        }
        return term;
    }

    private Term convert(Formula formula, List<Term> operands) {
        if (formula instanceof Formula.Now now) {
            return letter(alphabet.letters(now.colours()));
        } else if (formula instanceof Formula.Not) {
            return not(operands.get(0));
        } else if (formula instanceof Formula.Unary unary) {
            Term operand = operands.get(0);
            return switch (unary.operator()) {
                case NEXT -> next(operand);
                case EVENTUALLY -> eventually(operand);
                case ALWAYS -> always(operand);
                case PREVIOUSLY -> make(Kind.PREVIOUSLY, operands);
                case ONCE -> make(Kind.SINCE, List.of(constant(true), operand));
                case HISTORICALLY -> make(Kind.TRIGGER, List.of(constant(false), operand));
            };
        } else if (formula instanceof Formula.Binary binary) {
            Term left = operands.get(0);
            Term right = operands.get(1);
            return switch (binary.operator()) {
                case IFF -> or(and(left, right), and(not(left), not(right)));
                case UNTIL -> make(Kind.UNTIL, operands);
                case WEAK_UNTIL -> make(Kind.WEAK_UNTIL, operands);
                case RELEASE -> make(Kind.RELEASE, operands);
                case SINCE -> make(Kind.SINCE, operands);
            };
        }
        return make(formula instanceof Formula.And ? Kind.AND : Kind.OR, operands);
    }

    Term constant(boolean value) {
        return terms.get(value ? 0 : 1);
    }

    Term not(Term term) {
        return terms.get(term.id ^ 1);
    }

    Term and(Term left, Term right) {
        return make(Kind.AND, List.of(left, right));
    }

    Term or(Term left, Term right) {
        return make(Kind.OR, List.of(left, right));
    }

    Term always(Term term) {
        return not(eventually(not(term)));
    }

    Term eventually(Term term) {
        if (term.isTrue() || term.isFalse() || term.isEventually() || term.isLimit()) {
            return term;
        }
        return switch (term.kind) {
            case UNTIL -> eventually(term.right());
            case STRONG_RELEASE -> eventually(and(term.left(), term.right()));
            case NEXT -> next(eventually(term.right()));
            default -> intern(Kind.UNTIL, List.of(constant(true), term), 0);
        };
    }

    /** Moves inside conjunctions and disjunctions, so that deadlines which overlap are seen to imply each other. */
    Term next(Term term) {
        if (term.isTrue() || term.isFalse() || term.isLimit()) {
            return term;
        } else if (!term.isJunction()) {
            return term.kind == Kind.PREVIOUSLY || term.kind == Kind.WEAK_PREVIOUSLY
                    ? term.right()
                    : intern(Kind.NEXT, List.of(term), 0);
        }
        Term result = shifted.get(term);
        if (result == null) {
            List<Term> operands = new ArrayList<>();
            for (Term operand : term.operands) {
                operands.add(next(operand));
            }
            result = make(term.kind, operands);
            shifted.put(term, result);
        }
        return result;
    }

    /** Any term but a letter. */
    Term make(Kind kind, List<Term> operands) {
        return switch (kind) {
            case AND -> conjunction(operands);
            case NEXT -> next(operands.get(0));
            case UNTIL -> until(operands.get(0), operands.get(1));
            case STRONG_RELEASE -> strongRelease(operands.get(0), operands.get(1));
            case PREVIOUSLY -> operands.get(0).isFalse() ? operands.get(0) : intern(kind, operands, 0);
            case SINCE -> settles(operands.get(0), operands.get(1)) ? operands.get(1) : intern(kind, operands, 0);
            case OR, RELEASE, WEAK_UNTIL, WEAK_PREVIOUSLY, TRIGGER -> not(make(kind.dual(), negated(operands)));
            case LETTER -> throw new IllegalArgumentException("a letter has no operands");
        };
    }

    private Term until(Term left, Term right) {
        if (settles(left, right) || right.isEventually() || right.isLimit()) {
            return right;
        } else if (left.isTrue() || left.is(not(right))) {
            return eventually(right);
        }
        return right.kind == Kind.UNTIL && right.left().is(left) ? right : intern(Kind.UNTIL, List.of(left, right), 0);
    }

    /** Whether {@code until} and {@code since} of these come to their right operand. */
    private static boolean settles(Term left, Term right) {
        return right.isTrue() || right.isFalse() || left.isFalse() || left.is(right);
    }

    private Term strongRelease(Term left, Term right) {
        if (left.isFalse() || right.isFalse()) {
            return constant(false);
        } else if (left.isTrue() || left.is(right)) {
            return right;
        }
        return right.isTrue() ? eventually(left) : intern(Kind.STRONG_RELEASE, List.of(left, right), 0);
    }

    private Term conjunction(List<Term> operands) {
        SortedMap<Integer, Term> parts = new TreeMap<>();
        List<Integer> letters = new ArrayList<>();
        for (Term operand : operands) {
            for (Term part : operand.kind == Kind.AND ? operand.operands : List.of(operand)) {
                budget.tick();
                if (part.kind == Kind.LETTER) {
                    letters.add(part.letters);
                } else if (parts.containsKey(part.id ^ 1)) {
                    return constant(false);
                } else {
                    parts.put(part.id, part);
                }
            }
        }
        Term now = letter(alphabet.conjunction(letters));
        if (now.isFalse() || parts.isEmpty()) {
            return now;
        } else if (!now.isTrue()) {
            parts.put(now.id, now);
        }
        List<Term> sorted = List.copyOf(parts.values());
        return sorted.size() == 1 ? sorted.get(0) : intern(Kind.AND, sorted, 0);
    }

    private Term letter(int letters) {
        return intern(Kind.LETTER, List.of(), letters);
    }

    private List<Term> negated(List<Term> operands) {
        return operands.stream().map(this::not).toList();
    }

    private Term intern(Kind kind, List<Term> operands, int letters) {
        budget.tick(8);
        Term term = known.get(new Key(kind, operands, letters));
        if (term == null) {
            term = add(kind, operands, letters);
            add(kind.dual(), negated(operands), kind == Kind.LETTER ? bdd.not(letters) : 0);
        }
        return term;
    }

    private Term add(Kind kind, List<Term> operands, int letters) {
        Term term = new Term(terms.size(), kind, operands, letters);
        if (term.depth > MAX_DEPTH) {
            throw tooDeep();
        } else if (terms.size() == MAX_TERMS) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "the formula has over 200,000 different subformulas");
        }
        terms.add(term);
        known.put(new Key(kind, operands, letters), term);
        return term;
    }
}
