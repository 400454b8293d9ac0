package agon.analysis.timed;

import agon.analysis.task.GameTask;
import agon.language.lowering.ClockConditions;
import agon.language.lowering.Condition;
import agon.language.lowering.ControlGraph;
import agon.language.lowering.Effect;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.regular.ColourFormula;
import agon.solver.timed.Federation;
import agon.solver.timed.TimedArena;
import agon.solver.timed.TimedGame;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Makes the solver's game from an arena as it is written.
 *
 * <p>An objective may test the clocks, and is then met at any moment, also while time passes. So a location gets a marked
 * edge that is enabled wherever the objective is met there, for the player who wants it met. Adam cannot use a tie to take
 * that from Eve, because all edges of the location are marked there too.
 */
final class TimedLowering {
    private static final int OBSERVER = -1;

    private final GameTask task;
    private final TimedAim aim;
    private final ControlGraph control;
    private final Budget budget;
    private final ClockConditions conditions;
    private final Map<Label, Condition> marks = new HashMap<>();

    private final TimedArena.Builder builder;
    private final BitSet markedLocations = new BitSet();
    private final BitSet markedEdges = new BitSet();
    private final IntStream.Builder written = IntStream.builder();

    TimedLowering(GameTask task, TimedAim aim) {
        this.task = task;
        this.aim = aim;
        control = task.control().arena();
        budget = task.budget();
        conditions = new ClockConditions(control.parts(), budget);
        builder = TimedArena.builder(control.parts().size());
    }

    TimedModel model() {
        for (int location = 0; location < control.vertexCount(); location++) {
            budget.tick();
            builder.location();
            observe(location);
            for (int edge = control.firstEdge(location); edge < control.endEdge(location); edge++) {
                budget.tick();
                if (control.effect(edge).owner().isPresent()) {
                    split(location, edge);
                }
            }
        }
        TimedArena arena = builder.build();
        int[] origins = written.build().toArray();
        return new TimedModel(
                task.control(),
                aim.isSafety()
                        ? TimedGame.avoid(arena, markedLocations, markedEdges)
                        : TimedGame.reach(arena, markedLocations, markedEdges),
                edge -> origins[edge] == OBSERVER ? OptionalInt.empty() : OptionalInt.of(origins[edge]));
    }

    /** Unlike a vertex, a location can be stayed in, so what it shows does not depend on its edges. */
    private void observe(int location) {
        Condition met = mark(task.vertexLabels().apply(location));
        if (met.equals(Condition.TRUE)) {
            markedLocations.set(location);
        } else if (!met.equals(Condition.constant(false))) {
            markedEdges.set(builder.edgeCount());
            builder.edge(
                    aim.isSafety() ? Player.ADAM : Player.EVE, location, conditions.of(met), new BitSet(), Label.EMPTY);
            written.add(OBSERVER);
        }
    }

    /** An edge that shows the mark at some valuations only becomes two edges. */
    private void split(int location, int edge) {
        Condition guard = control.effect(edge).guard();
        Condition met =
                Condition.join(false, List.of(mark(task.vertexLabels().apply(location)), mark(control.label(edge))));
        if (met.equals(Condition.TRUE) || met.equals(Condition.constant(false))) {
            add(edge, conditions.of(guard), met.equals(Condition.TRUE));
        } else {
            add(edge, conditions.of(Condition.join(true, List.of(guard, met))), true);
            add(edge, conditions.of(Condition.join(true, List.of(guard, new Condition.Not(met)))), false);
        }
    }

    private void add(int edge, Federation guard, boolean isMarked) {
        Effect effect = control.effect(edge);
        BitSet resets = new BitSet();
        effect.resets().forEach(resets::set);
        markedEdges.set(builder.edgeCount(), isMarked);
        builder.edge(effect.owner().orElseThrow(), control.target(edge), guard, resets, Label.EMPTY);
        written.add(edge);
    }

    /** What is left to ask of the clocks, given these colours. */
    private Condition mark(Label label) {
        return marks.computeIfAbsent(label, unused -> residue(aim.mark(), label));
    }

    private Condition residue(ColourFormula formula, Label label) {
        budget.tick();
        if (formula instanceof ColourFormula.Colour colour) {
            return task.names()
                    .vocabulary()
                    .tests()
                    .getOrDefault(colour.colour(), Condition.constant(colour.holds(label)));
        } else if (formula instanceof ColourFormula.Not not) {
            Condition operand = residue(not.operand(), label);
            return operand.parts().findAny().isEmpty()
                    ? Condition.constant(!operand.equals(Condition.TRUE))
                    : new Condition.Not(operand);
        }
        List<ColourFormula> operands =
                formula instanceof ColourFormula.And and ? and.operands() : ((ColourFormula.Or) formula).operands();
        return Condition.join(
                formula instanceof ColourFormula.And,
                operands.stream().map(operand -> residue(operand, label)).toList());
    }
}
