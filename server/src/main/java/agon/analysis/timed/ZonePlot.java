package agon.analysis.timed;

import agon.language.text.Words;
import agon.report.Illustration;
import agon.report.Illustration.Area;
import agon.report.Illustration.Axis;
import agon.report.Illustration.Dot;
import agon.report.Illustration.Line;
import agon.report.Illustration.Panel;
import agon.report.Illustration.Spot;
import agon.report.Illustration.Tint;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.timed.ClockBound;
import agon.solver.timed.Federation;
import agon.solver.timed.TimedSolution;
import agon.solver.timed.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plots where Eve wins, with a panel for each location. Of more than two clocks, it shows two while the rest read 0. */
record ZonePlot(TimedModel model, TimedSolution solution) implements Illustration.Maker {
    private static final int MAX_PANELS = 12;
    private static final int MAX_ZONES = 100;
    private static final Rational MARGIN = Rational.of(5, 4);

    /** The part of a region in which only these clocks, numbered anew, are above 0. */
    private record Slice(String title, List<Integer> clocks, Federation set) {}

    @Override
    public Illustration make(int limit, int vertex, Budget budget) {
        List<Integer> locations = locations(Math.max(1, Math.min(limit, MAX_PANELS)), vertex, budget);
        List<Slice> slices =
                locations.stream().map(location -> slice(location, budget)).toList();
        Rational[] ends = ends(slices);
        List<String> caption = new ArrayList<>(List.of(
                solution.isComplete()
                        ? "Eve wins in the blue parts"
                        : "Eve wins in the blue parts, and maybe where the forward search did not look",
                "Dashed lines and hollow dots are not included"));
        if (model.clocks().size() > 2) {
            caption.add("The clocks that a panel does not show read 0");
        }
        if (locations.size() < model.board().vertexCount()) {
            caption.add(Words.number(locations.size()) + " of "
                    + Words.count(model.board().vertexCount(), "location") + " are shown");
        }
        return new Illustration.Plot(
                slices.stream().map(slice -> panel(slice, ends, budget)).toList(), Words.sentences(caption));
    }

    /** All, if there is room. Otherwise the one asked for, and then the first whose regions depend on the clocks. */
    private List<Integer> locations(int limit, int wanted, Budget budget) {
        if (model.board().vertexCount() <= limit) {
            return model.board().vertices().boxed().toList();
        }
        Stream<Integer> mixed = model.board().vertices().boxed().filter(location -> {
            budget.tick();
            Federation winning = solution.winning(location, budget);
            return !winning.equals(Federation.NONE) && !winning.equals(Federation.ALL);
        });
        List<Integer> chosen = Stream.concat(Stream.of(wanted).filter(location -> location >= 0), mixed)
                .distinct()
                .limit(limit)
                .toList();
        return chosen.isEmpty() ? List.of(0) : chosen;
    }

    /** The two clocks are those that the region says most about. */
    private Slice slice(int location, Budget budget) {
        Federation region = solution.winning(location, budget);
        int[] mentions = new int[model.clocks().size() + 1];
        bounds(region).forEach(bound -> {
            mentions[bound.left() + 1]++;
            mentions[bound.right() + 1]++;
        });
        List<Integer> clocks = IntStream.range(0, model.clocks().size())
                .boxed()
                .sorted(Comparator.comparing(clock -> -mentions[clock + 1]))
                .limit(2)
                .sorted()
                .toList();
        // indexOf gives -1 for a clock that is not shown, and that is the clock that reads 0.
        List<Zone> zones = region.zones().stream()
                .map(zone -> new Zone(zone.bounds().stream()
                        .map(bound -> new ClockBound(
                                clocks.indexOf(bound.left()),
                                clocks.indexOf(bound.right()),
                                bound.bound(),
                                bound.strict()))
                        .toList()))
                .toList();
        Federation set = new Federation(zones).and(Federation.ALL, budget);
        if (clocks.size() == 2 && set.zones().size() > MAX_ZONES) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    "the region of " + model.name(location) + " exceeds the limit of " + MAX_ZONES
                            + " zones for a plot");
        }
        String title = IntStream.range(0, model.clocks().size())
                .filter(clock -> mentions[clock + 1] > 0 && !clocks.contains(clock))
                .mapToObj(clock -> model.clocks().get(clock) + " = ")
                .collect(Collectors.collectingAndThen(
                        Collectors.joining(),
                        fixed -> model.name(location) + (fixed.isEmpty() ? "" : ", " + fixed + "0")));
        return new Slice(title, clocks, clocks.size() == 2 ? set.reduced(budget) : set);
    }

    private static Stream<ClockBound> bounds(Federation set) {
        return set.zones().stream().flatMap(zone -> zone.bounds().stream());
    }

    /** For each clock, where its axis ends in every panel: a little beyond the last corner of any zone. */
    private Rational[] ends(List<Slice> slices) {
        Rational[] ends = new Rational[model.clocks().size()];
        Arrays.fill(ends, Rational.ZERO);
        for (Slice slice : slices) {
            for (Zone zone : slice.set().zones()) {
                for (int axis = 0; axis < slice.clocks().size(); axis++) {
                    int clock = slice.clocks().get(axis);
                    ends[clock] = ends[clock].max(reach(zone, axis));
                }
            }
        }
        Rational longest = Stream.of(ends).reduce(Rational.ZERO, Rational::max);
        for (int clock = 0; clock < ends.length; clock++) {
            Rational last = ends[clock].signum() > 0 ? ends[clock] : longest.signum() > 0 ? longest : Rational.ONE;
            Rational end = last.multiply(MARGIN);
            ends[clock] = last.compareTo(Rational.ONE) < 0
                    ? end
                    : Rational.of(end.negate().floor().negate());
        }
        return ends;
    }

    /** How far along the axis the zone has corners: at a bound of its own, or where a diagonal meets the other's. */
    private static Rational reach(Zone zone, int axis) {
        List<Rational> own = new ArrayList<>(List.of(Rational.ZERO));
        List<Rational> other = new ArrayList<>(List.of(Rational.ZERO));
        List<Rational> leads = new ArrayList<>();
        for (ClockBound bound : zone.bounds()) {
            if (Math.min(bound.left(), bound.right()) != ClockBound.ZERO) {
                leads.add(bound.left() == axis ? bound.bound() : bound.bound().negate());
            } else {
                (Math.max(bound.left(), bound.right()) == axis ? own : other)
                        .add(bound.bound().abs());
            }
        }
        leads.forEach(lead -> other.forEach(level -> own.add(level.add(lead))));
        return own.stream().reduce(Rational.ZERO, Rational::max);
    }

    private Panel panel(Slice slice, Rational[] ends, Budget budget) {
        List<Axis> axes = slice.clocks().stream()
                .map(clock -> new Axis(
                        model.clocks().get(clock),
                        0,
                        ends[clock].doubleValue(),
                        bounds(slice.set()).allMatch(bound -> bound.bound().isInteger()) && ends[clock].isInteger()))
                .toList();
        Axis x = axes.get(0);
        Axis y = axes.size() == 1 ? new Axis("", 0, 1, true) : axes.get(1);
        List<Area> areas = slice.set().zones().stream()
                .map(zone -> new Area(corners(zone, x.to(), y.to()), Tint.EVE))
                .toList();
        if (axes.size() == 1) {
            return strip(slice.title(), slice.set(), x, y, areas);
        }
        Outline outline = new Outline(
                slice.set(), ends[slice.clocks().get(0)], ends[slice.clocks().get(1)], budget);
        return new Panel(slice.title(), x, y, areas, outline.lines(), outline.dots());
    }

    private static Panel strip(String title, Federation set, Axis x, Axis y, List<Area> areas) {
        List<Line> lines = new ArrayList<>();
        List<Dot> dots = new ArrayList<>();
        for (Zone interval : set.zones()) {
            Dot from = new Dot(new Spot(0, 0.5), "", Tint.EVE, false);
            Spot to = new Spot(x.to(), 0.5);
            for (ClockBound bound : interval.bounds()) {
                Dot end = new Dot(new Spot(bound.bound().abs().doubleValue(), 0.5), "", Tint.EVE, bound.strict());
                if (bound.left() == ClockBound.ZERO) {
                    from = end;
                } else {
                    to = end.spot();
                    dots.add(end);
                }
            }
            dots.add(from);
            lines.add(new Line(List.of(from.spot(), to), Tint.EVE, false));
        }
        return new Panel(title, x, y, areas, lines, dots);
    }

    /** Clips the panel with one bound after another (Sutherland and Hodgman). */
    private static List<Spot> corners(Zone zone, double width, double height) {
        List<Spot> corners = List.of(new Spot(0, 0), new Spot(width, 0), new Spot(width, height), new Spot(0, height));
        for (ClockBound bound : zone.bounds()) {
            List<Spot> kept = new ArrayList<>();
            for (int index = 0; index < corners.size(); index++) {
                Spot from = corners.get(index);
                Spot to = corners.get((index + 1) % corners.size());
                double before = excess(bound, from);
                double after = excess(bound, to);
                if (before <= 0) {
                    kept.add(from);
                }
                if (before * after < 0) {
                    double share = before / (before - after);
                    kept.add(new Spot(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y())));
                }
            }
            corners = kept;
        }
        return corners;
    }

    private static double excess(ClockBound bound, Spot spot) {
        double[] readings = {0, spot.x(), spot.y()};
        return readings[bound.left() + 1]
                - readings[bound.right() + 1]
                - bound.bound().doubleValue();
    }
}
