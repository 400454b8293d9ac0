package agon.solver.regular.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.Bdd;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Looks for a small strategy by asking more of the player. If some colours make a parity automaton show its decisive
 * priority in every state, then to see them infinitely often settles its verdict, and its states need not be followed. So
 * an arbiter who may grant in turn, asked or not, can forget who has asked.
 */
public final class Generosity {
    /** With more states than this in the automata that stay, a second game is too much work for a guess. */
    private static final int MAX_STATES_LEFT = 64;

    private final Arena arena;
    private final Budget budget;

    private Generosity(Arena arena, Budget budget) {
        this.arena = arena;
        this.budget = budget;
    }

    /** A strategy that wins the objective from all of the region, if one wins the harder objective there. */
    public static Optional<ExplainedStrategy> strategy(
            Arena arena, Objective objective, Player player, BitSet region, Budget budget) {
        try {
            Objective harder = new Generosity(arena, budget).harder(objective, player == Player.EVE);
            if (harder.equals(objective) || statesOfAutomata(harder) > MAX_STATES_LEFT) {
                return Optional.empty();
            }
            MullerGame game = new MullerGame(arena, harder, budget);
            return game.region(player).equals(region) ? Optional.of(game.strategy(player)) : Optional.empty();
        } catch (NotSolvedException stopped) {
            budget.check();
            return Optional.empty();
        }
    }

    private static double statesOfAutomata(Objective objective) {
        return objective
                .terms()
                .distinct()
                .mapToDouble(term -> term instanceof Objective.Accepts accepts
                        ? accepts.automaton().stateCount()
                        : 1)
                .reduce(1, (first, second) -> first * second);
    }

    /** An objective that has the wanted truth value only if this one has. */
    private Objective harder(Objective objective, boolean wanted) {
        if (objective instanceof Objective.Not not) {
            return new Objective.Not(harder(not.operand(), !wanted));
        } else if (objective instanceof Objective.And and) {
            return new Objective.And(harder(and.operands(), wanted));
        } else if (objective instanceof Objective.Or or) {
            return new Objective.Or(harder(or.operands(), wanted));
        } else if (objective instanceof Objective.Accepts accepts) {
            return settling(accepts.automaton(), wanted)
                    .map(colours -> wanted ? Objective.inf(colours) : Objective.fin(colours))
                    .orElse(objective);
        }
        return objective;
    }

    private List<Objective> harder(List<Objective> operands, boolean wanted) {
        return operands.stream().map(operand -> harder(operand, wanted)).toList();
    }

    /** Colours that the arena shows, and whose recurrence gives the automaton this verdict. */
    private Optional<ColourFormula> settling(Automaton automaton, boolean accepted) {
        if (!(automaton.acceptance() instanceof Objective.Parity parity)) {
            return Optional.empty();
        }
        Optional<Rational> decisive = automaton.labels().stream()
                .flatMap(label -> label.number(parity.number()).stream())
                .max(parity.convention().significance());
        if (decisive.isEmpty() || parity.convention().favoursEve(decisive.get()) != accepted) {
            return Optional.empty();
        }
        Bdd bdd = new Bdd(budget);
        Map<Integer, ColourFormula> written = new HashMap<>();
        List<ColourFormula> needed = new ArrayList<>();
        int common = Bdd.TRUE;
        for (int state = 0; state < automaton.stateCount() && common != Bdd.FALSE; state++) {
            budget.tick();
            List<ColourFormula> guards = automaton.transitions(state).stream()
                    .filter(transition ->
                            transition.label().number(parity.number()).equals(decisive))
                    .map(Automaton.Transition::guard)
                    .toList();
            ColourFormula showing = guards.size() == 1 ? guards.get(0) : new ColourFormula.Or(guards);
            int letters = Formulas.toBdd(showing, bdd, colour -> colour);
            if (written.putIfAbsent(letters, showing) == null) {
                needed.add(showing);
            }
            common = bdd.and(common, letters);
        }
        ColourFormula colours = written.getOrDefault(common, new ColourFormula.And(needed));
        return arena.labels().stream().anyMatch(colours::holds) ? Optional.of(colours) : Optional.empty();
    }
}
