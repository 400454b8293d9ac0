package agon.solver.check.distributed;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.ltl.Formula;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Looks for a play that satisfies a formula, in the product of the plays with the formula's {@link Tableau}. There is one
 * exactly if some component of the product has edges, and no eventuality is put off on all of them.
 */
final class TableauSearch {
    private final Arena plays;
    private final Tableau tableau;
    private final Budget budget;
    private final LongInterner nodes = new LongInterner();
    private final Interner<BitSet> postponements = new Interner<>();
    private final Interner<Tableau.State> states = new Interner<>();
    /** By state and label: pairs of the next state and the eventualities that are put off. */
    private final Map<Long, int[]> steps = new HashMap<>();

    private final IntList firstEdge = new IntList();
    private final IntList target = new IntList();
    private final IntList postponed = new IntList();

    TableauSearch(Arena plays, Formula formula, Budget budget) {
        this.plays = plays;
        this.budget = budget;
        tableau = new Tableau(formula, budget);
    }

    boolean findsPlay() {
        states.intern(tableau.initial());
        nodes.intern(0);
        for (int node = 0; node < nodes.size(); node++) {
            firstEdge.add(target.size());
            int state = nodes.high(node);
            int vertex = nodes.low(node);
            for (int edge = plays.firstEdge(vertex); edge < plays.endEdge(vertex); edge++) {
                int label = plays.labelId(edge);
                int[] successors = steps.computeIfAbsent(LongInterner.pair(state, label), key -> step(state, label));
                budget.tick(successors.length + 1);
                for (int i = 0; i < successors.length; i += 2) {
                    target.add(nodes.intern(LongInterner.pair(successors[i], plays.target(edge))));
                    postponed.add(successors[i + 1]);
                }
            }
            // A step that is kept takes about the room of a vertex.
            budget.checkSize(
                    "the product of the plays and the formula", (long) nodes.size() + steps.size(), target.size());
        }
        firstEdge.add(target.size());
        Graph product = Graph.of(firstEdge.toArray(), target.toArray());
        Components components = Components.of(product, budget);
        for (int component = 0; component < components.count(); component++) {
            if (fulfilsAll(product, components, component)) {
                return true;
            }
        }
        return false;
    }

    private int[] step(int state, int label) {
        List<Tableau.Step> found =
                tableau.steps(states.get(state), plays.labels().get(label));
        int[] pairs = new int[2 * found.size()];
        for (int i = 0; i < found.size(); i++) {
            pairs[2 * i] = states.intern(found.get(i).next());
            pairs[2 * i + 1] = postponements.intern(found.get(i).postponed());
        }
        return pairs;
    }

    private boolean fulfilsAll(Graph product, Components components, int component) {
        BitSet always = null;
        for (int node : components.members(component)) {
            for (int edge = product.firstEdge(node); edge < product.endEdge(node); edge++) {
                budget.tick();
                if (components.componentOf(product.target(edge)) == component) {
                    BitSet here = postponements.get(postponed.get(edge));
                    always = always == null ? (BitSet) here.clone() : always;
                    always.and(here);
                }
            }
        }
        return always != null && always.isEmpty();
    }
}
