package agon.solver.ltl.internal;

import agon.solver.automata.internal.SymbolicAutomaton;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.Bdd;
import agon.solver.ltl.Translation;
import agon.solver.ltl.internal.Term.Kind;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Puts the parts of a split formula together as an objective, with no automaton where none is needed. */
final class Assembler {
    private static final int MAX_PARTS = 100_000;
    private static final int FEW_LETTERS = 6;

    private final Compiler compiler;
    private final Terms terms;
    private final Alphabet alphabet;
    private final Map<Term, Objective> leaves = new HashMap<>();
    private final List<Translation.Part> parts = new ArrayList<>();
    private int size;

    Assembler(Compiler compiler, Terms terms, Alphabet alphabet) {
        this.compiler = compiler;
        this.terms = terms;
        this.alphabet = alphabet;
    }

    List<Translation.Part> parts() {
        return parts;
    }

    Objective objective(Term term) {
        if (++size > MAX_PARTS) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "the formula falls into over 100,000 parts");
        } else if (!term.isJunction()) {
            return leaf(term);
        }
        // What speaks only of the first few steps is one small automaton, and not one for each step.
        List<Term> early = term.operands.stream().filter(Term::isBounded).toList();
        boolean together = early.size() > 1 && fewLetters(early);
        List<Objective> operands = new ArrayList<>();
        if (together) {
            operands.add(leaf(terms.make(term.kind, early)));
        }
        for (Term operand : term.operands) {
            if (!together || !operand.isBounded()) {
                operands.add(objective(operand));
            }
        }
        return join(term.kind == Kind.AND, operands);
    }

    private static boolean fewLetters(List<Term> bounded) {
        Set<Term> seen = new HashSet<>();
        Set<Integer> letters = new HashSet<>();
        Deque<Term> open = new ArrayDeque<>(bounded);
        while (!open.isEmpty() && letters.size() <= FEW_LETTERS) {
            Term term = open.remove();
            if (term.kind == Kind.LETTER) {
                letters.add(term.id / 2);
            }
            term.operands.stream().filter(seen::add).forEach(open::add);
        }
        return letters.size() <= FEW_LETTERS;
    }

    private Objective leaf(Term term) {
        Objective opposite = leaves.get(terms.not(term));
        if (opposite != null) {
            return Objective.not(opposite);
        }
        return leaves.computeIfAbsent(term, key -> {
            SymbolicAutomaton automaton = compiler.deterministic(term);
            return withoutStates(automaton).orElseGet(() -> {
                Translation.Part part = compiler.part(term, automaton);
                parts.add(part);
                return new Objective.Accepts(part.automaton());
            });
        });
    }

    /** An automaton that leaves its initial state for at most one sink says no more than the basic objectives do. */
    private Optional<Objective> withoutStates(SymbolicAutomaton automaton) {
        if (automaton.vertexCount() > 2 || (automaton.vertexCount() == 2 && !automaton.isSink(1))) {
            return Optional.empty();
        }
        SortedMap<Integer, Integer> loops = new TreeMap<>();
        int leaving = Bdd.FALSE;
        for (int edge = 0; edge < automaton.endEdge(0); edge++) {
            if (automaton.target(edge) == 0) {
                loops.put(automaton.priority(edge), automaton.guard(edge));
            } else {
                leaving = automaton.bdd().or(leaving, automaton.guard(edge));
            }
        }
        Objective objective = Objective.constant(loops.firstKey() % 2 == 0);
        for (Map.Entry<Integer, Integer> loop :
                loops.tailMap(loops.firstKey() + 1).entrySet()) {
            objective = decidedBy(Objective.inf(alphabet.formula(loop.getValue())), loop.getKey() % 2 == 0, objective);
        }
        if (leaving != Bdd.FALSE) {
            ColourFormula exit = alphabet.formula(leaving);
            objective = decidedBy(Objective.reach(exit), automaton.isAcceptingSink(1), objective);
        }
        return Optional.of(objective);
    }

    private static Objective decidedBy(Objective event, boolean wins, Objective otherwise) {
        return join(!wins, List.of(wins ? event : Objective.not(event), otherwise));
    }

    private static Objective join(boolean conjunction, List<Objective> operands) {
        List<Objective> flat = new ArrayList<>();
        for (Objective operand : operands) {
            if (operand.equals(Objective.constant(!conjunction))) {
                return operand;
            } else if (conjunction && operand instanceof Objective.And and) {
                flat.addAll(and.operands());
            } else if (!conjunction && operand instanceof Objective.Or or) {
                flat.addAll(or.operands());
            } else {
                flat.add(operand);
            }
        }
        return flat.size() == 1 ? flat.get(0) : conjunction ? new Objective.And(flat) : new Objective.Or(flat);
    }
}
