package agon.language.lowering;

import agon.language.ast.ArenaDeclaration;
import agon.language.ast.AutomatonDeclaration;
import agon.language.ast.Constant;
import agon.language.ast.Expectation;
import agon.language.ast.Function;
import agon.language.ast.GameDeclaration;
import agon.language.ast.MachineDeclaration;
import agon.language.ast.ObjectiveDeclaration;
import agon.language.ast.StrategyDeclaration;
import agon.language.ast.Symbol;
import agon.language.expression.ExpressionCompiler;
import agon.language.scoping.LinkedModel;
import agon.language.text.Problem;
import agon.language.text.Problems;
import agon.solver.core.Budget;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A model, type-checked and lowered to the solver's terms; its arenas are not built yet. What has an error is left out.
 *
 * @param constants the value of each constant, as a model writes it
 * @param objectives those declared, then the automata, then those written in games
 * @param isComplete false if a temporal formula was too much for the budget
 */
public record Specification(
        Vocabulary vocabulary,
        Map<String, String> constants,
        List<ArenaRules> arenas,
        List<LoweredObjective> objectives,
        List<Game> games,
        List<Expected> expectations,
        List<Problem> problems,
        boolean isComplete) {

    public static final Specification EMPTY =
            new Specification(Vocabulary.NONE, Map.of(), List.of(), List.of(), List.of(), List.of(), List.of(), true);

    /** The overrides replace the values of constants, by name. */
    public static Specification of(LinkedModel model, Map<String, String> overrides, Budget budget) {
        return of(model, overrides, Optional.empty(), budget);
    }

    /** If one game is asked for, the temporal formulas that it does not use are left without automata. */
    public static Specification of(
            LinkedModel model, Map<String, String> overrides, Optional<GameDeclaration> only, Budget budget) {
        Problems problems = new Problems();
        ExpressionCompiler compiler = new ExpressionCompiler(overrides, problems, budget);
        Map<String, String> constants = new LinkedHashMap<>();
        model.declarations(Constant.class)
                .forEach(constant ->
                        compiler.show(constant).ifPresent(value -> constants.put(constant.getName(), value)));
        model.declarations(Function.class).forEach(compiler::check);
        Palette palette = new Palette(model, compiler, budget);
        Evaluator evaluator = new Evaluator(palette, compiler, budget);
        Map<Symbol, ArenaRules> arenas = new LinkedHashMap<>();
        model.declarations(ArenaDeclaration.class)
                .forEach(arena -> arenas.put(arena, new ArenaRules(arena, evaluator, problems)));

        Objectives objectives = new Objectives(evaluator, only, problems, budget);
        Map<Symbol, LoweredObjective> lowered = new LinkedHashMap<>();
        Stream.of(ObjectiveDeclaration.class, AutomatonDeclaration.class, GameDeclaration.class)
                .flatMap(type -> model.declarations(type).stream())
                .forEach(declaration -> objectives
                        .of(declaration)
                        .ifPresent(objective -> lowered.put(objective.declaration(), objective)));
        Map<Symbol, Optional<? extends Inquiry.Checked>> checkable = new HashMap<>();
        for (StrategyDeclaration strategy : model.declarations(StrategyDeclaration.class)) {
            checkable.put(
                    strategy,
                    Optional.ofNullable(arenas.get(strategy.getArena()))
                            .flatMap(arena ->
                                    compiler.evaluate(() -> new StrategyLowering(strategy, arena, evaluator).lower())));
        }
        for (MachineDeclaration machine : model.declarations(MachineDeclaration.class)) {
            checkable.put(
                    machine,
                    Optional.ofNullable(arenas.get(machine.getArena()))
                            .flatMap(arena -> compiler.evaluate(
                                    () -> new MachineLowering(machine, arena, evaluator, budget).lower())));
        }
        InquiryLowering inquiries = new InquiryLowering(objectives, checkable);
        Map<Symbol, Game> games = new LinkedHashMap<>();
        for (GameDeclaration game : model.declarations(GameDeclaration.class)) {
            ArenaRules arena = arenas.get(game.getArena());
            if (arena != null) {
                Optional<Inquiry> inquiry = compiler.evaluate(() -> inquiries.lower(game));
                objectives
                        .of(game)
                        .flatMap(objective -> inquiry.map(asked -> new Game(game, arena, objective, asked)))
                        .ifPresent(complete -> games.put(game, complete));
            }
        }
        ExpectationLowering claims = new ExpectationLowering(objectives, games);
        List<Expected> expectations = model.declarations(Expectation.class).stream()
                .flatMap(expectation -> compiler.evaluate(() -> claims.lower(expectation)).stream())
                .toList();
        return new Specification(
                palette.vocabulary(objectives.automata),
                constants,
                List.copyOf(arenas.values()),
                List.copyOf(lowered.values()),
                List.copyOf(games.values()),
                expectations,
                problems.toList(),
                objectives.allTranslated);
    }
}
