package agon.solver.memory.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.regular.Automaton;
import agon.solver.regular.Automaton.Transition;
import agon.solver.regular.Objective;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lower bounds for k responses on colours of their own. An arena can make all requests on its first edge and none after it.
 * Eve must then see k targets, so each player needs at least what that takes.
 */
final class Responses {
    private Responses() {}

    static void bound(Objective objective, Findings findings, Budget budget) {
        List<Objective> parts = conjuncts(objective).distinct().toList();
        BitSet taken = new BitSet();
        for (Objective part : parts) {
            List<Integer> colours = Letters.colours(part);
            if (colours.stream().anyMatch(taken::get)
                    || !(part instanceof Objective.Accepts accepts
                            && isResponse(accepts.automaton(), colours, budget))) {
                return;
            }
            colours.forEach(taken::set);
        }
        findings.atLeast(Player.EVE, Shortcuts.toSeeAll(parts.size()));
        findings.atLeast(Player.ADAM, Shortcuts.toWithholdOne(parts.size()));
    }

    private static Stream<Objective> conjuncts(Objective objective) {
        return objective instanceof Objective.And and
                ? and.operands().stream().flatMap(Responses::conjuncts)
                : Stream.of(objective);
    }

    /** Whether some first colour leaves the automaton waiting for a colour, and for nothing after that. */
    private static boolean isResponse(Automaton automaton, List<Integer> colours, Budget budget) {
        for (int request : colours) {
            int waiting = automaton.step(automaton.initial(), only(request)).target();
            for (int grant : colours) {
                budget.tick(colours.size());
                int served = automaton.step(waiting, only(grant)).target();
                if (loops(automaton, waiting, Label.EMPTY, false)
                        && loops(automaton, served, Label.EMPTY, true)
                        && loops(automaton, served, only(grant), true)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean loops(Automaton automaton, int state, Label letter, boolean accepting) {
        Transition loop = automaton.step(state, letter);
        return loop.target() == state
                && automaton.acceptance() instanceof Objective.Parity parity
                && loop.label()
                        .number(parity.number())
                        .filter(priority -> parity.convention().favoursEve(priority) == accepting)
                        .isPresent();
    }

    private static Label only(int colour) {
        BitSet colours = new BitSet();
        colours.set(colour);
        return Label.ofColours(colours);
    }
}
