package agon.analysis.concurrent;

import agon.language.text.Words;
import agon.report.Answer;
import agon.report.Board;
import agon.report.ConcurrentBoard;
import agon.report.Mixing;
import agon.report.Result;
import agon.solver.concurrent.Confidence;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.signals.BeliefSolution;
import agon.solver.stochastic.Certainty;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Who wins a game with signals: from its initial vertex, or else from each. */
final class BeliefResult implements Result {
    static final String RECALL = "Players know only their own actions and signals";

    private final ConcurrentBoard board;
    private final BeliefSolution solution;
    private final Confidence confidence;
    private final Certainty certainty;
    private final Map<Integer, Player> winners = new HashMap<>();
    private final KnowledgeTexts strategy;

    BeliefResult(
            ConcurrentBoard board,
            List<Integer> starts,
            BeliefSolution solution,
            Confidence confidence,
            Certainty certainty) {
        this.board = board;
        this.solution = solution;
        this.confidence = confidence;
        this.certainty = certainty;
        IntStream.range(0, starts.size()).forEach(i -> winners.put(starts.get(i), solution.winner(i)));
        List<Integer> won = IntStream.range(0, starts.size())
                .filter(i -> solution.winner(i) == solution.believer())
                .boxed()
                .toList();
        strategy = new KnowledgeTexts(board, solution.believer(), solution.beliefs(), won, true);
    }

    @Override
    public Board board() {
        return board;
    }

    @Override
    public String algorithm() {
        return "belief-construction";
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public Optional<Headline> headline() {
        return SignalResult.headlineOf(this);
    }

    @Override
    public boolean hasWinners() {
        return true;
    }

    @Override
    public Answer answer(int vertex) {
        Player winner = winners.get(vertex);
        return winner == null ? new Answer.None() : new Answer.Winner(winner);
    }

    @Override
    public Optional<Strategy> strategy(Player player) {
        return Optional.empty();
    }

    /** Chance is enough to reach something positively, and to keep the opponent from being sure. */
    @Override
    public Optional<Mixing> mixing() {
        Optional<Player> uniform = Optional.of(solution.believer().opponent())
                .filter(player -> confidence != Confidence.ALMOST_SURE && winners.containsValue(player));
        return Optional.of(new KnowledgeMixes(board, List.of(strategy), vertex -> List.of(strategy), uniform));
    }

    @Override
    public List<String> remarks(int vertex) {
        Player winner = winners.get(vertex);
        if (winner == null) {
            return List.of();
        }
        String meaning = RegionResult.meaning(certainty, winner);
        if (winner == solution.believer()) {
            return List.of(meaning);
        }
        return List.of(
                meaning,
                confidence == Confidence.ALMOST_SURE
                        ? "Every strategy of " + solution.believer() + "'s has been ruled out; none is shown for "
                                + winner + "."
                        : winner + " plays all actions uniformly.");
    }

    @Override
    public List<String> notes() {
        return strategy.size() == 0
                ? List.of(RECALL)
                : List.of(RECALL, solution.believer() + "'s strategy has " + Words.count(strategy.size(), "belief"));
    }

    @Override
    public Map<String, Object> details() {
        return Map.of("beliefs", solution.beliefs().size());
    }
}
