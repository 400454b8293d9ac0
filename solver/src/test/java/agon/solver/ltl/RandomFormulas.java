package agon.solver.ltl;

import agon.solver.check.ltl.Lasso;
import agon.solver.core.Label;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random formulas and words over three colours. */
final class RandomFormulas {
    static final int COLOURS = 3;

    private RandomFormulas() {}

    static Formula formula(Random random, int size, boolean past) {
        if (size <= 1) {
            Formula colour = Formula.colour(random.nextInt(COLOURS));
            return random.nextInt(30) == 0
                    ? Formula.constant(random.nextBoolean())
                    : random.nextInt(3) == 0 ? Formula.not(colour) : colour;
        } else if (size == 2 || random.nextInt(5) < 2) {
            Formula operand = formula(random, size - 1, past);
            return switch (random.nextInt(past ? 10 : 6)) {
                case 0 -> Formula.not(operand);
                case 1 -> Formula.next(operand);
                case 2, 3 -> Formula.always(operand);
                case 4, 5 -> Formula.eventually(operand);
                case 6, 7 -> Formula.previously(operand);
                case 8 -> Formula.once(operand);
                default -> Formula.historically(operand);
            };
        }
        int split = 1 + random.nextInt(size - 2);
        Formula left = formula(random, split, past);
        Formula right = formula(random, size - 1 - split, past);
        return switch (random.nextInt(past ? 11 : 9)) {
            case 0, 1 -> Formula.and(left, right);
            case 2, 3 -> Formula.or(left, right);
            case 4 -> Formula.iff(left, right);
            case 5, 6 -> Formula.until(left, right);
            case 7 -> Formula.weakUntil(left, right);
            case 8 -> Formula.release(left, right);
            default -> Formula.since(left, right);
        };
    }

    static Lasso lasso(Random random) {
        return new Lasso(word(random, random.nextInt(5)), word(random, 1 + random.nextInt(4)));
    }

    private static List<Label> word(Random random, int length) {
        return Stream.generate(() -> Label.ofColours(BitSet.valueOf(new long[] {random.nextInt(1 << COLOURS)})))
                .limit(length)
                .toList();
    }
}
