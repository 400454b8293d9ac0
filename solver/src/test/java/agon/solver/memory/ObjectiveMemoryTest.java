package agon.solver.memory;

import static agon.solver.core.Player.ADAM;
import static agon.solver.core.Player.EVE;
import static agon.solver.memory.Oracles.dpa;
import static agon.solver.regular.ColourFormula.colour;
import static agon.solver.regular.Objective.and;
import static agon.solver.regular.Objective.avoid;
import static agon.solver.regular.Objective.fin;
import static agon.solver.regular.Objective.inf;
import static agon.solver.regular.Objective.not;
import static agon.solver.regular.Objective.or;
import static agon.solver.regular.Objective.reach;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.B;
import static agon.solver.testing.Objectives.C;
import static agon.solver.testing.Objectives.muller;
import static agon.solver.testing.Objectives.pairs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.memory.Witness.Kind;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.regular.Reductions;
import agon.solver.testing.Arenas;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The examples of chapters 3 and 4, and objectives that are too large to list. Memory is written "Eve's Adam's". */
class ObjectiveMemoryTest {
    private static final Objective TWICE_A = dpa("1/1 0/1", "2/1 0/1", "2/0");
    private static final Objective PARITY = Objective.parity(ParityConvention.MAX_EVEN);

    @Test
    void theBasicObjectivesArePositionalForBoth() {
        for (Objective objective : List.of(reach(A), avoid(A), inf(A), fin(A), Objective.constant(true))) {
            assertThat(memory(of(objective))).isEqualTo("1 1");
        }
        assertThat(of(reach(A)).residualCount()).hasValue(BigInteger.TWO);
        assertThat(of(reach(A)).isSafety(ADAM)).hasValue(true);
        assertThat(of(inf(A)).isSafety(EVE)).hasValue(false);
    }

    @Test
    void theMainTreeOfChapterThree() {
        ObjectiveMemory memory = of(muller(4, "b", "c", "d", "ab", "ac", "acd", "bcd", "abcd"));
        assertThat(memory(memory)).isEqualTo("3 2");
        assertThat(text(memory.chromaticMemory(EVE))).isEqualTo("3..6");
        assertThat(witnessed(memory, EVE)).containsExactly(2, 3);
        assertThat(witnessed(memory, ADAM)).containsExactly(2);
    }

    @Test
    void rabinPairsCostAdamTheirFactorial() {
        assertThat(memory(of(Objective.rabin(pairs(2))))).isEqualTo("1 2");
        assertThat(witnessed(of(Objective.rabin(pairs(3))), ADAM)).containsExactly(2, 6);
        assertThat(witnessed(of(Objective.streett(pairs(4))), EVE)).containsExactly(2, 24);
    }

    @Test
    void theQuantifiedFormulaCostsBothFour() {
        assertThat(memory(of(muller(6, "cdef", "acdef", "bcdef", "e", "f")))).isEqualTo("4 4");
    }

    @Test
    void containingAaMakesNoProgress() {
        ObjectiveMemory memory = of(TWICE_A);
        assertThat(memory(memory)).isEqualTo("2 1");
        assertThat(memory.residualCount()).hasValue(BigInteger.valueOf(3));
        assertThat(memory.residualsFormChain()).hasValue(true);
        assertThat(memory.witnesses(EVE).get(0).kind()).isEqualTo(Kind.LOOP_THEN_EXIT);
    }

    @Test
    void infinitelyManyAOrNoneAndFinitelyManyBb() {
        ObjectiveMemory memory = of(dpa("2/0 1/2 0/2", "2/0 1/1 0/2", "2/0 2/1"));
        assertThat(memory.isPositional(EVE)).hasValue(true);
        assertThat(memory.witnesses(ADAM).get(0).kind()).isEqualTo(Kind.LOOP_THEN_EXIT);
    }

    @Test
    void twoWordsAreNotPositionalThoughEachIs() {
        ColourFormula notA = new ColourFormula.Not(A);
        assertThat(memory(of(avoid(notA)))).isEqualTo("1 1");
        ObjectiveMemory memory = of(or(avoid(A), avoid(notA)));
        assertThat(text(memory.memory(EVE))).isEqualTo("2");
        assertThat(memory.residualsFormChain()).hasValue(false);
        for (Player player : Player.values()) {
            assertThat(memory.witnesses(player).get(0).kind()).isEqualTo(Kind.PASTS);
        }
    }

    @Test
    void exactlyTwoColoursTakeTwoStatesButMoreChromaticOnes() {
        // The book has no edge without a colour: here one may recur too.
        ObjectiveMemory three = of(muller(3, "ab", "ac", "bc"));
        assertThat(memory(three)).isEqualTo("2 3");
        assertThat(text(three.chromaticMemory(EVE))).isEqualTo("2..6");
        assertThat(memory(of(muller(4, "ab", "ac", "ad", "bc", "bd", "cd")))).isEqualTo("2 6");
    }

    @Test
    void atLeastTwoColoursTakeAStateEachOnlyIfAnEdgeCanShowNone() {
        assertThat(memory(of(muller(3, "ab", "ac", "bc", "abc")))).isEqualTo("3 1");
        ColourFormula onlyB = new ColourFormula.And(List.of(B, new ColourFormula.Not(A)));
        ColourFormula neither = new ColourFormula.Not(new ColourFormula.Or(List.of(A, B)));
        Objective twoKinds = or(and(inf(A), inf(onlyB)), and(inf(A), inf(neither)), and(inf(onlyB), inf(neither)));
        assertThat(memory(of(twoKinds))).isEqualTo("2..3 1");
    }

    @Test
    void generalisedBuchiIsShownByOneVertex() {
        assertThat(Arenas.show(of(and(inf(A), inf(B))).witnesses(EVE).get(0).arena()))
                .isEqualTo("\"E 0:a 0:b\"");
        assertThat(Arenas.show(
                        of(and(inf(A), inf(B), inf(C))).witnesses(EVE).get(1).arena()))
                .isEqualTo("\"E 0:a 0:b 0:c\"");
    }

    @Test
    void missingOneColourTakesTheWidthAndSeeingAllTakesEverySet() {
        assertThat(memory(of(not(all(2, Objective::reach))))).isEqualTo("2 3");
        assertThat(memory(of(not(all(3, Objective::reach))))).isEqualTo("3 7");
        ObjectiveMemory four = of(not(all(4, Objective::reach)));
        assertThat(memory(four)).isEqualTo("6 15");
        assertThat(witnessed(four, EVE)).endsWith(6);
        assertThat(witnessed(four, ADAM)).endsWith(15);
    }

    @Test
    void theWidthIsOnlyABoundIfEveryEdgeSettlesSomething() {
        // The first letter is a, b or neither, and the second must differ. Two edges serve all three pasts.
        Objective differs = dpa("1/0 2/0 3/0", "4/1 5/0 5/0", "5/0 4/1 5/0", "5/0 5/0 4/1", "4/1", "5/0");
        assertThat(text(of(differs).memory(EVE))).isEqualTo("2..4");
    }

    @Test
    void mixedObjectivesGetTheirExactMemory() {
        assertThat(memory(of(or(inf(A), avoid(B))))).isEqualTo("1 2");
        assertThat(text(of(and(reach(A), inf(B), inf(C))).memory(EVE))).isEqualTo("3");
        Objective inOrder = dpa("1/1 0/1", "1/1 2/1 1/1", "2/1 2/1 3/1 2/1", "3/0");
        assertThat(memory(of(inOrder))).isEqualTo("3 1");
    }

    @Test
    void anAutomatonWithOneResidualIsRefutedByTwoLoops() {
        ObjectiveMemory memory = of(dpa("0/1 1/2", "0/2 1/1"));
        assertThat(memory.isPrefixIndependent()).hasValue(true);
        assertThat(memory.witnesses(EVE).get(0).kind()).isEqualTo(Kind.LOOPS);
    }

    @Test
    void anAutomatonForAFormulaGetsTheFormulasMemory() {
        Objective formula = muller(4, "b", "c", "d", "ab", "ac", "acd", "bcd", "abcd");
        Reductions reductions = Reductions.of(formula, Budget.standard()).orElseThrow();
        assertThat(memory(of(new Objective.Accepts(reductions.treeAutomaton().automaton()))))
                .isEqualTo("3 2");
        assertThat(memory(of(new Objective.Accepts(
                        reductions.latestAppearanceRecord().automaton()))))
                .isEqualTo("3 2");
        assertThat(of(dpa("0/1 1/2", "0/2 1/1")).asMullerCondition()).isEmpty();
    }

    @Test
    void manyColoursAreNeverListed() {
        ColourFormula x = colour(50);
        assertThat(witnessed(of(all(40, Objective::inf)), EVE)).containsExactly(2, 40);
        assertThat(memory(of(and(all(40, Objective::inf), avoid(x))))).isEqualTo("40 1");
        assertThat(memory(of(and(all(40, Objective::inf), reach(x))))).startsWith("40..41 ");
        assertThat(memory(of(all(40, Objective::avoid)))).isEqualTo("1 1");
        assertThat(memory(of(all(40, Objective::reach)))).isEqualTo("1099511627775 137846528820");
        assertThat(memory(of(and(Objective.streett(pairs(10)), avoid(x))))).isEqualTo("3628800 1");
        ObjectiveMemory union = of(or(Objective.rabin(pairs(10)), avoid(x)));
        assertThat(union.isPositional(EVE)).hasValue(true);
        assertThat(union.isPrefixIndependent()).hasValue(false);
        assertThat(witnessed(union, ADAM)).isNotEmpty();
    }

    @Test
    void aThousandPrioritiesAreNeverPaired() {
        List<Label> labels = IntStream.range(0, 1_000).mapToObj(Label::ofNumber).toList();
        assertThat(memory(ObjectiveMemory.of(and(PARITY, avoid(A)), labels, Budget.standard())))
                .isEqualTo("1 1");
        assertThat(ObjectiveMemory.of(or(PARITY, avoid(A)), labels, Budget.standard())
                        .isPositional(EVE))
                .hasValue(true);
        assertThatThrownBy(() -> of(PARITY)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anObjectiveBeyondTheLimitsIsRefutedOnAFewColours() {
        Objective answered = new Objective.And(IntStream.range(0, 15)
                .mapToObj(i -> or(avoid(colour(2 * i)), reach(colour(2 * i + 1))))
                .toList());
        ObjectiveMemory memory = of(answered);
        assertThat(memory.limit()).hasValue("the objective tells over 4,096 kinds of past apart");
        assertThat(memory.isPositional(EVE)).hasValue(false);
        assertThat(memory.residualsFormChain()).hasValue(false);
        assertThat(memory.residualCount()).isEmpty();
    }

    @Test
    void saysNothingThatItHadNoTimeToProve() {
        ObjectiveMemory memory = ObjectiveMemory.of(TWICE_A, Budget.standard().withTimeLimit(Duration.ZERO));
        assertThat(memory.isPositional(EVE)).isEmpty();
        assertThat(memory.limit()).hasValue("the time limit of 0 s was reached");
    }

    private static Objective all(int colours, Function<ColourFormula, Objective> term) {
        return new Objective.And(IntStream.range(0, colours)
                .mapToObj(ColourFormula::colour)
                .map(term)
                .toList());
    }

    private static ObjectiveMemory of(Objective objective) {
        return ObjectiveMemory.of(objective, Budget.standard());
    }

    private static List<Integer> witnessed(ObjectiveMemory memory, Player player) {
        assertThat(memory.witnesses(player)).allMatch(Witness::isLeast);
        return memory.witnesses(player).stream().map(Witness::memory).toList();
    }

    private static String memory(ObjectiveMemory memory) {
        return text(memory.memory(EVE)) + " " + text(memory.memory(ADAM));
    }

    private static String text(Bounds bounds) {
        return bounds.isExact() ? bounds.lower().toString() : bounds.lower() + ".." + bounds.upper();
    }
}
