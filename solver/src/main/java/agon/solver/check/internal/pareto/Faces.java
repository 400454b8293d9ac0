package agon.solver.check.internal.pareto;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The faces of what lies below the mixes of some points. A face is a list of weights that add up to 1, followed by the
 * best weighted sum. These are the vertices of a polyhedron, and a walk along its edges finds them all.
 */
final class Faces {
    /** Each is weighed to at least 0 by every face: no weight is negative, and no point is above the sum. */
    private final List<List<Rational>> walls = new ArrayList<>();

    private final int size;
    private final Budget budget;

    private Faces(List<List<Rational>> points, Budget budget) {
        this.budget = budget;
        size = points.get(0).size();
        IntStream.range(0, size).forEach(axis -> walls.add(row(i -> i == axis ? Rational.ONE : Rational.ZERO)));
        points.forEach(point -> walls.add(row(i -> i < size ? point.get(i).negate() : Rational.ONE)));
    }

    static Set<List<Rational>> of(List<List<Rational>> points, Budget budget) {
        Faces faces = new Faces(points, budget);
        Rational best =
                points.stream().map(point -> point.get(0)).reduce(Rational::max).orElseThrow();
        List<Rational> first = faces.row(i -> i == faces.size ? best : i == 0 ? Rational.ONE : Rational.ZERO);
        Set<List<Rational>> found = new LinkedHashSet<>(List.of(first));
        for (Deque<List<Rational>> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
            faces.neighbours(open.pop()).stream().filter(found::add).forEach(open::push);
        }
        return found;
    }

    static Rational weigh(List<Rational> weights, List<Rational> values) {
        return IntStream.range(0, weights.size())
                .mapToObj(i -> weights.get(i).multiply(values.get(i)))
                .reduce(Rational.ZERO, Rational::add);
    }

    private List<Rational> row(IntFunction<Rational> entry) {
        return IntStream.rangeClosed(0, size).mapToObj(entry).toList();
    }

    private List<List<Rational>> neighbours(List<Rational> face) {
        budget.tick(64 * walls.size());
        List<Rational> room = walls.stream().map(wall -> weigh(wall, face)).toList();
        int[] touched = IntStream.range(0, walls.size())
                .filter(i -> room.get(i).signum() == 0)
                .toArray();
        List<List<Rational>> neighbours = new ArrayList<>();
        // An edge keeps to size - 1 of the walls that the face touches.
        for (Deque<List<Integer>> open = new ArrayDeque<>(List.of(List.of())); !open.isEmpty(); ) {
            budget.tick(64);
            List<Integer> kept = open.pop();
            if (kept.size() == size - 1) {
                line(kept).ifPresent(line -> {
                    slide(face, room, line).ifPresent(neighbours::add);
                    slide(face, room, row(i -> line.get(i).negate())).ifPresent(neighbours::add);
                });
                continue;
            }
            for (int wall : touched) {
                if (kept.isEmpty() || wall > kept.get(kept.size() - 1)) {
                    List<Integer> more = new ArrayList<>(kept);
                    more.add(wall);
                    open.push(more);
                }
            }
        }
        return neighbours;
    }

    /** Where the face meets the next wall in this direction, if it can move and ever does. */
    private Optional<List<Rational>> slide(List<Rational> face, List<Rational> room, List<Rational> direction) {
        Rational distance = null;
        for (int i = 0; i < walls.size(); i++) {
            budget.tick(64);
            Rational speed = weigh(walls.get(i), direction).negate();
            if (speed.signum() > 0) {
                Rational reached = room.get(i).divide(speed);
                distance = distance == null ? reached : distance.min(reached);
            }
        }
        return Optional.ofNullable(distance)
                .filter(far -> far.signum() > 0)
                .map(far -> row(i -> face.get(i).add(far.multiply(direction.get(i)))));
    }

    /** The direction along the walls that keeps the sum of the weights, if there is just one. */
    private Optional<List<Rational>> line(List<Integer> kept) {
        List<List<Rational>> rows = new ArrayList<>(List.of(row(i -> i < size ? Rational.ONE : Rational.ZERO)));
        kept.forEach(wall -> rows.add(walls.get(wall)));
        List<Integer> pivots = new ArrayList<>();
        for (int r = 0; r < size; r++) {
            List<Rational> own = rows.get(r);
            int pivot = IntStream.rangeClosed(0, size)
                    .filter(i -> own.get(i).signum() != 0)
                    .findFirst()
                    .orElse(-1);
            if (pivot < 0) {
                return Optional.empty();
            }
            pivots.add(pivot);
            List<Rational> unit = row(i -> own.get(i).divide(own.get(pivot)));
            rows.replaceAll(other ->
                    row(i -> other.get(i).subtract(other.get(pivot).multiply(unit.get(i)))));
            rows.set(r, unit);
        }
        int free = IntStream.rangeClosed(0, size)
                .filter(i -> !pivots.contains(i))
                .findFirst()
                .orElseThrow();
        return Optional.of(row(i ->
                i == free ? Rational.ONE : rows.get(pivots.indexOf(i)).get(free).negate()));
    }
}
