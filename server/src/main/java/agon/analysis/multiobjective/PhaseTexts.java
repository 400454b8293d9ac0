package agon.analysis.multiobjective;

import agon.language.text.Words;
import agon.solver.multiobjective.MeanSolution;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Eve's strategy in phases, and Adam's weighted sums, in words. */
record PhaseTexts(Conjunction.Means means, BoundTexts bounds) {
    /** The plans that some weighting uses, numbered from 1 in this order. */
    List<Integer> plansInUse() {
        return means.solution().covers().stream()
                .flatMap(List::stream)
                .filter(MeanSolution.Covered.class::isInstance)
                .map(step -> ((MeanSolution.Covered) step).plan())
                .distinct()
                .toList();
    }

    /** How Eve chooses among her plans. */
    String rule(boolean hasFiniteMemory) {
        if (plansInUse().size() == 1) {
            return "One positional strategy meets all the bounds.";
        }
        List<List<Integer>> groups = means.game().groups();
        String phases = (hasFiniteMemory
                        ? "Eve plays in phases of one fixed length, which must be large."
                        : "Eve plays in phases of 1, 2, 3, ... steps.")
                + " Before each, she sees how far each sum is behind its bound, and weighs the numbers by those deficits. For the whole phase she follows a positional plan that is good for that weighted sum.";
        if (groups.size() == 1) {
            return phases;
        }
        return groups.get(0).size() == 1
                ? "Eve takes the bounds in turn. She follows a positional plan for one of them until its average is within 1/i of the bound, in the i-th round, and then goes on to the next."
                : phases
                        + " She serves one lim sup at a time, counting deficits afresh, until its average is within 1/i of the bound in the i-th round.";
    }

    /** For each plan, the weighted sums between which it is used. */
    List<List<String>> uses() {
        List<Integer> plans = plansInUse();
        return cones().map(cone -> List.of(
                        String.valueOf(plans.indexOf(cone.plan()) + 1),
                        (cone.corners().size() == 1 ? "" : "between ")
                                + Words.list(
                                        cone.corners().stream().map(bounds::sum).toList(), "and")))
                .toList();
    }

    Stream<MeanSolution.Cone> cones() {
        return IntStream.range(0, means.solution().covers().size())
                .boxed()
                .flatMap(group -> means.solution().cones(means.game(), group).stream());
    }

    Optional<List<BigInteger>> spoiler(int vertex) {
        return means.solution().layers().stream()
                .filter(layer -> layer.vertices().get(vertex))
                .findFirst()
                .map(MeanSolution.Layer::weighting);
    }

    /** Why Adam wins from the vertex, if he wins with unlimited memory too. */
    Optional<String> whyLost(int vertex) {
        return spoiler(vertex)
                .map(weighting -> "With a positional strategy he keeps " + bounds.spoilt(weighting)
                        + (means.solution().layers().get(0).vertices().get(vertex)
                                ? "."
                                : ", unless Eve moves to a vertex where he spoils another sum."));
    }
}
