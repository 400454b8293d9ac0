package agon.language.lowering;

import agon.language.ast.Vertex;
import agon.language.expression.Code;
import agon.language.expression.Family;
import agon.language.expression.Frame;
import agon.language.expression.ModelException;
import agon.language.lowering.ArenaRules.EdgeRule;
import agon.language.lowering.ArenaRules.OutcomeRule;
import agon.language.lowering.ArenaRules.Target;
import agon.language.lowering.ArenaRules.VertexRule;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.internal.Interner;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Runs an arena's rules: says which vertices exist from the start, and what leaves any vertex. A target that is new
 * becomes a vertex. Every kind of arena is built from this, and so has constants and families.
 */
final class Explorer {
    final ArenaRules arena;
    final Vertices vertices;
    final LabelTable labels = new LabelTable();
    final Interner<String> signals = new Interner<>();
    final OptionalInt initial;
    private Budget budget;

    private final Frame frame;
    private final Moves moves = new Moves();

    Explorer(ArenaRules arena, Budget budget) {
        this.arena = arena;
        this.budget = budget;
        frame = new Frame(budget);
        vertices = new Vertices(arena.rules(), budget);
        for (int i = 0; i < arena.rules().size(); i++) {
            int rule = i;
            Family family = vertices.family(rule);
            if (family == null) {
                vertices.add(rule, 0);
            } else if (arena.initial().isEmpty()) {
                budget.checkSize("the arena", family.size().orElse(0), 0);
                frame.restart();
                family.forEachKey(frame, key -> {
                    budget.tick();
                    vertices.add(rule, key);
                });
            }
        }
        initial = arena.initial().stream().mapToInt(this::vertexOf).findFirst();
    }

    /** Once the arena is built, describing its vertices must not fail because that budget has run out. */
    void release() {
        budget = Budget.standard().withSizeLimit(Integer.MAX_VALUE, Integer.MAX_VALUE);
        frame.chargeTo(budget);
        for (int rule = 0; rule < arena.rules().size(); rule++) {
            Family family = vertices.family(rule);
            if (family != null) {
                family.release();
            }
        }
    }

    void checkSize(int edges) {
        budget.checkSize("the arena", vertices.count(), edges);
    }

    VertexRule ruleOf(int vertex) {
        return arena.rules().get(vertices.rule(vertex));
    }

    /** The moves of the vertex, valid until the next call. */
    Moves expand(int vertex, boolean withActions) {
        VertexRule rule = ruleOf(vertex);
        Family family = vertices.family(vertices.rule(vertex));
        frame.restart();
        if (family != null) {
            family.bind(vertices.key(vertex), frame);
        }
        moves.clear();
        moves.label = rule.labels().apply(LabelTable.EMPTY, labels, frame);
        moves.onArrival = rule.labels().sight(frame);
        SiteRule site = rule.site();
        moves.site = site == null ? null : site.at(frame);
        if (rule.syntax().getOwner().equals("sink")) {
            if (site != null) {
                moves.effects.add(Effect.NONE);
                moves.spans.add(site.span);
            }
            addOutcome(vertex, moves.label, Rational.ONE, Sight.NOTHING);
            endChoice(withActions ? "" : null);
        }
        for (EdgeRule edge : rule.edges()) {
            edge.loop().run(frame, () -> addChoice(vertex, edge, withActions || arena.isConcurrent()));
        }
        if (moves.choiceEnds.isEmpty() && !VertexLines.allowsDeadEnds(arena.kind())) {
            throw deadEnd(rule.syntax(), vertex);
        }
        moves.table = arena.isConcurrent() ? ActionTable.of(rule.syntax(), moves, vertices, budget) : null;
        return moves;
    }

    private void addChoice(int vertex, EdgeRule edge, boolean withAction) {
        int label = edge.labels().apply(moves.label, labels, frame);
        Sight sight = edge.labels().sight(frame);
        if (edge.syntax().getDistribution() == null) {
            addOutcome(
                    edge.outcomes().isEmpty()
                            ? vertex
                            : vertexOf(edge.outcomes().get(0).target()),
                    label,
                    Rational.ONE,
                    sight);
        } else {
            int first = moves.targets.size();
            edge.outcomes().forEach(outcome -> outcome.loop().run(frame, () -> addDrawn(outcome, label, sight)));
            Rational total = moves.probabilities.subList(first, moves.targets.size()).stream()
                    .reduce(Rational::add)
                    .orElse(Rational.ZERO);
            if (!total.equals(Rational.ONE)) {
                throw new ModelException(
                        edge.syntax().getDistribution(),
                        "The probabilities sum to " + total + ", but they must sum to exactly 1.");
            }
        }
        endChoice(withAction ? action(edge) : null);
        EffectRule effect = edge.effect();
        if (effect != null) {
            moves.effects.add(effect.at(
                    frame,
                    edge.actions().stream().map(action -> action.name(frame)).toList()));
            moves.spans.add(effect.span);
        } else if (edge.actions().size() == 2) {
            moves.replies.add(edge.actions().get(1).name(frame));
            moves.edges.add(edge.syntax());
        }
    }

    /** An outcome of probability 0 is no outcome, and its target need not exist. */
    private void addDrawn(OutcomeRule outcome, int label, Sight sight) {
        Code code = Objects.requireNonNull(outcome.probability());
        Rational probability = code.rational(frame);
        if (probability.signum() < 0) {
            throw new ModelException(
                    code.syntax(), "This probability is " + probability + ", but it cannot be negative.");
        } else if (probability.signum() > 0) {
            addOutcome(
                    vertexOf(outcome.target()),
                    outcome.labels().apply(label, labels, frame),
                    probability,
                    sight.and(outcome.labels().sight(frame)));
        }
    }

    private void addOutcome(int target, int label, Rational probability, Sight sight) {
        moves.targets.add(target);
        moves.labels.add(label);
        if (arena.hasChance()) {
            moves.probabilities.add(probability);
        }
        if (arena.isHidden()) {
            moves.sights.add(sight);
        }
    }

    private void endChoice(@Nullable String action) {
        moves.choiceEnds.add(moves.targets.size());
        if (action != null) {
            moves.actions.add(action);
        }
    }

    private int vertexOf(Target target) {
        Family family = vertices.family(target.rule());
        return vertices.add(target.rule(), family == null ? 0 : family.key(target.arguments(), frame));
    }

    private String action(EdgeRule edge) {
        return edge.actions().isEmpty() ? "" : edge.actions().get(0).name(frame);
    }

    private ModelException deadEnd(Vertex syntax, int vertex) {
        return new ModelException(Problem.error(
                Spans.ofName(syntax),
                vertices.name(vertex) + " is a dead end: its guards and ranges leave it no edge."));
    }
}
