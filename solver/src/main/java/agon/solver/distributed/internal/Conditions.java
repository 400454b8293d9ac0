package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.WinningCondition;
import agon.solver.ltl.Formula;
import agon.solver.ltl.LtlTranslator;
import agon.solver.regular.Objective;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Takes winning conditions apart. */
final class Conditions {
    static final int MAX_LETTERS = 1 << 17;

    /** The colours of which a condition speaks. */
    static final class Alphabet {
        private final DistributedGame game;
        private final int[] colours;

        Alphabet(DistributedGame game, WinningCondition condition) {
            this.game = game;
            colours = condition.colours().stream().toArray();
        }

        int colourCount() {
            return colours.length;
        }

        BitSet colours(int[] global) {
            BitSet holding = new BitSet();
            for (int colour : colours) {
                holding.set(colour, game.propositions().get(colour).test().test(global));
            }
            return holding;
        }
    }

    private Conditions() {}

    /** The variables of which the condition speaks. */
    static Set<Integer> variables(DistributedGame game, WinningCondition condition) {
        Set<Integer> variables = new TreeSet<>();
        condition.colours().stream()
                .forEach(colour ->
                        variables.addAll(game.propositions().get(colour).variables()));
        return variables;
    }

    static Objective objective(WinningCondition condition, Budget budget) {
        return condition instanceof WinningCondition.Temporal temporal
                ? LtlTranslator.toObjective(temporal.formula(), budget).objective()
                : ((WinningCondition.Regular) condition).objective();
    }

    /** Some of the conjuncts as they were written, the outer ones first. The condition implies each. */
    static List<WinningCondition> consequences(WinningCondition condition, int most) {
        List<WinningCondition> parts = new ArrayList<>(List.of(condition));
        for (int i = 0; i < parts.size() && parts.size() <= most; i++) {
            if (parts.get(i) instanceof WinningCondition.Temporal temporal
                    && temporal.formula() instanceof Formula.And and) {
                and.operands().forEach(operand -> parts.add(new WinningCondition.Temporal(operand)));
            } else if (parts.get(i) instanceof WinningCondition.Regular regular
                    && regular.objective() instanceof Objective.And and) {
                and.operands().forEach(operand -> parts.add(new WinningCondition.Regular(operand)));
            }
        }
        return parts.stream().skip(1).limit(most).toList();
    }

    static List<Formula> conjuncts(Formula formula) {
        return formula instanceof Formula.And and ? and.operands() : List.of(formula);
    }

    static List<Objective> conjuncts(Objective objective) {
        List<Objective> conjuncts = new ArrayList<>();
        Deque<Objective> open = new ArrayDeque<>(List.of(objective));
        while (!open.isEmpty()) {
            Objective next = open.removeFirst();
            if (next instanceof Objective.And and) {
                open.addAll(and.operands());
            } else {
                conjuncts.add(next);
            }
        }
        return conjuncts;
    }
}
