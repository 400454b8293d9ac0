package agon.solver.ltl.internal;

import agon.solver.automata.BuchiAutomaton;
import agon.solver.automata.internal.Intersection;
import agon.solver.automata.internal.Reduction;
import agon.solver.automata.internal.SymbolicAutomaton;
import agon.solver.automata.internal.SymbolicSafra;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.ltl.Formula;
import agon.solver.ltl.Translation;
import agon.solver.ltl.internal.Term.Kind;
import agon.solver.regular.Automaton;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Translates one formula: splits it, and picks the construction for each part. */
public final class Compiler {
    private static final int FIRST_ATTEMPT = 256;

    private final Formula formula;
    private final Budget budget;
    private final Alphabet alphabet;
    private final Terms terms;
    private final Term root;
    private final Unfolding plain;
    private final Unfolding marking;
    private final Readback readback;
    private final Map<Term, SymbolicAutomaton> automata = new HashMap<>();

    public Compiler(Formula formula, Budget budget) {
        budget.doing(() -> "translating the formula to automata");
        this.formula = formula;
        this.budget = budget;
        alphabet = new Alphabet(formula, budget);
        terms = new Terms(alphabet, budget);
        root = terms.of(formula);
        plain = new Unfolding(terms, alphabet, false, budget);
        marking = new Unfolding(terms, alphabet, true, budget);
        readback = new Readback(terms, alphabet, plain);
    }

    public BuchiAutomaton buchi() {
        SymbolicAutomaton automaton = Tableau.of(root, marking, budget);
        return new BuchiAutomaton(rows(
                automaton,
                edge -> new BuchiAutomaton.Transition(
                        alphabet.formula(automaton.guard(edge)),
                        automaton.target(edge),
                        automaton.priority(edge) == 2)));
    }

    public Translation translation() {
        Assembler assembler = new Assembler(this, terms, alphabet);
        Objective objective = assembler.objective(new Splitter(terms).split(root));
        return new Translation(formula, objective, assembler.parts());
    }

    public Translation.Part whole() {
        Translation.Part part = part(root, deterministic(new Splitter(terms).split(root)));
        return new Translation.Part(formula, part.automaton(), part.remaining());
    }

    Translation.Part part(Term term, SymbolicAutomaton automaton) {
        return new Translation.Part(readback.formula(term), export(automaton), readback.remaining(term, automaton));
    }

    /** By the tableau and Safra's construction, whatever the formula. */
    public Automaton determinised() {
        return export(Reduction.of(SymbolicSafra.determinise(Tableau.of(root, marking, budget), budget)));
    }

    private Automaton export(SymbolicAutomaton automaton) {
        int least = IntStream.range(0, automaton.edgeCount())
                        .map(automaton::priority)
                        .min()
                        .orElse(0)
                & ~1;
        return new Automaton(
                rows(
                        automaton,
                        edge -> new Automaton.Transition(
                                alphabet.formula(automaton.guard(edge)),
                                automaton.target(edge),
                                Label.ofNumber(automaton.priority(edge) - (long) least))),
                0,
                Objective.parity(ParityConvention.MAX_EVEN));
    }

    private <T> List<List<T>> rows(SymbolicAutomaton automaton, IntFunction<T> transition) {
        List<List<T>> rows = new ArrayList<>();
        for (int state = 0; state < automaton.vertexCount(); state++) {
            budget.tick(8 * (automaton.endEdge(state) - automaton.firstEdge(state)));
            rows.add(IntStream.range(automaton.firstEdge(state), automaton.endEdge(state))
                    .mapToObj(transition)
                    .toList());
        }
        return rows;
    }

    SymbolicAutomaton deterministic(Term term) {
        SymbolicAutomaton automaton = automata.get(term);
        if (automaton == null) {
            automaton = build(term);
            automata.put(term, automaton);
        }
        return automaton;
    }

    private SymbolicAutomaton build(Term term) {
        if (term.guarantee || (term.recurrence && !term.safety && !term.isJunction())) {
            return Reduction.of(Breakpoints.of(term, plain, budget));
        } else if (term.safety || term.kind == Kind.OR || (term.persistence && !term.isJunction())) {
            return deterministic(terms.not(term)).complement();
        } else if (term.kind == Kind.AND) {
            List<SymbolicAutomaton> factors = new ArrayList<>();
            for (Term operand : term.operands) {
                factors.add(deterministic(operand));
            }
            return Intersection.of(factors);
        }
        return determinise(term);
    }

    /** A formula and its negation can differ widely in cost, so both are tried, within limits that grow. */
    private SymbolicAutomaton determinise(Term term) {
        for (long limit = FIRST_ATTEMPT; ; limit *= 8) {
            boolean last = limit >= Math.min(budget.maxVertices(), SymbolicAutomaton.MAX_STATES);
            Budget attempt =
                    last ? budget : budget.withSizeLimit((int) limit, (int) Math.min(budget.maxEdges(), 32 * limit));
            List<SymbolicAutomaton> found = new ArrayList<>();
            for (Term side : List.of(term, terms.not(term))) {
                try {
                    SymbolicAutomaton automaton =
                            Reduction.of(SymbolicSafra.determinise(Tableau.of(side, marking, attempt), attempt)
                                    .chargedTo(budget));
                    found.add(side.is(term) ? automaton : automaton.complement());
                } catch (NotSolvedException e) {
                    if (e.kind() != NotSolvedException.Kind.SIZE_LIMIT || (last && found.isEmpty() && !side.is(term))) {
                        throw e;
                    }
                }
            }
            if (!found.isEmpty()) {
                return found.stream()
                        .min(Comparator.comparingInt(SymbolicAutomaton::vertexCount))
                        .orElseThrow();
            }
        }
    }
}
