package agon.analysis.concurrent;

import agon.analysis.stochastic.ExpectationResult;
import agon.language.text.Words;
import agon.report.Answer;
import agon.report.ConcurrentBoard;
import agon.report.Mixing;
import agon.report.Move;
import agon.report.Result;
import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.ConcurrentSolution;
import agon.solver.concurrent.ConcurrentSolution.Stationary;
import agon.solver.concurrent.ConcurrentSolution.Timed;
import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Pursuit;
import agon.solver.concurrent.Region;
import agon.solver.core.Enclosure;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.Settings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The values of a concurrent game, with the mixes that guarantee them.
 *
 * @param complement whether the answers are 1 minus the values of the game
 * @param over the vertices at which the measure stops
 */
public record ConcurrentResult(
        ConcurrentBoard board,
        ConcurrentGame game,
        ConcurrentSolution solution,
        boolean complement,
        Settings settings,
        BitSet over)
        implements Result {
    public ConcurrentResult(
            ConcurrentBoard board,
            ConcurrentGame game,
            ConcurrentSolution solution,
            boolean complement,
            Settings settings) {
        this(board, game, solution, complement, settings, stops(game.measure()));
    }

    private static BitSet stops(Measure measure) {
        if (measure instanceof Measure.Cost cost) {
            return cost.target().vertices();
        } else if (measure instanceof Measure.Total total) {
            return total.stop().vertices();
        } else if (measure instanceof Measure.ReachWithin reach) {
            BitSet over = reach.target().vertices();
            over.or(reach.avoided());
            return over;
        }
        return new BitSet();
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
        return ExpectationResult.answer(asked(solution.value(vertex)), settings);
    }

    private Enclosure asked(Enclosure value) {
        return complement
                ? new Enclosure(
                        value.upper().negate().add(Rational.ONE),
                        value.lower().negate().add(Rational.ONE))
                : value;
    }

    @Override
    public Optional<Strategy> strategy(Player player) {
        return Optional.empty();
    }

    @Override
    public Optional<Mixing> mixing() {
        return Optional.of(
                new VertexMixes(board, solution instanceof Timed timed ? timed.steps() : 0, this::mix, this::cell));
    }

    private Optional<Region> region(Confidence confidence) {
        return solution instanceof Stationary stationary
                ? Optional.ofNullable(stationary.regions().get(confidence))
                : Optional.empty();
    }

    private boolean isIn(Confidence confidence, int vertex) {
        return region(confidence).filter(region -> region.contains(vertex)).isPresent();
    }

    private boolean isOver(int vertex) {
        return over.get(vertex) || (game.measure() instanceof Measure.Cost && !isIn(Confidence.ALMOST_SURE, vertex));
    }

    private Optional<Mix> mix(Player player, int vertex, int stepsLeft) {
        List<String> actions = board.names().actions(player, vertex);
        boolean maximises = player == game.maximiser();
        if (isOver(vertex)) {
            return Optional.empty();
        } else if (solution instanceof Timed timed) {
            return Optional.of(Mix.of(
                    actions,
                    (maximises ? timed.lower() : timed.upper())
                            .get(stepsLeft)
                            .mixes()
                            .get(vertex)));
        } else if (isIn(Confidence.LIMIT_SURE, vertex)) {
            return region(isIn(Confidence.ALMOST_SURE, vertex) ? Confidence.ALMOST_SURE : Confidence.LIMIT_SURE)
                    .filter(region -> region.seeker() == player)
                    .flatMap(region -> Mix.of(actions, region, vertex));
        } else if (region(Confidence.POSITIVE)
                .filter(region -> region.seeker() == player && !region.contains(vertex))
                .isPresent()) {
            return Optional.empty();
        }
        Stationary stationary = (Stationary) solution;
        return Optional.of(Mix.of(
                actions,
                (maximises ? stationary.lower() : stationary.upper()).mixes().get(vertex)));
    }

    /** What a play is worth that starts with the move. */
    private String cell(int vertex, Move move) {
        if (isOver(vertex)) {
            return answer(vertex).brief();
        }
        Enclosure worth = asked(new Enclosure(bound(move, Enclosure::lower), bound(move, Enclosure::upper)));
        if (worth.isExact()) {
            return new Answer.Exact(worth.lower()).brief();
        }
        boolean narrow = worth.upper().isFinite()
                && Mix.decimal(worth.lower().rational())
                        .equals(Mix.decimal(worth.upper().rational()));
        return narrow
                ? "≈ " + Mix.decimal(worth.lower().rational())
                : new Answer.Enclosure(worth.lower(), worth.upper(), 4).text();
    }

    private Value bound(Move move, Function<Enclosure, Value> end) {
        Rational sum = Rational.ZERO;
        for (Move.Outcome outcome : move.outcomes()) {
            Value worth = step(outcome.label(), end.apply(later(outcome.target())));
            if (!worth.isFinite()) {
                return worth;
            }
            sum = sum.add(outcome.probability().multiply(worth.rational()));
        }
        return Value.of(sum);
    }

    private Enclosure later(int vertex) {
        return solution instanceof Timed timed
                ? new Timed(
                                timed.lower().subList(0, timed.steps()),
                                timed.upper().subList(0, timed.steps()))
                        .value(vertex)
                : solution.value(vertex);
    }

    private Value step(Label label, Value later) {
        Measure measure = game.measure();
        IntFunction<Rational> weight = number -> label.number(number).orElse(Rational.ZERO);
        if (measure instanceof Measure.Probability probability) {
            Pursuit pursuit = Pursuit.of(probability.objective(), Player.EVE).orElseThrow();
            return pursuit.target().holds(label) ? Value.of(pursuit.seeker() == Player.EVE ? 1 : 0) : later;
        } else if (measure instanceof Measure.ReachWithin reach) {
            return reach.target().edges().holds(label) ? Value.of(1) : later;
        } else if (measure instanceof Measure.Cost cost) {
            return (cost.target().edges().holds(label) ? Value.of(0) : later).add(weight.apply(cost.number()));
        } else if (measure instanceof Measure.Total total) {
            return later.add(weight.apply(total.number()));
        } else if (measure instanceof Measure.WeightAfter after) {
            return after.steps() == 0 ? Value.of(weight.apply(after.number())) : later;
        } else if (measure instanceof Measure.SumWithin sum) {
            return later.add(weight.apply(sum.number()));
        } else if (measure instanceof Measure.Discounted discounted) {
            Rational share = discounted.normalised() ? Rational.ONE.subtract(discounted.discount()) : Rational.ONE;
            return Value.of(discounted.discount().multiply(later.rational()))
                    .add(share.multiply(weight.apply(discounted.number())));
        }
        return later;
    }

    @Override
    public List<String> remarks(int vertex) {
        List<String> remarks = new ArrayList<>();
        ExpectationResult.roughly(answer(vertex)).ifPresent(text -> remarks.add("That is " + text + "."));
        region(Confidence.ALMOST_SURE).map(Region::seeker).ifPresent(seeker -> {
            if (game.measure() instanceof Measure.Cost) {
                costRemark(seeker, vertex).ifPresent(remarks::add);
            } else if (isIn(Confidence.ALMOST_SURE, vertex)) {
                remarks.add(seeker + " reaches the target almost surely.");
            } else if (isIn(Confidence.LIMIT_SURE, vertex)) {
                remarks.add(
                        seeker
                                + " reaches the target with a probability as close to 1 as desired, by making ε small, but not almost surely.");
            } else if (!isIn(Confidence.POSITIVE, vertex)) {
                remarks.add(seeker.opponent() + " can make sure that the target is never reached.");
            }
        });
        return remarks;
    }

    private Optional<String> costRemark(Player payer, int vertex) {
        Region finite = region(Confidence.ALMOST_SURE).orElseThrow();
        if (!finite.contains(vertex)) {
            return Optional.of(payer + " cannot reach the target almost surely.");
        }
        return IntStream.range(0, board.arena().actionCount(payer, vertex))
                        .allMatch(action -> finite.rarity(vertex, action) == 0)
                ? Optional.empty()
                : Optional.of(payer.opponent() + " also plays every action with a tiny probability, so that " + payer
                        + " cannot risk an infinite cost.");
    }

    @Override
    public List<String> notes() {
        boolean probability =
                game.measure() instanceof Measure.Probability || game.measure() instanceof Measure.ReachWithin;
        List<String> notes = new ArrayList<>(
                List.of("Eve " + ((game.maximiser() == Player.EVE) != complement ? "maximises" : "minimises") + " the "
                        + (probability ? "probability" : "expectation")));
        long limit = IntStream.range(0, board.vertexCount())
                .filter(v -> isIn(Confidence.LIMIT_SURE, v) && !isIn(Confidence.ALMOST_SURE, v))
                .count();
        if (limit > 0) {
            notes.add("From " + Words.vertices(limit) + " the target is reached in the limit, but not almost surely");
        }
        if (!isPrecise()) {
            notes.add(
                    game.measure() instanceof Measure.MeanPayoff
                            ? "The bounds did not meet: to do better, a player may need infinite memory"
                            : "The bounds did not meet: no better strategies were found");
        }
        return notes;
    }

    private boolean isPrecise() {
        return !(solution instanceof Stationary stationary) || stationary.isPrecise();
    }

    @Override
    public Map<String, Object> details() {
        return Map.of("precise", isPrecise());
    }

    @Override
    public Map<String, Object> details(int vertex) {
        return isIn(Confidence.LIMIT_SURE, vertex)
                ? Map.of("almostSure", isIn(Confidence.ALMOST_SURE, vertex))
                : Map.of();
    }
}
