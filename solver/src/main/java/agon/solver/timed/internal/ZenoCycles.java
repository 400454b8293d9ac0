package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * Looks for a cycle of Eve's safe moves and Adam's edges on which time need not pass. Time does pass on a cycle that
 * resets a clock and also waits for it to reach a positive constant (Tripakis's strong non-Zenoness).
 */
final class ZenoCycles {
    /** One way to take an edge, with the clocks that are then well above 0. */
    private record Link(int edge, BitSet awaited) {}

    private final ScaledGame game;
    private final Budget budget;
    private final List<Link> links = new ArrayList<>();
    private final Graph graph;

    ZenoCycles(ScaledGame game, IntFunction<List<Plan>> plansAt, Budget budget) {
        this.game = game;
        this.budget = budget;
        Federations sets = new Federations(game.scale.clocks(), budget);
        int[] first = new int[game.arena.vertexCount() + 1];
        for (int location = 0; location < game.arena.vertexCount(); location++) {
            List<Plan> plans = Plan.disjoint(plansAt.apply(location), true, sets);
            plans.stream().filter(plan -> !plan.waits()).forEach(plan -> addDeadlines(plan, sets));
            for (int edge = game.arena.firstEdge(location); edge < game.arena.endEdge(location); edge++) {
                budget.tick();
                if (!plans.isEmpty() && !game.isEves(edge) && !game.game.decides(edge)) {
                    for (Dbm guard : game.guard(edge)) {
                        links.add(new Link(edge, awaited(guard)));
                    }
                }
            }
            first[location + 1] = links.size();
        }
        graph = Graph.of(
                first,
                links.stream().mapToInt(link -> game.arena.target(link.edge())).toArray());
    }

    /** Eve moves at a deadline, or else when the clock that sets it has gone more than half the way. */
    private void addDeadlines(Plan plan, Federations sets) {
        Dbm until = plan.until();
        for (int facet : until.facets()) {
            sets.tick();
            if (facet % until.size == 0) {
                BitSet awaited = awaited(until);
                if (Bounds.constant(until.at(facet)) > 0) {
                    awaited.set(facet / until.size);
                }
                links.add(new Link(plan.edge(), awaited));
            }
        }
    }

    private static BitSet awaited(Dbm zone) {
        BitSet clocks = new BitSet();
        for (int clock = 1; clock < zone.size; clock++) {
            clocks.set(clock, Bounds.constant(zone.get(0, clock)) < 0);
        }
        return clocks;
    }

    /** Where a component both resets and awaits a clock, a cycle must do without the one or without the other. */
    OptionalInt find() {
        BitSet all = new BitSet();
        all.set(0, links.size());
        Deque<BitSet> choices = new ArrayDeque<>(List.of(all));
        while (!choices.isEmpty()) {
            BitSet kept = choices.pop();
            Components components = Components.of(graph, kept::get, budget);
            int conflict = -1;
            for (int component = 0; component < components.count(); component++) {
                List<Link> inside = inside(components, component, kept);
                OptionalInt eves = inside.stream()
                        .mapToInt(Link::edge)
                        .filter(game::isEves)
                        .min();
                if (eves.isPresent()) {
                    conflict = conflict(inside);
                    if (conflict < 0) {
                        return eves;
                    }
                }
            }
            if (conflict >= 0) {
                choices.push(without(kept, conflict, true));
                choices.push(without(kept, conflict, false));
            }
        }
        return OptionalInt.empty();
    }

    private List<Link> inside(Components components, int component, BitSet kept) {
        List<Link> inside = new ArrayList<>();
        for (int location : components.members(component)) {
            for (int link = graph.firstEdge(location); link < graph.endEdge(location); link++) {
                budget.tick();
                if (kept.get(link) && components.componentOf(graph.target(link)) == component) {
                    inside.add(links.get(link));
                }
            }
        }
        return inside;
    }

    private int conflict(List<Link> inside) {
        BitSet awaited = new BitSet();
        BitSet reset = new BitSet();
        for (Link link : inside) {
            awaited.or(link.awaited());
            reset.or(resets(link));
        }
        awaited.and(reset);
        return awaited.nextSetBit(0);
    }

    private BitSet without(BitSet kept, int clock, boolean resetting) {
        BitSet rest = new BitSet();
        for (int index = kept.nextSetBit(0); index >= 0; index = kept.nextSetBit(index + 1)) {
            budget.tick();
            Link link = links.get(index);
            rest.set(index, !(resetting ? resets(link) : link.awaited()).get(clock));
        }
        return rest;
    }

    private BitSet resets(Link link) {
        BitSet clocks = new BitSet();
        for (int clock : game.resets(link.edge())) {
            clocks.set(clock);
        }
        return clocks;
    }
}
