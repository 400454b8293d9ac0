package agon.solver.automata.internal;

import agon.solver.core.internal.Bdd;
import java.util.Arrays;
import java.util.BitSet;

/** Makes a nondeterministic Büchi automaton smaller, by direct simulation where that is affordable. */
public final class Simulation {
    private static final int MAX_TRANSITIONS = 1_500;

    private final SymbolicAutomaton automaton;
    private final Bdd bdd;
    /** For each state, the states that can follow its every move and accept whenever it does. */
    private final BitSet[] stronger;

    private Simulation(SymbolicAutomaton automaton) {
        this.automaton = automaton;
        bdd = automaton.bdd();
        int n = automaton.vertexCount();
        stronger = new BitSet[n];
        for (int state = 0; state < n; state++) {
            stronger[state] = new BitSet();
            stronger[state].set(0, n);
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int weak = n - 1; weak >= 0; weak--) {
                for (int strong : stronger[weak].stream().toArray()) {
                    if (strong != weak && !follows(strong, weak)) {
                        stronger[weak].clear(strong);
                        changed = true;
                    }
                }
            }
        }
    }

    public static SymbolicAutomaton reduce(SymbolicAutomaton buchi) {
        SymbolicAutomaton small = trimmed(buchi).bisimulationQuotient();
        if (small.edgeCount() > MAX_TRANSITIONS) {
            return small;
        }
        SymbolicAutomaton quotient = small.redirected(new Simulation(small)::leader);
        return trimmed(new Simulation(quotient).pruned()).bisimulationQuotient();
    }

    /** A strict order that puts each state below some that simulate it; below all, if that is affordable. */
    static BitSet[] superiors(SymbolicAutomaton buchi) {
        BitSet[] superiors = new BitSet[buchi.vertexCount()];
        Arrays.setAll(superiors, state -> new BitSet());
        if (buchi.edgeCount() <= MAX_TRANSITIONS) {
            BitSet[] stronger = new Simulation(buchi).stronger;
            for (int weak = 0; weak < superiors.length; weak++) {
                for (int strong : stronger[weak].stream().toArray()) {
                    superiors[weak].set(strong, strong < weak || !stronger[strong].get(weak));
                }
            }
        }
        return superiors;
    }

    /** Drops the transitions to states that accept nothing. */
    private static SymbolicAutomaton trimmed(SymbolicAutomaton buchi) {
        BitSet useful = Languages.nonEmpty(buchi, Cycles.of(buchi), buchi.budget());
        return SymbolicAutomaton.explore(buchi.bdd(), buchi.budget(), 0, buchi::meaning, (state, row) -> {
            for (int edge = buchi.firstEdge(state); edge < buchi.endEdge(state); edge++) {
                if (useful.get(buchi.target(edge))) {
                    row.add(buchi.guard(edge), buchi.target(edge), buchi.priority(edge));
                }
            }
        });
    }

    private int leader(int state) {
        return stronger[state].stream()
                .filter(other -> stronger[other].get(state))
                .findFirst()
                .orElseThrow();
    }

    /** Takes from each transition the letters on which a strictly better one exists. */
    private SymbolicAutomaton pruned() {
        return SymbolicAutomaton.explore(bdd, automaton.budget(), 0, automaton::meaning, (state, row) -> {
            for (int edge = automaton.firstEdge(state); edge < automaton.endEdge(state); edge++) {
                int guard = automaton.guard(edge);
                for (int other = automaton.firstEdge(state); other < automaton.endEdge(state); other++) {
                    if (covers(other, edge) && !covers(edge, other)) {
                        guard = bdd.ite(automaton.guard(other), Bdd.FALSE, guard);
                    }
                }
                row.add(guard, automaton.target(edge), automaton.priority(edge));
            }
        });
    }

    private boolean follows(int strong, int weak) {
        for (int edge = automaton.firstEdge(weak); edge < automaton.endEdge(weak); edge++) {
            int open = automaton.guard(edge);
            for (int reply = automaton.firstEdge(strong);
                    reply < automaton.endEdge(strong) && open != Bdd.FALSE;
                    reply++) {
                automaton.budget().tick();
                if (covers(reply, edge)) {
                    open = bdd.ite(automaton.guard(reply), Bdd.FALSE, open);
                }
            }
            if (open != Bdd.FALSE) {
                return false;
            }
        }
        return true;
    }

    private boolean covers(int reply, int edge) {
        return automaton.priority(reply) >= automaton.priority(edge)
                && stronger[automaton.target(edge)].get(automaton.target(reply));
    }
}
