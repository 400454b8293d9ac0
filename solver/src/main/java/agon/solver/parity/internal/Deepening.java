package agon.solver.parity.internal;

/**
 * Drives the algorithms that prove one player's wins within a bound on the size of the proof. The bound that is always
 * enough is far more than most games need, and the loser's vertices exhaust it. So the players take turns under a bound
 * that grows only when neither gains anything.
 */
final class Deepening {
    interface Search {
        /**
         * Awards the player a dominion, if one is found, in a game all of whose vertices are open. From some level on,
         * that must be the player's whole region.
         */
        void award(Subgame game, int player, int level);
    }

    private Deepening() {}

    static void solve(Subgame game, Search search) {
        int level = 1;
        int failures = 0;
        for (int player = 0; game.highest() >= 0; player = 1 - player) {
            Subgame rest = game.part(game.open.toArray());
            search.award(rest, player, level);
            game.adopt(rest, player);
            failures = rest.open.count() == rest.board.size ? failures + 1 : 0;
            if (failures == 2) {
                failures = 0;
                level++;
            }
        }
    }
}
