package agon.analysis.concurrent;

import agon.report.Answer;
import agon.report.ConcurrentBoard;
import agon.report.Mixing;
import agon.report.Result;
import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Region;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.stochastic.Certainty;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Who wins a concurrent game surely, almost surely or positively. */
record RegionResult(ConcurrentBoard board, Region region, Certainty certainty) implements Result {
    /** What it means that the player wins, when Eve has to be so certain. */
    static String meaning(Certainty certainty, Player winner) {
        boolean won = winner == Player.EVE;
        return switch (certainty) {
            case SURELY ->
                won ? "The objective holds whatever chance does." : "With luck, Adam can make the objective fail.";
            case ALMOST_SURELY ->
                won ? "The objective holds with probability 1." : "The objective fails with positive probability.";
            case POSITIVELY ->
                won ? "The objective holds with positive probability." : "The objective fails with probability 1.";
        };
    }

    @Override
    public String algorithm() {
        return "nested-fixed-points";
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public Answer answer(int vertex) {
        return new Answer.Winner(region.winner(vertex));
    }

    @Override
    public Optional<Strategy> strategy(Player player) {
        return Optional.empty();
    }

    @Override
    public Optional<Mixing> mixing() {
        return Optional.of(new VertexMixes(
                board,
                0,
                (player, vertex, left) -> mix(player, vertex),
                (vertex, move) -> move.outcomes().stream()
                        .map(outcome -> board.names().vertex(outcome.target()))
                        .distinct()
                        .collect(Collectors.joining(" or "))));
    }

    /** Against a seeker who has to be sure, it is enough to leave nothing out. */
    private Optional<Mix> mix(Player player, int vertex) {
        List<String> actions = board.names().actions(player, vertex);
        if (region.winner(vertex) != player) {
            return Optional.empty();
        } else if (region.confidence() == Confidence.SURE && !region.contains(vertex)) {
            return Optional.of(Mix.of(actions, Collections.nCopies(actions.size(), Rational.of(1, actions.size()))));
        }
        return Mix.of(actions, region, vertex);
    }

    @Override
    public List<String> remarks(int vertex) {
        Player winner = region.winner(vertex);
        String meaning = meaning(certainty, winner);
        return board.chooses(winner, vertex) && mix(winner, vertex).isEmpty()
                ? List.of(meaning, "For that " + winner + " may have to count the steps, so no fixed mix is shown.")
                : List.of(meaning);
    }
}
