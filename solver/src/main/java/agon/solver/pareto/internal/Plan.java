package agon.solver.pareto.internal;

import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.pareto.internal.Rest.Settlement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to play in a region until the play comes to rest. Choices are those of the region's arena. */
sealed interface Plan {
    Region region();

    /** By rest. */
    List<Settlement> settlements();

    default Stream<Settlement> everySettlement() {
        return settlements().stream();
    }

    /** Pure and positional. */
    record Policy(Region region, Strategy moves, List<Settlement> settlements) implements Plan {}

    /** Draws each choice in proportion to how often it is to be made in all. */
    record Flow(Region region, List<Rational> flows, List<Settlement> settlements) implements Plan {}

    /** Pure: follows a script from its line 0. At a line that is missing, that line's finisher or else the policy takes over. */
    record Script(Map<Integer, Line> lines, Map<Integer, Policy> finishers, Policy policy) implements Plan {
        @Override
        public Region region() {
            return policy.region();
        }

        @Override
        public List<Settlement> settlements() {
            return policy.settlements();
        }

        @Override
        public Stream<Settlement> everySettlement() {
            return Stream.concat(
                    lines.values().stream().flatMap(line -> Stream.ofNullable(line.settlement())),
                    Stream.concat(Stream.of(policy), finishers.values().stream())
                            .flatMap(Plan::everySettlement));
        }
    }

    /** A choice, with the line that follows each of its outcomes, or with the way to settle if it stops. */
    record Line(int choice, int[] next, @Nullable Settlement settlement) {}
}
