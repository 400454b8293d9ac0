package agon.solver.regular.internal;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Interner;
import agon.solver.regular.Atom;
import agon.solver.regular.Automaton;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** What one automaton does in one state on one label. */
    private record Move(int target, BitSet atoms) {}

    private final Condition condition;
    private final BitSet targets = new BitSet();
    private final List<Automaton> automata;
    private final Interner<Key> states = new Interner<>();
    private final List<History> histories = new ArrayList<>();
    private final List<BitSet> atomsOfAutomaton = new ArrayList<>();
    private final Interner<Label> labels = new Interner<>();
    private final List<BitSet> atomsOfLabel = new ArrayList<>();
    /** With many automata, each meets the same state and label in most states of their product. */
    private final List<Map<Long, Move>> moves = new ArrayList<>();

    private final Map<List<Integer>, Integer> settlements = new HashMap<>();

    public Monitor(Condition condition) {
        this.condition = condition;
        condition.atoms().stream()
                .filter(v -> condition.atom(v) instanceof Atom.Seen)
                .forEach(targets::set);
        automata = condition.automata();
        for (Automaton automaton : automata) {
            atomsOfAutomaton.add(condition.atomsOf(automaton));
            moves.add(new HashMap<>());
        }
        stateOf(new History(
                new BitSet(), automata.stream().map(Automaton::initial).toList()));
    }

    /** Whether there is nothing to remember, so that the only state is 0. */
    public boolean isMemoryless() {
        return targets.isEmpty() && automata.isEmpty();
    }

    /** The number of automata that each step runs. */
    public int automatonCount() {
        return automata.size();
    }

    public Step step(int state, Label read) {
        History before = histories.get(state);
        int label = labels.intern(read);
        if (label == atomsOfLabel.size()) {
            atomsOfLabel.add(condition.atomsOf(null, read));
        }
        BitSet atoms = Sets.union(atomsOfLabel.get(label), before.seen());
        List<Integer> after = new ArrayList<>(automata.size());
        for (int i = 0; i < automata.size(); i++) {
            Move move = move(i, before.automatonStates().get(i), label);
            atoms.or(move.atoms());
            after.add(move.target());
        }
        return new Step(stateOf(new History(Sets.intersection(atoms, targets), after)), atoms);
    }

    private Move move(int index, int state, int label) {
        Automaton automaton = automata.get(index);
        return moves.get(index).computeIfAbsent((long) label * automaton.stateCount() + state, key -> {
            Automaton.Transition taken = automaton.step(state, labels.get(label));
            return new Move(taken.target(), condition.atomsOf(automaton, taken.label()));
        });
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
        for (int i = 0; i < automata.size() && !Bdd.isConstant(settled); i++) {
            settled = settle(settled, i, history.automatonStates().get(i));
        }
        int state = states.intern(
                Bdd.isConstant(settled) ? new Key(settled, List.of()) : new Key(residual, history.automatonStates()));
        if (state == histories.size()) {
            histories.add(history);
        }
        return state;
    }

    /** Whether the automaton never leaves the state, and shows one label there. */
    public static boolean isAtRest(Automaton automaton, int state) {
        List<Automaton.Transition> transitions = automaton.transitions(state);
        Label label = transitions.get(0).label();
        for (Automaton.Transition transition : transitions) {
            if (transition.target() != state || !transition.label().equals(label)) {
                return false;
            }
        }
        return true;
    }

    /** Fixes the atoms of an automaton that has come to rest. */
    private int settle(int residual, int index, int state) {
        Automaton automaton = automata.get(index);
        if (!isAtRest(automaton, state)) {
            return residual;
        }
        Label label = automaton.transitions(state).get(0).label();
        Bdd bdd = condition.bdd();
        return settlements.computeIfAbsent(
                List.of(residual, index, state),
                key -> bdd.restrict(
                        bdd.restrict(residual, condition.atomsOf(automaton, label), true),
                        atomsOfAutomaton.get(index),
                        false));
    }
}
