package agon.solver.signals.internal;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.linear.LinearProgram;
import agon.solver.linear.LinearProgram.Relation;
import agon.solver.linear.LinearSolution;
import agon.solver.linear.LinearSolver;
import agon.solver.signals.Knowledge;
import agon.solver.signals.SignalArena;
import agon.solver.signals.SignalSolution;
import agon.solver.signals.internal.Histories.History;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Solves a game of finite duration by one linear program, whose size is linear in that of the unfolded game (chapter 9).
 * Its variables are the probabilities of the leader's sequences, and its multipliers those of the follower's.
 */
public final class SequenceForm {
    /** Plays that agree in this are unfolded as one. */
    private record Position(int vertex, History leader, History follower) {}

    private final Payments payments;
    private final SignalArena arena;
    private final int start;
    private final Budget budget;
    private final Player leader;
    private final Histories leaders;
    private final Histories followers;

    /** By the follower's sequence and then the leader's: what the follower expects to gain where both end. */
    private final List<Map<Integer, Rational>> gains = new ArrayList<>();

    private long positions;

    public SequenceForm(Payments payments, int start, Budget budget) {
        this.payments = payments;
        this.start = start;
        this.budget = budget;
        arena = payments.arena;
        leader = payments.leader;
        leaders = new Histories(arena, leader);
        followers = new Histories(arena, leader.opponent());
    }

    public SignalSolution solve() {
        unfold();
        budget.doing(() -> "solving a linear program of " + leaders.sequenceCount() + " by " + followers.sequenceCount()
                + " sequences");
        LinearSolution.Optimal optimum = (LinearSolution.Optimal) LinearSolver.solve(program(), budget);
        List<Knowledge> leading = leaders.strategy(optimum.point());
        List<Knowledge> following = followers.strategy(optimum.multipliers());
        Rational value = payments.value(start, optimum.value());
        return leader == Player.EVE
                ? new SignalSolution(start, value, leading, following)
                : new SignalSolution(start, value, following, leading);
    }

    private void unfold() {
        budget.doing(() -> "unfolding the game: " + positions + " positions");
        gains.add(new HashMap<>());
        Map<Position, Rational> layer = new LinkedHashMap<>();
        if (payments.live.get(start) && payments.horizon > 0) {
            enter(new Position(start, leaders.add(0), followers.add(0)), Rational.ONE, layer);
        }
        for (int step = 1; !layer.isEmpty(); step++) {
            leaders.closeLayer();
            followers.closeLayer();
            while (gains.size() < followers.sequenceCount()) {
                gains.add(new HashMap<>());
            }
            Map<Position, Rational> next = new LinkedHashMap<>();
            boolean last = step == payments.horizon;
            layer.forEach((at, weight) -> {
                for (int i = 0; i < at.leader.actions.size(); i++) {
                    for (int j = 0; j < at.follower.actions.size(); j++) {
                        play(at, i, j, weight, last, next);
                    }
                }
            });
            layer = next;
        }
    }

    private void play(Position at, int own, int other, Rational weight, boolean last, Map<Position, Rational> next) {
        Player follower = leader.opponent();
        int cell = arena.moves()
                .cell(
                        at.vertex,
                        leader,
                        arena.position(leader, at.vertex, at.leader.actions.get(own)),
                        arena.position(follower, at.vertex, at.follower.actions.get(other)));
        for (int outcome = payments.cells.firstOutcome(cell); outcome < payments.cells.endOutcome(cell); outcome++) {
            budget.tick(16);
            Rational chance = weight.multiply(payments.cells.probability(outcome));
            if (payments.pay(outcome).signum() != 0) {
                gains.get(at.follower.sequence(other))
                        .merge(
                                at.leader.sequence(own),
                                chance.multiply(payments.pay(outcome)).negate(),
                                Rational::add);
            }
            if (!last && payments.continues(outcome)) {
                enter(
                        new Position(
                                arena.target(outcome),
                                at.leader.after(own, arena.signal(leader, outcome)),
                                at.follower.after(other, arena.signal(follower, outcome))),
                        chance.multiply(payments.discount),
                        next);
            }
        }
    }

    private void enter(Position position, Rational weight, Map<Position, Rational> layer) {
        budget.checkSize("the unfolded game", layer.containsKey(position) ? positions : ++positions, 0);
        position.leader.vertices.add(position.vertex);
        position.follower.vertices.add(position.vertex);
        layer.merge(position, weight, Rational::add);
    }

    /** Each of the follower's choices has a free variable, which is at most what any of its sequences leads to. */
    private LinearProgram program() {
        LinearProgram.Builder program = LinearProgram.builder();
        IntStream.range(0, leaders.sequenceCount()).forEach(sequence -> program.variable());
        int value = program.freeVariable();
        gains.get(0).put(value, Rational.ONE);
        for (History history : followers.all) {
            if (history.hasChoice()) {
                int worth = program.freeVariable();
                gains.get(history.sequenceBefore).put(worth, Rational.ONE.negate());
                IntStream.range(0, history.actions.size())
                        .forEach(i -> gains.get(history.sequence(i)).put(worth, Rational.ONE));
            }
        }
        gains.forEach(terms -> program.constraint(terms, Relation.AT_MOST, Rational.ZERO));
        program.constraint(Map.of(0, Rational.ONE), Relation.EQUAL, Rational.ONE);
        for (History history : leaders.all) {
            if (history.hasChoice()) {
                Map<Integer, Rational> split = new HashMap<>(Map.of(history.sequenceBefore, Rational.ONE.negate()));
                IntStream.range(0, history.actions.size()).forEach(i -> split.put(history.sequence(i), Rational.ONE));
                program.constraint(split, Relation.EQUAL, Rational.ZERO);
            }
        }
        return program.maximise(Map.of(value, Rational.ONE));
    }
}
