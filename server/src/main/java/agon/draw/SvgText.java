package agon.draw;

import java.util.Locale;

/** The markup of an SVG file. Everything that it is given is escaped. */
final class SvgText {
    private static final String FONTS = "ui-monospace, 'DejaVu Sans Mono', Menlo, Consolas, monospace";

    private final StringBuilder out = new StringBuilder();

    void begin(String title, double pixelsWide, double pixelsHigh) {
        String width = Point.text(pixelsWide);
        String height = Point.text(pixelsHigh);
        open(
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
        element("title", title);
        element("rect", "", "class", "paper", "width", width, "height", height, "fill", "#FFFFFF");
    }

    String end() {
        close("svg");
        return out.toString();
    }

    static String className(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    void open(String name, String... attributes) {
        startTag(name, attributes);
        out.append(">\n");
    }

    void close(String name) {
        out.append("</").append(name).append(">\n");
    }

    void element(String name, String content, String... attributes) {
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
