package agon.analysis.stochastic;

import agon.report.Answer;
import agon.report.Board;
import agon.report.Move;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.stochastic.Certainty;
import agon.solver.stochastic.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Who wins surely, almost surely or positively. */
record CertaintyResult(
        Board board, Verdict verdict, Certainty certainty, Referee referee, Optional<EndComponentTexts> ends)
        implements Result {
    @Override
    public String algorithm() {
        return verdict.algorithm();
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public Answer answer(int vertex) {
        return new Answer.Winner(verdict.solution().winner(vertex));
    }

    @Override
    public Optional<Strategy> strategy(Player player) {
        return Optional.of(verdict.solution().strategy(player));
    }

    @Override
    public Optional<Player> decided(List<Move.Outcome> played) {
        return referee.decided(played);
    }

    @Override
    public Optional<Answer> judge(List<Move.Outcome> stem, List<Move.Outcome> loop, Budget budget) {
        return Optional.of(referee.judge(stem, loop, budget));
    }

    @Override
    public List<String> remarks(int vertex) {
        if (ends.isEmpty()) {
            return List.of();
        }
        boolean won = verdict.solution().winner(vertex) == Player.EVE;
        String meaning = switch (certainty) {
            case SURELY ->
                won
                        ? "The objective holds whatever chance does."
                        : "Adam and chance together can make the objective fail.";
            case ALMOST_SURELY ->
                won ? "The objective holds with probability 1." : "The objective fails with positive probability.";
            case POSITIVELY ->
                won ? "The objective holds with positive probability." : "The objective fails with probability 1.";
        };
        return Stream.concat(Stream.of(meaning), ends.get().at(vertex).stream()).toList();
    }
}
