package agon.solver.concurrent.internal;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Region;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Predecessors;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * The greatest set Y that equals the least set X of vertices which pass a test of X and Y. The test depends on the
 * confidence: for positive and limit-sure reachability it is that of chapter 8, and for almost-sure winning that of de
 * Alfaro, Henzinger and Kupferman. Quadratic at worst.
 */
public final class Regions {
    private final ConcurrentArena arena;
    private final StochasticArena cells;
    private final Player seeker;
    private final BitSet marked;
    private final boolean recurring;
    private final Budget budget;
    private final Predecessors predecessors;

    /** The marked outcomes are those that the seeker wants. */
    public Regions(ConcurrentArena arena, Player seeker, BitSet marked, boolean recurring, Budget budget) {
        this.arena = arena;
        this.cells = arena.cells();
        this.seeker = seeker;
        this.marked = marked;
        this.recurring = recurring;
        this.budget = budget;
        predecessors = new Predecessors(arena);
    }

    public Region of(Confidence confidence) {
        return new Search(confidence).run();
    }

    private final class Search {
        private final Confidence confidence;
        private final int n = arena.vertexCount();
        private final int[] order = new int[n];
        private final int[][] rarities = new int[n][];
        private final BitSet outer = new BitSet();
        private final boolean[] queued = new boolean[n];
        private final Deque<Integer> queue = new ArrayDeque<>();

        /** What the last test has found: the seeker's actions if it passed, and otherwise the opponent's. */
        private int[] witness = new int[0];

        private int clock;

        Search(Confidence confidence) {
            this.confidence = confidence;
        }

        Region run() {
            outer.set(0, n);
            while (true) {
                BitSet dropped = (BitSet) outer.clone();
                dropped.andNot(attract());
                outer.andNot(dropped);
                clock++;
                dropped.stream().forEach(vertex -> order[vertex] = clock);
                if (dropped.isEmpty() || confidence == Confidence.POSITIVE) {
                    return new Region(seeker, confidence, outer, order, rarities);
                }
                dropped.stream().forEach(this::enqueuePredecessors);
                dropHopeless();
            }
        }

        /** Each vertex is tested again after any change to its successors, so its last witness stays valid. */
        private BitSet attract() {
            BitSet inner = new BitSet();
            outer.stream().forEach(vertex -> {
                queued[vertex] = true;
                queue.addFirst(vertex);
            });
            for (int rank = 0; !queue.isEmpty(); ) {
                int vertex = dequeue();
                if (!inner.get(vertex)) {
                    if (passes(vertex, inner)) {
                        inner.set(vertex);
                        order[vertex] = rank++;
                        enqueuePredecessors(vertex);
                    }
                    rarities[vertex] = witness;
                }
            }
            return inner;
        }

        /** Saves a round for each vertex that fails even if all of Y counts as progress. */
        private void dropHopeless() {
            while (!queue.isEmpty()) {
                int vertex = dequeue();
                if (outer.get(vertex) && !passes(vertex, outer)) {
                    outer.clear(vertex);
                    order[vertex] = ++clock;
                    rarities[vertex] = witness;
                    enqueuePredecessors(vertex);
                }
            }
        }

        private int dequeue() {
            int vertex = queue.removeFirst();
            queued[vertex] = false;
            return vertex;
        }

        private void enqueuePredecessors(int vertex) {
            for (int i = predecessors.first(vertex); i < predecessors.end(vertex); i++) {
                int source = predecessors.source(i);
                if (!queued[source] && outer.get(source)) {
                    queued[source] = true;
                    queue.addLast(source);
                }
            }
        }

        private boolean passes(int vertex, BitSet inner) {
            budget.tick(arena.endEdge(vertex) - arena.firstEdge(vertex));
            int[] own = new int[arena.actionCount(seeker, vertex)];
            Arrays.fill(own, Region.NEVER);
            // The opponent's actions that no action of the seeker answers yet have the rarity 0.
            int[] open = new int[arena.actionCount(seeker.opponent(), vertex)];
            boolean passes = confidence == Confidence.SURE
                    ? forces(vertex, inner, own, open.length)
                    : covers(vertex, inner, own, open);
            witness = passes ? own : open;
            return passes;
        }

        private boolean forces(int vertex, BitSet inner, int[] own, int others) {
            for (int action = 0; action < own.length; action++) {
                boolean forces = true;
                for (int other = 0; other < others && forces; other++) {
                    int cell = arena.cell(vertex, seeker, action, other);
                    forces = advancing(cell, inner) == cells.endOutcome(cell) - cells.firstOutcome(cell);
                }
                if (forces) {
                    own[action] = 0;
                    return true;
                }
            }
            return false;
        }

        private boolean covers(int vertex, BitSet inner, int[] own, int[] open) {
            int left = open.length;
            for (int rarity = 0; ; rarity++) {
                int before = left;
                for (int action = 0; action < own.length; action++) {
                    if (own[action] == Region.NEVER && isUsable(vertex, action, open)) {
                        own[action] = rarity;
                    }
                }
                for (int other = 0; other < open.length; other++) {
                    for (int action = 0; action < own.length && open[other] == 0; action++) {
                        if (own[action] == rarity && advancing(arena.cell(vertex, seeker, action, other), inner) > 0) {
                            open[other] = Region.NEVER;
                            left--;
                        }
                    }
                }
                if (left == 0 || left == before || confidence != Confidence.LIMIT_SURE) {
                    return left == 0;
                }
            }
        }

        private boolean isUsable(int vertex, int action, int[] open) {
            for (int other = 0; other < open.length && confidence != Confidence.POSITIVE; other++) {
                int cell = arena.cell(vertex, seeker, action, other);
                for (int outcome = cells.firstOutcome(cell);
                        open[other] == 0 && outcome < cells.endOutcome(cell);
                        outcome++) {
                    if (leaves(outcome)) {
                        return false;
                    }
                }
            }
            return true;
        }

        private int advancing(int cell, BitSet inner) {
            int count = 0;
            for (int outcome = cells.firstOutcome(cell); outcome < cells.endOutcome(cell); outcome++) {
                count += inner.get(cells.target(outcome)) || (marked.get(outcome) && !leaves(outcome)) ? 1 : 0;
            }
            return count;
        }

        private boolean leaves(int outcome) {
            return !outer.get(cells.target(outcome)) && (recurring || !marked.get(outcome));
        }
    }
}
