package agon.analysis.pareto;

import agon.analysis.pareto.Situations.Situation;
import agon.report.Board;
import agon.report.Move;
import agon.solver.pareto.RandomisedStrategy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The strategy of one corner as JSON data. A move is known by its place among those of its vertex. */
record StrategyFields(Board board, Situations situations) {
    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("complete", situations.isComplete());
        fields.put("situations", situations.all().stream().map(this::fields).toList());
        return fields;
    }

    private Map<String, Object> fields(Situation situation) {
        List<Move> moves = board.moves(situation.vertex());
        int first = moves.get(0).id();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("vertex", board.names().vertex(situation.vertex()));
        fields.put("memory", situation.memory());
        fields.put(
                "moves",
                situations.moves(situation).stream()
                        .map(move -> fields(move, moves.get(move.choice() - first), first))
                        .toList());
        List<List<Map<String, Object>>> blends = situations.blends(situation).stream()
                .map(blend -> blend.phases().stream()
                        .map(phase -> {
                            Map<String, Object> entry = new LinkedHashMap<>();
                            entry.put("share", phase.share().toString());
                            entry.put(
                                    "move",
                                    phase.choice().applyAsInt(situation.vertex(), situations.settled(situation))
                                            - first);
                            return entry;
                        })
                        .toList())
                .toList();
        if (!blends.isEmpty()) {
            fields.put("blends", blends);
        }
        return fields;
    }

    private Map<String, Object> fields(RandomisedStrategy.Move drawn, Move move, int first) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("probability", drawn.probability().toString());
        fields.put("move", drawn.choice() - first);
        if (!move.action().isEmpty()) {
            fields.put("action", move.action());
        }
        fields.put(
                "next",
                move.outcomes().stream()
                        .map(outcome -> {
                            Map<String, Object> next = new LinkedHashMap<>();
                            next.put("vertex", board.names().vertex(outcome.target()));
                            int memory = situations.strategy.nextMemory(drawn.memory(), outcome.id());
                            if (!situations.isDecided(memory)) {
                                next.put("memory", memory);
                            }
                            return next;
                        })
                        .toList());
        return fields;
    }
}
