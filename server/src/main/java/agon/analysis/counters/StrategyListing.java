package agon.analysis.counters;

import agon.report.Block;
import agon.solver.core.Player;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterSolution;
import agon.solver.counters.ParetoSolution;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.counters.proof.Trap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The whole strategies, as tables and for JSON: rules that read the counters, or machines that do not. */
record StrategyListing(CounterModel model, CounterSolution solution, Regions regions) {
    /** A state of a machine; its move is -1 where the player has none. */
    private record State(int location, String counters, int move, List<Integer> next) {}

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (Player player : Player.values()) {
            List<List<String>> rules = ruled(player)
                    .boxed()
                    .flatMap(location -> regions.rules(location).stream()
                            .map(rule -> List.of(
                                    model.name(location),
                                    rule.where().isAll()
                                            ? "always"
                                            : rule.where().text(),
                                    model.move(rule.action()))))
                    .toList();
            if (!rules.isEmpty()) {
                blocks.add(new Block.Heading(player
                        + (regions.isPositional(player) || solution instanceof ParetoSolution
                                ? "'s strategy: where " + (player == Player.EVE ? "she" : "he")
                                        + " wins, the first rule that applies"
                                : "'s first moves")));
                blocks.add(new Block.Table(List.of("Vertex", "If", "Move"), rules));
            }
            List<State> machine = regions.isPositional(player) ? List.of() : machine(player);
            if (!machine.isEmpty()) {
                blocks.add(new Block.Heading(
                        player + "'s strategy with memory: start in any state that fits the vertex and the counters"));
                blocks.add(new Block.Table(
                        List.of("State", "Vertex", "Counters", "Move, and next state"),
                        IntStream.range(0, machine.size())
                                .mapToObj(index -> row(index, machine.get(index)))
                                .toList()));
            }
        }
        if (model.hasMemory()) {
            blocks.add(new Block.Heading("The objective's memory: a play starts at a vertex without a number"));
            blocks.add(new Block.Table(List.of("Vertex", "Move", "Leads to"), steps()));
        }
        return blocks;
    }

    /** The locations at which the player has a choice, and follows rules. Beside a machine, Adam still does where no credit is enough. */
    private IntStream ruled(Player player) {
        CounterArena arena = model.game().arena();
        return IntStream.range(0, arena.vertexCount())
                .filter(location -> arena.owner(location) == player
                        && arena.endEdge(location) - arena.firstEdge(location) > 1
                        && (model.isVertex(location) || model.hasMemory()))
                .filter(location -> regions.isPositional(player)
                        || !(solution instanceof ParetoSolution pareto)
                        || (player == Player.ADAM && pareto.existential().winner(location) == Player.ADAM));
    }

    private List<State> machine(Player player) {
        if (!(solution instanceof ParetoSolution pareto)) {
            return List.of();
        } else if (player == Player.EVE) {
            return pareto.eve().states().stream().map(this::state).toList();
        }
        return pareto.adam().stream()
                .flatMap(trap -> trap.states().stream())
                .map(this::state)
                .toList();
    }

    private State state(CreditStrategy.State state) {
        return new State(
                state.location(),
                Terms.above(model.dimensions(), List.of(state.credit())).text(),
                state.move(),
                state.next());
    }

    private State state(Trap.State state) {
        return new State(
                state.location(),
                Terms.below(model.dimensions(), List.of(state.ceiling())).text(),
                state.move(),
                state.next());
    }

    private int action(State state, int index) {
        return state.move() >= 0 ? state.move() : model.game().arena().firstEdge(state.location()) + index;
    }

    private List<String> row(int index, State state) {
        String steps = IntStream.range(0, state.next().size())
                .mapToObj(i -> (state.move() >= 0 ? "" : "on ") + model.move(action(state, i)) + " → "
                        + (state.next().get(i) == Trap.FALLS
                                ? "Eve has lost"
                                : state.next().get(i)))
                .collect(Collectors.joining(", "));
        return List.of(
                String.valueOf(index),
                model.name(state.location()),
                state.counters().isEmpty() ? "any" : state.counters(),
                steps.isEmpty() ? "the play is won" : steps);
    }

    private List<List<String>> steps() {
        CounterArena arena = model.game().arena();
        return IntStream.range(0, arena.edgeCount())
                .filter(action -> model.edge(action) >= 0)
                .mapToObj(action ->
                        List.of(model.name(arena.source(action)), model.move(action), model.name(arena.target(action))))
                .distinct()
                .toList();
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (Player player : Player.values()) {
            Map<String, Object> strategy = new LinkedHashMap<>();
            strategy.put("positional", regions.isPositional(player) && !model.hasMemory());
            strategy.put(
                    "rules",
                    ruled(player)
                            .boxed()
                            .flatMap(
                                    location -> regions.rules(location).stream().map(rule -> fields(location, rule)))
                            .toList());
            List<State> machine = machine(player);
            if (!machine.isEmpty()) {
                strategy.put("states", machine.stream().map(this::fields).toList());
            }
            fields.put(player.keyword(), strategy);
        }
        if (model.hasMemory()) {
            fields.put(
                    "memory",
                    steps().stream()
                            .map(step -> entry(step.get(0), "move", step.get(1), "next", step.get(2)))
                            .toList());
        }
        return fields;
    }

    private Map<String, Object> fields(int location, Regions.Rule rule) {
        return entry(
                model.name(location),
                "if",
                rule.where().isAll() ? "true" : rule.where().text(),
                "move",
                model.move(rule.action()));
    }

    private Map<String, Object> fields(State state) {
        List<Map<String, Object>> steps = new ArrayList<>();
        for (int i = 0; i < state.next().size(); i++) {
            Map<String, Object> step = new LinkedHashMap<>();
            step.put("move", model.move(action(state, i)));
            if (state.next().get(i) != Trap.FALLS) {
                step.put("next", state.next().get(i));
            }
            steps.add(step);
        }
        return entry(
                model.name(state.location()),
                "if",
                state.counters().isEmpty() ? "true" : state.counters(),
                "moves",
                steps);
    }

    private static Map<String, Object> entry(
            String vertex, String key, Object value, String otherKey, Object otherValue) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("vertex", vertex);
        entry.put(key, value);
        entry.put(otherKey, otherValue);
        return entry;
    }
}
