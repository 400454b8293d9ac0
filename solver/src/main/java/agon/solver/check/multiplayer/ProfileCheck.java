package agon.solver.check.multiplayer;

import static agon.solver.check.multiplayer.Referee.require;

import agon.solver.core.Arena;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.internal.LongInterner;
import agon.solver.multiplayer.Deviation;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Stability;
import java.util.HashMap;
import java.util.Map;

/** Holds one profile against the definition of an equilibrium, with one search for each coalition and player. */
final class ProfileCheck {
    private final Referee referee;
    private final MultiplayerArena arena;
    private final int start;
    private final Strategy profile;
    private final Stability stability;

    ProfileCheck(Referee referee, int start, Strategy profile, Stability stability) {
        this.referee = referee;
        this.arena = referee.arena;
        this.start = start;
        this.profile = profile;
        this.stability = stability;
    }

    void verifyStable(Outcome outcome) {
        verifyCompatible(outcome, PlayerSet.NONE);
        verifyCoalitions(PlayerSet.NONE, 0, outcome.winners());
    }

    void verifyUnstable(Outcome outcome, Deviation deviation) {
        verifyCompatible(outcome, PlayerSet.NONE);
        verifyCompatible(deviation.outcome(), deviation.coalition());
        require(
                isAtStake(deviation.coalition(), deviation.player(), outcome.winners())
                        && outcome.winners().contains(deviation.player())
                                != deviation.outcome().winners().contains(deviation.player()),
                "the deviation neither pays nor harms");
    }

    /** Confirms the outcome, and that in it everybody outside the coalition follows the profile. */
    void verifyCompatible(Outcome outcome, PlayerSet coalition) {
        referee.verify(start, outcome);
        Play play = outcome.play();
        LongInterner met = new LongInterner();
        int vertex = start;
        int state = 0;
        for (int position = 0; met.find(LongInterner.pair(state, position)) < 0; position = play.next(position)) {
            referee.budget.tick();
            met.intern(LongInterner.pair(state, position));
            int edge = play.edge(position);
            require(
                    coalition.containsAll(arena.deviators(vertex, move(vertex, state), edge)),
                    "a play does not follow the profile");
            state = next(state, edge);
            vertex = arena.target(edge);
        }
    }

    /** Recurses once per member. */
    private void verifyCoalitions(PlayerSet coalition, int firstCandidate, PlayerSet winners) {
        referee.budget.tick(arena.playerCount());
        int[] atStake = referee.game.players().stream()
                .filter(player -> !coalition.isEmpty() && isAtStake(coalition, player, winners))
                .toArray();
        if (atStake.length > 0) {
            Arena plays = plays(coalition);
            for (int player : atStake) {
                require(
                        !referee.hasPlay(plays, 0, 1, referee.payoff(player, !winners.contains(player))),
                        "the players " + coalition + " can change the payoff of player " + player);
            }
        }
        boolean someCanGain = coalition.size() < stability.resilience() && winners.size() < arena.playerCount();
        boolean someCanSuffer = coalition.size() < stability.immunity() && !coalition.containsAll(winners);
        if (someCanGain || someCanSuffer) {
            for (int player = firstCandidate; player < arena.playerCount(); player++) {
                verifyCoalitions(coalition.with(player), player + 1, winners);
            }
        }
    }

    private boolean isAtStake(PlayerSet coalition, int player, PlayerSet winners) {
        return coalition.contains(player)
                ? !winners.contains(player) && coalition.size() <= stability.resilience()
                : winners.contains(player) && coalition.size() <= stability.immunity();
    }

    private Arena plays(PlayerSet coalition) {
        Referee.Sketch sketch = referee.sketch();
        LongInterner nodes = new LongInterner();
        nodes.intern(LongInterner.pair(0, start));
        for (int node = 0; node < nodes.size(); node++) {
            int state = nodes.high(node);
            int vertex = nodes.low(node);
            int move = move(vertex, state);
            sketch.vertex(Player.EVE);
            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                referee.budget.tick();
                if (coalition.containsAll(arena.deviators(vertex, move, edge))) {
                    int target = nodes.intern(LongInterner.pair(next(state, edge), arena.target(edge)));
                    sketch.edge(target, edge, PlayerSet.NONE);
                }
            }
            if (stability.hiddenActions()) {
                verifyBlind(vertex, state);
            }
        }
        return sketch.build();
    }

    private void verifyBlind(int vertex, int state) {
        Map<Long, Integer> bySight = new HashMap<>();
        for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
            int next = next(state, edge);
            long sight = LongInterner.pair(arena.target(edge), arena.labelId(edge));
            require(bySight.computeIfAbsent(sight, key -> next) == next, "the profile reads hidden actions");
        }
    }

    int move(int vertex, int state) {
        int move = profile.move(vertex, state);
        require(move >= arena.firstEdge(vertex) && move < arena.endEdge(vertex), "the profile lacks a move");
        return move;
    }

    int next(int state, int edge) {
        int next = profile.nextState(state, edge);
        require(next >= 0 && next < profile.memorySize(), "the profile enters a memory state that it does not have");
        return next;
    }
}
