package agon.draw;

import agon.solver.core.Label;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A short conjunction of colours that tells some labels from the others, such as "granted and not waiting". */
final class Guard {
    private static final int MAX_LITERALS = 3;

    private record Literal(int colour, boolean present) {
        boolean holds(Label label) {
            return label.has(colour) == present;
        }
    }

    private Guard() {}

    /** One line per literal. Found greedily, so it may be missed. */
    static Optional<List<String>> separating(List<Label> inside, List<Label> outside, List<String> colours) {
        BitSet used = new BitSet();
        inside.forEach(label -> used.or(label.colours()));
        outside.forEach(label -> used.or(label.colours()));
        List<Literal> candidates = used.stream()
                .mapToObj(colour -> new Literal(colour, inside.get(0).has(colour)))
                .filter(literal -> inside.stream().allMatch(literal::holds))
                .sorted(Comparator.comparing(literal -> !literal.present))
                .toList();
        List<Label> left = new ArrayList<>(outside);
        List<String> lines = new ArrayList<>();
        while (!left.isEmpty() && !candidates.isEmpty() && lines.size() < MAX_LITERALS) {
            Literal best = candidates.stream()
                    .min(Comparator.comparingLong(
                            literal -> left.stream().filter(literal::holds).count()))
                    .orElseThrow();
            left.removeIf(label -> !best.holds(label));
            lines.add((lines.isEmpty() ? "" : "and ") + (best.present ? "" : "not ") + colours.get(best.colour));
        }
        return left.isEmpty() ? Optional.of(lines.isEmpty() ? List.of("every edge") : lines) : Optional.empty();
    }
}
