package agon.analysis.concurrent;

import agon.analysis.stochastic.ExpectationResult;
import agon.report.Answer;
import agon.report.Board;
import agon.report.ConcurrentBoard;
import agon.report.Mixing;
import agon.report.Names;
import agon.report.Result;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.signals.Knowledge;
import agon.solver.signals.SignalSolution;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values of a game with signals and finite duration: from its initial vertex, or else from each. */
final class SignalResult implements Result {
    private final ConcurrentBoard board;
    private final Map<Integer, Rational> values = new HashMap<>();
    private final Mixing mixing;

    /** With {@code complement}, the answers are 1 minus the values. */
    SignalResult(ConcurrentBoard board, List<SignalSolution> solutions, boolean complement) {
        this.board = board;
        List<KnowledgeTexts> all = new ArrayList<>();
        for (SignalSolution solution : solutions) {
            values.put(solution.start(), complement ? Rational.ONE.subtract(solution.value()) : solution.value());
            for (Player player : Player.values()) {
                List<Knowledge> states = solution.strategy(player);
                all.add(new KnowledgeTexts(board, player, states, states.isEmpty() ? List.of() : List.of(0), false));
            }
        }
        mixing = new KnowledgeMixes(
                board,
                all,
                vertex -> solutions.size() == 1 ? all : all.subList(2 * vertex, 2 * vertex + 2),
                Optional.empty());
    }

    /** With an initial vertex, no other has an answer. */
    static Optional<Headline> headlineOf(Result result) {
        Names names = result.board().names();
        return names.initial().stream().boxed().findFirst().map(initial -> {
            Answer answer = result.answer(initial);
            BitSet listed = new BitSet();
            listed.set(initial);
            String sentence = (answer instanceof Answer.Winner ? "" : "Value ") + answer.brief() + " from "
                    + names.vertex(initial);
            return new Headline(names.vertex(initial), answer, sentence, listed);
        });
    }

    @Override
    public Board board() {
        return board;
    }

    @Override
    public String algorithm() {
        return "sequence-form";
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public Optional<Headline> headline() {
        return headlineOf(this);
    }

    @Override
    public Answer answer(int vertex) {
        Rational value = values.get(vertex);
        return value == null ? new Answer.None() : new Answer.Exact(Value.of(value));
    }

    @Override
    public Optional<Strategy> strategy(Player player) {
        return Optional.empty();
    }

    @Override
    public Optional<Mixing> mixing() {
        return Optional.of(mixing);
    }

    @Override
    public List<String> remarks(int vertex) {
        return ExpectationResult.roughly(answer(vertex)).map(text -> "That is " + text + ".").stream()
                .toList();
    }

    @Override
    public List<String> notes() {
        return List.of(BeliefResult.RECALL);
    }
}
