package agon.language.lowering;

import agon.language.ast.Aim;
import agon.language.ast.AutomatonDeclaration;
import agon.language.ast.GameDeclaration;
import agon.language.ast.ObjectiveDeclaration;
import agon.language.ast.Reference;
import agon.language.ast.Stake;
import agon.language.ast.Symbol;
import agon.language.expression.BrokenCode;
import agon.language.expression.ModelException;
import agon.language.lowering.Goal.Mode;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.Symbols;
import agon.language.syntax.Spans;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.check.ltl.LtlCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.ltl.Formula;
import agon.solver.ltl.LtlTranslator;
import agon.solver.ltl.Translation;
import agon.solver.regular.Automaton;
import agon.solver.regular.Objective;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Lowers each objective and automaton of a model once, in whatever order they name each other. */
final class Objectives {
    /** Names can double a formula at every step, and the solvers unfold them. */
    private static final int MAX_TERMS = 2_000_000;

    final Evaluator evaluator;
    final Map<Automaton, Vocabulary.AutomatonNames> automata = new HashMap<>();

    /** Whether every temporal formula fitted in the budget. */
    boolean allTranslated = true;

    private final Map<Symbol, Integer> partCounts = new HashMap<>();
    private final Optional<Set<Symbol>> needed;
    private final Problems problems;
    private final Budget budget;
    private final Map<Symbol, Optional<LoweredObjective>> lowered = new HashMap<>();
    private final Set<Symbol> started = new HashSet<>();

    Objectives(Evaluator evaluator, Optional<GameDeclaration> only, Problems problems, Budget budget) {
        this.needed = only.map(Objectives::usedBy);
        this.evaluator = evaluator;
        this.problems = problems;
        this.budget = budget;
    }

    /** The game, the automata, whose acceptance is always checked, and the objectives that these name, directly or not. */
    private static Set<Symbol> usedBy(GameDeclaration game) {
        Set<Symbol> used = new HashSet<>(Set.of(game));
        used.addAll(EcoreUtil2.typeSelect(game.eContainer().eContents(), AutomatonDeclaration.class));
        for (Deque<Symbol> open = new ArrayDeque<>(used); !open.isEmpty(); ) {
            EcoreUtil2.getAllContentsOfType(open.pop(), Reference.class).stream()
                    .filter(Objectives::isNamed)
                    .map(Reference::getSymbol)
                    .filter(used::add)
                    .forEach(open::push);
        }
        return used;
    }

    /** The objective of an objective, an automaton or a game; empty after an error. */
    Optional<LoweredObjective> of(Symbol declaration) {
        if (started.add(declaration)) {
            lowered.put(
                    declaration,
                    evaluator.compiler.within(
                            declaration, () -> evaluator.compiler.evaluate(() -> lower(declaration))));
        }
        return lowered.getOrDefault(declaration, Optional.empty());
    }

    LoweredObjective named(Reference use) {
        Symbol symbol = use.getSymbol();
        if (use.isCall() || use.getOver() != null) {
            throw new ModelException(use, Symbols.describe(symbol) + ", so it takes no arguments.");
        } else if (started.contains(symbol) && !lowered.containsKey(symbol)) {
            throw new ModelException(use, Words.quote(symbol.getName()) + " is defined in terms of itself.");
        }
        return of(symbol).orElseThrow(BrokenCode::new);
    }

    static boolean isNamed(Reference use) {
        return use.getSymbol() instanceof ObjectiveDeclaration || use.getSymbol() instanceof AutomatonDeclaration;
    }

    private LoweredObjective lower(Symbol declaration) {
        if (declaration instanceof AutomatonDeclaration syntax) {
            FormulaLowering formulas = new FormulaLowering(evaluator);
            Automaton automaton = new AutomatonLowering(syntax, formulas, problems, budget)
                    .lower(condition -> new GoalLowering(this, new FormulaLowering(evaluator)).regular(condition));
            automata.put(
                    automaton,
                    new Vocabulary.AutomatonNames(
                            syntax.getName(),
                            syntax.getStates().stream().map(Symbol::getName).toList()));
            Goal goal = Goal.plain(new Goal.Regular(new Objective.Accepts(automaton)));
            return new LoweredObjective(syntax, syntax.getName(), Spans.ofName(syntax), goal, formulas.mentions);
        }
        if (declaration instanceof GameDeclaration game) {
            return game.getAim() != null && game.getFurtherAims().isEmpty()
                    ? lower(game.getAim(), game)
                    : several(game);
        }
        return lower(((ObjectiveDeclaration) declaration).getAim(), declaration);
    }

    private LoweredObjective several(GameDeclaration game) {
        if (game.getArena() == null) {
            throw new BrokenCode();
        }
        List<Goal.Stake> stakes = new ArrayList<>();
        List<EObject> written = new ArrayList<>(game.getStakes());
        for (Stake stake : game.getStakes()) {
            stakes.addAll(evaluator.repeat(stake.getRepetition(), () -> {
                int player = evaluator.part(stake.getPlayer());
                return new Goal.Stake(
                        evaluator.palette.partsOf(game.getArena()).get(player), lower(stake.getAim(), game));
            }));
        }
        Stream.concat(Stream.ofNullable(game.getAim()), game.getFurtherAims().stream())
                .forEach(aim -> {
                    written.add(aim);
                    stakes.add(new Goal.Stake("", lower(aim, game)));
                });
        Map<Integer, Span> mentions = new LinkedHashMap<>();
        Span span = written.stream().map(Spans::of).reduce(Span::to).orElse(Spans.ofName(game));
        stakes.forEach(stake -> stake.objective()
                .mentions()
                .forEach((colour, place) ->
                        mentions.putIfAbsent(colour, stake.objective().isWrittenInGame() ? place : span)));
        return new LoweredObjective(
                game,
                written.stream().map(Spans::text).collect(Collectors.joining(", ")),
                span,
                Goal.plain(new Goal.Several(stakes)),
                mentions);
    }

    private LoweredObjective lower(Aim aim, Symbol declaration) {
        FormulaLowering formulas = new FormulaLowering(evaluator);
        if (declaration instanceof GameDeclaration
                && aim.getMode() == null
                && !aim.isLtl()
                && aim.getFormula() instanceof Reference name
                && isNamed(name)) {
            return named(name);
        }
        Goal goal = withMode(
                aim,
                aim.isLtl()
                        ? translate(new TemporalLowering(this, formulas).lower(aim.getFormula()), declaration)
                        : new GoalLowering(this, formulas).lower(aim.getFormula()));
        if (goal.criterion() instanceof Goal.Regular regular && size(regular.objective(), MAX_TERMS) > MAX_TERMS) {
            throw new ModelException(aim, "With its names unfolded, this objective has more than 2,000,000 parts.");
        }
        Span span = declaration instanceof GameDeclaration ? Spans.of(aim) : Spans.ofName(declaration);
        return new LoweredObjective(declaration, Spans.text(aim), span, goal, formulas.mentions);
    }

    private Goal translate(Formula formula, Symbol declaration) {
        if (needed.filter(used -> !used.contains(declaration)).isPresent()) {
            return Goal.plain(new Goal.Unsupported("another game was asked for", Optional.of(formula)));
        }
        if (declaration instanceof GameDeclaration game
                && game.getArena() != null
                && ArenaKind.of(game.getArena()) == ArenaKind.ARCHITECTURE) {
            return Goal.plain(
                    new Goal.Unsupported("distributed synthesis makes its own automata", Optional.of(formula)));
        }
        Translation translation;
        try {
            translation = LtlTranslator.toObjective(formula, budget);
            LtlCheck.verify(translation, budget);
        } catch (NotSolvedException stopped) {
            if (stopped.kind() == NotSolvedException.Kind.CANCELLED) {
                throw stopped;
            }
            return untranslated(formula, stopped);
        } catch (OutOfMemoryError full) {
            return untranslated(formula, NotSolvedException.outOfMemory());
        }
        boolean alone = translation.parts().size() == 1 && declaration instanceof ObjectiveDeclaration;
        for (Translation.Part part : translation.parts()) {
            String name = declaration.getName() + (alone ? "" : "_" + partCounts.merge(declaration, 1, Integer::sum));
            automata.put(part.automaton(), Vocabulary.AutomatonNames.of(name, part));
        }
        return Goal.plain(new Goal.Regular(translation.objective(), Optional.of(formula)));
    }

    private Goal untranslated(Formula formula, NotSolvedException why) {
        allTranslated = false;
        return Goal.plain(new Goal.Unsupported("in translating the formula, " + why.reason(), Optional.of(formula)));
    }

    private static Goal withMode(Aim aim, Goal inner) {
        if (aim.getMode() == null) {
            return inner;
        }
        Mode mode = Mode.parse(aim.getMode());
        if (inner.mode() != Mode.PLAIN) {
            throw new ModelException(
                    aim.getFormula(),
                    "This objective already says " + Words.quote(inner.mode().toString()) + ".");
        }
        if (inner.isPayoff() && !mode.optimises()) {
            throw new ModelException(
                    aim,
                    Words.quote(mode.toString())
                            + " needs an objective that is won or lost. Compare the payoff with a bound, as in 'meanpayoff >= 0'.");
        } else if (inner.criterion() instanceof Goal.Quantity quantity) {
            return new Goal(
                    mode,
                    new Goal.Quantity(
                            quantity.payoff().withMaximiser(mode == Mode.MAXIMISE ? Player.EVE : Player.ADAM)));
        }
        return new Goal(mode, inner.criterion());
    }

    /** The number of parts, counted no further than just past the limit. */
    private static int size(Objective objective, int limit) {
        List<Objective> operands = objective instanceof Objective.And and
                ? and.operands()
                : objective instanceof Objective.Or or
                        ? or.operands()
                        : objective instanceof Objective.Not not ? List.of(not.operand()) : List.of();
        int size = 1;
        for (int i = 0; i < operands.size() && size <= limit; i++) {
            size += size(operands.get(i), limit - size);
        }
        return size;
    }
}
