package agon.solver.check.internal;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.concurrent.Confidence;
import agon.solver.concurrent.Region;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.VerificationException;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Confirms a region of a concurrent game, vertex by vertex. Inside, the seeker's actions make progress to a lower order
 * far more often than they leave. Outside, whatever brings the seeker to a higher order risks a lower one.
 */
public record RegionCheck(ConcurrentArena arena, BitSet marked, boolean recurring, Region region, Budget budget) {
    public void verify(Player seeker, Confidence confidence) {
        if (region.vertexCount() != arena.vertexCount()
                || region.seeker() != seeker
                || region.confidence() != confidence
                || (recurring && confidence.compareTo(Confidence.ALMOST_SURE) < 0)) {
            throw new VerificationException("the region answers another question");
        }
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            budget.tick(arena.endEdge(vertex) - arena.firstEdge(vertex));
            if (region.contains(vertex) ? !succeeds(vertex) : !fails(vertex)) {
                throw new VerificationException(region.winner(vertex) + "'s actions do not win at vertex " + vertex);
            }
        }
    }

    private boolean succeeds(int vertex) {
        Confidence confidence = region.confidence();
        IntPredicate leaves = outcome -> !ends(outcome) && !region.contains(arena.target(outcome));
        IntPredicate advances = outcome -> !leaves.test(outcome)
                && (marked.get(outcome) || region.order(arena.target(outcome)) < region.order(vertex));
        int[] played = played(vertex);
        if (confidence != Confidence.LIMIT_SURE
                && IntStream.of(played).anyMatch(own -> region.rarity(vertex, own) != 0)) {
            return false;
        }
        return actions(region.seeker().opponent(), vertex).allMatch(other -> {
            int progress = Integer.MAX_VALUE;
            int risk = Integer.MAX_VALUE;
            for (int own : played) {
                int rarity = region.rarity(vertex, own);
                progress = may(vertex, own, other, advances) ? Math.min(progress, rarity) : progress;
                risk = may(vertex, own, other, confidence == Confidence.SURE ? advances.negate() : leaves)
                        ? Math.min(risk, rarity)
                        : risk;
            }
            return progress < (confidence == Confidence.POSITIVE ? Integer.MAX_VALUE : risk);
        });
    }

    private boolean fails(int vertex) {
        Confidence confidence = region.confidence();
        IntPredicate falls = outcome -> confidence != Confidence.POSITIVE
                && !ends(outcome)
                && !region.contains(arena.target(outcome))
                && region.order(arena.target(outcome)) < region.order(vertex);
        IntPredicate rises = outcome -> !falls.test(outcome)
                && (marked.get(outcome)
                        || region.contains(arena.target(outcome))
                        || (confidence != Confidence.POSITIVE
                                && region.order(arena.target(outcome)) > region.order(vertex)));
        int[] played = played(vertex);
        int[] punishing = confidence == Confidence.LIMIT_SURE
                ? played
                : actions(region.seeker().opponent(), vertex).toArray();
        return played.length > 0
                && actions(region.seeker(), vertex)
                        .allMatch(own -> confidence == Confidence.SURE
                                ? IntStream.of(played).anyMatch(other -> may(vertex, own, other, rises.negate()))
                                : IntStream.of(played).noneMatch(other -> may(vertex, own, other, rises))
                                        || IntStream.of(punishing).anyMatch(other -> may(vertex, own, other, falls)));
    }

    private boolean ends(int outcome) {
        return !recurring && marked.get(outcome);
    }

    private int[] played(int vertex) {
        return actions(region.winner(vertex), vertex)
                .filter(action -> region.rarity(vertex, action) != Region.NEVER)
                .toArray();
    }

    private IntStream actions(Player player, int vertex) {
        return IntStream.range(0, arena.actionCount(player, vertex));
    }

    private boolean may(int vertex, int own, int other, IntPredicate event) {
        int cell = arena.cell(vertex, region.seeker(), own, other);
        for (int outcome = arena.cells().firstOutcome(cell);
                outcome < arena.cells().endOutcome(cell);
                outcome++) {
            if (event.test(outcome)) {
                return true;
            }
        }
        return false;
    }
}
