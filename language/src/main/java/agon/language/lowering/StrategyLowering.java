package agon.language.lowering;

import agon.language.ast.Decision;
import agon.language.ast.Instance;
import agon.language.ast.State;
import agon.language.ast.StrategyDeclaration;
import agon.language.ast.Symbol;
import agon.language.ast.Transition;
import agon.language.expression.BrokenCode;
import agon.language.expression.Loop;
import agon.language.expression.ModelException;
import agon.language.lowering.ArenaRules.ActionRule;
import agon.language.lowering.DeclaredStrategy.Plan;
import agon.language.lowering.DeclaredStrategy.Update;
import agon.language.scoping.ArenaKind;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Words;
import agon.solver.regular.ColourFormula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lowers a {@code strategy}. What needs the built arena is left to {@link GivenProfile}. */
final class StrategyLowering {
    private final StrategyDeclaration syntax;
    private final ArenaRules arena;
    private final Evaluator evaluator;
    private final Map<State, Integer> indexOf = new HashMap<>();
    private final Map<Instance, ActionRule> vertices = new HashMap<>();

    StrategyLowering(StrategyDeclaration syntax, ArenaRules arena, Evaluator evaluator) {
        this.syntax = syntax;
        this.arena = arena;
        this.evaluator = evaluator;
        syntax.getStates().forEach(state -> indexOf.put(state, indexOf.size()));
    }

    DeclaredStrategy lower() {
        if (arena.kind() != ArenaKind.MULTIPLAYER) {
            throw error(Words.quote(arena.name()) + " is " + arena.kind() + ", but a strategy is for "
                    + ArenaKind.MULTIPLAYER + ".");
        } else if (syntax.getInitials().size() > 1) {
            throw new ModelException(syntax.getInitials().get(1), "A strategy has only one initial state.");
        }
        List<Plan> plans = new ArrayList<>();
        Loop instances = evaluator.compiler.loop(syntax.getParameters());
        instances.run(evaluator.frame, () -> {
            int player = evaluator.part(syntax.getPlayer());
            if (plans.stream().anyMatch(plan -> plan.player() == player)) {
                throw new ModelException(
                        syntax.getPlayer(),
                        "Several instances of this strategy are for "
                                + Words.quote(arena.parts().get(player)) + ". Each must be for another player.");
            }
            plans.add(new Plan(
                    player,
                    syntax.getStates().stream().map(this::updates).toList(),
                    syntax.getDecisions().stream()
                            .flatMap(line -> decisions(line).stream())
                            .toList()));
        });
        return new DeclaredStrategy(
                syntax.getName(),
                Spans.ofName(syntax),
                arena,
                syntax.getStates().stream().map(Symbol::getName).toList(),
                syntax.getInitials().isEmpty()
                        ? 0
                        : index(syntax.getInitials().get(0).getState()),
                List.copyOf(plans));
    }

    private List<Update> updates(State state) {
        List<Update> updates = new ArrayList<>();
        boolean isExhausted = false;
        for (Transition transition : state.getTransitions()) {
            if (isExhausted) {
                throw new ModelException(
                        transition,
                        "This transition is never taken: the first that fits is, and the one before always fits.");
            }
            isExhausted = transition.getGuard() == null;
            if (!isExhausted && ConditionCompiler.readsParts(transition.getGuard())) {
                throw new ModelException(transition.getGuard(), "The memory of a strategy reads colours only.");
            }
            ColourFormula guard = isExhausted
                    ? ColourFormula.constant(true)
                    : new FormulaLowering(evaluator).lower(transition.getGuard());
            updates.add(new Update(guard, index(transition.getTarget())));
        }
        return updates;
    }

    private List<DeclaredStrategy.Decision> decisions(Decision line) {
        ActionRule choice = line.getAction() == null
                ? vertex(line.getTarget())
                : ActionRule.compile(line.getAction(), evaluator.compiler);
        return evaluator.repeat(
                line.getRepetition(),
                () -> new DeclaredStrategy.Decision(
                        Spans.of(line),
                        Optional.ofNullable(line.getSource())
                                .map(source -> vertex(source).name(evaluator.frame)),
                        line.getAction() == null,
                        choice.name(evaluator.frame),
                        line.getStates().stream()
                                .map(use -> index(use.getState()))
                                .collect(Collectors.toSet()),
                        line.getRepetition() != null || !syntax.getParameters().isEmpty()));
    }

    /** A vertex is printed as an action is: its name, and the values of its arguments. */
    private ActionRule vertex(Instance instance) {
        if (instance.getVertex() == null) {
            throw new BrokenCode();
        }
        return vertices.computeIfAbsent(
                instance,
                key -> new ActionRule(
                        instance.getVertex().getName(),
                        List.of(arena.target(instance).arguments())));
    }

    private int index(@Nullable State state) {
        return Optional.ofNullable(indexOf.get(state)).orElseThrow(BrokenCode::new);
    }

    private ModelException error(String message) {
        return new ModelException(Problem.error(Spans.ofName(syntax), message));
    }
}
