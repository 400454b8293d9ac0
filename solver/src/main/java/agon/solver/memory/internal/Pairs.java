package agon.solver.memory.internal;

import agon.solver.core.Graph;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;

/** Two copies of a {@link Dpa} that read the same word, from any two states. */
final class Pairs implements Graph {
    private static final int MAX_GUARDS = 800;
    private static final int MAX_EDGES = 8_000_000;

    private final Dpa dpa;
    private final int n;
    private final IntList firstEdge = new IntList();
    private final IntList leftEdges = new IntList();
    private final IntList rightEdges = new IntList();

    Pairs(Dpa dpa) {
        this.dpa = dpa;
        n = dpa.vertexCount();
        LongInterner guards = new LongInterner();
        int[] guardOf = new int[dpa.edgeCount()];
        for (int edge = 0; edge < guardOf.length; edge++) {
            guardOf[edge] = guards.intern(dpa.guard(edge));
        }
        requireFew(guards.size(), MAX_GUARDS);
        boolean[][] meet = new boolean[guards.size()][guards.size()];
        for (int i = 0; i < meet.length; i++) {
            for (int j = 0; j <= i; j++) {
                meet[i][j] = dpa.letters().bdd().and(guards.low(i), guards.low(j)) != Bdd.FALSE;
                meet[j][i] = meet[i][j];
            }
        }
        for (int node = 0; node < n * n; node++) {
            firstEdge.add(leftEdges.size());
            for (int left = dpa.firstEdge(left(node)); left < dpa.endEdge(left(node)); left++) {
                dpa.letters().budget().tick();
                for (int right = dpa.firstEdge(right(node)); right < dpa.endEdge(right(node)); right++) {
                    if (meet[guardOf[left]][guardOf[right]]) {
                        leftEdges.add(left);
                        rightEdges.add(right);
                    }
                }
            }
            requireFew(leftEdges.size(), MAX_EDGES);
        }
        firstEdge.add(leftEdges.size());
    }

    private static void requireFew(int count, int most) {
        if (count > most) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    "the objective's parity automaton has too many transitions to compare its states");
        }
    }

    int node(int left, int right) {
        return left * n + right;
    }

    int left(int node) {
        return node / n;
    }

    int right(int node) {
        return node % n;
    }

    int leftEdge(int edge) {
        return leftEdges.get(edge);
    }

    int rightEdge(int edge) {
        return rightEdges.get(edge);
    }

    int guard(int edge) {
        return dpa.letters().bdd().and(dpa.guard(leftEdge(edge)), dpa.guard(rightEdge(edge)));
    }

    @Override
    public int vertexCount() {
        return n * n;
    }

    @Override
    public int firstEdge(int node) {
        return firstEdge.get(node);
    }

    @Override
    public int endEdge(int node) {
        return firstEdge.get(node + 1);
    }

    @Override
    public int target(int edge) {
        return node(dpa.target(leftEdge(edge)), dpa.target(rightEdge(edge)));
    }
}
