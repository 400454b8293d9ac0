package agon.draw;

import agon.draw.Figure.Swatch;
import agon.report.Answer;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Colours the answers of one picture: by their winner, or by where their value lies among the others. */
public final class Colouring {
    private static final int LONGEST_FRACTION = 9;
    private static final int DIGITS = 4;

    private final List<Answer> answers;
    private final TreeSet<Rational> finite = new TreeSet<>();
    private final double lowest;
    private final double highest;

    Colouring(List<Answer> answers) {
        this.answers = answers;
        List<Value> values = valued().map(Colouring::valueOf).toList();
        values.stream().filter(Value::isFinite).forEach(value -> finite.add(value.rational()));
        // An infinity keeps its end of the scale to itself.
        lowest = values.contains(Value.MINUS_INFINITY) ? 1.0 / 3 : 0;
        highest = values.contains(Value.INFINITY) ? 2.0 / 3 : 1;
    }

    Tone tone(Answer answer) {
        if (answer instanceof Answer.Winner winner) {
            return Tone.of(winner.player());
        } else if (answer instanceof Answer.Region region) {
            return region.winner().map(Tone::of).orElse(Tone.VALUE_3);
        }
        Value value = valueOf(answer);
        if (!value.isFinite()) {
            return Tone.shade(value.equals(Value.INFINITY) ? 1 : 0);
        }
        Rational range = finite.last().subtract(finite.first());
        double height = range.signum() == 0
                ? 0.5
                : value.rational().subtract(finite.first()).divide(range).doubleValue();
        return Tone.shade(lowest + height * (highest - lowest));
    }

    List<Swatch> legend() {
        if (valued().findAny().isEmpty()) {
            return answers.stream()
                    .map(answer -> new Swatch(
                            tone(answer).styleName(), answer.winner().isPresent() ? answer.text() : "Eve wins in part"))
                    .distinct()
                    .sorted(Comparator.comparing(
                            Swatch::style, Comparator.comparing(style -> !style.equals(Tone.EVE.styleName()))))
                    .toList();
        }
        List<Answer> sorted =
                valued().sorted(Comparator.comparing(Colouring::valueOf)).toList();
        return Stream.of(sorted.get(0), sorted.get(sorted.size() - 1))
                .map(answer -> new Swatch(tone(answer).styleName(), "value " + brief(answer)))
                .distinct()
                .toList();
    }

    /** A value in a few characters. What is rounded says so, and bounds are rounded outwards. */
    public static String brief(Answer answer) {
        if (answer instanceof Answer.Exact exact) {
            Value value = exact.value();
            return !value.isFinite() || exact.text().length() > LONGEST_FRACTION
                    ? (value.isFinite() ? "≈ " : "") + decimal(value, RoundingMode.HALF_EVEN)
                    : exact.text();
        } else if (answer instanceof Answer.Enclosure bounds) {
            String nearest = decimal(bounds.lower(), RoundingMode.HALF_EVEN);
            return nearest.equals(decimal(bounds.upper(), RoundingMode.HALF_EVEN))
                    ? "≈ " + nearest
                    : decimal(bounds.lower(), RoundingMode.FLOOR) + " to "
                            + decimal(bounds.upper(), RoundingMode.CEILING);
        }
        return answer.text();
    }

    private static String decimal(Value value, RoundingMode rounding) {
        if (!value.isFinite()) {
            return value.equals(Value.INFINITY) ? "∞" : "-∞";
        }
        BigDecimal rounded = new BigDecimal(value.rational().numerator())
                .divide(new BigDecimal(value.rational().denominator()), new MathContext(DIGITS, rounding))
                .stripTrailingZeros();
        return rounded.toPlainString().length() <= LONGEST_FRACTION ? rounded.toPlainString() : rounded.toString();
    }

    private Stream<Answer> valued() {
        return answers.stream().filter(answer -> answer instanceof Answer.Exact || answer instanceof Answer.Enclosure);
    }

    private static Value valueOf(Answer answer) {
        return answer instanceof Answer.Enclosure bounds ? bounds.lower() : ((Answer.Exact) answer).value();
    }
}
