package agon.solver.multiplayer.internal;

import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.multiplayer.Equilibrium;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Punishment;
import agon.solver.multiplayer.internal.Deviations.Deviation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes out the profile that follows a play of safe moves, and Eve's strategy in a layer after any deviation. */
final class ProfileWriter {
    /** The memory is the position in the play while nobody is suspected, and then that of the layer's strategy. */
    private record State(Suspicion suspicion, int past, int memory) {}

    private record Draft(Set<Integer> triggers, List<Punishment.Step> steps) {}

    private final DeviatorGame game;
    private final Outcome outcome;
    private final Suspicion none;
    /** From this position of the play on nobody has a choice, so the past need not be kept up. */
    private final int firstForced;

    private final ProfileTable table;
    private final Interner<State> states = new Interner<>();
    private final Map<Suspicion, Draft> drafts = new LinkedHashMap<>();

    ProfileWriter(DeviatorGame game, Outcome outcome, PlayerSet players) {
        this.game = game;
        this.outcome = outcome;
        none = Suspicion.none(PayoffBounds.exactly(outcome.winners(), players));
        Play play = outcome.play();
        boolean isForced = play.loop().stream()
                .allMatch(move -> game.arena.choosers(game.arena.source(move)).isEmpty());
        firstForced = isForced ? play.stem().size() : play.length();
        table = new ProfileTable(game.arena, game.start, game.deviations.seen());
        states.intern(new State(none, game.pasts.initial(players), 0));
    }

    Equilibrium write() {
        for (int position = 0; position < table.positionCount(); position++) {
            write(table.vertex(position), table.state(position));
            game.budget.checkSize("the table of the punishments", table.size(), 0);
        }
        List<Punishment> punishments = new ArrayList<>();
        drafts.forEach((suspicion, draft) -> punishments.add(
                new Punishment(suspicion.suspects(), suspicion.aim(), List.copyOf(draft.triggers()), draft.steps())));
        punishments.sort(
                Comparator.comparingInt((Punishment p) -> p.suspects().get(0).size())
                        .thenComparing(p -> p.suspects().get(0), PlayerSet.AS_PAYOFFS));
        return new Equilibrium(outcome, table, punishments);
    }

    int size() {
        return table.size();
    }

    private void write(int vertex, int id) {
        State state = states.get(id);
        Suspicion suspicion = state.suspicion();
        boolean onPlay = suspicion.equals(none);
        int move = onPlay
                ? outcome.play().edge(state.memory())
                : game.layer(suspicion).announce(vertex, state.past(), state.memory());
        table.addMove(move);
        if (!onPlay) {
            draft(suspicion).steps().add(new Punishment.Step(vertex, id, move));
        }
        for (Deviation deviation : game.deviations.from(vertex, move, suspicion)) {
            Suspicion next = deviation.suspicion();
            int past = onPlay && state.memory() >= firstForced ? state.past() : game.after(state.past(), deviation);
            if (!next.equals(suspicion)) {
                draft(next).triggers().add(deviation.edge());
            }
            if (!next.equals(none) && game.pasts.ensures(past, next.aim())) {
                continue;
            }
            int memory = 0;
            if (next.equals(suspicion)) {
                memory = onPlay
                        ? outcome.play().next(state.memory())
                        : game.layer(suspicion)
                                .remember(Player.EVE, vertex, state.past(), state.memory(), move, deviation.edge());
            }
            table.addStep(id, deviation.edge(), states.intern(new State(next, past, memory)));
        }
    }

    private Draft draft(Suspicion suspicion) {
        return drafts.computeIfAbsent(suspicion, key -> new Draft(new LinkedHashSet<>(), new ArrayList<>()));
    }
}
