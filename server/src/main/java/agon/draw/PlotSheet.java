package agon.draw;

import agon.draw.Sheet.Anchor;
import agon.draw.Sheet.Paint;
import agon.report.Illustration;
import agon.report.Illustration.Axis;
import agon.report.Illustration.Panel;
import agon.report.Illustration.Spot;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Lays out the panels of a plot in rows, each with its axes and a grid. */
final class PlotSheet {
    private static final int PANELS_PER_ROW = 3;
    private static final double LEFT = 64;
    private static final double RIGHT = 48;
    private static final double TOP = 52;
    private static final double BOTTOM = 44;
    /** The height of a panel with one dimension. */
    private static final double STRIP = 22;

    private static final int MOST_TICKS = 8;

    private final Panel panel;
    private final Box frame;
    private final List<Sheet.Part> parts;
    /** What labels must keep clear of. */
    private final List<Box> taken = new ArrayList<>();

    private PlotSheet(Panel panel, Box frame, List<Sheet.Part> parts) {
        this.panel = panel;
        this.frame = frame;
        this.parts = parts;
    }

    static Sheet of(String title, Illustration.Plot plot) {
        List<Panel> panels = plot.panels();
        boolean flat = panels.stream().allMatch(panel -> panel.y().name().isEmpty());
        double side = panels.size() == 1 || flat ? 360 : 220;
        double high = flat ? STRIP : side;
        int columns = flat ? 1 : Math.max(1, Math.min(PANELS_PER_ROW, panels.size() == 4 ? 2 : panels.size()));
        double overhang = panels.stream()
                .flatMap(panel -> panel.dots().stream())
                .mapToDouble(dot -> Type.NOTE.width(dot.label()))
                .max()
                .orElse(0);
        double cellWidth = LEFT + side + Math.max(RIGHT, overhang + 16);
        double cellHeight = TOP + high + BOTTOM;
        List<Sheet.Part> parts = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            int row = i / columns;
            Point centre = new Point(i % columns * cellWidth + LEFT + side / 2, row * cellHeight + TOP + high / 2);
            new PlotSheet(panels.get(i), new Box(centre, side, high), parts).draw();
        }
        int rows = Math.max(1, (panels.size() + columns - 1) / columns);
        return new Sheet(title, columns * cellWidth, rows * cellHeight, parts);
    }

    private void draw() {
        int room = (int) ((frame.width() + RIGHT) / Type.NAME.width("x"));
        write(
                Figure.shorten(panel.title(), room),
                new Point(frame.centre().x(), frame.top() - 36),
                Anchor.MIDDLE,
                Type.NAME,
                Paint.INK);
        panel.areas().forEach(area -> parts.add(new Sheet.Fill(place(area.corners()), Paint.of(area.tint()))));
        axes();
        panel.lines().forEach(line -> {
            if (line.isDashed()) {
                // The gaps must not show the axis or the grid below.
                parts.add(new Sheet.Trace(place(line.spots()), Paint.GRID, 2, false));
            }
            parts.add(new Sheet.Trace(place(line.spots()), Paint.of(line.tint()), 2, line.isDashed()));
        });
        for (Illustration.Dot dot : panel.dots()) {
            parts.add(new Sheet.Disc(place(dot.spot()), Paint.of(dot.tint()), dot.isHollow()));
        }
        panel.dots().stream().filter(dot -> !dot.label().isEmpty()).forEach(this::label);
    }

    private void axes() {
        Point origin = new Point(frame.left(), frame.bottom());
        for (BigDecimal tick : ticks(panel.x(), frame.width())) {
            double x = frame.left() + fraction(panel.x(), tick.doubleValue()) * frame.width();
            rule(new Point(x, frame.top()), new Point(x, frame.bottom() + 4), Paint.GRID);
            write(text(tick), new Point(x, frame.bottom() + 13), Anchor.MIDDLE, Type.NOTE, Paint.FAINT);
        }
        rule(origin, origin.plus(frame.width(), 0), Paint.FAINT);
        write(
                panel.x().name(),
                new Point(frame.centre().x(), frame.bottom() + 31),
                Anchor.MIDDLE,
                Type.NOTE,
                Paint.INK);
        if (panel.y().name().isEmpty()) {
            return;
        }
        for (BigDecimal tick : ticks(panel.y(), Double.POSITIVE_INFINITY)) {
            double y = frame.bottom() - fraction(panel.y(), tick.doubleValue()) * frame.height();
            rule(new Point(frame.left() - 4, y), new Point(frame.right(), y), Paint.GRID);
            write(text(tick), new Point(frame.left() - 8, y), Anchor.END, Type.NOTE, Paint.FAINT);
        }
        rule(origin, origin.plus(frame.width(), 0), Paint.FAINT);
        rule(origin, origin.plus(0, -frame.height()), Paint.FAINT);
        write(panel.y().name(), new Point(frame.left() - 14, frame.top() - 19), Anchor.START, Type.NOTE, Paint.INK);
    }

    /** A label stands to the right of its dot: above, or below if a line rises there. It is left out where another is in the way. */
    private void label(Illustration.Dot dot) {
        Point start = place(dot.spot()).plus(7, risesFrom(dot.spot()) ? 10 : -8);
        double width = Type.NOTE.width(dot.label());
        Box box = new Box(start.plus(width / 2, 0), width, Type.NOTE.size);
        if (taken.stream()
                .noneMatch(other -> other.left() < box.right()
                        && box.left() < other.right()
                        && other.top() < box.bottom()
                        && box.top() < other.bottom())) {
            taken.add(box);
            write(dot.label(), start, Anchor.START, Type.NOTE, Paint.INK);
        }
    }

    private boolean risesFrom(Illustration.Spot spot) {
        return panel.lines().stream()
                .filter(line -> line.spots().contains(spot))
                .flatMap(line -> line.spots().stream())
                .anyMatch(other -> other.x() > spot.x() && other.y() > spot.y());
    }

    /** Multiples of 1, 2 or 5 times a power of ten, few enough for their texts to fit in the room. */
    private static List<BigDecimal> ticks(Axis axis, double room) {
        double span = axis.to() - axis.from();
        if (!(span > 0) || Double.isInfinite(span)) {
            return List.of();
        }
        int power = (int) Math.floor(Math.log10(span / MOST_TICKS));
        for (int size = 3 * (axis.isWhole() ? Math.max(0, power) : power); ; size++) {
            BigDecimal step = BigDecimal.valueOf(List.of(1, 2, 5).get(Math.floorMod(size, 3)))
                    .scaleByPowerOfTen(Math.floorDiv(size, 3));
            BigDecimal last = BigDecimal.valueOf(axis.to());
            List<BigDecimal> ticks = Stream.iterate(
                            BigDecimal.valueOf(axis.from())
                                    .divide(step, 0, RoundingMode.CEILING)
                                    .multiply(step),
                            tick -> tick.compareTo(last) <= 0,
                            step::add)
                    .toList();
            if (ticks.size() <= 1
                    || (ticks.size() <= MOST_TICKS + 1
                            && ticks.stream()
                                            .mapToDouble(tick -> Type.NOTE.width(text(tick)) + 10)
                                            .sum()
                                    <= room)) {
                return ticks;
            }
        }
    }

    private static String text(BigDecimal tick) {
        BigDecimal stripped = tick.stripTrailingZeros();
        return stripped.toPlainString().length() <= 8 ? stripped.toPlainString() : stripped.toString();
    }

    private static double fraction(Axis axis, double value) {
        double fraction = (value - axis.from()) / (axis.to() - axis.from());
        return Double.isFinite(fraction) ? fraction : 0.5;
    }

    private Point place(Spot spot) {
        return new Point(
                frame.left() + fraction(panel.x(), spot.x()) * frame.width(),
                frame.bottom() - fraction(panel.y(), spot.y()) * frame.height());
    }

    private List<Point> place(List<Spot> spots) {
        return spots.stream().map(this::place).toList();
    }

    private void rule(Point from, Point to, Paint paint) {
        parts.add(new Sheet.Trace(List.of(from, to), paint, paint == Paint.GRID ? 0.7 : 1.2, false));
    }

    private void write(String text, Point place, Anchor anchor, Type type, Paint paint) {
        parts.add(new Sheet.Text(text, place, anchor, type, paint));
    }
}
