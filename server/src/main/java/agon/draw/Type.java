package agon.draw;

import java.util.List;

/** The sizes of text. Pictures use a fixed-width font, whose text can be measured without having the font. */
enum Type {
    NAME(13),
    NOTE(11);

    private static final double ADVANCE = 0.61;

    final int size;

    Type(int size) {
        this.size = size;
    }

    double lineHeight() {
        return size + 3;
    }

    double width(String line) {
        return line.codePoints().map(Type::cells).sum() * size * ADVANCE;
    }

    static Box of(Picture.Node node) {
        return node.shape()
                .around(
                        Math.max(NAME.width(node.text()), NOTE.width(node.note())),
                        NAME.lineHeight() + (node.note().isEmpty() ? 0 : NOTE.lineHeight()));
    }

    static Box ofLabel(List<String> lines) {
        return lines.isEmpty()
                ? Box.sized(0, 0)
                : Box.sized(
                        lines.stream().mapToDouble(NOTE::width).max().orElse(0) + 6,
                        lines.size() * NOTE.lineHeight() + 2);
    }

    private static int cells(int codePoint) {
        if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return codePoint >= 0x2E80 ? 2 : 1;
    }
}
