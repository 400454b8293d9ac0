package agon.solver.format;

import agon.solver.core.Budget;
import agon.solver.core.InputException;
import agon.solver.format.internal.Acceptance;
import agon.solver.format.internal.Completion;
import agon.solver.format.internal.HoaContent;
import agon.solver.format.internal.HoaReader;
import agon.solver.format.internal.SynthesisArena;
import agon.solver.regular.ParityConvention;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/**
 * An automaton in the Hanoi Omega-Automata format. With {@code controllable-AP}, as in SYNTCOMP, it is also a game: in each
 * round Adam sets the other propositions, then Eve sets these, and she wins if the automaton accepts.
 */
public final class HoaAutomaton {
    private final HoaContent content;
    private final Optional<ParityConvention> convention;

    private HoaAutomaton(HoaContent content, Optional<ParityConvention> convention) {
        this.content = content;
        this.convention = convention;
    }

    /**
     * The automata, at least one, in text as {@link TextFiles} delivers it. They may be nondeterministic or alternating.
     *
     * @throws InputException if the text is not HOA
     */
    public static List<HoaAutomaton> read(InputStream text, Budget budget) {
        return HoaReader.read(text, budget).stream()
                .map(content -> new HoaAutomaton(content, Optional.empty()))
                .toList();
    }

    /** The same automaton, with its sets read as priorities in place of its acceptance formula. */
    public HoaAutomaton readAs(ParityConvention parity) {
        return new HoaAutomaton(content, Optional.of(parity));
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
        return SynthesisArena.of(content, acceptance(), budget);
    }

    /**
     * The automaton, completed by a rejecting state if need be. A state without a name has the empty one.
     *
     * @throws InputException if it is not deterministic
     */
    public NamedAutomaton automaton(Budget budget) {
        return Completion.of(content, acceptance(), budget);
    }

    private Acceptance acceptance() {
        return convention.isPresent() ? Acceptance.of(content, convention.get()) : Acceptance.of(content);
    }
}
