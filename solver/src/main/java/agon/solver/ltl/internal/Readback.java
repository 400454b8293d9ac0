package agon.solver.ltl.internal;

import agon.solver.automata.internal.SymbolicAutomaton;
import agon.solver.core.internal.Bdd;
import agon.solver.ltl.Formula;
import agon.solver.ltl.internal.Term.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Terms and the meanings of states, as formulas for people to read. */
final class Readback {
    private static final int MAX_STATES = 64;
    private static final int MAX_NODES = 24;

    private final Terms terms;
    private final Alphabet alphabet;
    private final Unfolding unfolding;
    private final Map<Term, Formula> formulas = new HashMap<>();

    Readback(Terms terms, Alphabet alphabet, Unfolding unfolding) {
        this.terms = terms;
        this.alphabet = alphabet;
        this.unfolding = unfolding;
    }

    /** The meaning of each state of the term's automaton, or none. */
    List<Formula> remaining(Term term, SymbolicAutomaton automaton) {
        if (!term.past.isEmpty() || automaton.vertexCount() > MAX_STATES || term.depth > Terms.MAX_DEPTH / 2) {
            return List.of();
        }
        List<Formula> remaining = new ArrayList<>();
        for (int state = 0; state < automaton.vertexCount(); state++) {
            if (alphabet.bdd().nodesAbove(automaton.meaning(state), Integer.MAX_VALUE).length > MAX_NODES) {
                return List.of();
            }
            remaining.add(formula(term(automaton.meaning(state))));
        }
        return remaining;
    }

    private Term term(int function) {
        if (Bdd.isConstant(function)) {
            return terms.constant(function == Bdd.TRUE);
        }
        Bdd bdd = alphabet.bdd();
        // Variables that the function needs, or that suffice for it, stand outside.
        for (int variable : bdd.support(function).stream().toArray()) {
            for (boolean value : new boolean[] {true, false}) {
                BitSet one = new BitSet();
                one.set(variable);
                int rest = bdd.restrict(function, one, !value);
                int fixed = bdd.restrict(function, one, value);
                Term literal = value ? unfolding.term(variable) : terms.not(unfolding.term(variable));
                if (Bdd.isConstant(fixed)) {
                    return fixed == Bdd.TRUE
                            ? terms.or(literal, term(rest))
                            : terms.and(terms.not(literal), term(rest));
                }
            }
        }
        Term top = unfolding.term(bdd.top(function));
        int low = bdd.low(function);
        int high = bdd.high(function);
        return terms.or(
                terms.and(bdd.implies(high, low) == Bdd.TRUE ? terms.constant(true) : top, term(high)),
                terms.and(bdd.implies(low, high) == Bdd.TRUE ? terms.constant(true) : terms.not(top), term(low)));
    }

    Formula formula(Term term) {
        Formula formula = formulas.get(term);
        if (formula == null) {
            List<Formula> operands = new ArrayList<>();
            for (Term operand : term.operands) {
                operands.add(formula(operand));
            }
            formula = convert(term, operands);
            formulas.put(term, formula);
        }
        return formula;
    }

    private Formula convert(Term term, List<Formula> operands) {
        if (term.kind == Kind.LETTER) {
            return new Formula.Now(alphabet.formula(term.letters));
        }
        Formula left = operands.get(0);
        Formula right = operands.get(operands.size() - 1);
        operands.sort(Comparator.comparing(operand -> !(operand instanceof Formula.Now)));
        return switch (term.kind) {
            case AND -> new Formula.And(operands);
            case OR -> new Formula.Or(operands);
            case NEXT -> Formula.next(right);
            case UNTIL -> term.isEventually() ? Formula.eventually(right) : Formula.until(left, right);
            case RELEASE -> term.isAlways() ? Formula.always(right) : Formula.release(left, right);
            case WEAK_UNTIL -> Formula.weakUntil(left, right);
            case STRONG_RELEASE -> Formula.until(right, Formula.and(left, right));
            case PREVIOUSLY -> Formula.previously(right);
            case SINCE -> term.left().isTrue() ? Formula.once(right) : Formula.since(left, right);
            case TRIGGER -> term.left().isFalse() ? Formula.historically(right) : Formula.not(formula(terms.not(term)));
            case WEAK_PREVIOUSLY -> Formula.not(formula(terms.not(term)));
            case LETTER -> throw new IllegalArgumentException("a letter has no operands");
        };
    }
}
