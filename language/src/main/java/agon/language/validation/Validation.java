package agon.language.validation;

import agon.language.ast.GameDeclaration;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.ModelException;
import agon.language.lowering.ArenaRules;
import agon.language.lowering.BuiltArena;
import agon.language.lowering.Expected;
import agon.language.lowering.Game;
import agon.language.lowering.PayoffTable;
import agon.language.lowering.Specification;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.LinkedModel;
import agon.language.text.Problem;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A model with its arenas built and all its problems found. Each stage runs only if the earlier ones leave it something
 * sound to work on: syntax; names and types; the arenas; each game's fit to its arena.
 */
public final class Validation {
    private final LinkedModel model;
    private final Problems problems = new Problems();
    private final Map<ArenaRules, BuiltArena> built = new HashMap<>();
    private final Map<ArenaRules, NotSolvedException> unbuilt = new HashMap<>();
    private Specification specification = Specification.EMPTY;

    /** Builds every arena that fits in the budget. */
    public static Validation of(LinkedModel model, Map<String, String> constants, Budget budget) {
        return of(model, constants, Optional.empty(), budget);
    }

    /** If a game is named, builds only what that game needs; if there is no such game, no arena. */
    public static Validation of(
            LinkedModel model, Map<String, String> constants, Optional<String> game, Budget budget) {
        Optional<GameDeclaration> only = model.declarations(GameDeclaration.class).stream()
                .filter(declared -> game.equals(Optional.of(declared.getName())))
                .findFirst();
        Predicate<ArenaRules> wanted = arena ->
                only.map(GameDeclaration::getArena).map(arena.syntax()::equals).orElse(game.isEmpty());
        Validation validation = new Validation(model);
        validation.problems.addAll(model.problems());
        if (!model.hasSyntaxErrors()) {
            validation.lower(constants, only, budget);
        }
        if (!validation.hasErrors()) {
            validation.specification.arenas().stream().filter(wanted).forEach(arena -> validation.build(arena, budget));
        }
        return validation;
    }

    private Validation(LinkedModel model) {
        this.model = model;
    }

    private void lower(Map<String, String> constants, Optional<GameDeclaration> only, Budget budget) {
        try {
            specification = Specification.of(model, constants, only, budget);
            problems.addAll(specification.problems());
            specification.games().forEach(game -> InquiryFit.check(game, specification.vocabulary(), problems));
            UnusedNames.check(model, problems);
        } catch (ExpressionCompiler.TooDeep chain) {
            problems.add(chain.problem());
        } catch (StackOverflowError tooDeep) {
            problems.error(Span.at(0), "The definitions of this model are nested too deeply.");
        }
    }

    private void build(ArenaRules rules, Budget budget) {
        try {
            BuiltArena arena = rules.build(budget);
            UnreachableVertices.check(arena, problems, budget);
            KnownActions.check(arena, budget);
            if (rules.kind() == ArenaKind.TABLE) {
                PayoffTable.of(rules, budget);
            }
            CounterUpdates.check(arena.graph(), specification.vocabulary(), problems, budget);
            PlayersFit.check(arena, specification.games(), problems, budget);
            ClockGuards.check(arena, specification, problems, budget);
            StackFit.check(arena, budget);
            ArchitectureFit.check(arena, specification, problems, budget);
            for (Game game : specification.games()) {
                if (game.arena().equals(rules) && rules.kind() != ArenaKind.ARCHITECTURE) {
                    GameFit fit = new GameFit(game, arena, specification.vocabulary(), problems);
                    fit.check(budget);
                    new DemandFit(game, problems).check();
                    BiddingFit.check(game, arena, specification, problems, budget);
                    if (!studiesMemory(game)) {
                        fit.checkColours();
                    }
                }
            }
            built.put(rules, arena);
        } catch (ModelException e) {
            problems.add(e.problem());
        } catch (NotSolvedException e) {
            unbuilt.put(rules, e);
        } catch (OutOfMemoryError e) {
            unbuilt.put(rules, NotSolvedException.outOfMemory());
        }
    }

    /** Such a game, like a witness, is made small on purpose: it leaves out the colours that it does not need. */
    private boolean studiesMemory(Game game) {
        return specification.expectations().stream()
                .anyMatch(expected -> expected instanceof Expected.LeastMemory claim
                        && claim.game().name().equals(game.name()));
    }

    public LinkedModel model() {
        return model;
    }

    public Specification specification() {
        return specification;
    }

    public List<Problem> problems() {
        return problems.toList();
    }

    public boolean hasErrors() {
        return problems.hasErrors();
    }

    /** Whether no arena or formula was too much for the budget, so that a larger one would find nothing more. */
    public boolean isComplete() {
        return unbuilt.isEmpty() && specification.isComplete();
    }

    /** Why the arena was not built and checked, if it was wanted and did not fit in the budget. */
    public Optional<NotSolvedException> whyUnbuilt(ArenaRules rules) {
        return Optional.ofNullable(unbuilt.get(rules));
    }

    /** Whether the arenas that were built are within another budget's limits on size too. */
    public boolean fitsIn(Budget budget) {
        return built.values().stream()
                .map(BuiltArena::graph)
                .allMatch(
                        graph -> graph.vertexCount() <= budget.maxVertices() && graph.edgeCount() <= budget.maxEdges());
    }

    public Optional<BuiltArena> builtArena(ArenaRules rules) {
        return Optional.ofNullable(built.get(rules));
    }

    /**
     * One of the wanted arenas of a model without errors.
     *
     * @throws NotSolvedException if it did not fit in the budget
     */
    public BuiltArena arena(ArenaRules rules) {
        NotSolvedException reason = unbuilt.get(rules);
        if (reason != null) {
            throw reason;
        }
        return Objects.requireNonNull(built.get(rules));
    }
}
