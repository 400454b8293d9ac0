package agon.solver.check.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Looks for a cycle whose largest priority is odd. In a strongly connected component, either the largest priority is odd,
 * or the edges above the largest odd one can go. That is usually quick, but may shed little in each of d rounds. Then the
 * priorities are halved instead (King, Kupferman and Vardi): a cycle lies within a component of the lower half's edges,
 * or it survives when those components are contracted. So the time is O(m log d).
 */
public final class OddCycles {
    private static final int NONE = -1;

    /** A graph in which no cycle has its largest priority below the floor. */
    private record Task(PriorityGraph graph, int floor, boolean halve) {}

    private final Budget budget;
    private final Deque<Task> tasks = new ArrayDeque<>();

    private OddCycles(Budget budget) {
        this.budget = budget;
    }

    /** The vertices of such a cycle, the first of which is left by its largest priority; none if there is no such cycle. */
    public static int[] find(PriorityGraph graph, Budget budget) {
        OddCycles search = new OddCycles(budget);
        search.tasks.push(new Task(graph, 0, false));
        while (!search.tasks.isEmpty()) {
            int priority = search.examine(search.tasks.pop());
            if (priority != NONE) {
                return search.cycleWith(graph, priority);
            }
        }
        return new int[0];
    }

    /** The largest priority of an odd cycle, if one shows; otherwise queues the graphs in which one may still hide. */
    private int examine(Task task) {
        PriorityGraph graph = task.graph();
        if (graph.highestOdd < task.floor()) {
            return NONE;
        }
        int bound = task.halve() ? (task.floor() + graph.highestOdd) >>> 1 : graph.highestOdd;
        Loops loops = new Loops(graph, bound, budget);
        int[] highest = new int[loops.count];
        int[] highestOdd = new int[loops.count];
        int inner = measure(graph, loops, bound, highest, highestOdd);
        for (int priority : highest) {
            if (priority % 2 == 1) {
                return priority;
            }
        }
        if (bound < graph.highestOdd) {
            tasks.push(new Task(contracted(graph, loops, bound), bound + 1, true));
        }
        PriorityGraph rest = within(graph, loops, highestOdd, inner);
        boolean shedLittle = rest.edgeCount > graph.edgeCount - graph.edgeCount / 4;
        tasks.push(new Task(rest, task.floor(), task.halve() || shedLittle));
        return NONE;
    }

    /** Finds each component's largest priority and its largest odd one, or 0. Returns the number of edges in them all. */
    private static int measure(PriorityGraph graph, Loops loops, int bound, int[] highest, int[] highestOdd) {
        int inner = 0;
        for (int v = 0; v < graph.vertexCount; v++) {
            int component = loops.componentOf(v);
            for (int e = graph.firstEdge[v]; component != Loops.NONE && e < graph.firstEdge[v + 1]; e++) {
                int priority = graph.priority(e);
                if (priority <= bound && loops.componentOf(graph.target(e)) == component) {
                    highest[component] = Math.max(highest[component], priority);
                    highestOdd[component] = Math.max(highestOdd[component], priority * (priority & 1));
                    inner++;
                }
            }
        }
        return inner;
    }

    /** The edges within the components that have an odd priority, up to the largest such. */
    private static PriorityGraph within(PriorityGraph graph, Loops loops, int[] highestOdd, int edgeBound) {
        IntList kept = new IntList();
        for (int v = 0; v < graph.vertexCount; v++) {
            if (loops.componentOf(v) != Loops.NONE && highestOdd[loops.componentOf(v)] > 0) {
                kept.add(v);
            }
        }
        int[] position = new int[kept.isEmpty() ? 0 : graph.vertexCount];
        for (int i = 0; i < kept.size(); i++) {
            position[kept.get(i)] = i;
        }
        PriorityGraph rest = new PriorityGraph(kept.size(), kept.isEmpty() ? 0 : edgeBound);
        for (int i = 0; i < kept.size(); i++) {
            int v = kept.get(i);
            int component = loops.componentOf(v);
            for (int e = graph.firstEdge[v]; e < graph.firstEdge[v + 1]; e++) {
                if (graph.priority(e) <= highestOdd[component] && loops.componentOf(graph.target(e)) == component) {
                    rest.addEdge(position[graph.target(e)], graph.priority(e));
                }
            }
            rest.endVertex();
        }
        return rest;
    }

    /** Each component as one vertex, without the edges that made it one. */
    private static PriorityGraph contracted(PriorityGraph graph, Loops loops, int bound) {
        int[] image = new int[graph.vertexCount];
        int size = loops.count;
        for (int v = 0; v < image.length; v++) {
            image[v] = loops.componentOf(v) == Loops.NONE ? size++ : loops.componentOf(v);
        }
        int[] firstMember = new int[size];
        int[] nextMember = new int[image.length];
        Arrays.fill(firstMember, NONE);
        for (int v = 0; v < image.length; v++) {
            nextMember[v] = firstMember[image[v]];
            firstMember[image[v]] = v;
        }
        PriorityGraph result = new PriorityGraph(size, graph.edgeCount);
        for (int merged = 0; merged < size; merged++) {
            for (int v = firstMember[merged]; v != NONE; v = nextMember[v]) {
                for (int e = graph.firstEdge[v]; e < graph.firstEdge[v + 1]; e++) {
                    if (graph.priority(e) > bound || image[graph.target(e)] != merged) {
                        result.addEdge(image[graph.target(e)], graph.priority(e));
                    }
                }
            }
            result.endVertex();
        }
        return result;
    }

    private int[] cycleWith(PriorityGraph graph, int priority) {
        Loops loops = new Loops(graph, priority, budget);
        for (int v = 0; v < graph.vertexCount; v++) {
            for (int e = graph.firstEdge[v]; loops.componentOf(v) != Loops.NONE && e < graph.firstEdge[v + 1]; e++) {
                if (graph.priority(e) == priority && loops.componentOf(graph.target(e)) == loops.componentOf(v)) {
                    return closeCycle(graph, v, graph.target(e), priority);
                }
            }
        }
        throw new IllegalStateException("the odd cycle has vanished");
    }

    /** The edge's source, followed by a shortest way back to it from the edge's target. */
    private static int[] closeCycle(PriorityGraph graph, int source, int target, int bound) {
        int[] parent = new int[graph.vertexCount];
        Arrays.fill(parent, NONE);
        parent[target] = source;
        IntList queue = new IntList();
        queue.add(target);
        for (int i = 0; parent[source] == NONE; i++) {
            int v = queue.get(i);
            for (int e = graph.firstEdge[v]; e < graph.firstEdge[v + 1]; e++) {
                if (graph.priority(e) <= bound && parent[graph.target(e)] == NONE) {
                    parent[graph.target(e)] = v;
                    queue.add(graph.target(e));
                }
            }
        }
        IntList backwards = new IntList();
        for (int v = parent[source]; v != source; v = parent[v]) {
            backwards.add(v);
        }
        backwards.add(source);
        int[] cycle = new int[backwards.size()];
        Arrays.setAll(cycle, i -> backwards.get(cycle.length - 1 - i));
        return cycle;
    }
}
