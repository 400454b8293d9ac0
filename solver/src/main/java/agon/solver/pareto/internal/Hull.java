package agon.solver.pareto.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The faces of all that lies below the mixes of some points, in any number of dimensions. They are kept up to date by the
 * double description method, as the extreme rays of the cone of weights w and levels u with w·p ≤ u for every point p.
 */
final class Hull {
    /**
     * No point's weighted sum exceeds the level. The weights add up to 1.
     *
     * @param touches the axes that have no weight, and after those the points at the level
     */
    record Face(List<Rational> weights, Rational level, BitSet touches) {}

    private final int dimensions;
    private final Budget budget;
    /** The first has no weights at all. It is no face, but one of the cone's rays. */
    private List<Face> faces = new ArrayList<>();

    private int points = 1;

    Hull(List<Rational> first, Budget budget) {
        this.budget = budget;
        dimensions = first.size();
        BitSet axes = new BitSet();
        axes.set(0, dimensions);
        faces.add(new Face(Vectors.zero(dimensions), Rational.ONE, axes));
        for (int axis = 0; axis < dimensions; axis++) {
            BitSet touches = (BitSet) axes.clone();
            touches.clear(axis);
            touches.set(dimensions);
            faces.add(new Face(Vectors.unit(dimensions, axis), first.get(axis), touches));
        }
    }

    List<Face> faces() {
        return faces.subList(1, faces.size());
    }

    void add(List<Rational> point) {
        int bit = dimensions + points++;
        List<Rational> room = new ArrayList<>();
        for (Face face : faces) {
            budget.tick(64);
            room.add(face.level().subtract(Vectors.dot(face.weights(), point)));
        }
        List<Face> next = new ArrayList<>();
        List<Face> created = new ArrayList<>();
        for (int i = 0; i < faces.size(); i++) {
            if (room.get(i).signum() >= 0) {
                next.add(faces.get(i));
                continue;
            }
            for (int j = 0; j < faces.size(); j++) {
                budget.tick();
                BitSet shared = (BitSet) faces.get(i).touches().clone();
                shared.and(faces.get(j).touches());
                if (room.get(j).signum() > 0 && areAdjacent(shared)) {
                    shared.set(bit);
                    created.add(between(
                            faces.get(i), room.get(j), faces.get(j), room.get(i).negate(), shared));
                }
            }
        }
        IntStream.range(0, faces.size())
                .filter(i -> room.get(i).signum() == 0)
                .forEach(i -> faces.get(i).touches().set(bit));
        next.addAll(created);
        faces = next;
    }

    private boolean areAdjacent(BitSet shared) {
        return shared.cardinality() >= dimensions - 1
                && faces.stream()
                                .filter(face -> shared.stream().allMatch(face.touches()::get))
                                .count()
                        == 2;
    }

    private static Face between(Face one, Rational share, Face other, Rational otherShare, BitSet touches) {
        List<Rational> weights = Vectors.plus(Vectors.times(share, one.weights()), otherShare, other.weights());
        Rational scale = Rational.ONE.divide(Vectors.sum(weights));
        Rational level = share.multiply(one.level()).add(otherShare.multiply(other.level()));
        return new Face(Vectors.times(scale, weights), level.multiply(scale), touches);
    }

    /** Whether the point that was added at this position is a corner: nothing else touches all the faces that it does. */
    boolean isCorner(int position) {
        BitSet shared = new BitSet();
        shared.set(0, dimensions + points);
        budget.tick(faces.size());
        faces.stream()
                .filter(face -> face.touches().get(dimensions + position))
                .forEach(face -> shared.and(face.touches()));
        return shared.cardinality() == 1;
    }
}
