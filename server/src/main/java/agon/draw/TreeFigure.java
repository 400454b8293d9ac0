package agon.draw;

import agon.draw.Figure.Swatch;
import agon.draw.Picture.Arrow;
import agon.draw.Picture.Mark;
import agon.draw.Picture.Node;
import agon.draw.Picture.Stroke;
import agon.language.lowering.Vocabulary;
import agon.language.text.Words;
import agon.report.ObjectiveFacts;
import agon.report.ObjectiveReport;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.regular.ZielonkaTree;
import java.util.ArrayList;
import java.util.List;

/** An objective's Zielonka tree, with both players' memory numbers at each node. A large one is cut from below. */
public final class TreeFigure {
    private static final int ATOMS_SHOWN = 6;
    private static final int ATOMS_IN_TOOLTIP = 100;

    private TreeFigure() {}

    public static Figure of(ObjectiveReport objective, int limit, Budget budget) {
        ObjectiveFacts.Tree tree = objective
                .facts()
                .tree()
                .orElseThrow(() -> new Figure.Unavailable("There is no Zielonka tree for " + objective.name()
                        + ". Only an objective that speaks of which colours or priorities recur has one."));
        List<ZielonkaTree> shown = new ArrayList<>(List.of(tree.root()));
        List<Node> nodes = new ArrayList<>();
        List<Arrow> arrows = new ArrayList<>();
        for (int place = 0; place < shown.size(); place++) {
            budget.check();
            ZielonkaTree node = shown.get(place);
            int room = limit - shown.size();
            List<ZielonkaTree> children = room > 0 ? node.children() : List.of();
            for (ZielonkaTree child : children.subList(0, Math.min(room, children.size()))) {
                arrows.add(new Arrow("a" + shown.size(), place, shown.size(), List.of(), Stroke.PLAIN));
                shown.add(child);
            }
            nodes.add(node(place, node, node.height() > 1 && (room == 0 || children.size() > room), tree.vocabulary()));
        }
        return new Figure(
                new Picture("The Zielonka tree of " + objective.name(), Picture.Kind.TREE, nodes, arrows),
                List.of(
                        new Swatch("circle " + Tone.EVE.styleName(), "Eve wins if just this set recurs"),
                        new Swatch("square " + Tone.ADAM.styleName(), "Adam wins")),
                "The numbers are memory states. A leaf counts 1. A player adds up the children of their own nodes, and takes the largest child of the other's.",
                nodes.stream().anyMatch(node -> node.mark().cut())
                        ? "The tree has " + Words.count(tree.root().leafCount(), "leaf", "leaves")
                                + ". Nodes with a dashed outline have further children."
                        : "");
    }

    private static Node node(int place, ZielonkaTree node, boolean cut, Vocabulary vocabulary) {
        List<String> atoms = node.atoms().stream().map(vocabulary::atom).toList();
        String numbers = node.height() == 1
                ? "1"
                : "Eve " + Words.number(node.memory(Player.EVE)) + " · Adam " + Words.number(node.memory(Player.ADAM));
        return new Node(
                "n" + place,
                Shape.of(node.winner()),
                set(atoms, ATOMS_SHOWN),
                numbers,
                Tone.of(node.winner()),
                new Mark(false, cut),
                node.winner() + " wins if "
                        + (atoms.isEmpty() ? "none of them" : "just " + set(atoms, ATOMS_IN_TOOLTIP)) + " recurs");
    }

    /** Of many atoms, the first and the last ones. */
    private static String set(List<String> atoms, int most) {
        if (atoms.isEmpty()) {
            return "∅";
        }
        List<String> listed = new ArrayList<>(atoms);
        if (atoms.size() > most) {
            listed.subList(most / 2, atoms.size() - most / 2 + 1).clear();
            listed.add(most / 2, "…");
        }
        return "{" + String.join(", ", listed) + "}";
    }
}
