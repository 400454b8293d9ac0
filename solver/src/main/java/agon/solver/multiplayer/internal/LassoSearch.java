package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.multiplayer.Play;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds a play that meets several Muller conditions at once. If going round a whole strongly connected piece breaks one
 * of them, a good play keeps to a child of that condition's Zielonka tree, so the piece is cut down to each child in
 * turn. Parity and Streett conditions have one child, and for any number of them the search takes polynomial time.
 */
final class LassoSearch {
    /** A strongly connected part of the graph, with its vertices nearest to the start first. */
    private record Piece(Graph graph, int[] vertices, int[] edges) {}

    /** A piece is the component of its first vertex among the edges with its labels. */
    private record Key(int vertex, BitSet labels) {}

    /** Only a loop that people will read is worth the cubic time that trimming takes. */
    private static final int LONGEST_TRIMMED = 32;

    private final Graph graph;
    private final IntUnaryOperator labelId;
    private final Budget budget;
    private final Paths paths;
    private final List<Requirement> requirements = new ArrayList<>();
    private final PriorityQueue<Piece> pieces;
    private final Set<Key> met = new HashSet<>();

    /** The play's edges are those of the graph, and it begins at one of the starts. */
    static Optional<Play> find(
            Graph graph,
            int[] starts,
            IntPredicate keepsEdge,
            IntUnaryOperator labelId,
            IntFunction<Label> labels,
            List<Objective> conditions,
            Budget budget) {
        return new LassoSearch(graph, starts, keepsEdge, labelId, labels, conditions, budget).search();
    }

    /** A play of the game's arena from the first situation. */
    static Optional<Play> find(Situations situations, Pasts pasts, List<Objective> conditions, Budget budget) {
        return find(situations, new int[] {0}, edge -> true, situations::labelId, pasts::label, conditions, budget)
                .map(play ->
                        new Play(situations.arenaEdges(play.stem()), situations.arenaEdges(play.loop())).shortened());
    }

    private LassoSearch(
            Graph graph,
            int[] starts,
            IntPredicate keepsEdge,
            IntUnaryOperator labelId,
            IntFunction<Label> labels,
            List<Objective> conditions,
            Budget budget) {
        this.graph = graph;
        this.labelId = labelId;
        this.budget = budget;
        paths = new Paths(graph, starts, keepsEdge, edge -> false, budget);
        int[] order = paths.order();
        int[] rank = new int[graph.vertexCount()];
        Arrays.setAll(rank, vertex -> -1);
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
        pieces = new PriorityQueue<>(Comparator.comparingInt(piece -> rank[piece.vertices()[0]]));
        split(
                graph,
                order,
                vertex -> vertex,
                edge -> edge,
                edge -> rank[graph.target(edge)] >= 0 && keepsEdge.test(edge));
        BitSet used = new BitSet();
        pieces.forEach(piece -> used.or(labelsOf(piece)));
        List<Label> shown = used.stream().mapToObj(labels).toList();
        conditions.forEach(condition ->
                requirements.add(new Requirement(new Condition(condition, shown, budget), labels, budget)));
    }

    private Optional<Play> search() {
        boolean branched = false;
        while (!pieces.isEmpty()) {
            Piece piece = pieces.remove();
            BitSet labels = labelsOf(piece);
            if (branched && !met.add(new Key(piece.vertices()[0], labels))) {
                continue;
            }
            budget.checkSize("the search for a play", 8L * (met.size() + pieces.size()), 0);
            List<List<BitSet>> ways = requirements.stream()
                    .filter(requirement -> !requirement.holds(labels))
                    .map(requirement -> requirement.ways(labels))
                    .sorted(Comparator.comparingInt(List::size))
                    .toList();
            if (ways.isEmpty()) {
                return Optional.of(around(piece, labels));
            }
            branched |= ways.get(0).size() > 1;
            for (BitSet way : ways.get(0)) {
                BitSet kept = (BitSet) way.clone();
                ways.stream().filter(only -> only.size() == 1).forEach(only -> kept.and(only.get(0)));
                split(
                        piece.graph(),
                        IntStream.range(0, piece.vertices().length).toArray(),
                        vertex -> piece.vertices()[vertex],
                        edge -> piece.edges()[edge],
                        edge -> kept.get(labelId.applyAsInt(piece.edges()[edge])));
            }
        }
        return Optional.empty();
    }

    private BitSet labelsOf(Piece piece) {
        budget.tick(piece.edges().length);
        BitSet labels = new BitSet();
        for (int edge : piece.edges()) {
            labels.set(labelId.applyAsInt(edge));
        }
        return labels;
    }

    /** Queues the pieces that the given vertices, nearest first, form with the edges kept. */
    private void split(
            Graph part, int[] order, IntUnaryOperator wholeVertex, IntUnaryOperator wholeEdge, IntPredicate keeps) {
        Components components = Components.of(part, keeps, budget);
        int[] firstMember = new int[components.count() + 1];
        for (int component = 0; component < components.count(); component++) {
            firstMember[component + 1] = firstMember[component] + components.size(component);
        }
        int[] placed = new int[components.count()];
        int[] members = new int[part.vertexCount()];
        int[] position = new int[part.vertexCount()];
        for (int vertex : order) {
            int component = components.componentOf(vertex);
            position[vertex] = placed[component]++;
            members[firstMember[component] + position[vertex]] = vertex;
        }
        IntList first = new IntList();
        IntList targets = new IntList();
        IntList edges = new IntList();
        for (int component = 0; component < components.count(); component++) {
            int offset = firstMember[component];
            for (int i = 0; i < placed[component]; i++) {
                budget.tick();
                int vertex = members[offset + i];
                first.add(targets.size());
                for (int edge = part.firstEdge(vertex); edge < part.endEdge(vertex); edge++) {
                    if (components.componentOf(part.target(edge)) == component && keeps.test(edge)) {
                        targets.add(position[part.target(edge)]);
                        edges.add(wholeEdge.applyAsInt(edge));
                    }
                }
            }
            first.add(targets.size());
            if (!targets.isEmpty()) {
                int[] vertices = new int[placed[component]];
                Arrays.setAll(vertices, i -> wholeVertex.applyAsInt(members[offset + i]));
                pieces.add(new Piece(Graph.of(first.toArray(), targets.toArray()), vertices, edges.toArray()));
            }
            first.clear();
            targets.clear();
            edges.clear();
        }
    }

    /** A short play that stays in the piece, and shows just enough of it to meet the conditions. */
    private Play around(Piece piece, BitSet labels) {
        List<BitSet> needed = requirements.stream().map(r -> r.needed(labels)).toList();
        List<BitSet> missing =
                needed.stream().map(atoms -> (BitSet) atoms.clone()).toList();
        IntPredicate helps = edge -> IntStream.range(0, missing.size())
                .anyMatch(i -> missing.get(i).intersects(atoms(i, piece.edges()[edge])));
        Graph part = piece.graph();
        int anchor = IntStream.range(0, part.edgeCount())
                .filter(helps)
                .map(part::source)
                .findFirst()
                .orElse(0);
        List<Integer> loop = new ArrayList<>();
        int at = anchor;
        while (loop.isEmpty() || at != anchor || !missing.stream().allMatch(BitSet::isEmpty)) {
            boolean closing = missing.stream().allMatch(BitSet::isEmpty);
            for (int edge : Paths.through(part, at, closing ? e -> part.target(e) == anchor : helps, budget)) {
                for (int i = 0; i < missing.size(); i++) {
                    missing.get(i).andNot(atoms(i, piece.edges()[edge]));
                }
                loop.add(piece.edges()[edge]);
                at = part.target(edge);
            }
        }
        List<Integer> shorter = loop.size() <= LONGEST_TRIMMED ? trimmed(loop, needed) : loop;
        return new Play(paths.to(graph.target(shorter.get(shorter.size() - 1))), shorter);
    }

    /** The loop without the detours that show nothing which the rest does not. */
    private List<Integer> trimmed(List<Integer> loop, List<BitSet> needed) {
        List<Integer> kept = loop;
        for (int from = 0; from < kept.size(); from++) {
            for (int to = kept.size(); to > from; to--) {
                if (to - from < kept.size() && graph.source(kept.get(from)) == graph.target(kept.get(to - 1))) {
                    List<Integer> rest = new ArrayList<>(kept);
                    rest.subList(from, to).clear();
                    if (IntStream.range(0, needed.size())
                            .allMatch(i -> needed.get(i).stream()
                                    .allMatch(atom -> rest.stream()
                                            .anyMatch(edge -> atoms(i, edge).get(atom))))) {
                        kept = rest;
                        to = kept.size() + 1;
                    }
                }
            }
        }
        return kept;
    }

    private BitSet atoms(int requirement, int edge) {
        return requirements.get(requirement).atoms(labelId.applyAsInt(edge));
    }

    /** One condition, read on sets of labels. */
    private static final class Requirement {
        private final Condition condition;
        private final IntFunction<Label> labels;
        private final Budget budget;
        private final Map<Integer, BitSet> atomsOfLabel = new HashMap<>();
        private final Map<BitSet, List<BitSet>> children = new HashMap<>();

        Requirement(Condition condition, IntFunction<Label> labels, Budget budget) {
            this.condition = condition;
            this.labels = labels;
            this.budget = budget;
        }

        BitSet atoms(int label) {
            budget.tick();
            return atomsOfLabel.computeIfAbsent(label, id -> condition.atomsOf(null, labels.apply(id)));
        }

        boolean holds(BitSet shown) {
            return condition.winner(atoms(shown)) == Player.EVE;
        }

        /** Where the condition fails: sets of labels, to one of which any play that meets it keeps in the end. */
        List<BitSet> ways(BitSet shown) {
            List<BitSet> ways = new ArrayList<>();
            for (BitSet child : children.computeIfAbsent(atoms(shown), condition::children)) {
                BitSet kept = new BitSet();
                shown.stream().filter(id -> Sets.isSubset(atoms(id), child)).forEach(kept::set);
                ways.add(kept);
            }
            return ways;
        }

        /** Where the condition holds: a few atoms whose recurrence meets it, whichever of the other labels recur. */
        BitSet needed(BitSet shown) {
            Bdd bdd = condition.bdd();
            int within = bdd.restrict(condition.formula(), Sets.minus(condition.atoms(), atoms(shown)), false);
            BitSet needed = new BitSet();
            for (int node = within; !Bdd.isConstant(node); node = bdd.high(node)) {
                needed.set(bdd.top(node));
            }
            for (int atom : needed.stream().toArray()) {
                needed.clear(atom);
                needed.set(atom, bdd.restrict(within, (BitSet) needed.clone(), true) != Bdd.TRUE);
            }
            return needed;
        }

        private BitSet atoms(BitSet shown) {
            BitSet atoms = new BitSet();
            shown.stream().forEach(label -> atoms.or(atoms(label)));
            return atoms;
        }
    }
}
