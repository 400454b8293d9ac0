package agon.draw;

import agon.draw.Layout.Route;
import agon.draw.Picture.Arrow;
import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns straight routes between boxes, which is all that ELK knows, into curves between the nodes' real outlines. */
final class Routing {
    private static final double ROUNDING = 48;

    /** ELK's route for an arrow, from top to bottom whichever way the arrow points. */
    record Track(Arrow arrow, boolean goesUp, List<Point> corners, Box label) {
        int node(boolean top) {
            return top == goesUp ? arrow.to() : arrow.from();
        }
    }

    /** The upper or lower side of a node. */
    private record Side(int node, boolean upper) {}

    /** A track's top or bottom end, with the place where ELK put it. */
    private record End(List<Point> corners, boolean top, Point port) {
        Point next() {
            return corners.get(top ? 1 : corners.size() - 2);
        }

        void moveTo(Point point) {
            corners.set(top ? 0 : corners.size() - 1, point);
        }

        void bendAt(Point point) {
            corners.add(top ? 1 : corners.size() - 1, point);
        }
    }

    private final Picture picture;
    private final List<Box> boxes;
    private final List<Box> obstacles;

    Routing(Picture picture, List<Box> boxes, List<Box> obstacles) {
        this.picture = picture;
        this.boxes = boxes;
        this.obstacles = obstacles;
    }

    List<Route> routes(List<Track> tracks, List<Loops> loops, Budget budget) {
        Map<Side, List<End>> sides = new LinkedHashMap<>();
        List<List<Point>> lines = new ArrayList<>();
        for (Track track : tracks) {
            budget.tick(obstacles.size());
            List<Point> corners = straightened(track);
            lines.add(corners);
            for (boolean top : new boolean[] {true, false}) {
                Point port = track.corners.get(top ? 0 : track.corners.size() - 1);
                sides.computeIfAbsent(new Side(track.node(top), !top), side -> new ArrayList<>())
                        .add(new End(corners, top, port));
            }
        }
        sides.forEach((side, ends) ->
                attach(side, ends, !loops.get(side.node).labels().isEmpty()));
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < tracks.size(); i++) {
            routes.add(rounded(tracks.get(i), lines.get(i)));
        }
        return routes;
    }

    /** From centre to centre, through the middle of the label, and without the bends that avoid nothing. */
    private List<Point> straightened(Track track) {
        Box upper = boxes.get(track.node(true));
        Box lower = boxes.get(track.node(false));
        List<Point> corners = new ArrayList<>(track.corners);
        corners.removeIf(corner -> corner.y() < upper.bottom() + 2 || corner.y() > lower.top() - 2);
        Box label = track.label;
        if (label.width() > 0) {
            // ELK runs straight through the label's layer, which is as high as its highest label.
            corners.removeIf(corner -> Math.abs(corner.y() - label.centre().y()) <= label.height() / 2 + 1
                    || corner.distance(label.centre()) <= 2 * Type.NOTE.lineHeight());
            corners.add(label.centre());
            corners.sort(Comparator.comparingDouble(Point::y));
        }
        corners.add(0, upper.centre());
        corners.add(lower.centre());
        if (!isClear(corners.get(0), corners.get(1), upper, lower)) {
            corners.add(1, track.corners.get(0).plus(0, 12));
        }
        int last = corners.size() - 1;
        if (!isClear(corners.get(last - 1), corners.get(last), upper, lower)) {
            corners.add(last, track.corners.get(track.corners.size() - 1).plus(0, -12));
        }
        return corners;
    }

    private boolean isClear(Point from, Point to, Box upper, Box lower) {
        return obstacles.stream()
                .filter(box ->
                        !box.centre().equals(upper.centre()) && !box.centre().equals(lower.centre()))
                .noneMatch(box -> box.meets(from, to));
    }

    private void attach(Side side, List<End> ends, boolean hasLoops) {
        Picture.Node node = picture.nodes().get(side.node);
        Box box = boxes.get(side.node);
        if (node.shape() == Shape.POINT || picture.kind() == Picture.Kind.TREE) {
            return;
        }
        Rim rim = new Rim(node.shape(), box, side.upper);
        ends.sort(Comparator.comparingDouble(end -> end.port.x()));
        double[] wanted =
                ends.stream().mapToDouble(end -> rim.facing(end.next())).toArray();
        double[] places = rim.spread(wanted, node.mark().initial() ? 11 : 6, hasLoops ? 17 : 6);
        for (int i = 0; i < places.length; i++) {
            End end = ends.get(i);
            Point place = rim.at(places[i]);
            end.moveTo(place);
            // A line that would graze the outline swings out first.
            Point outwards = place.towards(box.centre(), -1);
            double steepness = 1 - Math.pow(outwards.distance(place.towards(end.next(), 1)), 2) / 2;
            if (steepness < 0.75 && place.distance(end.next()) > 50) {
                end.bendAt(place.between(outwards, 20).towards(end.next(), 8));
            }
        }
    }

    private Route rounded(Track track, List<Point> corners) {
        int middle = track.label.width() > 0 ? corners.indexOf(track.label.centre()) : -1;
        if (middle > 0) {
            passThrough(corners, middle);
        }
        if (track.goesUp) {
            Collections.reverse(corners);
        }
        int from = track.arrow.from();
        int to = track.arrow.to();
        Curve curve = Curve.smooth(corners, ROUNDING)
                .leaving(point -> picture.nodes().get(from).shape().contains(boxes.get(from), point))
                .entering(point -> picture.nodes().get(to).shape().contains(boxes.get(to), point));
        return new Route(curve, track.label);
    }

    /** Rounding cuts a corner. With a corner on either side of it instead, the curve passes through the point. */
    private static void passThrough(List<Point> corners, int index) {
        Point before = corners.get(index - 1);
        Point point = corners.get(index);
        Point after = corners.get(index + 1);
        double reach = 0.55 * Math.min(point.y() - before.y(), after.y() - point.y());
        Point in = point.towards(before, 1);
        Point out = point.towards(after, 1);
        double slope = Math.max(-1.2, Math.min(1.2, (out.x() - in.x()) / (out.y() - in.y())));
        corners.set(index, point.plus(-slope * reach, -reach));
        corners.add(index + 1, point.plus(slope * reach, reach));
    }
}
