package agon.solver.timed.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell while it is being solved: a zone of a location that waiting does not leave, and what is known of it. */
final class Node {
    final int id;
    final int location;
    final Dbm zone;

    /**
     * By edge of the location: a cell that holds all that the edge leads to; null if it decides the play or cannot be
     * taken. There are none at all until the cell is explored.
     */
    @Nullable
    Node[] successors = new Node[0];

    boolean isExplored;

    /** Where Eve is known to reach a mark; in a safety game, where she is known to be unable to avoid one. */
    List<Dbm> attractor = List.of();

    /** Whether the attractor may be out of date. */
    boolean isStale;

    Node(int id, int location, Dbm zone) {
        this.id = id;
        this.location = location;
        this.zone = zone;
    }

    boolean isAttracted(long[] point) {
        return attractor.stream().anyMatch(part -> part.includes(point));
    }

    static List<List<Node>> byLocation(List<Node> cells, int locations) {
        List<List<Node>> lists = new ArrayList<>(locations);
        for (int location = 0; location < locations; location++) {
            lists.add(new ArrayList<>(1));
        }
        cells.forEach(cell -> lists.get(cell.location).add(cell));
        return lists;
    }
}
