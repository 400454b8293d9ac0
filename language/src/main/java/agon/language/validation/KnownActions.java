package agon.language.validation;

import agon.language.expression.ModelException;
import agon.language.lowering.BuiltArena;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.signals.IndistinguishableException;
import agon.solver.signals.SignalArena;
import java.util.List;
import java.util.stream.IntStream;

/** In a hidden arena, a player's actions must follow from what that player has seen. */
final class KnownActions {
    private static final int ACTIONS_SHOWN = 6;

    private KnownActions() {}

    static void check(BuiltArena arena, Budget budget) {
        if (!(arena.graph() instanceof SignalArena hidden)) {
            return;
        }
        IntStream starts =
                arena.initial().isPresent() ? arena.initial().stream() : IntStream.range(0, hidden.vertexCount());
        try {
            hidden.requireKnownActions(starts.boxed().toList(), budget);
        } catch (IndistinguishableException e) {
            throw new ModelException(Problem.error(
                    Spans.ofName(arena.declaration(e.other())),
                    e.player() + " cannot always tell " + offer(arena, e.player(), e.one()) + ", from "
                            + offer(arena, e.player(), e.other())
                            + ". Give them the same actions, or a signal such as ["
                            + e.player().keyword() + " sees hint]."));
        }
    }

    private static String offer(BuiltArena arena, Player player, int vertex) {
        List<String> actions = arena.actions(player, vertex);
        return Words.quote(arena.name(vertex)) + ", which offers "
                + Words.sample(actions.stream().limit(ACTIONS_SHOWN).toList(), actions.size());
    }
}
