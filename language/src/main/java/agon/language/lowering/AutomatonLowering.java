package agon.language.lowering;

import agon.language.ast.AutomatonDeclaration;
import agon.language.ast.Expression;
import agon.language.ast.Labels;
import agon.language.ast.State;
import agon.language.ast.Transition;
import agon.language.expression.BrokenCode;
import agon.language.expression.ModelException;
import agon.language.syntax.Spans;
import agon.language.text.Edit;
import agon.language.text.Fix;
import agon.language.text.Problem;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.Priorities;
import agon.solver.regular.internal.Formulas;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lowers an automaton, and checks that it is deterministic and complete on all sets of colours. */
final class AutomatonLowering {
    private final AutomatonDeclaration syntax;
    private final FormulaLowering guards;
    private final Evaluator evaluator;
    private final Problems problems;
    private final Budget budget;
    private final Bdd bdd;
    private final LabelTable labels = new LabelTable();
    private final Map<State, Integer> indexOf = new HashMap<>();

    AutomatonLowering(AutomatonDeclaration syntax, FormulaLowering guards, Problems problems, Budget budget) {
        this.syntax = syntax;
        this.guards = guards;
        this.evaluator = guards.evaluator;
        this.problems = problems;
        this.budget = budget;
        bdd = new Bdd(budget);
        syntax.getStates().forEach(state -> indexOf.put(state, indexOf.size()));
    }

    Automaton lower(Function<Expression, Objective> acceptanceLowering) {
        List<Optional<List<Automaton.Transition>>> states = syntax.getStates().stream()
                .map(state -> evaluator.compiler.evaluate(() -> transitions(state)))
                .toList();
        syntax.getInitials().stream()
                .skip(1)
                .forEach(second -> evaluator.compiler.report(second, "An automaton has only one initial state."));
        syntax.getAcceptances().stream()
                .skip(1)
                .forEach(second -> evaluator.compiler.report(
                        second, "An automaton has only one 'accept'. Join conditions with 'and' or 'or'."));
        if (states.isEmpty() || syntax.getAcceptances().isEmpty()) {
            throw new ModelException(Problem.error(
                    Spans.ofName(syntax),
                    "The automaton " + Words.quote(syntax.getName())
                            + (states.isEmpty()
                                    ? " has no state."
                                    : " does not say what it accepts. Add a line such as 'accept parity'.")));
        }
        Expression condition = syntax.getAcceptances().get(0).getCondition();
        Objective acceptance = acceptanceLowering.apply(condition);
        if (!acceptance.isMullerCondition()) {
            throw new ModelException(
                    condition, "An automaton accepts by what recurs: use parity, or a formula of inf and fin.");
        }
        int initial = syntax.getInitials().isEmpty()
                ? 0
                : index(syntax.getInitials().get(0).getState());
        Automaton automaton = new Automaton(
                states.stream().map(state -> state.orElseThrow(BrokenCode::new)).toList(), initial, acceptance);
        acceptance.terms().distinct().forEach(term -> {
            if (term instanceof Objective.Parity parity) {
                checkPriorities(automaton, parity.number());
            }
        });
        return automaton;
    }

    private List<Automaton.Transition> transitions(State state) {
        List<Transition> written = state.getTransitions();
        List<ColourFormula> explicit = written.stream()
                .filter(transition -> !transition.isOtherwise())
                .map(transition -> transition.getGuard() == null
                        ? ColourFormula.constant(true)
                        : guards.lower(transition.getGuard()))
                .toList();
        int stateLabel = label(state.getLabels(), LabelTable.EMPTY);
        List<Automaton.Transition> transitions = new ArrayList<>();
        PossibleRounds rounds =
                new PossibleRounds(new ColourFormula.Or(explicit).colours(), evaluator.palette, bdd, budget);
        int possible = rounds.sets();
        int covered = Bdd.FALSE;
        int next = 0;
        for (Transition transition : written) {
            ColourFormula guard = transition.isOtherwise()
                    ? new ColourFormula.Not(new ColourFormula.Or(explicit))
                    : explicit.get(next++);
            int sets = bdd.and(possible, Formulas.toBdd(guard, bdd, colour -> colour));
            Label label = labels.get(label(transition.getLabels(), stateLabel));
            if (bdd.and(covered, sets) != Bdd.FALSE) {
                throw new ModelException(
                        transition,
                        "The state " + Words.quote(state.getName()) + " has two transitions for "
                                + example(bdd.and(covered, sets), rounds) + ". An automaton must be deterministic.");
            } else if (sets == Bdd.FALSE) {
                problems.warning(Spans.of(transition), "This transition is never taken.");
            } else {
                transitions.add(new Automaton.Transition(guard, index(transition.getTarget()), label));
            }
            covered = bdd.or(covered, sets);
        }
        if (covered != possible) {
            throw new ModelException(Problem.error(
                    Spans.ofName(state),
                    "The state " + Words.quote(state.getName()) + " has no transition for "
                            + example(bdd.not(covered), rounds) + ". An automaton must be complete.",
                    new Fix(
                            "Stay in " + Words.quote(state.getName()) + " otherwise",
                            new Edit(Span.at(Spans.of(state).end()), ", " + state.getName() + " otherwise"))));
        }
        return possible == Bdd.TRUE ? transitions : onAllSets(transitions);
    }

    /** An automaton has exactly one transition even for the sets of colours that no round has: the first that fits, or the last. */
    private static List<Automaton.Transition> onAllSets(List<Automaton.Transition> transitions) {
        List<ColourFormula> guards =
                transitions.stream().map(Automaton.Transition::guard).toList();
        List<Automaton.Transition> total = new ArrayList<>();
        for (Automaton.Transition transition : transitions) {
            ColourFormula noEarlier = new ColourFormula.Not(new ColourFormula.Or(guards.subList(0, total.size())));
            ColourFormula guard = total.size() == guards.size() - 1
                    ? noEarlier
                    : new ColourFormula.And(List.of(transition.guard(), noEarlier));
            total.add(new Automaton.Transition(guard, transition.target(), transition.label()));
        }
        return total;
    }

    private int label(@Nullable Labels written, int base) {
        return LabelRule.compile(written, evaluator.palette, evaluator.compiler).apply(base, labels, evaluator.frame);
    }

    private int index(@Nullable State state) {
        return Optional.ofNullable(indexOf.get(state)).orElseThrow(BrokenCode::new);
    }

    private String example(int sets, PossibleRounds rounds) {
        BitSet colours = bdd.minimalModel(sets);
        String set = evaluator.palette.vocabulary(Map.of()).set(colours);
        return rounds.example(sets)
                .orElse("the colour set " + set + (colours.isEmpty() ? ", an edge without colours" : ""));
    }

    private void checkPriorities(Automaton automaton, int number) {
        Arena.Builder builder = Arena.builder();
        for (int state = 0; state < automaton.stateCount(); state++) {
            builder.vertex(Player.EVE);
            automaton.transitions(state).forEach(transition -> builder.edge(transition.target(), transition.label()));
        }
        Arena graph = builder.build();
        Priorities.of(graph, number).fractionalEdge().ifPresent(edge -> {
            throw error(graph.source(edge), "A transition of this state has a priority that is not an integer.");
        });
        List<Integer> cycle = Priorities.of(graph, number).cycleWithout(budget);
        if (!cycle.isEmpty()) {
            List<String> names = cycle.stream()
                    .map(edge -> syntax.getStates().get(graph.source(edge)).getName())
                    .toList();
            throw error(
                    graph.source(cycle.get(0)),
                    "The cycle " + Words.cycle(names) + " has no priority, which 'parity' needs on every cycle.");
        }
    }

    private ModelException error(int state, String message) {
        return new ModelException(Problem.error(Spans.ofName(syntax.getStates().get(state)), message));
    }
}
