package agon.solver.timed.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell while it is being solved: a zone of a location that waiting does not leave, and what is known of it. */
final class Node {
    static final int NEVER = -1;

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

    /** For each zone of the attractor, the number of the step that added it, from 1. They ascend. */
    int[] foundAt = {};

    /** How many steps had been made when the cell last looked at its successors. */
    int lookedAt = NEVER;

    /** Whether the attractor may be out of date. */
    boolean isStale;

    Node(int id, int location, Dbm zone) {
        this.id = id;
        this.location = location;
        this.zone = zone;
    }

    /** The zones of the attractor that later steps added. */
    List<Dbm> foundAfter(int step) {
        int from = foundAt.length;
        while (from > 0 && foundAt[from - 1] > step) {
            from--;
        }
        return attractor.subList(from, attractor.size());
    }

    /** Takes a union that has the zones it kept in their order, and then the new ones. Returns those. */
    List<Dbm> grow(List<Dbm> union, int step) {
        int[] steps = new int[union.size()];
        int kept = 0;
        for (int old = 0; old < attractor.size() && kept < union.size(); old++) {
            if (attractor.get(old).equals(union.get(kept))) {
                steps[kept++] = foundAt[old];
            }
        }
        Arrays.fill(steps, kept, steps.length, step);
        attractor = List.copyOf(union);
        foundAt = steps;
        return List.copyOf(union.subList(kept, union.size()));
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
