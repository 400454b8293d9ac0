package agon.solver.format.prism.internal;

import agon.solver.check.ConcurrentCheck;
import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.ConcurrentSolution;
import agon.solver.concurrent.ConcurrentSolver;
import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Pursuit;
import agon.solver.concurrent.Region;
import agon.solver.core.Enclosure;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.format.prism.PrismAnswer;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Certainty;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.Target;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A P or R operator in a concurrent game, in which Eve is the coalition. */
final class ConcurrentQuery {
    private static final ColourFormula TARGET = ColourFormula.colour(0);

    private final Evaluation evaluation;
    private final Coalition coalition;
    private final BitSet stopped = new BitSet();
    private final ConcurrentGame game;

    /** Whether the values of the game are 1 minus those asked for. */
    private final boolean complement;

    private @Nullable ConcurrentSolution solution;

    ConcurrentQuery(Evaluation evaluation, BitSet members, Player maximiser, RewardQuery rewards) {
        this.evaluation = evaluation;
        coalition = new Coalition(evaluation.space(), members);
        StochasticGame rewarded = rewards.game(evaluation.space().arena(), maximiser);
        game = new ConcurrentGame(
                coalition.arena(rewarded.arena(), stopped, evaluation.budget), rewarded.measure(), maximiser);
        complement = false;
    }

    ConcurrentQuery(Evaluation evaluation, BitSet members, Player maximiser, PathFormula.Until until) {
        this.evaluation = evaluation;
        coalition = new Coalition(evaluation.space(), members);
        boolean endless = until.to() == Ltl.FOR_EVER;
        Measure measure;
        if (until.from() == 0 && endless) {
            stopped.or(until.avoided());
            stopped.or(until.target());
            measure = new Measure.Probability(until.negated() ? Objective.avoid(TARGET) : Objective.reach(TARGET));
        } else if (until.from() == 0) {
            measure = new Measure.ReachWithin(Target.of(until.target()), until.avoided(), until.to());
        } else if (until.from() == until.to() && until.avoided().isEmpty()) {
            measure = new Measure.WeightAfter(until.to(), Label.BARE_NUMBER);
        } else {
            throw ModelSyntax.unsupported("lower bounds on the steps in a concurrent game");
        }
        complement = until.negated() && !endless;
        Label mark =
                measure instanceof Measure.WeightAfter ? Label.ofNumber(1) : endless ? Label.ofColours(0) : Label.EMPTY;
        StochasticArena labelled = StateSpace.labelled(
                evaluation.space().arena(),
                List.of(Label.EMPTY, mark),
                vertex -> until.target().get(vertex) ? 1 : 0);
        game = new ConcurrentGame(
                coalition.arena(labelled, stopped, evaluation.budget),
                measure,
                complement ? maximiser.opponent() : maximiser);
    }

    private ConcurrentSolution solve(Settings settings) {
        ConcurrentSolution found = ConcurrentSolver.solve(game, settings, evaluation.budget);
        ConcurrentCheck.verify(game, found, evaluation.budget);
        evaluation.algorithms.add(found.algorithm());
        solution = found;
        return found;
    }

    private ConcurrentSolution solution() {
        return solution != null ? solution : solve(evaluation.settings);
    }

    Enclosure value(int vertex) {
        return evaluation.settings.exact() ? Enclosure.exactly(exactValue(vertex)) : enclosure(vertex);
    }

    private Enclosure enclosure(int vertex) {
        Enclosure value = solution().value(vertex);
        return complement
                ? new Enclosure(
                        value.upper().negate().add(Rational.ONE),
                        value.lower().negate().add(Rational.ONE))
                : value;
    }

    Value exactValue(int vertex) {
        if (!enclosure(vertex).isExact()
                && (evaluation.settings.exact()
                        || !solve(evaluation.settings.exactly()).value(vertex).isExact())) {
            throw open(
                    "the exact value is needed, but in a concurrent game it can be irrational, and only an enclosure was found");
        }
        return enclosure(vertex).lower();
    }

    /** Eve wants the bound to hold. A probability of 0 or 1 is about what a strategy achieves, not about the value. */
    IntPredicate test(String relation, Rational bound) {
        boolean upwards = relation.startsWith(">");
        boolean strict = relation.length() == 1;
        if (game.measure() instanceof Measure.Probability probability
                && bound.equals(upwards == strict ? Rational.ZERO : Rational.ONE)) {
            Pursuit pursuit = Pursuit.of(probability.objective(), upwards ? Player.EVE : Player.ADAM)
                    .orElseThrow();
            Confidence confidence = Confidence.of(pursuit, strict ? Certainty.POSITIVELY : Certainty.ALMOST_SURELY)
                    .orElseThrow();
            Region region = ConcurrentSolver.region(game.arena(), pursuit, confidence, evaluation.budget);
            ConcurrentCheck.verify(game.arena(), pursuit, confidence, region, evaluation.budget);
            evaluation.algorithms.add("nested fixed points");
            return vertex -> region.winner(vertex) == Player.EVE;
        }
        Value threshold = Value.of(bound);
        boolean trivial = upwards ? bound.signum() <= 0 : bound.equals(Rational.ONE);
        return vertex -> {
            Enclosure value = enclosure(vertex);
            int order = value.lower().compareTo(threshold);
            if (Operators.holds(relation, order)
                    != Operators.holds(relation, value.upper().compareTo(threshold))) {
                order = exactValue(vertex).compareTo(threshold);
            }
            if (!strict && !isAttained() && enclosure(vertex).contains(threshold) && !trivial) {
                throw open(
                        "the bound is the limit of what strategies achieve, and it is not known whether one of them meets it");
            }
            return Operators.holds(relation, order);
        };
    }

    /** Whether Eve's strategy achieves her end of each enclosure, and does not just come close. */
    private boolean isAttained() {
        if (!(solution() instanceof ConcurrentSolution.Stationary stationary)
                || stationary.regions().isEmpty()) {
            return true;
        }
        Region certain = Objects.requireNonNull(stationary.regions().get(Confidence.ALMOST_SURE));
        Region limit = stationary.regions().get(Confidence.LIMIT_SURE);
        if (limit == null) {
            return certain.seeker() == Player.EVE
                    || IntStream.range(0, certain.vertexCount()).allMatch(certain::contains);
        }
        return limit.seeker() == Player.ADAM
                || IntStream.range(0, limit.vertexCount()).allMatch(v -> limit.contains(v) == certain.contains(v));
    }

    private static NotSolvedException open(String reason) {
        return new NotSolvedException(NotSolvedException.Kind.OPEN_PROBLEM, reason);
    }

    /** Empty if only the supports of the distributions were needed. */
    Optional<PrismAnswer.Mixes> mixes() {
        return Optional.ofNullable(solution)
                .map(found -> new PrismAnswer.Mixes(
                        game,
                        found,
                        complement,
                        (player, vertex) -> stopped.get(vertex) ? List.of("_") : coalition.actions(player, vertex)));
    }
}
