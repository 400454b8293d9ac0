package agon.solver.signals.internal;

import agon.solver.concurrent.Pursuit;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Predecessors;
import agon.solver.signals.SignalArena;
import agon.solver.signals.SignalGame;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Target;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** A measure of finite duration as a sum over the steps of a play, which the <em>leader</em> maximises. */
public final class Payments {
    final SignalArena arena;
    final StochasticArena cells;
    final Player leader;
    final int horizon;
    final Rational discount;

    /** The vertices from which something may still be paid. */
    final BitSet live = new BitSet();

    private final boolean complement;
    private final List<Rational> weights;
    private final BitSet reached = new BitSet();

    /** The outcomes that pay 1 and end the play. */
    private final BitSet hits = new BitSet();

    public Payments(SignalGame game, List<Integer> starts, Budget budget) {
        arena = game.arena();
        cells = arena.moves().cells();
        Measure measure = game.measure();
        BitSet over = new BitSet();
        Player seeker = game.maximiser();
        int steps = Integer.MAX_VALUE;
        int number = -1;
        if (measure instanceof Measure.Probability probability) {
            Pursuit pursuit = Pursuit.of(probability.objective(), seeker)
                    .filter(found -> !found.recurring())
                    .orElseThrow(Payments::endless);
            seeker = pursuit.seeker();
            hits.or(pursuit.outcomes(cells));
        } else if (measure instanceof Measure.ReachWithin reach) {
            steps = reach.steps();
            reached.or(reach.target().vertices());
            over.or(reached);
            over.or(reach.avoided());
            hits.or(new Pursuit(seeker, reach.target().edges(), false).outcomes(cells));
            IntStream.range(0, cells.edgeCount())
                    .filter(outcome -> reached.get(cells.target(outcome)))
                    .forEach(hits::set);
        } else if (measure instanceof Measure.SumWithin sum) {
            steps = sum.steps();
            number = sum.number();
        } else if (measure instanceof Measure.Total total && total.stop().equals(Target.NONE)) {
            number = total.number();
        } else if (measure instanceof Measure.Discounted discounted) {
            number = discounted.number();
        } else if (measure instanceof Measure.MeanPayoff) {
            throw endless();
        } else {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED, "with signals, this payoff is not supported");
        }
        leader = seeker;
        complement = seeker != game.maximiser();
        horizon = steps;
        discount = measure instanceof Measure.Discounted discounted ? discounted.discount() : Rational.ONE;
        Rational share = measure instanceof Measure.Discounted discounted && discounted.normalised()
                ? Rational.ONE.subtract(discount)
                : Rational.ONE;
        int read = number;
        weights = cells.labels().stream()
                .map(label -> label.number(read).orElse(Rational.ZERO).multiply(share))
                .toList();
        findLive(over, budget);
        if (horizon == Integer.MAX_VALUE) {
            requireNoCycle(starts, budget);
        }
    }

    private static NotSolvedException endless() {
        return new NotSolvedException(
                NotSolvedException.Kind.UNDECIDABLE,
                "with signals, values are undecidable when a play can go on for ever, even for one blind player; "
                        + "bound the steps, or ask who wins 'almost surely'");
    }

    private void findLive(BitSet over, Budget budget) {
        IntList queue = new IntList();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            if (!over.get(vertex)
                    && IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                            .anyMatch(outcome -> pay(outcome).signum() != 0)) {
                live.set(vertex);
                queue.add(vertex);
            }
        }
        Predecessors predecessors = new Predecessors(arena);
        while (!queue.isEmpty()) {
            int vertex = queue.removeLast();
            for (int i = predecessors.first(vertex); i < predecessors.end(vertex); i++) {
                budget.tick();
                int source = predecessors.source(i);
                if (!live.get(source) && !over.get(source)) {
                    live.set(source);
                    queue.add(source);
                }
            }
        }
    }

    private void requireNoCycle(List<Integer> starts, Budget budget) {
        Components components = Components.of(arena, this::continues, budget);
        BitSet seen = new BitSet();
        starts.forEach(seen::set);
        for (int component = components.count() - 1; component >= 0; component--) {
            for (int vertex : components.members(component)) {
                for (int outcome = arena.firstEdge(vertex);
                        seen.get(vertex) && outcome < arena.endEdge(vertex);
                        outcome++) {
                    if (continues(outcome) && components.componentOf(arena.target(outcome)) == component) {
                        throw endless();
                    } else if (continues(outcome)) {
                        seen.set(arena.target(outcome));
                    }
                }
            }
        }
    }

    Rational pay(int outcome) {
        return hits.get(outcome) ? Rational.ONE : weights.get(cells.labelId(outcome));
    }

    boolean continues(int outcome) {
        return !hits.get(outcome) && live.get(cells.target(outcome));
    }

    /** The value of a start from which the leader's sum is so much. */
    Rational value(int start, Rational sum) {
        return reached.get(start) ? Rational.ONE : complement ? Rational.ONE.subtract(sum) : sum;
    }
}
