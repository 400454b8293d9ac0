package agon.solver.memory.internal;

import agon.solver.core.Graph;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.regular.Automaton;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.Sets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * All that an objective remembers of the past, as a deterministic automaton with guards: which {@code reach} targets
 * were seen, and where its automata are. A play ends up in one component of it, where a Muller condition decides.
 * State 0 is initial.
 */
final class Tracker {
    private static final int MAX_STATES = 4_096;
    private static final int IGNORED = -1;

    /** {@code atoms} are those that the objective's automata show. */
    record Transition(int guard, int target, BitSet atoms) {}

    /** What is left of the formula, and the state of each automaton that it still mentions. */
    private record State(int formula, List<Integer> automatonStates) {}

    private record Effect(State state, BitSet atoms) {}

    private final Letters letters;
    private final Condition condition;
    private final Bdd bdd;
    private final List<Automaton> automata;
    private final List<BitSet> atomsOfAutomaton = new ArrayList<>();
    private final Interner<State> states = new Interner<>();
    private final List<List<Transition>> transitions = new ArrayList<>();
    private final Map<List<Integer>, LocalCondition> localConditions = new HashMap<>();
    private final Map<Integer, LocalCondition> conditionOfComponent = new HashMap<>();
    private final Components components;

    Tracker(Letters letters) {
        this.letters = letters;
        condition = letters.condition();
        bdd = letters.bdd();
        automata = condition.automata();
        automata.forEach(automaton -> atomsOfAutomaton.add(condition.atomsOf(automaton)));
        states.intern(simplified(new State(
                condition.formula(), automata.stream().map(Automaton::initial).toList())));
        IntList first = new IntList();
        IntList targets = new IntList();
        for (int state = 0; state < states.size(); state++) {
            transitions.add(explore(states.get(state)));
            first.add(targets.size());
            transitions.get(state).forEach(transition -> targets.add(transition.target()));
            requireFew(states.size());
        }
        first.add(targets.size());
        components = Components.of(Graph.of(first.toArray(), targets.toArray()), letters.budget());
    }

    Letters letters() {
        return letters;
    }

    int stateCount() {
        return states.size();
    }

    List<Transition> transitions(int state) {
        return transitions.get(state);
    }

    /** Whether the formula shows that the same player wins whatever follows. */
    boolean isDecided(int state) {
        return Bdd.isConstant(states.get(state).formula());
    }

    boolean inOneComponent(int state, int other) {
        return components.componentOf(state) == components.componentOf(other);
    }

    /** The condition on the plays that stay in the state's component. */
    LocalCondition staying(int state) {
        int component = components.componentOf(state);
        LocalCondition known = conditionOfComponent.get(component);
        if (known == null) {
            known = local(
                    state,
                    IntStream.of(components.members(component))
                            .mapToObj(transitions::get)
                            .flatMap(List::stream)
                            .filter(transition -> inOneComponent(state, transition.target()))
                            .toList());
            conditionOfComponent.put(component, known);
        }
        return known;
    }

    /** The condition on the plays that stay in this very state. */
    LocalCondition looping(int state) {
        return components.size(components.componentOf(state)) == 1 ? staying(state) : local(state, loops(state));
    }

    List<Transition> loops(int state) {
        return transitions(state).stream().filter(t -> t.target() == state).toList();
    }

    Transition step(int state, BitSet letter) {
        letters.budget().tick(transitions(state).size());
        return transitions(state).stream()
                .filter(transition -> bdd.holds(transition.guard(), letter))
                .findFirst()
                .orElseThrow();
    }

    int after(int state, List<BitSet> word) {
        int at = state;
        for (BitSet letter : word) {
            at = step(at, letter).target();
        }
        return at;
    }

    /** Who wins if the loop is read for ever from the state. */
    Player winner(int state, List<BitSet> loop) {
        BitSet starts = new BitSet();
        int start = state;
        for (; !starts.get(start); start = after(start, loop)) {
            starts.set(start);
        }
        BitSet atoms = new BitSet();
        int at = start;
        do {
            for (BitSet letter : loop) {
                Transition taken = step(at, letter);
                atoms.or(Sets.union(taken.atoms(), letters.atomsOf(letter)));
                at = taken.target();
            }
        } while (at != start);
        return bdd.holds(states.get(start).formula(), atoms) ? Player.EVE : Player.ADAM;
    }

    /** A shortest word that leads to the state; empty only for the initial state, and only if that is allowed or forced. */
    List<BitSet> wordTo(int state, boolean mayBeEmpty) {
        if (state == 0 && mayBeEmpty) {
            return List.of();
        }
        return Words.shortest(
                        letters,
                        LongStream.of(0),
                        (at, sink) -> transitions((int) at).forEach(t -> sink.edge(t.guard(), t.target())),
                        at -> at == state)
                .map(Words.Path::word)
                .orElse(List.of());
    }

    private LocalCondition local(int state, List<Transition> inside) {
        int formula = bdd.restrict(states.get(state).formula(), letters.targets(), false);
        int realisable = LocalCondition.realisable(letters, formula, inside);
        return localConditions.computeIfAbsent(
                List.of(formula, realisable), key -> new LocalCondition(letters, formula, realisable));
    }

    /** Splits the letters by one automaton or target at a time, and joins the parts that have the same effect. */
    private List<Transition> explore(State from) {
        BitSet relevant = bdd.support(from.formula());
        Map<Effect, Integer> parts = Map.of(new Effect(from, new BitSet()), letters.all());
        for (int i = 0; i < automata.size(); i++) {
            if (from.automatonStates().get(i) != IGNORED) {
                parts = byAutomaton(parts, i, from.automatonStates().get(i), relevant);
            }
        }
        for (int target :
                Sets.intersection(relevant, letters.targets()).stream().toArray()) {
            parts = byTarget(parts, target);
        }
        Map<Effect, Integer> joined = new LinkedHashMap<>();
        parts.forEach((effect, guard) -> add(joined, new Effect(simplified(effect.state()), effect.atoms()), guard));
        List<Transition> row = new ArrayList<>();
        joined.forEach(
                (effect, guard) -> row.add(new Transition(guard, states.intern(effect.state()), effect.atoms())));
        // Searches take the first transition that serves, and witnesses read best with few colours.
        Map<Integer, Integer> fewest = new HashMap<>();
        row.forEach(transition -> fewest.put(
                transition.guard(), bdd.minimalModel(transition.guard()).cardinality()));
        row.sort(Comparator.comparingInt(transition -> fewest.getOrDefault(transition.guard(), 0)));
        return row;
    }

    private Map<Effect, Integer> byAutomaton(Map<Effect, Integer> parts, int index, int state, BitSet relevant) {
        Automaton automaton = automata.get(index);
        Map<Effect, Integer> split = new LinkedHashMap<>();
        for (Automaton.Transition transition : automaton.transitions(state)) {
            int taken = letters.guard(transition.guard());
            BitSet shown = Sets.intersection(condition.atomsOf(automaton, transition.label()), relevant);
            parts.forEach((effect, guard) -> {
                List<Integer> after = new ArrayList<>(effect.state().automatonStates());
                after.set(index, transition.target());
                State next = new State(effect.state().formula(), after);
                add(split, new Effect(next, Sets.union(effect.atoms(), shown)), bdd.and(guard, taken));
            });
        }
        return split;
    }

    private Map<Effect, Integer> byTarget(Map<Effect, Integer> parts, int target) {
        BitSet seen = new BitSet();
        seen.set(target);
        Map<Effect, Integer> split = new LinkedHashMap<>();
        parts.forEach((effect, guard) -> {
            State next = new State(
                    bdd.restrict(effect.state().formula(), seen, true),
                    effect.state().automatonStates());
            add(split, effect, bdd.ite(letters.showing(target), Bdd.FALSE, guard));
            add(split, new Effect(next, effect.atoms()), bdd.and(guard, letters.showing(target)));
        });
        return split;
    }

    private void add(Map<Effect, Integer> parts, Effect effect, int guard) {
        if (guard != Bdd.FALSE) {
            parts.merge(effect, guard, bdd::or);
            requireFew(parts.size());
        }
    }

    /** Puts the verdict of each automaton that is stuck in a state into the formula, and forgets what no longer counts. */
    private State simplified(State state) {
        int formula = state.formula();
        List<Integer> current = new ArrayList<>(state.automatonStates());
        for (int i = 0; i < automata.size(); i++) {
            int at = current.get(i);
            List<Automaton.Transition> row =
                    at == IGNORED ? List.of() : automata.get(i).transitions(at);
            if (!row.isEmpty()
                    && row.stream()
                            .allMatch(t -> t.target() == at
                                    && t.label().equals(row.get(0).label()))) {
                formula = bdd.restrict(
                        formula, condition.atomsOf(automata.get(i), row.get(0).label()), true);
                formula = bdd.restrict(formula, atomsOfAutomaton.get(i), false);
            }
        }
        BitSet relevant = automata.isEmpty() ? new BitSet() : bdd.support(formula);
        for (int i = 0; i < automata.size(); i++) {
            current.set(i, relevant.intersects(atomsOfAutomaton.get(i)) ? current.get(i) : Integer.valueOf(IGNORED));
        }
        return new State(formula, current);
    }

    private static void requireFew(int count) {
        if (count > MAX_STATES) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT, "the objective tells over 4,096 kinds of past apart");
        }
    }
}
