package agon.solver.core.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;

/**
 * Reduced ordered binary decision diagrams. A diagram is an integer, and equal functions are equal integers. Smaller
 * variables are nearer the root.
 *
 * <p>Diagrams here can be thousands of variables deep and must stop when the budget ends, so no operation recurses.
 * Nodes are never freed: use one instance per task.
 */
public final class Bdd {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    private static final int MAX_NODES = 1 << 24;
    private static final int NO_VARIABLE = Integer.MAX_VALUE;

    private final IntList variables = new IntList();
    private final IntList lows = new IntList();
    private final IntList highs = new IntList();
    private int[] unique = new int[256];
    /** A lossy cache of {@link #ite}: three operands and the result per entry. */
    private int[] computed = new int[4 * 256];

    private final IntList calls = new IntList();
    private final IntList results = new IntList();
    private Budget budget;

    public Bdd(Budget budget) {
        this.budget = budget;
        append(NO_VARIABLE, FALSE, FALSE);
        append(NO_VARIABLE, TRUE, TRUE);
    }

    /** Charges further work to another budget. */
    public void chargeTo(Budget other) {
        budget = other;
    }

    public static boolean isConstant(int f) {
        return f <= TRUE;
    }

    public int variable(int variable) {
        return node(variable, FALSE, TRUE);
    }

    /** The variable at the root; for a constant, a number above all variables. */
    public int top(int f) {
        return variables.get(f);
    }

    public int low(int f) {
        return lows.get(f);
    }

    public int high(int f) {
        return highs.get(f);
    }

    public int not(int f) {
        return ite(f, FALSE, TRUE);
    }

    public int and(int f, int g) {
        return ite(f, g, FALSE);
    }

    public int or(int f, int g) {
        return ite(f, TRUE, g);
    }

    public int implies(int f, int g) {
        return ite(f, g, TRUE);
    }

    /** True where at least one of the variables is. */
    public int anyOf(BitSet among) {
        int any = FALSE;
        for (int v = among.length() - 1; v >= 0; v = among.previousSetBit(v - 1)) {
            any = node(v, any, TRUE);
        }
        return any;
    }

    /** If the condition then one function, else the other. */
    public int ite(int condition, int then, int otherwise) {
        calls.clear();
        results.clear();
        push(condition, then, otherwise, -1);
        while (!calls.isEmpty()) {
            budget.tick();
            int split = calls.removeLast();
            int h = calls.removeLast();
            int g = calls.removeLast();
            int f = calls.removeLast();
            if (split >= 0) {
                int high = results.removeLast();
                int result = node(split, results.removeLast(), high);
                remember(f, g, h, result);
                results.add(result);
                continue;
            }
            int known = known(f, g, h);
            if (known >= 0) {
                results.add(known);
                continue;
            }
            int v = Math.min(top(f), Math.min(top(g), top(h)));
            push(f, g, h, v);
            push(top(f) == v ? high(f) : f, top(g) == v ? high(g) : g, top(h) == v ? high(h) : h, -1);
            push(top(f) == v ? low(f) : f, top(g) == v ? low(g) : g, top(h) == v ? low(h) : h, -1);
        }
        return results.last();
    }

    /** The function with all the given variables set to the value. */
    public int restrict(int f, BitSet fixed, boolean value) {
        int root = f;
        while (!isConstant(root) && fixed.get(top(root))) {
            root = value ? high(root) : low(root);
        }
        return eliminate(root, fixed, (low, high) -> value ? high : low);
    }

    public int exists(int f, BitSet quantified) {
        return eliminate(f, quantified, this::or);
    }

    /** The value of the function where exactly the given variables are true. */
    public boolean holds(int f, BitSet trueVariables) {
        int node = f;
        while (!isConstant(node)) {
            node = trueVariables.get(top(node)) ? high(node) : low(node);
        }
        return node == TRUE;
    }

    /** The true variables of a model that no other model lies within. The function must not be false. */
    public BitSet minimalModel(int f) {
        BitSet model = new BitSet();
        for (int node = f; !isConstant(node); ) {
            model.set(top(node), low(node) == FALSE);
            node = low(node) == FALSE ? high(node) : low(node);
        }
        return model;
    }

    /** A model that lies within no other, for a function of the given variables that is not false. */
    public BitSet maximalModel(int f, BitSet among) {
        BitSet model = (BitSet) among.clone();
        for (int node = f; !isConstant(node); ) {
            model.set(top(node), high(node) != FALSE);
            node = high(node) == FALSE ? low(node) : high(node);
        }
        return model;
    }

    /** The variables on which the function depends. */
    public BitSet support(int f) {
        BitSet support = new BitSet();
        for (int node : nodesAbove(f, NO_VARIABLE)) {
            support.set(top(node));
        }
        return support;
    }

    /** The nodes of the diagram whose variable is below the bound, each after its children. */
    public int[] nodesAbove(int f, int bound) {
        LongInterner seen = new LongInterner();
        if (top(f) < bound) {
            seen.intern(f);
        }
        for (int i = 0; i < seen.size(); i++) {
            budget.tick();
            int node = seen.low(i);
            if (top(low(node)) < bound) {
                seen.intern(low(node));
            }
            if (top(high(node)) < bound) {
                seen.intern(high(node));
            }
        }
        int[] nodes = new int[seen.size()];
        Arrays.setAll(nodes, seen::low);
        Arrays.sort(nodes);
        return nodes;
    }

    private int eliminate(int f, BitSet eliminated, IntBinaryOperator merge) {
        int bound = eliminated.length();
        int[] nodes = nodesAbove(f, bound);
        int[] image = new int[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            int node = nodes[i];
            int low = top(low(node)) < bound ? image[Arrays.binarySearch(nodes, low(node))] : low(node);
            int high = top(high(node)) < bound ? image[Arrays.binarySearch(nodes, high(node))] : high(node);
            image[i] = eliminated.get(top(node)) ? merge.applyAsInt(low, high) : node(top(node), low, high);
        }
        return nodes.length == 0 ? f : image[nodes.length - 1];
    }

    private void push(int f, int g, int h, int split) {
        calls.add(f);
        calls.add(g);
        calls.add(h);
        calls.add(split);
    }

    private int known(int f, int g, int h) {
        if (f == TRUE || g == h) {
            return g;
        }
        if (f == FALSE) {
            return h;
        }
        if (g == TRUE && h == FALSE) {
            return f;
        }
        int at = 4 * (hash(f, g, h) & (unique.length - 1));
        return computed[at] == f && computed[at + 1] == g && computed[at + 2] == h ? computed[at + 3] : -1;
    }

    private void remember(int f, int g, int h, int result) {
        int at = 4 * (hash(f, g, h) & (unique.length - 1));
        computed[at] = f;
        computed[at + 1] = g;
        computed[at + 2] = h;
        computed[at + 3] = result;
    }

    private int node(int variable, int low, int high) {
        if (low == high) {
            return low;
        }
        int slot = slotOf(variable, low, high);
        if (unique[slot] != 0) {
            return unique[slot];
        }
        int node = append(variable, low, high);
        unique[slot] = node;
        if (2 * node > unique.length) {
            rehash();
        }
        return node;
    }

    private int slotOf(int variable, int low, int high) {
        int mask = unique.length - 1;
        int slot = hash(variable, low, high) & mask;
        for (int n = unique[slot]; n != 0 && (top(n) != variable || low(n) != low || high(n) != high); ) {
            slot = (slot + 1) & mask;
            n = unique[slot];
        }
        return slot;
    }

    private int append(int variable, int low, int high) {
        if (variables.size() == MAX_NODES) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "a formula needs a decision diagram of over 16 million nodes");
        }
        variables.add(variable);
        lows.add(low);
        highs.add(high);
        return variables.size() - 1;
    }

    private void rehash() {
        unique = new int[2 * unique.length];
        computed = new int[4 * unique.length];
        for (int node = TRUE + 1; node < variables.size(); node++) {
            unique[slotOf(top(node), low(node), high(node))] = node;
        }
    }

    private static int hash(int a, int b, int c) {
        long mixed = ((a * 0x9E37_79B9L + b) * 0x85EB_CA6BL + c) * 0x9E37_79B9_7F4A_7C15L;
        return (int) (mixed >>> 33);
    }
}
