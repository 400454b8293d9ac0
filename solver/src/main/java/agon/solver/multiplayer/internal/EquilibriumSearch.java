package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.LongInterner;
import agon.solver.multiplayer.Equilibria;
import agon.solver.multiplayer.Equilibrium;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Refutation;
import agon.solver.multiplayer.Stability;
import agon.solver.multiplayer.Wanted;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds equilibria by their payoffs. A move is <em>safe</em> if each of its deviations can be punished. The outcomes of
 * equilibria are exactly the plays of safe moves that have the payoff which the punishments were made for. Chapter 15's
 * algorithm omits that second half, and so finds an equilibrium in which all win in every game.
 */
public final class EquilibriumSearch {
    private final PlayerSet players;
    private final DeviatorGame game;
    private final Pasts pasts;
    private final Budget budget;
    private long tabled;

    public EquilibriumSearch(MultiplayerGame game, int start, Stability stability, Budget budget) {
        this.players = game.players();
        this.game = new DeviatorGame(game, start, stability, budget);
        this.pasts = this.game.pasts;
        this.budget = budget;
    }

    public Equilibria find(Wanted wanted) {
        List<Equilibrium> found = new ArrayList<>();
        List<Refutation> refutations = new ArrayList<>();
        boolean isComplete = PayoffVectors.list(
                players,
                wanted,
                tried -> {
                    Optional<Outcome> outcome = search(tried, found.size());
                    if (outcome.isEmpty()) {
                        refutations.add(new Spoiler(game, tried));
                    }
                    return outcome;
                },
                this::isSafe,
                outcome -> {
                    ProfileWriter writer = new ProfileWriter(game, outcome, players);
                    found.add(writer.write());
                    tabled += writer.size();
                    budget.checkSize("the table of the punishments", tabled, 0);
                },
                budget);
        return new Equilibria(found, refutations, isComplete);
    }

    private Optional<Outcome> search(PayoffBounds bounds, int foundSoFar) {
        game.forgetIfLarge();
        Suspicion none = Suspicion.none(bounds);
        Situations safe = new Situations(
                game.arena,
                edge -> edge,
                pasts,
                new int[] {game.start},
                pasts.initial(bounds.bound()),
                (vertex, past, move) ->
                        !pasts.rulesOut(pasts.after(past, move), bounds) && isSafe(vertex, past, move, none),
                budget);
        budget.doing(() -> "searching for equilibria: " + foundSoFar + " found");
        return LassoSearch.find(safe, pasts, pasts.requirements(bounds), budget)
                .map(play -> new Outcome(play, pasts.winners(play)));
    }

    private boolean isSafe(int vertex, int past, int move, Suspicion none) {
        return game.escape(game.deviations.from(vertex, move, none), past, none).isEmpty();
    }

    private boolean isSafe(Outcome outcome, PayoffBounds bounds) {
        Play play = outcome.play();
        Suspicion none = Suspicion.none(bounds);
        LongInterner met = new LongInterner();
        int vertex = game.start;
        int past = pasts.initial(bounds.bound());
        for (int position = 0; met.find(LongInterner.pair(past, position)) < 0; position = play.next(position)) {
            met.intern(LongInterner.pair(past, position));
            if (!isSafe(vertex, past, play.edge(position), none)) {
                return false;
            }
            past = pasts.after(past, play.edge(position));
            vertex = game.arena.target(play.edge(position));
        }
        return true;
    }
}
