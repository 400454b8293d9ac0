package agon.draw;

import agon.draw.Picture.Arrow;
import agon.draw.Picture.Kind;
import agon.draw.Picture.Node;
import agon.draw.Picture.Stroke;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes Graphviz's DOT. Graphviz makes its own layout, so this works for pictures of any size. */
final class Dot {
    private Dot() {}

    static String of(Picture picture) {
        StringBuilder out = new StringBuilder("digraph " + quote(List.of(picture.title())) + " {\n");
        if (picture.kind() == Kind.TREE) {
            out.append("  ordering=out;\n");
        }
        out.append("  node [fontname=\"monospace\", fontsize=12, style=filled, width=0.5, height=0.5];\n");
        out.append(
                "  edge [fontname=\"monospace\", fontsize=10, arrowsize=0.7, color=" + colour(Tone.FAINT_INK) + "];\n");
        for (int i = 0; i < picture.nodes().size(); i++) {
            Node node = picture.nodes().get(i);
            out.append("  n" + i + " [" + String.join(", ", attributes(node)) + "];\n");
            if (node.mark().initial()) {
                out.append("  start" + i + " [shape=point, style=invis, width=0];\n");
                out.append("  start" + i + " -> n" + i + ";\n");
            }
        }
        for (Arrow arrow : picture.arrows()) {
            List<String> attributes = attributes(arrow, picture.hasHead(arrow));
            out.append("  n" + arrow.from() + " -> n" + arrow.to())
                    .append(attributes.isEmpty() ? ";\n" : " [" + String.join(", ", attributes) + "];\n");
        }
        return out.append("}\n").toString();
    }

    private static List<String> attributes(Node node) {
        if (node.shape() == Shape.POINT) {
            return List.of("shape=point", "width=0.07", "color=" + colour(Tone.FAINT_INK));
        }
        String shape = switch (node.shape()) {
            case SQUARE, TAG -> "box";
            case DIAMOND -> "diamond";
            case CIRCLE, POINT -> "ellipse";
        };
        List<String> attributes = new ArrayList<>(List.of(
                "label=" + quote(node.note().isEmpty() ? List.of(node.text()) : List.of(node.text(), node.note())),
                "shape=" + shape,
                "fillcolor=" + colour(node.tone().fill),
                "color=" + colour(node.tone().outline)));
        String style =
                (node.shape() == Shape.TAG ? ",rounded" : "") + (node.mark().cut() ? ",dashed" : "");
        if (!style.isEmpty()) {
            attributes.add("style=\"filled" + style + "\"");
        }
        return attributes;
    }

    private static List<String> attributes(Arrow arrow, boolean head) {
        List<String> attributes = new ArrayList<>();
        if (!arrow.label().isEmpty()) {
            attributes.add("label=" + quote(arrow.label()));
        }
        if (arrow.stroke().isBold()) {
            attributes.add("penwidth=2.5, color=" + colour(Ink.of(arrow.stroke())));
        } else if (arrow.stroke() == Stroke.CHANCE) {
            attributes.add("style=dashed");
        }
        if (!head) {
            attributes.add("arrowhead=none");
        }
        return attributes;
    }

    private static String colour(int colour) {
        return '"' + Tone.hex(colour) + '"';
    }

    /** Graphviz reads backslash escapes and HTML entities even in plain labels. */
    private static String quote(List<String> lines) {
        return lines.stream()
                .map(line -> Ink.printable(line)
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;"))
                .collect(Collectors.joining("\\n", "\"", "\""));
    }
}
