package agon.solver.check.multiplayer;

import static agon.solver.check.multiplayer.Referee.require;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.core.internal.Predecessors;
import agon.solver.multiplayer.Admissibility;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Prospect;
import agon.solver.multiplayer.StrategyAssessment;
import agon.solver.multiplayer.Values;
import agon.solver.multiplayer.Wanted;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Checks what is claimed about admissibility. Each method throws {@link VerificationException} at the first fault. */
public final class AdmissibilityCheck {
    private final Referee referee;
    private final Admissibility claim;
    private final Values values;
    private final MultiplayerArena situations;
    private final ValuesCheck valuesCheck;
    private final Predecessors predecessors;

    private AdmissibilityCheck(Referee referee, Admissibility claim) {
        this.referee = referee;
        this.claim = claim;
        values = claim.values();
        situations = values.situations();
        valuesCheck = ValuesCheck.ofWholeGame(referee, values);
        predecessors = new Predecessors(situations);
    }

    /** Confirms the values, the round of each move, each play, and that a complete list lacks no payoff. */
    public static void verify(MultiplayerGame game, int start, Wanted wanted, Admissibility claim, Budget budget) {
        AdmissibilityCheck check = new AdmissibilityCheck(new Referee(game, budget), claim);
        require(claim.isIterated() || claim.roundCount() <= 1, "there is only one round");
        for (int player : game.players().toArray()) {
            check.valuesCheck.verify(player);
            check.verifyRound(player, 1, situation -> claim.values().prospect(player, situation));
            if (claim.isIterated()) {
                check.verifyLaterRounds(player);
            }
        }
        check.verifyOutcomes(start, wanted);
    }

    /** Confirms that the player's strategy in the profile has this flaw, or has none. */
    public static void verify(
            MultiplayerGame game, int start, Strategy profile, StrategyAssessment claim, Budget budget) {
        new AssessmentCheck(new Referee(game, budget), start, profile, claim).verify();
    }

    private void verifyRound(int player, int round, IntFunction<Prospect> prospects) {
        for (int situation = 0; situation < situations.vertexCount(); situation++) {
            PlayerSet owner = situations.choosers(situation);
            for (int move = situations.firstEdge(situation); move < situations.endEdge(situation); move++) {
                referee.budget.tick();
                if ((owner.isEmpty() || owner.contains(player)) && isPresent(move, round)) {
                    boolean lowers = prospects.apply(situations.target(move)).compareTo(prospects.apply(situation)) < 0;
                    require(lowers == (claim.round(move) == round), "round " + round + " removes other edges");
                }
            }
        }
    }

    private boolean isPresent(int move, int round) {
        return claim.round(move) == 0 || claim.round(move) >= round;
    }

    private void verifyLaterRounds(int player) {
        Arena marked = remaining(
                move -> true,
                s -> values.prospect(player, s) == Prospect.LOSES ? PlayerSet.of(player) : PlayerSet.NONE);
        Objective losesWithHope = Objective.and(Objective.avoid(referee.mark(player)), referee.payoff(player, false));
        require(
                !referee.hasPlay(marked, 0, referee.arena.vertexCount(), losesWithHope),
                "an objective is not one of safety");
        for (int round = 2; round <= claim.roundCount() + 1; round++) {
            BitSet doomed = unsafe(player, round, s -> true);
            BitSet endangered =
                    unsafe(player, round, s -> situations.choosers(s).contains(player));
            verifyRound(
                    player,
                    round,
                    s -> doomed.get(s) ? Prospect.LOSES : endangered.get(s) ? Prospect.NEEDS_HELP : Prospect.WINS);
        }
    }

    /** The complement of the largest set of hopeful situations that the player's friends can keep the play in. */
    private BitSet unsafe(int player, int round, IntPredicate isFriendly) {
        BitSet unsafe = new BitSet();
        int[] ways = new int[situations.vertexCount()];
        IntList waiting = new IntList();
        for (int situation = 0; situation < ways.length; situation++) {
            referee.budget.tick();
            for (int move = situations.firstEdge(situation); move < situations.endEdge(situation); move++) {
                ways[situation] += isPresent(move, round) ? 1 : 0;
            }
            if (values.prospect(player, situation) == Prospect.LOSES) {
                unsafe.set(situation);
                waiting.add(situation);
            }
        }
        while (!waiting.isEmpty()) {
            int lost = waiting.removeLast();
            for (int i = predecessors.first(lost); i < predecessors.end(lost); i++) {
                referee.budget.tick();
                int source = predecessors.source(i);
                if (isPresent(predecessors.edge(i), round)
                        && !unsafe.get(source)
                        && (--ways[source] == 0 || !isFriendly.test(source))) {
                    unsafe.set(source);
                    waiting.add(source);
                }
            }
        }
        return unsafe;
    }

    private void verifyOutcomes(int start, Wanted wanted) {
        PlayerSet players = referee.game.players();
        List<PayoffBounds> listed = new ArrayList<>();
        for (Outcome outcome : claim.plays().outcomes()) {
            require(wanted.admits(outcome.winners()), "a play is out of bounds");
            referee.verify(start, outcome);
            require(
                    excusedOn(outcome.play(), start).union(outcome.winners()).equals(players),
                    "a player loses a play without having tried");
            listed.add(PayoffBounds.exactly(outcome.winners(), players));
        }
        if (!claim.plays().isComplete()) {
            return;
        }
        Arena left = remaining(move -> claim.round(move) == 0, this::excused);
        referee.gaps(wanted, listed, gap -> {
            List<Objective> parts = new ArrayList<>();
            players.stream()
                    .forEach(p -> parts.add(Objective.or(Objective.inf(referee.mark(p)), referee.payoff(p, true))));
            gap.bound().stream()
                    .forEach(p -> parts.add(referee.payoff(p, gap.winners().contains(p))));
            require(!referee.hasPlay(left, start, start + 1, new Objective.And(parts)), "a payoff vector is missing");
        });
    }

    /** The players who have an excuse infinitely often on a play, which must take no removed move. */
    private PlayerSet excusedOn(Play play, int start) {
        LongInterner met = new LongInterner();
        int situation = start;
        int position = 0;
        for (; met.find(LongInterner.pair(situation, position)) < 0; position = play.next(position)) {
            referee.budget.tick();
            met.intern(LongInterner.pair(situation, position));
            int first = situations.firstEdge(situation);
            int move = first + play.edge(position) - valuesCheck.arenaEdge(first);
            require(claim.round(move) == 0, "a play takes a dominated edge");
            situation = situations.target(move);
        }
        return IntStream.range(met.find(LongInterner.pair(situation, position)), met.size())
                .mapToObj(i -> excused(met.high(i)))
                .reduce(PlayerSet.NONE, PlayerSet::union);
    }

    private PlayerSet excused(int situation) {
        PlayerSet excused = PlayerSet.NONE;
        for (int player = 0; player < situations.playerCount(); player++) {
            referee.budget.tick();
            int hopeful = 0;
            for (int move = situations.firstEdge(situation); move < situations.endEdge(situation); move++) {
                hopeful += values.prospect(player, situations.target(move)) == Prospect.LOSES ? 0 : 1;
            }
            boolean dependsOnAnother = values.prospect(player, situation) == Prospect.NEEDS_HELP
                    && !situations.choosers(situation).contains(player);
            if (hopeful == 0 || (hopeful > 1 && dependsOnAnother)) {
                excused = excused.with(player);
            }
        }
        return excused;
    }

    private Arena remaining(IntPredicate keeps, IntFunction<PlayerSet> marks) {
        Referee.Sketch sketch = referee.sketch();
        for (int situation = 0; situation < situations.vertexCount(); situation++) {
            sketch.vertex(Player.EVE);
            PlayerSet marked = marks.apply(situation);
            for (int move = situations.firstEdge(situation); move < situations.endEdge(situation); move++) {
                if (keeps.test(move)) {
                    sketch.edge(situations.target(move), valuesCheck.arenaEdge(move), marked);
                }
            }
        }
        return sketch.build();
    }
}
