package agon.solver.format.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.LongInterner;
import agon.solver.format.internal.HoaContent.Destination;
import agon.solver.format.internal.HoaContent.Edge;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/**
 * The transitions of an automaton that must be deterministic; where it is not, there is an error at the offending place.
 * Edges that agree in target and marks are one transition, and an edge that no letter takes is none.
 */
public final class Transitions {
    /** The letters are a decision diagram, and the edges those that were written for them. */
    record Transition(int target, int marks, int letters, List<Edge> edges) {}

    final Bdd bdd;
    private final HoaContent automaton;
    private final int[] diagrams;

    public Transitions(HoaContent automaton, Budget budget) {
        this.automaton = automaton;
        bdd = new Bdd(budget);
        diagrams = automaton.guards.diagrams(bdd);
    }

    public int initial() {
        if (automaton.starts.isEmpty()) {
            throw ByteScanner.errorAt(automaton.location, "the automaton has no initial state: add a 'Start:' line");
        }
        int initial = automaton.starts.get(0).state();
        for (Destination start : automaton.starts) {
            if (start.universal() || start.state() != initial) {
                throw ByteScanner.errorAt(
                        start.location(), "the automaton must be deterministic, but it has several initial states");
            }
        }
        return initial;
    }

    /** Whether the state has a transition for every letter. */
    public boolean isComplete(int state) {
        return of(state).stream().mapToInt(Transition::letters).reduce(Bdd.FALSE, bdd::or) == Bdd.TRUE;
    }

    List<Transition> of(int state) {
        LongInterner outcomes = new LongInterner();
        List<Transition> transitions = new ArrayList<>();
        int covered = Bdd.FALSE;
        for (Edge edge : automaton.edges(state)) {
            int letters = diagrams[edge.guard()];
            if (letters == Bdd.FALSE) {
                continue;
            }
            if (edge.destination().universal()) {
                throw ByteScanner.errorAt(
                        edge.destination().location(),
                        "the automaton must be deterministic, but this edge leads to several states at once");
            }
            int index = outcomes.intern(LongInterner.pair(edge.destination().state(), edge.marks()));
            if (index == transitions.size()) {
                transitions.add(new Transition(edge.destination().state(), edge.marks(), Bdd.FALSE, new ArrayList<>()));
            }
            Transition same = transitions.get(index);
            int clash = bdd.ite(same.letters(), Bdd.FALSE, bdd.and(letters, covered));
            if (clash != Bdd.FALSE) {
                throw ByteScanner.errorAt(edge.location(), describeClash(state, clash));
            }
            covered = bdd.or(covered, letters);
            same.edges().add(edge);
            transitions.set(
                    index, new Transition(same.target(), same.marks(), bdd.or(same.letters(), letters), same.edges()));
        }
        return transitions;
    }

    private String describeClash(int state, int letters) {
        BitSet letter = bdd.minimalModel(letters);
        Edge earlier = automaton.edges(state).stream()
                .filter(edge -> bdd.holds(diagrams[edge.guard()], letter))
                .findFirst()
                .orElseThrow();
        StringJoiner shown = new StringJoiner(", ", "{", "}");
        letter.stream().forEach(proposition -> shown.add(automaton.propositions.get(proposition)));
        return "the automaton must be deterministic, but this edge and one on line " + (earlier.location() >> 32)
                + " are both taken on the letter " + shown;
    }
}
