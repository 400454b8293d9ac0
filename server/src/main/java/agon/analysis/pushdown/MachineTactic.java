package agon.analysis.pushdown;

import agon.language.text.Words;
import agon.report.Block;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.pushdown.PushdownSolution;
import agon.solver.pushdown.PushdownStrategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The solver's stack machine, which is written out when it is first asked for. That is bounded in size. */
final class MachineTactic implements Tactic {
    private static final int LONGEST_ADVICE = 80;
    private static final String TOO_LARGE = "It is too large to list. --vertex gives its move for any configuration.";

    private final StackBoard board;
    private final PushdownSolution solution;
    private final Player player;
    private boolean isWritten;
    private @Nullable Machine machine;
    private Map<Integer, List<Machine.Step>> stepsByVertex = Map.of();

    MachineTactic(StackBoard board, PushdownSolution solution, Player player) {
        this.board = board;
        this.solution = solution;
        this.player = player;
    }

    @Override
    public PushdownStrategy strategy() {
        return solution.strategy(player);
    }

    @Override
    public String nature() {
        return "is a stack machine";
    }

    @Override
    public boolean decides(int vertex) {
        return machine().isEmpty() || choices(vertex).findAny().isPresent();
    }

    @Override
    public String advice(int vertex) {
        List<String> moves = choices(vertex).map(this::move).distinct().toList();
        return Words.shortened(String.join(" or ", moves), LONGEST_ADVICE) + (moves.size() > 1 ? ", by memory" : "");
    }

    @Override
    public List<Block> explanation(int vertex) {
        return Tactic.table(List.of("On", "Memory", "Move"), rows(vertex));
    }

    /** The memories with one move are one row, which the tops share that have the same. */
    private List<List<String>> rows(int vertex) {
        Map<Map.Entry<Integer, String>, List<String>> memories = new LinkedHashMap<>();
        choices(vertex)
                .forEach(step -> memories.computeIfAbsent(
                                Map.entry(step.from().top(), move(step)), key -> new ArrayList<>())
                        .add(String.valueOf(step.from().memory())));
        Map<List<String>, List<Integer>> tops = new LinkedHashMap<>();
        memories.forEach((topAndMove, numbers) -> tops.computeIfAbsent(
                        List.of(String.join(", ", numbers), topAndMove.getValue()), row -> new ArrayList<>())
                .add(topAndMove.getKey()));
        return tops.entrySet().stream()
                .limit(MAX_ROWS + 1)
                .map(row -> List.of(
                        board.tops(row.getValue()),
                        Words.shortened(row.getKey().get(0), StackBoard.LONGEST_LIST),
                        row.getKey().get(1)))
                .toList();
    }

    @Override
    public boolean takes(int vertex, int edge) {
        return choices(vertex).anyMatch(step -> board.rules.edge(step.rule()) == edge);
    }

    @Override
    public List<Block> listing() {
        Optional<Machine> written = machine();
        if (written.isEmpty()) {
            return List.of(new Block.Paragraph(TOO_LARGE));
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Block.Paragraph(
                        "It keeps one of " + Words.count(written.get().noteCount(), "note")
                                + " beside each symbol of the stack. These are its choices; --json --strategy also lists how it updates memory and notes."));
        blocks.addAll(Tactic.table(
                List.of("Vertex", "On", "Memory", "Move"),
                board.control
                        .vertices()
                        .boxed()
                        .flatMap(vertex -> rows(vertex).stream()
                                .map(row -> Stream.concat(Stream.of(board.name(vertex)), row.stream())
                                        .toList()))
                        .limit(MAX_ROWS + 1)
                        .toList()));
        return blocks;
    }

    @Override
    public Map<String, Object> fields() {
        return machine()
                .map(this::fields)
                .map(tables -> Map.<String, Object>of("machine", tables))
                .orElse(Map.of("tooLarge", true));
    }

    private Map<String, Object> fields(Machine written) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(
                "read",
                written.readings.entrySet().stream()
                        .map(entry -> object(
                                "note",
                                entry.getKey().note(),
                                "symbol",
                                board.top(entry.getKey().symbol()),
                                "next",
                                entry.getValue()))
                        .toList());
        fields.put(
                "start",
                written.starts.entrySet().stream()
                        .map(entry -> object(
                                "vertex",
                                board.name(entry.getKey().vertex()),
                                "note",
                                entry.getKey().note(),
                                "memory",
                                entry.getValue()))
                        .toList());
        fields.put("steps", written.steps.stream().map(this::fields).toList());
        fields.put(
                "resume",
                written.returns.entrySet().stream()
                        .map(entry -> {
                            Machine.Return popped = entry.getKey();
                            Map<String, Object> line = place(popped.vertex(), popped.top(), popped.memory());
                            line.put("note", popped.note());
                            line.put("next", entry.getValue());
                            return line;
                        })
                        .toList());
        return fields;
    }

    private Map<String, Object> fields(Machine.Step step) {
        Map<String, Object> line =
                place(step.from().vertex(), step.from().top(), step.from().memory());
        line.putAll(board.edgeFields(step.from().vertex(), step.rule()));
        line.put("next", step.memory());
        line.put("notes", step.notes());
        return line;
    }

    private Map<String, Object> place(int vertex, int top, int memory) {
        return object("vertex", board.name(vertex), "top", board.top(top), "memory", memory);
    }

    private static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    /** The steps at which the machine picks one of several moves. */
    private synchronized Stream<Machine.Step> choices(int vertex) {
        if (machine().isEmpty() || board.arena.owner(vertex) != player) {
            return Stream.empty();
        }
        return stepsByVertex.getOrDefault(vertex, List.of()).stream()
                .collect(Collectors.groupingBy(Machine.Step::from))
                .values()
                .stream()
                .filter(allowed -> allowed.size() == 1)
                .map(allowed -> allowed.get(0))
                .filter(step -> board.moves(vertex, step.from().top()).length > 1)
                .sorted(Comparator.<Machine.Step>comparingInt(
                                step -> step.from().top())
                        .thenComparingInt(step -> step.from().memory()));
    }

    private String move(Machine.Step step) {
        return board.move(step.from().vertex(), step.from().top(), step.rule());
    }

    private synchronized Optional<Machine> machine() {
        if (!isWritten) {
            isWritten = true;
            machine = Machine.of(board, solution.region(), strategy(), player, Budget.standard())
                    .orElse(null);
            if (machine != null) {
                stepsByVertex = machine.steps.stream()
                        .collect(Collectors.groupingBy(step -> step.from().vertex()));
            }
        }
        return Optional.ofNullable(machine);
    }
}
