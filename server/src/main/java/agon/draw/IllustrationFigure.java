package agon.draw;

import agon.report.Illustration;
import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.List;

/** The figure of one of a result's illustrations. */
public final class IllustrationFigure {
    private static final int LONGEST_LINE = 56;

    private IllustrationFigure() {}

    public static Figure of(String game, Illustration.Offer offer, int limit, int vertex, Budget budget) {
        Illustration illustration = offer.maker().make(limit, vertex, budget);
        String title = game + ": " + offer.title();
        Drawing drawing = illustration instanceof Illustration.Plot plot
                ? PlotSheet.of(title, plot)
                : illustration instanceof Illustration.Grid grid
                        ? GridSheet.of(title, grid)
                        : picture(title, (Illustration.Diagram) illustration);
        return new Figure(drawing, List.of(), illustration.caption(), "");
    }

    private static Picture picture(String title, Illustration.Diagram diagram) {
        List<Picture.Node> nodes = new ArrayList<>();
        for (Illustration.Node node : diagram.nodes()) {
            Tone tone = switch (node.tint()) {
                case PLAIN -> Tone.NONE;
                case EVE -> Tone.EVE;
                case ADAM -> Tone.ADAM;
                case CHOSEN -> Tone.VALUE_3;
            };
            nodes.add(new Picture.Node(
                    "n" + nodes.size(),
                    Shape.valueOf(node.outline().name()),
                    shorten(node.text()),
                    shorten(node.note()),
                    tone,
                    new Picture.Mark(node.isInitial(), false),
                    (node.text() + " " + node.note()).strip()));
        }
        List<Picture.Arrow> arrows = new ArrayList<>();
        for (Illustration.Arrow arrow : diagram.arrows()) {
            Picture.Stroke stroke = switch (arrow.tint()) {
                case PLAIN -> arrow.isDashed() ? Picture.Stroke.CHANCE : Picture.Stroke.PLAIN;
                case EVE, CHOSEN -> Picture.Stroke.EVE_STRATEGY;
                case ADAM -> Picture.Stroke.ADAM_STRATEGY;
            };
            arrows.add(new Picture.Arrow(
                    "a" + arrows.size(),
                    arrow.from(),
                    arrow.to(),
                    arrow.label().stream()
                            .filter(line -> !line.isEmpty())
                            .map(IllustrationFigure::shorten)
                            .toList(),
                    stroke));
        }
        return new Picture(title, Picture.Kind.GRAPH, nodes, arrows);
    }

    private static String shorten(String line) {
        return Figure.shorten(line, LONGEST_LINE);
    }
}
