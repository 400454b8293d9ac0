package agon.solver.check.multiplayer;

import static agon.solver.check.multiplayer.Referee.require;

import agon.solver.core.Graph;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.multiplayer.Equilibria;
import agon.solver.multiplayer.Equilibrium;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Stability;
import agon.solver.multiplayer.Wanted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Subgame perfection where no choice is met twice, so that it is enough to try deviations of one step. */
final class SubgameCheck {
    private record Subgame(int vertex, int state, Past past) {}

    private final Referee referee;
    private final MultiplayerArena arena;
    private final int start;

    SubgameCheck(Referee referee, int start) {
        this.referee = referee;
        this.arena = referee.arena;
        this.start = start;
    }

    void verify(Wanted wanted, Equilibria equilibria) {
        Set<PlayerSet> listed = new HashSet<>();
        for (Equilibrium equilibrium : equilibria.found()) {
            ProfileCheck profile = new ProfileCheck(referee, start, equilibrium.profile(), Stability.NASH);
            profile.verifyCompatible(equilibrium.outcome(), PlayerSet.NONE);
            listed.add(equilibrium.outcome().winners());
            fold(profile::next, (subgame, after) -> {
                int chosen = profile.move(subgame.vertex(), subgame.state()) - arena.firstEdge(subgame.vertex());
                require(
                        after.stream().allMatch(other -> isAsGood(subgame, after.get(chosen), other)),
                        "a player gains by deviating in a subgame");
                return after.get(chosen);
            });
        }
        Set<PlayerSet> possible = fold(
                (state, edge) -> 0,
                (subgame, after) -> after.stream()
                        .flatMap(Set::stream)
                        .distinct()
                        .filter(payoff -> after.stream().allMatch(other -> isAsGood(subgame, Set.of(payoff), other)))
                        .collect(Collectors.toSet()));
        Set<PlayerSet> sought = possible.stream().filter(wanted::admits).collect(Collectors.toSet());
        require(
                equilibria.isComplete() ? sought.equals(listed) : sought.containsAll(listed),
                "the subgame-perfect equilibria have other payoffs");
    }

    /** Whether some payoff of the second set is no better for the player who chooses than the one of the first. */
    private boolean isAsGood(Subgame subgame, Set<PlayerSet> taken, Set<PlayerSet> other) {
        referee.budget.tick(other.size());
        PlayerSet owner = arena.choosers(subgame.vertex());
        return taken.iterator().next().containsAll(owner) || other.stream().anyMatch(p -> !p.containsAll(owner));
    }

    /** Gives each subgame its payoffs, from those after each of its moves. */
    private Set<PlayerSet> fold(
            IntBinaryOperator memory, BiFunction<Subgame, List<Set<PlayerSet>>, Set<PlayerSet>> combine) {
        Interner<Subgame> subgames = new Interner<>();
        subgames.intern(new Subgame(start, 0, Past.initial(referee.game)));
        IntList firstEdge = new IntList();
        IntList targets = new IntList();
        for (int node = 0; node < subgames.size(); node++) {
            Subgame at = subgames.get(node);
            firstEdge.add(targets.size());
            for (int edge = arena.firstEdge(at.vertex()); edge < arena.endEdge(at.vertex()); edge++) {
                referee.budget.tick(16);
                targets.add(subgames.intern(new Subgame(
                        arena.target(edge),
                        memory.applyAsInt(at.state(), edge),
                        at.past().after(arena.label(edge)))));
            }
            referee.budget.checkSize("the graph of the subgames", 4L * subgames.size(), targets.size());
        }
        firstEdge.add(targets.size());
        Graph graph = Graph.of(firstEdge.toArray(), targets.toArray());
        Components components = Components.of(graph, referee.budget);
        List<Set<PlayerSet>> payoffs = new ArrayList<>(Collections.nCopies(subgames.size(), Set.of()));
        for (int component = 0; component < components.count(); component++) {
            int[] members = components.members(component);
            Subgame first = subgames.get(members[0]);
            int[] next = IntStream.range(graph.firstEdge(members[0]), graph.endEdge(members[0]))
                    .map(graph::target)
                    .toArray();
            Set<PlayerSet> payoff;
            if (members.length > 1 || IntStream.of(next).anyMatch(node -> node == members[0])) {
                payoff = Set.of(first.past().winners(referee.game, forcedCycle(first.vertex()), referee.budget));
            } else {
                require(arena.choosers(first.vertex()).size() <= 1, "several players choose at once");
                payoff = combine.apply(
                        first, IntStream.of(next).mapToObj(payoffs::get).toList());
            }
            IntStream.of(members).forEach(member -> payoffs.set(member, payoff));
        }
        return payoffs.get(0);
    }

    private Play forcedCycle(int vertex) {
        List<Integer> loop = new ArrayList<>();
        int at = vertex;
        do {
            require(arena.choosers(at).isEmpty(), "a choice lies on a cycle");
            loop.add(arena.firstEdge(at));
            at = arena.target(arena.firstEdge(at));
        } while (at != vertex);
        return new Play(List.of(), loop);
    }
}
