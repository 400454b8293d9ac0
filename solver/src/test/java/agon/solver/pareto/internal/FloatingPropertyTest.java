package agon.solver.pareto.internal;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.check.ParetoCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Value;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import agon.solver.pareto.Queries;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Small queries are solved exactly, so floating point has to be asked for. */
class FloatingPropertyTest {
    private final Budget budget = Budget.standard();

    @Property(seed = "1", tries = 250, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void floatingPointPassesTheCheckAndEnclosesTheExactAnswer(@ForAll long seed) {
        ParetoQuery query = Queries.randomQuery(new Random(seed), 6);
        Product product = new Product(query, new Criteria(query, budget), budget);
        Assume.that(product.growing.isEmpty());
        ParetoSolution floating;
        ParetoSolution exact;
        try {
            floating = new Exploration(query, product, false, new Engine(Engine.Mode.FLOATING, 1e-6, budget)).solve();
            exact = Queries.checked(query);
        } catch (Engine.Unsuited | NotSolvedException e) {
            Assume.that(false);
            return;
        }
        ParetoCheck.verify(query, floating, budget);
        assertThat(floating.isAchievable()).isEqualTo(exact.isAchievable());
        if (query.aims().size() == 1 && exact.isAchievable()) {
            Value found = floating.corners().get(0).values().get(0);
            assertThat(exact.corners().get(0).values().get(0))
                    .isBetween(
                            found.add(floating.slack().get(0).negate()),
                            found.add(floating.slack().get(0)));
        }
    }
}
