package agon.solver.distributed.internal;

import static agon.solver.distributed.internal.Clauses.FALSE;
import static agon.solver.distributed.internal.Clauses.TRUE;

import agon.solver.core.Budget;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.LongInterner;
import agon.solver.distributed.internal.UnknownTeam.Round;
import agon.solver.distributed.internal.UnknownTeam.Start;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The clauses that say that a team wins every play. The nodes of its product with the {@link Violations} that can be reached
 * get binary ranks, which no edge within a component of the automaton lowers and every accepting one raises. Their number
 * is quadratic in the product of the machines' sizes. A <em>configuration</em> numbers one state of each machine.
 */
final class ProductRanking {
    private final UnknownTeam team;
    private final Clauses clauses;
    private final Violations violations;
    private final Components components;
    private final List<Integer> bounds;
    private final int inputCount;
    private final Budget budget;
    /** By configuration and state of the automaton. */
    private final int[][] reached;
    /** The same, and then by bit, the highest first. There are none in a component without accepting edges. */
    private final int[][][] rank;

    ProductRanking(UnknownTeam team, Violations violations, List<Integer> bounds, int inputCount, Budget budget) {
        this.team = team;
        this.violations = violations;
        this.bounds = bounds;
        this.inputCount = inputCount;
        this.budget = budget;
        clauses = team.clauses();
        components = violations.components();
        long size = 1;
        for (int bound : bounds) {
            size *= bound;
            clauses.expect(size > Integer.MAX_VALUE ? Long.MAX_VALUE : size * size);
        }
        clauses.expect(size * size * inputCount + size * violations.vertexCount());
        BitSet accepting = new BitSet();
        for (int edge = 0; edge < violations.edgeCount(); edge++) {
            int component = components.componentOf(violations.target(edge));
            if (violations.accepts(edge) && components.componentOf(violations.source(edge)) == component) {
                accepting.set(component);
            }
        }
        reached = new int[(int) size][violations.vertexCount()];
        rank = new int[reached.length][violations.vertexCount()][];
        for (int configuration = 0; configuration < size; configuration++) {
            for (int state = 0; state < violations.vertexCount(); state++) {
                int component = components.componentOf(state);
                boolean ranked = accepting.get(component) && !violations.isDoomed(state);
                reached[configuration][state] = violations.isDoomed(state) ? FALSE : clauses.variable();
                int[] bits =
                        new int[ranked ? Long.SIZE - Long.numberOfLeadingZeros(size * components.size(component)) : 0];
                Arrays.setAll(bits, bit -> clauses.variable());
                rank[configuration][state] = bits;
            }
        }
    }

    void encode() {
        team.machines().forEach(UnknownMachine::numberInOrderOfOutput);
        for (int state : violations.initial()) {
            clauses.add(reached[0][state]);
        }
        for (int from = 0; from < reached.length; from++) {
            Start start = team.start(states(from));
            Map<Long, Integer> taken = new HashMap<>();
            for (int input = 0; input < inputCount; input++) {
                encode(from, team.round(start, input), taken);
            }
        }
    }

    /** The map has a literal for each edge within a ranked component and each next configuration. */
    private void encode(int from, Round round, Map<Long, Integer> taken) {
        int[] movesTo = new int[reached.length];
        Arrays.setAll(movesTo, to -> movesTo(round, states(to)));
        int[] arrives = new int[violations.vertexCount()];
        Arrays.fill(arrives, FALSE);
        for (int state = 0; state < arrives.length; state++) {
            int there = reached[from][state];
            for (int edge = violations.firstEdge(state); there != FALSE && edge < violations.endEdge(state); edge++) {
                budget.tick();
                int guard = team.guard(round, violations.guard(edge));
                int target = violations.target(edge);
                if (guard != FALSE && arrives[target] == FALSE && !violations.isDoomed(target)) {
                    arrives[target] = clauses.variable();
                    for (int to = 0; to < reached.length; to++) {
                        clauses.add(-arrives[target], -movesTo[to], reached[to][target]);
                    }
                }
                clauses.add(-there, -guard, arrives[target]);
                boolean ranked = components.componentOf(state) == components.componentOf(target)
                        && rank[from][target].length > 0;
                for (int to = 0; ranked && guard != FALSE && to < reached.length; to++) {
                    long key = LongInterner.pair(edge, to);
                    if (!taken.containsKey(key)) {
                        taken.put(key, rises(rank[from][state], rank[to][target], violations.accepts(edge)));
                    }
                    clauses.add(-there, -guard, -movesTo[to], taken.getOrDefault(key, FALSE));
                }
            }
        }
    }

    private int movesTo(Round round, int[] states) {
        int[] clause = new int[states.length + 1];
        Arrays.setAll(
                clause,
                process -> process < states.length ? -round.next[process][states[process]] : clauses.variable());
        clauses.add(clause);
        return clause[states.length];
    }

    /** A literal that holds only if the second number is larger, or, unless that is asked strictly, equal. */
    private int rises(int[] low, int[] high, boolean strictly) {
        int onLowerBits = strictly ? FALSE : TRUE;
        for (int bit = low.length - 1; bit >= 0; bit--) {
            int here = clauses.variable();
            clauses.add(-here, -low[bit], high[bit]);
            clauses.add(-here, -low[bit], onLowerBits);
            clauses.add(-here, high[bit], onLowerBits);
            onLowerBits = here;
        }
        return onLowerBits;
    }

    private int[] states(int configuration) {
        int[] states = new int[bounds.size()];
        for (int process = 0, rest = configuration; process < states.length; process++) {
            states[process] = rest % bounds.get(process);
            rest /= bounds.get(process);
        }
        return states;
    }
}
