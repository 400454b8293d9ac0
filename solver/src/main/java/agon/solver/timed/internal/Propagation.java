package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/**
 * Grows the attractors of a graph of cells to their least fixed point, one strongly connected component after another.
 * It ends because each attractor is its cell cut with a union of regions, of which there are finitely many.
 */
final class Propagation {
    /** Up to this size, an attractor is worth testing in each step for whether it fills its cell. */
    private static final int FEW_ZONES = 16;

    /** @param plans in a reachability game, how Eve wins what was gained */
    record Step(Node cell, List<Dbm> gained, List<Plan> plans) {}

    final ScaledGame game;
    final Federations sets;
    final List<Node> cells = new ArrayList<>();

    /** In the order in which they were found, which is a ranking: each relies on earlier ones only. */
    final List<Step> steps = new ArrayList<>();

    private final Budget budget;
    private long zoneCount;

    Propagation(ScaledGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
        sets = new Federations(game.scale.clocks(), budget);
        budget.doing(() -> String.format(Locale.ROOT, "solving: %,d zones", zoneCount));
    }

    Node newCell(int location, Dbm zone) {
        sets.tick();
        sets.checkRoom(++zoneCount);
        Node cell = new Node(cells.size(), location, zone);
        if (game.game.marksLocation(location)) {
            cell.grow(List.of(zone), 0);
            cell.isExplored = true;
        }
        cells.add(cell);
        return cell;
    }

    /** Brings the stale cells up to date, and all that depend on them. False if it stopped because it had done enough. */
    boolean run(BooleanSupplier enough) {
        Graph graph = graph();
        Predecessors predecessors = new Predecessors(graph);
        Components components = Components.of(graph, budget);
        Deque<Node> waiting = new ArrayDeque<>();
        for (int component = 0; component < components.count(); component++) {
            for (int index = 0; index < components.size(component); index++) {
                budget.tick();
                Node member = cells.get(components.member(component, index));
                if (member.isStale) {
                    waiting.add(member);
                }
            }
            while (!waiting.isEmpty()) {
                Node cell = waiting.remove();
                cell.isStale = false;
                if (!update(cell)) {
                    continue;
                } else if (enough.getAsBoolean()) {
                    return false;
                }
                for (int position = predecessors.first(cell.id); position < predecessors.end(cell.id); position++) {
                    Node source = cells.get(predecessors.source(position));
                    if (!source.isStale && components.componentOf(source.id) == component) {
                        waiting.add(source);
                    }
                    source.isStale = true;
                }
            }
        }
        return true;
    }

    private Graph graph() {
        int[] first = new int[cells.size() + 1];
        IntList targets = new IntList();
        for (Node cell : cells) {
            budget.tick();
            for (Node successor : cell.successors) {
                if (successor != null) {
                    targets.add(successor.id);
                }
            }
            first[cell.id + 1] = targets.size();
        }
        return Graph.of(first, targets.toArray());
    }

    private boolean update(Node cell) {
        sets.tick();
        if (cell.attractor.size() == 1 && cell.attractor.get(0).includes(cell.zone)) {
            return false;
        }
        Race race = new Race(game, sets, cell);
        List<Dbm> union = new ArrayList<>(cell.attractor);
        List<Plan> plans = game.game.isSafety() ? List.of() : race.advance(union);
        cell.lookedAt = steps.size();
        if (game.game.isSafety() ? !race.retreat(union) : plans.isEmpty()) {
            return false;
        }
        boolean isWhole = union.size() > 1 && union.size() <= FEW_ZONES && sets.covers(union, cell.zone);
        List<Dbm> gained = cell.grow(isWhole ? List.of(cell.zone) : union, steps.size() + 1);
        steps.add(new Step(cell, gained, List.copyOf(plans)));
        zoneCount += gained.size();
        for (Plan plan : plans) {
            zoneCount += 1 + plan.from().size();
        }
        sets.checkRoom(zoneCount);
        return true;
    }
}
