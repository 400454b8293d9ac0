package agon.solver.counters.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Predecessors;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.counters.proof.CreditStrategy.State;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Eve's attractor in a monotone game, on minimal credits (algorithm 13-algo:cov), which ends by Dickson's lemma. Credits
 * join one at a time, the smallest sum first, so that few are superseded. Each becomes a state of her strategy that leads
 * to earlier states. If the budget interrupts it, what it has is still won, and it can be grown again.
 */
final class Coverability {
    private record Candidate(int location, CounterVector credit, BigInteger sum) {}

    private final CounterGame game;
    private final CounterArena arena;
    private final Predecessors predecessors;
    private final CounterVector ones;
    private final List<State> states;
    private final List<List<CounterVector>> limits = new ArrayList<>();
    /** The state of each credit in {@code limits}. */
    private final List<List<Integer>> limitStates = new ArrayList<>();

    private final PriorityQueue<Candidate> candidates = new PriorityQueue<>(Comparator.comparing(Candidate::sum)
            .thenComparingInt(Candidate::location)
            .thenComparing(Candidate::credit));

    /** Starts from what the strategies win. */
    Coverability(CounterGame game, List<CreditStrategy> strategies, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        predecessors = new Predecessors(arena);
        ones = CounterVector.of(arena.counterCount(), i -> BigInteger.ONE);
        for (int location = 0; location < arena.vertexCount(); location++) {
            limits.add(new ArrayList<>(1));
            limitStates.add(new ArrayList<>(1));
        }
        states = Steps.joined(strategies, budget);
        for (int index = 0; index < states.size(); index++) {
            if (!Antichains.contains(
                    limits.get(states.get(index).location()), states.get(index).credit(), budget)) {
                insert(index, budget);
            }
        }
    }

    /** By location, the minimal credits so far. */
    List<List<CounterVector>> limits() {
        return limits;
    }

    CreditStrategy strategy(Budget budget) {
        return Steps.trimmed(states, limitStates.stream().flatMap(List::stream).mapToInt(Integer::intValue), budget);
    }

    void grow(Budget budget) {
        game.targets()
                .forEach(target -> offer(target.location(), target.counters().least(), budget));
        for (int edge = 0; edge < arena.edgeCount(); edge++) {
            if (arena.owner(arena.source(edge)) == Player.EVE || edge == arena.firstEdge(arena.source(edge))) {
                offerBefore(edge, limits.get(arena.target(edge)), budget);
            }
        }
        while (!candidates.isEmpty()) {
            Candidate next = candidates.remove();
            int location = next.location();
            budget.tick(16);
            if (Antichains.contains(limits.get(location), next.credit(), budget)) {
                continue;
            }
            Limits.require(states.size() + 1L + candidates.size() / 2, Antichains.MAX_SIZE, "credits", budget);
            states.add(Steps.state(game, location, next.credit(), edge -> {
                int to = arena.target(edge);
                int found = Antichains.below(limits.get(to), next.credit().plus(arena.update(edge)), budget);
                return found < 0 ? -1 : limitStates.get(to).get(found);
            }));
            insert(states.size() - 1, budget);
            for (int i = predecessors.first(location); i < predecessors.end(location); i++) {
                offerBefore(predecessors.edge(i), List.of(next.credit()), budget);
            }
        }
    }

    /** Offers the credits that win at the action's source, given that these win at its target. */
    private void offerBefore(int edge, List<CounterVector> after, Budget budget) {
        int source = arena.source(edge);
        List<CounterVector> credits = before(edge, after, budget);
        if (arena.owner(source) == Player.ADAM) {
            budget.tick(arena.endEdge(source) - arena.firstEdge(source));
            if (IntStream.range(arena.firstEdge(source), arena.endEdge(source))
                    .anyMatch(other -> limits.get(arena.target(other)).isEmpty())) {
                return;
            }
            for (int other = arena.firstEdge(source); other < arena.endEdge(source); other++) {
                credits.removeIf(credit -> Antichains.contains(limits.get(source), credit, budget));
                if (other != edge && !credits.isEmpty()) {
                    credits = alsoPaying(other, credits, budget);
                }
            }
        }
        credits.forEach(credit -> offer(source, credit, budget));
    }

    /** The least credits above these that also win after the action. */
    private List<CounterVector> alsoPaying(int edge, List<CounterVector> credits, Budget budget) {
        List<CounterVector> after = limits.get(arena.target(edge));
        CounterVector update = arena.update(edge);
        if (credits.stream().allMatch(credit -> Antichains.contains(after, credit.plus(update), budget))) {
            return credits;
        }
        return Antichains.intersection(credits, before(edge, after, budget), budget);
    }

    private List<CounterVector> before(int edge, List<CounterVector> after, Budget budget) {
        List<CounterVector> earlier = new ArrayList<>(after.size());
        after.forEach(credit -> earlier.add(
                credit.before(arena.update(edge)).max(arena.guard(edge).least())));
        return Antichains.minimal(earlier, budget);
    }

    private void offer(int location, CounterVector credit, Budget budget) {
        if (!Antichains.contains(limits.get(location), credit, budget)) {
            candidates.add(new Candidate(location, credit, credit.dot(ones)));
        }
    }

    private void insert(int state, Budget budget) {
        CounterVector credit = states.get(state).credit();
        List<CounterVector> limit = limits.get(states.get(state).location());
        List<Integer> indexes = limitStates.get(states.get(state).location());
        int place = -Collections.binarySearch(limit, credit) - 1;
        budget.tick(1 + (limit.size() - place) / (credit.size() <= 2 ? 64 : 4));
        int kept = place;
        int read = place;
        // With two counters, the credits that it supersedes come first.
        for (; read < limit.size() && (credit.size() > 2 || credit.isAtMost(limit.get(read))); read++) {
            if (!credit.isAtMost(limit.get(read))) {
                limit.set(kept, limit.get(read));
                indexes.set(kept++, indexes.get(read));
            }
        }
        limit.subList(kept, read).clear();
        indexes.subList(kept, read).clear();
        limit.add(place, credit);
        indexes.add(place, state);
    }
}
