package agon.language.lowering;

import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.internal.Bdd;
import agon.solver.distributed.Valuations;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Which tests of shared variables can hold together, since {@code a == 1} and {@code a == 2} are not two independent
 * colours. With too many valuations they are taken as independent after all.
 */
final class PossibleRounds {
    private final Bdd bdd;
    private final Map<Integer, SharedTest> tests = new TreeMap<>();
    private final List<VariableRange> variables;
    /** For each set of tests that hold together, the first valuation that shows it. */
    private final Map<BitSet, Integer> witnesses = new LinkedHashMap<>();

    PossibleRounds(BitSet colours, Palette palette, Bdd bdd, Budget budget) {
        this.bdd = bdd;
        colours.stream().forEach(colour -> palette.sharedTest(colour).ifPresent(test -> tests.put(colour, test)));
        variables = tests.values().stream()
                .flatMap(test -> test.ranges().stream())
                .distinct()
                .toList();
        double count =
                variables.stream().mapToDouble(range -> range.values().size()).reduce(1, (a, b) -> a * b);
        boolean listed = !tests.isEmpty() && tests.size() == colours.cardinality() && count <= Valuations.MAX_COUNT;
        for (int valuation = 0; listed && valuation < count; valuation++) {
            budget.tick(tests.size() + variables.size());
            Map<String, Integer> indices = indices(valuation);
            BitSet holding = new BitSet();
            tests.forEach((colour, test) -> holding.set(
                    colour,
                    test.holdsAt(place ->
                            indices.getOrDefault(test.ranges().get(place).name(), 0))));
            witnesses.putIfAbsent(holding, valuation);
        }
    }

    /** The sets of colours that a round can have, with each colour as its own variable. */
    int sets() {
        int sets = witnesses.isEmpty() ? Bdd.TRUE : Bdd.FALSE;
        for (BitSet holding : witnesses.keySet()) {
            int exactly = Bdd.TRUE;
            for (int colour : tests.keySet()) {
                exactly = bdd.and(exactly, holding.get(colour) ? bdd.variable(colour) : bdd.not(bdd.variable(colour)));
            }
            sets = bdd.or(sets, exactly);
        }
        return sets;
    }

    /** A round with one of these sets of colours, such as "a = 1 and b = true". */
    Optional<String> example(int sets) {
        return witnesses.entrySet().stream()
                .filter(witness -> bdd.holds(sets, witness.getKey()))
                .findFirst()
                .map(witness -> indices(witness.getValue()))
                .map(indices -> Words.list(
                        variables.stream()
                                .map(range -> range.name() + " = " + range.show(indices.getOrDefault(range.name(), 0)))
                                .toList(),
                        "and"));
    }

    private Map<String, Integer> indices(int valuation) {
        Map<String, Integer> indices = new HashMap<>();
        int rest = valuation;
        for (VariableRange range : variables) {
            indices.put(range.name(), rest % range.values().size());
            rest /= range.values().size();
        }
        return indices;
    }
}
