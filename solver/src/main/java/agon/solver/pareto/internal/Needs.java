package agon.solver.pareto.internal;

import agon.solver.core.Rational;
import agon.solver.pareto.ParetoSolution.Need;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out whether some bounds, which a mix meets, can also be met with finite memory, and without randomisation. */
final class Needs {
    private final Master general;
    private final BitSet waived;
    private final Engine engine;
    private final Product product;
    private final Mix first;
    private Mix simplest;
    private Need infiniteMemory = Need.NOT_NEEDED;
    /** Once it has met the bounds: the master that settles only in ways with finite memory. */
    private @Nullable Master finite;

    Needs(Master general, BitSet waived, Engine engine, Mix first) {
        this.general = general;
        this.waived = waived;
        this.engine = engine;
        this.first = first;
        product = general.oracle().region.product;
        simplest = first;
        if (first.rotates()) {
            infiniteMemory = tryFiniteMemory();
        }
    }

    private Need tryFiniteMemory() {
        Master master = new Master(Region.of(product, waived, true, engine), general.bounds, engine);
        try {
            Optional<Mix> found = master.achieve();
            if (found.isEmpty()) {
                boolean proved = !product.criteria.expectsMeans() || (engine.isExact() && fallsShort(general, master));
                return proved ? Need.NEEDED : Need.UNKNOWN;
            }
            simplest = found.get();
            finite = master;
            return Need.NOT_NEEDED;
        } catch (Engine.Unsuited tooHard) {
            return Need.UNKNOWN;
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

    /** Searches the pure strategies, or just those with finite memory. One that it finds may become the simplest. */
    Need randomisation(boolean finiteMemory) {
        Need withFinite = purify(finite);
        if (withFinite == Need.NOT_NEEDED) {
            return withFinite;
        }
        Need withAny = first.isPure() ? Need.NOT_NEEDED : purify(general);
        if (withAny == Need.NOT_NEEDED && !simplest.isPure() && !first.rotates()) {
            tryFiniteMemory();
            withFinite = purify(finite);
        }
        if (!finiteMemory || simplest.isPure() || withAny == Need.NEEDED) {
            return withAny;
        }
        return product.criteria.expectsMeans() ? Need.UNKNOWN : withFinite;
    }

    /** A pure strategy with infinite memory does not replace a mix with finite memory. */
    private Need purify(@Nullable Master master) {
        if (simplest.isPure() || master == null) {
            return simplest.isPure() ? Need.NOT_NEEDED : Need.UNKNOWN;
        }
        PureSearch search = new PureSearch(master, engine);
        Optional<Mix> pure = search.find();
        pure.filter(found -> simplest.rotates() || !found.rotates()).ifPresent(found -> simplest = found);
        return pure.isPresent() ? Need.NOT_NEEDED : search.wasExhaustive() ? Need.NEEDED : Need.UNKNOWN;
    }

    Mix simplest() {
        return simplest;
    }

    Need infiniteMemory() {
        return infiniteMemory;
    }
}
