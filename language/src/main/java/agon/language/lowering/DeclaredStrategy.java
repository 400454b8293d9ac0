package agon.language.lowering;

import agon.language.text.Span;
import agon.solver.core.Label;
import agon.solver.regular.ColourFormula;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A {@code strategy} of a model: the plan of one player, or with parameters, of several.
 *
 * @param span its name in the text
 * @param states the names of its memory states; none if it is positional
 */
public record DeclaredStrategy(
        String name, Span span, ArenaRules arena, List<String> states, int initial, List<Plan> plans)
        implements Inquiry.Checked {
    /**
     * What one player does. In both lists, the first entry that fits decides.
     *
     * @param updates by state; where none fits, the state stays
     */
    public record Plan(int player, List<List<Update>> updates, List<Decision> decisions) {
        public int next(int state, Label read) {
            return updates.isEmpty()
                    ? state
                    : updates.get(state).stream()
                            .filter(update -> update.guard().holds(read))
                            .mapToInt(Update::state)
                            .findFirst()
                            .orElse(state);
        }
    }

    public record Update(ColourFormula guard, int state) {}

    /**
     * One {@code play} or {@code move}. Vertices are given by their printed names.
     *
     * @param vertex empty for wherever the player has the action
     * @param choice the action to play, or the vertex to move to
     * @param states empty for all
     * @param isRepeated whether a line stands for several of these, so that its vertex need not exist
     */
    public record Decision(
            Span span,
            Optional<String> vertex,
            boolean isMove,
            String choice,
            Set<Integer> states,
            boolean isRepeated) {
        boolean holdsIn(int state) {
            return states.isEmpty() || states.contains(state);
        }
    }
}
