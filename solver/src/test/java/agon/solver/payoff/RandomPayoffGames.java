package agon.solver.payoff;

import agon.solver.core.Arena;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.regular.ColourFormula;
import agon.solver.testing.Arenas;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Supplier;

final class RandomPayoffGames {
    private RandomPayoffGames() {}

    /** Few and small, so that ties and cycles of weight 0 abound. */
    static Supplier<Rational> smallWeights(Random random) {
        int most = 1 + random.nextInt(4);
        return () -> Rational.of(random.nextInt(2 * most + 1) - most);
    }

    static Supplier<Rational> fractions(Random random) {
        return () -> Rational.of(random.nextInt(9) - 4, 1 + random.nextInt(3));
    }

    /** Around the size at which machine integers overflow, or far beyond, and differing only in their last digits. */
    static Supplier<Rational> hugeWeights(Random random) {
        BigInteger scale = BigInteger.ONE.shiftLeft(random.nextInt(4) == 0 ? 1100 : 56 + random.nextInt(10));
        return () -> Rational.of(scale.multiply(BigInteger.valueOf(random.nextInt(5) - 2))
                .add(BigInteger.valueOf(random.nextInt(3) - 1)));
    }

    static PayoffGame game(Random random, Payoff.Kind kind, int maxVertices, Supplier<Rational> weights) {
        Arena arena = Arenas.random(
                random,
                maxVertices,
                3,
                () -> (random.nextInt(8) == 0 ? Label.ofColours(0) : Label.EMPTY)
                        .withNumber(Label.BARE_NUMBER, weights.get()));
        BitSet targets = new BitSet();
        targets.set(random.nextInt(arena.vertexCount()), random.nextBoolean());
        Rational discount = Rational.of(1 + random.nextInt(9), 10);
        Payoff payoff = switch (kind) {
            case DISCOUNTED -> Payoff.discounted(discount);
            case DISCOUNTED_SUM -> Payoff.discountedSum(discount);
            case SHORTEST_PATH -> Payoff.shortestPath(ColourFormula.colour(0));
            default -> Payoff.of(kind);
        };
        return new PayoffGame(arena, payoff.withMaximiser(random.nextBoolean() ? Player.EVE : Player.ADAM), targets);
    }

    static String show(PayoffGame game) {
        BitSet targets = new BitSet();
        for (int vertex = 0; vertex < game.arena().vertexCount(); vertex++) {
            targets.set(vertex, game.isTargetVertex(vertex));
        }
        return game.payoff() + " on " + Arenas.show(game.arena()) + " with targets " + targets;
    }
}
