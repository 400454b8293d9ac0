package agon.solver.check.bidding;

import agon.solver.bidding.Positions;
import agon.solver.check.RegularCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.LongInterner;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Confirms that the positions have the plays of the arena, and that their priorities decide each as the objective does. */
final class PositionsCheck {
    private PositionsCheck() {}

    static void verify(Arena arena, Objective objective, Positions positions, Budget budget) {
        requireSamePlays(arena, positions, budget);
        if (objective instanceof Objective.Parity parity
                && positions.vertexCount() == arena.vertexCount()
                && keepsOrder(arena, parity, positions, budget)) {
            return;
        }
        int fresh = 1
                + arena.labels().stream()
                        .flatMap(label -> label.numbers().keySet().stream())
                        .reduce(0, Math::max);
        Objective even = new Objective.Parity(ParityConvention.MAX_EVEN, fresh);
        Objective agree = Objective.or(
                Objective.and(objective, even), Objective.and(Objective.not(objective), Objective.not(even)));
        BitSet starts = new BitSet();
        starts.set(0, arena.vertexCount());
        Arena plays = labelled(arena, positions, fresh, budget);
        RegularCheck.losingPlay(plays, agree, Player.EVE, starts, Strategy.positional(new int[0]), budget)
                .ifPresent(play -> {
                    throw new VerificationException("the priorities misjudge a play from vertex " + play.start());
                });
    }

    static void requireSamePlays(Arena arena, Positions positions, Budget budget) {
        boolean same = positions.vertexCount() >= arena.vertexCount();
        for (int position = 0; same && position < positions.vertexCount(); position++) {
            budget.tick();
            int vertex = positions.vertex(position);
            int shift = arena.firstEdge(vertex) - positions.firstEdge(position);
            same = positions.endEdge(position) + shift == arena.endEdge(vertex)
                    && (position >= arena.vertexCount() || (vertex == position && shift == 0));
            for (int edge = positions.firstEdge(position); same && edge < positions.endEdge(position); edge++) {
                same = positions.vertex(positions.target(edge)) == arena.target(edge + shift)
                        && positions.priority(edge) >= 0;
            }
        }
        if (!same) {
            throw new VerificationException("the positions do not have the plays of the arena");
        }
    }

    /** The quick case: the priorities are the written ones, renumbered in order, and the neutral edges have 0. */
    private static boolean keepsOrder(Arena arena, Objective.Parity parity, Positions positions, Budget budget) {
        Map<Rational, Integer> renumbered = new TreeMap<>(parity.convention().significance());
        for (int edge = 0; edge < arena.edgeCount(); edge++) {
            budget.tick(8);
            int priority = positions.priority(edge);
            Optional<Rational> written = arena.label(edge).number(parity.number());
            if (priority
                    != written.map(p -> renumbered.computeIfAbsent(p, first -> priority))
                            .orElse(0)) {
                return false;
            }
        }
        int previous = 0;
        for (Map.Entry<Rational, Integer> entry : renumbered.entrySet()) {
            if (entry.getValue() < previous
                    || parity.convention().favoursEve(entry.getKey()) != (entry.getValue() % 2 == 0)) {
                return false;
            }
            previous = entry.getValue();
        }
        return true;
    }

    /** The positions as an arena of Adam's, with the priorities as one more number. */
    private static Arena labelled(Arena arena, Positions positions, int number, Budget budget) {
        Arena.Builder builder = Arena.builder();
        LongInterner pairs = new LongInterner();
        IntList labelIds = new IntList();
        for (int position = 0; position < positions.vertexCount(); position++) {
            builder.vertex(Player.ADAM);
            int shift = arena.firstEdge(positions.vertex(position)) - positions.firstEdge(position);
            for (int edge = positions.firstEdge(position); edge < positions.endEdge(position); edge++) {
                budget.tick();
                int pair = pairs.intern(LongInterner.pair(arena.labelId(edge + shift), positions.priority(edge)));
                if (pair == labelIds.size()) {
                    labelIds.add(builder.labelId(
                            arena.label(edge + shift).withNumber(number, Rational.of(positions.priority(edge)))));
                }
                builder.edge(positions.target(edge), labelIds.get(pair));
            }
        }
        return builder.build();
    }
}
