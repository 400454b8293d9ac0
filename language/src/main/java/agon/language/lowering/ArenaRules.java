package agon.language.lowering;

import agon.language.ast.Action;
import agon.language.ast.ArenaDeclaration;
import agon.language.ast.AstPackage;
import agon.language.ast.Edge;
import agon.language.ast.Instance;
import agon.language.ast.Matrix;
import agon.language.ast.Outcome;
import agon.language.ast.Row;
import agon.language.ast.Symbol;
import agon.language.ast.Vertex;
import agon.language.expression.Arguments;
import agon.language.expression.Code;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Frame;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An arena's declaration, checked and compiled, from which the arena can be built any number of times. */
public final class ArenaRules {
    /** One line of the arena: a vertex, or a family of them. */
    record VertexRule(Vertex syntax, Loop parameters, LabelRule labels, List<EdgeRule> edges) {}

    /** A plain edge has one outcome, without a probability, or none if it stays. At a concurrent vertex it has two actions. */
    record EdgeRule(Edge syntax, Loop loop, List<ActionRule> actions, LabelRule labels, List<OutcomeRule> outcomes) {}

    /** An action or a signal. */
    record ActionRule(String word, List<Code> arguments) {
        static ActionRule compile(Action syntax, ExpressionCompiler compiler) {
            if (syntax.getWord().equals(ActionTable.ANY)
                    && !syntax.getArguments().isEmpty()) {
                compiler.report(syntax, "'_' takes no arguments.");
            }
            return new ActionRule(
                    syntax.getWord(),
                    syntax.getArguments().stream().map(compiler::compile).toList());
        }

        String name(Frame frame) {
            return InstanceNames.of(word, arguments, frame);
        }
    }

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
    private final boolean isConcurrent;
    private boolean hasChance;

    ArenaRules(ArenaDeclaration syntax, Palette palette, ExpressionCompiler compiler, Problems problems) {
        this.syntax = syntax;
        this.palette = palette;
        this.compiler = compiler;
        isConcurrent = isHidden()
                || syntax.getVertices().stream()
                        .anyMatch(vertex -> vertex.getOwner().equals("concurrent"));
        hasChance = isConcurrent;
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
                    vertex.getMatrix() != null
                            ? compile(vertex.getMatrix())
                            : vertex.getEdges().stream()
                                    .map(edge -> compile(edge, edge.getAction(), edge.getReply()))
                                    .toList()));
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

    /** Whether a {@code random} vertex or a distribution is written in it, or the players may have to toss coins. */
    public boolean hasChance() {
        return hasChance;
    }

    /** Whether the players move at the same time somewhere, or the arena is hidden. */
    public boolean isConcurrent() {
        return isConcurrent;
    }

    /** Whether the players see only signals. */
    public boolean isHidden() {
        return syntax.isWithSignals();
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

    private List<EdgeRule> compile(Matrix matrix) {
        List<EdgeRule> cells = new ArrayList<>();
        int columns = matrix.getColumns().size();
        for (Row row : matrix.getRows()) {
            if (row.getCells().size() != columns) {
                compiler.report(
                        row,
                        "This row has " + Words.count(row.getCells().size(), "cell") + ", but Adam has "
                                + Words.count(columns, "action") + ".");
            }
            for (int i = 0; i < Math.min(columns, row.getCells().size()); i++) {
                cells.add(compile(
                        row.getCells().get(i),
                        row.getAction(),
                        matrix.getColumns().get(i)));
            }
        }
        return cells;
    }

    private EdgeRule compile(Edge edge, @Nullable Action action, @Nullable Action reply) {
        Loop loop = compiler.loop(edge.getRepetition());
        List<ActionRule> actions = Stream.concat(Stream.ofNullable(action), Stream.ofNullable(reply))
                .map(written -> ActionRule.compile(written, compiler))
                .toList();
        LabelRule labels = LabelRule.compile(edge.getLabels(), palette, compiler);
        if (edge.getTarget() == null && edge.getDistribution() == null) {
            return new EdgeRule(edge, loop, actions, labels, List.of());
        }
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
        return new EdgeRule(edge, loop, actions, labels, outcomes);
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
        } else if (!sink && vertex.getEdges().isEmpty() && vertex.getMatrix() == null) {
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
                            new Edit(
                                    end,
                                    (vertex.isArrow() ? "" : " ") + "-> "
                                            + (vertex.getOwner().equals("concurrent") ? "(_, _): " : "")
                                            + selfReference(vertex))));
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
