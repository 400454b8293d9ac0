package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.Strategy;
import agon.solver.multiplayer.Deviation;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Stability;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Tests a given profile. With the others' strategies fixed, a coalition plays alone, and only has to find a play. */
public final class BestResponses {
    private final MultiplayerGame game;
    private final int start;
    private final Strategy profile;
    private final Budget budget;
    private final Pasts pasts;

    public BestResponses(MultiplayerGame game, int start, Strategy profile, Budget budget) {
        this.game = game;
        this.start = start;
        this.profile = profile;
        this.budget = budget;
        pasts = new Pasts(game, budget);
    }

    public Outcome outcome() {
        return search(plays(PlayerSet.NONE), PayoffBounds.ANY).orElseThrow();
    }

    public Optional<Deviation> deviation(Stability stability) {
        budget.doing(() -> "searching for a deviation");
        PlayerSet winners = outcome().winners();
        int largest = Math.max(
                winners.equals(game.players()) ? 0 : stability.resilience(),
                winners.isEmpty() ? 0 : stability.immunity());
        Deque<PlayerSet> coalitions = new ArrayDeque<>();
        coalitions.add(PlayerSet.NONE);
        while (!coalitions.isEmpty()) {
            budget.tick(game.objectives().size());
            PlayerSet coalition = coalitions.remove();
            PlayerSet gainers = coalition.size() <= stability.resilience() ? coalition.minus(winners) : PlayerSet.NONE;
            PlayerSet victims = coalition.size() <= stability.immunity() ? winners.minus(coalition) : PlayerSet.NONE;
            if (!gainers.union(victims).isEmpty()) {
                ProfilePlays plays = plays(coalition);
                for (int player : gainers.union(victims).toArray()) {
                    Optional<Outcome> changed = search(plays, PayoffBounds.ANY.with(player, gainers.contains(player)));
                    if (changed.isPresent()) {
                        return Optional.of(new Deviation(coalition, player, changed.get()));
                    }
                }
            }
            if (coalition.size() < largest) {
                int next = Long.SIZE - Long.numberOfLeadingZeros(coalition.bits());
                for (int player = next; player < game.objectives().size(); player++) {
                    coalitions.add(coalition.with(player));
                }
                budget.checkSize("the list of coalitions", coalitions.size(), 0);
            }
        }
        return Optional.empty();
    }

    private ProfilePlays plays(PlayerSet free) {
        return new ProfilePlays(game.arena(), start, profile, free, budget);
    }

    private Optional<Outcome> search(ProfilePlays plays, PayoffBounds aim) {
        Situations situations = new Situations(
                plays,
                plays::arenaEdge,
                pasts,
                new int[] {0},
                pasts.initial(aim.bound()),
                Situations.Filter.NONE,
                budget);
        return LassoSearch.find(situations, pasts, pasts.requirements(aim), budget)
                .map(play -> new Outcome(play, pasts.winners(play)));
    }
}
