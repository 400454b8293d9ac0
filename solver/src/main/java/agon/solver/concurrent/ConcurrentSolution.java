package agon.solver.concurrent;

import agon.solver.core.Enclosure;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.stochastic.StochasticSolution;
import java.util.List;
import java.util.Map;

/** The value of each vertex, exact or enclosed. The maximiser guarantees every lower end, the minimiser every upper end. */
public sealed interface ConcurrentSolution {
    Enclosure value(int vertex);

    String algorithm();

    /**
     * A player's strategy that plays one mix per vertex, and the solution of the MDP that it leaves to the opponent.
     *
     * @param mixes by vertex, the probability of each action
     */
    record Guarantee(List<List<Rational>> mixes, StochasticSolution reply) {}

    /**
     * For a game without a horizon. The guarantees take the regions for granted: for a probability, a play ends well
     * where the value is 1; for a cost, it must stay where the target is reached almost surely.
     *
     * @param regions for a probability, the positive, limit-sure and almost-sure ones; for a cost, the almost-sure one
     * @param isPrecise whether every enclosure is as narrow as was asked
     */
    record Stationary(
            Guarantee lower, Guarantee upper, Map<Confidence, Region> regions, boolean isPrecise, String algorithm)
            implements ConcurrentSolution {
        @Override
        public Enclosure value(int vertex) {
            return new Enclosure(
                    lower.reply.certificate().lower().get(vertex),
                    upper.reply.certificate().upper().get(vertex));
        }
    }

    /** By vertex: a player's mix with some number of steps left, and what the player guarantees from there. */
    record Stage(List<List<Rational>> mixes, List<Rational> bounds) {}

    /** For a finite horizon. The stages go by the number of steps left; that for 0 has no mixes. */
    record Timed(List<Stage> lower, List<Stage> upper) implements ConcurrentSolution {
        public int steps() {
            return lower.size() - 1;
        }

        @Override
        public Enclosure value(int vertex) {
            return new Enclosure(
                    Value.of(lower.get(steps()).bounds.get(vertex)),
                    Value.of(upper.get(steps()).bounds.get(vertex)));
        }

        @Override
        public String algorithm() {
            return "backward-induction";
        }
    }
}
