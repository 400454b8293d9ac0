package agon.solver.testing;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.regular.ColourFormula;
import agon.solver.signals.SignalArena;
import agon.solver.stochastic.StochasticArena;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Small random arenas with simultaneous moves. The colour 0 is the target, and the bare number the weight. */
public final class ConcurrentArenas {
    public static final ColourFormula TARGET = ColourFormula.colour(0);

    private ConcurrentArenas() {}

    /** The last vertex is a sink without a label. */
    public static ConcurrentArena random(Random random, int vertices, IntSupplier actions, int leastWeight) {
        StochasticArena.Builder builder = StochasticArena.builder();
        int[] columns = new int[vertices];
        for (int vertex = 0; vertex < vertices - 1; vertex++) {
            builder.vertex(Player.EVE);
            columns[vertex] = actions.getAsInt();
            for (int cells = columns[vertex] * actions.getAsInt(); cells > 0; cells--) {
                builder.choice();
                for (Rational chance :
                        random.nextInt(4) > 0 ? List.of(Rational.ONE) : List.of(Rational.of(1, 3), Rational.of(2, 3))) {
                    Label colour = random.nextInt(4) == 0 ? Label.ofColours(0) : Label.EMPTY;
                    builder.outcome(
                            random.nextInt(vertices),
                            chance,
                            colour.withNumber(Label.BARE_NUMBER, Rational.of(leastWeight + random.nextInt(4))));
                }
            }
        }
        columns[vertices - 1] = 1;
        builder.vertex(Player.EVE).choice().outcome(vertices - 1, Rational.ONE);
        return new ConcurrentArena(builder.build(), columns);
    }

    /** Every vertex with more than one action must have as many as the others. */
    public static SignalArena hidden(ConcurrentArena arena, IntUnaryOperator eveSees, IntUnaryOperator adamSees) {
        return new SignalArena(arena, side(arena, Player.EVE, eveSees), side(arena, Player.ADAM, adamSees));
    }

    private static SignalArena.Side side(ConcurrentArena arena, Player player, IntUnaryOperator signals) {
        return new SignalArena.Side(
                IntStream.range(0, arena.vertexCount())
                        .map(vertex -> arena.actionCount(player, vertex))
                        .mapToObj(count -> IntStream.range(0, count == 1 ? 0 : count)
                                .boxed()
                                .toList())
                        .toList(),
                signals);
    }
}
