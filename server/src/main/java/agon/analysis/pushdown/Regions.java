package agon.analysis.pushdown;

import agon.language.text.Words;
import agon.report.Answer;
import agon.report.Illustration;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.pushdown.WinningRegion;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The winning region in words, in a picture and in JSON. Users number the nodes of its automaton from 1. */
final class Regions {
    /** A larger automaton is not searched for a pattern, nor written out. */
    static final int MAX_TRANSITIONS = 200_000;
    /** With many different regions, only those that are asked for first get a pattern, so that listing all stays quick. */
    private static final int MAX_PATTERNS = 200;

    private static final int MAX_TRANSITIONS_IN_ALL_PATTERNS = 2_000_000;

    private static final int MAX_ARROWS_PER_NODE = 8;
    private static final int MAX_NAMES = 6;

    private final StackBoard board;
    private final WinningRegion region;
    private final Map<BitSet, Answer.Region> answers = new ConcurrentHashMap<>();

    Regions(StackBoard board, WinningRegion region) {
        this.board = board;
        this.region = region;
    }

    Answer.Region.Extent extent(int vertex) {
        Player first = region.winner(0, vertex);
        if (IntStream.range(1, region.nodeCount()).anyMatch(node -> region.winner(node, vertex) != first)) {
            return Answer.Region.Extent.SOME;
        }
        return first == Player.EVE ? Answer.Region.Extent.ALL : Answer.Region.Extent.NONE;
    }

    Answer.Region answer(int vertex) {
        if (extent(vertex) != Answer.Region.Extent.SOME) {
            return Answer.Region.of(region.winner(0, vertex) == Player.EVE, true);
        }
        BitSet nodes = nodesWonByEve(vertex);
        boolean isSpent = answers.size() >= MAX_PATTERNS
                || (long) answers.size() * region.nodeCount() * region.symbolCount() > MAX_TRANSITIONS_IN_ALL_PATTERNS;
        if (!isSmall() || (isSpent && !answers.containsKey(nodes))) {
            return some(examples(nodes));
        }
        return answers.computeIfAbsent(
                nodes, key -> some(pattern(region, vertex, board.symbolSets).orElseGet(() -> examples(nodes))));
    }

    /** The stacks with which Eve wins from the state, if they are some but not all. The automaton must be small. */
    static Optional<String> pattern(WinningRegion whole, int state, SymbolSets symbols) {
        WinningRegion least = whole.at(state, Budget.standard());
        BitSet accepting = new BitSet();
        int[][] next = new int[least.nodeCount()][];
        for (int node = 0; node < next.length; node++) {
            next[node] = successors(least, node).toArray();
            accepting.set(node, least.winner(node, state) == Player.EVE);
        }
        return StackPatterns.of(next, accepting, symbols);
    }

    private static Answer.Region some(String stacks) {
        return new Answer.Region(Answer.Region.Extent.SOME, "on", stacks, true);
    }

    private String examples(BitSet nodes) {
        return "some stacks, such as " + board.stack(shortestStack(nodes.nextSetBit(0))) + " but not "
                + board.stack(shortestStack(nodes.nextClearBit(0)));
    }

    /** Nodes are numbered breadth first, so the first transition into a node lies on a shortest path to it. */
    List<Integer> shortestStack(int node) {
        int[] parent = new int[node + 1];
        int[] symbolRead = new int[node + 1];
        for (int from = 0, found = 0; found < node; from++) {
            for (int symbol = 0; symbol < region.symbolCount() && found < node; symbol++) {
                if (region.next(from, symbol) > found) {
                    parent[++found] = from;
                    symbolRead[found] = symbol;
                }
            }
        }
        List<Integer> stack = new ArrayList<>();
        for (int at = node; at > 0; at = parent[at]) {
            stack.add(symbolRead[at]);
        }
        Collections.reverse(stack);
        return stack;
    }

    BitSet nodesWonByEve(int vertex) {
        BitSet nodes = new BitSet();
        IntStream.range(0, region.nodeCount())
                .filter(node -> region.winner(node, vertex) == Player.EVE)
                .forEach(nodes::set);
        return nodes;
    }

    boolean isSmall() {
        return (long) region.nodeCount() * region.symbolCount() <= MAX_TRANSITIONS;
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("nodes", region.nodeCount());
        if (isSmall()) {
            fields.put(
                    "next",
                    IntStream.range(0, region.nodeCount())
                            .mapToObj(node -> successors(region, node)
                                    .mapToObj(next -> next + 1)
                                    .toList())
                            .toList());
        }
        return fields;
    }

    /** The nodes that the shortest stacks lead to. */
    Illustration diagram(int limit, Budget budget) {
        int shown = Math.min(limit, region.nodeCount());
        List<Integer> varying = new ArrayList<>();
        List<Integer> always = new ArrayList<>();
        board.control.vertices().forEach(vertex -> {
            budget.tick(region.nodeCount());
            switch (extent(vertex)) {
                case SOME -> varying.add(vertex);
                case ALL -> always.add(vertex);
                case NONE -> {}
            }
        });
        List<Illustration.Node> nodes = new ArrayList<>();
        List<Illustration.Arrow> arrows = new ArrayList<>();
        boolean cut = shown < region.nodeCount();
        for (int i = 0; i < shown; i++) {
            int node = i;
            budget.tick(varying.size() + region.symbolCount());
            List<Integer> won = varying.stream()
                    .filter(vertex -> region.winner(node, vertex) == Player.EVE)
                    .toList();
            nodes.add(new Illustration.Node(
                    board.stack(shortestStack(node)),
                    varying.isEmpty()
                            ? ""
                            : Words.shortened(
                                    won.isEmpty() ? "Adam wins " + names(varying) : "Eve wins " + names(won),
                                    StackBoard.LONGEST_LIST),
                    Illustration.Outline.TAG,
                    tint(won.size(), varying.size()),
                    node == 0));
            Map<Integer, BitSet> symbolsTo = new TreeMap<>();
            for (int symbol = 0; symbol < region.symbolCount(); symbol++) {
                symbolsTo
                        .computeIfAbsent(region.next(node, symbol), to -> new BitSet())
                        .set(symbol);
            }
            for (var entry : symbolsTo.entrySet()) {
                if (entry.getKey() < shown && arrows.size() < MAX_ARROWS_PER_NODE * limit) {
                    budget.tick(region.symbolCount());
                    String label =
                            Words.shortened(board.symbolSets.list(entry.getValue()::get), StackBoard.LONGEST_LIST);
                    arrows.add(new Illustration.Arrow(
                            node, entry.getKey(), List.of(label), Illustration.Tint.PLAIN, false));
                } else {
                    cut = true;
                }
            }
        }
        return new Illustration.Diagram(
                nodes,
                arrows,
                "Read a stack from the bottom up. A node shows the shortest stack that leads to it"
                        + (varying.isEmpty()
                                ? ". No winner depends on the stack."
                                : ", and who wins at the vertices where the stack matters.")
                        + (always.isEmpty() ? "" : " With every stack she wins from " + names(always) + ".")
                        + (cut
                                ? " The picture shows " + Words.number(shown) + " of "
                                        + Words.count(region.nodeCount(), "node") + ", and not all arrows."
                                : ""));
    }

    private static Illustration.Tint tint(int won, int of) {
        if (of == 0 || (won > 0 && won < of)) {
            return Illustration.Tint.PLAIN;
        }
        return won > 0 ? Illustration.Tint.EVE : Illustration.Tint.ADAM;
    }

    private String names(List<Integer> vertices) {
        return Words.sample(vertices.stream().limit(MAX_NAMES).map(board::name).toList(), vertices.size());
    }

    private static IntStream successors(WinningRegion automaton, int node) {
        return IntStream.range(0, automaton.symbolCount()).map(symbol -> automaton.next(node, symbol));
    }
}
