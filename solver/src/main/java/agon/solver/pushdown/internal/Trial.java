package agon.solver.pushdown.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.regular.internal.Chains;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A part of the {@link ClaimGame} as a parity game in which one player makes all claims, and only those being tried. That
 * can only harm the claimant, so whatever they win here is theirs. An edge that leaves the part loses for the claimant
 * unless they are known to win there.
 *
 * <p>Its vertices are the part's, then the two sinks, then one for each claim, where the opponent enters or jumps.
 */
final class Trial {
    private static final int ENTER = -1;

    private final ClaimGame game;
    private final LongInterner part;
    private final Player claimant;
    private final Budget budget;
    private final Arena.Builder builder = Arena.builder();
    /** The priorities, numbered as the builder numbers their labels. */
    private final LongInterner priorities = new LongInterner();
    /** For each edge that leaves a claim, its exit. */
    private final IntList exitOfEdge = new IntList();

    private final Arena arena;
    private final Solution solution;

    Trial(ClaimGame game, LongInterner part, Player claimant, ParityAlgorithm algorithm, Budget budget) {
        this.game = game;
        this.part = part;
        this.claimant = claimant;
        this.budget = budget;
        priorities.intern(0);
        addPart();
        for (Player winner : Player.values()) {
            builder.vertex(winner);
            addEdge(winner.ordinal(), winner.ordinal());
        }
        for (int local = 0; local < part.size(); local++) {
            Call call = game.call(part.low(local));
            if (call != null) {
                call.claims.forEach(claim -> addClaim(call, claim));
            }
        }
        arena = builder.build();
        int[] priorityOfLabel =
                IntStream.range(0, priorities.size()).map(priorities::low).toArray();
        solution = Chains.solve(arena, priorityOfLabel, algorithm, budget);
    }

    private void addPart() {
        int nextClaim = part.size() + ClaimGame.SINKS;
        for (int local = 0; local < part.size(); local++) {
            budget.tick();
            int vertex = part.low(local);
            Call call = game.call(vertex);
            if (call == null) {
                builder.vertex(game.product.owner(game.head(vertex)));
                for (int edge = game.firstEdge(vertex); edge < game.endEdge(vertex); edge++) {
                    addEdge(game.target(edge), game.product.priority(game.head(vertex), game.rule(edge)));
                }
            } else {
                builder.vertex(claimant);
                for (int i = 0; i < call.claims.size(); i++) {
                    builder.edge(nextClaim++);
                }
            }
        }
    }

    private void addClaim(Call call, Call.Claim claim) {
        budget.tick(1 + call.jumps.size());
        builder.vertex(claimant.opponent());
        addEdge(claim.entered(), 0);
        exitOfEdge.growTo(builder.edgeCount(), ENTER);
        for (int first = 0, end; first < call.jumps.size(); first = end) {
            end = game.exits.endOfState(call.entry, first);
            int exit = Call.worstFor(claimant, claim.accepted(), first, end);
            if (exit >= 0 && !game.isWonBy(claimant, call.jumps.get(exit))) {
                addEdge(call.jumps.get(exit), game.exits.priority(call.entry, exit));
                exitOfEdge.add(exit);
            }
        }
        Limits.require(
                "the finite game that simulates the stack", builder.edgeCount(), budget.maxEdges(), 192, "edges");
    }

    private void addEdge(int vertex, int priority) {
        int known = priorities.size();
        int label = priorities.intern(priority);
        if (label == known) {
            builder.labelId(Label.ofNumber(priority));
        }
        int local = game.isOpen(vertex) ? part.find(vertex) : -1;
        Player winner = game.isWonBy(claimant, vertex) ? claimant : claimant.opponent();
        builder.edge(local >= 0 ? local : part.size() + winner.ordinal(), label);
    }

    /** Decides the vertices that the player wins here, and returns whether there are any. */
    boolean award(Player player) {
        boolean any = false;
        IntList mains = new IntList();
        for (int local = 0; local < part.size(); local++) {
            budget.tick();
            if (solution.winner(local) == player) {
                any = true;
                int vertex = part.low(local);
                int choice = arena.owner(local) == player ? move(player, local) - arena.firstEdge(local) : -1;
                Call call = game.call(vertex);
                if (call != null) {
                    call.win(call.claims.get(choice));
                } else {
                    mains.add(vertex);
                }
                game.decide(vertex, player, call == null && choice >= 0 ? game.firstEdge(vertex) + choice : -1);
            }
        }
        game.wins.add(player, mains.toArray());
        return any;
    }

    /**
     * Answers each call that is still open with the claim that gives the opponent just the exits by
     * which their strategy jumps there. If nobody has won anything and all these claims were being tried, the same strategy would win with the
     * opponent as claimant: it must enter on them. Returns whether a claim is new.
     */
    boolean learn() {
        boolean learnt = false;
        for (int local = 0; local < part.size(); local++) {
            Call call = game.call(part.low(local));
            if (call != null && game.isOpen(part.low(local))) {
                BitSet jumped = new BitSet();
                for (int edge = arena.firstEdge(local); edge < arena.endEdge(local); edge++) {
                    int exit = exitOfEdge.get(move(claimant.opponent(), arena.target(edge)));
                    if (exit != ENTER) {
                        jumped.set(exit);
                    }
                }
                Claims claims = new Claims(game, call, budget);
                learnt |= claims.add(claims.givingOnly(claimant.opponent(), jumped::get));
            }
        }
        return learnt;
    }

    private int move(Player player, int local) {
        return solution.strategy(player).move(local, 0);
    }
}
