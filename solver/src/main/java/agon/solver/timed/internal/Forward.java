package agon.solver.timed.internal;

import agon.solver.core.Budget;
import agon.solver.timed.Configuration;
import agon.solver.timed.TimedGame;
import agon.solver.timed.TimedSolution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The forward algorithm of section 11.5 (Cassez, David, Fleury, Larsen and Lime): explores zones from the starts, and
 * propagates back what it learns. It propagates whenever the graph has doubled, which costs a constant factor at most.
 *
 * <p>A cell gets all its successors at once, so a threat that leads to an unexplored cell counts as a threat. The book
 * overlooks such threats, and its answer depends on the order of exploration.
 */
public final class Forward {
    private final ScaledGame game;
    private final Budget budget;
    private final Propagation propagation;
    private final Extrapolation extrapolation;

    private final Map<Integer, Cover> covers = new HashMap<>();

    /** For a cell that was given up because a later one includes it: that one. */
    private final Map<Node, Node> replacements = new HashMap<>();

    private final List<Node> waiting = new ArrayList<>();
    private int done;
    private long transitions;

    @SuppressWarnings("ArrayRecordComponent") // Starts are never compared.
    private record Start(Node cell, long[] point) {}

    public Forward(TimedGame game, Budget budget) {
        this.game = new ScaledGame(game, budget);
        this.budget = budget;
        propagation = new Propagation(this.game, budget);
        extrapolation = new Extrapolation(this.game, budget);
    }

    /** Given the number of waiting cells, {@code order} picks the one to explore. With 0, it is the oldest. */
    public TimedSolution solve(List<Configuration> starts, IntUnaryOperator order) {
        Deque<Start> open = new ArrayDeque<>();
        for (Configuration start : starts) {
            long[] point = game.scale.around(start.valuation());
            open.add(new Start(cellFor(start.location(), extrapolation.of(start.location(), point)), point));
        }
        while (true) {
            for (int goal = 2 * done + 1; done < goal && done < waiting.size(); done++) {
                Collections.swap(waiting, done, done + order.applyAsInt(waiting.size() - done));
                explore(waiting.get(done));
            }
            redirect();
            if (!propagation.run(() -> areAttracted(open)) || (done < waiting.size() && areAttracted(open))) {
                return new CellSolution(propagation, starts, CellSolution.Extent.ATTRACTORS);
            } else if (done == waiting.size()) {
                return new CellSolution(propagation, starts, CellSolution.Extent.CELLS);
            }
        }
    }

    private boolean areAttracted(Deque<Start> open) {
        while (!open.isEmpty()
                && current(open.element().cell()).isAttracted(open.element().point())) {
            open.remove();
        }
        return open.isEmpty();
    }

    private void explore(Node cell) {
        if (cell.isExplored || replacements.containsKey(cell)) {
            return;
        }
        cell.isExplored = true;
        cell.isStale = true;
        int first = game.arena.firstEdge(cell.location);
        // A loop can replace the cell meanwhile, which takes this array from it.
        @Nullable Node[] successors = new Node[game.arena.endEdge(cell.location) - first];
        cell.successors = successors;
        for (int index = 0; index < successors.length && cell.isExplored; index++) {
            successors[index] = game.game.decides(first + index) ? null : successor(cell, first + index);
        }
        transitions += successors.length;
        budget.checkSize("the graph of zones", propagation.cells.size(), transitions);
    }

    /** A guard of several zones leads to one cell, around their convex hull. */
    private @Nullable Node successor(Node cell, int edge) {
        long[] hull = null;
        for (Dbm guard : game.guard(edge)) {
            propagation.sets.tick();
            Dbm enabled = cell.zone.and(guard);
            if (enabled != null) {
                long[] image = enabled.reset(game.resets(edge)).toArray();
                for (int position = 0; hull != null && position < image.length; position++) {
                    image[position] = Math.max(image[position], hull[position]);
                }
                hull = image;
            }
        }
        int target = game.arena.target(edge);
        return hull == null ? null : cellFor(target, extrapolation.of(target, hull));
    }

    private Node cellFor(int location, Dbm zone) {
        Cover cover = covers.computeIfAbsent(location, unused -> new Cover(location, propagation));
        int known = propagation.cells.size();
        Node cell = cover.around(zone, this::replace);
        if (cell.id >= known) {
            waiting.add(cell);
        }
        return current(cell);
    }

    /** Steps rest on a cell that has an attractor, so it stays. Any other is forgotten, even if it was explored. */
    private void replace(Node cell, Node larger) {
        if (cell.attractor.isEmpty()) {
            replacements.put(cell, larger);
            cell.isExplored = false;
            cell.isStale = false;
            cell.successors = new Node[0];
        }
    }

    private Node current(Node cell) {
        Node current = cell;
        for (Node next = replacements.get(cell); next != null; next = replacements.get(next)) {
            budget.tick();
            current = next;
        }
        return current;
    }

    /** A replaced cell has an empty attractor, so what was derived from it holds of its replacement too. */
    private void redirect() {
        for (Node cell : propagation.cells) {
            for (int index = 0; index < cell.successors.length; index++) {
                budget.tick();
                Node successor = cell.successors[index];
                if (successor != null && !successor.isExplored && replacements.containsKey(successor)) {
                    cell.successors[index] = current(successor);
                    cell.lookedAt = Node.NEVER;
                    cell.isStale = true;
                }
            }
        }
    }
}
