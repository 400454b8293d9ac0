package agon.solver.payoff;

import agon.solver.core.Arena;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.util.BitSet;

/** An arena with a payoff. Immutable. */
public final class PayoffGame {
    private final Arena arena;
    private final Payoff payoff;
    private final BitSet targetVertices;
    private final BitSet targetLabels = new BitSet();

    public PayoffGame(Arena arena, Payoff payoff) {
        this(arena, payoff, new BitSet());
    }

    /** A shortest path ends on entering a target vertex, which itself has value 0. Other payoffs ignore the set. */
    public PayoffGame(Arena arena, Payoff payoff, BitSet targetVertices) {
        this.arena = arena;
        this.payoff = payoff;
        this.targetVertices = new BitSet();
        if (payoff.kind() == Payoff.Kind.SHORTEST_PATH) {
            this.targetVertices.or(targetVertices);
            for (int id = 0; id < arena.labels().size(); id++) {
                targetLabels.set(id, payoff.target().holds(arena.labels().get(id)));
            }
        }
    }

    public Arena arena() {
        return arena;
    }

    public Payoff payoff() {
        return payoff;
    }

    public Rational weight(int edge) {
        return payoff.weight(arena.label(edge));
    }

    public boolean isTargetVertex(int vertex) {
        return targetVertices.get(vertex);
    }

    public boolean isTargetEdge(int edge) {
        return targetLabels.get(arena.labelId(edge));
    }

    /** The payoff of a play that starts with the edge, if the rest of the play is worth {@code rest}. */
    public Value valueOfMove(int edge, Value rest) {
        Rational weight = weight(edge);
        return switch (payoff.kind()) {
            case HIGHEST -> larger(Value.of(weight), rest);
            case LOWEST -> larger(Value.of(weight.negate()), rest.negate()).negate();
            case LIMSUP, LIMINF, MEAN_PAYOFF, MEAN_PAYOFF_SUP -> rest;
            case TOTAL_PAYOFF -> rest.add(weight);
            case DISCOUNTED -> discounted(weight.multiply(Rational.ONE.subtract(payoff.discount())), rest);
            case DISCOUNTED_SUM -> discounted(weight, rest);
            case ENERGY -> larger(Value.of(0), rest.add(weight.negate()));
            case SHORTEST_PATH -> {
                if (isTargetVertex(arena.source(edge))) {
                    yield Value.of(0);
                }
                yield isTargetEdge(edge) ? Value.of(weight) : rest.add(weight);
            }
        };
    }

    private Value discounted(Rational first, Value rest) {
        return Value.of(first.add(payoff.discount().multiply(rest.rational())));
    }

    private static Value larger(Value one, Value other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
