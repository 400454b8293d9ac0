package agon.solver.timed;

import static agon.solver.timed.Games.set;
import static agon.solver.timed.Games.text;
import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class FederationTest {
    private final Budget budget = Budget.standard();

    @Example
    void reducedSetsReadWell() {
        assertThat(reduced("x<=1 | x>1 x-y>2")).isEqualTo("x<=1 | x-y>2");
        assertThat(reduced("x<1 | x=1 | x>1 x<=5/2")).isEqualTo("x<=5/2");
        assertThat(reduced("x=2 x-y=-1")).isEqualTo("x>=2 x<=2 y>=3 y<=3");
        assertThat(reduced("x>3 | x<1")).isEqualTo("x<1 | x>3");
        assertThat(set("x<=1 | y<=1 | x>1 y>1").reduced(budget)).isEqualTo(Federation.ALL);
        assertThat(set("x<0 | x<1 y-x>3 y<2").reduced(budget)).isEqualTo(Federation.NONE);
    }

    private String reduced(String text) {
        return text(set(text).reduced(budget));
    }

    @Property(seed = "1")
    void operationsAgreeWithTheirDefinitions(@ForAll long seed) {
        Random random = new Random(seed);
        int clocks = 1 + random.nextInt(3);
        Federation first = Games.randomSet(random, clocks, 3, random.nextInt(5));
        Federation second = Games.randomSet(random, clocks, 3, random.nextInt(5));
        Federation both = first.and(second, budget);
        Federation rest = first.minus(second, budget);
        Federation reduced = rest.reduced(budget);
        for (int sample = 0; sample < 100; sample++) {
            List<Rational> point = Games.randomValuation(random, clocks, 3);
            assertThat(both.contains(point)).isEqualTo(first.contains(point) && second.contains(point));
            assertThat(rest.contains(point))
                    .isEqualTo(first.contains(point) && !second.contains(point))
                    .isEqualTo(reduced.contains(point));
        }
    }

    @Property(seed = "2")
    void aReducedSetNeedsEachZoneAndEachBound(@ForAll long seed) {
        Random random = new Random(seed);
        Federation set = Games.randomSet(random, 2 + random.nextInt(2), 3, 1 + random.nextInt(5))
                .reduced(budget);
        for (Zone zone : set.zones()) {
            List<Zone> others = new ArrayList<>(set.zones());
            others.remove(zone);
            assertThat(set.minus(new Federation(others), budget).zones()).isNotEmpty();
            for (ClockBound bound : zone.bounds()) {
                List<ClockBound> looser = new ArrayList<>(zone.bounds());
                looser.remove(bound);
                Rational constant =
                        bound.strict() ? bound.bound() : bound.bound().add(Rational.ONE);
                looser.add(new ClockBound(bound.left(), bound.right(), constant, !bound.strict()));
                assertThat(Federation.of(new Zone(looser)).minus(set, budget).zones())
                        .isNotEmpty();
            }
        }
    }
}
