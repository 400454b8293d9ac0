package agon.language.lowering;

import agon.solver.concurrent.ConcurrentArena;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.signals.SignalArena;
import agon.solver.stochastic.StochasticArena;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Writes an arena with simultaneous moves, and with its signals if it is hidden. */
final class ConcurrentWriter extends ArenaWriter {
    private final Explorer explorer;
    private final StochasticArena.Builder builder = StochasticArena.builder();
    private final ToIntFunction<Label> register = builder::labelId;
    private final IntList columns = new IntList();
    private final Interner<Sight> sights = new Interner<>();
    private final IntList sightByOutcome = new IntList();
    private final IntList sightByVertex = new IntList();
    private final Interner<String> actionIds = new Interner<>();
    private final Interner<List<Integer>> offers = new Interner<>();

    /** For each vertex Eve's, and then Adam's. */
    private final IntList offered = new IntList();

    ConcurrentWriter(Explorer explorer) {
        super(explorer.labels);
        this.explorer = explorer;
    }

    @Override
    void add(String owner, Moves moves) {
        ActionTable table = Objects.requireNonNull(moves.table);
        builder.vertex(Player.EVE);
        columns.add(table.columns.size());
        if (owner.equals("random")) {
            addCell(moves, 0, moves.choiceEnds.size());
        } else {
            IntStream.of(table.choices).forEach(choice -> addCell(moves, choice, 1));
        }
        explorer.checkSize(builder.edgeCount());
        if (explorer.arena.isHidden()) {
            sightByVertex.add(sights.intern(moves.onArrival));
            for (Player player : Player.values()) {
                List<String> names = table.actions(player);
                offered.add(offers.intern(
                        names.equals(List.of(ActionTable.ANY))
                                ? List.of()
                                : names.stream().map(actionIds::intern).toList()));
            }
        }
    }

    /** The cell draws one of so many choices uniformly. */
    private void addCell(Moves moves, int first, int count) {
        builder.choice();
        for (int i = moves.firstOutcome(first); i < moves.choiceEnds.get(first + count - 1); i++) {
            Rational written = moves.probabilities.get(i);
            builder.outcome(
                    moves.targets.get(i),
                    builder.probabilityId(count == 1 ? written : written.divide(Rational.of(count))),
                    labelId(moves.labels.get(i), register));
            if (explorer.arena.isHidden()) {
                sightByOutcome.add(sights.intern(moves.sights.get(i)));
            }
        }
    }

    @Override
    Graph finish() {
        ConcurrentArena arena = new ConcurrentArena(builder.build(), columns.toArray());
        return explorer.arena.isHidden()
                ? new SignalArena(arena, side(arena, Player.EVE), side(arena, Player.ADAM))
                : arena;
    }

    private SignalArena.Side side(ConcurrentArena arena, Player player) {
        Map<Long, Integer> known = new HashMap<>();
        int[] signals = new int[arena.edgeCount()];
        Arrays.setAll(signals, outcome -> {
            int onEdge = sightByOutcome.get(outcome);
            int onArrival = sightByVertex.get(arena.target(outcome));
            return known.computeIfAbsent(
                    LongInterner.pair(onEdge, onArrival),
                    both -> explorer.signals.intern(
                            sights.get(onEdge).and(sights.get(onArrival)).text(player)));
        });
        return new SignalArena.Side(
                IntStream.range(0, arena.vertexCount())
                        .mapToObj(vertex -> offers.get(offered.get(2 * vertex + (player == Player.EVE ? 0 : 1))))
                        .toList(),
                outcome -> signals[outcome]);
    }
}
