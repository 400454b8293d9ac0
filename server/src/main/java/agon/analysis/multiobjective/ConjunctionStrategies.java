package agon.analysis.multiobjective;

import agon.language.lowering.Topic;
import agon.report.Block;
import agon.report.Board;
import agon.report.MoveFields;
import agon.report.MoveTexts;
import agon.report.Result;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.counters.CreditSolution;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.multiobjective.MeanSolution;
import agon.solver.multiobjective.MultiGame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The strategies that are shown for a conjunction of bounds: Eve's machine or her plans, and Adam's positional one. */
final class ConjunctionStrategies {
    private final Result result;
    private final Board board;
    private final MultiGame game;
    private final Conjunction solved;
    private final BoundTexts bounds;
    private final Optional<PhaseTexts> phases;
    /** The states of Eve's machine, by their vertex. */
    final Map<Integer, List<Integer>> states = new HashMap<>();
    /** Whether her machine wins from all of her region; otherwise her plans are shown. */
    final boolean showsMachine;

    final List<Strategy> plans;

    ConjunctionStrategies(Result result, Conjunction solved, BoundTexts bounds, Optional<PhaseTexts> phases) {
        this.result = result;
        board = result.board();
        game = bounds.game();
        this.solved = solved;
        this.bounds = bounds;
        this.phases = phases;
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

    List<CreditStrategy.State> machine() {
        return solved.credits().map(credits -> credits.eve().states()).orElse(List.of());
    }

    /** Adam's positional strategy, if it wins from the vertex. Against a given credit he may have to read the sums. */
    Optional<Strategy> adam(int vertex) {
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
    List<Integer> chosen(int vertex) {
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

    String move(int edge) {
        MoveTexts moves = new MoveTexts(result, game.arena().source(edge));
        return moves.full(moves.withId(edge));
    }

    boolean hasFixedPhases() {
        return game.dimensions().stream().allMatch(MultiGame.Dimension::isStrict)
                && solved.means().orElseThrow().game().groups().get(0).size()
                        == game.dimensions().size();
    }

    Block machineTable(Stream<Integer> shown) {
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

    IntStream choices(Player player) {
        return board.vertices()
                .filter(vertex ->
                        game.arena().owner(vertex) == player && !chosen(vertex).isEmpty());
    }

    List<Block> listing() {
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

    Map<String, Object> fields() {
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
                                                            .map(bounds::factorTexts)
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
}
