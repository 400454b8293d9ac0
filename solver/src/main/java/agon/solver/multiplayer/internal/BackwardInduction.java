package agon.solver.multiplayer.internal;

import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Strategy;
import agon.solver.core.internal.Components;
import agon.solver.core.internal.Interner;
import agon.solver.multiplayer.Equilibria;
import agon.solver.multiplayer.Equilibrium;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Wanted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * All payoffs of subgame-perfect equilibria, where no choice is met twice. A player may settle for a payoff after one
 * move unless another move has only equilibria that the player wins and this payoff is a loss.
 */
public final class BackwardInduction {
    /** The memory of a profile: the past, and the payoff that it is heading for. */
    private record State(int past, PlayerSet winners) {}

    private final MultiplayerGame game;
    private final MultiplayerArena arena;
    private final int start;
    private final Budget budget;
    private final Situations situations;
    private final List<Set<PlayerSet>> payoffs;
    private long stored;

    public BackwardInduction(MultiplayerGame game, int start, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.start = start;
        this.budget = budget;
        requireFiniteChoices();
        Pasts pasts = new Pasts(game, budget);
        situations = new Situations(
                arena, e -> e, pasts, new int[] {start}, pasts.initial(game.players()), Situations.Filter.NONE, budget);
        payoffs = new ArrayList<>(Collections.nCopies(situations.vertexCount(), Set.of()));
        Components components = Components.of(situations, budget);
        for (int component = 0; component < components.count(); component++) {
            int first = components.member(component, 0);
            int next = situations.target(situations.firstEdge(first));
            Set<PlayerSet> reached = components.componentOf(next) == component
                    ? Set.of(pasts.winners(situations.past(first), cycleFrom(first)))
                    : combine(first);
            for (int i = 0; i < components.size(component); i++) {
                payoffs.set(components.member(component, i), reached);
            }
            count(reached.size());
        }
    }

    public Equilibria equilibria(Wanted wanted) {
        List<PlayerSet> all = payoffs.get(0).stream()
                .filter(wanted::admits)
                .sorted(PlayerSet.AS_PAYOFFS)
                .toList();
        List<Equilibrium> found = all.stream()
                .limit(wanted.most())
                .map(winners -> {
                    Strategy profile = profile(winners);
                    Outcome outcome = new BestResponses(game, start, profile, budget).outcome();
                    return new Equilibrium(outcome, profile, List.of());
                })
                .toList();
        return new Equilibria(found, List.of(), found.size() == all.size());
    }

    private void requireFiniteChoices() {
        Components components = Components.of(arena, budget);
        for (int vertex : new Paths(arena, new int[] {start}, e -> true, e -> false, budget).order()) {
            boolean onCycle = IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                    .anyMatch(e -> components.componentOf(arena.target(e)) == components.componentOf(vertex));
            if (arena.choosers(vertex).size() > (onCycle ? 0 : 1)) {
                throw new NotSolvedException(
                        NotSolvedException.Kind.NOT_SUPPORTED,
                        "subgame-perfect equilibria are found by backward induction, which needs a turn-based arena in"
                                + " which no choice lies on a cycle; here "
                                + (onCycle
                                        ? "the choice at vertex " + vertex + " does"
                                        : "several players choose at vertex " + vertex));
            }
        }
    }

    private Play cycleFrom(int situation) {
        List<Integer> loop = new ArrayList<>();
        int at = situation;
        do {
            loop.add(situations.arenaEdge(situations.firstEdge(at)));
            at = situations.target(situations.firstEdge(at));
        } while (at != situation);
        return new Play(List.of(), loop);
    }

    private Set<PlayerSet> combine(int situation) {
        PlayerSet owner = arena.choosers(situations.vertex(situation));
        Set<PlayerSet> all = new HashSet<>();
        boolean ownerCanInsist = false;
        for (int edge = situations.firstEdge(situation); edge < situations.endEdge(situation); edge++) {
            Set<PlayerSet> after = payoffs.get(situations.target(edge));
            budget.tick(after.size());
            all.addAll(after);
            ownerCanInsist |= after.stream().allMatch(winners -> winners.containsAll(owner));
        }
        if (ownerCanInsist) {
            all.removeIf(winners -> !winners.containsAll(owner));
        }
        return Set.copyOf(all);
    }

    /** After a deviation, the profile heads for an equilibrium that is worst for the deviator. */
    private Strategy profile(PlayerSet winners) {
        ProfileTable table = new ProfileTable(arena, start, edge -> edge);
        Interner<State> states = new Interner<>();
        states.intern(new State(situations.past(0), winners));
        for (int position = 0; position < table.positionCount(); position++) {
            State state = states.get(table.state(position));
            int situation = situations.find(table.vertex(position), state.past());
            PlayerSet owner = arena.choosers(table.vertex(position));
            boolean chosen = false;
            for (int edge = situations.firstEdge(situation); edge < situations.endEdge(situation); edge++) {
                Set<PlayerSet> after = payoffs.get(situations.target(edge));
                budget.tick(after.size());
                PlayerSet next = state.winners();
                if (!chosen && after.contains(next)) {
                    table.addMove(situations.arenaEdge(edge));
                    chosen = true;
                } else {
                    next = Collections.min(
                            after,
                            Comparator.comparing((PlayerSet set) -> set.containsAll(owner))
                                    .thenComparing(PlayerSet.AS_PAYOFFS));
                }
                int id = states.intern(new State(situations.past(situations.target(edge)), next));
                table.addStep(table.state(position), situations.arenaEdge(edge), id);
                count(1);
            }
        }
        return table;
    }

    private void count(int entries) {
        stored += entries;
        budget.checkSize("the table of the subgames' payoffs", stored, 0);
    }
}
