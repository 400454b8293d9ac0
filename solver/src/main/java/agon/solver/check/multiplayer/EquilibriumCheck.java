package agon.solver.check.multiplayer;

import static agon.solver.check.multiplayer.Referee.require;

import agon.solver.core.Budget;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.multiplayer.Deviation;
import agon.solver.multiplayer.Equilibria;
import agon.solver.multiplayer.Equilibrium;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Refutation;
import agon.solver.multiplayer.Stability;
import agon.solver.multiplayer.Wanted;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks what is claimed about equilibria. Each method throws {@link VerificationException} at the first fault. */
public final class EquilibriumCheck {
    private EquilibriumCheck() {}

    /**
     * Confirms that no coalition has a response that one of the profiles does not withstand. If the list is complete,
     * also confirms that no other wanted payoff vector has an equilibrium.
     */
    public static void verify(
            MultiplayerGame game, int start, Stability stability, Wanted wanted, Equilibria equilibria, Budget budget) {
        Referee referee = new Referee(game, budget);
        List<PayoffBounds> covered = new ArrayList<>();
        for (Equilibrium equilibrium : equilibria.found()) {
            PlayerSet winners = equilibrium.outcome().winners();
            require(wanted.admits(winners), "an equilibrium is out of bounds");
            new ProfileCheck(referee, start, equilibrium.profile(), stability).verifyStable(equilibrium.outcome());
            covered.add(PayoffBounds.exactly(winners, game.players()));
        }
        if (!equilibria.isComplete()) {
            return;
        }
        if (!equilibria.refutations().isEmpty()) {
            equilibria.refutations().forEach(new RefutationCheck(referee, start, stability)::verify);
        }
        equilibria.refutations().stream().map(Refutation::bounds).forEach(covered::add);
        referee.gaps(wanted, covered, gap -> require(false, "a payoff vector is neither achieved nor refuted"));
    }

    /** Confirms the outcome of a profile, and either the deviation or that there is none. */
    public static void verifyProfile(
            MultiplayerGame game,
            int start,
            Stability stability,
            Strategy profile,
            Outcome outcome,
            Optional<Deviation> deviation,
            Budget budget) {
        ProfileCheck check = new ProfileCheck(new Referee(game, budget), start, profile, stability);
        deviation.ifPresentOrElse(found -> check.verifyUnstable(outcome, found), () -> check.verifyStable(outcome));
    }

    /** Confirms that each profile is an equilibrium in every subgame, and that a complete list lacks no payoff. */
    public static void verifySubgamePerfect(
            MultiplayerGame game, int start, Wanted wanted, Equilibria equilibria, Budget budget) {
        new SubgameCheck(new Referee(game, budget), start).verify(wanted, equilibria);
    }
}
