package agon.language.validation;

import agon.language.lowering.BuiltArena;
import agon.language.lowering.ControlGraph;
import agon.language.lowering.StackRules;
import agon.language.scoping.ArenaKind;
import agon.language.text.Problems;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.pushdown.PushdownPaths;

/** The checks of a pushdown arena. */
final class StackFit {
    private StackFit() {}

    /** Insists that each edge does what a stack allows. */
    static void check(BuiltArena arena, Budget budget) {
        if (arena.rules().kind() == ArenaKind.PUSHDOWN) {
            var unused = rules(arena, budget);
        }
    }

    /** A cycle of edges may go without a priority if the stack keeps every play from following it for ever. */
    static void checkPriorities(BuiltArena arena, int number, String game, Problems problems, Budget budget) {
        StackRules rules = rules(arena, budget);
        PushdownPaths.endlessRuleWithout(rules.arena(), number, budget)
                .ifPresent(rule -> problems.error(
                        ((ControlGraph) arena.graph()).span(rules.edge(rule)),
                        "A play can take this edge of "
                                + Words.quote(arena.name(rules.arena().source(rule)))
                                + " again and again without seeing a priority, which 'parity' in the game "
                                + Words.quote(game) + " needs in every infinite play."));
    }

    private static StackRules rules(BuiltArena arena, Budget budget) {
        return new StackRules((ControlGraph) arena.graph(), arena::label, false, budget);
    }
}
