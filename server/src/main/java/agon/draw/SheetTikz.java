package agon.draw;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a sheet as a TikZ picture. */
final class SheetTikz {
    private SheetTikz() {}

    static String of(Sheet sheet) {
        StringBuilder out = new StringBuilder("% " + Tikz.escape(sheet.title()) + "\n");
        out.append(
                "\\begin{tikzpicture}[x=0.6pt, y=-0.6pt, words/.style={inner sep=0pt, font=\\ttfamily\\fontsize{7}{8}\\selectfont}]\n");
        for (Sheet.Paint paint : Sheet.Paint.values()) {
            Tikz.define(out, colour(paint), paint.fill);
            Tikz.define(out, colour(paint) + "-line", paint.line);
        }
        sheet.parts().forEach(part -> out.append("  ").append(command(part)).append(";\n"));
        return out.append("\\end{tikzpicture}\n").toString();
    }

    private static String command(Sheet.Part part) {
        if (part instanceof Sheet.Fill fill) {
            return "\\fill[" + colour(fill.paint()) + "] " + path(fill.corners()) + " -- cycle";
        } else if (part instanceof Sheet.Trace trace) {
            return "\\draw[" + colour(trace.paint()) + "-line, line width=" + Point.text(trace.width() * 0.6) + "pt"
                    + (trace.isDashed() ? ", densely dashed] " : "] ") + path(trace.points());
        } else if (part instanceof Sheet.Disc disc) {
            String line = colour(disc.paint()) + "-line";
            return "\\filldraw[draw=" + line + ", fill=" + (disc.isHollow() ? "white" : line) + "] (" + disc.centre()
                    + ") circle[radius=2.3pt]";
        }
        Sheet.Text text = (Sheet.Text) part;
        String anchor = switch (text.anchor()) {
            case START -> "west";
            case MIDDLE -> "center";
            case END -> "east";
        };
        return "\\node[words, anchor=" + anchor + ", text=" + colour(text.paint()) + "-line] at (" + text.place()
                + ") {" + Tikz.escape(text.text()) + "}";
    }

    private static String colour(Sheet.Paint paint) {
        return "agon-" + paint.name().toLowerCase(Locale.ROOT);
    }

    private static String path(List<Point> points) {
        return points.stream().map(point -> "(" + point + ")").collect(Collectors.joining(" -- "));
    }
}
