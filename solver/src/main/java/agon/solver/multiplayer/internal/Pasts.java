package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.regular.Objective;
import agon.solver.regular.Priorities;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the objectives of some players remember of a play. A <em>past</em> is a state of each of their {@link Tracker}s,
 * and a <em>step</em> is a past together with the label read next. Both are numbered as they are met. Each part of a
 * search tracks only the players that it is about, since reachability doubles the number of pasts with each player.
 */
final class Pasts {
    private static final int UNTRACKED = -1;

    private record Projection(int past, PlayerSet tracked) {}

    private final MultiplayerArena arena;
    private final Budget budget;
    private final Tracker.Channels channels = new Tracker.Channels();
    private final List<Tracker> trackers = new ArrayList<>();
    private final Interner<IntBuffer> pasts = new Interner<>();
    private final List<PayoffBounds> verdicts = new ArrayList<>();
    private final Map<Projection, Integer> projections = new HashMap<>();
    private final LongInterner steps = new LongInterner();
    private final IntList after = new IntList();
    private final IntList labelOfStep = new IntList();
    private final Interner<Label> labels = new Interner<>();

    Pasts(MultiplayerGame game, Budget budget) {
        this.arena = game.arena();
        this.budget = budget;
        game.objectives().stream()
                .flatMap(Objective::terms)
                .filter(Objective.Parity.class::isInstance)
                .map(term -> new Priorities(arena, arena.labels(), arena::labelId, ((Objective.Parity) term).number()))
                .forEach(this::require);
        for (Objective objective : game.objectives()) {
            trackers.add(new Tracker(trackers.size(), objective, arena.labels(), channels, budget));
        }
    }

    private void require(Priorities priorities) {
        if (priorities.fractionalEdge().isPresent()
                || !priorities.cycleWithout(budget).isEmpty()) {
            throw new IllegalArgumentException("parity needs integer priorities, and one on every cycle");
        }
    }

    Tracker tracker(int player) {
        return trackers.get(player);
    }

    /** A colour that no tracker shows. */
    int freshColour(int player, String purpose) {
        return channels.colour(player, purpose);
    }

    int initial(PlayerSet tracked) {
        int[] states = new int[trackers.size()];
        Arrays.setAll(states, player -> tracked.contains(player) ? 0 : UNTRACKED);
        return intern(states);
    }

    /** The part of a past that is about these players, all of whom it must track. */
    int project(int past, PlayerSet tracked) {
        return projections.computeIfAbsent(new Projection(past, tracked), key -> {
            int[] states = new int[trackers.size()];
            Arrays.setAll(states, player -> tracked.contains(player) ? state(past, player) : UNTRACKED);
            return intern(states);
        });
    }

    /** The step that an edge of the arena takes. */
    int step(int past, int edge) {
        int step = steps.intern(LongInterner.pair(past, arena.labelId(edge)));
        if (step == after.size()) {
            budget.tick(16 * trackers.size());
            int[] states = new int[trackers.size()];
            List<Label> shown = new ArrayList<>();
            for (int player = 0; player < states.length; player++) {
                states[player] = state(past, player);
                if (states[player] != UNTRACKED) {
                    Tracker.Step taken = tracker(player).step(states[player], arena.labelId(edge));
                    states[player] = taken.state();
                    shown.add(taken.label());
                }
            }
            after.add(intern(states));
            labelOfStep.add(labels.intern(overlay(shown)));
            // A step holds a label and a tuple, and so weighs as much as a good many vertices.
            budget.checkSize("the memory of the objectives", 16L * after.size(), 0);
        }
        return step;
    }

    int after(int step) {
        return after.get(step);
    }

    int after(int past, int edge) {
        return after(step(past, edge));
    }

    int labelId(int step) {
        return labelOfStep.get(step);
    }

    Label label(int labelId) {
        return labels.get(labelId);
    }

    /** The tracked players who have won, and those who have lost, however the play goes on. */
    PayoffBounds verdicts(int past) {
        return verdicts.get(past);
    }

    boolean rulesOut(int past, PayoffBounds aim) {
        PayoffBounds known = verdicts(past);
        return ((known.winners().bits() & aim.losers().bits())
                        | (known.losers().bits() & aim.winners().bits()))
                != 0;
    }

    boolean ensures(int past, PayoffBounds aim) {
        return verdicts(past).winners().containsAll(aim.winners())
                && verdicts(past).losers().containsAll(aim.losers());
    }

    /** What the labels of the steps must satisfy for the payoff to be within the bounds. */
    List<Objective> requirements(PayoffBounds aim) {
        return aim.bound().stream()
                .mapToObj(player -> aim.winners().contains(player)
                        ? tracker(player).objective()
                        : Objective.not(tracker(player).objective()))
                .toList();
    }

    PlayerSet winners(Play play) {
        return winners(initial(PlayerSet.all(trackers.size())), play);
    }

    /** The winners of a play that begins with this past, which tracks everybody. */
    PlayerSet winners(int past, Play play) {
        PlayerSet winners = PlayerSet.NONE;
        for (int player = 0; player < trackers.size(); player++) {
            Tracker tracker = tracker(player);
            int state = run(tracker, state(past, player), play.stem(), new BitSet());
            Set<Integer> met = new HashSet<>();
            while (met.add(state)) {
                state = run(tracker, state, play.loop(), new BitSet());
            }
            BitSet recurring = new BitSet();
            int end = state;
            do {
                state = run(tracker, state, play.loop(), recurring);
            } while (state != end);
            winners = tracker.wins(recurring) ? winners.with(player) : winners;
        }
        return winners;
    }

    static Label overlay(List<Label> parts) {
        BitSet colours = new BitSet();
        parts.forEach(part -> colours.or(part.colours()));
        Label whole = Label.ofColours(colours);
        for (Label part : parts) {
            for (var number : part.numbers().entrySet()) {
                whole = whole.withNumber(number.getKey(), number.getValue());
            }
        }
        return whole;
    }

    private int run(Tracker tracker, int from, List<Integer> edges, BitSet atoms) {
        int state = from;
        for (int edge : edges) {
            budget.tick();
            Tracker.Step step = tracker.step(state, arena.labelId(edge));
            atoms.or(step.atoms());
            state = step.state();
        }
        return state;
    }

    private int state(int past, int player) {
        return pasts.get(past).get(player);
    }

    private int intern(int[] states) {
        int past = pasts.intern(IntBuffer.wrap(states));
        if (past == verdicts.size()) {
            PayoffBounds known = PayoffBounds.ANY;
            for (int player = 0; player < states.length; player++) {
                if (states[player] != UNTRACKED
                        && tracker(player).verdict(states[player]).isPresent()) {
                    known = known.with(
                            player, tracker(player).verdict(states[player]).get());
                }
            }
            verdicts.add(known);
        }
        return past;
    }
}
