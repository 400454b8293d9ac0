package agon.solver.format.prism.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.Interner;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Deterministic automata for co-safe formulas, and for "always" of one. A state is what is left to satisfy after the
 * letters read so far.
 *
 * <p>For "always", a state has two parts, as in the breakpoint construction of Miyano and Hayashi: what is due, and what
 * has come up since. The automaton accepts if what is due is met again and again.
 */
final class Progression {
    /** A disjunction of conjunctions, none of which implies another. */
    private record Obligation(Set<Set<Ltl>> clauses) {
        static final Obligation MET = new Obligation(Set.of(Set.of()));
        static final Obligation FAILED = new Obligation(Set.of());

        static Obligation of(Ltl formula) {
            return new Obligation(Set.of(Set.of(formula)));
        }
    }

    private record State(Obligation due, Obligation waiting) {}

    private static final int MAX_STATES = 200_000;

    private final Budget budget;

    private Progression(Budget budget) {
        this.budget = budget;
    }

    /** The letters are the sets of atoms that occur, and there must be one. Atom i is colour i. */
    static Objective objective(Ltl coSafe, boolean always, List<BitSet> letters, int atoms, Budget budget) {
        Progression progression = new Progression(budget);
        Obligation renewed = always ? Obligation.of(coSafe) : Obligation.MET;
        Interner<State> states = new Interner<>();
        states.intern(new State(Obligation.of(coSafe), Obligation.MET));
        List<ColourFormula> guards = new ArrayList<>(
                letters.stream().map(letter -> guard(letter, atoms)).toList());
        guards.set(guards.size() - 1, ColourFormula.constant(true));
        List<List<Automaton.Transition>> transitions = new ArrayList<>();
        for (int number = 0; number < states.size(); number++) {
            if (number == MAX_STATES) {
                throw new NotSolvedException(
                        NotSolvedException.Kind.SIZE_LIMIT,
                        "the automaton of the path formula has more than 200,000 states");
            }
            State state = states.get(number);
            List<Automaton.Transition> row = new ArrayList<>();
            for (BitSet letter : letters) {
                Obligation due = progression.step(state.due(), letter);
                Obligation waiting = progression.and(progression.step(state.waiting(), letter), renewed);
                boolean met = due.equals(Obligation.MET);
                boolean failed = due.equals(Obligation.FAILED) || waiting.equals(Obligation.FAILED);
                State next = failed
                        ? new State(Obligation.FAILED, Obligation.FAILED)
                        : met ? new State(waiting, Obligation.MET) : new State(due, waiting);
                row.add(new Automaton.Transition(
                        guards.get(row.size()), states.intern(next), met ? Label.ofColours(0) : Label.EMPTY));
            }
            transitions.add(row);
        }
        return new Objective.Accepts(new Automaton(transitions, 0, Objective.inf(ColourFormula.colour(0))));
    }

    private static ColourFormula guard(BitSet letter, int atoms) {
        return new ColourFormula.And(IntStream.range(0, atoms)
                .<ColourFormula>mapToObj(atom -> letter.get(atom)
                        ? ColourFormula.colour(atom)
                        : new ColourFormula.Not(ColourFormula.colour(atom)))
                .toList());
    }

    private Obligation step(Obligation obligation, BitSet letter) {
        return obligation.clauses().stream()
                .map(clause ->
                        clause.stream().map(formula -> step(formula, letter)).reduce(Obligation.MET, this::and))
                .reduce(Obligation.FAILED, this::or);
    }

    private Obligation step(Ltl formula, BitSet letter) {
        budget.tick(16);
        return switch (formula.op()) {
            case ATOM, NOT_ATOM ->
                letter.get(formula.from()) == (formula.op() == Ltl.Op.ATOM) ? Obligation.MET : Obligation.FAILED;
            case AND ->
                formula.operands().stream().map(part -> step(part, letter)).reduce(Obligation.MET, this::and);
            case OR ->
                formula.operands().stream().map(part -> step(part, letter)).reduce(Obligation.FAILED, this::or);
            case UNTIL -> {
                Obligation now = formula.from() == 0 ? step(formula.right(), letter) : Obligation.FAILED;
                yield formula.to() == 0
                        ? now
                        : or(now, and(step(formula.left(), letter), Obligation.of(formula.later())));
            }
            case RELEASE -> {
                Obligation now = formula.from() == 0 ? step(formula.right(), letter) : Obligation.MET;
                yield formula.to() == 0
                        ? now
                        : and(now, or(step(formula.left(), letter), Obligation.of(formula.later())));
            }
        };
    }

    private Obligation and(Obligation left, Obligation right) {
        Set<Set<Ltl>> clauses = new LinkedHashSet<>();
        for (Set<Ltl> one : left.clauses()) {
            for (Set<Ltl> other : right.clauses()) {
                Set<Ltl> both = new LinkedHashSet<>(one);
                both.addAll(other);
                clauses.add(without(both, Ltl::implies));
            }
        }
        return or(new Obligation(clauses), Obligation.FAILED);
    }

    private Obligation or(Obligation left, Obligation right) {
        Set<Set<Ltl>> clauses = new LinkedHashSet<>(left.clauses());
        clauses.addAll(right.clauses());
        return new Obligation(without(
                clauses,
                (weak, strong) -> weak.stream().allMatch(w -> strong.stream().anyMatch(s -> s.implies(w)))));
    }

    /** Leaves out the items that another one makes needless. */
    private <T> Set<T> without(Set<T> items, BiPredicate<T, T> covers) {
        Set<T> kept = new LinkedHashSet<>();
        for (T item : items) {
            budget.tick(items.size());
            if (items.stream().noneMatch(other -> !other.equals(item) && covers.test(other, item))) {
                kept.add(item);
            }
        }
        return kept;
    }
}
