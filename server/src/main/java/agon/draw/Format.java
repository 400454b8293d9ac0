package agon.draw;

import agon.solver.core.Budget;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats that a picture is written in, each named by its file extension. */
public enum Format {
    SVG,
    DOT,
    /** A TikZ picture, to include in a paper. */
    TIKZ,
    /** A LaTeX document that holds the TikZ picture. */
    TEX;

    public static Optional<Format> ofFile(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".gv")
                ? Optional.of(DOT)
                : Arrays.stream(values())
                        .filter(format -> lower.endsWith("." + format))
                        .findFirst();
    }

    public String write(Drawing drawing, Budget budget) {
        return drawing instanceof Picture picture ? write(picture, budget) : write((Sheet) drawing);
    }

    private String write(Sheet sheet) {
        return switch (this) {
            case SVG -> SheetSvg.of(sheet);
            case DOT -> throw new Figure.Unavailable("DOT holds only graphs. Draw this as SVG or TikZ.");
            case TIKZ -> Tikz.figure(SheetTikz.of(sheet));
            case TEX -> Tikz.document(SheetTikz.of(sheet));
        };
    }

    private String write(Picture picture, Budget budget) {
        return switch (this) {
            case SVG -> Svg.of(picture, Layout.of(picture, budget));
            case DOT -> Dot.of(picture);
            case TIKZ -> Tikz.figure(Tikz.body(picture, Layout.of(picture, budget)));
            case TEX -> Tikz.document(Tikz.body(picture, Layout.of(picture, budget)));
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
