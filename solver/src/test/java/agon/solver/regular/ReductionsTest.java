package agon.solver.regular;

import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.B;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.regular.Reductions.ParityAutomaton;
import agon.solver.testing.Arenas;
import agon.solver.testing.BruteForce;
import agon.solver.testing.Objectives;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReductionsTest {
    private static final Objective MAIN = Objectives.muller(4, "b", "c", "d", "ab", "ac", "acd", "bcd", "abcd");

    @Test
    void theTreeAutomatonOfChapterThree() {
        Automaton automaton = of(MAIN).treeAutomaton().automaton();
        assertThat(automaton.stateCount()).isEqualTo(6);
        assertThat(automaton.labels())
                .extracting(Label::toString)
                .containsExactlyInAnyOrder(IntStream.rangeClosed(1, 4)
                        .mapToObj(p -> Label.ofNumber(p).toString())
                        .toArray(String[]::new));
        // The book's transition, to the next branch and not the next child, accepts this play.
        assertThat(BruteForce.satisfies(
                        new Objective.Accepts(automaton), List.of(), List.of(Arenas.label("d"), Arenas.label("b"))))
                .isFalse();
    }

    @Test
    void theRecordMovesTheColourToTheFront() {
        ParityAutomaton record = of(MAIN).latestAppearanceRecord();
        Automaton.Transition step = record.automaton().step(order(record).indexOf("dabc"), Arenas.label("b"));
        assertThat(order(record)).hasSize(24).element(step.target()).isEqualTo("bdac");
        assertThat(step.label()).isEqualTo(Label.ofNumber(5));
    }

    @Test
    void pairsComeBackAsTheyWereWritten() {
        assertThat(of(Objective.rabin(Objectives.pairs(10))).rabinPairs()).hasValue(Objectives.pairs(10));
        assertThat(of(Objective.streett(Objectives.pairs(10))).streettPairs()).hasValue(Objectives.pairs(10));
    }

    @Test
    void oneRabinPairIsThreePriorities() {
        assertThat(of(Objective.and(Objective.inf(A), Objective.fin(B)))
                        .priorities()
                        .orElseThrow())
                .isEqualTo(Map.of(1, ColourFormula.constant(true), 2, A, 3, B));
    }

    @Test
    void refusesWhatIsTooLargeOrSpeaksOfThePast() {
        assertThatThrownBy(of(Objective.streett(Objectives.pairs(10)))::treeAutomaton)
                .isInstanceOf(NotSolvedException.class)
                .hasMessage("the automaton of the Zielonka tree has over 1,000 states");
        assertThat(Reductions.of(Objective.reach(A), Budget.standard())).isEmpty();
    }

    @Property(tries = 200, seed = "1")
    void everyReductionWinsTheSamePlays(@ForAll long seed) {
        Random random = new Random(seed);
        List<ColourFormula> atoms = Stream.generate(() -> Objectives.randomFormula(random, 4))
                .limit(4)
                .toList();
        Objective objective =
                Objectives.randomCombination(random, 3, () -> Objective.inf(atoms.get(random.nextInt(4))));
        Reductions reductions = of(objective);
        ZielonkaTree tree = ZielonkaTree.of(objective, Budget.standard());
        assertThat(reductions.rabinPairs().isPresent()).isEqualTo(tree.isPositional(Player.EVE));
        assertThat(reductions.streettPairs().isPresent()).isEqualTo(tree.isPositional(Player.ADAM));
        assertThat(reductions.priorities().isPresent())
                .isEqualTo(tree.leafCount().intValue() == 1);
        assertThat(reductions.treeAutomaton().automaton().stateCount())
                .isEqualTo(tree.leafCount().intValue());

        List<Objective> equivalent = new ArrayList<>();
        for (ParityAutomaton reduced : List.of(reductions.treeAutomaton(), reductions.latestAppearanceRecord())) {
            assertOneTransitionPerLetter(reduced.automaton());
            equivalent.add(new Objective.Accepts(reduced.automaton()));
        }
        reductions.rabinPairs().map(Objective::rabin).ifPresent(equivalent::add);
        reductions.streettPairs().map(Objective::streett).ifPresent(equivalent::add);
        for (int i = 0; i < 15; i++) {
            List<Label> stem = List.of(Arenas.randomColours(random, 4));
            List<Label> loop = Stream.generate(() -> Arenas.randomColours(random, 4))
                    .limit(1 + random.nextInt(4))
                    .toList();
            boolean won = BruteForce.satisfies(objective, stem, loop);
            assertThat(equivalent).allMatch(other -> BruteForce.satisfies(other, stem, loop) == won);
            reductions.priorities().ifPresent(priorities -> {
                int largest = priorities.keySet().stream()
                        .filter(priority -> loop.stream().anyMatch(priorities.get(priority)::holds))
                        .reduce(0, Math::max);
                assertThat(largest % 2 == 0).isEqualTo(won);
            });
        }
    }

    private static void assertOneTransitionPerLetter(Automaton automaton) {
        for (int state = 0; state < automaton.stateCount(); state++) {
            for (long colours = 0; colours < 16; colours++) {
                Label letter = Label.ofColours(BitSet.valueOf(new long[] {colours}));
                assertThat(automaton.transitions(state).stream()
                                .filter(t -> t.guard().holds(letter))
                                .count())
                        .isOne();
            }
        }
    }

    private static List<String> order(ParityAutomaton record) {
        return record.meanings().stream()
                .map(atoms -> atoms.stream()
                        .map(atom -> Character.toString(
                                'a' + ((Atom.Colours) atom).formula().colours().nextSetBit(0)))
                        .collect(Collectors.joining()))
                .toList();
    }

    private static Reductions of(Objective objective) {
        return Reductions.of(objective, Budget.standard()).orElseThrow();
    }
}
