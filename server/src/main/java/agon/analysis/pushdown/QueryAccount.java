package agon.analysis.pushdown;

import agon.language.lowering.Setting;
import agon.report.Account;
import agon.report.Answer;
import agon.report.Block;
import agon.report.Board;
import agon.solver.check.PushdownCheck;
import agon.solver.core.Budget;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.pushdown.Configuration;
import agon.solver.pushdown.PushdownSolver;
import agon.solver.pushdown.PushdownVerdict;
import agon.solver.regular.Objective;
import java.util.List;
import java.util.Optional;

/** A pushdown game whose region is too large. Each configuration is solved when it is asked about. */
final class QueryAccount implements Account {
    private final StackBoard board;
    private final Objective objective;
    private final ParityAlgorithm algorithm;
    private final String reason;
    /** For the initial configuration, or else for the first vertex with the empty stack. */
    private final PushdownVerdict first;

    QueryAccount(StackBoard board, Objective objective, ParityAlgorithm algorithm, String reason, Budget budget) {
        this.board = board;
        this.objective = objective;
        this.algorithm = algorithm;
        this.reason = reason;
        first = solve(board.initial().orElse(Configuration.of(0)), budget);
    }

    private PushdownVerdict solve(Configuration start, Budget budget) {
        PushdownVerdict verdict = PushdownSolver.solveFrom(board.arena, objective, start, algorithm, budget);
        PushdownCheck.verify(board.arena, objective, verdict, budget);
        return verdict;
    }

    @Override
    public Board board() {
        return board.control;
    }

    @Override
    public String algorithm() {
        return "reduction";
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public boolean hasWinners() {
        return true;
    }

    @Override
    public boolean isComplete() {
        return board.initial().isPresent();
    }

    @Override
    public List<String> summary() {
        return List.of(
                first.winner() + " wins from " + board.text(first.start())
                        + (board.initial().isPresent() ? ", the initial configuration" : ""),
                "The whole region is not known, since " + reason);
    }

    @Override
    public List<Block> overview() {
        return List.of(new Block.Paragraph("Ask about other configurations with 'expect' or --vertex."));
    }

    @Override
    public List<Block> explanation(int vertex) {
        return List.of(new Block.Paragraph(
                "The stacks on which Eve wins from " + board.name(vertex) + " are not known, since " + reason + "."));
    }

    @Override
    public Optional<Answer> initialAnswer() {
        return board.initial().map(start -> new Answer.Winner(first.winner()));
    }

    @Override
    public Verdict at(int vertex, Optional<Setting> setting, Budget budget) {
        Configuration at = board.configuration(vertex, setting);
        PushdownVerdict verdict = at.equals(first.start()) ? first : solve(at, budget);
        return board.verdict(at, verdict.winner(), verdict.strategy());
    }
}
