package agon.solver.bidding;

import static agon.solver.core.Player.EVE;
import static agon.solver.testing.Objectives.A;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.bidding.BiddingCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.Threshold;
import agon.solver.regular.Objective;
import agon.solver.testing.Arenas;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.function.BiFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The checker must refuse what is wrong. */
class BiddingCheckTest {
    private static final Budget BUDGET = Budget.standard();
    private static final Objective REACH = Objective.reach(A);
    private static final Arena TUG = Arenas.parse("E 3 1", "E 0 2", "E 2:a", "E 3");
    private static final Arena BOWTIE = Arenas.parse("E 0:1 1:1", "E 0:0 1:0");
    private static final Payoff MEAN = Payoff.of(Payoff.Kind.MEAN_PAYOFF);

    @Test
    void thresholdsForOtherRulesAreRefused() {
        Thresholds richman = Checked.thresholds(TUG, REACH, Payment.RICHMAN);
        refuses(() -> BiddingCheck.verify(TUG, REACH, Payment.POORMAN, richman, BUDGET), "leaves too little");
        refuses(() -> BiddingCheck.verify(TUG, Objective.avoid(A), Payment.RICHMAN, richman, BUDGET), "misjudge");
        refuses(() -> BiddingCheck.verify(BOWTIE, REACH, Payment.RICHMAN, richman, BUDGET), "plays of the arena");
    }

    @Test
    void aMoveThatLoopsIsRefused() {
        Arena arena = Arenas.parse("E 0 1", "E 1:a");
        Thresholds looping = changed(
                Thresholds.class,
                Checked.thresholds(arena, REACH, Payment.RICHMAN),
                "move",
                (arguments, move) -> arguments[1].equals(0) ? 0 : move);
        refuses(() -> BiddingCheck.verify(arena, REACH, Payment.RICHMAN, looping, BUDGET), "cycle");
    }

    @Test
    void theOtherSolutionOfTheAveragePropertyIsRefused() {
        Arena arena = Arenas.parse("E 0 1", "E 0 2", "E 0:a");
        DiscreteThresholds trivial = Checked.thresholds(new DiscreteGame(arena, Objective.constant(true), 3));
        DiscreteGame buchi = new DiscreteGame(arena, Objective.inf(A), 3);
        Positions positions = Checked.thresholds(buchi).positions();
        DiscreteThresholds wrong =
                changed(DiscreteThresholds.class, trivial, "positions", (arguments, own) -> positions);
        refuses(() -> BiddingCheck.verify(buchi, wrong, BUDGET), "losing cycle");
    }

    @Test
    void aBidThatIsTooLowIsRefused() {
        DiscreteGame game = new DiscreteGame(TUG, REACH, 5);
        DiscreteThresholds stingy = changed(
                DiscreteThresholds.class,
                Checked.thresholds(game),
                "action",
                (arguments, action) -> ((Optional<?>) action)
                        .map(own -> new DiscreteThresholds.Action(
                                new Coins(0, false), ((DiscreteThresholds.Action) own).edge())));
        refuses(() -> BiddingCheck.verify(game, stingy, BUDGET), "below the threshold");
    }

    @Test
    void meanPayoffsForAnotherRatioOrBoundAreRefused() {
        MeanPayoffValues rich = Checked.values(poorman("2/3"));
        refuses(() -> BiddingCheck.verify(poorman("1/3"), rich, BUDGET), "another share");
        MeanPayoffValues boastful = changed(
                MeanPayoffValues.class, rich, "secures", (arguments, own) -> arguments[0] == EVE ? Rational.ONE : own);
        refuses(() -> BiddingCheck.verify(poorman("2/3"), boastful, BUDGET), "nothing secures");
        Thresholds third = Checked.thresholds(BOWTIE, above("1/3"), Payment.POORMAN);
        refuses(() -> BiddingCheck.verify(BOWTIE, above("2/5"), Payment.POORMAN, third, BUDGET), "misses the bound");
        refuses(() -> BiddingCheck.verify(BOWTIE, above("1/3"), Payment.RICHMAN, third, BUDGET), "potentials");
    }

    private static MeanPayoffGame poorman(String ratio) {
        return new MeanPayoffGame(BOWTIE, MEAN, Payment.POORMAN, Optional.of(Rational.parse(ratio)));
    }

    private static Threshold above(String bound) {
        return new Threshold(MEAN, Threshold.Comparison.GREATER, Value.of(Rational.parse(bound)));
    }

    private static void refuses(ThrowingCallable check, String fault) {
        assertThatThrownBy(check).isInstanceOf(VerificationException.class).hasMessageContaining(fault);
    }

    /** The solution, with the results of one method replaced. */
    private static <T> T changed(Class<T> type, T solution, String name, BiFunction<Object[], Object, Object> change) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Object result = method.invoke(solution, arguments);
                    return method.getName().equals(name) ? change.apply(arguments, result) : result;
                }));
    }
}
