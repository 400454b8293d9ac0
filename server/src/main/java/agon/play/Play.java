package agon.play;

import agon.report.Answer;
import agon.report.Board;
import agon.report.Move;
import agon.report.Result;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * A play in which the user takes one side and Agon the other. Agon follows its strategy from the first vertex at which
 * the strategy achieves something. Until then all its moves lose, and it picks them at random. Where plays have
 * values, it plays as well as it can from the start.
 */
public final class Play {
    /** In place of a memory state, until the strategy has taken over. */
    public static final int NO_STRATEGY = -1;

    /**
     * One step.
     *
     * @param mover empty for chance
     * @param memory the state of Agon's strategy before it
     * @param chosen whether the user chose it
     */
    public record Step(int from, Optional<Player> mover, Move move, Move.Outcome outcome, int memory, boolean chosen) {}

    private final Result result;
    private final Board board;
    private final Player side;
    private final int start;
    private final Random dice;
    private final Optional<Strategy> strategy;
    private final List<Step> steps = new ArrayList<>();
    private int vertex;
    private int memory = NO_STRATEGY;

    public Play(Result result, Player side, int start, Random dice) {
        this.result = result;
        this.board = result.board();
        this.side = side;
        this.start = start;
        this.dice = dice;
        strategy = result.strategy(side.opponent());
        enter(start);
    }

    /** The side from which there is most to learn: the one that loses, and otherwise one that has a move. */
    public static Player instructiveSide(Result result, int start) {
        Player side = result.answer(start).equals(new Answer.Winner(Player.EVE)) ? Player.ADAM : Player.EVE;
        Board board = result.board();
        boolean moves = board.vertices()
                .anyMatch(vertex -> board.owner(vertex).equals(Optional.of(side))
                        && board.moves(vertex).size() > 1);
        return moves ? side : side.opponent();
    }

    /**
     * Repeats a step of an earlier play, given by its outcome's id.
     *
     * @throws IllegalArgumentException if it does not start here
     */
    public void repeat(int id) {
        for (Move move : board.moves(vertex)) {
            for (Move.Outcome outcome : move.outcomes()) {
                if (outcome.id() == id) {
                    take(move, outcome);
                    return;
                }
            }
        }
        throw new IllegalArgumentException(
                "That step does not start at " + board.names().vertex(vertex) + ".");
    }

    /**
     * Makes one of the user's moves.
     *
     * @throws IllegalArgumentException if it is not among the options
     */
    public void choose(int id) {
        Move move = options().stream()
                .filter(option -> option.id() == id)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "You have no such move at " + board.names().vertex(vertex) + "."));
        take(move, roll(move));
    }

    /** Lets Agon and chance move until it is the user's turn, but at most so many times. */
    public void answer(int maxSteps) {
        for (int step = 0; step < maxSteps && !isUsersTurn() && !isOver(); step++) {
            Move move = reply(board.moves(vertex));
            take(move, roll(move));
        }
    }

    public List<Move> options() {
        return isUsersTurn() ? board.moves(vertex) : List.of();
    }

    /** Whether the play has gone round the only loop of a vertex that cannot be left. */
    public boolean isOver() {
        return isTrapped() && !steps.isEmpty() && steps.get(steps.size() - 1).from == vertex;
    }

    public Result result() {
        return result;
    }

    public Player side() {
        return side;
    }

    public int start() {
        return start;
    }

    public int vertex() {
        return vertex;
    }

    public int memory() {
        return memory;
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    private boolean isUsersTurn() {
        return board.owner(vertex).equals(Optional.of(side)) && !isTrapped();
    }

    private boolean isTrapped() {
        int first = board.arena().firstEdge(vertex);
        return board.arena().endEdge(vertex) == first + 1 && board.arena().target(first) == vertex;
    }

    private Move reply(List<Move> moves) {
        if (moves.size() == 1) {
            return moves.get(0);
        }
        int advised = memory != NO_STRATEGY
                ? strategy.orElseThrow().move(vertex, memory)
                : result.counter(side.opponent())
                        .map(counter -> counter.inPlay()
                                .applyAsInt(
                                        start, steps.stream().map(Step::outcome).toList()))
                        .orElse(Strategy.ANY_EDGE);
        return moves.get(
                advised == Strategy.ANY_EDGE
                        ? dice.nextInt(moves.size())
                        : advised - moves.get(0).id());
    }

    /** Draws an outcome with exactly its probability. */
    private Move.Outcome roll(Move move) {
        Rational left = Rational.ONE;
        for (Move.Outcome outcome : move.outcomes()) {
            Rational chance = outcome.probability().divide(left);
            if (below(chance.denominator()).compareTo(chance.numerator()) < 0) {
                return outcome;
            }
            left = left.subtract(outcome.probability());
        }
        throw new IllegalStateException("the probabilities do not sum to 1");
    }

    private BigInteger below(BigInteger bound) {
        BigInteger drawn;
        do {
            drawn = new BigInteger(bound.bitLength(), dice);
        } while (drawn.compareTo(bound) >= 0);
        return drawn;
    }

    private void take(Move move, Move.Outcome outcome) {
        steps.add(new Step(vertex, board.owner(vertex), move, outcome, memory, isUsersTurn()));
        if (memory != NO_STRATEGY) {
            memory = strategy.orElseThrow().nextState(memory, outcome.id());
        }
        enter(outcome.target());
    }

    private void enter(int target) {
        vertex = target;
        if (memory == NO_STRATEGY
                && strategy.isPresent()
                && (result.hasValues() || result.advises(side.opponent(), vertex))) {
            memory = 0;
        }
    }
}
