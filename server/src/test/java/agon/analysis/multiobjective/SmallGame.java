package agon.analysis.multiobjective;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random arena of a few vertices with three numbers and odds on each edge, and what can be read off it by brute force. */
record SmallGame(List<Boolean> isEves, List<List<Edge>> edges) {
    record Edge(int from, int to, List<Integer> weights, int odds) {}

    static SmallGame random(Random random, int mostVertices) {
        int n = 1 + random.nextInt(mostVertices);
        int tilt = random.nextInt(2);
        List<Boolean> owners =
                IntStream.range(0, n).mapToObj(v -> random.nextInt(5) < 3).toList();
        return new SmallGame(
                owners,
                IntStream.range(0, n)
                        .mapToObj(v -> IntStream.range(0, 1 + random.nextInt(owners.get(v) ? 3 : 2))
                                .mapToObj(i -> {
                                    int a = random.nextInt(5) - 2;
                                    // Numbers that trade against each other make the hard cases.
                                    return new Edge(
                                            v,
                                            random.nextInt(3) == 0 ? v : random.nextInt(n),
                                            List.of(a, tilt - a - random.nextInt(2), random.nextInt(4) - 1),
                                            i == 0 ? 1 : random.nextInt(3));
                                })
                                .toList())
                        .toList());
    }

    int size() {
        return edges.size();
    }

    String source() {
        return "numbers w0, w1, w2, odds arena A { initial v0 "
                + IntStream.range(0, size())
                        .mapToObj(v -> (isEves.get(v) ? "eve v" : "adam v") + v + " -> "
                                + edges.get(v).stream()
                                        .map(e -> "v%d [w0 = %d, w1 = %d, w2 = %d, odds = %d]"
                                                .formatted(
                                                        e.to,
                                                        e.weights.get(0),
                                                        e.weights.get(1),
                                                        e.weights.get(2),
                                                        e.odds))
                                        .collect(Collectors.joining(", ")))
                        .collect(Collectors.joining("\n"))
                + " }\n";
    }

    /** The edges that are left by each positional strategy of a player, among those allowed. */
    List<List<Edge>> strategies(boolean ofEve, Predicate<Edge> allowed) {
        List<List<Edge>> all = List.of(List.of());
        for (int v = 0; v < size(); v++) {
            List<Edge> own = edges.get(v).stream().filter(allowed).toList();
            List<List<Edge>> options = isEves.get(v) == ofEve && !own.isEmpty()
                    ? own.stream().map(List::of).toList()
                    : List.of(own);
            all = all.stream()
                    .flatMap(before -> options.stream()
                            .map(option -> Stream.concat(before.stream(), option.stream())
                                    .toList()))
                    .toList();
        }
        return all;
    }

    static Set<Integer> reachable(int start, Collection<Edge> graph) {
        Set<Integer> seen = new HashSet<>(Set.of(start));
        for (int round = 0; round < graph.size(); round++) {
            graph.stream().filter(edge -> seen.contains(edge.from)).toList().forEach(edge -> seen.add(edge.to));
        }
        return seen;
    }

    /** The simple cycles that can be reached from the start. */
    static List<List<Edge>> cycles(int start, List<Edge> graph) {
        List<List<Edge>> cycles = new ArrayList<>();
        reachable(start, graph).forEach(least -> extend(least, least, List.of(), graph, cycles));
        return cycles;
    }

    private static void extend(int least, int at, List<Edge> path, List<Edge> graph, List<List<Edge>> cycles) {
        for (Edge edge : graph) {
            List<Edge> longer = Stream.concat(path.stream(), Stream.of(edge)).toList();
            if (edge.from == at && edge.to == least) {
                cycles.add(longer);
            } else if (edge.from == at
                    && edge.to > least
                    && path.stream().noneMatch(earlier -> earlier.to == edge.to)) {
                extend(least, edge.to, longer, graph, cycles);
            }
        }
    }

    /** The cycles, grouped by the strongly connected components of the edges that they have together. */
    static Collection<List<List<Edge>>> components(List<List<Edge>> cycles) {
        List<Edge> graph = cycles.stream().flatMap(List::stream).toList();
        return cycles.stream()
                .collect(Collectors.groupingBy(cycle -> reachable(cycle.get(0).from, graph)))
                .values();
    }
}
