package agon.solver.pareto.internal;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.internal.Interner;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import agon.solver.stochastic.Target;
import agon.solver.stochastic.Valuation;
import agon.solver.stochastic.internal.Choices;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The best expected sum of the bare numbers, among Eve's strategies that almost surely get to the last vertex of an arena.
 * Every vertex must have such a strategy. It is solved as a shortest path.
 */
final class Stopping {
    /** Positional moves, and by vertex a sum that no strategy exceeds. If the engine is exact, the moves attain it. */
    record Best(Strategy moves, IntFunction<Rational> bound) {}

    private final StochasticArena arena;
    private final Engine engine;
    private final int end;
    /** Evens out the numbers in the end components, so that none has a choice that gains. Empty if none has anyway. */
    private Rational[] bias = new Rational[0];

    Stopping(StochasticArena arena, Engine engine) {
        this.arena = arena;
        this.engine = engine;
        end = arena.vertexCount() - 1;
    }

    private Rational reward(int outcome) {
        return Gains.number(arena.label(outcome), Label.BARE_NUMBER);
    }

    private BitSet gainingOnTheWay() {
        BitSet positive = Choices.where(
                arena.labels().size(),
                id -> Gains.number(arena.labels().get(id), Label.BARE_NUMBER).signum() > 0);
        return Choices.withOutcome(arena, o -> arena.target(o) != end && positive.get(arena.labelId(o)));
    }

    /** A recurrent class that gains on average, so that there is no best sum. Ask this first, unless there can be none. */
    Optional<Piece> gainingCycle() {
        BitSet gaining = gainingOnTheWay();
        for (Piece piece :
                gaining.isEmpty() ? List.<Piece>of() : Piece.maximal(arena, Choices.all(arena), engine.budget)) {
            if (Arrays.stream(piece.choices()).noneMatch(gaining::get)) {
                continue;
            }
            Gains gains = Gains.best(
                    piece.arena(arena::label, engine.budget),
                    label -> Gains.number(label, Label.BARE_NUMBER),
                    engine.exactly());
            if (gains.bound().signum() > 0) {
                return Optional.of(piece.embed(gains.cycle()));
            } else if (bias.length == 0) {
                bias = new Rational[arena.vertexCount()];
                Arrays.fill(bias, Rational.ZERO);
            }
            for (int i = 0; i < piece.nodes().length; i++) {
                bias[piece.nodes()[i]] = gains.bias().get(i).rational();
            }
        }
        return Optional.empty();
    }

    Best solve() {
        StochasticArena evened = bias.length == 0 ? arena : evened();
        // With a fee at the end that outweighs all gains, no cost cancels to almost nothing, which floating point
        // cannot enclose.
        BitSet ending = new BitSet();
        IntStream.range(0, evened.firstEdge(end))
                .filter(outcome -> evened.target(outcome) == end)
                .forEach(outcome -> ending.set(evened.labelId(outcome)));
        Rational fee = ending.stream()
                .mapToObj(id -> Gains.number(evened.labels().get(id), Label.BARE_NUMBER))
                .reduce(Rational::max)
                .orElse(Rational.ZERO)
                .add(engine.isExact() || gainingOnTheWay().isEmpty() ? Rational.ZERO : ample(evened));
        StochasticSolution solution = cheapest(evened, Rational::negate, fee::subtract, engine);
        return new Best(
                solution.eve(),
                vertex -> vertex == end
                        ? Rational.ZERO
                        : fee.subtract(solution.certificate()
                                        .lower()
                                        .get(vertex)
                                        .rational())
                                .add(bias.length == 0 ? Rational.ZERO : bias[vertex]));
    }

    /** Twice the most that can be gained on the way from any vertex. */
    private Rational ample(StochasticArena evened) {
        Engine coarse = new Engine(Engine.Mode.FLOATING, 0.5, engine.budget);
        Valuation least = cheapest(evened, reward -> reward.max(Rational.ZERO).negate(), last -> Rational.ZERO, coarse)
                .certificate()
                .lower();
        double most =
                -IntStream.range(0, end).mapToDouble(least::approximate).min().orElse(0);
        return Valuation.exactly(Math.scalb(1.0, Math.min(Math.getExponent(most) + 2, Double.MAX_EXPONENT)));
    }

    private StochasticSolution cheapest(
            StochasticArena rewarded,
            UnaryOperator<Rational> onTheWay,
            UnaryOperator<Rational> atTheEnd,
            Engine solver) {
        List<Label> labels = rewarded.labels();
        List<Label> costs = IntStream.range(0, 2 * labels.size())
                .mapToObj(i -> bare(
                        (i % 2 == 0 ? onTheWay : atTheEnd).apply(Gains.number(labels.get(i / 2), Label.BARE_NUMBER))))
                .toList();
        int[] index = new int[rewarded.edgeCount()];
        Arrays.setAll(
                index,
                o -> o >= rewarded.firstEdge(end) ? 0 : 2 * rewarded.labelId(o) + (rewarded.target(o) == end ? 1 : 0));
        return solver.solve(cost(rewarded.withLabels(costs, index), Label.BARE_NUMBER));
    }

    /** Eve minimises the sum of a number until the last vertex. */
    static StochasticGame cost(StochasticArena arena, int number) {
        BitSet last = new BitSet();
        last.set(arena.vertexCount() - 1);
        return new StochasticGame(arena, new Measure.Cost(Target.of(last), number), Player.ADAM);
    }

    static Label bare(Rational number) {
        return Label.EMPTY.withNumber(Label.BARE_NUMBER, number);
    }

    private StochasticArena evened() {
        Interner<Label> palette = new Interner<>();
        int[] index = new int[arena.edgeCount()];
        for (int choice = 0; choice < arena.choiceCount(); choice++) {
            Rational mean = bias[arena.vertexOf(choice)].negate();
            for (int outcome = arena.firstOutcome(choice); outcome < arena.endOutcome(choice); outcome++) {
                engine.budget.tick(16);
                mean = mean.add(
                        arena.probability(outcome).multiply(reward(outcome).add(bias[arena.target(outcome)])));
            }
            Arrays.fill(index, arena.firstOutcome(choice), arena.endOutcome(choice), palette.intern(bare(mean)));
        }
        return arena.withLabels(palette.values(), index);
    }
}
