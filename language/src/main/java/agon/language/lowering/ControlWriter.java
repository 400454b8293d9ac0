package agon.language.lowering;

import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes a {@link ControlGraph}. The outcomes of a distribution become edges of their own: no solver takes such an arena. */
final class ControlWriter extends ArenaWriter {
    private final ArenaRules rules;
    private final IntList firstEdge = new IntList();
    private final IntList targets = new IntList();
    private final List<ControlGraph.Site> sites = new ArrayList<>();
    private final List<ControlGraph.Arc> arcs = new ArrayList<>();
    private final Map<Label, Integer> labels = new LinkedHashMap<>(Map.of(Label.EMPTY, 0));
    /** Large families repeat a few of these. */
    private final Map<ControlGraph.Arc, ControlGraph.Arc> known = new HashMap<>();

    ControlWriter(Explorer explorer) {
        super(explorer.labels);
        rules = explorer.arena;
        firstEdge.add(0);
    }

    @Override
    void add(String owner, Moves moves) {
        sites.add(Objects.requireNonNull(moves.site));
        for (int choice = 0; choice < moves.choiceEnds.size(); choice++) {
            for (int i = moves.firstOutcome(choice); i < moves.choiceEnds.get(choice); i++) {
                targets.add(moves.targets.get(i));
                int label = labelId(moves.labels.get(i), fresh -> labels.computeIfAbsent(fresh, key -> labels.size()));
                arcs.add(known.computeIfAbsent(
                        new ControlGraph.Arc(label, moves.effects.get(choice), moves.spans.get(choice)), arc -> arc));
            }
        }
        firstEdge.add(targets.size());
    }

    @Override
    Graph finish() {
        return new ControlGraph(
                rules, Graph.of(firstEdge.toArray(), targets.toArray()), sites, arcs, List.copyOf(labels.keySet()));
    }
}
