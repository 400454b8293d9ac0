package agon.solver.parity.internal;

import agon.solver.core.internal.IntList;

/**
 * Priority promotion (Benerecetti, Dell'Erba and Mogavero). When the opponent can leave a region only upwards, the region
 * joins the lowest one that can be reached from it, and the regions between them are built anew. A region that cannot be
 * left at all is a dominion. Exponential in the worst case.
 */
final class PriorityPromotion {
    private PriorityPromotion() {}

    static void solve(Subgame game) {
        Regions regions = new Regions(game, null);
        IntList closed = new IntList();
        while (regions.addRegion()) {
            while (regions.lowest() > 0 && isClosed(regions)) {
                int player = regions.player();
                int escape = lowestEscape(game, regions);
                for (int i = regions.start(); i < regions.trail.size(); i++) {
                    closed.add(regions.trail.get(i));
                }
                regions.keepDownTo(escape);
                if (escape == 0) {
                    regions.award(player, closed);
                } else {
                    promote(game, regions, closed);
                }
            }
        }
    }

    private static boolean isClosed(Regions regions) {
        for (int i = 0; i < regions.topCount(); i++) {
            if (!regions.holds(regions.top(i))) {
                return false;
            }
        }
        return true;
    }

    /** The lowest other region to which the opponent can move, or 0. It is the player's, or it would have attracted. */
    private static int lowestEscape(Subgame game, Regions regions) {
        Board board = game.board;
        int opponent = 1 - regions.player();
        int escape = 0;
        for (int i = regions.start(); i < regions.trail.size(); i++) {
            int v = regions.trail.get(i);
            if (board.owner(v) == opponent) {
                game.meter.add(board.degree(v));
                for (int e = board.firstSuccessor[v]; e < board.firstSuccessor[v + 1]; e++) {
                    int region = regions.regionOf(board.successors[e]);
                    escape = region == regions.lowest() ? escape : Math.max(escape, region);
                }
            }
        }
        return escape;
    }

    private static void promote(Subgame game, Regions regions, IntList closed) {
        int from = regions.trail.size();
        while (!closed.isEmpty()) {
            int v = closed.removeLast();
            regions.take(v, game.move[v]);
        }
        regions.grow(from);
    }
}
