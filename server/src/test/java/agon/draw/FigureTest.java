package agon.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.draw.Picture.Node;
import agon.report.Answer;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FigureTest {
    private static Figure arena(String model, String centre, int limit, int state) {
        Result result = Games.solve(model);
        return new ArenaFigure(
                        result.board(),
                        Optional.of(result),
                        ArenaFigure.find(result.board(), centre),
                        limit,
                        Budget.standard())
                .draw("", Map.of(Player.EVE, state, Player.ADAM, 0));
    }

    private static List<String> nodes(Figure figure) {
        return figure.picture().nodes().stream()
                .map(node -> (node.shape() + " " + node.text() + " " + node.note()).strip() + " " + node.tone()
                        + (node.mark().cut() ? " cut" : ""))
                .toList();
    }

    private static List<String> arrows(Figure figure) {
        List<Node> nodes = figure.picture().nodes();
        return figure.picture().arrows().stream()
                .map(arrow -> nodes.get(arrow.from()).text()
                        + (arrow.stroke().isBold() ? "=>" : "->")
                        + nodes.get(arrow.to()).text()
                        + String.join(" ", arrow.label()))
                .toList();
    }

    private static Figure tree(String model, int limit) {
        return TreeFigure.of(Subject.of(Games.report(model)).get(0).requireObjective(), limit, Budget.standard());
    }

    @Test
    void ownersGiveShapesAndTheMemoryStateGivesTheBoldMove() {
        Figure first = arena(Games.SERVER, "idle", 60, 0);
        assertThat(nodes(first))
                .containsExactly("SQUARE idle EVE", "CIRCLE one EVE", "CIRCLE two EVE", "CIRCLE both EVE");
        assertThat(arrows(first))
                .contains("idle->both[req1, req2]", "both=>idle[ans1]", "both->idle[ans2]")
                .hasSize(7);
        assertThat(arrows(arena(Games.SERVER, "idle", 60, 1))).contains("both->idle[ans1]", "both=>idle[ans2]");
        assertThat(first.omission()).isEmpty();
    }

    @Test
    void labelsThatAreWrittenOnVerticesAreDrawnThere() {
        Figure figure = arena("arena A { eve a [1] -> a, b  adam b [2] -> b } game G = A with parity", "a", 60, 0);
        assertThat(nodes(figure)).containsExactly("CIRCLE a [1] EVE", "SQUARE b [2] EVE");
        assertThat(arrows(figure)).containsExactly("a->a", "a=>b", "b->b");
    }

    @Test
    void aMoveBranchesIntoItsDistributionAndValuesAreShaded() {
        Figure figure = arena(Games.GAMBLE, "s", 60, 0);
        assertThat(nodes(figure))
                .containsExactly(
                        "CIRCLE s 5/12 VALUE_3",
                        "DIAMOND coin 1/2 VALUE_3",
                        "CIRCLE rich 1 VALUE_6",
                        "CIRCLE poor 0 VALUE_0",
                        "POINT NONE");
        assertThat(arrows(figure)).contains("s=>bet", "->rich1/3", "->coin1/6", "s->poorquit", "coin->rich1/2");
    }

    @Test
    void aRoundedValueSaysSoAndWideBoundsStayBounds() {
        Value third = Value.of(Rational.of(1, 3));
        assertThat(Colouring.brief(new Answer.Exact(Value.of(Rational.of(100_000, 300_001)))))
                .isEqualTo("≈ 0.3333");
        assertThat(Colouring.brief(new Answer.Enclosure(third, third.add(Rational.of(1, 1_000_000)))))
                .isEqualTo("≈ 0.3333");
        assertThat(Colouring.brief(new Answer.Enclosure(third, third.add(Rational.ONE))))
                .isEqualTo("0.3333 to 1.334");
        assertThat(Colouring.brief(new Answer.Exact(Value.MINUS_INFINITY))).isEqualTo("-∞");
    }

    @Test
    void aLargeArenaIsDrawnAroundAVertex() {
        Figure figure = arena(Games.NIM, "mine(50)", 12, 0);
        assertThat(nodes(figure))
                .hasSize(12)
                .contains("CIRCLE mine(50) EVE", "SQUARE theirs(48) EVE", "CIRCLE mine(48) ADAM cut");
        assertThat(arrows(figure)).contains("mine(50)=>theirs(48)", "theirs(53)->mine(50)");
        assertThat(figure.omission()).contains("12 of 204 vertices, around mine(50)");
        assertThat(nodes(arena(Games.NIM, "victory", 12, 0))).hasSize(12);
    }

    @Test
    void aDenseArenaIsCutToTheEdgesThatCanBeRead() {
        Figure figure =
                arena("arena A { eve v(i in 1..40) -> v(j) for j in 1..40 } game G = A with true", "v(1)", 50, 0);
        assertThat(arrows(figure)).hasSizeBetween(40, 200);
        assertThat(figure.omission()).isNotEmpty();
    }

    @Test
    void theTreeHasTheMemoryNumbers() {
        Figure figure = tree("colours a, b objective Both = inf(a) and inf(b)", 60);
        assertThat(nodes(figure))
                .containsExactlyInAnyOrder(
                        "CIRCLE {a, b} Eve 2 · Adam 1 EVE", "SQUARE {a} 1 ADAM", "SQUARE {b} 1 ADAM");
        assertThat(arrows(figure)).containsExactlyInAnyOrder("{a, b}->{a}", "{a, b}->{b}");
    }

    @Test
    void aHugeTreeIsCut() {
        Figure figure =
                tree("colours r(i in 1..8), g(i in 1..8) objective S = all(inf(r(i)) => inf(g(i)) for i in 1..8)", 20);
        assertThat(nodes(figure)).hasSize(20).first().asString().contains("…", "Eve 40,320 · Adam 1");
        assertThat(figure.omission()).contains("40,320 leaves");
    }

    @Test
    void theMemoryIsAStateMachineOverLabels() {
        Figure figure = MemoryFigure.of("Service", Games.solve(Games.SERVER), Player.EVE, 60, Budget.standard());
        assertThat(nodes(figure)).containsExactly("TAG 1 waiting for ans1 EVE", "TAG 2 waiting for ans2 EVE");
        assertThat(arrows(figure)).containsExactly("1->2ans1", "2->1ans2");
    }

    @Test
    void aGuardIsGivenOnlyIfItSeparatesTheLabels() {
        List<String> colours = List.of("a", "b", "c");
        List<Label> inside = List.of(Label.ofColours(0), Label.ofColours(0, 2));
        assertThat(Guard.separating(inside, List.of(Label.EMPTY, Label.ofColours(0, 1)), colours))
                .contains(List.of("a", "and not b"));
        assertThat(Guard.separating(inside, List.of(Label.ofColours(0)), colours))
                .isEmpty();
    }

    @Test
    void whatCannotBeDrawnSaysWhy() {
        assertThatThrownBy(
                        () -> MemoryFigure.of("Service", Games.solve(Games.SERVER), Player.ADAM, 60, Budget.standard()))
                .hasMessageContaining("Adam wins nowhere");
        assertThatThrownBy(() -> tree(Games.NIM, 60)).hasMessageContaining("no Zielonka tree for reach(won)");
    }
}
