package agon.analysis.multiobjective;

import agon.language.lowering.Topic;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Answer;
import agon.report.Block;
import agon.report.Board;
import agon.report.GameTexts;
import agon.report.Move;
import agon.report.MoveTexts;
import agon.report.Names;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.multiobjective.MultiGame;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Who meets several bounds at once, with how much memory, and how. */
final class ConjunctionResult implements Account {
    private static final int MOST_ROWS = 16;
    private static final int NAMES_PER_REGION = 8;

    private final Board board;
    private final MultiGame game;
    private final Conjunction solved;
    private final BoundTexts bounds;
    private final Optional<PhaseTexts> phases;
    private final ConjunctionStrategies strategies;

    ConjunctionResult(Board board, MultiGame game, Conjunction solved) {
        this.board = board;
        this.game = game;
        this.solved = solved;
        bounds = new BoundTexts(game, board.names().vocabulary());
        phases = solved.means().map(means -> new PhaseTexts(means, bounds));
        strategies = new ConjunctionStrategies(this, solved, bounds, phases);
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
                    strategies.plans.size() == 1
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

    @Override
    public String advice(int vertex) {
        List<Integer> edges = strategies.chosen(vertex);
        MoveTexts moves = new MoveTexts(this, vertex);
        if (board.names().lineOf(vertex).filter(Names.Line::isSink).isPresent()) {
            return "";
        }
        return edges.stream()
                        .limit(3)
                        .map(edge -> moves.brief(moves.withId(edge)))
                        .collect(Collectors.joining(" or "))
                + (edges.size() > 3 ? " or ..." : "")
                + (edges.size() <= 1 ? "" : strategies.showsMachine ? ", by memory" : ", by phase");
    }

    @Override
    public Optional<Player> bold(int vertex, Move move) {
        return Optional.of(game.arena().owner(vertex))
                .filter(owner -> strategies.chosen(vertex).contains(move.id()));
    }

    @Override
    public List<Block> explanation(int vertex) {
        List<String> sentences = new ArrayList<>(
                List.of(answer(vertex).text() + " from " + board.names().vertex(vertex) + caveat(vertex) + "."));
        List<Integer> edges = strategies.chosen(vertex);
        credits(vertex).ifPresent(sentences::add);
        if (!solved.eveWins().get(vertex)) {
            phases.flatMap(texts -> texts.whyLost(vertex))
                    .filter(why -> solved.isSettledByMeans())
                    .or(
                            () -> strategies
                                    .adam(vertex)
                                    .map(
                                            strategy ->
                                                    "Against his positional strategy, every cycle that Eve can reach loses ground in some dimension."))
                    .ifPresent(sentences::add);
        } else if (strategies.plans.size() > 1) {
            sentences.add(phases.orElseThrow().rule(strategies.hasFixedPhases()));
        } else if (!strategies.showsMachine && strategies.plans.isEmpty()) {
            sentences.add(
                    "Her strategy is too large to write out. Each positional strategy of Adam's was shown to lose.");
        }
        if (edges.size() == 1) {
            sentences.add(game.arena().owner(vertex) + " plays " + strategies.move(edges.get(0)) + ".");
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(String.join(" ", sentences))));
        if (edges.size() > 1) {
            blocks.add(
                    strategies.showsMachine
                            ? strategies.machineTable(strategies.states.getOrDefault(vertex, List.of()).stream()
                                    .limit(MOST_ROWS))
                            : new Block.Table(
                                    List.of("Plan", "Move"),
                                    IntStream.range(0, Math.min(MOST_ROWS, strategies.plans.size()))
                                            .mapToObj(i -> List.of(
                                                    String.valueOf(i + 1),
                                                    strategies.move(strategies
                                                            .plans
                                                            .get(i)
                                                            .move(vertex, 0))))
                                            .toList()));
        }
        return blocks;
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
        return strategies.states.getOrDefault(vertex, List.of()).stream()
                .map(state -> strategies.machine().get(state).credit())
                .filter(credit -> !bounds.energies().isEmpty() && Conjunction.Credits.isAllowed(game, credit))
                .findFirst()
                .map(credit -> "The credit " + Topic.point(bounds.credit(credit)) + " for " + names + " is enough.");
    }

    @Override
    public List<Block> strategies() {
        return strategies.listing();
    }

    @Override
    public Map<String, Object> strategyFields() {
        return strategies.fields();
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
                .ifPresent(weighting -> fields.put("weighting", bounds.factorTexts(weighting)));
        return fields;
    }

    @Override
    public Optional<Set<String>> says(Topic topic) {
        OptionalInt start = board.names().initial();
        if (topic == Topic.VERDICT && start.isPresent()) {
            return Optional.of(Topic.truth(solved.eveWins().get(start.getAsInt())));
        } else if (topic != Topic.NEEDS_INFINITE_MEMORY) {
            return Optional.empty();
        } else if (solved.finitelyWon().isEmpty() && strategies.plans.size() != 1) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.SIZE_LIMIT,
                    "whether finite memory is enough was not settled; ask with 'using finite memory'");
        }
        return Optional.of(Topic.truth(
                (start.isPresent() ? start.stream() : board.vertices()).anyMatch(this::needsInfiniteMemory)));
    }
}
