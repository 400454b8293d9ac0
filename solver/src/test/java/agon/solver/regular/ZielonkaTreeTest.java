package agon.solver.regular;

import static agon.solver.regular.Objective.and;
import static agon.solver.regular.Objective.fin;
import static agon.solver.regular.Objective.inf;
import static agon.solver.regular.Objective.or;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.B;
import static agon.solver.testing.Objectives.C;
import static agon.solver.testing.Objectives.muller;
import static agon.solver.testing.Objectives.pairs;
import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.testing.BruteForce;
import agon.solver.testing.Objectives;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class ZielonkaTreeTest {
    @Test
    void mainExampleOfChapterThree() {
        ZielonkaTree tree = tree(muller(4, "b", "c", "d", "ab", "ac", "acd", "bcd", "abcd"));

        assertThat(spell(tree)).isEqualTo("abcd[abc[ab[a] ac[a]] abd[ab[a] d[]] cd[c[] d[]]]");
        assertThat(tree.memory(Player.EVE)).isEqualTo(3);
        assertThat(tree.memory(Player.ADAM)).isEqualTo(2);
        assertThat(tree.leafCount()).isEqualTo(6);
        assertThat(tree.height()).isEqualTo(4);
        assertThat(tree.conditionClass()).isEqualTo(ConditionClass.MULLER);
    }

    @Test
    void rabinPairsCostAdamTheirFactorial() {
        for (int k : new int[] {1, 2, 3, 10, 30}) {
            ZielonkaTree tree = tree(Objective.rabin(pairs(k)));
            BigInteger factorial = LongStream.rangeClosed(1, k)
                    .mapToObj(BigInteger::valueOf)
                    .reduce(BigInteger::multiply)
                    .orElseThrow();

            assertThat(tree.memory(Player.EVE)).isEqualTo(1);
            assertThat(tree.memory(Player.ADAM)).isEqualTo(factorial);
            assertThat(tree.leafCount()).isEqualTo(factorial);
            assertThat(tree.height()).as("2k levels, and the empty set").isEqualTo(2 * k + 1);
        }
    }

    @Test
    void fortyGeneralisedBuchiColoursNeedFortyStates() {
        ZielonkaTree tree = tree(and(IntStream.range(0, 40)
                .mapToObj(c -> inf(ColourFormula.colour(c)))
                .toArray(Objective[]::new)));

        assertThat(tree.memory(Player.EVE)).isEqualTo(40);
        assertThat(tree.isPositional(Player.ADAM)).isTrue();
    }

    @Test
    void thousandsOfPrioritiesFormAChain() {
        List<Label> labels = IntStream.range(0, 3000).mapToObj(Label::ofNumber).toList();
        for (ParityConvention convention : ParityConvention.values()) {
            ZielonkaTree tree = ZielonkaTree.of(Objective.parity(convention), labels, Budget.standard());

            assertThat(tree.conditionClass()).isEqualTo(ConditionClass.PARITY);
            assertThat(tree.height()).isEqualTo(3000);
        }
    }

    @Test
    void namesTheSimplestClass() {
        assertThat(tree(or(inf(A), fin(A))).conditionClass()).isEqualTo(ConditionClass.TRIVIAL);
        assertThat(tree(or(inf(A), inf(B))).conditionClass()).isEqualTo(ConditionClass.BUCHI);
        assertThat(tree(and(fin(A), fin(B))).conditionClass()).isEqualTo(ConditionClass.CO_BUCHI);
        assertThat(tree(or(inf(A), and(fin(B), inf(C)))).conditionClass()).isEqualTo(ConditionClass.PARITY);
        assertThat(tree(and(inf(A), inf(B))).conditionClass()).isEqualTo(ConditionClass.GENERALISED_BUCHI);
        assertThat(tree(or(fin(A), fin(B))).conditionClass()).isEqualTo(ConditionClass.GENERALISED_CO_BUCHI);
        assertThat(tree(Objective.rabin(pairs(2))).conditionClass()).isEqualTo(ConditionClass.RABIN);
        assertThat(tree(Objective.streett(pairs(2))).conditionClass()).isEqualTo(ConditionClass.STREETT);
    }

    @Test
    void formulasThatImplyEachOtherCostNoMemory() {
        assertThat(tree(and(inf(A), inf(new ColourFormula.And(List.of(A, B))))).conditionClass())
                .isEqualTo(ConditionClass.BUCHI);
        assertThat(tree(and(fin(A), fin(new ColourFormula.Not(A)))).conditionClass())
                .isEqualTo(ConditionClass.TRIVIAL);
    }

    /** The definition itself, on the eight labels over three colours. */
    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void memoryIsThatOfTheTreeOverAllLabels(@ForAll long seed) {
        Random random = new Random(seed);
        Objective objective = Objectives.randomCombination(random, 3, () -> inf(Objectives.randomFormula(random, 3)));
        boolean[] wins = new boolean[256];
        for (int set = 1; set < 256; set++) {
            List<Label> loop = bits(set).stream()
                    .mapToObj(label -> Label.ofColours(bits(label)))
                    .toList();
            wins[set] = BruteForce.satisfies(objective, List.of(), loop);
        }

        assertThat(tree(objective).memory(Player.EVE)).isEqualTo(memory(255, wins, true));
        assertThat(tree(objective).memory(Player.ADAM)).isEqualTo(memory(255, wins, false));
    }

    private static int memory(int set, boolean[] wins, boolean forEve) {
        int[] flipped = IntStream.range(1, set)
                .filter(s -> (s & set) == s && wins[s] != wins[set])
                .toArray();
        IntStream children = IntStream.of(flipped)
                .filter(s -> IntStream.of(flipped).noneMatch(t -> t != s && (s & t) == s))
                .map(child -> memory(child, wins, forEve));
        return Math.max(1, wins[set] == forEve ? children.sum() : children.max().orElse(1));
    }

    private static BitSet bits(int mask) {
        return BitSet.valueOf(new long[] {mask});
    }

    private static ZielonkaTree tree(Objective objective) {
        return ZielonkaTree.of(objective, Budget.standard());
    }

    private static String spell(ZielonkaTree tree) {
        String set = tree.atoms().stream()
                .map(atom -> String.valueOf(
                        (char) ('a' + ((Atom.Colours) atom).formula().colours().nextSetBit(0))))
                .collect(Collectors.joining());
        return tree.children().isEmpty()
                ? set
                : set
                        + tree.children().stream()
                                .map(ZielonkaTreeTest::spell)
                                .collect(Collectors.joining(" ", "[", "]"));
    }
}
