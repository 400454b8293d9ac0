package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.internal.Interner;
import agon.solver.multiplayer.Admissibility;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Prospect;
import agon.solver.multiplayer.Values;
import agon.solver.multiplayer.Wanted;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The plays of admissible profiles. Such a play takes no dominated move, and each player who loses it has an excuse
 * infinitely often: all hope is gone, or another player could have helped. Chapter 15's lemma on help states forgets the
 * dominated moves, and that a player who can win alone has no excuse.
 */
public final class AdmissiblePlays {
    private record Key(int label, PlayerSet excused) {}

    private final Valuation valuation;
    private final Pasts pasts;
    private final int[] rounds;
    private final int start;
    private final Budget budget;
    private final Interner<Key> labels = new Interner<>();
    private final int[] labelIds;
    private final List<Objective> excuses = new ArrayList<>();

    private AdmissiblePlays(Valuation valuation, int[] rounds, int start, Budget budget) {
        this.valuation = valuation;
        this.pasts = valuation.pasts;
        this.rounds = rounds;
        this.start = start;
        this.budget = budget;
        Situations situations = valuation.situations;
        Values values = valuation.values();
        int[] players = valuation.game.players().toArray();
        labelIds = new int[situations.edgeCount()];
        for (int situation = 0; situation < situations.vertexCount(); situation++) {
            budget.tick(players.length);
            PlayerSet excused = PlayerSet.NONE;
            for (int player : players) {
                if (values.prospect(player, situation) == Prospect.LOSES || values.offersHelp(player, situation)) {
                    excused = excused.with(player);
                }
            }
            for (int move = situations.firstEdge(situation); move < situations.endEdge(situation); move++) {
                labelIds[move] = labels.intern(new Key(situations.labelId(move), excused));
            }
        }
        for (int player : players) {
            excuses.add(Objective.inf(ColourFormula.colour(excuse(player))));
        }
    }

    public static Admissibility.Plays list(Valuation valuation, int[] rounds, int start, Wanted wanted, Budget budget) {
        budget.doing(() -> "searching for the plays of admissible strategies");
        AdmissiblePlays plays = new AdmissiblePlays(valuation, rounds, start, budget);
        List<Outcome> outcomes = new ArrayList<>();
        boolean isComplete = PayoffVectors.list(
                valuation.game.players(), wanted, plays::search, (outcome, bounds) -> true, outcomes::add, budget);
        return new Admissibility.Plays(outcomes, isComplete);
    }

    private Optional<Outcome> search(PayoffBounds bounds) {
        List<Objective> conditions = new ArrayList<>(pasts.requirements(bounds));
        for (int player : valuation.game.players().minus(bounds.winners()).toArray()) {
            conditions.add(
                    bounds.losers().contains(player)
                            ? excuses.get(player)
                            : Objective.or(
                                    excuses.get(player), pasts.tracker(player).objective()));
        }
        Situations situations = valuation.situations;
        return LassoSearch.find(
                        situations,
                        new int[] {start},
                        move -> rounds[move] == 0,
                        move -> labelIds[move],
                        this::label,
                        conditions,
                        budget)
                .map(lasso ->
                        new Play(situations.arenaEdges(lasso.stem()), situations.arenaEdges(lasso.loop())).shortened())
                .map(play -> new Outcome(play, pasts.winners(play)));
    }

    private Label label(int id) {
        Key key = labels.get(id);
        return Pasts.overlay(List.of(
                pasts.label(key.label()),
                Label.ofColours(key.excused().stream().map(this::excuse).toArray())));
    }

    private int excuse(int player) {
        return pasts.freshColour(player, "excuse");
    }
}
