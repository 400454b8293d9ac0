package agon.analysis;

import agon.analysis.regular.SmallStrategies;
import agon.analysis.task.Attempt;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.analysis.task.Options;
import agon.analysis.task.Options.Purpose;
import agon.language.lowering.ArenaRules;
import agon.language.lowering.BuiltArena;
import agon.language.lowering.ControlGraph;
import agon.language.lowering.Expected;
import agon.language.lowering.Game;
import agon.language.lowering.Goal;
import agon.language.lowering.LoweredObjective;
import agon.language.lowering.Specification;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.LinkedModel;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Severity;
import agon.language.text.SourceText;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.language.validation.Validation;
import agon.report.Board;
import agon.report.ConcurrentBoard;
import agon.report.ControlBoard;
import agon.report.Diagnostic;
import agon.report.Diagnostic.Kind;
import agon.report.GameReport;
import agon.report.Names;
import agon.report.ObjectiveFacts;
import agon.report.ObjectiveReport;
import agon.report.Report;
import agon.report.Result;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The analysis of one model, which the command line and the language server share. It never throws. */
public final class Analysis {
    private final Validation model;
    private final Specification specification;
    private final Options options;
    private final Budget budget;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Map<ArenaRules, Names> names = new HashMap<>();
    private final Map<String, GameReport> games = new LinkedHashMap<>();
    private final Map<Span, ObjectiveReport> objectives = new HashMap<>();

    public Analysis(Validation model, Options options, Budget budget) {
        this.model = model;
        this.specification = model.specification();
        this.options = options;
        this.budget = budget;
    }

    public static Report of(SourceText source, Options options, Budget budget) {
        return of(() -> validate(LinkedModel.of(source, budget), options, budget), options, budget);
    }

    /** For a caller that may have validated the model already. */
    public static Report of(Supplier<Validation> model, Options options, Budget budget) {
        return guarded(() -> new Analysis(model.get(), options, budget).run());
    }

    /** The report of some analysis; if that throws, a report that says why there is no verdict. */
    public static Report guarded(Supplier<Report> analysis) {
        Attempt<Report> attempt = Attempt.of(analysis);
        return attempt.value()
                .orElseGet(() -> Report.of(List.of(
                        attempt.isInternalError()
                                ? Diagnostic.general(Kind.INTERNAL_ERROR, attempt.apology())
                                : Diagnostic.general(Kind.NOT_SOLVED, "Not solved: " + attempt.reason() + "."))));
    }

    /** When one game is asked for, the other arenas are not built. */
    public static Validation validate(LinkedModel model, Options options, Budget budget) {
        return Validation.of(model, options.constants(), options.game(), budget);
    }

    /** What keeps the model from being used with these options. */
    public List<Diagnostic> errors() {
        model.problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .forEach(problem -> diagnostics.add(Diagnostic.of(problem, source())));
        return model.hasErrors() || !acceptsOptions() ? diagnostics : List.of();
    }

    private Report run() {
        model.problems().forEach(problem -> diagnostics.add(Diagnostic.of(problem, source())));
        if (model.hasErrors() || !acceptsOptions()) {
            return Report.of(diagnostics);
        }
        specification.games().stream().filter(this::isWanted).forEach(game -> games.put(game.name(), solve(game)));
        List<ObjectiveReport> described = specification.objectives().stream()
                .filter(this::isWanted)
                .map(this::describe)
                .toList();
        shrinkStrategies();
        reportUncheckedArenas();
        Expectations expectations = new Expectations(games, objectives, source(), budget);
        int met = 0;
        for (Expected expected : testsExpectations() ? specification.expectations() : List.<Expected>of()) {
            List<Diagnostic> faults = expectations.test(expected);
            diagnostics.addAll(faults);
            met += faults.isEmpty() ? 1 : 0;
        }
        if (options.purpose() == Purpose.EDITOR) {
            Remarks.on(games.values(), described).forEach(remark -> diagnostics.add(Diagnostic.of(remark, source())));
        }
        return new Report(described, List.copyOf(games.values()), diagnostics, met, boards());
    }

    /** An arena that was too large may hide errors. If one of its games was to be solved, that game says so. */
    private void reportUncheckedArenas() {
        if (!testsExpectations()) {
            return;
        }
        for (ArenaRules rules : specification.arenas()) {
            model.whyUnbuilt(rules)
                    .filter(reason -> games.values().stream()
                            .noneMatch(game -> game.arena().equals(rules.name())))
                    .map(reason -> Problem.warning(
                            Spans.ofName(rules.syntax()), "Not built, so not checked: " + reason.getMessage() + "."))
                    .ifPresent(problem -> diagnostics.add(Diagnostic.of(Kind.NOT_SOLVED, problem, source())));
        }
    }

    private Map<String, Board> boards() {
        Map<String, Board> boards = new LinkedHashMap<>();
        for (ArenaRules rules : specification.arenas()) {
            model.builtArena(rules).ifPresent(built -> {
                Names named = names.computeIfAbsent(rules, key -> new ModelNames(built, specification.vocabulary()));
                if (built.graph() instanceof Arena arena) {
                    boards.put(rules.name(), Board.of(arena, named));
                } else if (built.graph() instanceof StochasticArena arena) {
                    boards.put(rules.name(), Board.of(arena, named));
                } else if (built.graph() instanceof ControlGraph arena) {
                    boards.put(rules.name(), new ControlBoard(arena, named));
                } else {
                    ConcurrentBoard.of(built.graph(), named).ifPresent(board -> boards.put(rules.name(), board));
                }
            });
        }
        return boards;
    }

    private void shrinkStrategies() {
        SmallStrategies search = new SmallStrategies(budget, diagnostics::add);
        for (Game game : options.purpose() == Purpose.CHECK ? List.<Game>of() : specification.games()) {
            Optional<ObjectiveFacts> facts =
                    Optional.ofNullable(objectives.get(game.objective().span())).map(ObjectiveReport::facts);
            games.computeIfPresent(game.name(), (name, solved) -> search.briefly(solved, facts));
        }
        for (Expected expected : testsExpectations() ? specification.expectations() : List.<Expected>of()) {
            if (expected instanceof Expected.LeastMemory claim) {
                games.computeIfPresent(claim.game().name(), (name, solved) -> search.fully(solved, claim.player()));
            }
        }
    }

    private boolean acceptsOptions() {
        List<String> gameNames = specification.games().stream().map(Game::name).toList();
        List<String> complaints = Stream.concat(
                        options.game().stream().flatMap(name -> unknown("game", name, gameNames).stream()),
                        options.constants().keySet().stream()
                                .flatMap(
                                        name -> unknown(
                                                "constant",
                                                name,
                                                specification.constants().keySet())
                                                .stream()))
                .toList();
        complaints.forEach(complaint -> diagnostics.add(Diagnostic.general(Kind.BAD_INPUT, complaint)));
        return complaints.isEmpty();
    }

    private static Optional<String> unknown(String noun, String name, Collection<String> known) {
        String others =
                known.isEmpty() ? "none" : Words.sample(known.stream().limit(10).toList(), known.size());
        return known.contains(name)
                ? Optional.empty()
                : Optional.of("There is no " + noun + " " + Words.quote(name) + ". The file has " + others + ".");
    }

    private boolean testsExpectations() {
        return options.purpose() == Purpose.CHECK || options.purpose() == Purpose.EDITOR;
    }

    private boolean isWanted(Game game) {
        return switch (options.purpose()) {
            case SOLVE, EDITOR -> options.game().map(game.name()::equals).orElse(true);
            case CHECK ->
                specification.expectations().stream()
                        .anyMatch(e -> e instanceof Expected.OfGame claim
                                && claim.game().name().equals(game.name()));
            case EXPLAIN -> false;
        };
    }

    private boolean isWanted(LoweredObjective objective) {
        boolean isClaimed = specification.expectations().stream()
                .anyMatch(e -> e instanceof Expected.OfObjective claim
                        && claim.objective().span().equals(objective.span()));
        // What holds over all arenas says little of a game that is not a plain one.
        boolean isAside = (objective.isWrittenInGame() && gamesWith(objective).noneMatch(Game::isPlain))
                || (options.purpose() != Purpose.EXPLAIN
                        && objective.mentions().keySet().stream()
                                .anyMatch(specification.vocabulary().tests()::containsKey));
        if (options.purpose() == Purpose.CHECK || (isAside && !isClaimed)) {
            return isClaimed;
        }
        return options.game()
                .map(name -> specification.games().stream()
                        .anyMatch(game -> game.name().equals(name)
                                && game.objective().span().equals(objective.span())))
                .orElse(true);
    }

    private GameReport solve(Game game) {
        Attempt<Result> attempt = Attempt.of(() -> {
            BuiltArena arena = model.arena(game.arena());
            Names named =
                    names.computeIfAbsent(game.arena(), rules -> new ModelNames(arena, specification.vocabulary()));
            return Families.solve(new GameTask(
                    arena.graph(), arena::label, named, game.objective().goal(), game.inquiry(), options, budget));
        });
        Span span = Spans.ofName(game.syntax());
        reportInternalError(attempt, span);
        return new GameReport(
                game.name(),
                game.arena().name(),
                game.definition(),
                span,
                attempt.value(),
                attempt.reason(),
                attempt.seconds());
    }

    private ObjectiveReport describe(LoweredObjective objective) {
        Attempt<ObjectiveFacts> attempt =
                Attempt.of(() -> Families.describe(new ObjectiveTask(objective, model, options, budget)));
        reportInternalError(attempt, objective.span());
        ObjectiveReport report = new ObjectiveReport(
                objective.name(),
                objective.text(),
                objective.isWrittenInGame()
                        ? Optional.of(objective.declaration().getName())
                        : Optional.empty(),
                objective.span(),
                attempt.value().orElseGet(() -> ObjectiveFacts.unknown(attempt.reason())),
                gamesWith(objective)
                        .map(Game::arena)
                        .filter(arena -> arena.isConcurrent() || arena.kind() != ArenaKind.ORDINARY)
                        .findFirst()
                        .map(arena -> arena.isConcurrent()
                                ? "simultaneous moves or signals"
                                : arena.kind().toString()));
        objectives.put(objective.span(), report);
        return report;
    }

    private Stream<Game> gamesWith(LoweredObjective objective) {
        return specification.games().stream()
                .filter(game -> game.objective().span().equals(objective.span())
                        || (game.objective().goal().criterion() instanceof Goal.Several several
                                && several.stakes().stream()
                                        .anyMatch(stake ->
                                                stake.objective().span().equals(objective.span()))));
    }

    private void reportInternalError(Attempt<?> attempt, Span span) {
        if (attempt.isInternalError()) {
            diagnostics.add(Diagnostic.of(Kind.INTERNAL_ERROR, Problem.error(span, attempt.apology()), source()));
        }
    }

    private SourceText source() {
        return model.model().source();
    }
}
