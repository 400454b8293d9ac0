package agon.language.lowering;

import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.List;

/** What leaves one vertex: its choices, each a run of outcomes. Labels are ids of the {@link LabelTable}. */
final class Moves {
    /** The vertex's own label. */
    int label;
    /** By choice: one past its last outcome. */
    final IntList choiceEnds = new IntList();
    /** By choice, where they were asked for; an empty string for a choice without an action. */
    final List<String> actions = new ArrayList<>();

    final IntList targets = new IntList();
    final IntList labels = new IntList();
    /** Left empty in an arena without chance. */
    final List<Rational> probabilities = new ArrayList<>();

    int firstOutcome(int choice) {
        return choice == 0 ? 0 : choiceEnds.get(choice - 1);
    }

    void clear() {
        choiceEnds.clear();
        actions.clear();
        targets.clear();
        labels.clear();
        probabilities.clear();
    }
}
