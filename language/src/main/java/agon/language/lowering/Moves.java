package agon.language.lowering;

import agon.language.ast.Edge;
import agon.language.text.Span;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /** In a concurrent arena, by choice: Adam's action at a concurrent vertex, and where the choice is written. */
    final List<String> replies = new ArrayList<>();

    final List<Edge> edges = new ArrayList<>();

    /** Only in a concurrent arena. */
    @Nullable
    ActionTable table;

    /** In a hidden arena: the signals of each outcome, and those of the vertex itself. */
    final List<Sight> sights = new ArrayList<>();

    Sight onArrival = Sight.NOTHING;

    /** Only for a {@link ControlGraph}: the vertex, and by choice its effect and where it is written. */
    ControlGraph.@Nullable Site site;

    final List<Effect> effects = new ArrayList<>();
    final List<Span> spans = new ArrayList<>();

    int firstOutcome(int choice) {
        return choice == 0 ? 0 : choiceEnds.get(choice - 1);
    }

    void clear() {
        choiceEnds.clear();
        actions.clear();
        effects.clear();
        spans.clear();
        replies.clear();
        edges.clear();
        sights.clear();
        targets.clear();
        labels.clear();
        probabilities.clear();
    }
}
