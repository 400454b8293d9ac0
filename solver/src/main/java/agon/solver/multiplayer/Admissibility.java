package agon.solver.multiplayer;

import agon.solver.core.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What is left of a turn-based game when nobody plays a dominated strategy. Immutable. */
public final class Admissibility {
    /** When a move is dominated, among the situations in which its owner has neither won nor lost all hope. */
    public enum Dominated {
        NEVER,
        AFTER_SOME_HISTORIES,
        ALWAYS
    }

    /**
     * One play for each wanted payoff vector that the remaining strategies can bring about.
     *
     * @param isComplete whether every wanted vector was tried
     */
    public record Plays(List<Outcome> outcomes, boolean isComplete) {
        public Plays {
            outcomes = List.copyOf(outcomes);
        }
    }

    private final Values values;
    private final boolean isIterated;
    private final int[] rounds;
    private final int roundCount;
    private final Plays plays;
    private final int[] lastRounds;
    private final BitSet spared = new BitSet();

    /**
     * Takes the parts that the accessors of the same names return.
     *
     * @param rounds for each move of each situation, the round that removes it, or 0
     */
    public Admissibility(Values values, boolean isIterated, int[] rounds, Plays plays, Budget budget) {
        this.values = values;
        this.isIterated = isIterated;
        this.rounds = rounds.clone();
        this.plays = plays;
        roundCount = Arrays.stream(rounds).max().orElse(0);
        lastRounds = new int[rounds.length];
        MultiplayerArena situations = values.situations();
        for (int situation = 0; situation < situations.vertexCount(); situation++) {
            budget.tick();
            PlayerSet owner = situations.choosers(situation);
            if (values.settledIn().apply(situation).containsAll(owner)
                    || values.prospect(owner.first(), situation) == Prospect.LOSES) {
                continue;
            }
            int shift = situations.firstEdge(values.vertexOf().applyAsInt(situation)) - situations.firstEdge(situation);
            for (int move = situations.firstEdge(situation); move < situations.endEdge(situation); move++) {
                lastRounds[move + shift] = Math.max(lastRounds[move + shift], rounds[move]);
                if (rounds[move] == 0) {
                    spared.set(move + shift);
                }
            }
        }
    }

    /** The values in the whole game, before anything is removed. */
    public Values values() {
        return values;
    }

    public boolean isIterated() {
        return isIterated;
    }

    /** The number of rounds that remove something. */
    public int roundCount() {
        return roundCount;
    }

    /** The round, from 1, that removes a move of a situation; 0 if it stays. */
    public int round(int moveOfSituation) {
        return rounds[moveOfSituation];
    }

    public Dominated dominated(int edge) {
        if (lastRounds[edge] == 0) {
            return Dominated.NEVER;
        }
        return spared.get(edge) ? Dominated.AFTER_SOME_HISTORIES : Dominated.ALWAYS;
    }

    /** The last round that removes an edge of the arena in some situation; 0 if none does. */
    public int lastRound(int edge) {
        return lastRounds[edge];
    }

    public Plays plays() {
        return plays;
    }
}
