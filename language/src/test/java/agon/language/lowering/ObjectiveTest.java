package agon.language.lowering;

import static agon.language.Models.error;
import static agon.language.Models.fixed;
import static agon.language.Models.valid;
import static agon.language.Models.warning;
import static agon.solver.regular.ColourFormula.colour;
import static agon.solver.regular.Objective.and;
import static agon.solver.regular.Objective.avoid;
import static agon.solver.regular.Objective.fin;
import static agon.solver.regular.Objective.inf;
import static agon.solver.regular.Objective.or;
import static agon.solver.regular.Objective.reach;
import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.payoff.Payoff;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObjectiveTest {
    private static final String NAMES = "colours a, b, c(i in 1..2) numbers level ";
    private static final ColourFormula A = colour(0);
    private static final ColourFormula B = colour(1);

    @Test
    void connectivesBindAsDocumented() {
        assertThat(regular("not inf(a) and reach(b) or buchi(b) => avoid(a)"))
                .isEqualTo(or(Objective.not(or(and(fin(A), reach(B)), inf(B))), avoid(A)));
        assertThat(regular("cobuchi(a and not b)"))
                .isEqualTo(fin(new ColourFormula.And(List.of(A, new ColourFormula.Not(B)))));
    }

    @Test
    void pairsAndSetsMeanWhatTheBookSays() {
        assertThat(regular("rabin((a, b))")).isEqualTo(or(and(inf(A), fin(B))));
        assertThat(regular("streett((a, b))")).isEqualTo(and(or(fin(A), inf(B))));
        assertThat(regular("muller({a}) over {a, b}")).isEqualTo(or(and(inf(A), fin(B))));
        assertThat(regular("muller({a})")).isEqualTo(or(and(inf(A), fin(B), fin(colour(2)), fin(colour(3)))));
        assertThat(regular("all(inf(c(i)) for i in 1..2)")).isEqualTo(and(inf(colour(2)), inf(colour(3))));
    }

    @Test
    void parityTakesAConventionAndANumber() {
        assertThat(regular("parity")).isEqualTo(new Objective.Parity(ParityConvention.MAX_EVEN, 0));
        assertThat(regular("parity(min odd)")).isEqualTo(new Objective.Parity(ParityConvention.MIN_ODD, 0));
        assertThat(regular("parity(max odd, level)")).isEqualTo(new Objective.Parity(ParityConvention.MAX_ODD, 1));
    }

    @Test
    void payoffsTakeADirectionOrABound() {
        assertThat(goal("minimize discounted(1/2, level)").criterion())
                .isEqualTo(new Goal.Quantity(
                        Payoff.discounted(Rational.of(1, 2)).withNumber(1).withMaximiser(Player.ADAM)));
        assertThat(goal("not meanpayoff >= 0").criterion())
                .isEqualTo(goal("meanpayoff < 0").criterion());
        error("objective O = discounted(«1»)", "strictly between 0 and 1");
        error("objective O = «meanpayoff and true»", "Compare it with a bound");
        error("objective O = «almost surely meanpayoff»", "won or lost");
    }

    @Test
    void misuseIsExplained() {
        error(NAMES + "objective O = «reach»", "'reach' is written reach(colour).");
        error(NAMES + "objective O = inf(a, «b»)", "Join several with 'or' or 'and'");
        error(NAMES + "objective O = rabin(«a»)", "pair");
        error(NAMES + "objective O = muller({«b»}) over {a}", "not listed after 'over'");
        error(NAMES + "objective O = parity(«a»)", "'numbers'");
        error("objective O = P objective P = not «O»", "defined in terms of itself");
        valid(fixed(NAMES + "objective O = «a»", "Change to 'reach(a)'"));
    }

    @Test
    void namesCannotUnfoldWithoutBound() {
        StringBuilder model = new StringBuilder("colours a objective O0 = inf(a)");
        for (int i = 1; i < 20; i++) {
            model.append(" objective O")
                    .append(i)
                    .append(" = O")
                    .append(i - 1)
                    .append(" and O")
                    .append(i - 1);
        }
        error(model + " objective P = «O19 and O19»", "2,000,000 parts");
    }

    @Test
    void anAutomatonReadsColourSets() {
        Automaton automaton = ((Objective.Accepts)
                        regular(
                                "T automaton T { initial q state p -> p [1] state q [0] -> q otherwise, p on a and b [2] accept parity }"))
                .automaton();

        assertThat(automaton.initial()).isEqualTo(1);
        assertThat(automaton.step(1, Label.ofColours(0, 1)))
                .extracting("target", "label")
                .containsExactly(0, Label.ofNumber(2));
        assertThat(automaton.step(1, Label.ofColours(0)))
                .extracting("target", "label")
                .containsExactly(1, Label.ofNumber(0));
    }

    @Test
    void overlapsAndGapsNameAColourSetThatShowsThem() {
        error(
                NAMES + "automaton T { state p -> p on a, «p on b», p otherwise accept true }",
                "two transitions for the colour set {a, b}");
        error(
                NAMES + "automaton T { state «p» -> p on not a, p on a and b accept true }",
                "no transition for the colour set {a}");
        valid(fixed(NAMES + "automaton T { state «p» -> p on a accept true }", "Stay in 'p' otherwise"));
        warning("automaton T { state p -> p on true, «p otherwise» accept true }", "never taken");
    }

    @Test
    void anAutomatonNeedsAnAcceptanceConditionThatFitsIt() {
        error("automaton «T» { state p -> p }", "does not say what it accepts");
        error(NAMES + "automaton T { state p -> p accept «reach(a)» }", "what recurs");
        error("automaton T { state «p» -> p accept parity }", "The cycle p -> p has no priority");
    }

    private static Goal goal(String text) {
        return valid(NAMES + "objective O = " + text)
                .specification()
                .objectives()
                .get(0)
                .goal();
    }

    private static Objective regular(String text) {
        return ((Goal.Regular) goal(text).criterion()).objective();
    }
}
