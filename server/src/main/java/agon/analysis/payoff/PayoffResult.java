package agon.analysis.payoff;

import agon.analysis.task.Lasso;
import agon.language.text.Words;
import agon.report.Answer;
import agon.report.Board;
import agon.report.Counter;
import agon.report.Move;
import agon.report.Result;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.payoff.CountingStrategy;
import agon.solver.payoff.Payoff;
import agon.solver.payoff.PayoffGame;
import agon.solver.payoff.PayoffSolution;
import agon.solver.payoff.PayoffSolver;
import agon.solver.payoff.Threshold;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A solved and verified game with a payoff. Under a threshold, the optimal strategies are the winning ones. */
record PayoffResult(Board board, PayoffGame game, Optional<Threshold> threshold, PayoffSolution solution)
        implements Result {
    /** Where any sum can be had, a play against Agon shows that by going this far below what it gets at once. */
    private static final Rational DEMONSTRATED_DESCENT = Rational.of(-10);

    @Override
    public String algorithm() {
        return solution.algorithm();
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public Answer answer(int vertex) {
        return threshold.isPresent()
                ? new Answer.Winner(solution.winner(threshold.get(), vertex))
                : new Answer.Exact(solution.value(vertex));
    }

    @Override
    public Optional<Answer> valueBehind(int vertex) {
        return threshold.map(bounded -> new Answer.Exact(solution.value(vertex)));
    }

    @Override
    public Optional<Strategy> strategy(Player player) {
        return counter(player).isPresent() ? Optional.empty() : Optional.of(solution.strategy(player));
    }

    @Override
    public Optional<Counter> counter(Player player) {
        return solution.counting()
                .filter(rule -> player == game.payoff().minimiser())
                .map(rule -> new Counter(rule, (start, played) -> countedMove(rule, start, played)));
    }

    private int countedMove(CountingStrategy rule, int start, List<Move.Outcome> played) {
        Value aim = solution.value(start);
        if (aim.equals(Value.MINUS_INFINITY)) {
            aim = threshold
                    .map(bounded -> bounded.bound().add(Rational.ONE.negate()))
                    .filter(Value::isFinite)
                    .orElse(rule.finishingCosts().get(start).add(DEMONSTRATED_DESCENT));
        }
        int here = played.isEmpty() ? start : played.get(played.size() - 1).target();
        return rule.move(here, new RunningTotal(game, played).sum(), aim);
    }

    /** Also where a game that starts here misses the bound: a play may arrive with enough in hand. */
    @Override
    public boolean advises(Player player, int vertex) {
        Value worst = player == game.payoff().maximiser() ? Value.MINUS_INFINITY : Value.INFINITY;
        return !game.isTargetVertex(vertex) && !solution.value(vertex).equals(worst);
    }

    @Override
    public Optional<Answer> worth(int vertex, Move move) {
        return Optional.of(new Answer.Exact(valueOf(move.id())));
    }

    private Value valueOf(int edge) {
        return game.valueOfMove(edge, solution.value(game.arena().target(edge)));
    }

    @Override
    public List<String> remarks(int vertex) {
        if (game.isTargetVertex(vertex)) {
            return List.of("It is a target, so the sum ends here.");
        }
        List<String> remarks = new ArrayList<>();
        Value value = solution.value(vertex);
        if (!value.isFinite()) {
            remarks.add(infinity(value.equals(Value.INFINITY)));
        }
        if (hasDeceptiveTie(vertex)) {
            remarks.add("Another move keeps the value for now, but taking it every time need not achieve it.");
        }
        return remarks;
    }

    private String infinity(boolean positive) {
        Player max = game.payoff().maximiser();
        Player min = game.payoff().minimiser();
        return switch (game.payoff().kind()) {
            case ENERGY -> "No credit is enough: " + max + " can drain any.";
            case SHORTEST_PATH ->
                positive
                        ? min + " cannot force the play to the target."
                        : min + " can make the sum as low as desired, but no strategy attains -infinity.";
            default -> positive ? max + " can make the sums grow for ever." : min + " can make the sums fall for ever.";
        };
    }

    /** For some players and payoffs, every move that keeps the value is optimal. */
    private boolean hasDeceptiveTie(int vertex) {
        Arena arena = game.arena();
        boolean isMax = arena.owner(vertex) == game.payoff().maximiser();
        boolean locallyBestSuffices = switch (game.payoff().kind()) {
            case DISCOUNTED, DISCOUNTED_SUM -> true;
            case HIGHEST, ENERGY -> !isMax;
            case LOWEST, SHORTEST_PATH -> isMax;
            case LIMSUP, LIMINF, MEAN_PAYOFF, MEAN_PAYOFF_SUP, TOTAL_PAYOFF -> false;
        };
        return !locallyBestSuffices
                && advises(arena.owner(vertex), vertex)
                && counter(arena.owner(vertex)).isEmpty()
                && IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                                .filter(edge -> valueOf(edge).equals(solution.value(vertex)))
                                .count()
                        > 1;
    }

    @Override
    public List<String> notes() {
        if (solution.counting().isEmpty()) {
            return List.of("Both strategies are positional");
        }
        Player min = game.payoff().minimiser();
        // A bound may be loose enough for a simpler strategy.
        List<String> notes = new ArrayList<>(List.of(
                min.opponent() + "'s strategy is positional",
                min + "'s strategy " + (threshold.isPresent() ? "uses" : "needs") + " a counter for the sum"));
        long bottomless =
                solution.values().stream().filter(Value.MINUS_INFINITY::equals).count();
        if (bottomless > 0 && threshold.isEmpty()) {
            notes.add(min + " has no optimal strategy at " + Words.vertices(bottomless) + " of value -infinity");
        }
        return notes;
    }

    @Override
    public Optional<String> tally(int start, List<Move.Outcome> played) {
        return new RunningTotal(game, played).text(start);
    }

    @Override
    public Optional<Player> decided(List<Move.Outcome> played) {
        Payoff.Kind kind = game.payoff().kind();
        if (threshold.isEmpty() || kind == Payoff.Kind.DISCOUNTED || kind == Payoff.Kind.DISCOUNTED_SUM) {
            return Optional.empty();
        }
        RunningTotal total = new RunningTotal(game, played);
        Player atLeast = winnerOf(total.completedBy(kind == Payoff.Kind.ENERGY ? Value.of(0) : Value.MINUS_INFINITY));
        return Optional.of(atLeast).filter(winner -> winner == winnerOf(total.completedBy(Value.INFINITY)));
    }

    @Override
    public Optional<Answer> judge(List<Move.Outcome> stem, List<Move.Outcome> loop, Budget budget) {
        BitSet targets = new BitSet();
        for (int step = 0; step < loop.size(); step++) {
            targets.set(
                    step, game.isTargetVertex(game.arena().source(loop.get(step).id())));
        }
        PayoffGame round = new PayoffGame(Lasso.arena(List.of(), loop), game.payoff(), targets);
        Value value = new RunningTotal(game, stem)
                .completedBy(PayoffSolver.solve(round, budget).value(0));
        return Optional.of(threshold.isPresent() ? new Answer.Winner(winnerOf(value)) : new Answer.Exact(value));
    }

    private Player winnerOf(Value payoff) {
        return threshold.orElseThrow().holds(payoff) ? Player.EVE : Player.ADAM;
    }
}
