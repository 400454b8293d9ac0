package agon.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.draw.Picture.Arrow;
import agon.draw.Picture.Mark;
import agon.draw.Picture.Node;
import agon.draw.Picture.Stroke;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class LayoutPropertyTest {
    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void nodesAndLabelsLieApartAndInsideThePicture(@ForAll long seed) {
        Layout layout = Layout.of(picture(seed), Budget.standard());
        List<Box> boxes = new ArrayList<>(layout.boxes);
        layout.routes.stream()
                .map(Layout.Route::label)
                .filter(label -> label.width() > 0)
                .forEach(boxes::add);
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i).grown(-0.1);
            assertThat(List.of(box.left(), box.right())).allMatch(x -> x >= 0 && x <= layout.width);
            assertThat(List.of(box.top(), box.bottom())).allMatch(y -> y >= 0 && y <= layout.height);
            assertThat(boxes.subList(0, i))
                    .noneMatch(other -> other.left() < box.right()
                            && box.left() < other.right()
                            && other.top() < box.bottom()
                            && box.top() < other.bottom());
        }
    }

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void arrowsRunFromTheOutlineOfTheirSourceToThatOfTheirTarget(@ForAll long seed) {
        Picture picture = picture(seed);
        Layout layout = Layout.of(picture, Budget.standard());
        for (int i = 0; i < picture.arrows().size(); i++) {
            Arrow arrow = picture.arrows().get(i);
            Curve curve = layout.routes.get(i).curve();
            assertThat(curve.points()).allMatch(point -> Double.isFinite(point.x() + point.y()));
            assertOnOutline(curve.start(), picture.nodes().get(arrow.from()), layout.boxes.get(arrow.from()));
            assertOnOutline(curve.end(), picture.nodes().get(arrow.to()), layout.boxes.get(arrow.to()));
        }
    }

    @Property(tries = 10, seed = "3", shrinking = ShrinkingMode.OFF)
    void theLayoutDependsOnlyOnTheSkeleton(@ForAll long seed) {
        Picture picture = picture(seed);
        assertThat(Svg.of(picture, Layout.of(picture.skeleton(), Budget.standard())))
                .isEqualTo(Format.SVG.write(picture, Budget.standard()));
    }

    @Example
    void aLayoutCanBeCancelled() {
        assertThatThrownBy(() -> Layout.of(picture(1), Budget.standard().withCancellation(() -> true)))
                .isInstanceOf(NotSolvedException.class);
    }

    private static void assertOnOutline(Point point, Node node, Box box) {
        assertThat(node.shape().contains(box, point.towards(box.centre(), 2))).isTrue();
        assertThat(node.shape().contains(box, point.towards(box.centre(), -2))).isFalse();
    }

    /** With loops, parallel arrows, and parts that are not connected. */
    private static Picture picture(long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(9);
        List<Node> nodes = new ArrayList<>();
        List<Arrow> arrows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            String note = random.nextBoolean() ? "" : "1/2";
            nodes.add(new Node(
                    "v" + i,
                    Shape.values()[random.nextInt(4)],
                    "v".repeat(1 + random.nextInt(12)),
                    note,
                    Tone.EVE,
                    new Mark(i == 0, false),
                    ""));
            for (int degree = random.nextInt(4); degree > 0; degree--) {
                List<String> label = List.of("go", "[colour]").subList(0, random.nextInt(3));
                arrows.add(new Arrow(
                        "m" + arrows.size(), i, random.nextInt(size), label, Stroke.values()[random.nextInt(4)]));
            }
        }
        return new Picture("Random", Picture.Kind.GRAPH, nodes, arrows);
    }
}
