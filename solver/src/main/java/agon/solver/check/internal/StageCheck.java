package agon.solver.check.internal;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.concurrent.ConcurrentGame;
import agon.solver.concurrent.ConcurrentSolution.Stage;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Target;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Confirms a strategy for a finite horizon: at every step, its mix secures its bound against every action. */
public final class StageCheck {
    private final ConcurrentGame game;
    private final StochasticArena cells;
    private final Budget budget;
    private final int steps;
    private final int number;
    private final Target target;
    private final BitSet reached;
    private final BitSet avoided;

    public StageCheck(ConcurrentGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
        cells = game.arena().cells();
        Measure measure = game.measure();
        target = measure instanceof Measure.ReachWithin reach ? reach.target() : Target.NONE;
        avoided = measure instanceof Measure.ReachWithin reach ? reach.avoided() : new BitSet();
        reached = target.vertices();
        if (measure instanceof Measure.ReachWithin reach) {
            steps = reach.steps();
            number = -1;
        } else if (measure instanceof Measure.SumWithin sum) {
            steps = sum.steps();
            number = sum.number();
        } else if (measure instanceof Measure.WeightAfter weight) {
            steps = weight.steps() + 1;
            number = weight.number();
        } else {
            throw new VerificationException("the game has no horizon");
        }
    }

    public void verify(Player player, List<Stage> stages) {
        if (stages.size() != steps + 1) {
            throw new VerificationException("the strategy is for another horizon");
        }
        int sign = player == game.maximiser() ? 1 : -1;
        for (int left = 0; left <= steps; left++) {
            for (int vertex = 0; vertex < cells.vertexCount(); vertex++) {
                Rational bound = stages.get(left).bounds().get(vertex);
                if (outlooks(player, stages, left, vertex).anyMatch(worth -> sign * worth.compareTo(bound) < 0)) {
                    throw new VerificationException(
                            player + " misses the bound at vertex " + vertex + " with " + left + " steps left");
                }
            }
        }
    }

    /** What the mix comes to against each action of the opponent. */
    private Stream<Rational> outlooks(Player player, List<Stage> stages, int left, int vertex) {
        budget.tick();
        if (left == 0 || reached.get(vertex) || avoided.get(vertex)) {
            return Stream.of(reached.get(vertex) ? Rational.ONE : Rational.ZERO);
        }
        ConcurrentArena arena = game.arena();
        List<Rational> mix = stages.get(left).mixes().get(vertex);
        MixCheck.requireMix(mix, arena.actionCount(player, vertex));
        boolean pays = left == 1 || !(game.measure() instanceof Measure.WeightAfter);
        return IntStream.range(0, arena.actionCount(player.opponent(), vertex))
                .mapToObj(reply -> IntStream.range(0, mix.size())
                        .filter(action -> mix.get(action).signum() > 0)
                        .mapToObj(action -> mix.get(action)
                                .multiply(worth(arena.cell(vertex, player, action, reply), stages.get(left - 1), pays)))
                        .reduce(Rational::add)
                        .orElseThrow());
    }

    private Rational worth(int cell, Stage later, boolean pays) {
        Rational sum = Rational.ZERO;
        for (int outcome = cells.firstOutcome(cell); outcome < cells.endOutcome(cell); outcome++) {
            Label label = cells.label(outcome);
            Rational then =
                    target.edges().holds(label) ? Rational.ONE : later.bounds().get(cells.target(outcome));
            Rational both = pays ? label.number(number).map(then::add).orElse(then) : then;
            budget.tick(16 + both.denominator().bitLength());
            sum = sum.add(cells.probability(outcome).multiply(both));
        }
        return sum;
    }
}
