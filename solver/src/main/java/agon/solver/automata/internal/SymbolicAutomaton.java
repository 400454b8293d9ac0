package agon.solver.automata.internal;

import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.NotSolvedException;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/**
 * A parity automaton whose guards are decision diagrams. State 0 is initial, and a run accepts if the largest priority
 * that recurs is even. A Büchi automaton has the priorities 1 and 2.
 *
 * <p>Each state has a <em>meaning</em>: a diagram that says which words it accepts, in terms that are the maker's own.
 * Operations on automata apply the same Boolean operations to the meanings.
 */
public final class SymbolicAutomaton implements Graph {
    public static final int MAX_STATES = 500_000;
    private static final int MAX_TRANSITIONS = 4_000_000;

    /** An automaton that is explored from its initial state. States are equal if they are the same. */
    @FunctionalInterface
    public interface Rules<S> {
        void transitions(S state, Row<S> row);
    }

    /** Takes the transitions of one state. */
    @FunctionalInterface
    public interface Row<S> {
        void add(int guard, S target, int priority);
    }

    private record Effect(int target, int priority) {}

    private final Bdd bdd;
    private final Budget budget;
    private final int[] first;
    private final int[] guards;
    private final int[] targets;
    private final int[] priorities;
    private final int[] meanings;

    private SymbolicAutomaton(
            Bdd bdd, Budget budget, int[] first, int[] guards, int[] targets, int[] priorities, int[] meanings) {
        this.bdd = bdd;
        this.budget = budget;
        this.first = first;
        this.guards = guards;
        this.targets = targets;
        this.priorities = priorities;
        this.meanings = meanings;
    }

    /** Numbers the states breadth first, and joins the transitions that differ only in their guards. */
    public static <S> SymbolicAutomaton explore(
            Bdd bdd, Budget budget, S initial, ToIntFunction<S> meaning, Rules<S> rules) {
        Interner<S> states = new Interner<>();
        states.intern(initial);
        IntList first = new IntList();
        IntList guards = new IntList();
        IntList targets = new IntList();
        IntList priorities = new IntList();
        IntList meanings = new IntList();
        for (int state = 0; state < states.size(); state++) {
            Map<Effect, Integer> row = new LinkedHashMap<>();
            rules.transitions(states.get(state), (guard, target, priority) -> {
                budget.tick(16);
                if (guard != Bdd.FALSE) {
                    row.merge(new Effect(states.intern(target), priority), guard, bdd::or);
                    requireRoom(budget, states.size(), (long) guards.size() + row.size());
                }
            });
            first.add(guards.size());
            meanings.add(meaning.applyAsInt(states.get(state)));
            row.forEach((effect, guard) -> {
                guards.add(guard);
                targets.add(effect.target());
                priorities.add(effect.priority());
            });
        }
        first.add(guards.size());
        return new SymbolicAutomaton(
                bdd,
                budget,
                first.toArray(),
                guards.toArray(),
                targets.toArray(),
                priorities.toArray(),
                meanings.toArray());
    }

    /** Throws if an automaton of this size is too large. */
    public static void requireRoom(Budget budget, long states, long transitions) {
        if (states > MAX_STATES || transitions > MAX_TRANSITIONS) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    "an automaton exceeds the limit of "
                            + (states > MAX_STATES ? "500,000 states" : "4,000,000 transitions"));
        }
        budget.checkSize("an automaton", states, transitions);
    }

    public Bdd bdd() {
        return bdd;
    }

    public Budget budget() {
        return budget;
    }

    @Override
    public int vertexCount() {
        return meanings.length;
    }

    @Override
    public int firstEdge(int state) {
        return first[state];
    }

    @Override
    public int endEdge(int state) {
        return first[state + 1];
    }

    @Override
    public int target(int edge) {
        return targets[edge];
    }

    public int guard(int edge) {
        return guards[edge];
    }

    public int priority(int edge) {
        return priorities[edge];
    }

    public int meaning(int state) {
        return meanings[state];
    }

    /** Whether the state has one transition, which loops on every letter. */
    public boolean isSink(int state) {
        int edge = first[state];
        return endEdge(state) == edge + 1 && targets[edge] == state && guards[edge] == Bdd.TRUE;
    }

    public boolean isAcceptingSink(int state) {
        return isSink(state) && priorities[first[state]] % 2 == 0;
    }

    public boolean isRejectingSink(int state) {
        return isSink(state) && priorities[first[state]] % 2 == 1;
    }

    /** The complement, if this automaton is deterministic and complete. */
    public SymbolicAutomaton complement() {
        int[] negated = new int[meanings.length];
        for (int state = 0; state < negated.length; state++) {
            negated[state] = bdd.not(meanings[state]);
        }
        return new SymbolicAutomaton(bdd, budget, first, guards, targets, priorities, negated)
                .withPriorities(edge -> priorities[edge] + 1);
    }

    /** The same automaton, whose operations draw on another budget. */
    public SymbolicAutomaton chargedTo(Budget other) {
        return new SymbolicAutomaton(bdd, other, first, guards, targets, priorities, meanings);
    }

    public SymbolicAutomaton withPriorities(IntUnaryOperator priorityOfEdge) {
        int[] changed = new int[priorities.length];
        for (int edge = 0; edge < changed.length; edge++) {
            budget.tick();
            changed[edge] = priorityOfEdge.applyAsInt(edge);
        }
        return new SymbolicAutomaton(bdd, budget, first, guards, targets, changed, meanings);
    }

    /** Enters each state's substitute in its place, and keeps what can still be reached. */
    public SymbolicAutomaton redirected(IntUnaryOperator substitute) {
        return explore(bdd, budget, substitute.applyAsInt(0), this::meaning, (state, row) -> {
            for (int edge = first[state]; edge < first[state + 1]; edge++) {
                row.add(guards[edge], substitute.applyAsInt(targets[edge]), priorities[edge]);
            }
        });
    }

    /** Merges the states that show the same priorities on the same letters for ever, by Moore's refinement. */
    public SymbolicAutomaton bisimulationQuotient() {
        int n = vertexCount();
        int[] block = new int[n];
        for (int count = 1; ; ) {
            Map<List<Object>, Integer> leaders = new LinkedHashMap<>();
            int[] refined = new int[n];
            for (int state = 0; state < n; state++) {
                Map<Effect, Integer> row = new LinkedHashMap<>();
                for (int edge = first[state]; edge < first[state + 1]; edge++) {
                    budget.tick(8);
                    row.merge(new Effect(block[targets[edge]], priorities[edge]), guards[edge], bdd::or);
                }
                List<Object> signature = new ArrayList<>(List.of(block[state]));
                row.entrySet().stream()
                        .sorted(Map.Entry.<Effect, Integer>comparingByValue()
                                .thenComparingInt(entry -> entry.getKey().target())
                                .thenComparingInt(entry -> entry.getKey().priority()))
                        .forEach(entry -> signature.addAll(List.of(entry.getKey(), entry.getValue())));
                Integer leader = leaders.putIfAbsent(signature, state);
                refined[state] = leader == null ? state : leader;
            }
            if (leaders.size() == count || leaders.size() == n) {
                return redirected(state -> refined[state]);
            }
            count = leaders.size();
            block = refined;
        }
    }
}
