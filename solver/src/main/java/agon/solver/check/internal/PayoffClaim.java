package agon.solver.check.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntegerArray;
import agon.solver.payoff.PayoffGame;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** That a positional strategy guarantees some values to its player. Only the edges that it allows are looked at. */
public final class PayoffClaim {
    /** A question about an edge from one vertex to another. */
    interface EdgeTest {
        boolean holds(int from, int edge, int to);
    }

    /** The weights are multiplied by this, to make them integers. */
    record Scaled(BigInteger factor, IntegerArray byLabel) {}

    private final PayoffGame game;
    private final Arena arena;
    private final Player player;
    private final Value[] values;
    private final Budget budget;
    private final BitSet allowed = new BitSet();
    private final Value[] weightOfLabel;

    public PayoffClaim(PayoffGame game, Player player, Strategy strategy, Value[] values, Budget budget) {
        this.game = game;
        this.player = player;
        this.values = values;
        this.budget = budget;
        arena = game.arena();
        weightOfLabel = arena.labels().stream()
                .map(label -> Value.of(game.payoff().weight(label)))
                .toArray(Value[]::new);
        if (strategy.memorySize() != 1) {
            throw new VerificationException(player + "'s strategy is not positional");
        }
        for (int vertex = 0; vertex < values.length; vertex++) {
            int move = arena.owner(vertex) == player ? strategy.move(vertex, 0) : Strategy.ANY_EDGE;
            if (move == Strategy.ANY_EDGE) {
                allowed.set(arena.firstEdge(vertex), arena.endEdge(vertex));
            } else if (move >= arena.firstEdge(vertex) && move < arena.endEdge(vertex)) {
                allowed.set(move);
            } else {
                throw fault(vertex, "its move is no edge of that vertex");
            }
        }
    }

    PayoffGame game() {
        return game;
    }

    /** 1 if the payoff is to be at least the value, and −1 if at most. */
    int sign() {
        return player == game.payoff().maximiser() ? 1 : -1;
    }

    Value value(int vertex) {
        return values[vertex];
    }

    Value weight(int edge) {
        return weightOfLabel[arena.labelId(edge)];
    }

    /** Positive if the player prefers the first. */
    int prefers(Value one, Value other) {
        return sign() * Integer.signum(one.compareTo(other));
    }

    Scaled scaledWeights() {
        BigInteger factor = BigInteger.ONE;
        for (Value weight : weightOfLabel) {
            budget.tick(factor.bitLength());
            BigInteger denominator = weight.rational().denominator();
            factor = factor.multiply(denominator.divide(factor.gcd(denominator)));
        }
        IntegerArray byLabel = new IntegerArray(weightOfLabel.length);
        for (int id = 0; id < weightOfLabel.length; id++) {
            Rational weight = weightOfLabel[id].rational();
            byLabel.set(id, weight.numerator().multiply(factor.divide(weight.denominator())));
        }
        return new Scaled(factor, byLabel);
    }

    BitSet edges(EdgeTest test) {
        BitSet edges = new BitSet();
        for (int from = 0; from < values.length; from++) {
            budget.tick(
                    values[from].isFinite()
                            ? values[from].rational().denominator().bitLength()
                            : 1);
            for (int edge = arena.firstEdge(from); edge < arena.endEdge(from); edge++) {
                if (allowed.get(edge) && test.holds(from, edge, arena.target(edge))) {
                    edges.set(edge);
                }
            }
        }
        return edges;
    }

    void forbid(String reason, EdgeTest test) {
        BitSet found = edges(test);
        if (!found.isEmpty()) {
            throw fault(arena.source(found.nextSetBit(0)), reason);
        }
    }

    /** No cycle of these edges may pass through one that is marked. */
    void forbidCycle(String reason, IntPredicate edges, EdgeTest marked) {
        Components components = Components.of(arena, edge -> allowed.get(edge) && edges.test(edge), budget);
        forbid(
                reason,
                (from, edge, to) -> components.componentOf(from) == components.componentOf(to)
                        && edges.test(edge)
                        && marked.holds(from, edge, to));
    }

    void forbidCycle(String reason, BitSet edges) {
        forbidCycle(reason, edges::get, (from, edge, to) -> true);
    }

    /** Every cycle of these edges must have a positive length, or may also have length 0. */
    void forbidShortCycle(String reason, BitSet edges, IntegerArray lengths, boolean zeroIsAllowed) {
        NegativeCycles search = new NegativeCycles(arena, edges, lengths, budget);
        search.vertexOnOne().ifPresent(vertex -> {
            throw fault(vertex, reason);
        });
        if (!zeroIsAllowed) {
            forbidCycle(reason, edges((from, edge, to) -> edges.get(edge) && search.isTight(from, edge)));
        }
    }

    VerificationException fault(int vertex, String reason) {
        return new VerificationException(player + "'s strategy does not guarantee the value " + values[vertex]
                + " of vertex " + vertex + ": " + reason);
    }
}
