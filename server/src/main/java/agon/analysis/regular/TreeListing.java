package agon.analysis.regular;

import agon.language.lowering.Vocabulary;
import agon.language.text.Words;
import agon.solver.core.Player;
import agon.solver.regular.ZielonkaTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Zielonka tree as lines of text or as JSON data. Of a large one, as many nodes as fit are shown, top levels first. */
record TreeListing(Vocabulary vocabulary) {
    private static final int NODES_IN_TEXT = 48;
    private static final int DEPTH_IN_TEXT = 10;
    private static final int NODES_IN_DATA = 2_000;
    private static final int DEPTH_IN_DATA = 50;
    private static final int ATOMS_IN_TEXT = 10;

    private record Visit(ZielonkaTree node, int depth) {}

    String text(ZielonkaTree root) {
        List<String> labels = new ArrayList<>();
        List<String> numbers = new ArrayList<>();
        list(root, "", "", unfold(root, NODES_IN_TEXT, DEPTH_IN_TEXT), labels, numbers);
        int width = labels.stream().mapToInt(String::length).max().orElse(0);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            lines.add(
                    (labels.get(i) + " ".repeat(width - labels.get(i).length() + 3) + numbers.get(i)).stripTrailing());
        }
        return String.join("\n", lines);
    }

    Map<String, Object> data(ZielonkaTree root) {
        return data(root, unfold(root, NODES_IN_DATA, DEPTH_IN_DATA));
    }

    private void list(
            ZielonkaTree node,
            String lead,
            String below,
            Map<ZielonkaTree, List<ZielonkaTree>> unfolded,
            List<String> labels,
            List<String> numbers) {
        List<String> atoms =
                node.atoms().stream().limit(ATOMS_IN_TEXT).map(vocabulary::atom).toList();
        boolean cut = node.height() > 1 && !unfolded.containsKey(node);
        labels.add(lead + (node.winner() == Player.EVE ? "○ {" : "□ {")
                + Words.sample(atoms, node.atoms().size()) + "}" + (cut ? " ..." : ""));
        numbers.add(
                node.height() == 1
                        ? ""
                        : "Eve " + Words.number(node.memory(Player.EVE)) + ", Adam "
                                + Words.number(node.memory(Player.ADAM)));
        List<ZielonkaTree> children = unfolded.getOrDefault(node, List.of());
        for (int i = 0; i < Math.min(children.size(), NODES_IN_TEXT); i++) {
            boolean last = i == children.size() - 1;
            list(
                    children.get(i),
                    below + (last ? "└─ " : "├─ "),
                    below + (last ? "   " : "│  "),
                    unfolded,
                    labels,
                    numbers);
        }
        if (children.size() > NODES_IN_TEXT) {
            labels.add(below + "└─ ... and " + Words.number(children.size() - NODES_IN_TEXT) + " more");
            numbers.add("");
        }
    }

    private Map<String, Object> data(ZielonkaTree node, Map<ZielonkaTree, List<ZielonkaTree>> unfolded) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("colours", node.atoms().stream().map(vocabulary::atom).toList());
        data.put("winner", node.winner().keyword());
        data.put(
                "memory",
                Stream.of(Player.values())
                        .collect(Collectors.toMap(Player::keyword, node::memory, (a, b) -> a, LinkedHashMap::new)));
        if (node.height() > 1 && !unfolded.containsKey(node)) {
            data.put("truncated", true);
        } else {
            data.put(
                    "children",
                    unfolded.getOrDefault(node, List.of()).stream()
                            .map(child -> data(child, unfolded))
                            .toList());
        }
        return data;
    }

    /** The children of the nodes that are shown open. The root always is. */
    private static Map<ZielonkaTree, List<ZielonkaTree>> unfold(ZielonkaTree root, int maxNodes, int maxDepth) {
        Map<ZielonkaTree, List<ZielonkaTree>> unfolded = new HashMap<>();
        Deque<Visit> queue = new ArrayDeque<>(List.of(new Visit(root, 1)));
        for (int shown = 1; !queue.isEmpty(); ) {
            Visit visit = queue.remove();
            List<ZielonkaTree> children = visit.node().children();
            shown += children.size();
            if (visit.depth() > 1 && (shown > maxNodes || visit.depth() >= maxDepth)) {
                break;
            }
            unfolded.put(visit.node(), children);
            children.forEach(child -> queue.add(new Visit(child, visit.depth() + 1)));
        }
        return unfolded;
    }
}
