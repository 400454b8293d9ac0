package agon.draw;

import agon.solver.core.Budget;
import java.util.List;

/** Where the nodes and arrows of a picture go, in the order of the picture's lists. */
public final class Layout {
    /** The most vertices that a user can ask for in a picture that needs a layout. */
    public static final int MAX_LIMIT = 1000;

    /** The length of the arrow that marks the initial node. It comes from the left. */
    static final double INITIAL_ARROW = 24;

    /** An arrow's line, from outline to outline, and the box of its label. */
    record Route(Curve curve, Box label) {}

    final double width;
    final double height;
    final List<Box> boxes;
    final List<Route> routes;

    Layout(double width, double height, List<Box> boxes, List<Route> routes) {
        this.width = width;
        this.height = height;
        this.boxes = boxes;
        this.routes = routes;
    }

    public static Layout of(Picture picture, Budget budget) {
        return LayeredLayout.of(picture, budget);
    }
}
