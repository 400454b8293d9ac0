package agon.draw;

import agon.draw.Picture.Arrow;
import agon.draw.Picture.Mark;
import agon.draw.Picture.Node;
import agon.draw.Picture.Stroke;
import agon.language.text.Words;
import agon.report.Board;
import agon.report.Move;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * A strategy's memory as a state machine, over the edges that plays which follow the strategy can take. A transition is
 * named by the first of these that tells it from the others: a few colours, whole labels, single edges. States count
 * from 1.
 */
public final class MemoryFigure {
    private static final int LINES_PER_TRANSITION = 4;
    private static final int LONGEST_LINE = 44;

    /** The edges with one label that lead from one state to one state. */
    private static final class Causes {
        final List<String> sample = new ArrayList<>();
        long count;
    }

    private static final class State {
        final int number;
        final int place;
        final BitSet visited = new BitSet();
        final Map<Label, Map<Integer, Causes>> transitions = new LinkedHashMap<>();
        boolean cut;

        State(int number, int place) {
            this.number = number;
            this.place = place;
        }
    }

    private record Visit(int vertex, State state) {}

    private final Result result;
    private final Board board;
    private final Player player;
    private final Strategy strategy;
    private final int limit;
    private final Map<Integer, State> states = new LinkedHashMap<>();

    private MemoryFigure(Result result, Player player, Strategy strategy, int limit) {
        this.result = result;
        this.board = result.board();
        this.player = player;
        this.strategy = strategy;
        this.limit = limit;
    }

    public static Figure of(String game, Result result, Player player, int limit, Budget budget) {
        if (result.counter(player).isPresent()) {
            throw new Figure.Unavailable(player + "'s memory in " + game + " is the sum so far, so it has no picture.");
        }
        Strategy strategy = result.strategy(player)
                .orElseThrow(() -> new Figure.Unavailable("There is no strategy for " + player + " in " + game + "."));
        if (result.board().vertices().noneMatch(vertex -> result.advises(player, vertex))) {
            throw new Figure.Unavailable(
                    player + (result.hasWinners() ? " wins nowhere in " : " can achieve nothing in ") + game
                            + ", and so has no strategy to show.");
        }
        MemoryFigure figure = new MemoryFigure(result, player, strategy, limit);
        figure.explore(budget);
        return figure.draw(player + "'s memory in " + game);
    }

    /** Such as "2: waiting for ans1". */
    public static String describe(Result result, Player player, int state) {
        String meaning = result.meaning(player, state);
        return (state + 1) + (meaning.isEmpty() ? "" : ": " + meaning);
    }

    private void explore(Budget budget) {
        State initial = new State(0, 0);
        states.put(0, initial);
        Deque<Visit> queue = new ArrayDeque<>();
        for (int start = 0; start < board.vertexCount() && strategy.memorySize() > 1; start++) {
            if (result.advises(player, start)) {
                visit(start, initial, queue);
            }
            while (!queue.isEmpty()) {
                expand(queue.remove(), queue, budget);
            }
        }
    }

    private static void visit(int vertex, State state, Deque<Visit> queue) {
        if (!state.visited.get(vertex)) {
            state.visited.set(vertex);
            queue.add(new Visit(vertex, state));
        }
    }

    private void expand(Visit visit, Deque<Visit> queue, Budget budget) {
        State state = visit.state;
        int advised = board.owner(visit.vertex).equals(Optional.of(player))
                ? strategy.move(visit.vertex, state.number)
                : Strategy.ANY_EDGE;
        for (Move move : board.moves(visit.vertex)) {
            if (advised != Strategy.ANY_EDGE && advised != move.id()) {
                continue;
            }
            for (Move.Outcome outcome : move.outcomes()) {
                budget.tick();
                int number = strategy.nextState(state.number, outcome.id());
                Causes causes = state.transitions
                        .computeIfAbsent(outcome.label(), label -> new HashMap<>())
                        .computeIfAbsent(number, next -> new Causes());
                if (causes.count++ < LINES_PER_TRANSITION) {
                    causes.sample.add(edge(visit.vertex, move, outcome));
                }
                if (states.size() < limit) {
                    states.putIfAbsent(number, new State(number, states.size()));
                }
                State next = states.get(number);
                if (next == null) {
                    state.cut = true;
                } else {
                    visit(outcome.target(), next, queue);
                }
            }
        }
    }

    private String edge(int vertex, Move move, Move.Outcome outcome) {
        return (board.names().vertex(vertex) + " → " + (move.action().isEmpty() ? "" : move.action() + ": ")
                        + board.names().vertex(outcome.target()) + " "
                        + board.names().vocabulary().label(outcome.label()))
                .strip();
    }

    private Figure draw(String title) {
        List<Node> nodes = new ArrayList<>();
        List<Arrow> arrows = new ArrayList<>();
        for (State state : states.values()) {
            addTransitions(state, arrows);
            nodes.add(new Node(
                    "s" + state.number,
                    Shape.TAG,
                    String.valueOf(state.number + 1),
                    Figure.shorten(result.meaning(player, state.number), LONGEST_LINE),
                    Tone.of(player),
                    new Mark(state.number == 0, state.cut),
                    "State " + describe(result, player, state.number)));
        }
        return new Figure(
                new Picture(title, Picture.Kind.GRAPH, nodes, arrows),
                List.of(),
                strategy.memorySize() == 1
                        ? player
                                + "'s strategy is positional: it has one state, so its move depends only on the vertex."
                        : "The memory reads every edge taken. In plays that follow the strategy, edges that are not named here leave it as it is.",
                nodes.stream().anyMatch(node -> node.mark().cut())
                        ? "The picture shows " + Words.number(nodes.size()) + " of "
                                + Words.count(strategy.memorySize(), "state")
                                + ". Those with a dashed outline have further transitions."
                        : "");
    }

    private void addTransitions(State state, List<Arrow> arrows) {
        Map<Integer, Causes> byTarget = new TreeMap<>();
        state.transitions.forEach((label, targets) -> targets.forEach((number, causes) -> {
            Causes all = byTarget.computeIfAbsent(number, next -> new Causes());
            boolean labelDecides = targets.size() == 1 && !label.equals(Label.EMPTY);
            all.sample.addAll(labelDecides ? List.of(board.names().vocabulary().label(label)) : causes.sample);
            all.count += labelDecides ? 1 : causes.count;
        }));
        byTarget.forEach((number, causes) -> {
            State next = states.get(number);
            if (next == null || number == state.number) {
                return;
            }
            if (arrows.size() < (long) Neighbourhood.EDGES_PER_VERTEX * limit) {
                arrows.add(new Arrow(
                        "t" + arrows.size(),
                        state.place,
                        next.place,
                        guard(state, number).orElseGet(() -> lines(causes)),
                        Stroke.PLAIN));
            } else {
                state.cut = true;
            }
        });
    }

    private Optional<List<String>> guard(State state, int next) {
        List<Label> inside = new ArrayList<>();
        List<Label> outside = new ArrayList<>();
        state.transitions.forEach((label, targets) -> {
            if (targets.containsKey(next)) {
                inside.add(label);
            }
            if (!targets.keySet().equals(Set.of(next))) {
                outside.add(label);
            }
        });
        return Guard.separating(inside, outside, board.names().vocabulary().colours());
    }

    private static List<String> lines(Causes causes) {
        boolean all = causes.count <= LINES_PER_TRANSITION;
        List<String> lines = new ArrayList<>(causes.sample.stream()
                .limit(all ? LINES_PER_TRANSITION : LINES_PER_TRANSITION - 1)
                .map(line -> Figure.shorten(line, LONGEST_LINE))
                .toList());
        if (!all) {
            lines.add("and " + Words.number(causes.count - lines.size()) + " more");
        }
        return lines;
    }
}
