package agon.report;

import agon.solver.core.Player;
import agon.solver.core.Strategy;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The moves of one vertex, and which of them its owner's strategy takes, in the user's names. */
public final class MoveTexts {
    private final Result result;
    private final int vertex;
    private final List<Move> moves;

    public MoveTexts(Result result, int vertex) {
        this.result = result;
        this.vertex = vertex;
        moves = result.board().moves(vertex);
    }

    public List<Move> moves() {
        return moves;
    }

    public Move withId(int id) {
        return moves.get(id - moves.get(0).id());
    }

    /** The owner, if the owner's strategy is worth showing here. */
    public Optional<Player> advised() {
        return result.board().owner(vertex).filter(owner -> result.advises(owner, vertex));
    }

    public Optional<Strategy> strategy() {
        return advised().flatMap(result::strategy);
    }

    /** What the owner does here, if the owner's strategy keeps count of a sum. */
    public Optional<Counter.Entry> counted() {
        return advised().flatMap(result::counter).map(counter -> counter.at(vertex, moves));
    }

    /** The move in a memory state; empty where the strategy never gets, or allows anything. */
    public Optional<Move> chosen(int state) {
        return strategy()
                .map(strategy -> strategy.move(vertex, state))
                .filter(id -> id != Strategy.ANY_EDGE)
                .map(this::withId);
    }

    /** The moves that are taken in some memory state, that of the initial state first. */
    public List<Move> chosen() {
        Optional<Counter.Entry> counted = counted();
        if (counted.isPresent()) {
            return Stream.of(counted.get().lowering(), counted.get().finishing())
                    .distinct()
                    .toList();
        }
        int states = strategy().map(Strategy::memorySize).orElse(0);
        return IntStream.range(0, states)
                .boxed()
                .flatMap(state -> chosen(state).stream())
                .distinct()
                .toList();
    }

    /** As short as it can be while it still tells this move from the others. */
    public String brief(Move move) {
        String targets = describe(move, false);
        if (!move.action().isEmpty()
                && moves.stream()
                                .filter(other -> other.action().equals(move.action()))
                                .count()
                        == 1) {
            return move.outcomes().size() == 1 ? move.action() + ": " + targets : move.action();
        }
        boolean parallel = moves.stream()
                .anyMatch(other -> other.id() != move.id() && targets(other).equals(targets(move)));
        return (move.action().isEmpty() ? "" : move.action() + ": ") + (parallel ? describe(move, true) : targets);
    }

    /** As it would be written in a model. */
    public String full(Move move) {
        return (move.action().isEmpty() ? "" : move.action() + ": ") + describe(move, true);
    }

    private static List<Integer> targets(Move move) {
        return move.outcomes().stream().map(Move.Outcome::target).toList();
    }

    private String describe(Move move, boolean withLabels) {
        Names names = result.board().names();
        boolean drawn = move.outcomes().size() > 1;
        return move.outcomes().stream()
                .map(outcome -> (drawn ? outcome.probability() + ": " : "")
                        + (names.vertex(outcome.target()) + " "
                                        + (withLabels ? names.vocabulary().label(outcome.label()) : ""))
                                .strip())
                .collect(Collectors.joining(", ", drawn ? "{" : "", drawn ? "}" : ""));
    }
}
