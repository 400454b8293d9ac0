package agon.analysis.pareto;

import agon.language.lowering.Topic;
import agon.report.Illustration;
import agon.report.Illustration.Spot;
import agon.report.Illustration.Tint;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What can be achieved in the first two dimensions of a query, while its other constraints are met. If these dimensions
 * are not both aims, their curve is found only now, and the plot shows where the query's bounds lie.
 */
final class CurvePlot {
    private static final int MAX_LABELS = 10;
    private static final double MARGIN = 0.12;

    private final List<DimensionName> names;
    private final Solved curve;
    private final Optional<List<Rational>> asked;
    private final boolean met;

    private CurvePlot(Solved solved, List<DimensionName> names, Budget budget) {
        this.names = names;
        ParetoQuery query = solved.query();
        int fromConstraints = 2 - solved.aims();
        curve = fromConstraints == 0
                ? solved
                : Solved.of(
                        new ParetoQuery(
                                query.arena(),
                                query.start(),
                                query.dimensions().subList(0, 2),
                                query.constraints()
                                        .subList(
                                                fromConstraints,
                                                query.constraints().size())),
                        false,
                        solved.settings(),
                        budget);
        met = solved.solution().isAchievable();
        Stream<Rational> optimum = solved.solution().corners().stream()
                .flatMap(corner -> corner.values().stream())
                .filter(Value::isFinite)
                .map(Value::rational);
        asked = Optional.of(Stream.concat(
                                optimum,
                                query.constraints().stream()
                                        .limit(fromConstraints)
                                        .map(ParetoQuery.Constraint::bound))
                        .toList())
                .filter(point -> fromConstraints > 0 && point.size() == 2);
    }

    static Optional<Illustration.Offer> offer(Solved solved, List<DimensionName> names) {
        return solved.aims() > 2 || names.size() < 2
                ? Optional.empty()
                : Optional.of(new Illustration.Offer(
                        "pareto",
                        "Pareto curve",
                        (limit, vertex, budget) -> new CurvePlot(solved, names, budget).plot()));
    }

    private Illustration plot() {
        List<ParetoSolution.Corner> corners = curve.solution().corners();
        Illustration.Axis x = axis(0);
        Illustration.Axis y = axis(1);
        List<Spot> finite = corners.stream()
                .filter(corner -> !isWorst(corner, 0) && !isWorst(corner, 1))
                .map(corner -> spot(corner, x, y))
                .toList();
        List<Illustration.Area> areas = new ArrayList<>();
        List<Illustration.Line> lines = new ArrayList<>();
        if (!finite.isEmpty()) {
            List<Spot> border = new ArrayList<>(finite);
            if (!maximises(0)) {
                Collections.reverse(border);
            }
            double worstX = maximises(0) ? x.from() : x.to();
            double worstY = maximises(1) ? y.from() : y.to();
            border.add(0, new Spot(worstX, border.get(0).y()));
            border.add(new Spot(border.get(border.size() - 1).x(), worstY));
            border.add(new Spot(worstX, worstY));
            areas.add(new Illustration.Area(border, Tint.EVE));
            lines.add(new Illustration.Line(finite, Tint.EVE, false));
        }
        OutcomeTexts texts = new OutcomeTexts(curve, names);
        List<Illustration.Dot> dots = new ArrayList<>();
        int every = (corners.size() + MAX_LABELS - 1) / MAX_LABELS;
        List<Spot> labelled =
                new ArrayList<>(asked.map(CurvePlot::spot).stream().toList());
        for (int i = 0; i < corners.size(); i++) {
            ParetoSolution.Corner corner = corners.get(i);
            Spot spot = spot(corner, x, y);
            boolean named = (i % every == 0 || i == corners.size() - 1)
                    && labelled.stream().noneMatch(other -> crowds(spot, other, x, y));
            if (named) {
                labelled.add(spot);
            }
            if (named || every <= 4) {
                dots.add(new Illustration.Dot(
                        spot,
                        named ? label(corner.values()) : "",
                        Tint.EVE,
                        !corner.values().stream().allMatch(Value::isFinite)));
            }
        }
        asked.ifPresent(point -> dots.add(new Illustration.Dot(
                spot(point), label(point.stream().map(Value::of).toList()), met ? Tint.CHOSEN : Tint.ADAM, false)));
        return new Illustration.Plot(List.of(new Illustration.Panel("", x, y, areas, lines, dots)), caption(texts));
    }

    private static boolean crowds(Spot one, Spot other, Illustration.Axis x, Illustration.Axis y) {
        return Math.abs(one.x() - other.x()) < 0.3 * (x.to() - x.from())
                && Math.abs(one.y() - other.y()) < 0.06 * (y.to() - y.from());
    }

    /** Short fractions as they are, and others to four digits. */
    private static String label(List<Value> point) {
        boolean brief = point.stream()
                .allMatch(value -> !value.isFinite() || value.toString().length() <= 7);
        return Topic.point(point.stream()
                .map(value -> brief || !value.isFinite()
                        ? value.toString()
                        : new BigDecimal(value.rational().doubleValue(), new MathContext(4))
                                .stripTrailingZeros()
                                .toPlainString())
                .toList());
    }

    private String caption(OutcomeTexts texts) {
        List<String> sentences = new ArrayList<>();
        sentences.add(
                curve.solution().isAchievable()
                        ? "Eve can achieve all that is shaded"
                                + (names.size() > 2 ? ", and meet the other constraints." : ".")
                        : "No strategy meets the other constraints.");
        asked.ifPresent(point -> sentences.add(
                met ? "The green point is what the game asks for." : "The orange point is what the game asks for."));
        if (curve.solution().corners().stream()
                .flatMap(corner -> corner.values().stream())
                .anyMatch(value -> !value.isFinite())) {
            sentences.add("A hollow point lies at infinity.");
        }
        texts.tolerance().ifPresent(tolerance -> sentences.add(tolerance + "."));
        return String.join(" ", sentences);
    }

    private boolean maximises(int aim) {
        return curve.query().aims().get(aim).maximise();
    }

    private boolean isWorst(ParetoSolution.Corner corner, int aim) {
        return corner.values().get(aim).equals(maximises(aim) ? Value.MINUS_INFINITY : Value.INFINITY);
    }

    private Illustration.Axis axis(int aim) {
        double[] values = DoubleStream.concat(
                        curve.solution().corners().stream()
                                .map(corner -> corner.values().get(aim))
                                .filter(Value::isFinite)
                                .mapToDouble(value -> value.rational().doubleValue()),
                        asked.stream().mapToDouble(point -> point.get(aim).doubleValue()))
                .toArray();
        double from = DoubleStream.of(values).min().orElse(0);
        double to = DoubleStream.of(values).max().orElse(1);
        double margin = MARGIN * (to > from ? to - from : Math.max(Math.abs(to), 1));
        return new Illustration.Axis(names.get(aim).measure(), from - margin, to + margin, false);
    }

    private static Spot spot(List<Rational> point) {
        return new Spot(point.get(0).doubleValue(), point.get(1).doubleValue());
    }

    private static Spot spot(ParetoSolution.Corner corner, Illustration.Axis x, Illustration.Axis y) {
        return new Spot(place(corner.values().get(0), x), place(corner.values().get(1), y));
    }

    private static double place(Value value, Illustration.Axis axis) {
        return value.isFinite()
                ? value.rational().doubleValue()
                : value.equals(Value.INFINITY) ? axis.to() : axis.from();
    }
}
