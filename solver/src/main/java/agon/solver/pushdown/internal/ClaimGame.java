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
    final Wins wins;
    private final Budget budget;
    private final ExitSets sets;
    private final Interner<CallKey> callKeys = new Interner<>();
    private final List<Call> calls = new ArrayList<>();
    /** A head and a claim, or {@link #CALL} and a call. */
    private final LongInterner vertices = new LongInterner();

    private final IntList winners = new IntList();
    private final IntList moves = new IntList();
    private final IntList standIns = new IntList();
    private final IntList firstEdge = new IntList();
    private final IntList endEdge = new IntList();
    private final IntList targets = new IntList();
    private final IntList rules = new IntList();
    private long jumpCount;

    ClaimGame(Product product, Budget budget) {
        this.product = product;
        this.exits = new Exits(product, budget);
        this.budget = budget;
        sets = new ExitSets(exits, budget);
        wins = new Wins(this, sets, budget);
        for (Player player : Player.values()) {
            decide(vertex(CALL - 1, player.ordinal()), player, -1);
        }
    }

    int size() {
        return vertices.size();
    }

    /** The main vertex for a head above a stack from which Eve wins at the given states. */
    int root(int head, BitSet eveWinsBelow) {
        budget.tick(1 + exits.count(head));
        return vertex(head, sets.into(head, eveWinsBelow));
    }

    /** The same for a root that exists. Strategies use it after the solver's budget has ended. */
    int knownRoot(int head, BitSet eveWinsBelow) {
        return vertices.find(LongInterner.pair(head, sets.into(head, eveWinsBelow)));
    }

    /** The main vertex for a head and a claim, or a decided one that can stand in for it. */
    int main(int head, BitSet accepted) {
        return main(head, sets.of(accepted));
    }

    private int main(int head, int claim) {
        int known = vertices.find(LongInterner.pair(head, claim));
        if (known >= 0) {
            return standIn(known);
        }
        int covering = wins.covering(head, claim);
        return covering >= 0 ? covering : vertex(head, claim);
    }

    int claim(int vertex) {
        return vertices.low(vertex);
    }

    /** Decides a main vertex if the win of another covers it, and returns whether one does. */
    boolean inherit(int vertex) {
        int covering = wins.covering(head(vertex), claim(vertex));
        if (covering >= 0) {
            winners.set(vertex, winners.get(covering));
            standIns.set(vertex, covering);
        }
        return covering >= 0;
    }

    /** The vertex whose strategy is played from this one: mostly itself. */
    int standIn(int vertex) {
        return standIns.get(vertex);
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

        firstEdge.set(vertex, targets.size());
        for (int rule : product.rules(head)) {
            targets.add(successor(head, claim(vertex), rule));
            rules.add(rule);
            if (isWonBy(product.owner(head), targets.last())) {
                break;
            }
        }
        endEdge.set(vertex, targets.size());
        Limits.require(SUBJECT, targets.size() + jumpCount, budget.maxEdges(), 96, "edges");
    }

    private int successor(int head, int claim, int rule) {
        int target = product.target(head, rule);
        if (target < 0) {
            return sink(target == Product.EVE_HAS_WON);
        }
        int priority = product.priority(head, rule);
        Action action = Action.of(product.arena().rule(rule));
        if (action == Action.POP) {
            return sink(sets.get(claim).get(exits.find(head, target, priority)));
        }
        int next = product.headAfter(head, rule);
        if (action != Action.PUSH) {
            return main(next, sets.onward(head, claim, priority, next));
        }
        List<Integer> jumps = new ArrayList<>();
        for (int exit = 0; exit < exits.count(next); exit++) {
            int resumed = product.head(exits.state(next, exit), product.top(head));
            jumps.add(main(resumed, sets.onward(head, claim, Math.max(priority, exits.priority(next, exit)), resumed)));
        }
        CallKey key = new CallKey(next, List.copyOf(jumps));
        int call = callKeys.intern(key);
        if (call == calls.size()) {
            calls.add(new Call(next, key.jumps()));
            jumpCount += 2 + jumps.size();
        }
        return vertex(CALL, call);
    }

    private static int sink(boolean eveWins) {
        return (eveWins ? Player.EVE : Player.ADAM).ordinal();
    }

    private int vertex(int high, int low) {
        int vertex = vertices.intern(LongInterner.pair(high, low));
        if (vertex == winners.size()) {
            winners.add(OPEN);
            moves.add(-1);
            standIns.add(vertex);
            firstEdge.add(-1);
            endEdge.add(-1);
            Limits.require(SUBJECT, vertices.size() + sets.weight(), budget.maxVertices(), 320, "vertices");
        }
        return vertex;
    }
}
