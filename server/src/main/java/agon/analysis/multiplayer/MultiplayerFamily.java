package agon.analysis.multiplayer;

import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.language.lowering.DeclaredStrategy;
import agon.language.lowering.GivenProfile;
import agon.language.lowering.Goal;
import agon.language.lowering.Inquiry;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.Builtin;
import agon.language.text.Words;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.check.multiplayer.AdmissibilityCheck;
import agon.solver.check.multiplayer.EquilibriumCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.NotSolvedException.Kind;
import agon.solver.core.Strategy;
import agon.solver.multiplayer.Admissibility;
import agon.solver.multiplayer.AdmissibilitySolver;
import agon.solver.multiplayer.Deviation;
import agon.solver.multiplayer.Equilibria;
import agon.solver.multiplayer.EquilibriumSolver;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.StrategyAssessment;
import agon.solver.multiplayer.Wanted;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Arenas with named players, each with an ω-regular objective. */
public final class MultiplayerFamily implements Family {
    static final String DEVIATOR_GAME = "deviator-game";
    static final String SUSPECT_GAME = "suspect-game";
    static final String BACKWARD_INDUCTION = "backward-induction";
    static final String BEST_RESPONSES = "best-responses";
    static final String DOMINATED_EDGES = "dominated-edges";

    private static final Pattern NUMBERED = Pattern.compile("(vertex|player) (\\d+)");

    @Override
    public boolean solves(GameTask task) {
        return task.kind() == ArenaKind.MULTIPLAYER;
    }

    @Override
    public List<String> algorithms() {
        return List.of(DEVIATOR_GAME, SUSPECT_GAME, BACKWARD_INDUCTION, BEST_RESPONSES, DOMINATED_EDGES);
    }

    @Override
    public Optional<ObjectiveFacts> describe(ObjectiveTask task) {
        return Optional.empty();
    }

    @Override
    public Result solve(GameTask task) {
        Question question = new Question(task.inquiry());
        refuseArena(task, question);
        task.options()
                .algorithm()
                .filter(name -> !name.equals(question.algorithm()))
                .ifPresent(name -> {
                    throw new NotSolvedException(
                            Kind.NOT_SUPPORTED,
                            "the algorithm " + Words.quote(name) + " is not for this question, which takes "
                                    + question.algorithm());
                });
        Stage stage = new Stage(task.control());
        MultiplayerGame game = new MultiplayerGame(
                stage.arena,
                stage.players().stream().map(player -> objective(task, player)).toList());
        try {
            if (question.isCheck()) {
                return check(game, stage, question, task.budget());
            }
            return question.isAboutDominance()
                    ? admissibility(game, stage, question, task.budget())
                    : equilibria(game, stage, question, task.budget());
        } catch (NotSolvedException e) {
            throw e.kind() == Kind.NOT_SUPPORTED ? new NotSolvedException(e.kind(), withNames(e.reason(), stage)) : e;
        }
    }

    /** The solver knows vertices and players by their numbers. */
    private static String withNames(String reason, Stage stage) {
        return NUMBERED.matcher(reason).replaceAll(found -> {
            int index = Integer.parseInt(found.group(2));
            return Matcher.quoteReplacement(
                    found.group(1).equals("vertex") ? stage.vertex(index) : stage.player(index));
        });
    }

    private static Result admissibility(MultiplayerGame game, Stage stage, Question question, Budget budget) {
        Wanted wanted = question.wanted(budget);
        Admissibility found = question.inquiry().asks(Builtin.ITERATEDADMISSIBLE)
                ? AdmissibilitySolver.iterate(game, stage.start, wanted, budget)
                : AdmissibilitySolver.solve(game, stage.start, wanted, budget);
        AdmissibilityCheck.verify(game, stage.start, wanted, found, budget);
        return new AdmissibilityResult(stage, question, found, budget);
    }

    private static Result equilibria(MultiplayerGame game, Stage stage, Question question, Budget budget) {
        Wanted wanted = question.wanted(budget);
        Equilibria found;
        if (question.inquiry().asks(Builtin.SUBGAMEPERFECT)) {
            found = EquilibriumSolver.subgamePerfect(game, stage.start, wanted, budget);
            EquilibriumCheck.verifySubgamePerfect(game, stage.start, wanted, found, budget);
        } else {
            found = EquilibriumSolver.find(game, stage.start, question.stability(), wanted, budget);
            EquilibriumCheck.verify(game, stage.start, question.stability(), wanted, found, budget);
        }
        return new EquilibriaResult(stage, question, found, budget);
    }

    private static Result check(MultiplayerGame game, Stage stage, Question question, Budget budget) {
        Inquiry inquiry = question.inquiry();
        if (inquiry.asks(Builtin.SUBGAMEPERFECT) || inquiry.asks(Builtin.ITERATEDADMISSIBLE)) {
            throw new NotSolvedException(
                    Kind.NOT_SUPPORTED,
                    "given strategies can be checked to be nash, resilient, immune, robust or admissible, but not "
                            + inquiry.request().orElseThrow().word().word());
        }
        List<DeclaredStrategy> strategies =
                inquiry.checked().stream().map(DeclaredStrategy.class::cast).toList();
        Strategy profile = GivenProfile.of(stage.named, strategies, budget);
        if (question.isAboutDominance()) {
            List<AssessmentResult.Entry> entries = new ArrayList<>();
            for (DeclaredStrategy strategy : strategies) {
                for (DeclaredStrategy.Plan plan : strategy.plans()) {
                    StrategyAssessment found =
                            AdmissibilitySolver.assess(game, stage.start, profile, plan.player(), budget);
                    AdmissibilityCheck.verify(game, stage.start, profile, found, budget);
                    entries.add(new AssessmentResult.Entry(strategy, plan.player(), found.flaw()));
                }
            }
            return new AssessmentResult(stage, question, entries);
        }
        Outcome outcome = EquilibriumSolver.outcome(game, stage.start, profile, budget);
        Optional<Deviation> deviation =
                EquilibriumSolver.deviation(game, stage.start, profile, question.stability(), budget);
        EquilibriumCheck.verifyProfile(game, stage.start, question.stability(), profile, outcome, deviation, budget);
        return new ProfileResult(stage, question, outcome, deviation);
    }

    private static void refuseArena(GameTask task, Question question) {
        boolean seeksEquilibria = !question.isCheck() && !question.isAboutDominance();
        Kind kind = seeksEquilibria ? Kind.UNDECIDABLE : Kind.NOT_SUPPORTED;
        if (task.control().arena().rules().isHidden()) {
            throw new NotSolvedException(
                    kind,
                    (seeksEquilibria
                                    ? "whether an equilibrium exists is undecidable when the players do not see the vertex,"
                                            + " as is already whether two of them with different views can win against a third"
                                    : "strategies of named players who do not see the vertex are not supported")
                            + "; to hide the actions only, drop 'hidden' and write 'hiding actions'");
        } else if (task.hasChance()) {
            throw new NotSolvedException(
                    kind,
                    seeksEquilibria
                            ? "on arenas with chance, whether an equilibrium exists is undecidable, already for three players"
                            : "strategies of named players are compared only on arenas without chance");
        }
    }

    private static Objective objective(GameTask task, String player) {
        Goal goal = ((Goal.Several) task.goal().criterion())
                .stakes().stream()
                        .filter(stake -> stake.player().equals(player))
                        .findFirst()
                        .orElseThrow()
                        .objective()
                        .goal();
        if (goal.criterion() instanceof Goal.Unsupported unsupported) {
            throw new NotSolvedException(Kind.NOT_SUPPORTED, unsupported.reason());
        } else if (goal.criterion() instanceof Goal.Regular regular && goal.mode() == Goal.Mode.PLAIN) {
            return regular.objective();
        }
        throw new NotSolvedException(
                Kind.NOT_SUPPORTED,
                goal.criterion() instanceof Goal.Regular
                        ? Words.quote(goal.mode().toString()) + " in the objective of " + player
                                + " speaks of randomised strategies, and Agon has no algorithm for their equilibria on graphs"
                        : "each player needs an ω-regular objective, but that of " + player
                                + " counts steps, weights or probabilities");
    }
}
