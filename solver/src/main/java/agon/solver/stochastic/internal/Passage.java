package agon.solver.stochastic.internal;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.Components;
import agon.solver.stochastic.StochasticArena;
import java.util.BitSet;

/**
 * What is left of a game when the graph algorithms are done: the expected sum of weights until the play leaves the open
 * vertices, plus the value of the vertex that it enters. Every unbounded objective comes down to this.
 *
 * <p>The <em>seeker</em> must not let the play stall among the open vertices, whatever the equations say. Her initial
 * moves make progress, and a switch that strictly improves keeps it so. For her opponent any best choice will do.
 *
 * @param allowed the choices that count; none at an open vertex may lead to an infinite one
 * @param ones the vertices that are worth 1; all others that are neither open nor infinite are worth 0
 * @param moves a choice at every vertex, which is final where the vertex is not open
 * @param components the strongly connected components of the open vertices, and each other vertex by itself
 */
record Passage(
        Kind kind,
        Attractors graph,
        BitSet allowed,
        BitSet open,
        BitSet ones,
        BitSet infinite,
        Weights weights,
        Rational discount,
        Player maximiser,
        Player seeker,
        int[] moves,
        Components components) {

    /** What a play is worth that stays among the open vertices. */
    enum Kind {
        /** The worst probability for the seeker. */
        PROBABILITY,
        /** Infinity, and the seeker minimises. */
        COST,
        /** The sum of its weights, none of which is negative; the seeker maximises. */
        TOTAL,
        /** Its discounted sum, so that stalling is no concern. */
        DISCOUNTED
    }

    Passage(
            Kind kind,
            Attractors graph,
            BitSet allowed,
            BitSet open,
            BitSet ones,
            BitSet infinite,
            Weights weights,
            Rational discount,
            Player maximiser,
            Player seeker,
            int[] moves) {
        this(
                kind,
                graph,
                allowed,
                open,
                ones,
                infinite,
                weights,
                discount,
                maximiser,
                seeker,
                moves,
                graph.components(Choices.at(graph.arena(), open, allowed)));
    }

    StochasticArena arena() {
        return graph.arena();
    }

    BitSet openChoices() {
        return Choices.at(arena(), open, allowed);
    }

    /** Whether the seeker's moves leave her opponent no way to stall. */
    boolean makesProgress(int[] candidate) {
        if (kind == Kind.DISCOUNTED) {
            return true;
        }
        int n = arena().vertexCount();
        BitSet progress = kind == Kind.TOTAL ? weights.weighted() : new BitSet();
        BitSet left = Choices.following(arena(), seeker, candidate, allowed);
        return graph.unavoidable(Choices.complement(open, n), progress, left).cardinality() == n;
    }
}
