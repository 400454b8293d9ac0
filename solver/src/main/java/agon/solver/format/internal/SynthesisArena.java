package agon.solver.format.internal;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.IntList;
import agon.solver.format.NamedGame;
import agon.solver.format.internal.Transitions.Transition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * The game of an extended HOA automaton. Vertex q is state q, where Adam picks the inputs. If these leave the controller
 * several transitions, the play goes through a vertex of Eve's, named {@code q.1}, {@code q.2}...; if one, it takes that
 * one; if none, it ends in a sink that Eve loses.
 */
public final class SynthesisArena {
    private final HoaContent automaton;
    private final Acceptance acceptance;
    private final Budget budget;
    private final Transitions transitions;
    private final BitSet controllable;
    private final Map<Integer, Integer> inputsOfLetters = new HashMap<>();

    private final Arena.Builder arena = Arena.builder();
    private final int[] labelOfMarks;
    /** For each vertex after the states: its state, or -1 for the sink, and its position among that state's. */
    private final IntList stateOf = new IntList();

    private final IntList positionOf = new IntList();
    /** The edges of those vertices, which can be added only after all the states: a target and a label each. */
    private final IntList laterEdges = new IntList();

    private final IntList laterEnds = new IntList();
    private int sink = -1;

    private SynthesisArena(HoaContent automaton, Acceptance acceptance, Budget budget) {
        if (automaton.controllable == null) {
            throw ByteScanner.errorAt(
                    automaton.location,
                    "this automaton is no game: no 'controllable-AP:' line says which propositions the controller sets");
        }
        this.automaton = automaton;
        this.acceptance = acceptance;
        this.budget = budget;
        controllable = automaton.controllable;
        transitions = new Transitions(automaton, budget);
        labelOfMarks = new int[automaton.markSets.size()];
        Arrays.setAll(labelOfMarks, marks -> arena.labelId(acceptance.label(automaton.markSets.get(marks))));
    }

    public static NamedGame of(HoaContent automaton, Acceptance acceptance, Budget budget) {
        budget.doing(() -> "building the game of the automaton");
        return new SynthesisArena(automaton, acceptance, budget).build();
    }

    private NamedGame build() {
        int initial = transitions.initial();
        for (int state = 0; state < automaton.stateCount; state++) {
            addState(state);
            budget.checkSize(
                    "the game of the automaton",
                    (long) automaton.stateCount + stateOf.size(),
                    (long) arena.edgeCount() + laterEdges.size() / 2);
        }
        for (int vertex = 0, at = 0; vertex < laterEnds.size(); vertex++) {
            arena.vertex(Player.EVE);
            for (; at < laterEnds.get(vertex); at += 2) {
                arena.edge(laterEdges.get(at), laterEdges.get(at + 1));
            }
        }
        return new NamedGame(
                arena.build(),
                acceptance.objective(sink >= 0),
                OptionalInt.of(initial),
                names(automaton.stateCount, stateOf, positionOf),
                acceptance.colourNames(sink >= 0),
                acceptance.numberNames());
    }

    private void addState(int state) {
        List<Transition> all = transitions.of(state);
        int[] allowing = new int[all.size()];
        Arrays.setAll(
                allowing,
                i -> inputsOfLetters.computeIfAbsent(
                        all.get(i).letters(), letters -> transitions.bdd.exists(letters, controllable)));
        arena.vertex(Player.ADAM);
        int position = 0;
        for (int[] choice : Choices.of(allowing, transitions.bdd, budget)) {
            if (choice.length == 0) {
                arena.edge(sink());
            } else if (choice.length == 1) {
                Transition only = all.get(choice[0]);
                arena.edge(only.target(), labelOfMarks[only.marks()]);
            } else {
                for (int index : choice) {
                    laterEdges.add(all.get(index).target());
                    laterEdges.add(labelOfMarks[all.get(index).marks()]);
                }
                arena.edge(endVertex(state, ++position));
            }
        }
    }

    private int sink() {
        if (sink < 0) {
            laterEdges.add(automaton.stateCount + stateOf.size());
            laterEdges.add(arena.labelId(acceptance.rejecting()));
            sink = endVertex(-1, 0);
        }
        return sink;
    }

    private int endVertex(int state, int position) {
        laterEnds.add(laterEdges.size());
        stateOf.add(state);
        positionOf.add(position);
        return automaton.stateCount + stateOf.size() - 1;
    }

    /** Static, so that the names do not keep the diagrams alive. */
    private static IntFunction<String> names(int states, IntList stateOf, IntList positionOf) {
        return vertex -> {
            if (vertex < states) {
                return String.valueOf(vertex);
            }
            int state = stateOf.get(vertex - states);
            return state < 0 ? "stuck" : state + "." + positionOf.get(vertex - states);
        };
    }
}
