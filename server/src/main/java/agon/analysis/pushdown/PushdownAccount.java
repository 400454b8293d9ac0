package agon.analysis.pushdown;

import agon.analysis.task.GameTask;
import agon.analysis.task.Options;
import agon.language.lowering.Setting;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Answer;
import agon.report.Answer.Region.Extent;
import agon.report.Block;
import agon.report.Board;
import agon.report.Illustration;
import agon.report.Move;
import agon.report.Position;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.pushdown.Configuration;
import agon.solver.pushdown.PushdownSolution;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A solved pushdown game. */
final class PushdownAccount implements Account {
    private final StackBoard board;
    private final PushdownSolution solution;
    private final Regions regions;
    private final Map<Extent, Integer> extents = new EnumMap<>(Extent.class);
    /** By player. */
    private final List<Tactic> tactics;

    private final Findings findings;

    PushdownAccount(StackBoard board, Objective objective, PushdownSolution solution, GameTask task) {
        this.board = board;
        this.solution = solution;
        regions = new Regions(board, solution.region());
        Budget budget = task.budget();
        for (int vertex = 0; vertex < board.control.vertexCount(); vertex++) {
            budget.tick(solution.region().nodeCount());
            extents.merge(regions.extent(vertex), 1, Integer::sum);
        }
        boolean isRead = task.options().purpose() != Options.Purpose.CHECK;
        tactics = Stream.of(Player.values())
                .map(player -> Optional.of(player)
                        .filter(any -> isRead)
                        .flatMap(any -> MoveTable.find(board.arena, objective, solution, player, budget))
                        .<Tactic>map(table -> new PositionalTactic(board, table))
                        .orElseGet(() -> new MachineTactic(board, solution, player)))
                .toList();
        findings = isRead ? Findings.of(board, budget) : Findings.NONE;
    }

    @Override
    public Board board() {
        return board.control;
    }

    @Override
    public String algorithm() {
        return solution.algorithm();
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public List<String> summary() {
        List<String> sentences = new ArrayList<>();
        board.initial()
                .ifPresent(start -> sentences.add(
                        solution.winner(start) + " wins from " + board.text(start) + ", the initial configuration"));
        if (extents.size() == 1 && !extents.containsKey(Extent.SOME)) {
            sentences.add(
                    (extents.containsKey(Extent.ALL) ? Player.EVE : Player.ADAM) + " wins from every configuration");
        } else {
            List<String> parts = new ArrayList<>();
            extents.forEach((extent, count) -> parts.add(switch (extent) {
                        case ALL -> "every stack";
                        case SOME -> "some stacks";
                        case NONE -> "no stack";
                    }
                    + " at " + (parts.isEmpty() ? Words.vertices(count) : Words.number(count))));
            sentences.add("Eve wins on " + Words.list(parts, "and"));
        }
        return sentences;
    }

    @Override
    public List<String> notes() {
        return Stream.concat(
                        choosers()
                                .map(player ->
                                        player + "'s strategy " + tactic(player).nature()),
                        findings.notes().stream())
                .toList();
    }

    @Override
    public Answer answer(int vertex) {
        return regions.answer(vertex);
    }

    @Override
    public String advice(int vertex) {
        Player owner = board.arena.owner(vertex);
        String advice = winsSomeStack(owner, vertex) ? tactic(owner).advice(vertex) : "";
        // It follows the stacks on which Eve wins.
        return owner == Player.ADAM && !advice.isEmpty() && regions.extent(vertex) == Extent.SOME
                ? "otherwise " + advice
                : advice;
    }

    @Override
    public List<Block> explanation(int vertex) {
        Answer.Region region = regions.answer(vertex);
        Player owner = board.arena.owner(vertex);
        String text = region.winner()
                .map(winner -> winner + " wins from " + board.name(vertex) + " on every stack.")
                .orElse("Eve wins from " + board.name(vertex) + " on " + region.region()
                        + ", and Adam on the other stacks. The top is on the right.");
        List<Integer> stuck = board.rules.stuckTops(vertex);
        if (!stuck.isEmpty()) {
            text += " " + owner + " is stuck"
                    + (stuck.size() > board.symbols.size() ? " here." : " on " + board.tops(stuck) + ".");
        }
        List<Block> moves = tactic(owner).explanation(vertex);
        List<Block> blocks = new ArrayList<>();
        String lead = !winsSomeStack(owner, vertex)
                ? "In a play that began where " + owner + " wins, the moves are:"
                : region.winner().isPresent() ? owner + " plays:" : "Where " + owner + " wins, the moves are:";
        blocks.add(new Block.Paragraph(moves.isEmpty() ? text : text + " " + lead));
        blocks.addAll(moves);
        return blocks;
    }

    @Override
    public Optional<Player> bold(int vertex, Move move) {
        Player owner = board.arena.owner(vertex);
        return Optional.of(owner)
                .filter(player ->
                        tactic(player).decides(vertex) && tactic(player).takes(vertex, move.id()));
    }

    @Override
    public String caption(int vertex) {
        return regions.answer(vertex).region();
    }

    @Override
    public List<Mark> marks() {
        return findings.marks();
    }

    @Override
    public Verdict at(int vertex, Optional<Setting> setting, Budget budget) {
        Configuration at = board.configuration(vertex, setting);
        Player winner = solution.winner(at);
        return board.verdict(at, winner, tactic(winner).strategy());
    }

    @Override
    public Optional<Position> position(int vertex, Optional<Setting> setting, Player guided) {
        return Optional.of(new StackPosition.Guide(
                        board, solution.region(), guided, tactic(guided).strategy())
                .start(board.configuration(vertex, setting)));
    }

    @Override
    public Optional<Answer> initialAnswer() {
        return board.initial().map(start -> new Answer.Winner(solution.winner(start)));
    }

    @Override
    public List<Block> strategies() {
        List<Block> blocks = new ArrayList<>();
        choosers().forEach(player -> {
            blocks.add(new Block.Heading(player + "'s strategy"));
            blocks.addAll(tactic(player).listing());
        });
        return blocks;
    }

    @Override
    public Map<String, Object> strategyFields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        Stream.of(Player.values())
                .forEach(player -> fields.put(player.keyword(), tactic(player).fields()));
        return fields;
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("stackSymbols", board.symbols);
        fields.put("regionAutomaton", regions.fields());
        return fields;
    }

    @Override
    public Map<String, Object> details(int vertex) {
        return regions.extent(vertex) == Extent.SOME && regions.isSmall()
                ? Map.of(
                        "nodes",
                        regions.nodesWonByEve(vertex).stream()
                                .mapToObj(node -> node + 1)
                                .toList())
                : Map.of();
    }

    @Override
    public List<Illustration.Offer> illustrations() {
        return List.of(new Illustration.Offer(
                "region", "Winning region", (limit, vertex, budget) -> regions.diagram(limit, budget)));
    }

    private Tactic tactic(Player player) {
        return tactics.get(player.ordinal());
    }

    /**
     * The players who win somewhere and have to choose. That may be at a vertex that they never win from, since the
     * targets seen on the way there count.
     */
    private Stream<Player> choosers() {
        return Stream.of(Player.values())
                .filter(player -> board.control.vertices().anyMatch(vertex -> winsSomeStack(player, vertex)))
                .filter(player -> board.control
                        .vertices()
                        .anyMatch(vertex -> board.arena.owner(vertex) == player
                                && board.tops().anyMatch(top -> board.moves(vertex, top).length > 1)
                                && tactic(player).decides(vertex)));
    }

    private boolean winsSomeStack(Player player, int vertex) {
        return regions.extent(vertex) != (player == Player.EVE ? Extent.NONE : Extent.ALL);
    }
}
