package agon.solver.check.ltl;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.ltl.Formula;
import agon.solver.regular.Automaton;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The word that reads the prefix once and then the loop for ever. */
public record Lasso(List<Label> prefix, List<Label> loop) {
    public Lasso {
        if (loop.isEmpty()) {
            throw new IllegalArgumentException("a lasso needs a loop");
        }
        prefix = List.copyOf(prefix);
        loop = List.copyOf(loop);
    }

    public Label at(int position) {
        return position < prefix.size() ? prefix.get(position) : loop.get((position - prefix.size()) % loop.size());
    }

    /** Whether the formula holds at position 0. This uses no automaton. */
    public boolean satisfies(Formula formula, Budget budget) {
        return new Truths(this, budget).of(formula).at(0);
    }

    /** Whether Eve wins the objective on this word. */
    public boolean satisfies(Objective objective, Budget budget) {
        budget.tick(prefix.size() + loop.size());
        if (objective instanceof Objective.Reach reach) {
            return Stream.concat(prefix.stream(), loop.stream()).anyMatch(reach.target()::holds);
        } else if (objective instanceof Objective.Inf inf) {
            return loop.stream().anyMatch(inf.recurring()::holds);
        } else if (objective instanceof Objective.Parity parity) {
            return loop.stream()
                    .flatMap(label -> label.number(parity.number()).stream())
                    .max(parity.convention().significance())
                    .filter(parity.convention()::favoursEve)
                    .isPresent();
        } else if (objective instanceof Objective.Accepts accepts) {
            return run(accepts.automaton(), budget)
                    .satisfies(accepts.automaton().acceptance(), budget);
        } else if (objective instanceof Objective.Not not) {
            return !satisfies(not.operand(), budget);
        } else if (objective instanceof Objective.And and) {
            return and.operands().stream().allMatch(operand -> satisfies(operand, budget));
        }
        return ((Objective.Or) objective).operands().stream().anyMatch(operand -> satisfies(operand, budget));
    }

    /** The labels of the transitions that the automaton takes. */
    private Lasso run(Automaton automaton, Budget budget) {
        List<Label> shown = new ArrayList<>();
        Map<Integer, Integer> loopStarts = new HashMap<>();
        int state = automaton.initial();
        for (int position = 0; ; position++) {
            if (position >= prefix.size() && (position - prefix.size()) % loop.size() == 0) {
                Integer earlier = loopStarts.putIfAbsent(state, position);
                if (earlier != null) {
                    return new Lasso(shown.subList(0, earlier), shown.subList(earlier, position));
                }
            }
            budget.tick(automaton.transitions(state).size());
            Automaton.Transition taken = automaton.step(state, at(position));
            shown.add(taken.label());
            state = taken.target();
        }
    }
}
