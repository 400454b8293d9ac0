package agon.draw;

import agon.draw.Picture.Arrow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Decides which way each arrow points. An arrow that lies on no cycle points down. Within a strongly connected
 * component, nodes go by their distance from the initial one: that keeps a grid as flat as it is, where a depth-first
 * order would draw it as one long snake.
 */
final class Flow {
    private Flow() {}

    /** For each node, its place from top to bottom. */
    static int[] order(Picture picture) {
        int size = picture.nodes().size();
        List<List<Integer>> successors = new ArrayList<>();
        IntStream.range(0, size).forEach(node -> successors.add(new ArrayList<>()));
        for (Arrow arrow : picture.arrows()) {
            successors.get(arrow.from()).add(arrow.to());
        }
        int[] discovery = new int[size];
        Arrays.fill(discovery, -1);
        BitSet found = new BitSet();
        int count = 0;
        for (int root : sorted(
                size,
                Comparator.comparing(node -> !picture.nodes().get(node).mark().initial()))) {
            for (int node : search(successors, root, found)) {
                discovery[node] = count++;
            }
        }
        // The nodes of a component reach the same nodes, and more than those below them do. Pictures are small enough
        // to count them.
        int[] reached = IntStream.range(0, size)
                .map(node -> search(successors, node, new BitSet()).size())
                .toArray();
        List<Integer> downwards = sorted(
                size,
                Comparator.<Integer>comparingInt(node -> -reached[node]).thenComparingInt(node -> discovery[node]));
        int[] order = new int[size];
        for (int place = 0; place < size; place++) {
            order[downwards.get(place)] = place;
        }
        return order;
    }

    private static List<Integer> sorted(int size, Comparator<Integer> comparator) {
        return IntStream.range(0, size).boxed().sorted(comparator).toList();
    }

    /** The nodes that are newly found from a root, breadth first. */
    private static List<Integer> search(List<List<Integer>> successors, int root, BitSet found) {
        List<Integer> visited = new ArrayList<>();
        Deque<Integer> queue = new ArrayDeque<>(List.of(root));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            if (!found.get(node)) {
                found.set(node);
                visited.add(node);
                queue.addAll(successors.get(node));
            }
        }
        return visited;
    }
}
