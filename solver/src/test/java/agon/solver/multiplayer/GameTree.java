package agon.solver.multiplayer;

import agon.solver.core.Label;
import agon.solver.testing.BruteForce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An oracle for acyclic games: it lists every strategy, with all the memory it could use, and applies the definitions. */
final class GameTree {
    /** A history. Those that the players cannot tell apart share a decision. A leaf has no children. */
    private record Node(int vertex, int decision, List<Node> children, PlayerSet winners) {}

    private final MultiplayerGame game;
    private final MultiplayerArena arena;
    private final Map<List<Object>, Integer> decisions = new HashMap<>();
    private final List<Integer> vertexOfDecision = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final Node root;

    GameTree(MultiplayerGame game, boolean hiddenActions) {
        this.game = game;
        this.arena = game.arena();
        root = grow(0, List.of(), List.of(), hiddenActions);
    }

    double profileCount() {
        return vertexOfDecision.stream().mapToDouble(this::degree).reduce(1, (a, b) -> a * b);
    }

    Set<PlayerSet> equilibria(Stability stability) {
        return choices(game.players()).stream()
                .filter(profile -> isStable(root, profile, stability))
                .map(profile -> outcome(root, profile))
                .collect(Collectors.toSet());
    }

    Set<PlayerSet> subgamePerfect() {
        return choices(game.players()).stream()
                .filter(profile -> nodes.stream().allMatch(node -> isStable(node, profile, Stability.NASH)))
                .map(profile -> outcome(root, profile))
                .collect(Collectors.toSet());
    }

    /** The payoffs after at most this many rounds in which all players drop their weakly dominated strategies. */
    Set<PlayerSet> admissible(int rounds) {
        List<List<int[]>> left = game.players().stream()
                .mapToObj(player -> choices(PlayerSet.of(player)))
                .toList();
        for (int round = 0; round < rounds; round++) {
            List<List<int[]>> before = left;
            left = game.players().stream()
                    .mapToObj(player -> undominated(player, before))
                    .toList();
        }
        return profiles(left).stream().map(profile -> outcome(root, profile)).collect(Collectors.toSet());
    }

    /** Whether the player's part of a positional profile is weakly dominated by no strategy at all. */
    boolean isAdmissible(int player, int[] moves) {
        int[] own = vertexOfDecision.stream()
                .mapToInt(v -> arena.choosers(v).contains(player) ? moves[v] - arena.firstEdge(v) : 0)
                .toArray();
        List<List<int[]>> all =
                game.players().stream().mapToObj(p -> choices(PlayerSet.of(p))).toList();
        return undominated(player, all).stream().anyMatch(strategy -> Arrays.equals(strategy, own));
    }

    private List<int[]> undominated(int player, List<List<int[]>> strategies) {
        List<List<int[]>> others = new ArrayList<>(strategies);
        others.set(player, List.of(new int[decisions.size()]));
        List<int[]> opponents = profiles(others);
        List<Set<Integer>> wins = strategies.get(player).stream()
                .map(own -> IntStream.range(0, opponents.size())
                        .filter(i -> outcome(root, sum(own, opponents.get(i))).contains(player))
                        .boxed()
                        .collect(Collectors.toSet()))
                .toList();
        Set<Set<Integer>> distinct = new HashSet<>(wins);
        return IntStream.range(0, wins.size())
                .filter(i ->
                        distinct.stream().noneMatch(w -> w.size() > wins.get(i).size() && w.containsAll(wins.get(i))))
                .mapToObj(strategies.get(player)::get)
                .toList();
    }

    private boolean isStable(Node from, int[] profile, Stability stability) {
        return withstands(from, profile, PlayerSet.NONE, outcome(from, profile), stability);
    }

    private boolean withstands(Node node, int[] profile, PlayerSet deviators, PlayerSet payoff, Stability stability) {
        if (node.children().isEmpty()) {
            // A gainer may belong to the coalition without changing any action.
            return node.winners().minus(payoff).stream()
                            .allMatch(gainer -> deviators.with(gainer).size() > stability.resilience())
                    && (deviators.size() > stability.immunity() || deviators.containsAll(payoff.minus(node.winners())));
        }
        int first = arena.firstEdge(node.vertex());
        return IntStream.range(0, node.children().size())
                .allMatch(i -> withstands(
                        node.children().get(i),
                        profile,
                        deviators.union(arena.deviators(node.vertex(), first + profile[node.decision()], first + i)),
                        payoff,
                        stability));
    }

    private static PlayerSet outcome(Node node, int[] profile) {
        return node.children().isEmpty()
                ? node.winners()
                : outcome(node.children().get(profile[node.decision()]), profile);
    }

    /** Every way to make the decisions in which only these players choose; the others are left at 0. */
    private List<int[]> choices(PlayerSet players) {
        List<List<int[]>> options = new ArrayList<>();
        for (int decision = 0; decision < decisions.size(); decision++) {
            int vertex = vertexOfDecision.get(decision);
            List<int[]> here = new ArrayList<>();
            for (int move = 0; move < (players.containsAll(arena.choosers(vertex)) ? degree(vertex) : 1); move++) {
                here.add(new int[decisions.size()]);
                here.get(move)[decision] = move;
            }
            options.add(here);
        }
        return profiles(options);
    }

    private List<int[]> profiles(List<List<int[]>> parts) {
        List<int[]> all = Collections.singletonList(new int[decisions.size()]);
        for (List<int[]> part : parts) {
            all = all.stream()
                    .flatMap(start -> part.stream().map(next -> sum(start, next)))
                    .toList();
        }
        return all;
    }

    private static int[] sum(int[] a, int[] b) {
        return IntStream.range(0, a.length).map(i -> a[i] + b[i]).toArray();
    }

    private int degree(int vertex) {
        return arena.endEdge(vertex) - arena.firstEdge(vertex);
    }

    private Node grow(int vertex, List<Object> sights, List<Label> labels, boolean hidden) {
        int first = arena.firstEdge(vertex);
        if (arena.target(first) == vertex) {
            int[] winners = game.players().stream()
                    .filter(p -> BruteForce.satisfies(game.objectives().get(p), labels, List.of(arena.label(first))))
                    .toArray();
            return new Node(vertex, -1, List.of(), PlayerSet.of(winners));
        }
        if (decisions.putIfAbsent(sights, decisions.size()) == null) {
            vertexOfDecision.add(vertex);
        }
        List<Node> children = new ArrayList<>();
        for (int edge = first; edge < arena.endEdge(vertex); edge++) {
            Object sight = hidden ? List.of(arena.target(edge), arena.label(edge)) : edge;
            children.add(grow(arena.target(edge), append(sights, sight), append(labels, arena.label(edge)), hidden));
        }
        nodes.add(new Node(vertex, decisions.getOrDefault(sights, -1), children, PlayerSet.NONE));
        return nodes.get(nodes.size() - 1);
    }

    private static <T> List<T> append(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }
}
