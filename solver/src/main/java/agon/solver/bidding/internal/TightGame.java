package agon.solver.bidding.internal;

import agon.solver.bidding.Positions;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.internal.IntList;
import agon.solver.parity.ParityGame;
import agon.solver.parity.ParitySolver;

/**
 * The turn-based parity game of a bidder who has no coin to spare, in one component (16-sec:disc-NP-coNP). Its size does
 * not depend on the coins. The bidder is Eve in it, shows each bid first, and may never fall below the needs. She wins on
 * leaving the component, and on gaining a spare coin, which cannot happen for ever.
 *
 * <p>The first vertices are the configurations, two for each member: with exactly the needs, and with one rank more.
 */
final class TightGame {
    private final Needs needs;
    private final Positions positions;
    private final int[] members;
    private final Budget budget;
    private final int won;
    /** The vertices after {@link #won}, which are made on demand and written after the configurations. */
    private final IntList owners = new IntList();

    private final IntList priorities = new IntList();
    private final IntList firstTarget = new IntList();
    private final IntList targets = new IntList();
    /** By later vertex: the bid of an auction. */
    private final IntList bidOffsets = new IntList();

    TightGame(Needs needs, int[] members, Budget budget) {
        this.needs = needs;
        this.positions = needs.positions;
        this.members = members;
        this.budget = budget;
        won = 2 * members.length;
    }

    /** If the bidder wins everywhere, records her strategy. Otherwise raises her needs above the budgets that lose. */
    boolean planOrRaise() {
        ParityGame game = build();
        Solution solution = ParitySolver.solve(game, budget);
        boolean winsAll = true;
        for (int i = 0; i < members.length; i++) {
            int lost = solution.winner(2 * i + 1) == Player.ADAM ? 2 : solution.winner(2 * i) == Player.ADAM ? 1 : 0;
            needs.set(members[i], needs.at(members[i]) + lost);
            winsAll &= lost == 0;
        }
        for (int configuration = 0; winsAll && configuration < won; configuration++) {
            budget.tick();
            plan(game, solution, configuration);
        }
        return winsAll;
    }

    private void plan(ParityGame game, Solution solution, int configuration) {
        int position = members[configuration / 2];
        long funds = needs.at(position) + configuration % 2;
        if (funds >= needs.never) {
            return;
        }
        int auction = game.target(solution.strategy(Player.EVE).move(configuration, 0));
        long bid = Needs.lowestBid(funds, needs.highest(position)) + bidOffsets.get(auction - won - 1);
        int mover = game.target(game.firstEdge(auction));
        int choice = solution.strategy(Player.EVE).move(mover, 0) - game.firstEdge(mover);
        for (int edge = positions.firstEdge(position); edge < positions.endEdge(position); edge++) {
            if (needs.at(positions.target(edge)) <= funds - bid && choice-- == 0) {
                needs.plan(position, funds, bid, edge);
            }
        }
    }

    private ParityGame build() {
        ParityGame.Builder game = ParityGame.builder();
        for (int position : members) {
            int floor = Integer.MAX_VALUE;
            for (int edge = positions.firstEdge(position); edge < positions.endEdge(position); edge++) {
                floor = needs.isInner(position, edge) ? Math.min(floor, priority(edge)) : floor;
            }
            for (long funds = needs.at(position); funds <= needs.at(position) + 1; funds++) {
                game.vertex(Player.EVE, floor);
                if (funds >= needs.never) {
                    game.edge(won);
                } else {
                    addAuctions(game, position, funds, floor);
                }
            }
            budget.checkSize("the game on the budgets", (long) won + owners.size(), targets.size());
        }
        game.vertex(Player.EVE, 0).edge(won);
        firstTarget.add(targets.size());
        for (int later = 0; later < owners.size(); later++) {
            budget.tick();
            game.vertex(owners.get(later) == 0 ? Player.EVE : Player.ADAM, priorities.get(later));
            for (int i = firstTarget.get(later); i < firstTarget.get(later + 1); i++) {
                game.edge(targets.get(i));
            }
        }
        return game.build();
    }

    /** In an auction, the opponent's first edge lets the bid win, and the others outbid it and move. */
    private void addAuctions(ParityGame.Builder game, int position, long funds, int floor) {
        long due = needs.highest(position);
        long lowest = Needs.lowestBid(funds, due);
        long highest = Needs.highestBid(funds, needs.lowest(position));
        int stride = funds % 2 == 1 ? 1 : 2;
        for (long bid = lowest; bid <= highest; bid += stride) {
            IntList moves = new IntList();
            addArrivals(moves, position, funds - bid, floor);
            IntList replies = new IntList();
            replies.add(add(Player.EVE, 0, moves, 0));
            // The opponent can add the marker to a bid only if the bidder does not hold it.
            for (long after = Needs.afterLosing(funds, bid);
                    after <= due + 1 && after < needs.never;
                    after += 3 - stride) {
                addArrivals(replies, position, after, floor);
            }
            game.edge(add(Player.ADAM, 0, replies, (int) (bid - lowest)));
        }
    }

    /** One vertex for each edge whose target these funds are enough for. */
    private void addArrivals(IntList arrivals, int position, long funds, int floor) {
        for (int edge = positions.firstEdge(position); edge < positions.endEdge(position); edge++) {
            budget.tick();
            int to = positions.target(edge);
            long spare = funds - needs.at(to);
            if (spare < 0) {
                continue;
            } else if (spare > 1 || !needs.isInner(position, edge)) {
                arrivals.add(won);
                continue;
            }
            int configuration = 2 * needs.parts.index(to) + (int) spare;
            if (priority(edge) == floor) {
                arrivals.add(configuration);
            } else {
                IntList only = new IntList();
                only.add(configuration);
                arrivals.add(add(Player.EVE, priority(edge), only, 0));
            }
        }
    }

    private int priority(int edge) {
        return positions.priority(edge) + (needs.player == Player.EVE ? 0 : 1);
    }

    private int add(Player owner, int priority, IntList successors, int bidOffset) {
        owners.add(owner == Player.EVE ? 0 : 1);
        priorities.add(priority);
        bidOffsets.add(bidOffset);
        firstTarget.add(targets.size());
        for (int i = 0; i < successors.size(); i++) {
            targets.add(successors.get(i));
        }
        return won + owners.size();
    }
}
