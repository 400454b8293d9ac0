package agon.draw;

import agon.draw.Layout.Route;
import agon.draw.Picture.Arrow;
import agon.draw.Picture.Kind;
import agon.draw.Routing.Track;
import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays a picture out from top to bottom with ELK's layered algorithm. */
final class LayeredLayout {
    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final Picture picture;
    private final int[] order;
    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final List<Map.Entry<Arrow, ElkEdge>> edges = new ArrayList<>();
    private final List<Loops> loops = new ArrayList<>();

    /** A label takes a layer. If many arrows have one, all get one, so that nodes and labels take turns. */
    private final boolean labelLayers;

    private LayeredLayout(Picture picture) {
        List<Arrow> arrows =
                picture.arrows().stream().filter(arrow -> !arrow.isLoop()).toList();
        this.labelLayers =
                3 * arrows.stream().filter(arrow -> !arrow.label().isEmpty()).count() > arrows.size();
        this.picture = picture;
        this.order = Flow.order(picture);
    }

    static Layout of(Picture picture, Budget budget) {
        LayeredLayout layout = new LayeredLayout(picture);
        layout.configure();
        layout.addNodes();
        layout.addEdges();
        new LayeredLayoutProvider().layout(layout.graph, new Polling(budget));
        return layout.read(budget);
    }

    private void configure() {
        int[] degrees = new int[picture.nodes().size()];
        for (Arrow arrow : picture.arrows()) {
            degrees[goesUp(arrow) ? arrow.to() : arrow.from()]++;
        }
        // A wide fan of arrows needs depth, or they would all lie flat.
        double depth = Math.min(40, 5 * Math.max(0, Arrays.stream(degrees).max().orElse(0) - 3));
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(14));
        graph.setProperty(LayeredOptions.ASPECT_RATIO, 1.0);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 36.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 28.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, depth + (labelLayers ? 24 : 40));
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 16.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0);
        graph.setProperty(LayeredOptions.SPACING_LABEL_NODE, 0.0);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        graph.setProperty(LayeredOptions.THOROUGHNESS, picture.arrows().size() <= 150 ? 20 : 3);
        if (picture.kind() == Kind.TREE) {
            graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        }
    }

    private void addNodes() {
        picture.nodes().forEach(node -> loops.add(new Loops(new ArrayList<>())));
        for (Arrow arrow : picture.arrows()) {
            if (arrow.isLoop()) {
                loops.get(arrow.from()).labels().add(Type.ofLabel(arrow.label()));
            }
        }
        for (int i = 0; i < picture.nodes().size(); i++) {
            ElkNode node = ElkGraphUtil.createNode(graph);
            resize(node, Type.of(picture.nodes().get(i)));
            node.setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
            if (picture.nodes().get(i).mark().initial()) {
                reserve(node, NodeLabelPlacement.H_LEFT, Box.sized(Layout.INITIAL_ARROW, 10));
            }
            if (!loops.get(i).labels().isEmpty()) {
                reserve(node, NodeLabelPlacement.H_RIGHT, loops.get(i).room());
            }
        }
    }

    /** Keeps room free beside a node, by telling ELK that a label goes there. */
    private static void reserve(ElkNode node, NodeLabelPlacement side, Box room) {
        ElkLabel label = ElkGraphUtil.createLabel("room", node);
        resize(label, room);
        label.setProperty(
                LayeredOptions.NODE_LABELS_PLACEMENT,
                EnumSet.of(NodeLabelPlacement.OUTSIDE, NodeLabelPlacement.V_CENTER, side));
    }

    private void addEdges() {
        for (Arrow arrow : picture.arrows()) {
            if (arrow.isLoop()) {
                continue;
            }
            ElkNode upper = graph.getChildren().get(goesUp(arrow) ? arrow.to() : arrow.from());
            ElkNode lower = graph.getChildren().get(goesUp(arrow) ? arrow.from() : arrow.to());
            ElkEdge edge = ElkGraphUtil.createSimpleEdge(upper, lower);
            if (labelLayers || !arrow.label().isEmpty()) {
                ElkLabel label = ElkGraphUtil.createLabel("label", edge);
                resize(label, Type.ofLabel(arrow.label().isEmpty() ? List.of("") : arrow.label()));
                label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
            }
            edges.add(Map.entry(arrow, edge));
        }
    }

    private boolean goesUp(Arrow arrow) {
        return order[arrow.to()] < order[arrow.from()];
    }

    private static void resize(ElkShape shape, Box box) {
        shape.setDimensions(box.width(), box.height());
    }

    private static Box boxOf(ElkShape shape) {
        return new Box(
                new Point(shape.getX() + shape.getWidth() / 2, shape.getY() + shape.getHeight() / 2),
                shape.getWidth(),
                shape.getHeight());
    }

    private Layout read(Budget budget) {
        List<Box> boxes = graph.getChildren().stream().map(LayeredLayout::boxOf).toList();
        List<Box> obstacles = new ArrayList<>();
        List<Iterator<Route>> loopRoutes = new ArrayList<>();
        for (int i = 0; i < boxes.size(); i++) {
            Box box = boxes.get(i);
            obstacles.add(box.grown(6));
            loopRoutes.add(
                    loops.get(i).routes(picture.nodes().get(i).shape(), box).iterator());
            for (ElkLabel room : graph.getChildren().get(i).getLabels()) {
                obstacles.add(boxOf(room).at(boxOf(room).centre().plus(box.left(), box.top())));
            }
        }
        List<Track> tracks = edges.stream()
                .map(edge -> track(edge.getKey(), edge.getValue()))
                .toList();
        Iterator<Route> others = new Routing(picture, boxes, obstacles)
                .routes(tracks, loops, budget)
                .iterator();
        List<Route> routes = new ArrayList<>();
        for (Arrow arrow : picture.arrows()) {
            routes.add((arrow.isLoop() ? loopRoutes.get(arrow.from()) : others).next());
        }
        return new Layout(graph.getWidth(), graph.getHeight(), boxes, routes);
    }

    private Track track(Arrow arrow, ElkEdge edge) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<Point> corners = new ArrayList<>();
        corners.add(new Point(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> corners.add(new Point(bend.getX(), bend.getY())));
        corners.add(new Point(section.getEndX(), section.getEndY()));
        Box label = edge.getLabels().isEmpty()
                ? Box.sized(0, 0)
                : boxOf(edge.getLabels().get(0));
        return new Track(arrow, goesUp(arrow), corners, label);
    }

    /** ELK asks between its phases whether it should go on. */
    private static final class Polling extends NullElkProgressMonitor {
        private final Budget budget;

        Polling(Budget budget) {
            this.budget = budget;
        }

        @Override
        public boolean isCanceled() {
            budget.check();
            return false;
        }

        @Override
        public IElkProgressMonitor subTask(float work) {
            return this;
        }
    }
}
