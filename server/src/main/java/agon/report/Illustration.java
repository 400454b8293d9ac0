package agon.report;

import agon.solver.core.Budget;
import java.util.List;

/** A picture other than the arena's, as a plain value. All text in it is plain, and writers escape it. */
public sealed interface Illustration {
    /** How to read it, and what is left out; may be empty. */
    String caption();

    /**
     * A picture that is made when it is asked for.
     *
     * @param name one lower-case word, for {@code draw --show}
     * @param title for its tab in the graph view
     */
    record Offer(String name, String title, Maker maker) {}

    interface Maker {
        /** With at most so many nodes or panels, and with this vertex among them if it shows vertices. */
        Illustration make(int limit, int vertex, Budget budget);
    }

    /** Blue, orange, green, or no colour. */
    enum Tint {
        PLAIN,
        EVE,
        ADAM,
        CHOSEN
    }

    /** Nodes and arrows, such as an automaton. */
    record Diagram(List<Node> nodes, List<Arrow> arrows, String caption) implements Illustration {}

    /** A square is a process or one of Adam's, a circle a variable or one of Eve's, and a tag a state. */
    enum Outline {
        CIRCLE,
        SQUARE,
        TAG
    }

    record Node(String text, String note, Outline outline, Tint tint, boolean isInitial) {}

    /** Between two nodes, by their places in the list. A tinted arrow is bold. */
    record Arrow(int from, int to, List<String> label, Tint tint, boolean isDashed) {}

    /** Panels side by side, each a part of the plane. */
    record Plot(List<Panel> panels, String caption) implements Illustration {}

    /** Areas are drawn first, then lines, then dots. They must lie within the axes. */
    record Panel(String title, Axis x, Axis y, List<Area> areas, List<Line> lines, List<Dot> dots) {}

    /** The y-axis of a panel with one dimension has an empty name. With {@code isWhole}, ticks stand at integers only. */
    record Axis(String name, double from, double to, boolean isWhole) {}

    record Spot(double x, double y) {}

    /** A polygon, filled and without a border. */
    record Area(List<Spot> corners, Tint tint) {}

    /** A dashed line is a border that is not part of its area. */
    record Line(List<Spot> spots, Tint tint, boolean isDashed) {}

    /** A hollow dot is a point that is left out. */
    record Dot(Spot spot, String label, Tint tint, boolean isHollow) {}

    /** Rows of cells, such as a game in normal form. The first row and the first column are headings. */
    record Grid(List<List<Cell>> rows, String caption) implements Illustration {}

    record Cell(String text, Tint tint, boolean isFaded) {}
}
