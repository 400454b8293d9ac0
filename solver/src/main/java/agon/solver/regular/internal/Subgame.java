package agon.solver.regular.internal;

import agon.solver.core.Arena;
import agon.solver.core.internal.IntList;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Part of an arena, as a small arena of its own, so that work on it costs its size and not the whole's. Its labels are
 * those of the whole, reached through {@code edges}.
 *
 * @param vertices the number of each vertex in the whole arena, ascending
 * @param edges the number of each edge in the whole arena, ascending
 */
record Subgame(Arena arena, int[] vertices, int[] edges) {
    static Subgame whole(Arena arena) {
        return new Subgame(
                arena,
                IntStream.range(0, arena.vertexCount()).toArray(),
                IntStream.range(0, arena.edgeCount()).toArray());
    }

    int size() {
        return vertices.length;
    }

    /** The given vertices, ascending, with the kept edges between them. Each must keep an edge. */
    Subgame restrict(int[] kept, IntPredicate keepsEdge) {
        int[] position = kept.length > size() / 16 ? positions(kept) : null;
        Arena.Builder builder = Arena.builder();
        IntList keptEdges = new IntList();
        for (int vertex : kept) {
            builder.vertex(arena.owner(vertex));
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                int target =
                        position != null ? position[arena.target(edge)] : Arrays.binarySearch(kept, arena.target(edge));
                if (target >= 0 && keepsEdge.test(edge)) {
                    builder.edge(target);
                    keptEdges.add(edges[edge]);
                }
            }
        }
        return new Subgame(
                builder.build(), Arrays.stream(kept).map(v -> vertices[v]).toArray(), keptEdges.toArray());
    }

    /** Equal for equal subgames of one arena. */
    IntBuffer key() {
        return IntBuffer.wrap(edges);
    }

    private int[] positions(int[] kept) {
        int[] position = new int[size()];
        Arrays.fill(position, -1);
        for (int i = 0; i < kept.length; i++) {
            position[kept[i]] = i;
        }
        return position;
    }
}
