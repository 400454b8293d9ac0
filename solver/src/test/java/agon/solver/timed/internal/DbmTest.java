package agon.solver.timed.internal;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.timed.Federation;
import agon.solver.timed.Games;
import agon.solver.timed.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.jspecify.annotations.Nullable;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class DbmTest {
    private static final int[] Y = {2};

    private final Budget budget = Budget.standard();
    private final Scale scale = Scale.of(List.of(), 2, budget);

    @Example
    void theBooksMatrixIsCanonicalAndLacksTheCornerThatItsPictureShades() {
        Dbm zone = zone("x<=1 x-y<=0 y<=3 y-x<=2");
        assertThat(Arrays.stream(zone.toArray()).map(Bounds::constant))
                .containsExactly(0L, 0L, 0L, 1L, 0L, 0L, 3L, 2L, 0L);
        assertThat(holds(zone, Games.at(0, "0", "3").valuation())).isFalse();
        assertThat(holds(zone, Games.at(0, "0", "2").valuation())).isTrue();
    }

    @Example
    void theBooksOperations() {
        Dbm zone = zone("x>=1 x<=2 x-y<=0 y<=3");
        assertSame(zone.future(), "x>=1 y-x>=0 y-x<=2");
        assertSame(zone.past(), "x<=2 y<=3 y-x>=0 y-x<=2");
        assertSame(zone.reset(Y), "x>=1 x<=2 y=0");
        assertSame(zone("x>=1 x<=3 y<=3 x-y>=-1 x-y<=2").unreset(Y), "x>=1 x<=2");
    }

    @Example
    void aComplementHasAZoneForEachBound() {
        assertThat(new Federations(2, budget).complement(List.of(zone("x<=1 y>=2"))))
                .hasSize(2);
    }

    @Property(seed = "1")
    void operationsAgreeWithTheirDefinitionsOnAGrid(@ForAll long seed) {
        Random random = new Random(seed);
        Zone written = Games.randomZone(random, 2, 2);
        for (Dbm zone : scale.matrices(Federation.of(written), budget)) {
            for (Dbm result : Arrays.asList(zone.future(), zone.past(), zone.reset(Y), zone.unreset(Y))) {
                if (result != null) {
                    assertThat(Dbm.of(2, result.toArray()).toArray())
                            .as("canonical")
                            .isEqualTo(result.toArray());
                }
            }
            for (int sample = 0; sample < 10; sample++) {
                List<Rational> point = Games.randomValuation(random, 2, 2);
                Rational x = point.get(0);
                Rational y = point.get(1);
                assertThat(scale.zone(zone).contains(point)).isEqualTo(written.contains(point));
                assertThat(holds(zone.past(), point))
                        .isEqualTo(grid().stream().anyMatch(d -> written.contains(List.of(x.add(d), y.add(d)))));
                assertThat(holds(zone.future(), point))
                        .isEqualTo(grid().stream()
                                .filter(d -> d.compareTo(x.min(y)) <= 0)
                                .anyMatch(d -> written.contains(List.of(x.subtract(d), y.subtract(d)))));
                assertThat(holds(zone.unreset(Y), point)).isEqualTo(written.contains(List.of(x, Rational.ZERO)));
                assertThat(holds(zone.reset(Y), List.of(x, Rational.ZERO)))
                        .isEqualTo(grid().stream().anyMatch(before -> written.contains(List.of(x, before))));
            }
        }
    }

    @Property(seed = "2", tries = 1000)
    void twoZonesAreMergedExactlyIfTheirUnionIsTheirHull(@ForAll long seed) {
        Random random = new Random(seed);
        List<Dbm> pair =
                new ArrayList<>(Scale.of(List.of(), 3, budget).matrices(Games.randomSet(random, 3, 1, 2), budget));
        if (pair.size() == 2) {
            long[] hull = pair.get(0).toArray();
            Arrays.setAll(hull, position -> Math.max(hull[position], pair.get(1).at(position)));
            assertThat(pair.get(0).convexUnion(pair.get(1)) != null)
                    .isEqualTo(new Federations(3, budget).covers(pair, Dbm.of(3, hull)));
        }
    }

    private static List<Rational> grid() {
        return IntStream.range(0, 42).mapToObj(step -> Rational.of(step, 6)).toList();
    }

    private boolean holds(@Nullable Dbm zone, List<Rational> point) {
        return zone != null && zone.includes(scale.around(point));
    }

    private Dbm zone(String text) {
        return scale.matrices(Games.set(text), budget).get(0);
    }

    private void assertSame(@Nullable Dbm actual, String expected) {
        assertThat(Objects.requireNonNull(actual).toArray())
                .isEqualTo(zone(expected).toArray());
    }
}
