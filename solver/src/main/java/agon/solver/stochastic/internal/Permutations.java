package agon.solver.stochastic.internal;

import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.stochastic.StochasticArena;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The permutation algorithm of Gimbert and Horn (chapter 7), for reachability. An order of the random choices, best for
 * the seeker first, tells both players what to aim for. Their moves are optimal if the order is live and agrees with the
 * values that it brings about. With k random choices this takes k! times polynomial time.
 */
final class Permutations {
    private static final int MAX_RANDOM_CHOICES = 9;

    private final Passage passage;
    private final StochasticArena arena;
    private final Attempt attempt;
    private final BitSet target;
    private final BitSet random;
    private final IntList order = new IntList();

    Permutations(Passage passage, Attempt attempt) {
        this.passage = passage;
        this.arena = passage.arena();
        this.attempt = attempt;
        BitSet zeros = Choices.minus(Choices.complement(passage.open(), arena.vertexCount()), passage.ones());
        target = passage.seeker() == passage.maximiser() ? passage.ones() : zeros;
        random = passage.openChoices();
        BitSet hopeful = (BitSet) target.clone();
        hopeful.or(passage.open());
        random.and(Choices.withOutcome(arena, outcome -> hopeful.get(arena.target(outcome))));
        random.and(Choices.where(
                arena.choiceCount(), choice -> arena.endOutcome(choice) - arena.firstOutcome(choice) > 1));
        if (random.cardinality() > MAX_RANDOM_CHOICES) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    "the permutation algorithm is limited to " + MAX_RANDOM_CHOICES
                            + " distributions whose values are in doubt, and this game has " + random.cardinality());
        }
    }

    Valued solve() {
        attempt.budget().doing(() -> "trying orders of the random vertices");
        int[] moves = passage.moves().clone();
        if (passage.open().isEmpty()) {
            return new ExactPass(passage, moves, attempt).result();
        }
        return extend(target, new BitSet(), moves).orElseThrow(() -> new IllegalStateException("no order is optimal"));
    }

    /** Tries each live way to go on. The region is where the seeker can force one of the choices placed so far. */
    private Optional<Valued> extend(BitSet region, BitSet placed, int[] moves) {
        if (placed.equals(random)) {
            return ifConsistent(moves);
        }
        for (int choice : Choices.minus(random, placed).stream().toArray()) {
            if (Choices.mayEnter(arena, choice, region)) {
                BitSet more = (BitSet) placed.clone();
                more.set(choice);
                int[] extended = moves.clone();
                order.add(choice);
                Optional<Valued> found = extend(attract(region, more, extended), more, extended);
                order.removeLast();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** The attractor in which chance does not help. The opponent takes the choice that was the last to be caught. */
    private BitSet attract(BitSet region, BitSet placed, int[] moves) {
        BitSet larger = (BitSet) region.clone();
        for (boolean grown = true; grown; ) {
            grown = false;
            for (int vertex : Choices.minus(passage.open(), larger).stream().toArray()) {
                attempt.budget().tick();
                IntPredicate caught =
                        choice -> random.get(choice) ? placed.get(choice) : Choices.mayEnter(arena, choice, larger);
                IntPredicate caughtBefore = choice -> random.get(choice)
                        ? placed.get(choice) && choice != order.last()
                        : Choices.mayEnter(arena, choice, region);
                int[] choices = IntStream.range(arena.firstChoice(vertex), arena.endChoice(vertex))
                        .filter(passage.allowed()::get)
                        .toArray();
                OptionalInt move = Arrays.stream(choices)
                        .filter(caught.and(caughtBefore.negate()))
                        .findFirst();
                if (move.isPresent()
                        && (arena.owns(passage.seeker(), vertex)
                                || Arrays.stream(choices).allMatch(caught))) {
                    moves[vertex] = move.getAsInt();
                    larger.set(vertex);
                    grown = true;
                }
            }
        }
        return larger;
    }

    private Optional<Valued> ifConsistent(int[] moves) {
        ExactPass pass = new ExactPass(passage, moves, attempt);
        int[] members = passage.open().stream().toArray();
        Equations equations = pass.equations(members);
        int[] policy = equations.block.policy(passage.graph(), moves);
        if (!new Elimination(equations, Long.MAX_VALUE, attempt.budget())
                .evaluate(policy, -1, equations.constant, equations.value)) {
            throw new IllegalStateException("a live order stalls");
        }
        pass.adopt(members, equations, policy);
        Valued valued = pass.result();
        int sign = passage.seeker() == passage.maximiser() ? 1 : -1;
        for (int i = 1; i < order.size(); i++) {
            if (sign * worth(order.get(i - 1), valued).compareTo(worth(order.get(i), valued)) < 0) {
                return Optional.empty();
            }
        }
        return Optional.of(valued);
    }

    private Rational worth(int choice, Valued valued) {
        return Choices.average(arena, choice, valued.lower());
    }
}
