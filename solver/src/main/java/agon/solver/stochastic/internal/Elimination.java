package agon.solver.stochastic.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import java.util.Arrays;

/**
 * The values of one policy, by eliminating the nodes of its Markov chain, one strongly connected component at a time and
 * the cheapest node first (Markowitz).
 *
 * <p>A loop is removed by dividing by the sum of all other probabilities, as Grassmann, Taksar and Heyman do. No
 * probability is ever subtracted, so floating point stays accurate on chains that take 2^100 steps to leave.
 */
final class Elimination {
    private static final int BUCKETS = 80;
    private static final int MAX_FILL = 30_000_000;

    private final Equations equations;
    private final Block block;
    private final Numbers numbers;
    private final long workLimit;
    private final Budget budget;

    /** For each node, pairs of a successor and the cell of its probability. */
    private final int[][] rows;

    private final int[] rowSize;
    /** For each node, those whose rows have named it, including some that are gone. */
    private final int[][] sources;

    private final int[] sourceCount;
    private final int[] inDegree;
    /** Two cells for each node: its constant, then its probability of leaving the component. */
    private final int[] rest;
    /** One more than where a successor's cell stands in the row being updated, and otherwise 0. */
    private final int[] position;

    private final boolean[] gone;
    private final IntList[] buckets = new IntList[BUCKETS];
    private final IntList order = new IntList();
    private int lowestBucket;
    private long work;
    private int fill;

    Elimination(Equations equations, long workLimit, Budget budget) {
        this.equations = equations;
        this.block = equations.block;
        this.numbers = equations.numbers;
        this.workLimit = workLimit;
        this.budget = budget;
        rows = new int[block.nodes][];
        sources = new int[block.nodes][];
        rowSize = new int[block.nodes];
        sourceCount = new int[block.nodes];
        inDegree = new int[block.nodes];
        rest = new int[block.nodes];
        position = new int[block.nodes];
        gone = new boolean[block.nodes];
    }

    /**
     * Writes the expected sum of the constants until the play leaves the block. Returns false if it may never do so.
     *
     * @param cut a node that counts as outside whenever it is entered, or -1
     * @param constants the first cell of the constants, by choice
     * @param values the first cell of the result, by node
     */
    boolean evaluate(int[] policy, int cut, int constants, int values) {
        work = 0;
        Components components = Components.of(block.chain(policy), entry -> block.entryNode[entry] != cut, budget);
        int pivot = numbers.allocate(1);
        try {
            for (int component = 0; component < components.count(); component++) {
                numbers.release(pivot + 1);
                int size = components.size(component);
                int only = components.member(component, 0);
                if (size == 1 && !returns(only, policy[only], cut)) {
                    substitute(only, policy[only], cut, constants, values);
                    continue;
                }
                for (int i = 0; i < size; i++) {
                    reset(components.member(component, i));
                }
                for (int i = 0; i < size; i++) {
                    int node = components.member(component, i);
                    load(node, policy[node], components, cut, constants, values);
                }
                if (!eliminateAll(components, component, pivot)) {
                    return false;
                }
                substituteBack(values);
            }
            return true;
        } finally {
            numbers.release(pivot);
        }
    }

    private boolean returns(int node, int choice, int cut) {
        for (int entry = block.firstEntry[choice]; entry < block.firstEntry[choice + 1]; entry++) {
            if (block.entryNode[entry] == node) {
                return node != cut;
            }
        }
        return false;
    }

    private void substitute(int node, int choice, int cut, int constants, int values) {
        numbers.copy(values + node, constants + choice);
        for (int entry = block.firstEntry[choice]; entry < block.firstEntry[choice + 1]; entry++) {
            if (block.entryNode[entry] != cut) {
                numbers.addProduct(values + node, equations.probability + entry, values + block.entryNode[entry]);
            }
        }
    }

    private void reset(int node) {
        if (rows[node] == null) {
            rows[node] = new int[4];
            sources[node] = new int[4];
        }
        rowSize[node] = 0;
        sourceCount[node] = 0;
        inDegree[node] = 0;
        gone[node] = false;
    }

    private void load(int node, int choice, Components components, int cut, int constants, int values) {
        rest[node] = numbers.allocate(2);
        numbers.copy(rest[node], constants + choice);
        numbers.copy(rest[node] + 1, equations.exit + choice);
        for (int entry = block.firstEntry[choice]; entry < block.firstEntry[choice + 1]; entry++) {
            int to = block.entryNode[entry];
            int probability = equations.probability + entry;
            if (to == cut || components.componentOf(to) != components.componentOf(node)) {
                numbers.add(rest[node] + 1, probability);
                if (to != cut) {
                    numbers.addProduct(rest[node], probability, values + to);
                }
            } else if (to != node) {
                numbers.add(cell(node, to), probability);
            }
        }
        forgetPositions(node);
    }

    /** The cell for a successor in the row being updated, which is added if it is new. */
    private int cell(int node, int to) {
        if (position[to] == 0) {
            if (rowSize[node] == rows[node].length) {
                rows[node] = Arrays.copyOf(rows[node], 2 * rowSize[node]);
            }
            rows[node][rowSize[node]++] = to;
            rows[node][rowSize[node]++] = numbers.allocate(1);
            position[to] = rowSize[node];
            if (sourceCount[to] == sources[to].length) {
                sources[to] = Arrays.copyOf(sources[to], 2 * sourceCount[to]);
            }
            sources[to][sourceCount[to]++] = node;
            inDegree[to]++;
            fill++;
        }
        return rows[node][position[to] - 1];
    }

    private void forgetPositions(int node) {
        for (int i = 0; i < rowSize[node]; i += 2) {
            position[rows[node][i]] = 0;
        }
    }

    private boolean eliminateAll(Components components, int component, int pivot) {
        int size = components.size(component);
        fill = 0;
        order.clear();
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
            if (buckets[bucket] != null) {
                buckets[bucket].clear();
            }
        }
        for (int i = 0; i < size; i++) {
            enqueue(components.member(component, i));
        }
        while (order.size() < size) {
            while (buckets[lowestBucket] == null || buckets[lowestBucket].isEmpty()) {
                lowestBucket++;
            }
            int node = buckets[lowestBucket].removeLast();
            // A node is queued anew whenever its cost changes, which leaves stale copies behind.
            if (!gone[node] && bucket(node) == lowestBucket && !eliminate(node, pivot)) {
                return false;
            }
        }
        return true;
    }

    /** The fill that eliminating the node may cause, exactly while it is small, then by its logarithm. */
    private int bucket(int node) {
        long cost = (long) inDegree[node] * (rowSize[node] / 2);
        if (cost < 16) {
            return (int) cost;
        }
        int bits = 63 - Long.numberOfLeadingZeros(cost);
        return Math.min(BUCKETS - 1, 4 * bits + (int) (cost >> bits - 2 & 3));
    }

    private void enqueue(int node) {
        int bucket = bucket(node);
        if (buckets[bucket] == null) {
            buckets[bucket] = new IntList();
        }
        buckets[bucket].add(node);
        lowestBucket = Math.min(lowestBucket, bucket);
    }

    private boolean eliminate(int node, int pivot) {
        int[] row = rows[node];
        numbers.copy(pivot, rest[node] + 1);
        for (int i = 0; i < rowSize[node]; i += 2) {
            numbers.add(pivot, row[i + 1]);
        }
        if (numbers.isZero(pivot)) {
            return false;
        }
        numbers.divide(rest[node], pivot);
        numbers.divide(rest[node] + 1, pivot);
        for (int i = 0; i < rowSize[node]; i += 2) {
            numbers.divide(row[i + 1], pivot);
        }
        gone[node] = true;
        order.add(node);
        for (int i = 0; i < sourceCount[node]; i++) {
            if (!gone[sources[node][i]]) {
                bypass(sources[node][i], node);
            }
        }
        for (int i = 0; i < rowSize[node]; i += 2) {
            inDegree[row[i]]--;
            enqueue(row[i]);
        }
        return true;
    }

    /** Replaces the source's step to the node by the node's own steps. */
    private void bypass(int source, int node) {
        int steps = rowSize[source] + rowSize[node];
        work += steps;
        budget.tick(steps);
        if (work > workLimit || fill > MAX_FILL) {
            throw new GaveUp("the equations are too dense to eliminate");
        }
        int[] own = rows[source];
        int factor = -1;
        for (int i = 0; i < rowSize[source]; ) {
            if (own[i] == node) {
                factor = own[i + 1];
                rowSize[source] -= 2;
                own[i] = own[rowSize[source]];
                own[i + 1] = own[rowSize[source] + 1];
            } else {
                position[own[i]] = i + 2;
                i += 2;
            }
        }
        numbers.addProduct(rest[source], factor, rest[node]);
        numbers.addProduct(rest[source] + 1, factor, rest[node] + 1);
        int[] row = rows[node];
        for (int i = 0; i < rowSize[node]; i += 2) {
            if (row[i] != source) {
                numbers.addProduct(cell(source, row[i]), factor, row[i + 1]);
            }
        }
        forgetPositions(source);
        enqueue(source);
    }

    private void substituteBack(int values) {
        while (!order.isEmpty()) {
            int node = order.removeLast();
            numbers.copy(values + node, rest[node]);
            for (int i = 0; i < rowSize[node]; i += 2) {
                numbers.addProduct(values + node, rows[node][i + 1], values + rows[node][i]);
            }
        }
    }
}
