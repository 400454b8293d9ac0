package agon.language.lowering;

import agon.language.expression.ModelException;
import agon.language.text.Problem;
import agon.language.text.Words;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Says in which instance of a vertex an error shows, and how a play gets there. */
final class Trace {
    private static final int SHOWN_AT_EACH_END = 5;
    private static final int UNSEEN = -1;

    private Trace() {}

    static Problem locate(Problem problem, int vertex, Explorer explorer) {
        if (explorer.ruleOf(vertex).parameters().variableCount() == 0) {
            return problem;
        }
        String name = explorer.vertices.name(vertex);
        String message =
                problem.message() + (problem.message().startsWith(name) ? "" : " This happens at " + name + ".");
        List<Integer> path = shortestPath(vertex, explorer);
        if (path.size() > 1) {
            message += " A shortest path from the initial vertex: " + show(path, explorer.vertices) + ".";
        }
        return new Problem(problem.severity(), problem.span(), message, problem.fixes());
    }

    /** Empty if there is no initial vertex, or the search grows much larger than the building had. */
    private static List<Integer> shortestPath(int goal, Explorer explorer) {
        IntList queue = new IntList();
        IntList parent = new IntList();
        long limit = 2L * explorer.vertices.count() + 100_000;
        parent.growTo(explorer.vertices.count(), UNSEEN);
        explorer.initial.ifPresent(start -> {
            queue.add(start);
            parent.set(start, start);
        });
        for (int i = 0; i < Math.min(queue.size(), limit) && parent.get(goal) == UNSEEN; i++) {
            IntList targets = successors(queue.get(i), explorer);
            parent.growTo(explorer.vertices.count(), UNSEEN);
            for (int j = 0; j < targets.size(); j++) {
                if (parent.get(targets.get(j)) == UNSEEN) {
                    parent.set(targets.get(j), queue.get(i));
                    queue.add(targets.get(j));
                }
            }
        }
        List<Integer> path = new ArrayList<>();
        for (int at = goal; parent.get(goal) != UNSEEN; at = parent.get(at)) {
            path.add(at);
            if (parent.get(at) == at) {
                break;
            }
        }
        Collections.reverse(path);
        return path;
    }

    private static IntList successors(int vertex, Explorer explorer) {
        try {
            return explorer.expand(vertex, false).targets;
        } catch (ModelException | NotSolvedException another) {
            // The error in hand is the one to report; the path goes round other trouble.
            return new IntList();
        }
    }

    private static String show(List<Integer> path, Vertices vertices) {
        int hidden = path.size() - 2 * SHOWN_AT_EACH_END;
        List<String> names = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            if (hidden < 3 || i < SHOWN_AT_EACH_END || i >= SHOWN_AT_EACH_END + hidden) {
                names.add(vertices.name(path.get(i)));
            } else if (i == SHOWN_AT_EACH_END) {
                names.add("(" + Words.number(hidden) + " more)");
            }
        }
        return String.join(" -> ", names);
    }
}
