package agon.solver.core.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The strongly connected components of a graph, by Tarjan's algorithm with its own stack, in linear time. They are
 * numbered bottom first: no edge leads to a component with a larger number.
 */
public final class Components {
    private final int[] componentOf;
    private final int[] members;
    private final IntList firstMember = new IntList();

    public static Components of(Graph graph, Budget budget) {
        return of(graph, edge -> true, budget);
    }

    /** The components of the graph that has only the edges kept. */
    public static Components of(Graph graph, IntPredicate keepsEdge, Budget budget) {
        return new Components(graph, keepsEdge, budget);
    }

    private Components(Graph graph, IntPredicate keepsEdge, Budget budget) {
        int n = graph.vertexCount();
        componentOf = new int[n];
        members = new int[n];
        // 0 before the visit; then a position on the stack, from 1; the largest integer once the component is closed.
        int[] low = new int[n];
        IntList stack = new IntList();
        IntList path = new IntList();
        IntList nextEdge = new IntList();
        int placed = 0;
        for (int root = 0; root < n; root++) {
            int entering = low[root] == 0 ? root : -1;
            while (entering >= 0 || !path.isEmpty()) {
                budget.tick();
                if (entering >= 0) {
                    stack.add(entering);
                    low[entering] = stack.size();
                    path.add(entering);
                    nextEdge.add(graph.firstEdge(entering));
                    entering = -1;
                }
                int vertex = path.last();
                int edge = nextEdge.removeLast();
                for (int end = graph.endEdge(vertex); edge < end; edge++) {
                    if (keepsEdge.test(edge)) {
                        int target = graph.target(edge);
                        if (low[target] == 0) {
                            entering = target;
                            break;
                        }
                        low[vertex] = Math.min(low[vertex], low[target]);
                    }
                }
                if (entering >= 0) {
                    nextEdge.add(edge);
                    continue;
                }
                path.removeLast();
                int position = low[vertex] - 1;
                if (stack.get(position) == vertex) {
                    firstMember.add(placed);
                    while (stack.size() > position) {
                        int member = stack.removeLast();
                        componentOf[member] = firstMember.size() - 1;
                        low[member] = Integer.MAX_VALUE;
                        members[placed++] = member;
                    }
                }
            }
        }
        firstMember.add(placed);
    }

    public int count() {
        return firstMember.size() - 1;
    }

    public int componentOf(int vertex) {
        return componentOf[vertex];
    }

    public int size(int component) {
        return firstMember.get(component + 1) - firstMember.get(component);
    }

    public int member(int component, int index) {
        return members[firstMember.get(component) + index];
    }

    /** The vertices of the component, in ascending order. */
    public int[] members(int component) {
        int[] sorted = Arrays.copyOfRange(members, firstMember.get(component), firstMember.get(component + 1));
        Arrays.sort(sorted);
        return sorted;
    }
}
