package agon.solver.ltl.internal;

import agon.solver.automata.internal.Simulation;
import agon.solver.automata.internal.SymbolicAutomaton;
import agon.solver.core.Budget;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.Interner;
import agon.solver.ltl.internal.Unfolding.History;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The nondeterministic Büchi automaton of any formula, by Couvreur's tableau. A transition picks a least set of terms
 * for the next position, and notes which promises it puts off. A run accepts if it puts off none for ever.
 */
final class Tableau {
    /** Sets of terms that unfold alike are one state. */
    private record State(int unfolded, History history) {}

    /** One way to meet an obligation: a conjunction of terms, and the number of its set of delays. */
    private record Choice(int conjunction, int delays) {}

    /** A state, and the first promise that it has not seen kept in this round. */
    private record Waiting(int state, int promise) {}

    private final Unfolding unfolding;
    private final Bdd bdd;
    private final Budget budget;
    private final Interner<BitSet> delaySets = new Interner<>();
    private final Map<Integer, List<Choice>> choices = new HashMap<>();
    private final Map<State, Integer> meanings = new HashMap<>();

    private Tableau(Unfolding unfolding, Budget budget) {
        this.unfolding = unfolding;
        this.bdd = unfolding.bdd();
        this.budget = budget;
    }

    /** The unfolding must mark delays. */
    static SymbolicAutomaton of(Term term, Unfolding unfolding, Budget budget) {
        Tableau tableau = new Tableau(unfolding, budget);
        // Until it is degeneralised, its priorities are the numbers of sets of delays.
        SymbolicAutomaton generalised = SymbolicAutomaton.explore(
                unfolding.bdd(),
                budget,
                tableau.state(unfolding.obligation(term), unfolding.start(term)),
                state -> tableau.meanings.getOrDefault(state, Bdd.FALSE),
                tableau::transitions);
        return Simulation.reduce(tableau.degeneralised(generalised.bisimulationQuotient()));
    }

    private State state(int obligation, History history) {
        History relevant = unfolding.relevant(history, obligation);
        State state = new State(unfolding.unfold(obligation, relevant), relevant);
        meanings.putIfAbsent(state, obligation);
        return state;
    }

    private void transitions(State state, SymbolicAutomaton.Row<State> row) {
        for (Unfolding.Move move : unfolding.moves(state.history(), state.unfolded())) {
            for (Choice choice : choices.computeIfAbsent(move.obligations().get(0), this::leastChoices)) {
                row.add(move.guard(), state(choice.conjunction(), move.history()), choice.delays());
            }
        }
    }

    private List<Choice> leastChoices(int obligation) {
        List<Choice> found = new ArrayList<>();
        for (int open = obligation; open != Bdd.FALSE; ) {
            BitSet model = bdd.minimalModel(open);
            BitSet delays = new BitSet();
            int all = Bdd.TRUE;
            int conjunction = Bdd.TRUE;
            for (int variable = model.length() - 1; variable >= 0; variable = model.previousSetBit(variable - 1)) {
                all = bdd.and(bdd.variable(variable), all);
                if (unfolding.isDelay(variable)) {
                    delays.set(variable);
                } else {
                    conjunction = bdd.and(bdd.variable(variable), conjunction);
                }
            }
            found.add(new Choice(conjunction, delaySets.intern(delays)));
            SymbolicAutomaton.requireRoom(budget, 0, found.size());
            open = bdd.ite(all, Bdd.FALSE, open);
        }
        return found;
    }

    /** Waits in turn for each promise that the component puts off anywhere. */
    private SymbolicAutomaton degeneralised(SymbolicAutomaton automaton) {
        Components components = Components.of(automaton, budget);
        List<BitSet> promises = new ArrayList<>();
        BitSet hopeless = new BitSet();
        for (int component = 0; component < components.count(); component++) {
            BitSet somewhere = new BitSet();
            BitSet everywhere = null;
            for (int state : components.members(component)) {
                for (int edge = automaton.firstEdge(state); edge < automaton.endEdge(state); edge++) {
                    budget.tick();
                    if (components.componentOf(automaton.target(edge)) == component) {
                        BitSet delays = delaySets.get(automaton.priority(edge));
                        somewhere.or(delays);
                        everywhere = everywhere == null ? (BitSet) delays.clone() : everywhere;
                        everywhere.and(delays);
                    }
                }
            }
            promises.add(somewhere);
            hopeless.set(component, everywhere == null || !everywhere.isEmpty());
        }
        return SymbolicAutomaton.explore(
                bdd, budget, new Waiting(0, 0), waiting -> automaton.meaning(waiting.state()), (from, row) -> {
                    int component = components.componentOf(from.state());
                    for (int edge = automaton.firstEdge(from.state()); edge < automaton.endEdge(from.state()); edge++) {
                        int target = automaton.target(edge);
                        if (components.componentOf(target) != component || hopeless.get(component)) {
                            row.add(automaton.guard(edge), new Waiting(target, 0), 1);
                            continue;
                        }
                        int awaited = delaySets.get(automaton.priority(edge)).nextSetBit(from.promise());
                        boolean first = awaited < 0
                                || awaited == promises.get(component).nextSetBit(0);
                        row.add(automaton.guard(edge), new Waiting(target, first ? 0 : awaited), awaited < 0 ? 2 : 1);
                    }
                });
    }
}
