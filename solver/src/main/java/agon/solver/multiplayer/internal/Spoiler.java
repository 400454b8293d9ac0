package agon.solver.multiplayer.internal;

import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.Refutation;
import agon.solver.multiplayer.internal.Deviations.Deviation;
import java.util.List;
import java.util.Optional;

/** Adam's strategy where no play of safe moves is within the bounds: he waits for a move that is not safe. */
final class Spoiler implements Refutation {
    private record State(Suspicion suspicion, int past, int memory) {}

    /** Once the past rules out Eve's aim, Adam has only to keep the suspects as they are. */
    private static final State DONE = new State(Suspicion.none(PayoffBounds.ANY), -1, 0);

    private final DeviatorGame game;
    private final Suspicion none;
    private final Interner<State> states = new Interner<>();

    Spoiler(DeviatorGame game, PayoffBounds bounds) {
        this.game = game;
        none = Suspicion.none(bounds);
        states.intern(new State(none, game.pasts.initial(bounds.bound()), 0));
    }

    @Override
    public PayoffBounds bounds() {
        return none.aim();
    }

    @Override
    public Reply reply(int vertex, int id, int announced) {
        State state = states.get(id);
        if (state.equals(DONE)) {
            return new Reply(announced, id);
        }
        if (id == 0 && vertex == game.start) {
            game.forgetIfLarge();
        }
        Suspicion suspicion = state.suspicion();
        if (suspicion.equals(none) && game.pasts.rulesOut(game.pasts.after(state.past(), announced), none.aim())) {
            return new Reply(announced, states.intern(DONE));
        }
        List<Deviation> possible = game.deviations.from(vertex, announced, suspicion);
        if (suspicion.equals(none)) {
            return play(
                    state, game.escape(possible, state.past(), suspicion).orElse(new Deviation(announced, none)), 0);
        }
        Layer layer = game.layer(suspicion);
        Optional<Deviation> escape = layer.escape(possible, state.past());
        if (escape.isPresent()) {
            return play(state, escape.get(), 0);
        }
        int played = layer.reply(vertex, state.past(), state.memory(), announced);
        return play(
                state,
                new Deviation(played, suspicion),
                layer.remember(Player.ADAM, vertex, state.past(), state.memory(), announced, played));
    }

    private Reply play(State state, Deviation deviation, int memory) {
        int past = game.after(state.past(), deviation);
        boolean done = game.pasts.rulesOut(past, deviation.suspicion().aim());
        return new Reply(deviation.edge(), states.intern(done ? DONE : new State(deviation.suspicion(), past, memory)));
    }
}
