package agon.solver.regular;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.LeafAutomaton;
import agon.solver.testing.Arenas;
import agon.solver.testing.BruteForce;
import agon.solver.testing.Objectives;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LeafAutomatonTest {
    @Property(tries = 500, seed = "1")
    void acceptsTheLoopsThatEveWins(@ForAll long seed) {
        Random random = new Random(seed);
        Objective objective = Objectives.randomCombination(
                random,
                3,
                () -> random.nextInt(6) == 0
                        ? Objectives.randomParity(random)
                        : Objective.inf(Objectives.randomFormula(random, 4)));
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            Label colours = Arenas.randomColours(random, 4);
            labels.add(i < 4 ? colours.withNumber(Label.BARE_NUMBER, Rational.of(random.nextInt(4))) : colours);
        }
        Condition condition = new Condition(objective, labels, Budget.standard());
        LeafAutomaton automaton = new LeafAutomaton(condition);
        int state = 0;
        for (int round = 0; round < 10; round++) {
            List<Label> loop = Stream.concat(
                            Stream.of(labels.get(random.nextInt(4))),
                            random.ints(random.nextInt(4), 0, 8).mapToObj(labels::get))
                    .toList();
            List<Integer> starts = new ArrayList<>();
            List<Integer> priorities = new ArrayList<>();
            while (!starts.contains(state)) {
                starts.add(state);
                for (Label label : loop) {
                    LeafAutomaton.Step step = automaton.step(state, condition.atomsOf(null, label));
                    priorities.add(step.priority());
                    state = step.state();
                }
            }
            List<Integer> recurring = priorities.subList(starts.indexOf(state) * loop.size(), priorities.size());
            assertThat(priorities).allMatch(priority -> priority >= 0 && priority <= automaton.largestPriority());
            assertThat(recurring.stream().reduce(0, Math::max) % 2 == 0)
                    .isEqualTo(BruteForce.satisfies(objective, List.of(), loop));
        }
    }
}
