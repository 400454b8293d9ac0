package agon.solver.check.internal;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.Automaton;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the past of a play means for its future: what is left of the opponent's goal, and where the automata are.
 * Histories are numbered, and 0 is the empty one. A <em>step</em> is a history together with the label read next.
 */
final class Histories {
    private record History(Goal goal, List<Integer> states) {}

    private final List<Label> labels;
    private final List<Automaton> automata;
    private final Interner<History> histories = new Interner<>();
    private final LongInterner steps = new LongInterner();
    private final IntList after = new IntList();

    Histories(Objective objective, Player player, List<Label> labels) {
        this.labels = labels;
        automata = objective
                .terms()
                .filter(Objective.Accepts.class::isInstance)
                .map(term -> ((Objective.Accepts) term).automaton())
                .distinct()
                .toList();
        add(
                Goal.of(objective, null, player == Player.ADAM),
                automata.stream().map(Automaton::initial).toList());
    }

    Goal goal(int history) {
        return histories.get(history).goal();
    }

    /** The goal without what it asks of those automata that are in a state with one label, which they never leave. */
    Goal settledGoal(int history) {
        return goal(history).replaceLeaves(leaf -> {
            if (!(leaf instanceof Goal.Recurs recurs) || recurs.source() == null) {
                return leaf;
            }
            int state = histories.get(history).states().get(automata.indexOf(recurs.source()));
            List<Automaton.Transition> transitions = recurs.source().transitions(state);
            Label label = transitions.get(0).label();
            boolean stuck = transitions.stream()
                    .allMatch(t -> t.target() == state && t.label().equals(label));
            return stuck ? Goal.constant(recurs.formula().holds(label) == recurs.wanted()) : leaf;
        });
    }

    int step(int history, int labelId) {
        int step = steps.intern(LongInterner.pair(history, labelId));
        if (step == after.size()) {
            Label read = labels.get(labelId);
            List<Integer> states = new ArrayList<>();
            for (Automaton automaton : automata) {
                states.add(transition(step, automaton).target());
            }
            after.add(add(
                    goal(history)
                            .replaceLeaves(leaf -> leaf instanceof Goal.Sees sees
                                            && sees.formula().holds(read)
                                    ? Goal.constant(sees.wanted())
                                    : leaf),
                    states));
        }
        return step;
    }

    int after(int step) {
        return after.get(step);
    }

    /** The label that the step shows to a leaf of the goal with this source. */
    Label label(int step, @Nullable Automaton source) {
        return source == null
                ? labels.get(steps.low(step))
                : transition(step, source).label();
    }

    private Automaton.Transition transition(int step, Automaton automaton) {
        int state = histories.get(steps.high(step)).states().get(automata.indexOf(automaton));
        return automaton.step(state, labels.get(steps.low(step)));
    }

    private int add(Goal goal, List<Integer> states) {
        return histories.intern(new History(goal, states));
    }
}
