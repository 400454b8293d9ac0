package agon.draw;

import agon.draw.Layout.Route;
import java.util.ArrayList;
import java.util.List;

/** The self-loops of one node. They fan out to its right, each with its label beside it. */
record Loops(List<Box> labels) {
    private static final double REACH = 30;
    private static final double LEAST_HEIGHT = 26;

    /** The room that they need beside the node. */
    Box room() {
        return Box.sized(
                REACH + labels.stream().mapToDouble(Box::width).max().orElse(0),
                labels.stream().mapToDouble(Loops::height).sum());
    }

    List<Route> routes(Shape shape, Box node) {
        List<Route> routes = new ArrayList<>();
        double top = node.centre().y() - room().height() / 2;
        for (Box label : labels) {
            double y = top + height(label) / 2;
            top += height(label);
            double offset = (y - node.centre().y()) / room().height() * node.height() * 0.7;
            Point root =
                    new Point(node.right() - node.height() / 2, node.centre().y() + offset);
            while (root.x() > node.centre().x() && !shape.contains(node, root.towards(node.centre(), -3))) {
                root = root.plus(-2, 0);
            }
            Point tip = new Point(node.right() + REACH - 2, y);
            double spread = labels.size() == 1 ? 15 : 11;
            Curve curve = new Curve(List.of(
                    root,
                    root.between(tip, 0.55).plus(0, -spread),
                    tip.plus(0, -spread * 1.2),
                    tip,
                    tip.plus(0, spread * 1.2),
                    root.between(tip, 0.55).plus(0, spread),
                    root));
            routes.add(new Route(
                    curve.leaving(point -> shape.contains(node, point)).entering(point -> shape.contains(node, point)),
                    label.at(tip.plus(2 + label.width() / 2, 0))));
        }
        return routes;
    }

    private static double height(Box label) {
        return Math.max(LEAST_HEIGHT, label.height());
    }
}
