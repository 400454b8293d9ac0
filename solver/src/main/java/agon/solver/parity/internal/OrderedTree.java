package agon.solver.parity.internal;

import java.util.Arrays;

/**
 * A tree with all its leaves at one depth, for progress measures (chapter 2). It is never built: a leaf is the tuple of
 * the child numbers on the way to it, counted from 0, and leaves are ordered from left to right.
 */
abstract class OrderedTree {
    final int height;

    private OrderedTree(int height) {
        this.height = height;
    }

    /** The tree in which every node at depth i has {@code degrees[i]} children. */
    static OrderedTree complete(int[] degrees) {
        return new OrderedTree(degrees.length) {
            @Override
            int lastWithRightSibling(int[] leaf, int length) {
                int depth = length - 1;
                while (depth >= 0 && leaf[depth] + 1 == degrees[depth]) {
                    depth--;
                }
                return depth;
            }
        };
    }

    /**
     * A tree of quasi-polynomial size that embeds every tree of this height with at most that many leaves. A node with
     * room for n leaves has n children: one with room for n, between the children of nodes with room for ⌊n/2⌋ and for
     * the n - 1 - ⌊n/2⌋ that remain.
     */
    static OrderedTree universal(int leaves, int height) {
        return new OrderedTree(height) {
            @Override
            int lastWithRightSibling(int[] leaf, int length) {
                int last = -1;
                for (int depth = 0, room = leaves; depth < length && room > 1; depth++) {
                    last = leaf[depth] + 1 < room ? depth : last;
                    room = roomOfChild(room, leaf[depth]);
                }
                return last;
            }
        };
    }

    private static int roomOfChild(int roomOfParent, int child) {
        int room = roomOfParent;
        for (int index = child; index != room / 2; ) {
            if (index < room / 2) {
                room /= 2;
            } else {
                index -= room / 2 + 1;
                room -= room / 2 + 1;
            }
        }
        return room;
    }

    /** The last of the leaf's first components that can grow, or -1. */
    abstract int lastWithRightSibling(int[] leaf, int length);

    /**
     * Replaces the leaf by the leftmost one whose first components are equal to its own or, if strict, greater.
     *
     * @return false if there is no such leaf
     */
    final boolean leftmostFrom(int[] leaf, int length, boolean strict) {
        int kept = length;
        if (strict) {
            kept = lastWithRightSibling(leaf, length) + 1;
            if (kept == 0) {
                return false;
            }
            leaf[kept - 1]++;
        }
        Arrays.fill(leaf, kept, height, 0);
        return true;
    }
}
