package agon.analysis.concurrent;

import agon.language.text.Words;
import agon.report.Block;
import agon.report.ConcurrentBoard;
import agon.report.Move;
import agon.solver.core.Player;
import agon.solver.signals.Knowledge;
import agon.solver.signals.Knowledge.Option;
import agon.solver.signals.SignalArena;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One strategy in a game with signals, as far as it can be reached from its starts. Its states are numbered from 1. */
final class KnowledgeTexts {
    private static final int NAMES_SHOWN = 6;
    private static final int TRANSITIONS_SHOWN = 8;

    /** How a state is first reached. */
    private record Arrival(int from, Option option, int signal) {}

    private final ConcurrentBoard board;
    private final SignalArena arena;
    private final Player player;
    private final List<Knowledge> states;

    /** Whether the states are beliefs, and not histories. */
    private final boolean beliefs;

    private final List<Integer> reached = new ArrayList<>();
    private final int[] number;
    private final Map<Integer, Arrival> arrivals = new HashMap<>();

    /** By vertex: the states in which the player may be there, and has a choice. */
    private final Map<Integer, List<Integer>> choosing = new HashMap<>();

    KnowledgeTexts(
            ConcurrentBoard board, Player player, List<Knowledge> states, List<Integer> starts, boolean beliefs) {
        this.board = board;
        this.player = player;
        this.states = states;
        this.beliefs = beliefs;
        arena = board.hidden().orElseThrow();
        number = new int[states.size()];
        starts.forEach(this::reach);
        for (int i = 0; i < reached.size(); i++) {
            int state = reached.get(i);
            for (Arrival step : steps(state)) {
                int next = target(step);
                if (number[next] == 0) {
                    arrivals.put(next, step);
                    reach(next);
                }
            }
        }
    }

    private void reach(int state) {
        reached.add(state);
        number[state] = reached.size();
        states.get(state).vertices().stream()
                .filter(vertex -> board.chooses(player, vertex))
                .forEach(vertex -> choosing.computeIfAbsent(vertex, first -> new ArrayList<>())
                        .add(state));
    }

    private List<Arrival> steps(int state) {
        return states.get(state).options().stream()
                .filter(Option::isPlayed)
                .flatMap(option ->
                        option.next().keySet().stream().sorted().map(signal -> new Arrival(state, option, signal)))
                .toList();
    }

    private static int target(Arrival step) {
        return Objects.requireNonNull(step.option.next().get(step.signal));
    }

    Player player() {
        return player;
    }

    int size() {
        return reached.size();
    }

    /** Empty for the action of a player who has none. */
    private String action(int state, Option option) {
        return states.get(state).vertices().stream()
                .filter(vertex -> !arena.actions(player, vertex).isEmpty())
                .findFirst()
                .map(vertex ->
                        board.names().actions(player, vertex).get(arena.position(player, vertex, option.action())))
                .orElse("");
    }

    private boolean hasChoice(int state) {
        return states.get(state).options().size() > 1;
    }

    private Mix mix(int state) {
        List<Option> options = states.get(state).options();
        return Mix.of(
                options.stream().map(option -> action(state, option)).toList(),
                options.stream().map(Option::probability).toList());
    }

    /** Such as "plays raise, sees call". Seeing nothing is mentioned only where it tells something. */
    private String text(Arrival step) {
        boolean tells = !board.names().signal(step.signal).isEmpty()
                || step.option.next().size() > 1;
        return Stream.of(
                        hasChoice(step.from) ? "plays " + action(step.from, step.option) : "",
                        tells ? "sees " + signal(step) : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private List<String> situation(int state) {
        if (beliefs) {
            List<Integer> vertices = states.get(state).vertices();
            return List.of(
                    String.valueOf(number[state]),
                    Words.sample(
                            vertices.stream()
                                    .limit(NAMES_SHOWN)
                                    .map(board.names()::vertex)
                                    .toList(),
                            vertices.size()));
        }
        Deque<String> history = new ArrayDeque<>();
        for (Arrival step = arrivals.get(state); step != null; step = arrivals.get(step.from)) {
            history.addFirst(text(step));
        }
        String past = history.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        return List.of(String.valueOf(history.size() + 1), past.isEmpty() ? "nothing" : past);
    }

    private List<String> row(int state) {
        List<String> row = new ArrayList<>(situation(state));
        row.add(hasChoice(state) ? mix(state).text() : "");
        if (beliefs) {
            row.add(transitions(steps(state)));
        }
        return row;
    }

    /** Names the action, or the signal, only if the next state depends on it. */
    private String transitions(List<Arrival> steps) {
        List<Function<Arrival, String>> conditions = List.of(
                step -> "",
                step -> "sees " + signal(step) + ": ",
                step -> "plays " + action(step.from, step.option) + ": ",
                step -> text(step) + ": ");
        Function<Arrival, String> condition = conditions.stream()
                .filter(candidate -> steps.stream().collect(Collectors.groupingBy(candidate)).values().stream()
                        .allMatch(alike -> alike.stream()
                                        .map(KnowledgeTexts::target)
                                        .distinct()
                                        .count()
                                == 1))
                .findFirst()
                .orElse(conditions.get(conditions.size() - 1));
        List<String> lines = steps.stream()
                .map(step -> condition.apply(step) + number[target(step)])
                .distinct()
                .toList();
        return String.join("; ", lines.subList(0, Math.min(lines.size(), TRANSITIONS_SHOWN)))
                + (lines.size() > TRANSITIONS_SHOWN ? "; ..." : "");
    }

    private String signal(Arrival step) {
        String signal = board.names().signal(step.signal);
        return signal.isEmpty() ? "nothing" : signal;
    }

    private List<Block> table(List<Integer> shown, int mostRows, String heading) {
        if (shown.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(player + heading),
                new Block.Table(
                        beliefs
                                ? List.of("State", "May be at", "Plays", "Next state")
                                : List.of("Step", "So far", "Plays"),
                        shown.stream().limit(mostRows).map(this::row).toList())));
        if (shown.size() > mostRows) {
            blocks.add(new Block.Paragraph("... and " + Words.number(shown.size() - mostRows) + " more."));
        }
        return blocks;
    }

    List<Block> listing(int mostRows, boolean namingTheStart) {
        String from = namingTheStart && !states.isEmpty()
                ? " from " + board.names().vertex(states.get(0).vertices().get(0))
                : "";
        return table(
                reached.stream()
                        .filter(state -> hasChoice(state) || (beliefs && !choosing.isEmpty()))
                        .toList(),
                mostRows,
                "'s strategy" + from + ":");
    }

    List<Block> explanation(int vertex, int mostRows) {
        return table(choosing.getOrDefault(vertex, List.of()), mostRows, " may be here in these cases:");
    }

    /** Empty if the player has no choice there, or the strategy never gets there. */
    Optional<String> advice(int vertex) {
        List<String> mixes = choosing.getOrDefault(vertex, List.of()).stream()
                .map(state -> mix(state).text())
                .distinct()
                .limit(2)
                .toList();
        return mixes.stream()
                .findFirst()
                .map(first -> player + " " + (mixes.size() == 1 ? first : "decides by the signals so far"));
    }

    boolean plays(int vertex, Move move) {
        return choosing.getOrDefault(vertex, List.of()).stream()
                .flatMap(state -> states.get(state).options().stream())
                .anyMatch(option -> option.isPlayed()
                        && arena.position(player, vertex, option.action()) == board.position(player, vertex, move));
    }

    /** The states, numbered on from the offset. */
    Stream<Map<String, Object>> fields(int offset) {
        return reached.stream().map(state -> {
            Map<String, Object> fields = new LinkedHashMap<>(Map.of("state", offset + number[state]));
            if (!arrivals.containsKey(state)) {
                fields.put(
                        "start",
                        board.names().vertex(states.get(state).vertices().get(0)));
            }
            fields.put("vertices", states.get(state).vertices().stream().map(board.names()::vertex));
            if (states.get(state).options().get(0).action() != SignalArena.IDLE) {
                fields.put("mix", mix(state).fields());
            }
            fields.put("next", steps(state).stream().map(step -> {
                Map<String, Object> next = new LinkedHashMap<>();
                if (step.option.action() != SignalArena.IDLE) {
                    next.put("action", action(state, step.option));
                }
                next.put("signal", board.names().signal(step.signal));
                next.put("state", offset + number[target(step)]);
                return next;
            }));
            return fields;
        });
    }
}
