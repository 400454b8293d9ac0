package agon.analysis.pushdown;

import agon.language.lowering.StackRules;
import agon.language.text.Words;
import agon.report.Block;
import agon.solver.core.Budget;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.WinningRegion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A {@link MoveTable} as lists of moves: by the top where that decides, and otherwise by patterns of stacks. */
final class PositionalTactic implements Tactic {
    private static final int LONGEST_ADVICE = 80;
    private static final int MAX_TRANSITIONS_FOR_PATTERNS = 20_000;

    /** A move, and the stacks on which it is taken. */
    private record Case(String stacks, String move) {}

    private final StackBoard board;
    private final MoveTable table;

    PositionalTactic(StackBoard board, MoveTable table) {
        this.board = board;
        this.table = table;
    }

    @Override
    public PushdownStrategy strategy() {
        return table;
    }

    @Override
    public String nature() {
        return board.control.vertices().allMatch(this::needsOnlyTop)
                ? "needs only the top of the stack"
                : "is positional, and reads the stack";
    }

    @Override
    public boolean decides(int vertex) {
        return board.tops().anyMatch(top -> rules(vertex, top).length > 0 && board.moves(vertex, top).length > 1);
    }

    @Override
    public String advice(int vertex) {
        List<Case> cases = cases(vertex);
        return Words.shortened(
                cases.stream()
                        .map(each -> each.move() + (cases.size() == 1 ? "" : " on " + each.stacks()))
                        .collect(Collectors.joining("; ")),
                LONGEST_ADVICE);
    }

    @Override
    public List<Block> explanation(int vertex) {
        return Tactic.table(
                List.of("On", "Move"),
                cases(vertex).stream()
                        .map(each -> List.of(each.stacks(), each.move()))
                        .toList());
    }

    @Override
    public boolean takes(int vertex, int edge) {
        return IntStream.range(0, table.floorCount()).anyMatch(floor -> edge(vertex, floor) == edge);
    }

    @Override
    public List<Block> listing() {
        return Tactic.table(
                List.of("Vertex", "On", "Move"),
                board.control
                        .vertices()
                        .boxed()
                        .flatMap(vertex -> cases(vertex).stream()
                                .map(each -> List.of(board.name(vertex), each.stacks(), each.move())))
                        .limit(MAX_ROWS + 1)
                        .toList());
    }

    @Override
    public Map<String, Object> fields() {
        List<Map<String, Object>> moves = new ArrayList<>();
        board.control
                .vertices()
                .forEach(vertex -> board.tops().forEach(top -> {
                    int[] rules = rules(vertex, top);
                    for (int rule : rules) {
                        Map<String, Object> move = new LinkedHashMap<>();
                        move.put("vertex", board.name(vertex));
                        move.put("top", board.top(top));
                        if (rules.length > 1) {
                            move.put(
                                    "below",
                                    table.floors(top)
                                            .filter(floor -> table.move(vertex, floor) == rule)
                                            .mapToObj(floor -> table.below(floor) + 1)
                                            .toList());
                        }
                        move.putAll(board.edgeFields(vertex, rule));
                        moves.add(move);
                    }
                }));
        return Map.of("moves", moves);
    }

    private int edge(int vertex, int floor) {
        int rule = table.move(vertex, floor);
        return rule == PushdownStrategy.ANY_RULE ? StackRules.NO_EDGE : board.rules.edge(rule);
    }

    private int[] rules(int vertex, int top) {
        return table.floors(top)
                .filter(floor -> edge(vertex, floor) != StackRules.NO_EDGE)
                .map(floor -> table.move(vertex, floor))
                .distinct()
                .toArray();
    }

    private boolean needsOnlyTop(int vertex) {
        return board.tops().allMatch(top -> rules(vertex, top).length <= 1);
    }

    /** None if the vertex never offers a choice where the player wins. */
    private List<Case> cases(int vertex) {
        if (!decides(vertex)) {
            return List.of();
        }
        Map<String, BitSet> floorsByMove = new LinkedHashMap<>();
        board.tops()
                .forEach(top -> Arrays.stream(rules(vertex, top))
                        .forEach(rule -> table.floors(top)
                                .filter(floor -> table.move(vertex, floor) == rule)
                                .forEach(floorsByMove.computeIfAbsent(
                                        board.move(vertex, top, rule), move -> new BitSet())::set)));
        boolean byTop = needsOnlyTop(vertex);
        return floorsByMove.entrySet().stream()
                .limit(MAX_ROWS + 1)
                .map(entry -> new Case(byTop ? tops(entry.getValue()) : stacks(entry.getValue()), entry.getKey()))
                .toList();
    }

    private String tops(BitSet floors) {
        return board.tops(floors.stream().mapToObj(table::top).toList());
    }

    private String stacks(BitSet floors) {
        return pattern(floors).orElseGet(() -> "some stacks (" + tops(floors) + ")");
    }

    private Optional<String> pattern(BitSet floors) {
        if ((long) table.floorCount() * board.symbols.size() > MAX_TRANSITIONS_FOR_PATTERNS) {
            return Optional.empty();
        }
        int[][] next = new int[table.floorCount()][];
        List<BitSet> accepted = new ArrayList<>();
        for (int i = 0; i < next.length; i++) {
            int floor = i;
            next[floor] = IntStream.range(0, board.symbols.size())
                    .map(symbol -> table.read(floor, symbol))
                    .toArray();
            accepted.add(BitSet.valueOf(new long[] {floors.get(floor) ? 1 : 0}));
        }
        return Regions.pattern(WinningRegion.of(next, accepted, Budget.standard()), 0, board.symbolSets);
    }
}
