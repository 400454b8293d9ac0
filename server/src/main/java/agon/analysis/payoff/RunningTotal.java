package agon.analysis.payoff;

import agon.report.Answer;
import agon.report.Move;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.payoff.PayoffGame;
import java.util.List;
import java.util.Optional;

/** Where the beginning of a play stands with regard to its payoff. */
record RunningTotal(PayoffGame game, List<Move.Outcome> played) {
    /** The payoff of the whole play, if what is still to come is worth this. */
    Value completedBy(Value rest) {
        Value value = !played.isEmpty()
                        && game.isTargetVertex(played.get(played.size() - 1).target())
                ? Value.of(0)
                : rest;
        for (int step = played.size() - 1; step >= 0; step--) {
            value = game.valueOfMove(played.get(step).id(), value);
        }
        return value;
    }

    Rational sum() {
        return played.stream().map(edge -> game.weight(edge.id())).reduce(Rational.ZERO, Rational::add);
    }

    /** Whether a shortest path has come to its end. */
    boolean hasArrived(int start) {
        return game.isTargetVertex(start)
                || played.stream().anyMatch(edge -> game.isTargetEdge(edge.id()) || game.isTargetVertex(edge.target()));
    }

    /** Empty for the payoffs on which no beginning has any bearing, and that no sum leads up to. */
    Optional<String> text(int start) {
        String sum = "sum " + brief(Value.of(sum()));
        String soFar = brief(completedBy(Value.of(0)));
        return switch (game.payoff().kind()) {
            case LIMSUP, LIMINF -> Optional.empty();
            case HIGHEST -> unlessEmpty("highest weight " + brief(completedBy(Value.MINUS_INFINITY)));
            case LOWEST -> unlessEmpty("lowest weight " + brief(completedBy(Value.INFINITY)));
            case MEAN_PAYOFF, MEAN_PAYOFF_SUP ->
                Optional.of(
                        played.isEmpty()
                                ? sum
                                : sum + ", average " + brief(Value.of(sum().divide(Rational.of(played.size())))));
            case TOTAL_PAYOFF -> Optional.of(sum);
            case DISCOUNTED -> Optional.of("discounted payoff " + soFar);
            case DISCOUNTED_SUM -> Optional.of("discounted sum " + soFar);
            case ENERGY -> Optional.of(sum + ", credit needed " + soFar);
            case SHORTEST_PATH ->
                Optional.of("sum " + soFar + (hasArrived(start) ? ", and the target is reached" : ""));
        };
    }

    private Optional<String> unlessEmpty(String text) {
        return played.isEmpty() ? Optional.empty() : Optional.of(text);
    }

    private static String brief(Value value) {
        return new Answer.Exact(value).brief();
    }
}
