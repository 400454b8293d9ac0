package agon.language.lowering;

import agon.language.ast.Action;
import agon.language.ast.ArenaDeclaration;
import agon.language.ast.Edge;
import agon.language.ast.Initial;
import agon.language.ast.Instance;
import agon.language.ast.Matrix;
import agon.language.ast.Outcome;
import agon.language.ast.Row;
import agon.language.ast.Vertex;
import agon.language.expression.Arguments;
import agon.language.expression.Code;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Frame;
import agon.language.expression.Loop;
import agon.language.expression.Type;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.Symbols;
import agon.language.syntax.Spans;
import agon.language.text.Problems;
import agon.language.text.Words;
import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An arena's declaration, checked and compiled, from which the arena can be built any number of times. */
public final class ArenaRules {
    /** One line of the arena: a vertex, or a family of them. */
    record VertexRule(
            Vertex syntax,
            Loop parameters,
            LabelRule labels,
            List<EdgeRule> edges,
            @Nullable SiteRule site) {}

    /** A plain edge has one outcome, without a probability, or none if it stays. At a concurrent vertex it has two actions. */
    record EdgeRule(
            Edge syntax,
            Loop loop,
            List<ActionRule> actions,
            LabelRule labels,
            List<OutcomeRule> outcomes,
            @Nullable EffectRule effect) {}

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
    private final ArenaKind kind;
    private final Optional<Setting> initialSetting;
    private final Optional<CounterSemantics> semantics;
    private final List<TableEntry> entries = new ArrayList<>();
    private final List<VariableRange> ranges;
    private boolean hasChance;

    ArenaRules(ArenaDeclaration syntax, Evaluator evaluator, Problems problems) {
        this.syntax = syntax;
        palette = evaluator.palette;
        compiler = evaluator.compiler;
        kind = ArenaKind.of(syntax);
        ranges = evaluator.shared.ranges(syntax);
        isConcurrent = kind == ArenaKind.ORDINARY
                && (isHidden()
                        || syntax.getVertices().stream()
                                .anyMatch(vertex -> vertex.getOwner().equals("concurrent")));
        hasChance = isConcurrent;
        for (Vertex vertex : syntax.getVertices()) {
            indexOf.put(vertex, parameters.size());
            parameters.add(compiler.loop(vertex.getParameters()));
            VertexLines.check(vertex, kind, problems);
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
                                    .toList(),
                    kind == ArenaKind.ORDINARY ? null : new SiteRule(vertex, palette, compiler)));
        }
        syntax.getInitials().stream()
                .skip(1)
                .forEach(second -> compiler.report(second, "An arena has only one initial vertex."));
        initial = syntax.getInitials().stream().findFirst().map(first -> target(first.getVertex()));
        semantics = kind == ArenaKind.COUNTER
                ? compiler.evaluate(() -> CounterSemantics.lower(syntax, evaluator))
                : Optional.empty();
        initialSetting = syntax.getInitials().stream()
                .findFirst()
                .map(Initial::getConfiguration)
                .flatMap(written -> compiler.evaluate(() -> Setting.lower(written, this, evaluator)));
        syntax.getPlays()
                .forEach(play -> compiler.evaluate(() -> TableEntry.lower(play, parts().size(), evaluator))
                        .ifPresent(entries::addAll));
        if (kind == ArenaKind.TABLE ? syntax.getPlays().isEmpty() : rules.isEmpty()) {
            problems.error(
                    Spans.ofName(syntax),
                    "The " + Symbols.noun(syntax) + " " + Words.quote(name()) + " has no "
                            + (kind.isArena() ? "vertex." : kind == ArenaKind.TABLE ? "'play'." : "process."));
        }
    }

    public ArenaKind kind() {
        return kind;
    }

    /** The clocks, stack symbols, counters, players or shared variables. */
    public List<String> parts() {
        return palette.partsOf(syntax);
    }

    /** For an architecture, the values of each of its parts. */
    public List<VariableRange> ranges() {
        return ranges;
    }

    /** What follows the initial vertex in angle brackets, if anything does. */
    public Optional<Setting> initialSetting() {
        return initialSetting;
    }

    /** Present for a counter arena. */
    public Optional<CounterSemantics> semantics() {
        return semantics;
    }

    /** The lines of a table, unfolded. */
    public List<TableEntry> entries() {
        return Collections.unmodifiableList(entries);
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
        BuiltArena built = ArenaWriter.write(new Explorer(this, budget), budget);
        if (kind == ArenaKind.MULTIPLAYER && !hasChance) {
            ((ControlGraph) built.graph()).setPlayers(new PlayersArena(built, budget));
        }
        return built;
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
        List<ActionRule> actions = Stream.concat(
                        Stream.of(action, reply).filter(Objects::nonNull), edge.getFurtherReplies().stream())
                .map(written -> ActionRule.compile(written, compiler))
                .toList();
        LabelRule labels = LabelRule.compile(edge.getLabels(), palette, compiler);
        EffectRule effect = kind == ArenaKind.ORDINARY ? null : new EffectRule(edge, palette, compiler);
        if (edge.getTarget() == null && edge.getDistribution() == null) {
            return new EdgeRule(edge, loop, actions, labels, List.of(), effect);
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
        return new EdgeRule(edge, loop, actions, labels, outcomes, effect);
    }

    private OutcomeRule compile(Outcome outcome) {
        return new OutcomeRule(
                compiler.loop(outcome.getRepetition()),
                compiler.compile(outcome.getProbability(), Type.INTEGER),
                target(outcome.getTarget()),
                LabelRule.compile(outcome.getLabels(), palette, compiler));
    }
}
