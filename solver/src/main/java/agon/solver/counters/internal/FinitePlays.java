package agon.solver.counters.internal;

import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.Monitor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Rewrites an objective so that only what a finite play has met can settle it. The product simplifies by the laws of
 * endless plays: it would take {@code reach(a) or avoid(a)} or {@code T or not T} for true, and so lose the target. Each
 * part that is still open therefore asks for an endless play. On endless plays nothing changes.
 */
final class FinitePlays {
    private static final Objective ENDLESS = Objective.inf(ColourFormula.constant(true));

    private record Use(Automaton automaton, boolean positive) {}

    private final Map<Use, Automaton> copies = new HashMap<>();

    private FinitePlays() {}

    static Objective judging(Objective objective) {
        return canSettle(objective, true) ? new FinitePlays().rewritten(objective, true) : objective;
    }

    /** Whether a part of the objective, or of its negation, can be met by a finite play. */
    private static boolean canSettle(Objective objective, boolean positive) {
        if (objective instanceof Objective.Not not) {
            return canSettle(not.operand(), !positive);
        } else if (objective instanceof Objective.And and) {
            return and.operands().stream().anyMatch(operand -> canSettle(operand, positive));
        } else if (objective instanceof Objective.Or or) {
            return or.operands().stream().anyMatch(operand -> canSettle(operand, positive));
        }
        return objective instanceof Objective.Accepts || (positive && objective instanceof Objective.Reach);
    }

    private Objective rewritten(Objective objective, boolean positive) {
        if (!canSettle(objective, positive)) {
            return endless(objective, positive);
        } else if (objective instanceof Objective.Accepts accepts) {
            return new Objective.Accepts(
                    copies.computeIfAbsent(new Use(accepts.automaton(), positive), FinitePlays::copy));
        } else if (objective instanceof Objective.Not not) {
            return Objective.not(rewritten(not.operand(), !positive));
        } else if (objective instanceof Objective.And and) {
            return new Objective.And(rewritten(and.operands(), positive, positive));
        } else if (objective instanceof Objective.Or or) {
            return new Objective.Or(rewritten(or.operands(), positive, !positive));
        }
        return objective;
    }

    /** A constant in a conjunction, such as an empty {@code all}, asks for nothing. */
    private List<Objective> rewritten(List<Objective> operands, boolean positive, boolean isConjunction) {
        return operands.stream()
                .map(operand ->
                        isConjunction && operand.terms().findAny().isEmpty() ? operand : rewritten(operand, positive))
                .toList();
    }

    private static Objective endless(Objective objective, boolean positive) {
        return positive ? Objective.and(objective, ENDLESS) : Objective.or(objective, Objective.not(ENDLESS));
    }

    /**
     * The demand goes into the acceptance condition, where coming to rest meets it. The product shows only what a step
     * settles, so an automaton that starts at rest gets a state to start from.
     */
    private static Automaton copy(Use use) {
        Automaton automaton = use.automaton();
        List<List<Automaton.Transition>> transitions = new ArrayList<>();
        IntStream.range(0, automaton.stateCount()).forEach(state -> transitions.add(automaton.transitions(state)));
        boolean startsAtRest = Monitor.isAtRest(automaton, automaton.initial());
        if (startsAtRest) {
            transitions.add(automaton.transitions(automaton.initial()));
        }
        return new Automaton(
                transitions,
                startsAtRest ? automaton.stateCount() : automaton.initial(),
                endless(automaton.acceptance(), use.positive()));
    }
}
