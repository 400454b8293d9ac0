package agon.analysis.timed;

import static org.assertj.core.api.Assertions.assertThat;

import agon.analysis.Analysis;
import agon.analysis.task.Options;
import agon.language.text.SourceText;
import agon.report.Illustration;
import agon.report.Illustration.Panel;
import agon.report.Illustration.Spot;
import agon.solver.core.Budget;
import java.util.List;
import org.junit.jupiter.api.Test;

class ZonePlotTest {
    /** The plot of a location at which Eve wins exactly where the condition holds. */
    private static Panel panel(String clocks, String condition) {
        String model = "colours c timed arena T { clocks " + clocks + " location l -> eve g, adam l when not ("
                + condition + ") sink g [c] } game G = T with reach(c)";
        Illustration plot = Analysis.of(new SourceText(model), Options.of(Options.Purpose.SOLVE), Budget.standard())
                .games()
                .get(0)
                .result()
                .orElseThrow()
                .illustrations()
                .get(0)
                .maker()
                .make(1, 0, Budget.standard());
        return ((Illustration.Plot) plot).panels().get(0);
    }

    private static String text(Spot spot) {
        return (int) spot.x() + "," + (int) spot.y();
    }

    private static List<String> lines(Panel panel) {
        return panel.lines().stream()
                .map(line -> text(line.spots().get(0))
                        + (line.isDashed() ? " .. " : " -- ")
                        + text(line.spots().get(1)))
                .toList();
    }

    private static List<String> dots(Panel panel) {
        return panel.dots().stream()
                .map(dot -> (dot.isHollow() ? "o " : "* ") + text(dot.spot()))
                .toList();
    }

    @Test
    void zonesThatOverlapHaveOneBorder() {
        Panel panel = panel("x, y", "(x <= 1 and y <= 2) or (x < 2 and y <= 1)");
        assertThat(lines(panel))
                .containsExactlyInAnyOrder(
                        "0,0 -- 0,2", "0,2 -- 1,2", "1,1 -- 1,2", "1,1 -- 2,1", "2,0 .. 2,1", "0,0 -- 2,0");
        assertThat(dots(panel)).containsExactlyInAnyOrder("o 2,0", "o 2,1");
    }

    @Test
    void pointsLinesAndPuncturesAreShown() {
        assertThat(dots(panel("x, y", "x == 1 and y == 2"))).containsExactly("* 1,2");
        assertThat(dots(panel("x, y", "x != 1 or y != 2"))).containsExactly("o 1,2");
        assertThat(lines(panel("x, y", "x - y == 1 and y <= 2"))).containsExactly("1,0 -- 3,2");
    }

    @Test
    void oneClockGivesIntervals() {
        Panel panel = panel("x", "x < 1 or x == 2 or x > 3");
        assertThat(panel.y().name()).isEmpty();
        assertThat(dots(panel)).containsOnly("* 0,0", "o 1,0", "* 2,0", "o 3,0");
    }

    @Test
    void ofThreeClocksTheTwoThatMatterAreShown() {
        Panel panel = panel("x, y, z", "x > 1 and x < 2 and z > 1 and z - y < 3 and z - x < 5");
        assertThat(List.of(panel.x().name(), panel.y().name())).containsExactly("x", "z");
        assertThat(panel.title()).isEqualTo("l, y = 0");
        assertThat(lines(panel)).containsExactlyInAnyOrder("1,1 .. 1,3", "2,1 .. 2,3", "1,1 .. 2,1", "1,3 .. 2,3");
    }
}
