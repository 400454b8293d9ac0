package agon.draw;

import static agon.draw.Point.text;

import agon.draw.Layout.Route;
import agon.draw.Picture.Arrow;
import agon.draw.Picture.Node;
import agon.draw.Picture.Stroke;
import java.util.List;
import java.util.Locale;

/**
 * Writes SVG. Colours are plain attributes, which every viewer understands and a strict content policy allows. The
 * graph view overrides them through the classes, and finds things by {@code data-id}.
 */
public final class Svg {
    private static final String FONTS = "ui-monospace, 'DejaVu Sans Mono', Menlo, Consolas, monospace";

    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Picture picture, Layout layout) {
        Svg svg = new Svg();
        String width = text(layout.width);
        String height = text(layout.height);
        svg.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "font-family",
                FONTS,
                "text-anchor",
                "middle");
        svg.element("title", picture.title());
        svg.element("rect", "", "class", "paper", "width", width, "height", height, "fill", "#FFFFFF");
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
        svg.close("svg");
        return svg.out.toString();
    }

    private void arrow(Arrow arrow, Curve curve, boolean head) {
        open("g", "class", "arrow " + className(arrow.stroke()), "data-id", arrow.id());
        line(curve, arrow.stroke(), head);
        close("g");
    }

    private void line(Curve curve, Stroke stroke, boolean head) {
        String colour = Tone.hex(Ink.of(stroke));
        Point tip = curve.end();
        double length = stroke.isBold() ? 11 : 9;
        Curve shaft = head ? curve.entering(point -> point.distance(tip) < length) : curve;
        element(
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
            element("polygon", "", "class", "head", "points", points, "fill", colour);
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
        open("g", "class", "label " + className(arrow.stroke()), "data-id", arrow.id());
        rectangle(box, 4, "#FFFFFF", "none", "");
        for (int i = 0; i < lines.size(); i++) {
            Point middle = box.centre().plus(0, (i - (lines.size() - 1) / 2.0) * Type.NOTE.lineHeight());
            write(lines.get(i), Type.NOTE, middle, arrow.stroke().isBold() ? Ink.of(arrow.stroke()) : Tone.INK);
        }
        close("g");
    }

    private void node(Node node, Box box) {
        if (node.mark().initial()) {
            Point tip = new Point(box.left(), box.centre().y());
            open("g", "class", "arrow plain");
            line(Curve.smooth(List.of(tip.plus(-Layout.INITIAL_ARROW, 0), tip), 0), Stroke.PLAIN, true);
            close("g");
        }
        String classes =
                String.join(" ", "node", className(node.shape()), node.tone().styleName());
        open("g", "class", node.mark().cut() ? classes + " cut" : classes, "data-id", node.id());
        if (!node.description().isEmpty()) {
            element("title", node.description());
        }
        outline(node, box);
        Point centre = box.centre();
        if (node.note().isEmpty()) {
            write(node.text(), Type.NAME, centre, Tone.INK);
        } else {
            write(node.text(), Type.NAME, centre.plus(0, -Type.NOTE.lineHeight() / 2), Tone.INK);
            write(node.note(), Type.NOTE, centre.plus(0, Type.NAME.lineHeight() / 2), Tone.INK);
        }
        close("g");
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
            element(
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
        element(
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
            element(
                    "text",
                    line,
                    "class",
                    className(type),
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

    private static String className(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private void open(String name, String... attributes) {
        startTag(name, attributes);
        out.append(">\n");
    }

    private void close(String name) {
        out.append("</").append(name).append(">\n");
    }

    private void element(String name, String content, String... attributes) {
        startTag(name, attributes);
        out.append(content.isEmpty() ? "/>\n" : ">" + escape(content) + "</" + name + ">\n");
    }

    /** Attributes are names and values in turn. Those with an empty value are left out. */
    private void startTag(String name, String... attributes) {
        out.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                out.append(' ')
                        .append(attributes[i])
                        .append("=\"")
                        .append(escape(attributes[i + 1]))
                        .append('"');
            }
        }
    }

    private static String escape(String text) {
        return Ink.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
