package agon.draw;

import static agon.draw.Point.text;

import agon.draw.Layout.Route;
import agon.draw.Picture.Arrow;
import agon.draw.Picture.Node;
import agon.draw.Picture.Stroke;
import java.util.List;

/**
 * Writes SVG. Colours are plain attributes, which every viewer understands and a strict content policy allows. The
 * graph view overrides them through the classes, and finds things by {@code data-id}.
 */
public final class Svg {

    private final SvgText xml = new SvgText();

    private Svg() {}

    public static String of(Picture picture, Layout layout) {
        Svg svg = new Svg();
        svg.xml.begin(picture.title(), layout.width, layout.height);
        // Labels come after all lines, so that no line is drawn across a label.
        for (int i = 0; i < picture.arrows().size(); i++) {
            Arrow arrow = picture.arrows().get(i);
            svg.arrow(arrow, layout.routes.get(i).curve(), picture.hasHead(arrow));
        }
        for (int i = 0; i < picture.arrows().size(); i++) {
            svg.label(picture.arrows().get(i), layout.routes.get(i));
        }
        for (int i = 0; i < picture.nodes().size(); i++) {
            svg.node(picture.nodes().get(i), layout.boxes.get(i));
        }
        return svg.xml.end();
    }

    private void arrow(Arrow arrow, Curve curve, boolean head) {
        xml.open("g", "class", "arrow " + SvgText.className(arrow.stroke()), "data-id", arrow.id());
        line(curve, arrow.stroke(), head);
        xml.close("g");
    }

    private void line(Curve curve, Stroke stroke, boolean head) {
        String colour = Tone.hex(Ink.of(stroke));
        Point tip = curve.end();
        double length = stroke.isBold() ? 11 : 9;
        Curve shaft = head ? curve.entering(point -> point.distance(tip) < length) : curve;
        xml.element(
                "path",
                "",
                "class",
                "line",
                "d",
                path(shaft),
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                stroke.isBold() ? "2.8" : "1.2",
                "stroke-dasharray",
                stroke == Stroke.CHANCE ? "4 3" : "");
        if (head) {
            Point base = tip.towards(shaft.end(), length + 0.5);
            double dx = (tip.y() - base.y()) * 0.42;
            double dy = (base.x() - tip.x()) * 0.42;
            String points = tip + " " + base.plus(dx, dy) + " " + base.plus(-dx, -dy);
            xml.element("polygon", "", "class", "head", "points", points, "fill", colour);
        }
    }

    private static String path(Curve curve) {
        StringBuilder path = new StringBuilder("M" + curve.start());
        for (int i = 1; i < curve.points().size(); i++) {
            path.append(i % 3 == 1 ? " C" : " ").append(curve.points().get(i));
        }
        return path.toString();
    }

    private void label(Arrow arrow, Route route) {
        List<String> lines = arrow.label();
        if (lines.isEmpty()) {
            return;
        }
        Box box = route.label();
        xml.open("g", "class", "label " + SvgText.className(arrow.stroke()), "data-id", arrow.id());
        rectangle(box, 4, "#FFFFFF", "none", "");
        for (int i = 0; i < lines.size(); i++) {
            Point middle = box.centre().plus(0, (i - (lines.size() - 1) / 2.0) * Type.NOTE.lineHeight());
            write(lines.get(i), Type.NOTE, middle, arrow.stroke().isBold() ? Ink.of(arrow.stroke()) : Tone.INK);
        }
        xml.close("g");
    }

    private void node(Node node, Box box) {
        if (node.mark().initial()) {
            Point tip = new Point(box.left(), box.centre().y());
            xml.open("g", "class", "arrow plain");
            line(Curve.smooth(List.of(tip.plus(-Layout.INITIAL_ARROW, 0), tip), 0), Stroke.PLAIN, true);
            xml.close("g");
        }
        String classes = String.join(
                " ", "node", SvgText.className(node.shape()), node.tone().styleName());
        xml.open("g", "class", node.mark().cut() ? classes + " cut" : classes, "data-id", node.id());
        if (!node.description().isEmpty()) {
            xml.element("title", node.description());
        }
        outline(node, box);
        Point centre = box.centre();
        if (node.note().isEmpty()) {
            write(node.text(), Type.NAME, centre, Tone.INK);
        } else {
            write(node.text(), Type.NAME, centre.plus(0, -Type.NOTE.lineHeight() / 2), Tone.INK);
            write(node.note(), Type.NOTE, centre.plus(0, Type.NAME.lineHeight() / 2), Tone.INK);
        }
        xml.close("g");
    }

    private void outline(Node node, Box box) {
        boolean point = node.shape() == Shape.POINT;
        String fill = Tone.hex(point ? Tone.FAINT_INK : node.tone().fill);
        String stroke = Tone.hex(point ? Tone.FAINT_INK : node.tone().outline);
        String dashes = node.mark().cut() ? "5 3" : "";
        if (node.shape() == Shape.DIAMOND) {
            Point centre = box.centre();
            String points = centre.plus(0, -box.height() / 2) + " " + centre.plus(box.width() / 2, 0) + " "
                    + centre.plus(0, box.height() / 2) + " " + centre.plus(-box.width() / 2, 0);
            xml.element(
                    "polygon",
                    "",
                    "class",
                    "outline",
                    "points",
                    points,
                    "fill",
                    fill,
                    "stroke",
                    stroke,
                    "stroke-width",
                    "1.5",
                    "stroke-dasharray",
                    dashes);
        } else {
            rectangle(box, node.shape().cornerRadius(box), fill, stroke, dashes);
        }
    }

    private void rectangle(Box box, double radius, String fill, String stroke, String dashes) {
        xml.element(
                "rect",
                "",
                "class",
                "outline",
                "x",
                text(box.left()),
                "y",
                text(box.top()),
                "width",
                text(box.width()),
                "height",
                text(box.height()),
                "rx",
                text(radius),
                "fill",
                fill,
                "stroke",
                stroke,
                "stroke-width",
                "1.5",
                "stroke-dasharray",
                dashes);
    }

    private void write(String line, Type type, Point middle, int colour) {
        if (!line.isEmpty()) {
            xml.element(
                    "text",
                    line,
                    "class",
                    SvgText.className(type),
                    "x",
                    text(middle.x()),
                    "y",
                    text(middle.y() + type.size * 0.35),
                    "font-size",
                    text(type.size),
                    "fill",
                    Tone.hex(colour));
        }
    }
}
