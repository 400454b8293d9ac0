package agon.analysis.multiobjective;

import agon.language.lowering.Vocabulary;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.counters.CounterVector;
import agon.solver.multiobjective.MultiGame;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** The dimensions of a conjunction, in the user's names and units. */
record BoundTexts(MultiGame game, Vocabulary vocabulary) {
    String name(int dimension) {
        int number = game.dimensions().get(dimension).bound().payoff().number();
        return number == Label.BARE_NUMBER ? "the weight" : vocabulary.number(number);
    }

    /** The factors of the user's numbers, as integers in lowest terms. Those of upper bounds are negative. */
    List<BigInteger> factors(List<BigInteger> weighting) {
        List<BigInteger> scaled = IntStream.range(0, weighting.size())
                .mapToObj(d -> weighting
                        .get(d)
                        .multiply(game.dimensions().get(d).scale().numerator()))
                .toList();
        BigInteger divisor = scaled.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        return scaled.stream().map(factor -> factor.divide(divisor)).toList();
    }

    List<String> factorTexts(List<BigInteger> weighting) {
        return factors(weighting).stream().map(BigInteger::toString).toList();
    }

    /** Such as "2 * a - b". */
    String sum(List<BigInteger> weighting) {
        List<BigInteger> factors = factors(weighting);
        StringBuilder text = new StringBuilder();
        for (int d = 0; d < factors.size(); d++) {
            BigInteger factor = factors.get(d);
            if (factor.signum() != 0) {
                text.append(text.isEmpty() ? (factor.signum() < 0 ? "-" : "") : factor.signum() < 0 ? " - " : " + ")
                        .append(factor.abs().equals(BigInteger.ONE) ? "" : factor.abs() + " * ")
                        .append(name(d));
            }
        }
        return text.toString();
    }

    /** Such as "the mean of 2 * a + b below 3". */
    String spoilt(List<BigInteger> weighting) {
        List<BigInteger> factors = factors(weighting);
        Rational bound = Rational.ZERO;
        boolean isStrict = false;
        for (int d = 0; d < factors.size(); d++) {
            MultiGame.Dimension dimension = game.dimensions().get(d);
            if (dimension.limit() != MultiGame.Limit.ENERGY) {
                bound = bound.add(dimension.bound().bound().rational().multiply(Rational.of(factors.get(d))));
            }
            isStrict |= dimension.isStrict() && factors.get(d).signum() != 0;
        }
        return "the mean of " + sum(weighting) + (isStrict ? " from staying above " : " below ") + bound;
    }

    List<Integer> energies() {
        return IntStream.range(0, game.dimensions().size())
                .filter(d -> game.dimensions().get(d).limit() == MultiGame.Limit.ENERGY)
                .boxed()
                .toList();
    }

    /** The credits of the energies. */
    List<String> credit(CounterVector credit) {
        return energies().stream()
                .map(d -> Rational.of(credit.get(d))
                        .divide(game.dimensions().get(d).scale())
                        .toString())
                .toList();
    }
}
