package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Wanted;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Lists payoff vectors in falling lexicographic order by fixing one player's payoff after the other. Bounds that have
 * no play are dropped with all the vectors within them, so there is seldom a search for each of the 2^p vectors.
 */
final class PayoffVectors {
    private record Task(PayoffBounds bounds, Optional<Outcome> candidate) {}

    private PayoffVectors() {}

    /**
     * Hands each vector's outcome to {@code found}.
     *
     * @param search a play for the bounds; tighter bounds must not have one if it finds none
     * @param serves whether a play that was found for looser bounds, and has its payoff within these, will do for them
     * @return whether all vectors were tried
     */
    static boolean list(
            PlayerSet players,
            Wanted wanted,
            Function<PayoffBounds, Optional<Outcome>> search,
            BiPredicate<Outcome, PayoffBounds> serves,
            Consumer<Outcome> found,
            Budget budget) {
        Deque<Task> tasks = new ArrayDeque<>();
        for (PayoffBounds bounds : wanted.bounds()) {
            if (!players.containsAll(bounds.bound())) {
                throw new IllegalArgumentException("the bounds name a player who is not in the game");
            }
            tasks.add(new Task(bounds, Optional.empty()));
        }
        int count = 0;
        for (long tried = 0; !tasks.isEmpty() && count < wanted.most(); tried++) {
            // What is kept of a task weighs about as much as this many vertices.
            budget.checkSize("the list of payoffs", 16 * tried, 0);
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
            } else {
                found.accept(outcome.get());
                count++;
            }
        }
        return tasks.isEmpty();
    }
}
