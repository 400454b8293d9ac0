package agon.solver.stochastic.internal;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.stochastic.StochasticArena;
import java.util.BitSet;

/** The probability of reaching a set of vertices. Values are the maximiser's, so they are 1 minus it if the other seeks. */
final class Reachability {
    private Reachability() {}

    static Valued solve(
            Attractors graph, BitSet allowed, Player seeker, BitSet target, Player maximiser, Attempt attempt) {
        StochasticArena arena = graph.arena();
        graph.budget().doing(() -> "finding the vertices of value 0 and 1");
        int[] moves = Choices.first(arena, allowed);
        BitSet possible = graph.positive(seeker, target, new BitSet(), allowed, moves);
        BitSet hopeless = Choices.complement(possible, arena.vertexCount());
        graph.avoid(seeker.opponent(), hopeless, possible, allowed, moves);
        int[] sureMoves = moves.clone();
        BitSet certain = graph.almostSure(seeker, target, hopeless, allowed, sureMoves);
        Choices.adopt(arena, seeker, certain, sureMoves, moves);
        Passage passage = new Passage(
                Passage.Kind.PROBABILITY,
                graph,
                allowed,
                Choices.minus(possible, certain),
                seeker == maximiser ? certain : hopeless,
                new BitSet(),
                Weights.NONE,
                Rational.ONE,
                maximiser,
                seeker,
                moves);
        return Passages.solve(passage, attempt);
    }
}
