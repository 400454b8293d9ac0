package agon.solver.multiplayer;

import static agon.solver.multiplayer.ChapterExamplesTest.SIMPLE_SAFETY;
import static agon.solver.multiplayer.ChapterExamplesTest.THREAT;
import static agon.solver.multiplayer.ChapterExamplesTest.TWO_SUSPECTS;
import static agon.solver.multiplayer.ChapterExamplesTest.WAITING;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.multiplayer.AdmissibilityCheck;
import agon.solver.check.multiplayer.EquilibriumCheck;
import agon.solver.core.Budget;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The checkers reject wrong answers. */
class ChecksTest {
    private static final Stability HIDDEN = new Stability(1, 0, true);

    private final Budget budget = Budget.standard();

    @Test
    void aProfileWithAProfitableDeviation() {
        Strategy noThreat = Strategy.positional(new int[] {0, 2, 4, 6, 7, 8, 9});
        Outcome outcome = EquilibriumSolver.outcome(THREAT, 0, noThreat, budget);
        rejects(
                "can change the payoff of player 1",
                () -> EquilibriumCheck.verifyProfile(
                        THREAT, 0, Stability.NASH, noThreat, outcome, Optional.empty(), budget));
        Outcome flattering = new Outcome(outcome.play(), PlayerSet.all(2));
        rejects(
                "other winners",
                () -> EquilibriumCheck.verifyProfile(
                        THREAT, 0, Stability.NASH, noThreat, flattering, Optional.empty(), budget));
    }

    @Test
    void aDeviationThatNeedsAnotherPlayer() {
        Equilibria all = all(THREAT, Stability.NASH);
        Equilibrium threatening = all.found().get(1);
        Deviation wishful = new Deviation(PlayerSet.of(1), 1, all.found().get(0).outcome());
        rejects(
                "does not follow the profile",
                () -> EquilibriumCheck.verifyProfile(
                        THREAT,
                        0,
                        Stability.NASH,
                        threatening.profile(),
                        threatening.outcome(),
                        Optional.of(wishful),
                        budget));
    }

    @Test
    void aProfileThatSeesHiddenActions() {
        Equilibrium third = all(TWO_SUSPECTS, Stability.NASH).found().get(2);
        rejects(
                "reads hidden actions",
                () -> EquilibriumCheck.verifyProfile(
                        TWO_SUSPECTS, 0, HIDDEN, third.profile(), third.outcome(), Optional.empty(), budget));
    }

    @Test
    void aListThatLacksAPayoff() {
        Equilibria all = all(THREAT, Stability.NASH);
        Equilibria shorter = new Equilibria(all.found().subList(0, 1), all.refutations(), true);
        rejects(
                "neither achieved nor refuted",
                () -> EquilibriumCheck.verify(THREAT, 0, Stability.NASH, Wanted.ALL, shorter, budget));
    }

    @Test
    void aRefutationThatHoldsOnlyForHiddenActions() {
        Equilibria hidden = all(TWO_SUSPECTS, HIDDEN);
        rejects(
                "the proof of that fails",
                () -> EquilibriumCheck.verify(TWO_SUSPECTS, 0, Stability.NASH, Wanted.ALL, hidden, budget));
    }

    @Test
    void anEmptyThreatOrAMissingPayoffAmongSubgamePerfectEquilibria() {
        Equilibria threatening =
                new Equilibria(all(THREAT, Stability.NASH).found().subList(1, 2), List.of(), false);
        rejects(
                "deviating in a subgame",
                () -> EquilibriumCheck.verifySubgamePerfect(THREAT, 0, Wanted.ALL, threatening, budget));
        rejects(
                "other payoffs",
                () -> EquilibriumCheck.verifySubgamePerfect(
                        THREAT, 0, Wanted.ALL, new Equilibria(List.of(), List.of(), true), budget));
    }

    @Test
    void wrongValuesEdgesOrPayoffs() {
        Admissibility right = AdmissibilitySolver.solve(SIMPLE_SAFETY, 0, Wanted.ALL, budget);
        Values values = right.values();
        int[] rounds = IntStream.range(0, values.situations().edgeCount())
                .map(right::round)
                .toArray();
        Values hopeful = new Values(
                values.situations(), values.vertexOf(), values.settledIn(), values.helped(), values.helped());
        rejectsAdmissibility("is wrong", new Admissibility(hopeful, false, rounds, right.plays(), budget));
        rejectsAdmissibility(
                "removes other edges", new Admissibility(values, false, new int[rounds.length], right.plays(), budget));
        rejectsAdmissibility(
                "is missing",
                new Admissibility(values, false, rounds, new Admissibility.Plays(List.of(), true), budget));
    }

    @Test
    void aDominatedStrategyThatIsCalledAdmissible() {
        Strategy waiting = Strategy.positional(new int[] {0, 2, 4});
        StrategyAssessment right = AdmissibilitySolver.assess(WAITING, 0, waiting, 0, budget);
        StrategyAssessment wrong =
                new StrategyAssessment(0, Optional.empty(), right.free(), right.bound(), right.edgeOf());
        rejects("wrongly called", () -> AdmissibilityCheck.verify(WAITING, 0, waiting, wrong, budget));
    }

    private Equilibria all(MultiplayerGame game, Stability stability) {
        return EquilibriumSolver.find(game, 0, stability, Wanted.ALL, budget);
    }

    private void rejectsAdmissibility(String fault, Admissibility claim) {
        rejects(fault, () -> AdmissibilityCheck.verify(SIMPLE_SAFETY, 0, Wanted.ALL, claim, budget));
    }

    private static void rejects(String fault, ThrowingCallable check) {
        assertThatThrownBy(check).isInstanceOf(VerificationException.class).hasMessageContaining(fault);
    }
}
