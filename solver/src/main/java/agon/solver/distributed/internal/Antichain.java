package agon.solver.distributed.internal;

import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The minimal ones among some sets, which are sorted arrays. */
final class Antichain {
    /** The summary has a bit for the hash of each item, and rules out most inclusions at once. */
    private record Member(long[] items, long summary) {}

    private final List<Member> members = new ArrayList<>();
    private final Budget budget;
    private long itemCount;

    Antichain(Budget budget) {
        this.budget = budget;
    }

    void add(long[] set) {
        long summary = 0;
        for (long item : set) {
            summary |= 1L << ((item ^ item >>> 29) * 0x9E37_79B9_7F4A_7C15L >>> 58);
        }
        Member added = new Member(set, summary);
        budget.tick(set.length + members.size() / 4);
        for (Member member : members) {
            if (within(member, added)) {
                return;
            }
        }
        members.removeIf(member -> within(added, member));
        members.add(added);
        itemCount += set.length;
        Limits.require("one state of a tree automaton", itemCount, Limits.MAX_ENTRIES, "runs in its moves");
    }

    List<long[]> sets() {
        return members.stream().map(Member::items).toList();
    }

    static long[] union(long[] one, long[] other) {
        long[] union = new long[one.length + other.length];
        int size = 0;
        for (int i = 0, j = 0; i < one.length || j < other.length; ) {
            long least = j == other.length || (i < one.length && one[i] <= other[j]) ? one[i] : other[j];
            i += i < one.length && one[i] == least ? 1 : 0;
            j += j < other.length && other[j] == least ? 1 : 0;
            union[size++] = least;
        }
        return Arrays.copyOf(union, size);
    }

    private static boolean within(Member small, Member large) {
        if ((small.summary & ~large.summary) != 0 || small.items.length > large.items.length) {
            return false;
        }
        int at = 0;
        for (long item : small.items) {
            while (at < large.items.length && large.items[at] < item) {
                at++;
            }
            if (at == large.items.length || large.items[at] != item) {
                return false;
            }
        }
        return true;
    }
}
