package agon.solver.signals.internal;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.signals.Knowledge;
import agon.solver.signals.SignalArena;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * One player's information sets, which are histories of actions and signals. A <em>sequence</em> is a history with the
 * action chosen there; 0 is the empty one. Where there is one action, no new sequence begins.
 */
final class Histories {
    final class History {
        final int id = all.size();
        final int sequenceBefore;
        final Set<Integer> vertices = new TreeSet<>();
        List<Integer> actions = List.of();
        private final List<Map<Integer, History>> next = new ArrayList<>();
        private int firstSequence;

        private History(int sequenceBefore) {
            this.sequenceBefore = sequenceBefore;
        }

        boolean hasChoice() {
            return actions.size() > 1;
        }

        int sequence(int option) {
            return hasChoice() ? firstSequence + option : sequenceBefore;
        }

        History after(int option, int signal) {
            return next.get(option).computeIfAbsent(signal, unseen -> add(sequence(option)));
        }
    }

    final List<History> all = new ArrayList<>();
    private final SignalArena arena;
    private final Player player;
    private int sequences = 1;
    private int closed;

    Histories(SignalArena arena, Player player) {
        this.arena = arena;
        this.player = player;
    }

    History add(int sequenceBefore) {
        History history = new History(sequenceBefore);
        all.add(history);
        return history;
    }

    int sequenceCount() {
        return sequences;
    }

    /** Gives the newest histories their actions, once all their vertices are known. */
    void closeLayer() {
        for (; closed < all.size(); closed++) {
            History history = all.get(closed);
            history.actions = arena.actions(player, history.vertices);
            history.actions.forEach(action -> history.next.add(new TreeMap<>()));
            history.firstSequence = sequences;
            sequences += history.hasChoice() ? history.actions.size() : 0;
        }
    }

    /** The behavioural strategy with this probability for each sequence. Where it never gets, it plays the first action. */
    List<Knowledge> strategy(List<Rational> plan) {
        return all.stream()
                .map(history -> new Knowledge(
                        List.copyOf(history.vertices),
                        IntStream.range(0, history.actions.size())
                                .mapToObj(i -> option(history, i, plan))
                                .toList()))
                .toList();
    }

    private static Knowledge.Option option(History history, int option, List<Rational> plan) {
        Rational before = plan.get(history.sequenceBefore);
        Map<Integer, Integer> next = new TreeMap<>();
        history.next.get(option).forEach((signal, later) -> next.put(signal, later.id));
        return new Knowledge.Option(
                history.actions.get(option),
                before.signum() == 0
                        ? Rational.of(option == 0 ? 1 : 0)
                        : plan.get(history.sequence(option)).divide(before),
                Collections.unmodifiableMap(next));
    }
}
