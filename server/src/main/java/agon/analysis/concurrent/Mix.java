package agon.analysis.concurrent;

import agon.language.text.Words;
import agon.solver.concurrent.Region;
import agon.solver.core.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How a player picks among some actions.
 *
 * @param shares the probability of each action, exactly: a fraction, or a power of ε for one that is to be rare
 */
record Mix(List<String> actions, List<String> shares) {
    private static final int LONGEST_FRACTION = 7;
    private static final int MOST_LISTED = 12;

    static Mix of(List<String> actions, List<Rational> probabilities) {
        return new Mix(actions, probabilities.stream().map(Rational::toString).toList());
    }

    /** The mix of the vertex's winner, if the region has one. */
    static Optional<Mix> of(List<String> actions, Region region, int vertex) {
        Optional<List<Rational>> fixed = region.mix(vertex);
        if (fixed.isPresent() || !region.contains(vertex)) {
            return fixed.map(probabilities -> of(actions, probabilities));
        }
        int[] rarities = IntStream.range(0, actions.size())
                .map(action -> region.rarity(vertex, action))
                .toArray();
        String common =
                "≈" + Rational.of(1, IntStream.of(rarities).filter(k -> k == 0).count());
        return Optional.of(new Mix(
                actions,
                IntStream.of(rarities)
                        .mapToObj(k -> k == Region.NEVER ? "0" : k == 0 ? common : k == 1 ? "ε" : "ε^" + k)
                        .toList()));
    }

    boolean plays(int action) {
        return !shares.get(action).equals("0");
    }

    /** A long fraction is rounded, and says so. */
    String share(int action) {
        String exact = shares.get(action);
        return exact.length() <= LONGEST_FRACTION || !Character.isDigit(exact.charAt(0))
                ? exact
                : "≈" + decimal(Rational.parse(exact));
    }

    static String decimal(Rational number) {
        BigDecimal rounded =
                new BigDecimal(number.numerator()).divide(new BigDecimal(number.denominator()), new MathContext(4));
        return rounded.scale() <= 0
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }

    /** "left", "1/3 left, 2/3 right" or "uniformly". */
    String text() {
        List<Integer> played =
                IntStream.range(0, actions.size()).filter(this::plays).boxed().toList();
        if (played.size() == 1) {
            return actions.get(played.get(0));
        } else if (played.size() > 3 && Set.copyOf(shares).size() == 1) {
            return "all " + Words.number(played.size()) + " actions uniformly";
        }
        return Words.sample(
                played.stream()
                        .limit(MOST_LISTED)
                        .map(action -> share(action) + " " + actions.get(action))
                        .toList(),
                played.size());
    }

    /** The actions that are played, with their shares. */
    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        IntStream.range(0, actions.size())
                .filter(this::plays)
                .forEach(action -> fields.put(actions.get(action), shares.get(action)));
        return fields;
    }
}
