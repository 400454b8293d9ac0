package agon.solver.check.multiplayer;

import static agon.solver.check.multiplayer.Referee.require;

import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Refutation;
import agon.solver.multiplayer.Stability;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lets every possible profile announce its moves to a {@link Refutation}, and keeps the set of all coalitions that could
 * have brought about the play. If the profile were an equilibrium, each player whom one of those coalitions could make
 * gain or suffer would get the payoff of the bounds. So no play may give them all that payoff.
 */
final class RefutationCheck {
    /** Any of these sets of deviators would explain what was seen on one step. */
    private record Step(int suspects, Set<PlayerSet> explanations) {}

    private final Referee referee;
    private final MultiplayerArena arena;
    private final int start;
    private final Stability stability;
    private final List<PlayerSet> coalitions = new ArrayList<>();
    /** Sets of indices of coalitions. The first has them all. */
    private final Interner<BitSet> suspects = new Interner<>();

    private final Map<Step, Integer> steps = new HashMap<>();

    RefutationCheck(Referee referee, int start, Stability stability) {
        this.referee = referee;
        this.arena = referee.arena;
        this.start = start;
        this.stability = stability;
        coalitions.add(PlayerSet.NONE);
        for (int player = 0; player < arena.playerCount(); player++) {
            for (int i = 0, end = coalitions.size(); i < end; i++) {
                referee.budget.tick();
                if (coalitions.get(i).size() < Math.max(stability.resilience(), stability.immunity())) {
                    coalitions.add(coalitions.get(i).with(player));
                }
                referee.budget.checkSize("the list of coalitions", coalitions.size(), 0);
            }
        }
        BitSet all = new BitSet();
        all.set(0, coalitions.size());
        suspects.intern(all);
    }

    void verify(Refutation refutation) {
        PayoffBounds bounds = refutation.bounds();
        Referee.Sketch sketch = referee.sketch();
        Map<Integer, PlayerSet> released = new HashMap<>();
        // A mode is a state of the refutation and a set of suspects, and a node is a mode and a vertex.
        LongInterner modes = new LongInterner();
        LongInterner nodes = new LongInterner();
        nodes.intern(LongInterner.pair(modes.intern(LongInterner.pair(0, 0)), start));
        for (int node = 0; node < nodes.size(); node++) {
            int mode = nodes.high(node);
            int vertex = nodes.low(node);
            sketch.vertex(Player.EVE);
            for (int announced = arena.firstEdge(vertex); announced < arena.endEdge(vertex); announced++) {
                Refutation.Reply reply = refutation.reply(vertex, modes.high(mode), announced);
                int edge = reply.edge();
                require(edge >= arena.firstEdge(vertex) && edge < arena.endEdge(vertex), "a refutation lacks a move");
                int after = narrow(modes.low(mode), vertex, announced, edge);
                int next = modes.intern(LongInterner.pair(reply.state(), after));
                sketch.edge(
                        nodes.intern(LongInterner.pair(next, arena.target(edge))),
                        edge,
                        released.computeIfAbsent(after, set -> released(set, bounds)));
            }
        }
        List<Objective> duties = bounds.bound().stream()
                .mapToObj(player -> Objective.or(
                        Objective.reach(referee.mark(player)),
                        referee.payoff(player, bounds.winners().contains(player))))
                .toList();
        require(
                !referee.hasPlay(sketch.build(), 0, 1, new Objective.And(duties)),
                "a payoff is said to have no equilibrium, but the proof of that fails");
    }

    private int narrow(int before, int vertex, int announced, int played) {
        if (announced == played) {
            return before;
        }
        Set<PlayerSet> explanations = new HashSet<>();
        explanations.add(arena.deviators(vertex, announced, played));
        for (int edge = arena.firstEdge(vertex); stability.hiddenActions() && edge < arena.endEdge(vertex); edge++) {
            referee.budget.tick();
            if (arena.target(edge) == arena.target(played) && arena.labelId(edge) == arena.labelId(played)) {
                explanations.add(arena.deviators(vertex, announced, edge));
            }
        }
        return steps.computeIfAbsent(new Step(before, explanations), key -> {
            BitSet left = new BitSet();
            suspects.get(before).stream().forEach(i -> {
                referee.budget.tick(explanations.size());
                left.set(i, explanations.stream().anyMatch(coalitions.get(i)::containsAll));
            });
            return suspects.intern(left);
        });
    }

    /** The players whose payoff no longer matters. The empty coalition stands for the profile's own outcome. */
    private PlayerSet released(int set, PayoffBounds bounds) {
        PlayerSet released = bounds.bound();
        for (int i : suspects.get(set).stream().toArray()) {
            referee.budget.tick();
            PlayerSet coalition = coalitions.get(i);
            if (coalition.isEmpty()) {
                return PlayerSet.NONE;
            }
            if (coalition.size() <= stability.resilience()) {
                released = released.minus(bounds.losers().intersection(coalition));
            }
            if (coalition.size() <= stability.immunity()) {
                released = released.minus(bounds.winners().minus(coalition));
            }
        }
        return released;
    }
}
