package agon.analysis.multiobjective;

import agon.language.lowering.Topic;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Answer;
import agon.report.Block;
import agon.report.Board;
import agon.report.GameTexts;
import agon.report.Move;
import agon.report.MoveFields;
import agon.report.MoveTexts;
import agon.report.Names;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.counters.CreditSolution;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.multiobjective.MeanSolution;
import agon.solver.multiobjective.MultiGame;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Who meets several bounds at once, with how much memory, and how. */
final class ConjunctionResult implements Account {
    private static final int MOST_ROWS = 16;
    private static final int NAMES_PER_REGION = 8;

    private final Board board;
    private final MultiGame game;
    private final Conjunction solved;
    private final BoundTexts bounds;
    private final Optional<PhaseTexts> phases;
    /** The states of Eve's machine, by their vertex. */
    private final Map<Integer, List<Integer>> states = new HashMap<>();
    /** Whether her machine wins from all of her region; otherwise her plans are shown. */
    private final boolean showsMachine;

    private final List<Strategy> plans;

    ConjunctionResult(Board board, MultiGame game, Conjunction solved) {
        this.board = board;
        this.game = game;
        this.solved = solved;
        bounds = new BoundTexts(game, board.names().vocabulary());
        phases = solved.means().map(means -> new PhaseTexts(means, bounds));
        for (int i = 0; i < machine().size(); i++) {
            states.computeIfAbsent(machine().get(i).location(), vertex -> new ArrayList<>())
                    .add(i);
        }
        List<Strategy> known = phases.stream()
                .flatMap(texts ->
                        texts.plansInUse().stream().map(texts.means().solution().plans()::get))
                .toList();
        boolean hasEnergy = !bounds.energies().isEmpty();
        showsMachine = (hasEnergy || known.size() > 1)
                && solved.credits().isPresent()
                && solved.eveWins().equals(solved.credits().get().eveWins())
                && solved.eveWins().stream().allMatch(states::containsKey);
        // Plans may need more memory than was allowed, and know nothing of credits.
        boolean plansWin =
                !hasEnergy && (known.size() == 1 || solved.algorithm().equals(Conjunction.WEIGHTINGS));
        plans = !showsMachine && plansWin ? known : List.of();
    }

    private List<CreditStrategy.State> machine() {
        return solved.credits().map(credits -> credits.eve().states()).orElse(List.of());
    }

    @Override
    public Board board() {
        return board;
    }

    @Override
    public String algorithm() {
        return solved.algorithm();
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public Answer answer(int vertex) {
        return new Answer.Winner(solved.eveWins().get(vertex) ? Player.EVE : Player.ADAM);
    }

    private boolean needsInfiniteMemory(int vertex) {
        return solved.eveWins().get(vertex)
                && solved.finitelyWon().filter(finite -> !finite.get(vertex)).isPresent();
    }

    /** Whether Eve loses only because her memory is to be finite. */
    private boolean lacksMemory(int vertex) {
        return !solved.eveWins().get(vertex)
                && bounds.energies().isEmpty()
                && solved.means()
                        .filter(means -> means.solution().eveWins().get(vertex))
                        .isPresent();
    }

    private String caveat(int vertex) {
        return needsInfiniteMemory(vertex)
                ? ", but only with infinite memory"
                : lacksMemory(vertex) ? ", since Eve's memory is finite" : "";
    }

    @Override
    public List<String> summary() {
        List<String> summary = new ArrayList<>();
        board.names()
                .initial()
                .ifPresent(start -> summary.add(answer(start).text() + " from "
                        + board.names().vertex(start) + ", the initial vertex" + caveat(start)));
        summary.addAll(new GameTexts(this).regions(NAMES_PER_REGION));
        long infinite =
                solved.eveWins().stream().filter(this::needsInfiniteMemory).count();
        if (infinite > 0) {
            summary.add("Eve needs infinite memory "
                    + (infinite == solved.eveWins().cardinality()
                            ? "wherever she wins"
                            : "at " + Words.vertices(infinite)));
        } else if (!solved.eveWins().isEmpty()) {
            summary.add(
                    plans.size() == 1
                            ? "Eve's strategy is positional"
                            : solved.finitelyWon().isPresent()
                                    ? "Finite memory is enough for Eve"
                                    : "Whether finite memory is enough was not settled; ask with 'using finite memory'");
        }
        return summary;
    }

    @Override
    public String brief(int vertex) {
        return answer(vertex).text() + (needsInfiniteMemory(vertex) ? " with infinite memory" : "");
    }

    /** Adam's positional strategy, if it wins from the vertex. Against a given credit he may have to read the sums. */
    private Optional<Strategy> adam(int vertex) {
        return solved.isSettledByMeans()
                ? solved.means()
                        .map(Conjunction.Means::solution)
                        .filter(solution -> solution.winner(vertex) == Player.ADAM)
                        .map(MeanSolution::adam)
                : solved.credits()
                        .map(Conjunction.Credits::existential)
                        .filter(solution -> solution.winner(vertex) == Player.ADAM)
                        .map(CreditSolution::adam);
    }

    /** The edges that the winner's strategy takes at the vertex, if the winner owns it. */
    private List<Integer> chosen(int vertex) {
        Stream<Integer> edges = game.arena().owner(vertex) == Player.ADAM
                ? adam(vertex).map(strategy -> strategy.move(vertex, 0)).stream()
                : !solved.eveWins().get(vertex)
                        ? Stream.empty()
                        : showsMachine
                                ? states.getOrDefault(vertex, List.of()).stream()
                                        .map(state -> machine().get(state).move())
                                : plans.stream().map(plan -> plan.move(vertex, 0));
        return edges.filter(edge -> edge >= 0).distinct().toList();
    }

    @Override
    public String advice(int vertex) {
        List<Integer> edges = chosen(vertex);
        MoveTexts moves = new MoveTexts(this, vertex);
        if (board.names().lineOf(vertex).filter(Names.Line::isSink).isPresent()) {
            return "";
        }
        return edges.stream()
                        .limit(3)
                        .map(edge -> moves.brief(moves.withId(edge)))
                        .collect(Collectors.joining(" or "))
                + (edges.size() > 3 ? " or ..." : "")
                + (edges.size() <= 1 ? "" : showsMachine ? ", by memory" : ", by phase");
    }

    @Override
    public Optional<Player> bold(int vertex, Move move) {
        return Optional.of(game.arena().owner(vertex))
                .filter(owner -> chosen(vertex).contains(move.id()));
    }

    private String move(int edge) {
        MoveTexts moves = new MoveTexts(this, game.arena().source(edge));
        return moves.full(moves.withId(edge));
    }

    @Override
    public List<Block> explanation(int vertex) {
        List<String> sentences = new ArrayList<>(
                List.of(answer(vertex).text() + " from " + board.names().vertex(vertex) + caveat(vertex) + "."));
        List<Integer> edges = chosen(vertex);
        credits(vertex).ifPresent(sentences::add);
        if (!solved.eveWins().get(vertex)) {
            phases.flatMap(texts -> texts.whyLost(vertex))
                    .filter(why -> solved.isSettledByMeans())
                    .or(
                            () -> adam(vertex)
                                    .map(
                                            strategy ->
                                                    "Against his positional strategy, every cycle that Eve can reach loses ground in some dimension."))
                    .ifPresent(sentences::add);
        } else if (plans.size() > 1) {
            sentences.add(phases.orElseThrow().rule(hasFixedPhases()));
        } else if (!showsMachine && plans.isEmpty()) {
            sentences.add(
                    "Her strategy is too large to write out. Each positional strategy of Adam's was shown to lose.");
        }
        if (edges.size() == 1) {
            sentences.add(game.arena().owner(vertex) + " plays " + move(edges.get(0)) + ".");
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(String.join(" ", sentences))));
        if (edges.size() > 1) {
            blocks.add(
                    showsMachine
                            ? machineTable(states.getOrDefault(vertex, List.of()).stream()
                                    .limit(MOST_ROWS))
                            : new Block.Table(
                                    List.of("Plan", "Move"),
                                    IntStream.range(0, Math.min(MOST_ROWS, plans.size()))
                                            .mapToObj(i -> List.of(
                                                    String.valueOf(i + 1),
                                                    move(plans.get(i).move(vertex, 0))))
                                            .toList()));
        }
        return blocks;
    }

    private boolean hasFixedPhases() {
        return game.dimensions().stream().allMatch(MultiGame.Dimension::isStrict)
                && solved.means().orElseThrow().game().groups().get(0).size()
                        == game.dimensions().size();
    }

    private List<List<String>> leastCredits(int vertex) {
        return bounds.energies().size() < game.dimensions().size()
                ? List.of()
                : solved.credits().flatMap(Conjunction.Credits::least).stream()
                        .flatMap(least -> least.get(vertex).stream())
                        .map(bounds::credit)
                        .toList();
    }

    private Optional<String> credits(int vertex) {
        String names = Topic.point(bounds.energies().stream().map(bounds::name).toList());
        List<List<String>> least = leastCredits(vertex);
        if (!least.isEmpty()) {
            return Optional.of("The least credits for " + names + " are "
                    + Words.sample(
                            least.stream().limit(MOST_ROWS).map(Topic::point).toList(), least.size()) + ".");
        }
        return states.getOrDefault(vertex, List.of()).stream()
                .map(state -> machine().get(state).credit())
                .filter(credit -> !bounds.energies().isEmpty() && Conjunction.Credits.isAllowed(game, credit))
                .findFirst()
                .map(credit -> "The credit " + Topic.point(bounds.credit(credit)) + " for " + names + " is enough.");
    }

    private Block machineTable(Stream<Integer> shown) {
        boolean hasEnergy = !bounds.energies().isEmpty();
        return new Block.Table(
                List.of("State", "At", "Move", "Next state", "Credit").subList(0, hasEnergy ? 5 : 4),
                shown.map(index -> {
                            CreditStrategy.State state = machine().get(index);
                            return List.of(
                                            String.valueOf(index + 1),
                                            board.names().vertex(state.location()),
                                            state.move() < 0 ? "" : move(state.move()),
                                            state.next().stream()
                                                    .map(next -> String.valueOf(next + 1))
                                                    .collect(Collectors.joining(", ")),
                                            Topic.point(bounds.credit(state.credit())))
                                    .subList(0, hasEnergy ? 5 : 4);
                        })
                        .toList());
    }

    private IntStream choices(Player player) {
        return board.vertices()
                .filter(vertex ->
                        game.arena().owner(vertex) == player && !chosen(vertex).isEmpty());
    }

    @Override
    public List<Block> strategies() {
        List<Block> blocks = new ArrayList<>();
        if (showsMachine && !solved.eveWins().isEmpty()) {
            blocks.add(new Block.Paragraph("Eve's strategy starts in any state of the vertex"
                    + (bounds.energies().isEmpty() ? "" : " whose credit she has")
                    + ". At Adam's vertices there is a next state for each of his edges."));
            blocks.add(machineTable(IntStream.range(0, machine().size()).boxed()));
        } else if (!plans.isEmpty()) {
            blocks.add(new Block.Paragraph(phases.orElseThrow().rule(hasFixedPhases())));
            if (plans.size() > 1) {
                blocks.add(new Block.Table(
                        List.of("Plan", "For the sums"), phases.orElseThrow().uses()));
            }
            blocks.add(new Block.Table(
                    List.of("Plan", "At", "Move"),
                    IntStream.range(0, plans.size())
                            .boxed()
                            .flatMap(i -> choices(Player.EVE)
                                    .mapToObj(vertex -> List.of(
                                            String.valueOf(i + 1),
                                            board.names().vertex(vertex),
                                            move(plans.get(i).move(vertex, 0)))))
                            .toList()));
        }
        List<List<String>> rows = choices(Player.ADAM)
                .mapToObj(vertex -> List.of(
                        board.names().vertex(vertex), move(chosen(vertex).get(0))))
                .toList();
        if (!rows.isEmpty()) {
            blocks.add(new Block.Paragraph("Adam's strategy:"));
            blocks.add(new Block.Table(List.of("At", "Move"), rows));
        }
        return blocks;
    }

    @Override
    public Map<String, Object> strategyFields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (showsMachine) {
            fields.put(
                    "eve",
                    Map.of(
                            "states",
                            machine().stream()
                                    .map(state -> {
                                        Map<String, Object> entry = state.move() < 0
                                                ? new LinkedHashMap<>(Map.of(
                                                        "vertex", board.names().vertex(state.location())))
                                                : MoveFields.of(board, state.move());
                                        entry.put("credit", bounds.credit(state.credit()));
                                        entry.put(
                                                "next",
                                                state.next().stream()
                                                        .map(next -> next + 1)
                                                        .toList());
                                        return entry;
                                    })
                                    .toList()));
        } else if (!plans.isEmpty()) {
            List<Integer> used = phases.orElseThrow().plansInUse();
            fields.put(
                    "eve",
                    new TreeMap<>(Map.of(
                            "plans",
                                    plans.stream()
                                            .map(plan -> choices(Player.EVE)
                                                    .mapToObj(vertex -> MoveFields.of(board, plan.move(vertex, 0)))
                                                    .toList())
                                            .toList(),
                            "cones",
                                    phases.orElseThrow()
                                            .cones()
                                            .map(cone -> new TreeMap<>(Map.of(
                                                    "plan",
                                                    used.indexOf(cone.plan()) + 1,
                                                    "corners",
                                                    cone.corners().stream()
                                                            .map(this::factors)
                                                            .toList())))
                                            .toList())));
        }
        fields.put(
                "adam",
                new TreeMap<>(Map.of(
                        "memory",
                        1,
                        "moves",
                        choices(Player.ADAM)
                                .mapToObj(vertex ->
                                        MoveFields.of(board, chosen(vertex).get(0)))
                                .toList())));
        return fields;
    }

    private List<String> factors(List<BigInteger> weighting) {
        return bounds.factors(weighting).stream().map(BigInteger::toString).toList();
    }

    @Override
    public Map<String, Object> details(int vertex) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (solved.eveWins().get(vertex) && solved.finitelyWon().isPresent()) {
            fields.put("needsInfiniteMemory", needsInfiniteMemory(vertex));
        }
        Optional.of(leastCredits(vertex))
                .filter(least -> !least.isEmpty())
                .ifPresent(least -> fields.put("leastCredits", least));
        phases.flatMap(texts -> texts.spoiler(vertex))
                .ifPresent(weighting -> fields.put("weighting", factors(weighting)));
        return fields;
    }

    @Override
    public Optional<Set<String>> says(Topic topic) {
        OptionalInt start = board.names().initial();
        if (topic == Topic.VERDICT && start.isPresent()) {
            return Optional.of(Topic.truth(solved.eveWins().get(start.getAsInt())));
        } else if (topic != Topic.NEEDS_INFINITE_MEMORY) {
            return Optional.empty();
        } else if (solved.finitelyWon().isEmpty() && plans.size() != 1) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    "whether finite memory is enough was not settled; ask with 'using finite memory'");
        }
        return Optional.of(Topic.truth(
                (start.isPresent() ? start.stream() : board.vertices()).anyMatch(this::needsInfiniteMemory)));
    }
}
