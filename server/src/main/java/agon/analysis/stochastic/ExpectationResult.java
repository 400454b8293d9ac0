package agon.analysis.stochastic;

import agon.language.text.Words;
import agon.report.Answer;
import agon.report.Board;
import agon.report.Move;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.stochastic.Certificate;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.Valuation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Probabilities or expected payoffs, with optimal strategies. */
public record ExpectationResult(
        Board board, StochasticGame game, StochasticSolution solution, Settings settings, EndComponentTexts ends)
        implements Result {
    public static Answer answer(Enclosure value, Settings settings) {
        int digits = Answer.Enclosure.digitsFor(settings.precision());
        return value.isExact()
                ? new Answer.Exact(value.lower())
                : new Answer.Enclosure(value.lower(), value.upper(), digits);
    }

    /** A decimal for a fraction whose size is hard to see. */
    public static Optional<String> roughly(Answer answer) {
        if (!(answer instanceof Answer.Exact exact) || !exact.value().isFinite()) {
            return Optional.empty();
        }
        Rational value = exact.value().rational();
        BigDecimal decimal =
                new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), new MathContext(8));
        return value.denominator().bitLength() <= 4
                ? Optional.empty()
                : Optional.of((Rational.of(decimal).equals(value) ? "" : "about ")
                        + decimal.toString().toLowerCase(Locale.ROOT));
    }

    @Override
    public String algorithm() {
        return solution.algorithm();
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public Answer answer(int vertex) {
        return answer(solution.value(vertex), settings);
    }

    @Override
    public Optional<Strategy> strategy(Player player) {
        return Optional.of(solution.strategy(player));
    }

    @Override
    public String meaning(Player player, int state) {
        return horizon() > 0 ? Words.count(horizon() - state, "step") + " left" : "";
    }

    /** 0 if there is none. */
    private int horizon() {
        if (game.measure() instanceof Measure.SumWithin sum) {
            return sum.steps();
        }
        return game.measure() instanceof Measure.ReachWithin reach ? reach.steps() : 0;
    }

    @Override
    public List<String> remarks(int vertex) {
        return Stream.concat(
                        roughly(answer(vertex)).map(text -> "As a decimal, the value is " + text + ".").stream(),
                        ends.at(vertex).stream())
                .toList();
    }

    @Override
    public List<String> notes() {
        String measured = game.measure() instanceof Measure.Probability || game.measure() instanceof Measure.ReachWithin
                ? "probability"
                : "expectation";
        StochasticArena arena = game.arena();
        boolean evePlays = IntStream.range(0, arena.vertexCount())
                .anyMatch(v -> arena.owns(Player.EVE, v) && arena.endChoice(v) - arena.firstChoice(v) > 1);
        List<String> notes = new ArrayList<>();
        if (evePlays) {
            notes.add("Eve " + (game.maximiser() == Player.EVE ? "maximises" : "minimises") + " the " + measured);
        }
        if (solution.certificate().lower().holdsDoubles()) {
            notes.add("Each interval contains the value");
        }
        return notes;
    }

    @Override
    public Optional<Answer> worth(int vertex, Move move) {
        if (horizon() > 0 || isOver(vertex)) {
            return Optional.empty();
        }
        Certificate bounds = solution.certificate();
        return Optional.of(answer(new Enclosure(worth(move, bounds.lower()), worth(move, bounds.upper())), settings));
    }

    private boolean isOver(int vertex) {
        return game.measure() instanceof Measure.Cost cost
                && cost.target().vertices().get(vertex);
    }

    private Value worth(Move move, Valuation bounds) {
        Certificate.Phases phases = solution.certificate().phases();
        Rational sum = Rational.ZERO;
        for (Move.Outcome outcome : move.outcomes()) {
            Value later = endsSum(outcome)
                    ? Value.of(0)
                    : bounds.get(phases.index(outcome.target(), phases.next(0, outcome.id())));
            if (!later.isFinite()) {
                return later;
            }
            Rational both =
                    game.measure() instanceof Measure.MeanPayoff ? later.rational() : step(outcome, later.rational());
            sum = sum.add(outcome.probability().multiply(both));
        }
        return Value.of(sum);
    }

    /** What a play is worth that starts with the outcome and is worth so much from there on. */
    private Rational step(Move.Outcome outcome, Rational later) {
        Rational weight = weight(outcome).orElse(Rational.ZERO);
        if (game.measure() instanceof Measure.Discounted discounted) {
            Rational share = discounted.normalised() ? Rational.ONE.subtract(discounted.discount()) : Rational.ONE;
            return share.multiply(weight).add(discounted.discount().multiply(later));
        }
        return weight.add(later);
    }

    private boolean endsSum(Move.Outcome outcome) {
        return game.measure() instanceof Measure.Cost cost
                && cost.target().edges().holds(outcome.label());
    }

    /** Empty if the measure reads no weights. */
    private Optional<Rational> weight(Move.Outcome outcome) {
        Measure measure = game.measure();
        int number = -1;
        if (measure instanceof Measure.Cost cost) {
            number = cost.number();
        } else if (measure instanceof Measure.Total total) {
            number = total.number();
        } else if (measure instanceof Measure.Discounted discounted) {
            number = discounted.number();
        } else if (measure instanceof Measure.MeanPayoff mean) {
            number = mean.number();
        }
        return number < 0
                ? Optional.empty()
                : Optional.of(outcome.label().number(number).orElse(Rational.ZERO));
    }

    @Override
    public Optional<Player> decided(List<Move.Outcome> played) {
        if (game.measure() instanceof Measure.ReachWithin reach) {
            BitSet vertices = reach.target().vertices();
            boolean met = played.stream()
                    .limit(reach.steps())
                    .anyMatch(step -> reach.target().edges().holds(step.label()) || vertices.get(step.target()));
            return met || played.size() >= reach.steps()
                    ? Optional.of(met ? game.maximiser() : game.maximiser().opponent())
                    : Optional.empty();
        }
        return referee().flatMap(referee -> referee.decided(played));
    }

    @Override
    public Optional<Answer> judge(List<Move.Outcome> stem, List<Move.Outcome> loop, Budget budget) {
        return referee().map(referee -> referee.judge(stem, loop, budget));
    }

    private Optional<Referee> referee() {
        return game.measure() instanceof Measure.Probability probability
                ? Optional.of(new Referee(game.arena(), probability.objective(), game.maximiser()))
                : Optional.empty();
    }

    @Override
    public Optional<String> tally(int start, List<Move.Outcome> played) {
        if (horizon() > 0) {
            return Optional.of(Words.count(Math.max(0, horizon() - played.size()), "step") + " left");
        } else if (played.isEmpty() || weight(played.get(0)).isEmpty()) {
            return Optional.empty();
        }
        int counted = 0;
        for (boolean over = isOver(start); counted < played.size() && !over; counted++) {
            over = endsSum(played.get(counted)) || isOver(played.get(counted).target());
        }
        Rational sum = Rational.ZERO;
        for (int i = counted - 1; i >= 0; i--) {
            sum = step(played.get(i), sum);
        }
        if (game.measure() instanceof Measure.MeanPayoff) {
            return Optional.of("average " + sum.divide(Rational.of(played.size())));
        }
        return Optional.of((game.measure() instanceof Measure.Discounted ? "discounted sum " : "sum ") + sum);
    }
}
