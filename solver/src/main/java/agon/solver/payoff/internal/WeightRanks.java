package agon.solver.payoff.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.internal.Interner;
import java.math.BigInteger;
import java.util.Arrays;

/** The distinct weights of a game in ascending order, for the payoffs that only compare weights. */
final class WeightRanks {
    private final BigInteger[] sorted;
    private final int[] rankOfEdge;

    WeightRanks(WeightedGame game, Budget budget) {
        Interner<BigInteger> distinct = new Interner<>();
        rankOfEdge = new int[game.edgeCount()];
        for (int edge = 0; edge < rankOfEdge.length; edge++) {
            budget.tick();
            rankOfEdge[edge] = distinct.intern(game.weights().get(edge));
        }
        sorted = distinct.values().stream().sorted().toArray(BigInteger[]::new);
        int[] rankOfId = new int[sorted.length];
        for (int rank = 0; rank < sorted.length; rank++) {
            rankOfId[distinct.intern(sorted[rank])] = rank;
        }
        Arrays.setAll(rankOfEdge, edge -> rankOfId[rankOfEdge[edge]]);
    }

    int count() {
        return sorted.length;
    }

    int of(int edge) {
        return rankOfEdge[edge];
    }

    Value weight(int rank) {
        return Value.of(Rational.of(sorted[rank]));
    }
}
