package agon.solver.distributed.internal;

import agon.solver.automata.Determinisation;
import agon.solver.automata.Nondeterministic;
import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * Follows the runs of any parity tree automaton: the complement of the determinised {@link RejectingRuns}. A mark is a
 * source, a target and a priority. State {@code layer * n + q} of the Büchi automaton is the state q in that layer.
 */
final class SafraTraces implements Traces {
    private static final int MAX_MARKS = 1_000_000;

    private final TreeAutomaton automaton;
    private final int size;
    private final Interner<Key> arcs = new Interner<>();
    /** For each mark, one edge that it stands for. */
    private final IntList edgeOfMark = new IntList();
    /** Its letters list the edges of each source. */
    private final Determinisation<Map<Integer, List<Integer>>> rejection;

    SafraTraces(TreeAutomaton automaton, Budget budget) {
        this.automaton = automaton;
        size = automaton.vertexCount();
        RejectingRuns runs = new RejectingRuns(automaton, automaton::priority, budget);
        Limits.check("the automaton of a tree automaton's runs", (long) size * runs.layerCount(), 0, budget);
        rejection = new Determinisation<>(
                new Nondeterministic<>() {
                    @Override
                    public int stateCount() {
                        return size * runs.layerCount();
                    }

                    @Override
                    public int initial() {
                        return 0;
                    }

                    @Override
                    public void successors(int state, Map<Integer, List<Integer>> letter, Successors successors) {
                        for (int edge : letter.getOrDefault(state % size, List.of())) {
                            runs.follow(
                                    state / size,
                                    state % size,
                                    edge,
                                    (layer, accepts) -> successors.add(layer * size + automaton.target(edge), accepts));
                        }
                    }
                },
                budget);
    }

    @Override
    public int stateCount() {
        return rejection.stateCount();
    }

    @Override
    public int[] support(int state) {
        return Arrays.stream(rejection.states(state)).filter(run -> run < size).toArray();
    }

    @Override
    public int role(int state, int source) {
        return 0;
    }

    @Override
    public void marks(int role, int source, int edge, IntConsumer marks) {
        int mark = arcs.intern(new Key(source, automaton.target(edge), automaton.priority(edge)));
        if (mark == edgeOfMark.size()) {
            edgeOfMark.add(edge);
            Limits.require("the automaton of a tree automaton's runs", mark, MAX_MARKS, "transitions");
        }
        marks.accept(mark);
    }

    @Override
    public int target(int mark) {
        return automaton.target(edgeOfMark.get(mark));
    }

    @Override
    public Step step(int state, int[] marks) {
        Map<Integer, List<Integer>> letter = new HashMap<>();
        for (int mark : marks) {
            letter.computeIfAbsent(arcs.get(mark).items[0], source -> new ArrayList<>())
                    .add(edgeOfMark.get(mark));
        }
        Determinisation.Step step = rejection.step(state, letter);
        return new Step(step.state(), step.priority() + 1);
    }
}
