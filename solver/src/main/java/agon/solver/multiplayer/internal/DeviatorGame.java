package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.Stability;
import agon.solver.multiplayer.internal.Deviations.Deviation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The deviator game, cut into one {@link Layer} per {@link Suspicion}. No play returns to a layer that it has left, so
 * each is a zero-sum game of its own, solved when it is first asked about. A layer depends only on the payoffs that it
 * must enforce: for Nash equilibria there is one per player, whatever the number of payoff vectors.
 */
final class DeviatorGame {
    /** Layers are solved by recursion. One for each player is the most that Nash equilibria can need. */
    private static final int MAX_DEPTH = 200;

    /** Layers with more edges than this together are forgotten between two searches, and solved again if needed. */
    private static final long MAX_KEPT_EDGES = 30_000_000;

    final MultiplayerArena arena;
    final int start;
    final Pasts pasts;
    final Deviations deviations;
    final Budget budget;

    private final Map<Suspicion, Layer> layers = new HashMap<>();
    private final Map<PayoffBounds, Situations> situations = new HashMap<>();
    private long keptVertices;
    private long keptEdges;
    private int depth;

    DeviatorGame(MultiplayerGame game, int start, Stability stability, Budget budget) {
        this.arena = game.arena();
        this.start = start;
        this.budget = budget;
        pasts = new Pasts(game, budget);
        deviations = new Deviations(arena, stability, budget);
    }

    Layer layer(Suspicion suspicion) {
        Layer layer = layers.get(suspicion);
        if (layer == null) {
            if (++depth > MAX_DEPTH) {
                throw new NotSolvedException(
                        NotSolvedException.Kind.SIZE_LIMIT,
                        "the suspects can change more than " + MAX_DEPTH + " times in one play, which is the limit");
            }
            layer = new Layer(this, suspicion, situations.computeIfAbsent(suspicion.aim(), this::explore));
            depth--;
            layers.put(suspicion, layer);
            keptVertices += layer.game().vertexCount();
            keptEdges += layer.game().edgeCount();
            budget.checkSize("the deviator game", keptVertices, keptEdges);
        }
        return layer;
    }

    void forgetIfLarge() {
        if (keptEdges > Math.min(MAX_KEPT_EDGES, budget.maxEdges() / 2) || keptVertices > budget.maxVertices() / 2) {
            layers.clear();
            situations.clear();
            keptVertices = 0;
            keptEdges = 0;
        }
    }

    /** The past after a deviation, for the players that still matter. */
    int after(int past, Deviation deviation) {
        return pasts.project(
                pasts.after(past, deviation.edge()), deviation.suspicion().aim().bound());
    }

    /** A deviation that leaves the present layer for a place where it cannot be punished. */
    Optional<Deviation> escape(List<Deviation> possible, int past, Suspicion present) {
        for (Deviation deviation : possible) {
            Suspicion next = deviation.suspicion();
            if (!next.equals(present) && !punishable(arena.target(deviation.edge()), after(past, deviation), next)) {
                return Optional.of(deviation);
            }
        }
        return Optional.empty();
    }

    private boolean punishable(int vertex, int past, Suspicion suspicion) {
        return !pasts.rulesOut(past, suspicion.aim())
                && (pasts.ensures(past, suspicion.aim()) || layer(suspicion).isWon(vertex, past));
    }

    /** Every situation that any play can come to without ruling out the aim. */
    private Situations explore(PayoffBounds aim) {
        return new Situations(
                arena,
                edge -> edge,
                pasts,
                new int[] {start},
                pasts.initial(aim.bound()),
                (vertex, past, edge) -> !pasts.rulesOut(pasts.after(past, edge), aim),
                budget);
    }
}
