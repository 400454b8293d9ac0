package agon.analysis.pushdown;

import agon.language.lowering.ControlGraph;
import agon.language.text.Span;
import agon.report.Account;
import agon.report.Names;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.pushdown.Configuration;
import agon.solver.pushdown.PushdownPaths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What may be a slip in the model: where a play from the initial configuration gets stuck, and edges that none takes. */
record Findings(List<String> notes, List<Account.Mark> marks) {
    static final Findings NONE = new Findings(List.of(), List.of());

    private static final int MAX_HEADS = 200_000;
    private static final int MAX_RETURNS = 400_000;

    /** Nothing is looked for in a large arena, or in one without an initial configuration. */
    static Findings of(StackBoard board, Budget budget) {
        Optional<Configuration> initial = board.initial();
        if (initial.isEmpty()) {
            return NONE;
        }
        try {
            Budget small = budget.withSizeLimit(MAX_HEADS, MAX_RETURNS);
            return of(board, PushdownPaths.from(board.arena, List.of(initial.get()), small), budget);
        } catch (NotSolvedException e) {
            if (e.kind() != NotSolvedException.Kind.SIZE_LIMIT) {
                throw e;
            }
            return NONE;
        }
    }

    private static Findings of(StackBoard board, PushdownPaths paths, Budget budget) {
        ControlGraph graph = board.control.arena();
        Map<Names.Line, String> stuck = new LinkedHashMap<>();
        Set<Span> unused = new LinkedHashSet<>();
        Set<Span> used = new HashSet<>();
        board.control.vertices().forEach(vertex -> {
            int[] reached =
                    board.tops().filter(top -> paths.reaches(vertex, top)).toArray();
            budget.tick(board.symbols.size());
            for (int top : reached) {
                for (int rule : board.moves(vertex, top)) {
                    budget.tick();
                    used.add(graph.span(board.rules.edge(rule)));
                }
            }
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                // A vertex that is never reached has a warning, or shows by the faded edges into it.
                if (reached.length > 0) {
                    unused.add(graph.span(edge));
                }
            }
            // A vertex without edges is a dead end on purpose.
            List<Integer> tops = graph.firstEdge(vertex) == graph.endEdge(vertex)
                    ? List.of()
                    : board.rules.stuckTops(vertex).stream()
                            .filter(top -> paths.reaches(vertex, top))
                            .toList();
            if (!tops.isEmpty()) {
                board.control
                        .names()
                        .lineOf(vertex)
                        .ifPresent(line -> stuck.computeIfAbsent(
                                line,
                                key -> board.arena.owner(vertex) + " can get stuck at " + board.name(vertex) + " on "
                                        + board.tops(tops)));
            }
        });
        unused.removeAll(used);
        List<Account.Mark> marks = new ArrayList<>();
        stuck.forEach((line, sentence) -> marks.add(new Account.Mark(
                line.nameSpan(), "", sentence + ": no edge can be taken there. A player who is stuck loses.", false)));
        unused.forEach(span -> marks.add(new Account.Mark(
                span,
                "",
                "No play from the initial configuration takes this edge: the top of the stack never fits.",
                true)));
        List<String> notes = stuck.values().stream()
                .limit(1)
                .map(first -> first + (stuck.size() > 1 ? ", and plays reach other dead ends too" : ""))
                .toList();
        return new Findings(notes, marks);
    }
}
