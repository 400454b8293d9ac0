package agon.draw;

import agon.draw.Layout.Route;
import agon.draw.Picture.Arrow;
import agon.draw.Picture.Node;
import agon.draw.Picture.Stroke;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes TikZ, with named nodes and styles so that an author can restyle and annotate the figure. */
final class Tikz {
    /** Points per pixel: names come out at 8 pt. */
    private static final double SCALE = 0.6;

    private static final String LIBRARIES = "\\usetikzlibrary{arrows.meta, shapes.geometric}";
    private static final String STYLES = """
            \\begin{tikzpicture}[x=0.6pt, y=-0.6pt,
              vertex/.style={draw, line width=0.7pt, inner sep=0pt, align=center, font=\\ttfamily\\fontsize{8}{9}\\selectfont},
              move/.style={draw=agon-line, line width=0.6pt, >={Latex[length=5.5pt, width=4.5pt]}},
              chance/.style={move, densely dashed},
              eve strategy/.style={move, draw=agon-eve-line, line width=1.5pt, >={Latex[length=7pt, width=6pt]}},
              adam strategy/.style={eve strategy, draw=agon-adam-line},
              caption/.style={fill=white, inner sep=1pt, align=center, font=\\ttfamily\\fontsize{7}{8}\\selectfont}]
            """;

    /** The commands for α to ω and then for Α to Ω, where a letter stands for itself. */
    private static final List<String> GREEK =
            List.of(("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta "
                            + "\\iota \\kappa \\lambda \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi "
                            + "\\omega A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P \\Sigma \\Sigma T \\Upsilon \\Phi X "
                            + "\\Psi \\Omega")
                    .split(" ", -1));

    private Tikz() {}

    /** A document that LaTeX turns into a page of the picture's size. */
    static String document(String body) {
        return "\\documentclass[tikz, border=4pt]{standalone}\n" + LIBRARIES + "\n\\begin{document}\n" + body
                + "\\end{document}\n";
    }

    /** A picture to {@code \input} into a paper. */
    static String figure(String body) {
        return "% Needs \\usepackage{tikz} and " + LIBRARIES + "\n" + body;
    }

    static String body(Picture picture, Layout layout) {
        StringBuilder out = new StringBuilder("% " + escape(picture.title()) + "\n" + STYLES);
        define(out, "agon-line", Tone.FAINT_INK);
        for (Tone tone : Tone.values()) {
            if (tone == Tone.EVE
                    || tone == Tone.ADAM
                    || picture.nodes().stream().anyMatch(node -> node.tone() == tone)) {
                define(out, colour(tone), tone.fill);
                define(out, colour(tone) + "-line", tone.outline);
            }
        }
        for (int i = 0; i < picture.nodes().size(); i++) {
            node(out, "n" + i, picture.nodes().get(i), layout.boxes.get(i));
        }
        for (int i = 0; i < picture.arrows().size(); i++) {
            Arrow arrow = picture.arrows().get(i);
            out.append("  \\draw[" + style(arrow.stroke()) + (picture.hasHead(arrow) ? ", ->] " : "] "))
                    .append(path(layout.routes.get(i).curve()))
                    .append(";\n");
        }
        for (int i = 0; i < picture.arrows().size(); i++) {
            List<String> lines = picture.arrows().get(i).label();
            Route route = layout.routes.get(i);
            if (!lines.isEmpty()) {
                String text = lines.stream().map(Tikz::escape).collect(Collectors.joining("\\\\"));
                out.append("  \\node[caption] at (" + route.label().centre() + ") {" + text + "};\n");
            }
        }
        return out.append("\\end{tikzpicture}\n").toString();
    }

    static void define(StringBuilder out, String name, int colour) {
        out.append("  \\definecolor{" + name + "}{HTML}{" + Tone.hex(colour).substring(1) + "}\n");
    }

    private static String colour(Tone tone) {
        return tone.styleName().replace("tone", "agon");
    }

    private static void node(StringBuilder out, String name, Node node, Box box) {
        if (node.shape() == Shape.POINT) {
            out.append("  \\fill[agon-line] (" + box.centre() + ") coordinate (" + name + ") circle[radius=2.1pt];\n");
            return;
        }
        String shape = switch (node.shape()) {
            case SQUARE -> "rectangle";
            case DIAMOND -> "diamond, aspect=" + Point.text(box.width() / box.height());
            case CIRCLE, TAG, POINT -> "rounded corners=" + points(node.shape().cornerRadius(box) - 0.2);
        };
        String note = node.note().isEmpty() ? "" : "\\\\{\\fontsize{7}{8}\\selectfont " + escape(node.note()) + "}";
        out.append("  \\node[vertex, " + shape + (node.mark().cut() ? ", densely dashed" : ""))
                .append(", fill=" + colour(node.tone()) + ", draw=" + colour(node.tone()) + "-line")
                .append(", minimum width=" + points(box.width()) + ", minimum height=" + points(box.height()))
                .append("] (" + name + ") at (" + box.centre() + ") {" + escape(node.text()) + note + "};\n");
        if (node.mark().initial()) {
            out.append("  \\draw[move, <-] (" + name + ".west) -- ++(-" + Point.text(Layout.INITIAL_ARROW) + ",0);\n");
        }
    }

    private static String points(double pixels) {
        return Point.text(pixels * SCALE) + "pt";
    }

    private static String style(Stroke stroke) {
        return stroke == Stroke.PLAIN
                ? "move"
                : stroke.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String path(Curve curve) {
        List<Point> points = curve.points();
        StringBuilder path = new StringBuilder("(" + curve.start() + ")");
        for (int i = 1; i < points.size(); i += 3) {
            path.append(" .. controls (" + points.get(i) + ") and (" + points.get(i + 1) + ") .. (" + points.get(i + 2)
                    + ")");
        }
        return path.toString();
    }

    static String escape(String text) {
        return Ink.printable(text).codePoints().mapToObj(Tikz::escape).collect(Collectors.joining());
    }

    /** Special characters go by their place in the typewriter font. Others beyond Latin and Greek need LuaLaTeX. */
    private static String escape(int character) {
        if ("\\{}$&#^_%~".indexOf(character) >= 0) {
            return "\\symbol{" + character + "}";
        } else if (character >= 'α' && character <= 'ω') {
            return "$" + GREEK.get(character - 'α') + "$";
        } else if (character >= 'Α' && character <= 'Ω') {
            return "$" + GREEK.get(character - 'Α' + GREEK.size() / 2) + "$";
        } else if (character >= '₀' && character <= '₉') {
            return "${}_" + (character - '₀') + "$";
        }
        return switch (character) {
            // After a line break, these would be read as its options.
            case '[', '*' -> "{" + Character.toString(character) + "}";
            case '∅' -> "$\\emptyset$";
            case '∞' -> "$\\infty$";
            case '≈' -> "$\\approx$";
            case '→' -> "$\\to$";
            case '·' -> "$\\cdot$";
            case '…' -> "...";
            case '\uFFFD' -> "?";
            default -> Character.toString(character);
        };
    }
}
