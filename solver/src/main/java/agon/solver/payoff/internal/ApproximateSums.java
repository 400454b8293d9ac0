package agon.solver.payoff.internal;

import agon.solver.core.Budget;

/** Discounted sums in floating point. Differences that may be mere rounding count as ties. */
final class ApproximateSums implements Valuation {
    private static final double TOLERANCE = 1e-13;

    private final WeightedGame game;
    private final double discount;
    private final Lassos lassos;
    private final double[] sum;

    ApproximateSums(WeightedGame game, double discount, Budget budget) {
        this.game = game;
        this.discount = discount;
        lassos = new Lassos(game, budget);
        sum = new double[game.vertexCount()];
    }

    @Override
    public void evaluate(int[] moves) {
        lassos.follow(moves);
        for (int i = 0; i < lassos.roots().size(); i++) {
            int root = lassos.roots().get(i);
            double lap = 0;
            double power = 1;
            int vertex = root;
            do {
                lap += power * game.weights().approximate(moves[vertex]);
                power *= discount;
                vertex = lassos.next(vertex);
            } while (vertex != root);
            sum[root] = lap / (1 - power);
        }
        for (int i = 0; i < lassos.followerCount(); i++) {
            sum[lassos.follower(i)] = worth(moves[lassos.follower(i)]);
        }
    }

    @Override
    public int compareEdges(int edge, int other) {
        return compare(worth(edge), worth(other));
    }

    @Override
    public boolean adoptIf(int sign, int vertex, int edge) {
        boolean adopted = sign * compare(worth(edge), sum[vertex]) > 0;
        if (adopted) {
            sum[vertex] = worth(edge);
        }
        return adopted;
    }

    private double worth(int edge) {
        return game.weights().approximate(edge) + discount * sum[game.target(edge)];
    }

    private static int compare(double one, double other) {
        return Math.abs(one - other) > TOLERANCE * (1 + Math.abs(one)) ? Double.compare(one, other) : 0;
    }
}
