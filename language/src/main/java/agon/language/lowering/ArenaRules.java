package agon.language.lowering;

import agon.language.ast.Action;
import agon.language.ast.ArenaDeclaration;
import agon.language.ast.AstPackage;
import agon.language.ast.Edge;
import agon.language.ast.Instance;
import agon.language.ast.Outcome;
import agon.language.ast.Symbol;
import agon.language.ast.Vertex;
import agon.language.expression.Arguments;
import agon.language.expression.Code;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Loop;
import agon.language.expression.Type;
import agon.language.syntax.Spans;
import agon.language.text.Edit;
import agon.language.text.Fix;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An arena's declaration, checked and compiled, from which the arena can be built any number of times. */
public final class ArenaRules {
    /** One line of the arena: a vertex, or a family of them. */
    record VertexRule(Vertex syntax, Loop parameters, LabelRule labels, List<EdgeRule> edges) {}

    /** A plain edge has one outcome, without a probability. */
    record EdgeRule(Edge syntax, Loop loop, List<Code> actionArguments, LabelRule labels, List<OutcomeRule> outcomes) {}

    record OutcomeRule(Loop loop, @Nullable Code probability, Target target, LabelRule labels) {}

    /** An instance of the vertex rule with this index. */
    record Target(int rule, Code[] arguments) {}

    private final ArenaDeclaration syntax;
    private final Palette palette;
    private final ExpressionCompiler compiler;
    private final Map<Vertex, Integer> indexOf = new HashMap<>();
    private final List<Loop> parameters = new ArrayList<>();
    private final List<VertexRule> rules = new ArrayList<>();
    private final Optional<Target> initial;
    private boolean hasChance;

    ArenaRules(ArenaDeclaration syntax, Palette palette, ExpressionCompiler compiler, Problems problems) {
        this.syntax = syntax;
        this.palette = palette;
        this.compiler = compiler;
        for (Vertex vertex : syntax.getVertices()) {
            indexOf.put(vertex, parameters.size());
            parameters.add(compiler.loop(vertex.getParameters()));
            checkEdges(vertex, problems);
        }
        for (Vertex vertex : syntax.getVertices()) {
            hasChance |= vertex.getOwner().equals("random");
            rules.add(new VertexRule(
                    vertex,
                    parameters.get(rules.size()),
                    LabelRule.compile(vertex.getLabels(), palette, compiler),
                    vertex.getEdges().stream().map(this::compile).toList()));
        }
        syntax.getInitials().stream()
                .skip(1)
                .forEach(second -> compiler.report(second, "An arena has only one initial vertex."));
        initial = syntax.getInitials().stream().findFirst().map(first -> target(first.getVertex()));
        if (rules.isEmpty()) {
            problems.error(Spans.ofName(syntax), "The arena " + Words.quote(name()) + " has no vertex.");
        }
    }

    public ArenaDeclaration syntax() {
        return syntax;
    }

    public String name() {
        return syntax.getName();
    }

    /** Whether a {@code random} vertex or a distribution is written in it. */
    public boolean hasChance() {
        return hasChance;
    }

    /**
     * Builds the arena.
     *
     * @throws agon.language.expression.ModelException for an error that shows in some instance of a vertex
     */
    public BuiltArena build(Budget budget) {
        return ArenaWriter.write(new Explorer(this, budget), budget);
    }

    List<VertexRule> rules() {
        return rules;
    }

    Optional<Target> initial() {
        return initial;
    }

    int indexOf(Vertex vertex) {
        return indexOf.getOrDefault(vertex, -1);
    }

    /** The rule is negative if the vertex is unknown, which has been reported. */
    Target target(Instance instance) {
        int rule = instance.getVertex() == null ? -1 : indexOf(instance.getVertex());
        return new Target(
                rule,
                rule < 0
                        ? new Code[0]
                        : Arguments.compile(
                                instance,
                                instance.getVertex(),
                                parameters.get(rule),
                                instance.getArguments(),
                                compiler));
    }

    private EdgeRule compile(Edge edge) {
        Loop loop = compiler.loop(edge.getRepetition());
        Action action = edge.getAction();
        List<Code> arguments = action == null
                ? List.of()
                : action.getArguments().stream().map(compiler::compile).toList();
        hasChance |= edge.getDistribution() != null;
        List<OutcomeRule> outcomes = edge.getDistribution() == null
                ? List.of(new OutcomeRule(
                        compiler.loop(List.of()),
                        null,
                        target(edge.getTarget()),
                        LabelRule.compile(null, palette, compiler)))
                : edge.getDistribution().getOutcomes().stream()
                        .map(this::compile)
                        .toList();
        return new EdgeRule(edge, loop, arguments, LabelRule.compile(edge.getLabels(), palette, compiler), outcomes);
    }

    private OutcomeRule compile(Outcome outcome) {
        return new OutcomeRule(
                compiler.loop(outcome.getRepetition()),
                compiler.compile(outcome.getProbability(), Type.INTEGER),
                target(outcome.getTarget()),
                LabelRule.compile(outcome.getLabels(), palette, compiler));
    }

    private static void checkEdges(Vertex vertex, Problems problems) {
        boolean sink = vertex.getOwner().equals("sink");
        if (sink && vertex.isArrow()) {
            problems.error(
                    Spans.of(vertex, AstPackage.Literals.VERTEX__ARROW).to(Spans.of(vertex)),
                    "A sink has only its self-loop. To give " + Words.quote(vertex.getName())
                            + " edges, write 'eve' or 'adam' for 'sink'.");
        } else if (!sink && vertex.getEdges().isEmpty()) {
            Span end = vertex.isArrow()
                    ? Spans.of(vertex, AstPackage.Literals.VERTEX__ARROW)
                    : Span.at(Spans.of(vertex).end());
            problems.error(
                    Spans.ofName(vertex),
                    Words.quote(vertex.getName())
                            + " is a dead end: every vertex needs an edge. Add one, or make it a sink.",
                    new Fix(
                            "Make " + Words.quote(vertex.getName()) + " a sink",
                            List.of(
                                    new Edit(Spans.of(vertex, AstPackage.Literals.VERTEX__OWNER), "sink"),
                                    new Edit(end, ""))),
                    new Fix(
                            "Add a self-loop",
                            new Edit(end, (vertex.isArrow() ? "" : " ") + "-> " + selfReference(vertex))));
        }
    }

    static String selfReference(Vertex vertex) {
        return vertex.getParameters().isEmpty()
                ? vertex.getName()
                : vertex.getParameters().stream()
                        .map(Symbol::getName)
                        .collect(Collectors.joining(", ", vertex.getName() + "(", ")"));
    }
}
