package agon.analysis.counters;

import agon.language.lowering.Condition;
import agon.language.lowering.Setting;
import agon.language.syntax.Spans;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Answer;
import agon.report.Block;
import agon.report.Board;
import agon.report.Illustration;
import agon.report.Move;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.counters.Configuration;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterSolution;
import agon.solver.counters.CounterSolver;
import agon.solver.counters.ParetoSolution;
import agon.solver.stochastic.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A solved counter game. A vertex's answer is its region; asked about without a credit, Eve may choose one. */
final class CounterResult implements Account {
    private static final int BRIEF = 48;
    private static final int IN_A_TABLE = 64;
    private static final int IN_A_HOVER = 400;
    private static final int MOST_VERTICES_SHOWN = 24;
    private static final int MOST_RULES_SHOWN = 12;

    private final CounterModel model;
    private final CounterSolution solution;
    private final Regions regions;
    private final Map<Integer, Terms> words = new ConcurrentHashMap<>();
    private final Map<Integer, List<Regions.Rule>> rules = new ConcurrentHashMap<>();

    CounterResult(CounterModel model, CounterSolution solution, Regions regions) {
        this.model = model;
        this.solution = solution;
        this.regions = regions;
    }

    @Override
    public Board board() {
        return model.board();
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
    public boolean hasWinners() {
        return true;
    }

    private Terms region(int vertex) {
        return words.computeIfAbsent(vertex, regions::eveWins);
    }

    private List<Regions.Rule> rules(int vertex) {
        return rules.computeIfAbsent(vertex, regions::rules);
    }

    @Override
    public Answer answer(int vertex) {
        return regions.isExact(vertex) ? answer(region(vertex), Integer.MAX_VALUE) : new Answer.None();
    }

    private static Answer answer(Terms region, int length) {
        return region.isAll() || region.isEmpty()
                ? Answer.Region.of(region.isAll(), true)
                : new Answer.Region(Answer.Region.Extent.SOME, "if", region.text(length), true);
    }

    private String sentence(int vertex, int length) {
        Terms region = region(vertex);
        if (regions.isExact(vertex)) {
            return answer(region, length).text();
        }
        return region.isEmpty() ? "not known in full" : "Eve wins at least if " + region.text(length);
    }

    @Override
    public String brief(int vertex) {
        return sentence(vertex, BRIEF);
    }

    @Override
    public String caption(int vertex) {
        Terms region = region(vertex);
        return !regions.isExact(vertex) ? "?" : region.isAll() || region.isEmpty() ? "" : region.text(BRIEF / 2);
    }

    /** Only where the owner has a choice, and the strategy can be told in a few words. */
    @Override
    public String advice(int vertex) {
        List<String> moves = rules(vertex).stream()
                .map(rule -> model.move(rule.action()))
                .distinct()
                .toList();
        if (board().moves(vertex).size() < 2 || moves.isEmpty()) {
            return "";
        }
        return moves.size() <= 3 ? Words.list(moves, "or") : String.join(", ", moves.subList(0, 2)) + ", ...";
    }

    @Override
    public Optional<Player> bold(int vertex, Move move) {
        return board().owner(vertex)
                .filter(owner -> rules(vertex).stream().anyMatch(rule -> model.edge(rule.action()) == move.id()));
    }

    @Override
    public List<String> summary() {
        List<String> summary = new ArrayList<>();
        board().names().initial().ifPresentOrElse(initial -> summary.add(headline(initial)), () -> {
            long count = board().vertices()
                    .filter(vertex -> withSomeCredit(vertex) == Player.EVE)
                    .count();
            summary.add(
                    count == 0
                            ? "Adam wins everywhere, whatever the credit"
                            : "With the right credit, Eve wins from "
                                    + (count == board().vertexCount()
                                            ? "every vertex"
                                            : Words.number(count) + " of " + Words.vertices(board().vertexCount())));
        });
        solution.gap().ifPresent(gap -> summary.add("The regions are not known in full: " + gap));
        return summary;
    }

    private String headline(int initial) {
        String name = board().names().vertex(initial);
        if (model.start().isPresent()) {
            Verdict verdict = regions.at(model.start().get()).orElseThrow();
            return verdict.answer().text() + " from " + name + " "
                    + board().initialSetting().orElseThrow() + ", the initial configuration"
                    + (verdict.advice().isEmpty() ? "" : ": " + verdict.advice());
        } else if (withSomeCredit(initial) == Player.ADAM) {
            return "Adam wins from " + name + ", whatever the credit" + (model.isBounding() ? " and the bound" : "");
        }
        Terms region = region(initial);
        String when = region.isAll()
                ? " with any credit"
                : region.isEmpty()
                        ? " with some credit"
                        : (regions.isExact(initial) ? " if " : " at least if ") + region.text(IN_A_TABLE);
        return "Eve wins from " + name + when + (model.isBounding() ? ", under a bound that is large enough" : "");
    }

    @Override
    public List<Block> overview() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Table(
                List.of("Vertex", "Result", "Move"),
                board().vertices()
                        .limit(MOST_VERTICES_SHOWN)
                        .mapToObj(vertex -> List.of(
                                board().names().vertex(vertex),
                                sentence(vertex, board().vertexCount() == 1 ? IN_A_HOVER / 2 : IN_A_TABLE),
                                advice(vertex)))
                        .toList()));
        if (board().vertexCount() > MOST_VERTICES_SHOWN) {
            blocks.add(new Block.Paragraph(
                    "... and " + Words.number(board().vertexCount() - MOST_VERTICES_SHOWN) + " more."));
        }
        return blocks;
    }

    @Override
    public List<String> notes() {
        return regions.notes();
    }

    @Override
    public List<Mark> marks() {
        return List.of(new Mark(
                Spans.of(model.board().arena().rules().syntax().getSemantics().get(0)), shape(), "", false));
    }

    /** What the arena is seen to be, since what can be solved hangs on it. */
    private String shape() {
        CounterArena arena = model.arena();
        if (!arena.hasChoice(Player.ADAM)) {
            return "one player";
        }
        return arena.isAsymmetric() ? "asymmetric" : "not asymmetric";
    }

    @Override
    public List<Block> explanation(int vertex) {
        List<Block> blocks = new ArrayList<>();
        Terms region = region(vertex);
        String rest = !regions.isExact(vertex)
                ? ""
                : region.isAll() || region.isEmpty() ? " with any credit" : ", and Adam otherwise";
        blocks.add(new Block.Paragraph("From " + board().names().vertex(vertex) + ", "
                + (region.isEmpty() && regions.isExact(vertex)
                        ? "Adam wins, whatever the credit"
                        : region.isEmpty() ? "the winners are not known in full" : sentence(vertex, IN_A_HOVER) + rest)
                + "."));
        List<Regions.Rule> all = rules(vertex);
        board().owner(vertex)
                .filter(owner -> !all.isEmpty() && board().moves(vertex).size() > 1)
                .ifPresent(owner -> {
                    boolean isWhole = regions.isPositional(owner) && !model.hasMemory();
                    blocks.add(new Block.Paragraph("Where " + (owner == Player.EVE ? "she" : "he") + " wins, " + owner
                            + (isWhole
                                    ? " follows the first rule that applies:"
                                    : " can begin as follows; later moves depend on memory:")));
                    blocks.add(new Block.Table(
                            List.of("If", "Move"),
                            all.stream()
                                    .limit(MOST_RULES_SHOWN)
                                    .map(rule -> List.of(
                                            rule.where().isAll()
                                                    ? "always"
                                                    : rule.where().text(IN_A_HOVER / 4),
                                            model.move(rule.action())))
                                    .toList()));
                    if (all.size() > MOST_RULES_SHOWN) {
                        blocks.add(new Block.Paragraph(
                                "... and " + Words.number(all.size() - MOST_RULES_SHOWN) + " more."));
                    }
                });
        return blocks;
    }

    @Override
    public List<Block> strategies() {
        return new StrategyListing(model, solution, regions).blocks();
    }

    @Override
    public Map<String, Object> strategyFields() {
        return new StrategyListing(model, solution, regions).fields();
    }

    @Override
    public Verdict at(int vertex, Optional<Setting> setting, Budget budget) {
        if (setting.isEmpty()) {
            return Regions.verdict(withSomeCredit(vertex), "");
        }
        Configuration asked = model.configuration(vertex, setting.get());
        return regions.at(asked)
                .or(() -> solution instanceof ParetoSolution
                        ? CounterFamily.checked(
                                        model, CounterSolver.solve(model.game(), List.of(asked), budget), budget)
                                .at(asked)
                        : Optional.empty())
                .orElseThrow(this::unknown);
    }

    private Player withSomeCredit(int vertex) {
        return solution.winnerWithSomeCredit(vertex).orElseThrow(this::unknown);
    }

    private NotSolvedException unknown() {
        return new NotSolvedException(
                NotSolvedException.Kind.SIZE_LIMIT, solution.gap().orElseThrow());
    }

    @Override
    public Optional<Answer> initialAnswer() {
        return board().names().initial().stream()
                .mapToObj(initial -> model.start()
                        .flatMap(regions::at)
                        .map(Verdict::answer)
                        .orElseGet(() -> new Answer.Winner(withSomeCredit(initial))))
                .findFirst();
    }

    @Override
    public boolean hasRegion(int vertex, Condition region, Budget budget) {
        if (!regions.isExact(vertex)) {
            throw unknown();
        }
        return regions.matches(vertex, region, budget);
    }

    @Override
    public List<Illustration.Offer> illustrations() {
        return model.counters().size() > 2
                ? List.of()
                : List.of(new Illustration.Offer("regions", "Regions", new RegionPlot(model, regions)::make));
    }

    @Override
    public Map<String, Object> details(int vertex) {
        Map<String, Object> fields = new LinkedHashMap<>();
        solution.winnerWithSomeCredit(vertex).ifPresent(winner -> fields.put("withSomeCredit", winner.keyword()));
        fields.putAll(regions.details(vertex));
        return fields;
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("counters", model.counters());
        fields.put("asymmetric", model.arena().isAsymmetric());
        fields.put("complete", solution.gap().isEmpty());
        return fields;
    }
}
