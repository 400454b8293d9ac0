package agon.solver.pushdown;

import static agon.solver.core.Player.ADAM;
import static agon.solver.core.Player.EVE;
import static agon.solver.pushdown.Systems.parse;
import static agon.solver.pushdown.Systems.solveAndCheck;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.B;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class PushdownSolverTest {
    private static final Objective PARITY = Objective.parity(ParityConvention.MAX_EVEN);
    private static final Configuration START = Configuration.of(0);

    @Test
    void aDeadEndDoesNotUndoWhatTheTargetsHaveSettled() {
        PushdownArena eveStuck = parse(0, "E _,,1:a", "E");
        assertThat(solveAndCheck(eveStuck, Objective.reach(A)).winner(START)).isEqualTo(EVE);
        assertThat(solveAndCheck(eveStuck, Objective.or(Objective.reach(A), Objective.inf(B)))
                        .winner(START))
                .isEqualTo(EVE);
        assertThat(solveAndCheck(eveStuck, Objective.and(Objective.reach(A), Objective.avoid(B)))
                        .winner(START))
                .isEqualTo(ADAM);
        assertThat(solveAndCheck(eveStuck, Objective.constant(true)).winner(Configuration.of(1)))
                .isEqualTo(EVE);
        PushdownArena adamStuck = parse(0, "E _,,1:a", "A");
        assertThat(solveAndCheck(adamStuck, Objective.avoid(A)).winner(START)).isEqualTo(ADAM);
        assertThat(solveAndCheck(adamStuck, Objective.reach(B)).winner(START)).isEqualTo(EVE);
    }

    @Test
    void aRuleThatPushesSeveralSymbolsIsOneStep() {
        PushdownArena arena = parse(2, "E _,xyx,0:a");
        ColourFormula plain = new ColourFormula.Not(A);
        assertThat(solveAndCheck(arena, Objective.inf(plain)).winner(START)).isEqualTo(ADAM);
        assertThat(solveAndCheck(arena, Objective.reach(plain)).winner(START)).isEqualTo(ADAM);
    }

    @Test
    void aCycleOfRulesThatNoPlayFollowsForEverNeedsNoPriority() {
        PushdownArena draining = parse(1, "E x,-,0 .,xx,0:2");
        assertThat(solveAndCheck(draining, PARITY).winner(START)).isEqualTo(EVE);
        for (PushdownArena neutral : List.of(parse(1, "E _,xx,0"), parse(1, "E _,x,1", "E x,-,0 .,,1:1"))) {
            assertThat(PushdownPaths.endlessRuleWithout(neutral, Label.BARE_NUMBER, Budget.standard()))
                    .hasValue(0);
            assertThatIllegalArgumentException().isThrownBy(() -> solveAndCheck(neutral, PARITY));
        }
    }

    @Test
    void reachableHeadsFollowCallsAndTheFirstStack() {
        PushdownArena arena = parse(3, "E x,z,1 y,-,2", "E z,-,2", "E x,-,0");
        PushdownPaths paths = PushdownPaths.from(arena, List.of(Configuration.of(0, 1, 0)), Budget.standard());
        assertThat(paths.reaches(2, 0)).isTrue();
        assertThat(paths.reaches(0, 1)).isTrue();
        assertThat(paths.reaches(2, Rule.BOTTOM)).isTrue();
        assertThat(paths.reaches(0, Rule.BOTTOM)).isFalse();
        assertThat(paths.reaches(2, 1)).isFalse();
    }

    /** Symbol i is replaced by two of symbol i - 1, so the only play takes about 2^60 steps. */
    @Test
    void thePathToTheTargetMayBeExponentiallyLong() {
        PushdownArena.Builder builder = PushdownArena.builder(60).state(EVE);
        builder.rule(Rule.skip(Rule.BOTTOM, 0, Label.ofColours(0))).rule(Rule.pop(0, 0, Label.EMPTY));
        for (int symbol = 1; symbol < 60; symbol++) {
            builder.rule(new Rule(symbol, true, List.of(symbol - 1, symbol - 1), 0, Label.EMPTY));
        }
        for (Objective objective : List.of(Objective.reach(A), Objective.inf(A))) {
            assertThat(solveAndCheck(builder.build(), objective).winner(Configuration.of(0, 59)))
                    .isEqualTo(EVE);
        }
    }

    /** Adam picks one of twelve pairs and Eve a member of it, which gives the first state 4,096 least sets. */
    @Test
    void theReductionTakesOverFromAProfileWithTooManySets() {
        PushdownArena.Builder builder = PushdownArena.builder(1).state(ADAM);
        for (int pair = 0; pair < 12; pair++) {
            builder.rule(Rule.skip(0, 1 + 3 * pair, Label.EMPTY));
        }
        for (int pair = 0; pair < 12; pair++) {
            builder.state(EVE)
                    .rule(Rule.pop(0, 2 + 3 * pair, Label.EMPTY))
                    .rule(Rule.pop(0, 3 + 3 * pair, Label.EMPTY));
            builder.state(EVE).rule(Rule.skip(Rule.BOTTOM, 0, Label.ofColours(0)));
            builder.state(EVE);
        }
        PushdownSolution solution = solveAndCheck(builder.build(), Objective.reach(A));
        assertThat(solution.algorithm()).isEqualTo("reduction");
        assertThat(solution.winner(Configuration.of(0, 0))).isEqualTo(EVE);
        assertThat(solution.winner(Configuration.of(0, 0, 0))).isEqualTo(ADAM);
    }

    @Test
    void theRegionIsTheLeastAutomatonAlsoForOneState() {
        PushdownSolution solution = solveAndCheck(cycles(2, 3, 5), Objective.reach(A));
        assertThat(solution.region().nodeCount()).isEqualTo(30);
        assertThat(solution.region().at(2, Budget.standard()).nodeCount()).isEqualTo(3);
        assertThat(solution.winner(Configuration.of(5, new int[100_000]))).isEqualTo(EVE);
    }

    @Test
    void aRegionThatIsTooLargeIsRefusedByName() {
        for (Objective objective : List.of(Objective.reach(A), Objective.inf(A))) {
            assertThatThrownBy(() -> PushdownSolver.solve(
                            cycles(2, 3, 5, 7, 11, 13),
                            objective,
                            Budget.standard().withSizeLimit(1000, 100_000)))
                    .isInstanceOf(NotSolvedException.class)
                    .hasMessage("the automaton of the winning region exceeds the limit of 1,000 nodes");
        }
    }

    @Test
    void cancellationEndsTheSolverButNotItsStrategies() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Budget budget = Budget.standard().withCancellation(cancelled::get);
        for (Objective objective : List.of(Objective.reach(A), Objective.inf(A))) {
            cancelled.set(false);
            PushdownSolution solution = PushdownSolver.solve(cycles(2), objective, budget);
            cancelled.set(true);
            PushdownPlay play = PushdownPlay.start(cycles(2), solution.eve(), Configuration.of(0, new int[20_000]));
            while (play.top() != Rule.BOTTOM) {
                play = play.after(play.move());
            }
            assertThat(play.state()).isZero();
            assertThatThrownBy(() -> PushdownSolver.solve(cycles(7, 11, 13), objective, budget))
                    .hasMessage("cancelled");
        }
    }

    @Test
    void badRulesAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> parse(1, "E .,-,0"));
        assertThatIllegalArgumentException().isThrownBy(() -> parse(1, "E _,y,0"));
        assertThatIllegalArgumentException().isThrownBy(() -> parse(1, "E _,,1"));
        PushdownArena arena = parse(1, "E x,-,0 .,,0:a");
        PushdownPlay play =
                PushdownPlay.start(arena, solveAndCheck(arena, Objective.inf(A)).eve(), START);
        assertThatIllegalArgumentException().isThrownBy(() -> play.after(0));
    }

    /** Each cycle pops the stack, and shows the colour if it ends at its first state. */
    private static PushdownArena cycles(int... lengths) {
        PushdownArena.Builder builder = PushdownArena.builder(1);
        int first = 0;
        for (int length : lengths) {
            for (int i = 0; i < length; i++) {
                builder.state(EVE)
                        .rule(Rule.pop(0, first + (i + 1) % length, Label.EMPTY))
                        .rule(Rule.skip(Rule.BOTTOM, first + i, i == 0 ? Label.ofColours(0) : Label.EMPTY));
            }
            first += length;
        }
        return builder.build();
    }
}
