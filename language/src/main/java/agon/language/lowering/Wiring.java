package agon.language.lowering;

import agon.language.expression.ModelException;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.InformationPreorder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** An architecture in the solver's terms. Its processes are the vertices of the built arena, and its variables the parts. */
public record Wiring(Architecture architecture, InformationPreorder preorder, List<VariableRange> ranges) {
    /** Gives the built architecture its {@link ControlGraph#wiring}. */
    public static Wiring attach(BuiltArena arena, Budget budget) {
        ControlGraph graph = (ControlGraph) arena.graph();
        List<VariableRange> ranges = arena.rules().ranges();
        Architecture.Builder builder = Architecture.builder();
        ranges.forEach(range -> builder.variable(range.values().size()));
        Map<Integer, Integer> writers = new HashMap<>();
        for (int process = 0; process < graph.vertexCount(); process++) {
            ControlGraph.Site site = graph.site(process);
            budget.tick(site.reads().size() + site.writes().size());
            if (site.writes().isEmpty()) {
                throw error(arena, process, "The process " + Words.quote(arena.name(process)) + " writes no variable.");
            }
            for (int variable : site.writes()) {
                Integer other = writers.put(variable, process);
                if (other != null) {
                    throw error(
                            arena,
                            process,
                            "Both " + Words.quote(arena.name(other)) + " and " + Words.quote(arena.name(process))
                                    + " write "
                                    + Words.quote(ranges.get(variable).name())
                                    + ", but a variable has only one writer.");
                }
            }
            builder.process(site.reads(), site.writes());
        }
        Architecture architecture = builder.build();
        Wiring wiring = new Wiring(architecture, InformationPreorder.of(architecture, budget), ranges);
        graph.setWiring(wiring);
        return wiring;
    }

    private static ModelException error(BuiltArena arena, int process, String message) {
        return new ModelException(Problem.error(Spans.ofName(arena.declaration(process)), message));
    }

    /** Two processes of which neither knows as much as the other, with their chains, as a sentence without a full stop. */
    public Optional<String> fork(IntFunction<String> processes) {
        return preorder.incomparablePair().map(pair -> {
            String first = processes.apply(pair.first());
            String second = processes.apply(pair.second());
            return Words.quote(first) + " and " + Words.quote(second) + " are incomparably informed: "
                    + Words.quote(second) + " does not see the chain "
                    + chain(pair.chainToFirst()) + " -> " + first + ", and " + Words.quote(first) + " does not see "
                    + chain(pair.chainToSecond()) + " -> " + second;
        });
    }

    private String chain(List<Integer> variables) {
        List<String> names = names(variables);
        return names.size() <= 12
                ? String.join(" -> ", names)
                : String.join(" -> ", names.subList(0, 8)) + " -> ... -> " + names.get(names.size() - 1);
    }

    public List<String> names(List<Integer> variables) {
        return variables.stream().map(variable -> ranges.get(variable).name()).toList();
    }
}
