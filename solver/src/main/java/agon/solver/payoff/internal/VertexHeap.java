package agon.solver.payoff.internal;

import agon.solver.core.internal.IntegerArray;

/** A four-way heap of vertices, the least key first. It keeps its own copy of small keys, to spare memory accesses. */
final class VertexHeap {
    private final IntegerArray keys;
    private final int[] vertices;
    private final long[] copies;
    /** The slot of a vertex plus one, or 0. */
    private final int[] slotOf;

    private int size;

    VertexHeap(IntegerArray keys) {
        this.keys = keys;
        vertices = new int[keys.length()];
        copies = new long[keys.length()];
        slotOf = new int[keys.length()];
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Inserts the vertex, or takes note that its key has decreased. */
    void update(int vertex) {
        int slot = slotOf[vertex] == 0 ? size++ : slotOf[vertex] - 1;
        long copy = keys.saturated(vertex);
        while (slot > 0 && precedes(vertex, copy, (slot - 1) >> 2)) {
            int parent = (slot - 1) >> 2;
            put(slot, vertices[parent], copies[parent]);
            slot = parent;
        }
        put(slot, vertex, copy);
    }

    int removeLeast() {
        int least = vertices[0];
        int vertex = vertices[--size];
        long copy = copies[size];
        int slot = 0;
        for (int first = 1; first < size; first = 4 * slot + 1) {
            int child = first;
            for (int other = first + 1; other < Math.min(first + 4, size); other++) {
                child = precedes(vertices[other], copies[other], child) ? other : child;
            }
            if (precedes(vertex, copy, child)) {
                break;
            }
            put(slot, vertices[child], copies[child]);
            slot = child;
        }
        put(slot, vertex, copy);
        slotOf[least] = 0;
        return least;
    }

    private boolean precedes(int vertex, long copy, int slot) {
        if (copy == copies[slot] && (copy == Long.MAX_VALUE || copy == Long.MIN_VALUE)) {
            return keys.compare(vertex, keys, vertices[slot]) < 0;
        }
        return copy < copies[slot];
    }

    private void put(int slot, int vertex, long copy) {
        vertices[slot] = vertex;
        copies[slot] = copy;
        slotOf[vertex] = slot + 1;
    }
}
