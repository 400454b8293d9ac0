package agon.analysis.pareto;

import agon.analysis.stochastic.ExpectationResult;
import agon.language.lowering.Setting;
import agon.language.lowering.Topic;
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
import agon.solver.core.Value;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import agon.solver.pareto.ParetoSolution.Need;
import agon.solver.pareto.ParetoSolver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The answer to a query with several objectives. It is about the start; other vertices are solved when asked about. */
public final class ParetoAccount implements Account {
    private static final int MAX_ROWS = 24;
    /** Over all corners: what hints and hovers look at, and what {@code --strategy} does. */
    private static final int GLIMPSED = 50_000;

    private static final int LISTED = 1_000_000;

    private final Board board;
    private final Solved solved;
    private final List<DimensionName> names;
    private final OutcomeTexts outcome;
    /** What a PRISM property's answer starts with; empty for a game. */
    private final String lead;

    private final boolean finiteMemory;
    /** Whether the answer is no only because memory must be finite. */
    private final boolean barred;

    private final Map<Integer, StrategyTexts> glimpses = new ConcurrentHashMap<>();

    private ParetoAccount(Board board, Solved solved, List<DimensionName> names, String lead, boolean finiteMemory) {
        this.board = board;
        this.solved = solved;
        this.names = names;
        this.lead = lead;
        this.finiteMemory = finiteMemory;
        outcome = new OutcomeTexts(solved, names);
        barred = finiteMemory && solved.aims() == 0 && solution().infiniteMemory() == Need.NEEDED;
    }

    static ParetoAccount ofGame(Board board, Solved solved, List<DimensionName> names, boolean finiteMemory) {
        ParetoAccount account = new ParetoAccount(board, solved, names, "", finiteMemory);
        if (finiteMemory
                && !account.barred
                && solved.solution().infiniteMemory() != Need.NOT_NEEDED
                && !account.corners()
                        .allMatch(corner ->
                                account.strategy(corner, LISTED).situations().isFinite())) {
            throw ParetoLowering.unsupported(
                    "the best strategy found has infinite memory, and with finite memory there may be no best one");
        }
        return account;
    }

    /** The lead is such as "Result: ". */
    public static ParetoAccount ofProperty(Board board, Solved solved, List<DimensionName> names, String lead) {
        return new ParetoAccount(board, solved, names, lead, false);
    }

    private ParetoSolution solution() {
        return solved.solution();
    }

    private int start() {
        return solved.query().start();
    }

    private boolean wins() {
        return solution().isAchievable() && !barred;
    }

    private IntStream corners() {
        return IntStream.range(0, wins() ? solution().corners().size() : 0);
    }

    /** The corners of the curve, if the answer is one. */
    public List<List<Value>> curve() {
        return solved.aims() < 2
                ? List.of()
                : solution().corners().stream()
                        .map(ParetoSolution.Corner::values)
                        .toList();
    }

    private StrategyTexts strategy(int corner, int limit) {
        List<ParetoSolution.Corner> corners = solution().corners();
        return new StrategyTexts(
                this,
                solved,
                names,
                new Situations(
                        solved.query().arena(),
                        start(),
                        corners.get(corner).strategy(),
                        Math.max(1, limit / corners.size())));
    }

    private StrategyTexts glimpse(int corner) {
        return glimpses.computeIfAbsent(corner, key -> strategy(key, GLIMPSED));
    }

    @Override
    public Board board() {
        return board;
    }

    @Override
    public String algorithm() {
        return ParetoSolver.ALGORITHM;
    }

    /** That finite memory falls short has no certificate. */
    @Override
    public boolean verified() {
        return !barred;
    }

    @Override
    public Answer answer(int vertex) {
        return vertex != start() ? new Answer.None() : barred ? new Answer.Winner(Player.ADAM) : solved.answer();
    }

    @Override
    public boolean hasWinners() {
        return false;
    }

    @Override
    public Verdict at(int vertex, Optional<Setting> setting, Budget budget) {
        ParetoAccount there = this;
        if (vertex != start()) {
            ParetoQuery query = solved.query();
            ParetoQuery moved = new ParetoQuery(query.arena(), vertex, query.aims(), query.constraints());
            there = ofGame(board, Solved.of(moved, finiteMemory, solved.settings(), budget), names, finiteMemory);
        }
        return new Verdict(there.answer(vertex), there.advice(vertex));
    }

    @Override
    public List<String> summary() {
        List<String> summary = new ArrayList<>(List.of(lead.isEmpty() ? ofGame() : lead + ofProperty()));
        outcome.tolerance().ifPresent(summary::add);
        if (!wins()) {
            if (barred || (!lead.isEmpty() && solved.aims() > 0)) {
                summary.add(barred ? "With infinite memory she would win" : "No strategy meets the constraints");
            }
            return summary;
        }
        if (solution().approached()) {
            summary.add("No strategy attains this, but Eve can come as close as she likes");
        } else if (solved.aims() == 1
                && !solved.solution().corners().get(0).values().get(0).isFinite()
                && solved.achieved().get(0).get(0).upper().isFinite()) {
            summary.add("Eve can repeat a cycle until the sum is as good as she likes");
        }
        boolean randomised = solution().randomisation() == Need.NEEDED;
        boolean infinite = solution().infiniteMemory() == Need.NEEDED;
        if (randomised || infinite) {
            summary.add("Eve needs "
                    + (randomised && infinite
                            ? "randomisation and infinite memory"
                            : randomised ? "randomisation" : "infinite memory"));
        }
        if (solution().randomisation() == Need.NOT_NEEDED && names.size() > 1 && !infinite) {
            summary.add("Eve needs no randomisation");
        }
        return summary;
    }

    private String ofGame() {
        String from = " from " + board.names().vertex(start());
        int constraints = solved.query().constraints().size();
        String them = constraints == 1
                ? "the constraint"
                : constraints == 2 ? "both constraints" : "all " + constraints + " constraints";
        if (!wins()) {
            return "No strategy" + (barred ? " with finite memory" : "") + " meets " + them + from;
        } else if (solved.aims() == 0) {
            return "Eve wins" + from + ": one strategy meets " + them;
        }
        return solved.aims() == 1
                ? "Value " + solved.answer().brief() + from
                : "Pareto curve" + from + ": " + outcome.curve();
    }

    private String ofProperty() {
        Answer answer = solved.answer();
        if (answer instanceof Answer.None) {
            return outcome.curve();
        }
        return answer.winner().isPresent()
                ? String.valueOf(wins())
                : answer.text()
                        + ExpectationResult.roughly(answer)
                                .map(decimal -> " (" + decimal + ")")
                                .orElse("");
    }

    @Override
    public List<Block> overview() {
        List<Block> blocks = new ArrayList<>(barred ? List.of() : outcome.tables());
        if (wins() && solved.aims() <= 1 && lead.isEmpty()) {
            blocks.addAll(glimpse(0).listing(MAX_ROWS));
        }
        return blocks;
    }

    @Override
    public List<Block> strategies() {
        List<Block> blocks = new ArrayList<>();
        corners().forEach(corner -> {
            blocks.add(new Block.Heading("Eve's strategy"
                    + (solved.aims() > 1
                            ? " for " + outcome.point(solution().corners().get(corner))
                            : "")));
            blocks.addAll(strategy(corner, LISTED).listing(Integer.MAX_VALUE));
        });
        return blocks;
    }

    @Override
    public Map<String, Object> strategyFields() {
        List<Map<String, Object>> all = corners()
                .mapToObj(corner ->
                        new StrategyFields(board, strategy(corner, LISTED).situations()).fields())
                .toList();
        return all.isEmpty() ? Map.of() : solved.aims() > 1 ? Map.of("corners", all) : Map.of("eve", all.get(0));
    }

    @Override
    public String brief(int vertex) {
        if (vertex != start()) {
            return "";
        } else if (!wins()) {
            return "no strategy";
        }
        return solved.aims() > 1
                ? outcome.curve()
                : (solved.aims() == 1 ? "value " : "") + solved.answer().brief();
    }

    @Override
    public String brief(Supplier<IntStream> vertices) {
        return vertices.get().anyMatch(vertex -> vertex == start())
                ? brief(start()) + " from " + board.names().vertex(start())
                : "";
    }

    @Override
    public String caption(int vertex) {
        return vertex == start() && solved.aims() > 1 && wins()
                ? Words.count(solution().corners().size(), "corner")
                : vertex == start() && !wins() ? brief(vertex) : answer(vertex).brief();
    }

    @Override
    public String advice(int vertex) {
        List<String> advice = corners()
                .mapToObj(corner -> glimpse(corner).advice(vertex))
                .filter(move -> !move.isEmpty())
                .distinct()
                .limit(2)
                .toList();
        return advice.size() > 1 ? "depends on the corner" : String.join("", advice);
    }

    @Override
    public Optional<Player> bold(int vertex, Move move) {
        return corners().anyMatch(corner -> glimpse(corner).taken(vertex).contains(move.id()))
                ? board.owner(vertex).filter(owner -> owner == Player.EVE)
                : Optional.empty();
    }

    @Override
    public List<Block> explanation(int vertex) {
        List<Block> blocks = new ArrayList<>();
        String name = board.names().vertex(vertex);
        if (vertex == start()) {
            blocks.add(new Block.Paragraph(Words.sentences(summary())));
        }
        List<List<String>> rows = new ArrayList<>();
        corners()
                .filter(corner -> glimpse(corner).chooses(vertex))
                .forEach(corner -> glimpse(corner)
                        .rules(vertex)
                        .forEach(rule -> rows.add(
                                List.of(outcome.point(solution().corners().get(corner)), rule.get(0), rule.get(1)))));
        if (rows.isEmpty()) {
            if (vertex != start()) {
                blocks.add(new Block.Paragraph(idle(vertex, name)));
            }
        } else if (solved.aims() <= 1 && rows.size() == 1) {
            blocks.add(new Block.Paragraph(
                    "At " + name + ", Eve plays " + rows.get(0).get(2) + "."));
        } else {
            if (solved.aims() <= 1) {
                glimpse(0).remarks().forEach(remark -> blocks.add(new Block.Paragraph(remark)));
            }
            int[] columns = IntStream.range(0, 3)
                    .filter(column -> column == 0
                            ? solved.aims() > 1
                            : rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                    .toArray();
            List<List<String>> table = new ArrayList<>(List.of(List.of("Corner", "When", "Move at " + name)));
            table.addAll(rows.subList(0, Math.min(MAX_ROWS, rows.size())));
            table.replaceAll(row -> IntStream.of(columns).mapToObj(row::get).toList());
            blocks.add(new Block.Table(table.get(0), table.subList(1, table.size())));
            if (rows.size() > MAX_ROWS) {
                blocks.add(new Block.Paragraph("... and " + Words.number(rows.size() - MAX_ROWS) + " more."));
            }
        }
        return blocks;
    }

    private String idle(int vertex, String name) {
        String start = board.names().vertex(start());
        if (!wins()) {
            return "The answer is for plays from " + start + ", where Eve has no strategy that meets the constraints.";
        } else if (!glimpse(0).chooses(vertex)) {
            return "Eve has no choice at " + name + ".";
        }
        return corners().allMatch(corner -> glimpse(corner).situations().isComplete())
                ? "From " + start + ", Eve does not get to " + name + " while an objective is still open."
                : "The strategy is too large to look up " + name + " here; --strategy lists more of it.";
    }

    @Override
    public Optional<Set<String>> says(Topic topic) {
        if (topic == Topic.VERDICT && !solved.query().constraints().isEmpty()) {
            return Optional.of(Topic.truth(wins()));
        } else if (topic == Topic.PARETO && solved.aims() > 1) {
            if (!solution().isExact()) {
                throw unknown("the curve is not known exactly");
            }
            return Optional.of(curve().stream().map(Topic::point).collect(Collectors.toCollection(LinkedHashSet::new)));
        } else if (solved.aims() > 1
                || !Set.of(Topic.NEEDS_RANDOMISATION, Topic.NEEDS_MEMORY, Topic.NEEDS_INFINITE_MEMORY)
                        .contains(topic)) {
            return Optional.empty();
        } else if (!wins()) {
            throw unknown("no strategy meets the constraints");
        } else if (solution().approached()) {
            throw unknown("no strategy attains the optimum");
        }
        Need need = topic == Topic.NEEDS_RANDOMISATION
                ? solution().randomisation()
                : topic == Topic.NEEDS_INFINITE_MEMORY || solution().infiniteMemory() != Need.NOT_NEEDED
                        ? solution().infiniteMemory()
                        : glimpse(0).situations().isMemoryless() ? Need.NOT_NEEDED : Need.UNKNOWN;
        if (need == Need.UNKNOWN) {
            throw unknown("it is not known " + topic);
        }
        return Optional.of(Topic.truth(need == Need.NEEDED));
    }

    private static NotSolvedException unknown(String reason) {
        return ParetoLowering.unsupported(reason);
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> fields = new LinkedHashMap<>(outcome.fields());
        if (wins() && solution().randomisation() != Need.UNKNOWN) {
            fields.put("needsRandomisation", solution().randomisation() == Need.NEEDED);
        }
        if (solution().isAchievable() && solution().infiniteMemory() != Need.UNKNOWN) {
            fields.put("needsInfiniteMemory", solution().infiniteMemory() == Need.NEEDED);
        }
        return fields;
    }

    @Override
    public List<Illustration.Offer> illustrations() {
        return finiteMemory && solved.aims() < 2
                ? List.of()
                : CurvePlot.offer(solved, names).stream().toList();
    }
}
