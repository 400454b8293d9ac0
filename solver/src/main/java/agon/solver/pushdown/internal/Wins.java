package agon.solver.pushdown.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.pushdown.Rule;
import java.util.BitSet;

/**
 * Carries wins over to other claims. The <em>support</em> of a decided main vertex is the set of exits by which a play
 * of the winner's strategy may pop. The same strategy wins from that head under any claim that gives those to the winner,
 * so most vertices are decided without being explored.
 */
final class Wins {
    /** A head keeps at most this many wins, so that looking through them stays cheaper than solving. */
    private static final int MAX_KEPT = 256;
    /** Supports that have not settled after this many passes over a cyclic part are taken to be the whole claim. */
    private static final int MAX_PASSES = 30;

    private static final int NONE = -1;

    private final ClaimGame game;
    private final ExitSets sets;
    private final Budget budget;
    private final IntList supports = new IntList();
    /** The wins of each head, none of which covers another, as a list that is linked through their vertices. */
    private final IntList latest = new IntList();

    private final IntList earlier = new IntList();

    Wins(ClaimGame game, ExitSets sets, Budget budget) {
        this.game = game;
        this.sets = sets;
        this.budget = budget;
        latest.growTo(game.product.headCount(), NONE);
    }

    /** A decided vertex whose winner's strategy also wins from the head with this claim, or -1. */
    int covering(int head, int claim) {
        if (latest.get(head) == NONE) {
            return NONE;
        }
        BitSet accepted = sets.get(claim);
        BitSet rejected = sets.complement(head, claim);
        for (int win = latest.get(head); win != NONE; win = earlier.get(win)) {
            budget.tick();
            if (!sets.get(supports.get(win)).intersects(game.isWonBy(Player.EVE, win) ? rejected : accepted)) {
                return win;
            }
        }
        return NONE;
    }

    /** Takes note of main vertices that the player has just won. Their strategy leads to each other and to older wins. */
    void add(Player winner, int... vertices) {
        supports.growTo(game.size(), ExitSets.EMPTY);
        earlier.growTo(game.size(), NONE);
        boolean changed = true;
        for (int pass = 0; changed && pass < MAX_PASSES; pass++) {
            changed = false;
            for (int i = vertices.length - 1; i >= 0; i--) {
                int support = support(vertices[i], winner);
                changed |= support != supports.get(vertices[i]);
                supports.set(vertices[i], support);
            }
        }
        for (int vertex : vertices) {
            if (changed) {
                int claim = game.claim(vertex);
                supports.set(vertex, winner == Player.EVE ? claim : sets.of(sets.complement(game.head(vertex), claim)));
            }
            keep(vertex, winner);
        }
    }

    private int support(int vertex, Player winner) {
        int head = game.head(vertex);
        if (game.exits.count(head) == 0) {
            return ExitSets.EMPTY;
        }
        BitSet used = new BitSet();
        int move = game.move(vertex);
        int end = move < 0 ? game.endEdge(vertex) : move + 1;
        for (int edge = move < 0 ? game.firstEdge(vertex) : move; edge < end; edge++) {
            budget.tick();
            int rule = game.rule(edge);
            int target = game.product.target(head, rule);
            if (target < 0) {
                continue;
            }
            int priority = game.product.priority(head, rule);
            Rule taken = game.product.arena().rule(rule);
            Call call = game.call(game.target(edge));
            if (call != null) {
                addCall(used, head, priority, call, winner);
            } else if (Action.of(taken) == Action.POP) {
                used.set(game.exits.find(head, target, priority));
            } else {
                addLater(used, head, priority, game.target(edge));
            }
        }
        return sets.of(used);
    }

    private void addCall(BitSet used, int head, int priority, Call call, Player winner) {
        BitSet returns = sets.get(supports.get(game.standIn(call.winning().entered())));
        for (int exit = returns.nextSetBit(0), end; exit >= 0; exit = returns.nextSetBit(end)) {
            end = game.exits.endOfState(call.entry, exit);
            int first = game.exits.firstTo(call.entry, game.exits.state(call.entry, exit));
            int jump = Call.worstFor(winner, call.winning().accepted(), first, end);
            addLater(used, head, Math.max(priority, game.exits.priority(call.entry, jump)), call.jumps.get(jump));
        }
    }

    private void addLater(BitSet used, int head, int priority, int later) {
        BitSet exits = sets.get(supports.get(game.standIn(later)));
        for (int exit = exits.nextSetBit(0); exit >= 0; exit = exits.nextSetBit(exit + 1)) {
            budget.tick();
            used.set(game.exits.earlier(head, priority, game.head(later), exit));
        }
    }

    private void keep(int vertex, Player winner) {
        int head = game.head(vertex);
        BitSet support = sets.get(supports.get(vertex));
        BitSet outside = sets.complement(head, supports.get(vertex));
        for (int win = latest.get(head); win != NONE; win = earlier.get(win)) {
            budget.tick();
            if (game.isWonBy(winner, win) && !sets.get(supports.get(win)).intersects(outside)) {
                return;
            }
        }
        int last = vertex;
        int kept = 1;
        for (int win = latest.get(head); win != NONE && kept < MAX_KEPT; win = earlier.get(win)) {
            if (!game.isWonBy(winner, win) || !ExitSets.isSubset(support, sets.get(supports.get(win)))) {
                earlier.set(last, win);
                last = win;
                kept++;
            }
        }
        earlier.set(last, NONE);
        latest.set(head, vertex);
    }
}
