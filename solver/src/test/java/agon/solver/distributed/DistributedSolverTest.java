package agon.solver.distributed;

import static agon.solver.distributed.DistributedAlgorithm.BOUNDED;
import static agon.solver.distributed.DistributedAlgorithm.EXACT;
import static agon.solver.distributed.DistributedAlgorithm.PORTFOLIO;
import static agon.solver.ltl.Formula.always;
import static agon.solver.ltl.Formula.and;
import static agon.solver.ltl.Formula.eventually;
import static agon.solver.ltl.Formula.iff;
import static agon.solver.ltl.Formula.implies;
import static agon.solver.ltl.Formula.next;
import static agon.solver.ltl.Formula.not;
import static agon.solver.ltl.Formula.once;
import static agon.solver.ltl.Formula.or;
import static agon.solver.ltl.Formula.previously;
import static agon.solver.ltl.Formula.since;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.distributed.DistributedCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.VerificationException;
import agon.solver.distributed.DistributedSolution.Realisable;
import agon.solver.distributed.DistributedSolution.Unrealisable;
import agon.solver.ltl.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The examples of chapter 10, and the conventions that they rest on. */
class DistributedSolverTest {
    private final Budget budget = Budget.standard();

    private final Sketch three = new Sketch("p(u0 u1; u2 u3) q(u1 u3; u4) r(u4; u5)");
    private final Formula u0 = three.holds("u0");
    private final Formula u1 = three.holds("u1");
    private final Formula u2 = three.holds("u2");
    private final Formula u3 = three.holds("u3");
    private final Formula u4 = three.holds("u4");
    private final Formula u5 = three.holds("u5");
    private final Formula relayed = always(iff(u0, next(next(u4))));
    private final Formula reported = always(iff(since(u0, u1), next(u3)));
    private final Formula phi3 = and(
            relayed,
            always(iff(u2, next(next(u5)))),
            always(iff(since(u2, previously(u0)), u3)),
            always(implies(u0, eventually(u2))));

    /** Value v is the face v + 1. */
    private final Sketch dice = new Sketch("alice(e; a) bob(a; b)", 6);

    @Test
    void oddSumInOneRoundIsLostEvenByOneProcess() {
        DistributedGame game = dice.game(always(oddSum(odd(dice, "e"), odd(dice, "a"), odd(dice, "b"))));
        Unrealisable lost = lost(game, PORTFOLIO);
        assertThat(lost.splitOff()).isZero();
        assertThat(lost.environment()).isPresent();
    }

    @Test
    void oddSumWithDelaysIsWonWithTwoStatesAndAConstant() {
        DistributedGame game = dice.game(delayedOddSum());
        won(game, EXACT);
        assertThat(won(game, PORTFOLIO)).containsExactly(2, 1);
        int e = dice.variable("e");
        wins(
                game,
                dice.machine("alice", new int[] {0, 1}, (state, global) -> 1 - global[e] % 2),
                dice.machine("bob", new int[] {1}, (state, global) -> 0));
    }

    @Test
    void oddSumInWhichEveryThrowIsRepeatedIsWon() {
        List<Formula> conjuncts = new ArrayList<>(List.of(delayedOddSum()));
        for (int face = 0; face < 6; face++) {
            int shown = face;
            conjuncts.add(always(
                    implies(dice.holds("e", v -> v == shown), eventually(dice.holds("b", v -> v == shown)))));
        }
        DistributedGame game = dice.game(conjuncts.toArray(Formula[]::new));
        won(game, PORTFOLIO);
        int e = dice.variable("e");
        // Alice's state is twice the parity of the round, plus the value that she writes.
        wins(
                game,
                dice.machine("alice", new int[] {0, 1, 0, 1}, (state, global) -> {
                    int round = state / 2;
                    return 2 * (1 - round) + (global[e] + round) % 2;
                }),
                dice.machine("bob", new int[] {0, 1, 2, 3, 4, 5}, (state, global) -> (state + 1) % 6));
    }

    /** The book's footnote gives Alice no memory, but a Moore machine of one state writes a constant. */
    @Test
    void oddSumWithTwoDiceTakesTwoAndFourStatesAndOnlyTheSearchFindsThem() {
        Sketch two = new Sketch("alice(e; a) bob(a f; b)", 6);
        DistributedGame game = two.game(
                always(oddSum(odd(two, "e"), odd(two, "f"), next(next(odd(two, "b"))))),
                always(two.holds("a", value -> value < 2)));
        assertThat(won(game, PORTFOLIO)).containsExactly(2, 4);
        assertThat(DistributedSolver.solveWithin(game, List.of(2, 4), BOUNDED, budget))
                .isPresent();
        assertThat(DistributedSolver.solveWithin(game, List.of(1, 4), BOUNDED, budget))
                .isEmpty();
        assertThat(DistributedSolver.solveWithin(game, List.of(2, 3), BOUNDED, budget))
                .isEmpty();
        assertThatThrownBy(() -> DistributedSolver.solve(game, EXACT, budget))
                .isInstanceOfSatisfying(
                        NotSolvedException.class,
                        refusal -> assertThat(refusal.kind()).isEqualTo(NotSolvedException.Kind.UNDECIDABLE));
    }

    @Test
    void everyFormulaOfTheThreePlayersIsWonByOneFusedProcess() {
        for (Formula formula : List.of(always(iff(u0, next(u4))), relayed, reported, and(relayed, reported), phi3)) {
            assertThat(won(three.game(formula).relaxation(), EXACT)).hasSize(1);
        }
    }

    @Test
    void aBitCannotMakeTwoHopsInOneRound() {
        assertThat(lost(three.game(always(iff(u0, next(u4)))), PORTFOLIO).splitOff())
                .isOne();
    }

    @Test
    void oneWireCarriesEitherOfTwoBitsButNotBoth() {
        for (DistributedAlgorithm algorithm : DistributedAlgorithm.values()) {
            won(three.game(relayed), algorithm);
            won(three.game(reported), algorithm);
        }
        Unrealisable lost = lost(three.game(relayed, reported), PORTFOLIO);
        assertThat(lost.splitOff()).isOne();
        assertThat(lost.environment()).isEmpty();
    }

    @Test
    void phi3IsWonByCopying() {
        DistributedGame game = three.game(phi3);
        assertThat(won(game, PORTFOLIO)).containsExactly(2, 2, 2);
        won(game, EXACT);
        wins(game, copier("p", "u0", 3), copier("q", "u3", 1), copier("r", "u4", 1));
    }

    @Test
    void theTwoOtherGlobalWinnersOfPhi3CannotBeDistributed() {
        Formula late = always(iff(u4, previously(previously(u0))));
        Formula constants = and(late, always(u2), always(u5), always(iff(u3, previously(once(u0)))));
        Formula mixing = and(
                late,
                always(iff(u3, previously(u0))),
                always(iff(u2, or(previously(u0), previously(and(u1, not(previously(u0))))))),
                always(iff(u5, previously(previously(u2)))));
        won(three.game(constants, phi3).relaxation(), EXACT);
        won(three.game(mixing, phi3).relaxation(), EXACT);
        assertThat(lost(three.game(constants), EXACT).splitOff()).isEqualTo(1);
        assertThat(lost(three.game(mixing), EXACT).splitOff()).isEqualTo(2);
    }

    @Test
    void wrongMachinesAreShownALasso() {
        DistributedGame game = three.game(phi3);
        List<MooreMachine> machines = List.of(copier("p", "u0", 3), copier("q", "u1", 1), copier("r", "u4", 1));
        Lasso play = DistributedSolver.losingPlay(game, machines, budget).orElseThrow();
        DistributedCheck.verifyLoss(game, machines, play, budget);
        assertThat(play.stem().size() + play.loop().size()).isLessThanOrEqualTo(5);
    }

    @Test
    void anInputThatNobodyReadsIsNotKnown() {
        Sketch sketch = new Sketch("p(u; x)", 2, "h");
        Formula h = sketch.holds("h");
        Formula u = sketch.holds("u");
        Formula x = sketch.holds("x");
        assertThat(lost(sketch.game(always(iff(h, next(x)))), EXACT).environment())
                .isEmpty();
        lost(sketch.game(iff(always(eventually(h)), always(eventually(x)))), EXACT);
        won(sketch.game(implies(always(iff(h, next(u))), always(iff(h, next(next(x)))))), EXACT);
        won(sketch.game(implies(always(iff(h, u)), iff(always(eventually(h)), always(eventually(x))))), EXACT);
    }

    @Test
    void aProcessThatReadsNothingCountsRounds() {
        Sketch sketch = new Sketch("p(; x)");
        Formula x = sketch.holds("x");
        assertThat(won(sketch.game(x, always(iff(x, next(not(x))))), EXACT)).containsExactly(2);
    }

    @Test
    void incomparableProcessesLoseOnlyByTheRelaxationAndAreOtherwiseNotSolved() {
        Sketch fork = new Sketch("p(u; x) q(v; y)");
        Formula u = fork.holds("u");
        assertThat(lost(fork.game(always(iff(u, fork.holds("x")))), PORTFOLIO).environment())
                .isPresent();
        DistributedGame crossed = fork.game(always(iff(u, next(fork.holds("y")))));
        assertThatThrownBy(() -> DistributedSolver.solve(crossed, PORTFOLIO, budget))
                .hasMessage(
                        "with incomparably informed processes the problem is undecidable; one process with all their"
                                + " information would win; no machines with at most 32 states each win");
    }

    @Test
    void aBoundOfAnySizeIsRefutedIfAFewRoundsRefuteEveryStrategy() {
        Sketch fork = new Sketch("p(u; x) q(v; y)");
        DistributedGame crossed = fork.game(always(iff(fork.holds("u"), next(fork.holds("y")))));
        assertThat(DistributedSolver.solveWithin(crossed, List.of(100_000, 100_000), BOUNDED, budget))
                .isEmpty();
        DistributedGame delayed = fork.game(always(iff(fork.holds("u"), next(next(next(fork.holds("x")))))));
        assertThat(DistributedSolver.solveWithin(delayed, List.of(100_000, 1), BOUNDED, budget))
                .isPresent();
    }

    @Test
    void everyAlgorithmStopsWhenItIsCancelled() {
        Formula far = u4;
        for (int round = 0; round < 9; round++) {
            far = next(far);
        }
        DistributedGame game = three.game(always(iff(and(u0, u1), far)));
        for (DistributedAlgorithm algorithm : List.of(EXACT, BOUNDED, PORTFOLIO)) {
            AtomicInteger polls = new AtomicInteger();
            assertThatThrownBy(() -> DistributedSolver.solve(
                            game, algorithm, budget.withCancellation(() -> polls.incrementAndGet() > 50)))
                    .hasMessage("cancelled");
        }
    }

    @Test
    void theCheckerRejectsMachinesThatPeekAndPlaysThatAreNone() {
        DistributedGame game = three.game(always(iff(u0, next(u4))));
        MooreMachine honest = copier("q", "u3", 1);
        MooreMachine peeking = new MooreMachine(
                Valuations.of(three.architecture, List.of(three.variable("u0"))),
                honest.writes(),
                new int[] {0, 1},
                new int[][] {{0, 1}, {0, 1}});
        assertThatThrownBy(() -> wins(game, copier("p", "u0", 3), peeking, copier("r", "u4", 1)))
                .hasMessageContaining("does not keep to its variables");
        List<MooreMachine> machines = List.of(copier("p", "u0", 3), honest, copier("r", "u4", 1));
        Lasso.Round quiet = new Lasso.Round(List.of(0, 0, 0, 0, 0, 0), List.of(0, 0, 0));
        Lasso.Round open = new Lasso.Round(List.of(1, 0, 0, 0, 0, 0), List.of(0, 0, 0));
        Lasso.Round forged = new Lasso.Round(List.of(0, 0, 0, 0, 1, 0), List.of(0, 0, 0));
        List<String> faults = new ArrayList<>();
        for (Lasso.Round round : List.of(quiet, open, forged)) {
            try {
                DistributedCheck.verifyLoss(game, machines, new Lasso(List.of(), List.of(round)), budget);
            } catch (VerificationException fault) {
                faults.add(String.valueOf(fault.getMessage()));
            }
        }
        assertThat(faults)
                .containsExactly(
                        "the lasso meets the condition",
                        "the loop of the lasso does not close",
                        "round 0 of the lasso does not follow the machines");
        Valuations none = Valuations.of(three.architecture, List.of());
        assertThatThrownBy(() -> DistributedCheck.verify(
                        game, new CounterStrategy(none, none, new int[1][1], new int[1][1]), budget))
                .hasMessageContaining("the team wins a play");
    }

    private MooreMachine copier(String process, String variable, int whenSet) {
        int copied = three.variable(variable);
        return three.machine(process, new int[] {0, whenSet}, (state, global) -> global[copied]);
    }

    private Formula delayedOddSum() {
        return always(oddSum(odd(dice, "e"), next(odd(dice, "a")), next(next(odd(dice, "b")))));
    }

    private static Formula odd(Sketch sketch, String die) {
        return sketch.holds(die, value -> value % 2 == 0);
    }

    private static Formula oddSum(Formula first, Formula second, Formula third) {
        return iff(iff(first, second), third);
    }

    private void wins(DistributedGame game, MooreMachine... machines) {
        DistributedCheck.verify(game, List.of(machines), budget);
        assertThat(DistributedSolver.losingPlay(game, List.of(machines), budget))
                .isEmpty();
    }

    /** The sizes of the machines. */
    private List<Integer> won(DistributedGame game, DistributedAlgorithm algorithm) {
        Realisable solution = (Realisable) DistributedSolver.solve(game, algorithm, budget);
        DistributedCheck.verify(game, solution.machines(), budget);
        return solution.machines().stream().map(MooreMachine::stateCount).toList();
    }

    private Unrealisable lost(DistributedGame game, DistributedAlgorithm algorithm) {
        Unrealisable solution = (Unrealisable) DistributedSolver.solve(game, algorithm, budget);
        solution.environment().ifPresent(strategy -> DistributedCheck.verify(game, strategy, budget));
        return solution;
    }
}
