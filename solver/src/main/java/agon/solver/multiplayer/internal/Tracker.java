package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.Atom;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.internal.Condition;
import agon.solver.regular.internal.Monitor;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows one player's objective along a play, and relabels each step so that the objective speaks only of what recurs.
 * The new colours and numbers are the player's own, so the labels of several trackers can be laid over each other.
 */
final class Tracker {
    record Step(int state, BitSet atoms, Label label) {}

    /** Hands out the colours and numbers of all trackers of a game. */
    static final class Channels {
        private record Key(int player, Object what) {}

        private final Interner<Key> colours = new Interner<>();
        private final Interner<Key> numbers = new Interner<>();

        int colour(int player, Object what) {
            return colours.intern(new Key(player, what));
        }

        int number(int player, Reading reading) {
            return numbers.intern(new Key(player, reading));
        }
    }

    /**
     * One parity term. Two terms on the same number get a new number each: the label of a decided play may have to stand
     * for several priorities at once, of which each term reads its own extreme.
     */
    private record Reading(@Nullable Automaton source, Objective.Parity parity) {}

    private final int player;
    private final Objective original;
    private final Channels channels;
    private final List<Label> labels;
    private final Condition condition;
    private final Monitor monitor;
    private final Set<Reading> readings = new LinkedHashSet<>();
    private final Objective objective;
    private final LongInterner stepIds = new LongInterner();
    private final List<Step> steps = new ArrayList<>();

    Tracker(int player, Objective original, List<Label> labels, Channels channels, Budget budget) {
        this.player = player;
        this.original = original;
        this.channels = channels;
        this.labels = labels;
        condition = new Condition(original, labels, budget);
        monitor = new Monitor(condition);
        objective = translate(original, null);
    }

    /** The objective on the new labels. */
    Objective objective() {
        return objective;
    }

    /** The same, but reachability and safety keep their form, for which the solver of games has a linear algorithm. */
    Objective objectiveAlone() {
        Objective plain = original instanceof Objective.Not not ? not.operand() : original;
        if (plain instanceof Objective.Reach reach) {
            Objective seen = Objective.reach(colour(new Atom.Seen(reach.target())));
            return original instanceof Objective.Not ? Objective.not(seen) : seen;
        }
        return objective;
    }

    Step step(int state, int labelId) {
        int id = stepIds.intern(LongInterner.pair(state, labelId));
        if (id == steps.size()) {
            Monitor.Step step = monitor.decided(state)
                    .map(winner -> new Monitor.Step(state, atomsWonBy(winner).orElseThrow()))
                    .orElseGet(() -> monitor.step(state, labels.get(labelId)));
            steps.add(new Step(step.state(), step.atoms(), label(step.atoms())));
        }
        return steps.get(id);
    }

    /** Whether the player wins, if that is plain in this state. */
    Optional<Boolean> verdict(int state) {
        return monitor.decided(state).map(winner -> winner == Player.EVE);
    }

    boolean wins(BitSet recurringAtoms) {
        return condition.winner(recurringAtoms) == Player.EVE;
    }

    /** A label that gives this verdict if it is shown for ever; empty if none does. */
    Optional<Label> labelFor(boolean wins) {
        return atomsWonBy(wins ? Player.EVE : Player.ADAM).map(this::label);
    }

    private Optional<BitSet> atomsWonBy(Player winner) {
        int sets = condition.setsWonBy(winner);
        return sets == Bdd.FALSE
                ? Optional.empty()
                : Optional.of(condition.bdd().minimalModel(sets));
    }

    private Label label(BitSet atoms) {
        BitSet colours = new BitSet();
        List<Atom.Priority> priorities = new ArrayList<>();
        for (Atom atom : condition.atoms(atoms)) {
            if (atom instanceof Atom.Priority priority) {
                priorities.add(priority);
            } else {
                colours.set(channels.colour(player, atom));
            }
        }
        Label label = Label.ofColours(colours);
        for (Reading reading : readings) {
            Optional<Rational> decisive = priorities.stream()
                    .filter(shown -> Objects.equals(shown.source(), reading.source())
                            && shown.number() == reading.parity().number())
                    .map(Atom.Priority::priority)
                    .max(reading.parity().convention().significance());
            if (decisive.isPresent()) {
                label = label.withNumber(channels.number(player, reading), decisive.get());
            }
        }
        return label;
    }

    private Objective translate(Objective part, @Nullable Automaton source) {
        if (part instanceof Objective.Reach reach) {
            return Objective.inf(colour(new Atom.Seen(reach.target())));
        } else if (part instanceof Objective.Inf inf) {
            return Objective.inf(colour(new Atom.Colours(source, inf.recurring())));
        } else if (part instanceof Objective.Parity parity) {
            Reading reading = new Reading(source, parity);
            readings.add(reading);
            return new Objective.Parity(parity.convention(), channels.number(player, reading));
        } else if (part instanceof Objective.Accepts accepts) {
            return translate(accepts.automaton().acceptance(), accepts.automaton());
        } else if (part instanceof Objective.Not not) {
            return Objective.not(translate(not.operand(), source));
        } else if (part instanceof Objective.And and) {
            return new Objective.And(
                    and.operands().stream().map(o -> translate(o, source)).toList());
        }
        return new Objective.Or(((Objective.Or) part)
                .operands().stream().map(o -> translate(o, source)).toList());
    }

    private ColourFormula colour(Atom atom) {
        return ColourFormula.colour(channels.colour(player, atom));
    }
}
