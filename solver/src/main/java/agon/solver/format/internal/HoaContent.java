package agon.solver.format.internal;

import agon.solver.core.internal.Interner;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One automaton of a HOA file, as it is written. {@link HoaReader} fills it in. */
public final class HoaContent {
    /** One state, or several for universal branching. */
    record Destination(int state, boolean universal, long location) {}

    /**
     * An edge, with its state's label and marks worked in.
     *
     * @param marks an index into {@link #markSets}
     */
    record Edge(int guard, Destination destination, int marks, long location) {}

    final Guards guards = new Guards();
    final Interner<List<Integer>> markSets = new Interner<>();
    final List<String> propositions = new ArrayList<>();
    final List<Destination> starts = new ArrayList<>();
    final Map<Integer, List<Edge>> edges = new HashMap<>();
    final Map<Integer, String> stateNames = new HashMap<>();

    String name = "";
    int stateCount;
    int setCount;
    /** In {@link Postfix} form, with the atoms of {@link Acceptance#atom}. */
    int[] acceptance = {};
    /** Null in a plain automaton. */
    @Nullable
    BitSet controllable;

    long location;

    List<Edge> edges(int state) {
        return edges.getOrDefault(state, List.of());
    }

    public String name() {
        return name;
    }

    public int stateCount() {
        return stateCount;
    }

    public String stateName(int state) {
        return stateNames.getOrDefault(state, "");
    }

    public int edgeCount() {
        return edges.values().stream().mapToInt(List::size).sum();
    }

    public int setCount() {
        return setCount;
    }

    public int startCount() {
        return starts.size();
    }

    public List<String> propositions() {
        return List.copyOf(propositions);
    }

    public boolean isGame() {
        return controllable != null;
    }

    public boolean isAlternating() {
        return starts.stream().anyMatch(Destination::universal)
                || edges.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(edge -> edge.destination().universal());
    }

    /** The line of {@code HOA:}. */
    public int line() {
        return (int) (location >> 32);
    }
}
