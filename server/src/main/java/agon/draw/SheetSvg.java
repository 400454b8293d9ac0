package agon.draw;

import java.util.List;
import java.util.stream.Collectors;

/** Writes a sheet as SVG, with classes by which the graph view gives it the editor's colours. */
final class SheetSvg {
    private SheetSvg() {}

    static String of(Sheet sheet) {
        SvgText xml = new SvgText();
        xml.begin(sheet.title(), sheet.width(), sheet.height());
        for (Sheet.Part part : sheet.parts()) {
            if (part instanceof Sheet.Fill fill) {
                xml.element(
                        "polygon",
                        "",
                        "class",
                        classes("fill", fill.paint()),
                        "points",
                        points(fill.corners()),
                        "fill",
                        Tone.hex(fill.paint().fill),
                        "stroke",
                        Tone.hex(fill.paint().fill),
                        "stroke-width",
                        "0.6");
            } else if (part instanceof Sheet.Trace trace) {
                xml.element(
                        "polyline",
                        "",
                        "class",
                        classes("trace", trace.paint()),
                        "points",
                        points(trace.points()),
                        "fill",
                        "none",
                        "stroke",
                        Tone.hex(trace.paint().line),
                        "stroke-width",
                        Point.text(trace.width()),
                        "stroke-dasharray",
                        trace.isDashed() ? "5 4" : "");
            } else if (part instanceof Sheet.Disc disc) {
                xml.element(
                        "circle",
                        "",
                        "class",
                        classes(disc.isHollow() ? "ring" : "disc", disc.paint()),
                        "cx",
                        Point.text(disc.centre().x()),
                        "cy",
                        Point.text(disc.centre().y()),
                        "r",
                        Point.text(Sheet.Disc.RADIUS),
                        "fill",
                        Tone.hex(disc.isHollow() ? Tone.NONE.fill : disc.paint().line),
                        "stroke",
                        Tone.hex(disc.paint().line),
                        "stroke-width",
                        "1.5");
            } else if (part instanceof Sheet.Text text && !text.text().isEmpty()) {
                xml.element(
                        "text",
                        text.text(),
                        "class",
                        classes("words", text.paint()),
                        "x",
                        Point.text(text.place().x()),
                        "y",
                        Point.text(text.place().y() + text.type().size * 0.35),
                        "text-anchor",
                        SvgText.className(text.anchor()),
                        "font-size",
                        Point.text(text.type().size),
                        "fill",
                        Tone.hex(text.paint().line));
            }
        }
        return xml.end();
    }

    private static String classes(String kind, Sheet.Paint paint) {
        return kind + " paint-" + SvgText.className(paint);
    }

    private static String points(List<Point> points) {
        return points.stream().map(Point::toString).collect(Collectors.joining(" "));
    }
}
