package agon.solver.memory.internal;

import agon.solver.core.Arena;
import agon.solver.core.internal.Sat;
import agon.solver.regular.internal.Sets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Forbids losing cycles in a {@link StrategyFormula}, in such a way that one cycle teaches about many.
 *
 * <p>A clause per cycle would need exponentially many. Instead, variables say that a path exists between two positions,
 * and a cycle is taken apart into triangles by eliminating its positions in one fixed order. Other cycles share these
 * triangles, and each is stated for all memory states at once.
 */
final class CycleClauses {
    private static final int MAX_FILLED_DEGREE = 64;

    /** A path that shows only atoms of a losing node of the Zielonka tree, and leaves these of the node's children. */
    private record Path(int from, int to, BitSet node, BitSet childrenLeft) {}

    /** Two things that make a path: two shorter paths, by their variables, or a negated edge and the path itself. */
    private record Rule(int first, int second) {}

    private final StrategyFormula formula;
    private final MemoryGame game;
    private final Sat sat;
    private final int k;
    private final int[] rank;
    /** The first of the k² variables of a path, which go by the memory states at its two ends. */
    private final Map<Path, Integer> variables = new HashMap<>();

    private final Set<Rule> stated = new HashSet<>();

    CycleClauses(StrategyFormula formula, MemoryGame game, Sat sat, int k) {
        this.formula = formula;
        this.game = game;
        this.sat = sat;
        this.k = k;
        this.rank = eliminationOrder(game);
    }

    /** Forbids a closed walk, given by its steps, whose atoms the player loses. */
    void forbid(Outcomes plays, int[] walk) {
        BitSet atoms = new BitSet();
        for (int step : walk) {
            atoms.or(plays.atoms(step));
        }
        BitSet node = game.nodeOf(atoms);
        List<Path> paths = new ArrayList<>();
        for (int step : walk) {
            paths.add(edge(plays.position(plays.source(step)), plays.arenaEdge(step), node));
        }
        while (paths.size() > 1) {
            game.budget().tick(paths.size());
            int lowest = 0;
            for (int i = 1; i < paths.size(); i++) {
                lowest = rank[paths.get(i).to()] < rank[paths.get(lowest).to()] ? i : lowest;
            }
            int following = (lowest + 1) % paths.size();
            paths.set(lowest, join(paths.get(lowest), paths.get(following)));
            paths.remove(following);
        }
    }

    private Path edge(int position, int edge, BitSet node) {
        List<BitSet> children = game.children(node);
        BitSet left = new BitSet();
        for (int i = 0; i < children.size(); i++) {
            left.set(i, !Sets.isSubset(game.atoms(position, edge), children.get(i)));
        }
        Path path = new Path(position, game.after(position, edge), node, left);
        int first = variable(path);
        if (stated.add(new Rule(~edge, first))) {
            for (int state = 0; state < k; state++) {
                for (int next = 0; next < k; next++) {
                    int taken = formula.step(edge, state, next);
                    if (game.forgetsThePast()) {
                        sat.clause(-taken, first + state * k + next);
                    } else {
                        sat.clause(-formula.reached(position, state), -taken, first + state * k + next);
                    }
                }
            }
        }
        return path;
    }

    private Path join(Path before, Path after) {
        Path whole = new Path(
                before.from(), after.to(), before.node(), Sets.union(before.childrenLeft(), after.childrenLeft()));
        int first = variable(before);
        int second = variable(after);
        int both = variable(whole);
        if (stated.add(new Rule(first, second))) {
            for (int from = 0; from < k; from++) {
                for (int via = 0; via < k; via++) {
                    for (int to = 0; to < k; to++) {
                        sat.clause(-(first + from * k + via), -(second + via * k + to), both + from * k + to);
                    }
                }
            }
        }
        return whole;
    }

    private int variable(Path path) {
        Integer known = variables.get(path);
        if (known != null) {
            return known;
        }
        int first = sat.newVariables(k * k);
        variables.put(path, first);
        if (path.from() == path.to()
                && path.childrenLeft().cardinality()
                        == game.children(path.node()).size()) {
            for (int state = 0; state < k; state++) {
                sat.clause(-(first + state * k + state));
            }
        }
        return first;
    }

    /** The rank of each position when one with the fewest neighbours always goes next, which makes few triangles. */
    private static int[] eliminationOrder(MemoryGame game) {
        Arena arena = game.arena();
        int n = game.positionCount();
        List<Set<Integer>> neighbours = new ArrayList<>();
        for (int position = 0; position < n; position++) {
            neighbours.add(new HashSet<>());
        }
        for (int position = 0; position < n; position++) {
            if (game.isWinning(position) && !game.isDecided(position)) {
                int vertex = game.vertex(position);
                for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                    int after = game.after(position, edge);
                    if (after != position && game.isWinning(after) && !game.isDecided(after)) {
                        neighbours.get(position).add(after);
                        neighbours.get(after).add(position);
                    }
                }
            }
        }
        TreeSet<Integer> left = new TreeSet<>(
                Comparator.<Integer>comparingInt(p -> neighbours.get(p).size()).thenComparing(p -> p));
        for (int position = 0; position < n; position++) {
            left.add(position);
        }
        int[] rank = new int[n];
        for (int i = 0; i < n; i++) {
            int position = left.first();
            left.remove(position);
            rank[position] = i;
            Set<Integer> around = neighbours.get(position);
            for (int other : around) {
                game.budget().tick(around.size());
                left.remove(other);
                if (around.size() <= MAX_FILLED_DEGREE) {
                    neighbours.get(other).addAll(around);
                }
                neighbours.get(other).remove(other);
                neighbours.get(other).remove(position);
                left.add(other);
            }
        }
        return rank;
    }
}
