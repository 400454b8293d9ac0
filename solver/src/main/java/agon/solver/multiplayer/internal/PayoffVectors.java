package agon.solver.multiplayer.internal;

import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.PlayerSet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Lists payoff vectors in falling lexicographic order by fixing one player's payoff after the other. Bounds that have
 * no play are dropped with all the vectors within them, so there is seldom a search for each of the 2^p vectors.
 */
final class PayoffVectors {
    private record Task(PayoffBounds bounds, Optional<Outcome> candidate) {}

    private PayoffVectors() {}

    /**
     * Hands each vector's outcome to {@code found}, for as long as that returns true.
     *
     * @param search a play for the bounds; tighter bounds must not have one if it finds none
     * @param serves whether a play that was found for looser bounds, and has its payoff within these, will do for them
     * @return whether all vectors were tried
     */
    static boolean list(
            PlayerSet players,
            PayoffBounds bounds,
            Function<PayoffBounds, Optional<Outcome>> search,
            BiPredicate<Outcome, PayoffBounds> serves,
            Predicate<Outcome> found) {
        Deque<Task> tasks = new ArrayDeque<>();
        tasks.push(new Task(bounds, Optional.empty()));
        while (!tasks.isEmpty()) {
            Task task = tasks.pop();
            Optional<Outcome> outcome = task.candidate()
                    .filter(old -> task.bounds().admits(old.winners()) && serves.test(old, task.bounds()))
                    .or(() -> search.apply(task.bounds()));
            if (outcome.isEmpty()) {
                continue;
            }
            PlayerSet open = players.minus(task.bounds().bound());
            if (!open.isEmpty()) {
                tasks.push(new Task(task.bounds().with(open.first(), false), outcome));
                tasks.push(new Task(task.bounds().with(open.first(), true), outcome));
            } else if (!found.test(outcome.get())) {
                break;
            }
        }
        return tasks.isEmpty();
    }
}
