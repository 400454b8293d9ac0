package agon.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.report.Illustration;
import agon.report.Illustration.Area;
import agon.report.Illustration.Axis;
import agon.report.Illustration.Cell;
import agon.report.Illustration.Dot;
import agon.report.Illustration.Line;
import agon.report.Illustration.Panel;
import agon.report.Illustration.Spot;
import agon.report.Illustration.Tint;
import agon.solver.core.Budget;
import java.util.List;
import org.junit.jupiter.api.Test;

class SheetTest {
    private static final String HOSTILE = "<b>&\\x{";

    private static Sheet plot(Axis x) {
        List<Spot> triangle = List.of(new Spot(x.from(), 0), new Spot(x.to(), 0), new Spot(x.from(), 2));
        Panel panel = new Panel(
                HOSTILE,
                x,
                new Axis("y", 0, 4, true),
                List.of(new Area(triangle, Tint.EVE)),
                List.of(new Line(triangle, Tint.EVE, true)),
                List.of(new Dot(triangle.get(2), "(0, 2)", Tint.EVE, false)));
        return PlotSheet.of("G", new Illustration.Plot(List.of(panel), ""));
    }

    private static List<String> texts(Sheet sheet) {
        return sheet.parts().stream()
                .filter(Sheet.Text.class::isInstance)
                .map(part -> ((Sheet.Text) part).text())
                .toList();
    }

    @Test
    void ticksAreRoundNumbersAtAnyScale() {
        assertThat(texts(plot(new Axis("x", 0, 1, false))))
                .containsSubsequence("0", "0.2", "0.4", "0.6", "0.8", "1", "x");
        assertThat(texts(plot(new Axis("x", 0, 2, true))))
                .containsSubsequence("0", "1", "2", "x")
                .doesNotContain("0.5");
        assertThat(texts(plot(new Axis("x", -3e12, 3e12, true)))).contains("-2E+12", "0", "2E+12");
        assertThat(Format.SVG.write(plot(new Axis("x", 1, 1, false)), Budget.standard()))
                .contains("<polygon")
                .doesNotContain("NaN");
    }

    @Test
    void theYAxisPointsUp() {
        Sheet.Fill area = (Sheet.Fill) plot(new Axis("x", 0, 4, true)).parts().stream()
                .filter(Sheet.Fill.class::isInstance)
                .findFirst()
                .orElseThrow();
        double width = area.corners().get(1).x() - area.corners().get(0).x();
        assertThat(area.corners().get(0).y() - area.corners().get(2).y()).isEqualTo(width / 2);
    }

    @Test
    void usersTextStaysText() {
        Sheet grid = GridSheet.of(
                HOSTILE, new Illustration.Grid(List.of(List.of(new Cell(HOSTILE, Tint.CHOSEN, false))), ""));
        for (Sheet sheet : List.of(grid, plot(new Axis(HOSTILE, 0, 1, false)))) {
            assertThat(Format.SVG.write(sheet, Budget.standard()))
                    .contains("&lt;b&gt;&amp;")
                    .doesNotContain("<b>");
            assertThat(Format.TEX.write(sheet, Budget.standard()))
                    .contains("\\symbol{92}x")
                    .doesNotContain("\\x{");
            assertThatThrownBy(() -> Format.DOT.write(sheet, Budget.standard())).hasMessageContaining("only graphs");
        }
    }
}
