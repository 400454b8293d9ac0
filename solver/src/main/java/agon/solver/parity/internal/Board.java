package agon.solver.parity.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.parity.ParityGame;
import java.util.Arrays;

/**
 * A parity game laid out for solving, and never changed afterwards. The vertices are sorted by priority, so the highest
 * member of a bit set has the highest priority. Priorities are compressed: neighbours of equal parity become one.
 *
 * <p>Throughout this package a player is the parity that the player likes: 0 is Eve and 1 is Adam.
 */
final class Board {
    /** The bits of a predecessor entry below the vertex. Bit p says that player p can force the edge. */
    static final int FORCED_BITS = 2;

    final int size;
    /** The number of each vertex in the game or board that this one was made from. */
    final int[] origin;

    final int[] priority;
    final int[] firstSuccessor;
    final int[] successors;
    final int[] firstPredecessor;
    final int[] predecessors;
    private final Bits adamOwns;

    private Board(int[] origin, int[] priority, Bits adamOwns, int[] firstSuccessor, int[] successors) {
        size = origin.length;
        this.origin = origin;
        this.priority = priority;
        this.adamOwns = adamOwns;
        this.firstSuccessor = firstSuccessor;
        this.successors = successors;
        firstPredecessor = new int[size + 1];
        predecessors = new int[successors.length];
        countPredecessors();
        listPredecessors();
    }

    static Board of(ParityGame game, Budget budget) {
        int n = game.vertexCount();
        int[] position = compressedPriorities(game);
        int[] priority = sort(position);
        budget.check();
        int[] origin = new int[n];
        Bits adamOwns = new Bits(n);
        int[] first = new int[n + 1];
        for (int vertex = 0; vertex < n; vertex++) {
            int v = position[vertex];
            origin[v] = vertex;
            adamOwns.put(v, game.owner(vertex).ordinal());
            first[v + 1] = game.endEdge(vertex) - game.firstEdge(vertex);
        }
        accumulate(first);
        int[] successors = renumberEdges(game, position, first);
        budget.check();
        return new Board(origin, priority, adamOwns, first, successors);
    }

    /** The given vertices, ascending, with the edges between them. The scratch array is this board's size. */
    Board restrict(int[] vertices, int[] scratch) {
        int n = vertices.length;
        for (int i = 0; i < n; i++) {
            scratch[vertices[i]] = i;
        }
        int[] compressed = new int[n];
        Bits owners = new Bits(n);
        int[] first = new int[n + 1];
        IntList kept = new IntList();
        for (int i = 0; i < n; i++) {
            int v = vertices[i];
            int below = i == 0 ? 0 : compressed[i - 1];
            compressed[i] = below + ((below ^ priority[v]) & 1);
            owners.put(i, owner(v));
            for (int e = firstSuccessor[v]; e < firstSuccessor[v + 1]; e++) {
                int at = scratch[successors[e]];
                if (at < n && vertices[at] == successors[e]) {
                    kept.add(at);
                }
            }
            first[i + 1] = kept.size();
        }
        return new Board(vertices, compressed, owners, first, kept.toArray());
    }

    int owner(int v) {
        return adamOwns.bit(v);
    }

    /** The player who likes the priority of the vertex. */
    int parity(int v) {
        return priority[v] & 1;
    }

    int degree(int v) {
        return firstSuccessor[v + 1] - firstSuccessor[v];
    }

    private static int[] compressedPriorities(ParityGame game) {
        int[] priorities = new int[game.vertexCount()];
        int highest = 0;
        for (int vertex = 0; vertex < priorities.length; vertex++) {
            priorities[vertex] = game.priority(vertex);
            highest = Math.max(highest, priorities[vertex]);
        }
        if (highest > 4L * priorities.length) {
            // Too sparse for a table.
            int[] sorted = priorities.clone();
            Arrays.sort(sorted);
            Arrays.setAll(priorities, v -> 2 * Arrays.binarySearch(sorted, priorities[v]) + (priorities[v] & 1));
            highest = 2 * priorities.length;
        }
        int[] compressed = new int[highest + 1];
        for (int priority : priorities) {
            compressed[priority] = 1;
        }
        for (int priority = 0, level = 0; priority <= highest; priority++) {
            level += (level ^ priority) & compressed[priority];
            compressed[priority] = level;
        }
        for (int vertex = 0; vertex < priorities.length; vertex++) {
            priorities[vertex] = compressed[priorities[vertex]];
        }
        return priorities;
    }

    /** A stable counting sort. Replaces each key by its position, and returns the keys in order. */
    private static int[] sort(int[] keys) {
        int highest = 0;
        for (int key : keys) {
            highest = Math.max(highest, key);
        }
        int[] next = new int[highest + 2];
        for (int key : keys) {
            next[key + 1]++;
        }
        accumulate(next);
        int[] sorted = new int[keys.length];
        for (int key = 0; key <= highest; key++) {
            Arrays.fill(sorted, next[key], next[key + 1], key);
        }
        for (int i = 0; i < keys.length; i++) {
            keys[i] = next[keys[i]]++;
        }
        return sorted;
    }

    private static int[] renumberEdges(ParityGame game, int[] position, int[] first) {
        int[] successors = new int[game.edgeCount()];
        for (int vertex = 0; vertex < position.length; vertex++) {
            int at = first[position[vertex]];
            for (int edge = game.firstEdge(vertex), end = game.endEdge(vertex); edge < end; edge++) {
                successors[at++] = position[game.target(edge)];
            }
        }
        return successors;
    }

    private void countPredecessors() {
        for (int successor : successors) {
            firstPredecessor[successor]++;
        }
        accumulate(firstPredecessor);
    }

    private void listPredecessors() {
        for (int v = 0; v < size; v++) {
            int entry = v << FORCED_BITS | (degree(v) == 1 ? 0b11 : 1 << owner(v));
            for (int e = firstSuccessor[v], end = firstSuccessor[v + 1]; e < end; e++) {
                predecessors[--firstPredecessor[successors[e]]] = entry;
            }
        }
    }

    private static void accumulate(int[] counts) {
        int sum = 0;
        for (int i = 0; i < counts.length; i++) {
            sum += counts[i];
            counts[i] = sum;
        }
    }
}
