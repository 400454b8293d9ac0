package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The finite parity game that simulates a pushdown game (Walukiewicz; chapter 12, "Reduction to a finite game"), built on
 * demand, with what is known of its winners.
 *
 * <p>A main vertex is a head with a <em>claim</em>: the {@link Exits} by which Eve wins. A pop ends the play. A push leads
 * to a {@link Call}, where one player makes a claim about the new top, and the other either enters above the push or
 * jumps over it, by an exit that the claim gives to the claimant. A jump shows the priority of its exit, which counts the
 * pop too; the book loses that priority. The book's vertices also hold the largest priority since the last push. Here it
 * is worked into the claim, so that fewer vertices differ.
 *
 * <p>A claim that accepts an exit accepts those to the same state whose priority Eve likes better.
 */
final class ClaimGame {
    /** Where plays end. Vertex 0 is won by Eve and vertex 1 by Adam. */
    static final int SINKS = 2;

    private static final int OPEN = -1;
    private static final int CALL = -1;
    private static final String SUBJECT = "the finite game that simulates the stack";

    private record CallKey(int entry, List<Integer> jumps) {}

    final Product product;
    final Exits exits;
    private final Budget budget;
    private final Interner<BitSet> claims = new Interner<>();
    private final Interner<CallKey> callKeys = new Interner<>();
    private final List<Call> calls = new ArrayList<>();
    /** A head and a claim, or {@link #CALL} and a call. */
    private final LongInterner vertices = new LongInterner();

    private final IntList winners = new IntList();
    private final IntList moves = new IntList();
    private final IntList firstEdge = new IntList();
    private final IntList endEdge = new IntList();
    private final IntList targets = new IntList();
    private final IntList rules = new IntList();
    private long jumpCount;

    ClaimGame(Product product, Budget budget) {
        this.product = product;
        this.exits = new Exits(product, budget);
        this.budget = budget;
        for (Player player : Player.values()) {
            decide(vertex(CALL - 1, player.ordinal()), player, -1);
        }
    }

    int size() {
        return vertices.size();
    }

    /** The main vertex for a head above a stack from which Eve wins at the given states. */
    int root(int head, BitSet eveWinsBelow) {
        return main(head, exitsInto(head, eveWinsBelow));
    }

    /** The same for a root that exists. Strategies use it after the solver's budget has ended. */
    int knownRoot(int head, BitSet eveWinsBelow) {
        return vertices.find(LongInterner.pair(head, claims.intern(exitsInto(head, eveWinsBelow))));
    }

    private BitSet exitsInto(int head, BitSet states) {
        BitSet accepted = new BitSet();
        for (int exit = 0; exit < exits.count(head); exit++) {
            if (states.get(exits.state(head, exit))) {
                accepted.set(exit);
            }
        }
        return accepted;
    }

    int main(int head, BitSet accepted) {
        budget.tick(exits.count(head));
        return vertex(head, claims.intern(accepted));
    }

    /** The call that the vertex is, or null for a main vertex. */
    @Nullable
    Call call(int vertex) {
        return vertices.high(vertex) == CALL ? calls.get(vertices.low(vertex)) : null;
    }

    int head(int vertex) {
        return vertices.high(vertex);
    }

    boolean isOpen(int vertex) {
        return winners.get(vertex) == OPEN;
    }

    boolean isWonBy(Player player, int vertex) {
        return winners.get(vertex) == player.ordinal();
    }

    /** Settles the winner for good. The edge is the winner's move, at a main vertex of theirs. */
    void decide(int vertex, Player winner, int edge) {
        winners.set(vertex, winner.ordinal());
        moves.set(vertex, edge);
    }

    int move(int vertex) {
        return moves.get(vertex);
    }

    int firstEdge(int vertex) {
        return firstEdge.get(vertex);
    }

    int endEdge(int vertex) {
        return endEdge.get(vertex);
    }

    int target(int edge) {
        return targets.get(edge);
    }

    int rule(int edge) {
        return rules.get(edge);
    }

    /** Gives a main vertex its edges, in the order of the rules, up to the first that its owner is known to win by. */
    void expand(int vertex) {
        if (firstEdge.get(vertex) >= 0) {
            return;
        }
        int head = head(vertex);
        BitSet accepted = claims.get(vertices.low(vertex));
        firstEdge.set(vertex, targets.size());
        for (int rule : product.rules(head)) {
            targets.add(successor(head, accepted, rule));
            rules.add(rule);
            if (isWonBy(product.owner(head), targets.last())) {
                break;
            }
        }
        endEdge.set(vertex, targets.size());
        Limits.require(SUBJECT, targets.size() + jumpCount, budget.maxEdges(), 96, "edges");
    }

    private int successor(int head, BitSet accepted, int rule) {
        int target = product.target(head, rule);
        if (target < 0) {
            return sink(target == Product.EVE_HAS_WON);
        }
        int priority = product.priority(head, rule);
        Action action = Action.of(product.arena().rule(rule));
        if (action == Action.POP) {
            return sink(accepted.get(exits.find(head, target, priority)));
        }
        int next = product.headAfter(head, rule);
        if (action != Action.PUSH) {
            return onward(head, accepted, priority, next);
        }
        List<Integer> jumps = new ArrayList<>();
        for (int exit = 0; exit < exits.count(next); exit++) {
            int resumed = product.head(exits.state(next, exit), product.top(head));
            jumps.add(onward(head, accepted, Math.max(priority, exits.priority(next, exit)), resumed));
        }
        CallKey key = new CallKey(next, List.copyOf(jumps));
        int call = callKeys.intern(key);
        if (call == calls.size()) {
            calls.add(new Call(next, key.jumps()));
            jumpCount += 2 + jumps.size();
        }
        return vertex(CALL, call);
    }

    /** The vertex for a later head at the same height, when the largest priority on the way there is the given one. */
    private int onward(int head, BitSet accepted, int priority, int later) {
        BitSet still = new BitSet();
        for (int exit = 0; exit < exits.count(later); exit++) {
            int highest = Math.max(priority, exits.priority(later, exit));
            if (accepted.get(exits.find(head, exits.state(later, exit), highest))) {
                still.set(exit);
            }
        }
        return main(later, still);
    }

    private static int sink(boolean eveWins) {
        return (eveWins ? Player.EVE : Player.ADAM).ordinal();
    }

    private int vertex(int high, int low) {
        int vertex = vertices.intern(LongInterner.pair(high, low));
        if (vertex == winners.size()) {
            winners.add(OPEN);
            moves.add(-1);
            firstEdge.add(-1);
            endEdge.add(-1);
            Limits.require(SUBJECT, (long) vertices.size() + claims.size(), budget.maxVertices(), 320, "vertices");
        }
        return vertex;
    }
}
