package agon.solver.ltl.internal;

import agon.solver.ltl.internal.Term.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites a formula into a Boolean combination of smaller ones, each of which gets an automaton of its own. So n
 * responses cost n automata of two states, and their product is only built as far as an arena needs it.
 */
final class Splitter {
    /** Deciding a limit doubles a formula, so a formula with more is left whole. */
    private static final int MAX_LIMITS = 6;

    private final Terms terms;
    private final Map<Term, Term> done = new HashMap<>();

    Splitter(Terms terms) {
        this.terms = terms;
    }

    Term split(Term term) {
        Term result = done.get(term);
        if (result == null) {
            if (term.isJunction()) {
                List<Term> operands = new ArrayList<>();
                for (Term operand : term.operands) {
                    operands.add(split(operand));
                }
                result = terms.make(term.kind, operands);
            } else if (term.kind.promises()) {
                result = terms.not(split(terms.not(term)));
            } else if (term.kind == Kind.NEXT) {
                result = terms.next(split(term.right()));
            } else {
                Term rewritten = term.isAlways() ? always(term) : term;
                rewritten = rewritten.is(term) ? withoutLimit(term) : rewritten;
                result = rewritten.is(term) ? term : split(rewritten);
            }
            done.put(term, result);
        }
        return result;
    }

    private Term always(Term term) {
        Term body = term.right();
        if (body.isEventually()) {
            return recurring(body.right());
        }
        List<Term> cases = body.kind == Kind.OR ? body.operands : List.of(body);
        List<Term> conjunctions =
                cases.stream().filter(part -> part.kind == Kind.AND).toList();
        if (conjunctions.size() != 1) {
            return term;
        }
        Term others = terms.make(
                Kind.OR, cases.stream().filter(part -> part.kind != Kind.AND).toList());
        // Distributing again, over the same other cases, could double the formula at each level.
        if (!others.isFalse() && conjunctions.get(0).safety) {
            return term;
        }
        return terms.make(
                Kind.AND,
                conjunctions.get(0).operands.stream()
                        .map(part -> terms.always(terms.or(others, part)))
                        .toList());
    }

    /** That the term holds infinitely often. */
    private Term recurring(Term term) {
        return switch (term.kind) {
            case OR ->
                terms.make(Kind.OR, term.operands.stream().map(this::often).toList());
            case AND -> {
                // What stays true once it holds, or has been true until it fails, recurs independently of the rest.
                List<Term> parts = new ArrayList<>();
                List<Term> rest = new ArrayList<>();
                for (Term operand : term.operands) {
                    Term bare = operand;
                    while (bare.kind == Kind.NEXT) {
                        bare = bare.right();
                    }
                    if (bare.isEventually() || bare.isAlways()) {
                        parts.add(often(bare));
                    } else {
                        rest.add(operand);
                    }
                }
                parts.add(often(terms.make(Kind.AND, rest)));
                yield terms.make(Kind.AND, parts);
            }
            case WEAK_UNTIL -> terms.or(often(term.right()), finallyAlways(term.left()));
            case RELEASE -> terms.or(often(terms.and(term.left(), term.right())), finallyAlways(term.right()));
            case PREVIOUSLY, WEAK_PREVIOUSLY -> often(term.right());
            default -> often(term);
        };
    }

    private Term often(Term term) {
        return terms.always(terms.eventually(term));
    }

    private Term finallyAlways(Term term) {
        return terms.eventually(terms.always(term));
    }

    /** A limit holds everywhere or nowhere, so the two cases can be told apart at the top. */
    private Term withoutLimit(Term term) {
        if (term.recurrence || term.persistence) {
            return term;
        }
        List<Term> limits = new ArrayList<>();
        Set<Term> seen = new HashSet<>();
        term.operands.forEach(operand -> collectLimits(operand, seen, limits));
        if (limits.isEmpty() || limits.size() > MAX_LIMITS) {
            return term;
        }
        Term limit = limits.get(0);
        Term holds = replace(term, new HashMap<>(Map.of(limit, terms.constant(true))));
        Term fails = replace(term, new HashMap<>(Map.of(limit, terms.constant(false))));
        return terms.or(terms.and(limit, holds), fails);
    }

    private static void collectLimits(Term term, Set<Term> seen, List<Term> limits) {
        if (seen.add(term)) {
            for (Term operand : term.operands) {
                collectLimits(operand, seen, limits);
            }
            if (term.isLimit()) {
                limits.add(term);
            }
        }
    }

    private Term replace(Term term, Map<Term, Term> images) {
        Term image = term.kind == Kind.LETTER ? term : images.get(term);
        if (image == null) {
            List<Term> operands = new ArrayList<>();
            for (Term operand : term.operands) {
                operands.add(replace(operand, images));
            }
            image = terms.make(term.kind, operands);
            images.put(term, image);
        }
        return image;
    }
}
