package agon.solver.pareto.internal;

import agon.solver.core.Rational;
import agon.solver.pareto.ParetoSolution.Need;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds out whether some bounds, which a mix meets, can also be met with finite memory, and without randomisation. */
final class Needs {
    private final Engine engine;
    private Mix simplest;
    private Need infiniteMemory = Need.NOT_NEEDED;
    private Need randomisation = Need.NOT_NEEDED;

    Needs(Master master, BitSet waived, Engine engine, Mix mix) {
        this.engine = engine;
        simplest = mix;
        Master source = master;
        if (mix.rotates()) {
            Product product = master.oracle().region.product;
            Master finite = new Master(Region.of(product, waived, true, engine), master.bounds, engine);
            try {
                Optional<Mix> found = finite.achieve();
                simplest = found.orElse(mix);
                source = found.isPresent() ? finite : master;
                if (found.isEmpty()) {
                    boolean proved =
                            !product.criteria.expectsMeans() || (engine.isExact() && fallsShort(master, finite));
                    infiniteMemory = proved ? Need.NEEDED : Need.UNKNOWN;
                }
            } catch (Engine.Unsuited tooHard) {
                infiniteMemory = Need.UNKNOWN;
            }
        }
        if (!simplest.isPure()) {
            purify(source, master, mix);
        }
    }

    /**
     * With expected mean payoffs, finite memory is tried only in the best ways to stay. That is all there is to try if
     * the bounds lie on a face of what can be achieved.
     */
    private static boolean fallsShort(Master general, Master finite) {
        Bounds bounds = general.bounds;
        int dimensions = general.oracle().region.product.dimensions();
        // The sum of the weights of all faces that the bounds lie on is the most demanding.
        List<Rational> weights = Stream.concat(
                        general.asked.keySet().stream(),
                        bounds.least().keySet().stream().map(i -> Vectors.unit(dimensions, i)))
                .filter(face -> bounds.weighOnlyThese(face) && compare(general, face) == 0)
                .reduce(Vectors.zero(dimensions), (sum, face) -> Vectors.plus(sum, Rational.ONE, face));
        return general.narrowings.isEmpty() && finite.narrowings.isEmpty() && compare(finite, weights) < 0;
    }

    /** How the best weighted sum compares with that of the bounds. */
    private static int compare(Master master, List<Rational> weights) {
        return master.oracle().best(weights) instanceof Oracle.Best best
                ? best.bound().apply(0).compareTo(master.bounds.weighted(weights))
                : 1;
    }

    /** A pure strategy with infinite memory settles the question, but does not replace a mix with finite memory. */
    private void purify(Master source, Master general, Mix first) {
        PureSearch search = new PureSearch(source, engine);
        Optional<Mix> pure = search.find();
        pure.filter(found -> simplest.rotates() || !found.rotates()).ifPresent(found -> simplest = found);
        if (pure.isEmpty() && !source.equals(general)) {
            search = new PureSearch(general, engine);
            pure = first.isPure() ? Optional.of(first) : search.find();
        }
        randomisation = pure.isPresent() ? Need.NOT_NEEDED : search.wasExhaustive() ? Need.NEEDED : Need.UNKNOWN;
    }

    Mix simplest() {
        return simplest;
    }

    Need infiniteMemory() {
        return infiniteMemory;
    }

    Need randomisation() {
        return randomisation;
    }
}
