package agon.solver.memory;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.regular.Objective;
import agon.solver.testing.Arenas;
import agon.solver.testing.BruteForce;
import agon.solver.testing.Objectives;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class ObjectiveMemoryPropertyTest {
    @Property(seed = "1")
    void everyVerdictHoldsOnSmallArenas(@ForAll long seed) {
        Random random = new Random(seed);
        Objective objective = Oracles.randomObjective(random, 3);
        holds(
                objective,
                ObjectiveMemory.of(objective, Budget.standard()),
                random,
                () -> Arenas.randomColours(random, 3));
    }

    @Property(seed = "2", tries = 60)
    void everyVerdictWithPrioritiesHoldsOnSmallArenas(@ForAll long seed) {
        Random random = new Random(seed);
        Objective parity = Objectives.randomParity(random);
        Objective objective = Objectives.randomCombination(random, 2, () -> switch (random.nextInt(3)) {
            case 0 -> parity;
            case 1 -> Objective.reach(Objectives.randomFormula(random, 2));
            default -> Objective.inf(Objectives.randomFormula(random, 2));
        });
        List<Label> priorities = IntStream.range(0, 3).mapToObj(Label::ofNumber).toList();
        holds(
                objective,
                ObjectiveMemory.of(objective, priorities, Budget.standard()),
                random,
                () -> Arenas.randomColours(random, 2).withNumber(Label.BARE_NUMBER, Rational.of(random.nextInt(3))));
    }

    @Property(seed = "3", tries = 50)
    void residualsAreThoseThatShortPlaysTellApart(@ForAll long seed) {
        Random random = new Random(seed);
        Objective objective = Oracles.randomDpa(random, 3, 2);
        List<BitSet> residuals = words(0, 2).stream()
                .map(past -> residual(objective, past))
                .distinct()
                .toList();
        ObjectiveMemory memory = ObjectiveMemory.of(objective, Budget.standard());
        assertThat(memory.residualCount()).hasValue(BigInteger.valueOf(residuals.size()));
        assertThat(memory.isPrefixIndependent()).hasValue(residuals.size() == 1);
        assertThat(memory.residualsFormChain())
                .hasValue(residuals.stream()
                        .allMatch(r -> residuals.stream().allMatch(s -> within(r, s) || within(s, r))));
    }

    private static void holds(Objective objective, ObjectiveMemory memory, Random random, Supplier<Label> labels) {
        assertThat(memory.limit()).isEmpty();
        for (Player player : Player.values()) {
            boolean positional = memory.isPositional(player).orElseThrow();
            assertThat(memory.witnesses(player).isEmpty()).isEqualTo(positional);
            memory.witnesses(player).forEach(witness -> needsWhatItClaims(witness, objective, player));
            assertThat(memory.chromaticMemory(player).upper())
                    .isGreaterThanOrEqualTo(memory.memory(player).upper());
            for (int i = 0; i < 12; i++) {
                Arena arena = i % 2 == 0 ? Arenas.random(random, 4, 3, labels) : flower(random, player, labels);
                if (positional) {
                    assertThat(Oracles.suffices(arena, objective, player, 1))
                            .as(Arenas.show(arena))
                            .isTrue();
                } else {
                    assertThat(LeastMemoryTest.least(arena, objective, player))
                            .as(Arenas.show(arena))
                            .isLessThanOrEqualTo(memory.memory(player).upper().intValueExact());
                }
            }
        }
    }

    private static void needsWhatItClaims(Witness witness, Objective objective, Player player) {
        Arena arena = witness.arena();
        BitSet region = Oracles.region(arena, objective, player);
        assertThat(region.get(0)).isTrue();
        for (int edge = arena.firstEdge(witness.hub()); edge < arena.endEdge(witness.hub()); edge++) {
            assertThat(Oracles.region(Oracles.without(arena, edge), objective, player))
                    .isNotEqualTo(region);
        }
        int choices = arena.endEdge(witness.hub()) - arena.firstEdge(witness.hub());
        assertThat(choices).isBetween(2, witness.memory());
        if (witness.memory() == 3 && choices == 2 && arena.edgeCount() <= 6) {
            assertThat(Oracles.suffices(arena, objective, player, 2)).isFalse();
        }
        if (witness.isLeast()) {
            assertThat(LeastMemoryTest.least(arena, objective, player)).isEqualTo(witness.memory());
        }
    }

    /** The opponent leads to the player's one choice, among short words that return to it or end in a loop. */
    private static Arena flower(Random random, Player player, Supplier<Label> labels) {
        Arena.Builder builder = Arena.builder();
        builder.vertex(player.opponent()).edge(1, labels.get()).edge(2, labels.get());
        builder.vertex(player);
        for (int petal = 0; petal < 3; petal++) {
            builder.edge(1 + random.nextInt(5), labels.get());
        }
        builder.vertex(player).edge(1, labels.get());
        builder.vertex(player).edge(1 + random.nextInt(2), labels.get());
        builder.vertex(player).edge(5, labels.get());
        builder.vertex(player).edge(4 + random.nextInt(2), labels.get());
        return builder.build();
    }

    private static BitSet residual(Objective objective, List<Label> past) {
        BitSet won = new BitSet();
        int index = 0;
        for (List<Label> stem : words(0, 3)) {
            for (List<Label> loop : words(1, 4)) {
                won.set(
                        index++,
                        BruteForce.satisfies(
                                objective,
                                Stream.concat(past.stream(), stem.stream()).toList(),
                                loop));
            }
        }
        return won;
    }

    private static List<List<Label>> words(int shortest, int longest) {
        List<List<Label>> words = new ArrayList<>();
        for (int length = shortest; length <= longest; length++) {
            for (int bits = 0; bits < 1 << length; bits++) {
                int word = bits;
                words.add(IntStream.range(0, length)
                        .mapToObj(i -> Label.ofColours(word >> i & 1))
                        .toList());
            }
        }
        return words;
    }

    private static boolean within(BitSet part, BitSet whole) {
        return part.stream().allMatch(whole::get);
    }
}
