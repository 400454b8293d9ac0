package agon.analysis.counters;

import agon.report.Illustration;
import agon.report.Illustration.Area;
import agon.report.Illustration.Axis;
import agon.report.Illustration.Dot;
import agon.report.Illustration.Panel;
import agon.report.Illustration.Spot;
import agon.report.Illustration.Tint;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.counters.CounterVector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The regions of a game with one or two counters, a panel for each vertex. Each value is a unit square. */
record RegionPlot(CounterModel model, Regions regions) {
    private static final int LEAST_SHOWN = 7;
    private static final int MOST_SHOWN = 127;
    private static final int MOST_ON_A_LINE = 100_000;
    private static final int MOST_LABELS = 6;
    /** Least credits up to this are drawn to scale. */
    private static final BigInteger MOST_FOR_STAIRS = BigInteger.TEN.pow(15);

    Illustration make(int limit, int vertex, Budget budget) {
        int count = model.board().vertexCount();
        int first = Math.max(0, Math.min(vertex, count - limit));
        int[] shown = IntStream.range(first, (int) Math.min(count, (long) first + limit))
                .toArray();
        boolean stairs = regions instanceof ParetoRegions && IntStream.of(shown).allMatch(regions::isExact);
        long[] last = new long[] {0, 0};
        boolean isCut = false;
        for (int counter = 0; counter < model.counters().size(); counter++) {
            int axis = counter;
            BigInteger needed = IntStream.of(shown)
                    .mapToObj(v -> regions.horizon(v, axis))
                    .reduce(BigInteger.ZERO, BigInteger::max);
            needed = stairs ? needed.add(needed.shiftRight(3)) : needed;
            BigInteger most = stairs ? MOST_FOR_STAIRS : BigInteger.valueOf(lastCell(shown, needed, budget));
            isCut |= needed.compareTo(most) > 0;
            last[axis] = Math.max(needed.min(most).longValue(), model.bound().isPresent() ? 0 : LEAST_SHOWN);
        }
        List<Panel> panels = IntStream.of(shown)
                .mapToObj(v -> panel(v, last, stairs, budget))
                .toList();
        return new Illustration.Plot(
                panels,
                "Eve wins in blue, Adam in orange." + (stairs ? " Dots are least credits." : "")
                        + (isCut ? " Larger values are left out." : "")
                        + (shown.length < count ? " " + shown.length + " of " + count + " vertices are shown." : ""));
    }

    /** One counter is shown further while its winners come in few stretches. */
    private int lastCell(int[] shown, BigInteger needed, Budget budget) {
        if (model.counters().size() > 1) {
            return MOST_SHOWN;
        }
        int last = needed.min(BigInteger.valueOf(MOST_ON_A_LINE)).intValue();
        for (int vertex : shown) {
            for (int x = 1, changes = 0; x < last; x++) {
                budget.tick(16);
                if (!winner(vertex, x, 0).equals(winner(vertex, x - 1, 0)) && ++changes == MOST_SHOWN) {
                    last = x;
                }
            }
        }
        return last;
    }

    private Panel panel(int vertex, long[] last, boolean stairs, Budget budget) {
        List<Area> areas = new ArrayList<>();
        List<Dot> dots = new ArrayList<>();
        if (stairs) {
            addStairs(((ParetoRegions) regions).limit(vertex), last, areas, dots);
        } else {
            addCells(vertex, last, areas, budget);
        }
        List<String> names = model.counters();
        return new Panel(
                model.name(vertex),
                new Axis(names.get(0), -0.5, last[0] + 0.5, true),
                new Axis(names.size() > 1 ? names.get(1) : "", -0.5, last[1] + 0.5, true),
                areas,
                List.of(),
                dots);
    }

    private static void addStairs(List<CounterVector> limit, long[] last, List<Area> areas, List<Dot> dots) {
        double right = last[0] + 0.5;
        double top = last[1] + 0.5;
        List<Spot> border = new ArrayList<>();
        double height = top;
        for (CounterVector least : limit) {
            Spot corner = new Spot(
                    least.get(0).doubleValue(), least.size() > 1 ? least.get(1).doubleValue() : 0);
            if (corner.x() < right && corner.y() < top) {
                border.add(new Spot(corner.x() - 0.5, height));
                height = corner.y() - 0.5;
                border.add(new Spot(corner.x() - 0.5, height));
                String label =
                        least.size() > 1 ? least.toString() : least.get(0).toString();
                dots.add(new Dot(corner, limit.size() <= MOST_LABELS ? label : "", Tint.EVE, false));
            }
        }
        border.add(new Spot(right, height));
        List<Spot> adams = new ArrayList<>(border);
        adams.addAll(List.of(new Spot(right, -0.5), new Spot(-0.5, -0.5), new Spot(-0.5, top)));
        areas.add(new Area(adams, Tint.ADAM));
        if (!dots.isEmpty()) {
            border.add(new Spot(right, top));
            areas.add(new Area(border, Tint.EVE));
        }
    }

    private void addCells(int vertex, long[] last, List<Area> areas, Budget budget) {
        for (int y = 0; y <= last[1]; y++) {
            for (int from = 0, x = 1; from <= last[0]; x++) {
                budget.tick(64);
                Optional<Player> winner = winner(vertex, from, y);
                if (x > last[0] || !winner(vertex, x, y).equals(winner)) {
                    List<Spot> corners = List.of(
                            new Spot(from - 0.5, y - 0.5),
                            new Spot(x - 0.5, y - 0.5),
                            new Spot(x - 0.5, y + 0.5),
                            new Spot(from - 0.5, y + 0.5));
                    winner.ifPresent(
                            player -> areas.add(new Area(corners, player == Player.EVE ? Tint.EVE : Tint.ADAM)));
                    from = x;
                }
            }
        }
    }

    private Optional<Player> winner(int vertex, int x, int y) {
        return regions.winner(vertex, model.counters().size() > 1 ? CounterVector.of(x, y) : CounterVector.of(x));
    }
}
