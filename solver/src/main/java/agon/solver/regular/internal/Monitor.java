package agon.solver.regular.internal;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Interner;
import agon.solver.regular.Atom;
import agon.solver.regular.Automaton;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The deterministic automaton, built on demand, that turns any objective into its {@link Condition}. It remembers which
 * {@code reach} targets were seen and runs the objective's automata, and each step says which atoms hold.
 *
 * <p>Sets of targets that leave the same condition to be met are one state. State 0 is initial.
 */
public final class Monitor {
    public record Step(int state, BitSet atoms) {}

    /** What is left of the formula, and the state of each automaton; no states once the formula is decided. */
    private record Key(int residual, List<Integer> automatonStates) {}

    /** One of the histories that lead to a state. */
    private record History(BitSet seen, List<Integer> automatonStates) {}

    private final Condition condition;
    private final BitSet targets = new BitSet();
    private final List<Automaton> automata;
    private final Interner<Key> states = new Interner<>();
    private final List<History> histories = new ArrayList<>();

    public Monitor(Condition condition) {
        this.condition = condition;
        condition.atoms().stream()
                .filter(v -> condition.atom(v) instanceof Atom.Seen)
                .forEach(targets::set);
        automata = condition.atoms(condition.atoms()).stream()
                .map(Atom::source)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        stateOf(new History(
                new BitSet(), automata.stream().map(Automaton::initial).toList()));
    }

    /** Whether there is nothing to remember, so that the only state is 0. */
    public boolean isMemoryless() {
        return targets.isEmpty() && automata.isEmpty();
    }

    public Step step(int state, Label read) {
        History before = histories.get(state);
        BitSet atoms = Sets.union(condition.atomsOf(null, read), before.seen());
        List<Integer> after = new ArrayList<>();
        for (int i = 0; i < automata.size(); i++) {
            Automaton.Transition taken =
                    automata.get(i).step(before.automatonStates().get(i), read);
            atoms.or(condition.atomsOf(automata.get(i), taken.label()));
            after.add(taken.target());
        }
        return new Step(stateOf(new History(Sets.intersection(atoms, targets), after)), atoms);
    }

    /** The player who wins however the play goes on, if the formula shows that there is one. */
    public Optional<Player> decided(int state) {
        int residual = states.get(state).residual();
        if (!Bdd.isConstant(residual)) {
            return Optional.empty();
        }
        return Optional.of(residual == Bdd.TRUE ? Player.EVE : Player.ADAM);
    }

    /** The targets seen on one of the ways to the state; the others make no difference. */
    public List<Atom> seen(int state) {
        return condition.atoms(histories.get(state).seen());
    }

    public Map<Automaton, Integer> automatonStates(int state) {
        Map<Automaton, Integer> current = new LinkedHashMap<>();
        for (int i = 0; i < automata.size(); i++) {
            current.put(automata.get(i), histories.get(state).automatonStates().get(i));
        }
        return current;
    }

    private int stateOf(History history) {
        int residual = condition.bdd().restrict(condition.formula(), history.seen(), true);
        int settled = residual;
        for (int i = 0; i < automata.size(); i++) {
            settled = settle(settled, automata.get(i), history.automatonStates().get(i));
        }
        int state = states.intern(
                Bdd.isConstant(settled) ? new Key(settled, List.of()) : new Key(residual, history.automatonStates()));
        if (state == histories.size()) {
            histories.add(history);
        }
        return state;
    }

    /** Fixes the atoms of an automaton that has entered a state which it never leaves, and which has one label. */
    private int settle(int residual, Automaton automaton, int state) {
        List<Automaton.Transition> transitions = automaton.transitions(state);
        Label label = transitions.get(0).label();
        if (!transitions.stream().allMatch(t -> t.target() == state && t.label().equals(label))) {
            return residual;
        }
        BitSet own = new BitSet();
        condition.atoms().stream()
                .filter(v -> automaton.equals(condition.atom(v).source()))
                .forEach(own::set);
        Bdd bdd = condition.bdd();
        return bdd.restrict(bdd.restrict(residual, condition.atomsOf(automaton, label), true), own, false);
    }
}
