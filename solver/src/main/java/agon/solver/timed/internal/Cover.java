package agon.solver.timed.internal;

import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * The cells of one location in a forward search.
 *
 * <p>Where cells overlap, the same valuations are solved and checked in each of them. So once a location has had a few
 * cells, a new one swallows all that it meets, and becomes their convex hull; and after a few hulls, it takes the whole
 * location. Any larger cell is sound. Cells that are apart stay apart, since they are what the search gains.
 */
final class Cover {
    private static final int FEW_CELLS = 8;
    private static final int FEW_HULLS = 8;

    /** Older cells are found only by their exact zone, so that a long chain of cells takes linear time. */
    private static final int RECENT_CELLS = 256;

    private final int location;
    private final Propagation propagation;
    private final Map<LongBuffer, Node> byZone = new HashMap<>(2);

    /** The latest of the cells that no other includes, newest first. */
    private final Deque<Node> recent = new ArrayDeque<>(2);

    private int hulls;

    Cover(int location, Propagation propagation) {
        this.location = location;
        this.propagation = propagation;
    }

    /** A cell that includes the zone. If it is new, {@code swallowed} is told of each older one that it includes. */
    Node around(Dbm zone, BiConsumer<Node, Node> swallowed) {
        for (Node cell : recent) {
            propagation.sets.tick();
            if (cell.zone.includes(zone)) {
                return cell;
            }
        }
        Node same = byZone.get(zone.key());
        if (same != null) {
            return same;
        }
        Dbm widened = byZone.size() < FEW_CELLS ? zone : widened(zone);
        return byZone.computeIfAbsent(widened.key(), unused -> add(widened, swallowed));
    }

    private Dbm widened(Dbm zone) {
        Dbm hull = zone;
        for (Node cell : recent) {
            if (propagation.sets.meet(hull, cell.zone)) {
                hull = hull.hull(cell.zone);
            }
        }
        return hull == zone || ++hulls <= FEW_HULLS ? hull : propagation.sets.all();
    }

    private Node add(Dbm zone, BiConsumer<Node, Node> swallowed) {
        Node added = propagation.newCell(location, zone);
        for (Iterator<Node> cells = recent.iterator(); cells.hasNext(); ) {
            Node cell = cells.next();
            if (zone.includes(cell.zone)) {
                cells.remove();
                swallowed.accept(cell, added);
            }
        }
        recent.addFirst(added);
        if (recent.size() > RECENT_CELLS) {
            recent.removeLast();
        }
        return added;
    }
}
