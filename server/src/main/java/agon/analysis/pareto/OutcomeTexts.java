package agon.analysis.pareto;

import agon.analysis.stochastic.ExpectationResult;
import agon.language.lowering.Topic;
import agon.language.text.Words;
import agon.report.Answer;
import agon.report.Block;
import agon.solver.core.Enclosure;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import agon.solver.pareto.Proof;
import agon.solver.pareto.Quantity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a query's answer is, as tables, sentences and JSON. */
record OutcomeTexts(Solved solved, List<DimensionName> names) {
    private static final int MAX_ROWS = 24;
    private static final int MAX_INLINE = 60;
    private static final int DIGITS = 8;

    private ParetoQuery query() {
        return solved.query();
    }

    private ParetoSolution solution() {
        return solved.solution();
    }

    /** A coordinate of a corner. Unless the curve is exact, it is rounded so that it is still achieved. */
    String coordinate(ParetoSolution.Corner corner, int aim, boolean briefly) {
        Value value = corner.values().get(aim);
        if (solution().isExact() || !value.isFinite()) {
            return briefly ? new Answer.Exact(value).brief() : value.toString();
        }
        RoundingMode safely = query().aims().get(aim).maximise() ? RoundingMode.FLOOR : RoundingMode.CEILING;
        int digits = Math.max(
                DIGITS, 2 + (int) Math.ceil(-Math.log10(solved.settings().precision())));
        return decimal(value.rational(), new MathContext(digits, safely));
    }

    private static String decimal(Rational number, MathContext rounding) {
        return new BigDecimal(number.numerator())
                .divide(new BigDecimal(number.denominator()), rounding)
                .stripTrailingZeros()
                .toPlainString();
    }

    List<String> coordinates(ParetoSolution.Corner corner, boolean briefly) {
        return IntStream.range(0, solved.aims())
                .mapToObj(aim -> coordinate(corner, aim, briefly))
                .toList();
    }

    String point(ParetoSolution.Corner corner) {
        return Topic.point(coordinates(corner, true));
    }

    /** The corners, or their number if they do not fit in a line. */
    String curve() {
        String listed =
                solution().corners().stream().limit(MAX_INLINE).map(this::point).collect(Collectors.joining(", "));
        return listed.length() <= MAX_INLINE
                ? listed
                : Words.count(solution().corners().size(), "corner");
    }

    private List<String> slack() {
        return solution().slack().stream()
                .map(gap -> decimal(gap, new MathContext(2, RoundingMode.CEILING)))
                .toList();
    }

    Optional<String> tolerance() {
        return solved.aims() > 1 && solution().isAchievable() && !solution().isExact()
                ? Optional.of(
                        "The corners are achieved, and nothing beats the curve by more than " + Topic.point(slack()))
                : Optional.empty();
    }

    private String wanted(int dimension) {
        if (dimension < solved.aims()) {
            return query().aims().get(dimension).maximise() ? "maximise" : "minimise";
        }
        ParetoQuery.Constraint constraint = query().constraints().get(dimension - solved.aims());
        return constraint.comparison().symbol() + " " + StrategyTexts.brief(constraint.bound());
    }

    private Answer achieved(int corner, int dimension) {
        Enclosure value = solved.achieved().get(corner).get(dimension);
        return ExpectationResult.answer(value, solved.settings());
    }

    List<Block> tables() {
        if (!solution().isAchievable()) {
            return conflict().<Block>map(Block.Paragraph::new).stream().toList();
        } else if (solved.aims() <= 1) {
            return List.of(new Block.Table(
                    List.of("Objective", "Wanted", "Achieved"),
                    IntStream.range(0, names.size())
                            .mapToObj(i -> List.of(
                                    names.get(i).measure(),
                                    wanted(i),
                                    achieved(0, i).brief()))
                            .toList()));
        }
        List<ParetoSolution.Corner> corners = solution().corners();
        List<String> header = new ArrayList<>(List.of("Corner"));
        IntStream.range(0, solved.aims())
                .forEach(i -> header.add(wanted(i) + " " + names.get(i).measure()));
        // Spread over the whole curve, with both its ends.
        int shown = Math.min(MAX_ROWS, corners.size());
        Block table = new Block.Table(
                header,
                IntStream.range(0, shown)
                        .map(row -> row * (corners.size() - 1) / Math.max(1, shown - 1))
                        .mapToObj(corner -> {
                            List<String> row = new ArrayList<>(List.of(String.valueOf(corner + 1)));
                            row.addAll(coordinates(corners.get(corner), true));
                            return row;
                        })
                        .toList());
        return shown == corners.size()
                ? List.of(table)
                : List.of(table, new Block.Paragraph("These are " + shown + " of the corners; --json gives all."));
    }

    /** The weights of the constraints that separate them from all that is achievable, where these alone show it. */
    private Optional<List<Rational>> separation() {
        List<Proof.Case> cases = solution().proof().cases();
        Proof.Case widest = cases.get(cases.size() - 1);
        return solution().isAchievable() || !widest.narrowings().isEmpty()
                ? Optional.empty()
                : widest.separations().stream().findFirst().map(OutcomeTexts::integers);
    }

    private static List<Rational> integers(List<Rational> weights) {
        Rational common = Rational.ONE;
        for (Rational weight : weights) {
            common = common.multiply(Rational.of(weight.multiply(common).denominator()));
        }
        List<Rational> whole = weights.stream().map(common::multiply).toList();
        Rational shared = Rational.of(whole.stream().map(Rational::numerator).reduce(BigInteger.ZERO, BigInteger::gcd));
        return whole.stream().map(weight -> weight.divide(shared)).toList();
    }

    /** Why the constraints cannot be met, as one inequality that follows from them. */
    private Optional<String> conflict() {
        if (solution().proof().cases().stream()
                .allMatch(proof ->
                        proof.narrowings().isEmpty() && proof.separations().isEmpty())) {
            return Optional.of("Under every strategy, one of the bounded sums is infinite.");
        }
        return separation()
                .filter(weights ->
                        weights.stream().allMatch(weight -> weight.numerator().bitLength() <= 40))
                .filter(weights -> query().constraints().size() > 1)
                .map(this::inequality);
    }

    private String inequality(List<Rational> weights) {
        List<ParetoQuery.Aim> dimensions = query().dimensions();
        int[] weighed = IntStream.range(0, weights.size())
                .filter(i -> weights.get(i).signum() > 0)
                .toArray();
        boolean upwards = dimensions.get(weighed[0]).maximise();
        StringBuilder sum = new StringBuilder();
        Rational bound = Rational.ZERO;
        boolean strict = false;
        for (int i : weighed) {
            ParetoQuery.Constraint constraint = query().constraints().get(i - solved.aims());
            boolean adds = dimensions.get(i).maximise() == upwards;
            sum.append(sum.isEmpty() ? "" : adds ? " + " : " - ")
                    .append(weights.get(i).equals(Rational.ONE) ? "" : weights.get(i) + " * ")
                    .append(names.get(i).measure());
            bound = bound.add(constraint
                    .bound()
                    .multiply(adds ? weights.get(i) : weights.get(i).negate()));
            strict |= constraint.isStrict();
        }
        boolean others = IntStream.range(solved.aims(), weights.size())
                .anyMatch(i ->
                        weights.get(i).signum() == 0 && dimensions.get(i).quantity() instanceof Quantity.Expectation);
        String demand = sum + " " + (upwards ? ">" : "<") + (strict ? " " : "= ") + bound;
        String strategies = others ? "strategy that keeps the other sums finite" : "strategy";
        return weighed.length == 1
                ? "No " + strategies + " has " + demand + "."
                : "Together they ask for " + demand + ", which no " + strategies + " achieves.";
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(
                "dimensions",
                IntStream.range(0, names.size()).mapToObj(this::dimension).toList());
        if (solved.aims() > 1 && solution().isAchievable()) {
            fields.put(
                    "pareto",
                    solution().corners().stream()
                            .map(corner -> coordinates(corner, false))
                            .toList());
            tolerance().ifPresent(inexact -> fields.put("tolerance", slack()));
        } else if (solved.aims() == 1 && solution().approached()) {
            fields.put("attained", false);
        }
        separation()
                .ifPresent(weights -> fields.put(
                        "separation", weights.stream().map(Rational::toString).toList()));
        return fields;
    }

    private Map<String, Object> dimension(int index) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", names.get(index).measure());
        if (index < solved.aims()) {
            fields.put("aim", wanted(index));
        } else {
            ParetoQuery.Constraint constraint = query().constraints().get(index - solved.aims());
            fields.put("comparison", constraint.comparison().symbol());
            fields.put("bound", constraint.bound().toString());
        }
        if (solved.aims() <= 1 && solution().isAchievable()) {
            if (achieved(0, index) instanceof Answer.Enclosure enclosure) {
                fields.put("lower", enclosure.lowerText());
                fields.put("upper", enclosure.upperText());
            } else {
                fields.put("value", achieved(0, index).text());
            }
        }
        return fields;
    }
}
