package agon.solver.multiplayer.internal;

import agon.solver.core.Arena;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.internal.Deviations.Deviation;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The part of the deviator game in which one {@link Suspicion} lasts, solved. In each situation Eve announces a move, and
 * Adam picks one of its deviations that teach nothing new. A move from which he can escape, to a lost place of another
 * layer or to a past that rules out the aim, leads to a lost sink. A step without a choice is left out, so that a
 * turn-based arena keeps its size.
 *
 * <p>The vertices are the situations, then the sink, then Adam's choices.
 */
final class Layer {
    private final DeviatorGame whole;
    private final MultiplayerArena arena;
    private final Pasts pasts;
    private final Suspicion suspicion;
    private final int[] culprits;
    private final Situations situations;
    /** For Eve's edges the move announced, and for Adam's the move played. They ascend at each vertex. */
    private final IntList moves = new IntList();

    private final Arena game;
    private final Solution solution;

    Layer(DeviatorGame whole, Suspicion suspicion, Situations situations) {
        this.whole = whole;
        this.arena = whole.arena;
        this.pasts = whole.pasts;
        this.suspicion = suspicion;
        this.situations = situations;
        culprits = suspicion.culprits().toArray();
        game = new Writer().write();
        solution = RegularSolver.solve(game, objective(), whole.budget).solution();
    }

    Arena game() {
        return game;
    }

    boolean isWon(int vertex, int past) {
        return solution.winner(situations.find(vertex, past)) == Player.EVE;
    }

    /** The move that Eve's winning strategy announces. */
    int announce(int vertex, int past, int memory) {
        int situation = situations.find(vertex, past);
        return game.owner(situation) == Player.ADAM
                ? arena.firstEdge(vertex)
                : moves.get(choice(Player.EVE, situation, memory));
    }

    /** What Adam's winning strategy plays in place of an announced move from which he cannot escape. */
    int reply(int vertex, int past, int memory, int announced) {
        int at = situations.find(vertex, past);
        if (game.owner(at) == Player.ADAM) {
            return moves.get(choice(Player.ADAM, at, memory));
        }
        int edge = edgeFor(at, plain(vertex, announced));
        return isChoiceOfAdam(game.target(edge))
                ? moves.get(choice(
                        Player.ADAM,
                        game.target(edge),
                        solution.strategy(Player.ADAM).nextState(memory, edge)))
                : whole.deviations.seen().applyAsInt(plain(vertex, announced));
    }

    /** The memory of a player's strategy after a round that stays in the layer. */
    int remember(Player player, int vertex, int past, int memory, int announced, int played) {
        Strategy strategy = solution.strategy(player);
        int at = situations.find(vertex, past);
        if (game.owner(at) == Player.ADAM) {
            return strategy.nextState(memory, edgeFor(at, played));
        }
        int edge = edgeFor(at, plain(vertex, announced));
        int state = strategy.nextState(memory, edge);
        return isChoiceOfAdam(game.target(edge))
                ? strategy.nextState(state, edgeFor(game.target(edge), played))
                : state;
    }

    /** A deviation after which Eve has lost, whatever her strategy in this layer. */
    Optional<Deviation> escape(List<Deviation> possible, int past) {
        for (Deviation deviation : possible) {
            if (pasts.rulesOut(
                    pasts.after(past, deviation.edge()), deviation.suspicion().aim())) {
                return Optional.of(deviation);
            }
        }
        return whole.escape(possible, past, suspicion);
    }

    private boolean isChoiceOfAdam(int vertex) {
        return vertex > situations.vertexCount();
    }

    private int choice(Player player, int vertex, int memory) {
        int edge = solution.strategy(player).move(vertex, memory);
        return edge == Strategy.ANY_EDGE ? game.firstEdge(vertex) : edge;
    }

    private int edgeFor(int vertex, int move) {
        int low = game.firstEdge(vertex);
        for (int high = game.endEdge(vertex) - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (moves.get(middle) < move) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The move with the first action for each culprit. It has the same deviations. */
    private int plain(int vertex, int move) {
        int plain = move;
        for (int culprit : culprits) {
            plain = arena.withAction(vertex, plain, culprit, 0);
        }
        return plain;
    }

    private Objective objective() {
        PayoffBounds aim = suspicion.aim();
        if (aim.bound().size() > 1) {
            return new Objective.And(pasts.requirements(aim));
        }
        Objective alone = pasts.tracker(aim.bound().first()).objectiveAlone();
        return aim.losers().isEmpty() ? alone : Objective.not(alone);
    }

    /** A label that misses the aim when it is shown for ever. If no play can miss it, none leads to the sink either. */
    private Label losingLabel() {
        List<Label> parts = new ArrayList<>();
        for (int player : suspicion.aim().bound().toArray()) {
            Tracker tracker = pasts.tracker(player);
            boolean wanted = suspicion.aim().winners().contains(player);
            parts.add(
                    tracker.labelFor(!wanted).or(() -> tracker.labelFor(wanted)).orElseThrow());
        }
        return Pasts.overlay(parts);
    }

    /** Writes the arena of the layer. */
    private final class Writer {
        private final Arena.Builder builder = Arena.builder();
        private final IntList labelIds = new IntList();
        /** Adam's choices, which wait for their turn: for each the past, and the moves that he can play. */
        private final IntList choicePasts = new IntList();

        private final IntList choiceEnds = new IntList();
        private final IntList choiceMoves = new IntList();

        Arena write() {
            int sink = situations.vertexCount();
            PlayerSet known = suspicion.culprits();
            for (int situation = 0; situation < sink; situation++) {
                whole.budget.doing(() -> "building the deviator game");
                int vertex = situations.vertex(situation);
                writeSituation(vertex, situations.past(situation), known.containsAll(arena.choosers(vertex)));
                whole.budget.checkSize(
                        "the deviator game",
                        (long) sink + choicePasts.size(),
                        (long) moves.size() + choiceMoves.size());
            }
            builder.vertex(Player.EVE).edge(sink, losingLabel());
            moves.add(-1);
            for (int choice = 0, i = 0; choice < choicePasts.size(); choice++) {
                builder.vertex(Player.ADAM);
                for (; i < choiceEnds.get(choice); i++) {
                    writeStep(choicePasts.get(choice), choiceMoves.get(i), choiceMoves.get(i));
                }
            }
            return builder.build();
        }

        private void writeSituation(int vertex, int past, boolean onlyCulpritsChoose) {
            int sink = situations.vertexCount();
            int end = onlyCulpritsChoose ? arena.firstEdge(vertex) + 1 : arena.endEdge(vertex);
            for (int move = arena.firstEdge(vertex); move < end; move++) {
                whole.budget.tick();
                if (plain(vertex, move) != move) {
                    continue;
                }
                List<Deviation> possible = whole.deviations.from(vertex, move, suspicion);
                boolean lost = escape(possible, past).isPresent();
                possible.removeIf(deviation -> !deviation.suspicion().equals(suspicion));
                if (move == arena.firstEdge(vertex)) {
                    builder.vertex(onlyCulpritsChoose && !lost ? Player.ADAM : Player.EVE);
                }
                if (lost) {
                    builder.edge(sink);
                    moves.add(move);
                } else if (onlyCulpritsChoose) {
                    possible.forEach(deviation -> writeStep(past, deviation.edge(), deviation.edge()));
                } else if (possible.size() == 1) {
                    writeStep(past, possible.get(0).edge(), move);
                } else {
                    builder.edge(sink + 1 + choicePasts.size());
                    moves.add(move);
                    choicePasts.add(past);
                    possible.forEach(deviation -> choiceMoves.add(deviation.edge()));
                    choiceEnds.add(choiceMoves.size());
                }
            }
        }

        private void writeStep(int past, int played, int move) {
            whole.budget.tick();
            int step = pasts.step(past, played);
            int label = pasts.labelId(step);
            labelIds.growTo(label + 1, -1);
            if (labelIds.get(label) < 0) {
                labelIds.set(label, builder.labelId(pasts.label(label)));
            }
            builder.edge(situations.find(arena.target(played), pasts.after(step)), labelIds.get(label));
            moves.add(move);
        }
    }
}
