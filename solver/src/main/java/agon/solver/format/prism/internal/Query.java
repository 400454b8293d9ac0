package agon.solver.format.prism.internal;

import agon.solver.check.StochasticCheck;
import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.format.prism.PrismAnswer;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Certainty;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.StochasticSolver;
import agon.solver.stochastic.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A P, R or S operator. It is compiled at once, and solved and checked when its value is first needed.
 *
 * <p>For {@code =?}, Eve is the coalition, or the one who chooses in an MDP. For a bound, she is whoever wants it to hold.
 */
final class Query {
    /** A solution whose values may be 1 minus those asked for. */
    private record Solved(StochasticGame game, StochasticSolution solution, boolean negated) {}

    private final Expr.Query written;
    private final Evaluation evaluation;
    private final Program program;
    private final BitSet coalition;
    private final boolean eveMaximises;
    private final @Nullable Term bound;
    private final @Nullable PathFormula path;
    private final @Nullable RewardQuery rewards;

    private @Nullable Solved solved;
    private @Nullable ConcurrentQuery concurrent;
    private @Nullable Verdict decided;
    private @Nullable IntPredicate holds;

    Query(Expr.Query written, Evaluation evaluation) {
        this.written = written;
        this.evaluation = evaluation;
        program = evaluation.program;
        bound = written.bound() == null ? null : evaluation.scope.constant(written.bound(), Type.DOUBLE);
        if (bound == null
                && written.optimum().isEmpty()
                && !program.syntax.type().equals("dtmc")) {
            throw written.at()
                    .error("the model has choices, so write " + written.operator() + "min=? or " + written.operator()
                            + "max=?");
        }
        coalition = coalition(written, program);
        eveMaximises = bound == null
                ? !written.optimum().equals("min")
                : written.relation().startsWith(">");
        if (!written.optimum().isEmpty() && written.optimum().equals("max") != eveMaximises) {
            coalition.flip(0, playerCount(program));
        }
        path = written.operator() == 'P' ? new PathFormula(written.body(), evaluation.scope, new ArrayList<>()) : null;
        rewards = path == null ? new RewardQuery(written, evaluation) : null;
    }

    private static int playerCount(Program program) {
        return Math.max(1, program.syntax.players.size());
    }

    /** Without a coalition all players act as one, and a bound has to hold however they choose. */
    private static BitSet coalition(Expr.Query written, Program program) {
        BitSet members = new BitSet();
        int count = playerCount(program);
        if (written.coalition() == null) {
            members.set(0, count, !written.optimum().isEmpty());
            return members;
        }
        List<String> names = program.syntax.players.stream()
                .map(player -> player.name().text())
                .toList();
        for (Token player : written.coalition().players()) {
            int index = player.text().matches("\\d{1,9}")
                    ? Integer.parseInt(player.text()) - 1
                    : names.indexOf(player.text());
            if (player.is("*")) {
                members.set(0, count);
            } else if (index < 0 || index >= count) {
                throw player.error("there is no player " + player.quoted());
            } else {
                members.set(index);
            }
        }
        if (written.coalition().dual()) {
            members.flip(0, count);
        }
        return members;
    }

    boolean isNumeric() {
        return bound == null;
    }

    private ConcurrentQuery concurrent() {
        if (concurrent == null) {
            Player maximiser = eveMaximises ? Player.EVE : Player.ADAM;
            concurrent = path == null
                    ? new ConcurrentQuery(evaluation, coalition, maximiser, Objects.requireNonNull(rewards))
                    : new ConcurrentQuery(
                            evaluation, coalition, maximiser, path.until(evaluation.space(), evaluation.budget));
        }
        return concurrent;
    }

    Optional<PrismAnswer.Mixes> mixes() {
        return Optional.ofNullable(concurrent).flatMap(ConcurrentQuery::mixes);
    }

    Enclosure value(int vertex) {
        if (program.isConcurrent()) {
            return concurrent().value(vertex);
        }
        Solved current = solved();
        Enclosure value = enclosure(current, vertex);
        return !current.negated() || evaluation.isPrecise(value) ? value : Enclosure.exactly(exactValue(vertex));
    }

    private static Enclosure enclosure(Solved current, int vertex) {
        Enclosure value = current.solution().value(vertex);
        return current.negated()
                ? new Enclosure(
                        value.upper().negate().add(Rational.ONE),
                        value.lower().negate().add(Rational.ONE))
                : value;
    }

    /** Solves again, exactly, if an enclosure is all that there is. */
    Value exactValue(int vertex) {
        if (program.isConcurrent()) {
            return concurrent().exactValue(vertex);
        }
        Solved current = solved();
        if (!current.solution().value(vertex).isExact()) {
            current = solve(current.game(), current.negated(), evaluation.settings.exactly());
            solved = current;
        }
        return enclosure(current, vertex).lower();
    }

    boolean holds(int vertex) {
        if (holds == null) {
            holds = test();
        }
        return holds.test(vertex);
    }

    static Rational threshold(Expr.Query written, Term bound) {
        Rational threshold = bound.number().apply(Term.NO_STATE);
        if ("PS".indexOf(written.operator()) >= 0
                && (threshold.signum() < 0 || threshold.compareTo(Rational.ONE) > 0)) {
            throw Objects.requireNonNull(written.bound()).at().error("a bound on a probability lies between 0 and 1");
        }
        return threshold;
    }

    private IntPredicate test() {
        Rational threshold = threshold(written, Objects.requireNonNull(bound));
        if (program.isConcurrent()) {
            return concurrent().test(written.relation(), threshold);
        }
        boolean strict = written.relation().length() == 1;
        boolean extreme = threshold.equals(eveMaximises == strict ? Rational.ZERO : Rational.ONE);
        if (path == null
                || !extreme
                || path.bounded(evaluation.space(), evaluation.budget).isPresent()) {
            double approximate = threshold.doubleValue();
            return vertex -> Operators.holds(written.relation(), compare(vertex, Value.of(threshold), approximate));
        }
        PathFormula.Regular regular =
                path.regular(evaluation.space(), evaluation.space().ownedBy(coalition), evaluation.budget);
        Objective objective = eveMaximises ? regular.objective() : Objective.not(regular.objective());
        Certainty certainty = strict ? Certainty.POSITIVELY : Certainty.ALMOST_SURELY;
        Verdict verdict = StochasticSolver.winners(regular.arena(), objective, certainty, evaluation.budget);
        StochasticCheck.verify(regular.arena(), objective, certainty, verdict, evaluation.budget);
        evaluation.algorithms.add(verdict.algorithm());
        decided = verdict;
        return vertex -> verdict.solution().winner(vertex) == Player.EVE;
    }

    private int compare(int vertex, Value threshold, double approximate) {
        Solved current = solved();
        Certificate bounds = current.solution().certificate();
        if (!current.negated()
                && bounds.lower().holdsDoubles()
                && bounds.upper().holdsDoubles()) {
            if (bounds.lower().approximate(vertex) > Math.nextUp(approximate)) {
                return 1;
            } else if (bounds.upper().approximate(vertex) < Math.nextDown(approximate)) {
                return -1;
            }
        }
        Enclosure value = enclosure(current, vertex);
        int low = value.lower().compareTo(threshold);
        boolean clear = Operators.holds(written.relation(), low)
                == Operators.holds(written.relation(), value.upper().compareTo(threshold));
        return clear ? low : exactValue(vertex).compareTo(threshold);
    }

    private Solved solved() {
        if (solved == null) {
            StateSpace space = evaluation.space();
            StochasticArena arena = space.ownedBy(coalition);
            Player maximiser = eveMaximises ? Player.EVE : Player.ADAM;
            Optional<PathFormula.Bounded> bounded =
                    path == null ? Optional.empty() : path.bounded(space, evaluation.budget);
            boolean negated = bounded.isPresent() && bounded.get().negated();
            StochasticGame game;
            if (path == null) {
                game = Objects.requireNonNull(rewards).game(arena, maximiser);
            } else if (bounded.isPresent()) {
                game = new StochasticGame(arena, bounded.get().reach(), negated ? maximiser.opponent() : maximiser);
            } else {
                PathFormula.Regular regular = path.regular(space, arena, evaluation.budget);
                game = new StochasticGame(regular.arena(), new Measure.Probability(regular.objective()), maximiser);
            }
            solved = solve(game, negated, evaluation.settings);
        }
        return solved;
    }

    private Solved solve(StochasticGame game, boolean negated, Settings settings) {
        StochasticSolution solution = StochasticSolver.solve(game, settings, evaluation.budget);
        StochasticCheck.verify(game, solution, evaluation.budget);
        evaluation.algorithms.add(solution.algorithm());
        return new Solved(game, solution, negated);
    }

    /** The arena with its owners, and with the rewards if there are any. */
    StochasticArena arena() {
        return path != null
                ? evaluation.space().ownedBy(coalition)
                : solved().game().arena();
    }

    Strategy strategy(Player player) {
        return decided != null
                ? decided.solution().strategy(player)
                : solved().solution().strategy(player);
    }
}
