package agon.solver.format;

import agon.solver.core.Budget;
import agon.solver.core.InputException;
import agon.solver.format.internal.Acceptance;
import agon.solver.format.internal.Completion;
import agon.solver.format.internal.HoaContent;
import agon.solver.format.internal.HoaReader;
import agon.solver.format.internal.HoaWriter;
import agon.solver.format.internal.SynthesisArena;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An automaton in the Hanoi Omega-Automata format. With {@code controllable-AP}, as in SYNTCOMP, it is also a game: in each
 * round Adam sets the other propositions, then Eve sets these, and she wins if the automaton accepts.
 */
public final class HoaAutomaton {
    private final HoaContent content;
    private final Supplier<Acceptance> acceptance;

    private HoaAutomaton(HoaContent content, Supplier<Acceptance> acceptance) {
        this.content = content;
        this.acceptance = acceptance;
    }

    /**
     * The automata, at least one, in text as {@link TextFiles} delivers it. They may be nondeterministic or alternating.
     *
     * @throws InputException if the text is not HOA
     */
    public static List<HoaAutomaton> read(InputStream text, Budget budget) {
        return HoaReader.read(text, budget).stream()
                .map(content -> new HoaAutomaton(content, () -> Acceptance.of(content)))
                .toList();
    }

    /** Writes the automaton over the propositions that its guards read. */
    public static void write(String name, NamedAutomaton automaton, Writer out) throws IOException {
        HoaWriter.write(name, automaton, out);
    }

    /**
     * Writes the game in extended HOA. Vertex v is state v, and without an initial vertex, the first is the start. An
     * objective that does not speak only of what recurs is turned into a parity condition, with more states.
     */
    public static void write(String name, NamedGame game, Writer out, Budget budget) throws IOException {
        HoaWriter.write(name, game, out, budget);
    }

    /** The same automaton, with its sets read as priorities in place of its acceptance formula. */
    public HoaAutomaton readAs(ParityConvention parity) {
        return new HoaAutomaton(content, () -> Acceptance.of(content, parity));
    }

    /** The same automaton with another acceptance formula: one of {@code inf} and {@code fin}, where colour i is set i. */
    public HoaAutomaton withAcceptance(Objective formula) {
        if (!formula.terms().allMatch(Objective.Inf.class::isInstance)) {
            throw new IllegalArgumentException("an acceptance formula is built from inf and fin");
        }
        return new HoaAutomaton(content, () -> Acceptance.of(formula));
    }

    /** The number of acceptance sets. */
    public int setCount() {
        return content.setCount();
    }

    public Optional<String> name() {
        return Optional.of(content.name()).filter(name -> !name.isEmpty());
    }

    public int stateCount() {
        return content.stateCount();
    }

    public Optional<String> stateName(int state) {
        return Optional.of(content.stateName(state)).filter(name -> !name.isEmpty());
    }

    /** Whether it has a {@code controllable-AP} line. */
    public boolean isGame() {
        return content.isGame();
    }

    /**
     * The game, in which vertex q is state q. Letters are never listed, so there may be many propositions.
     *
     * @throws InputException if the automaton is no game, or is not deterministic
     */
    public NamedGame game(Budget budget) {
        return SynthesisArena.of(content, acceptance.get(), budget);
    }

    /**
     * The automaton, completed by a rejecting state if need be. A state without a name has the empty one.
     *
     * @throws InputException if it is not deterministic
     */
    public NamedAutomaton automaton(Budget budget) {
        return Completion.of(content, acceptance.get(), budget);
    }
}
