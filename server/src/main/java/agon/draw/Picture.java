package agon.draw;

import agon.solver.core.Player;
import java.util.List;

/** What is to be drawn, without saying where. All text is the user's own, so every writer escapes it. */
public record Picture(String title, Kind kind, List<Node> nodes, List<Arrow> arrows) implements Drawing {
    public enum Kind {
        GRAPH,
        /** The root is the first node, and children keep their order. */
        TREE
    }

    /**
     * How a node stands out.
     *
     * @param initial a small arrow comes from nowhere
     * @param cut some of its edges or children are left out, and its outline is dashed
     */
    public record Mark(boolean initial, boolean cut) {
        static final Mark NONE = new Mark(false, false);
    }

    /**
     * A vertex, a node of a tree, or a memory state.
     *
     * @param id what the graph view knows it by
     * @param note a second line in smaller type, or empty
     * @param description a sentence for a tooltip
     */
    public record Node(String id, Shape shape, String text, String note, Tone tone, Mark mark, String description) {}

    public enum Stroke {
        PLAIN,
        /** An outcome that chance draws. */
        CHANCE,
        EVE_STRATEGY,
        ADAM_STRATEGY;

        static Stroke of(Player player) {
            return player == Player.EVE ? EVE_STRATEGY : ADAM_STRATEGY;
        }

        boolean isBold() {
            return this == EVE_STRATEGY || this == ADAM_STRATEGY;
        }
    }

    /** An edge between two nodes, given by their places in the list. Its label is a list of lines. */
    public record Arrow(String id, int from, int to, List<String> label, Stroke stroke) {
        boolean isLoop() {
            return from == to;
        }
    }

    /** The same without colours and emphasis. Pictures with equal skeletons have equal layouts. */
    public Picture skeleton() {
        return new Picture(
                "",
                kind,
                nodes.stream()
                        .map(node -> new Node("", node.shape, node.text, node.note, Tone.NONE, node.mark, ""))
                        .toList(),
                arrows.stream()
                        .map(arrow -> new Arrow("", arrow.from, arrow.to, arrow.label, Stroke.PLAIN))
                        .toList());
    }

    boolean hasHead(Arrow arrow) {
        return kind == Kind.GRAPH && nodes.get(arrow.to).shape != Shape.POINT;
    }
}
