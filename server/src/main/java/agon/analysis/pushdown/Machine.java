package agon.analysis.pushdown;

import agon.language.lowering.StackRules;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.internal.Interner;
import agon.solver.pushdown.PushdownStrategy;
import agon.solver.pushdown.Rule;
import agon.solver.pushdown.WinningRegion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A stack machine written out: every step that it can take in a play from its player's region. Memories and notes are
 * renumbered from 1. The vertex and the top are always known, so memories are numbered anew for each such pair.
 */
final class Machine {
    private static final int MAX_WORK = 400_000;
    private static final int MAX_LINES = 20_000;

    record Place(int vertex, int top, int memory) {}

    /** A rule that may be taken at a place, the memory after it, and a note for each cell that it adds. */
    record Step(Place from, int rule, int memory, List<Integer> notes) {}

    /** The vertex, the top and the memory after a pop, and the note that was popped. */
    record Return(int vertex, int top, int memory, int note) {}

    record Reading(int note, int symbol) {}

    record Start(int vertex, int note) {}

    /** What a pop uncovers, in the solver's numbers: the note beside the popped symbol, and the symbol below. */
    private record Cell(int note, int below) {}

    private record Visit(Place place, Cell cell) {}

    private record Level(int node, int note, int top) {}

    private static final Cell GROUND = new Cell(0, Rule.ANY);

    final Set<Step> steps = new LinkedHashSet<>();
    final Map<Return, Integer> returns = new LinkedHashMap<>();
    final Map<Reading, Integer> readings = new LinkedHashMap<>();
    final Map<Start, Integer> starts = new LinkedHashMap<>();

    private final StackBoard board;
    private final PushdownStrategy strategy;
    private final Player player;
    private final Budget budget;
    private final Interner<Integer> notes = new Interner<>();
    private final Map<List<Integer>, Interner<Integer>> memories = new HashMap<>();
    private final Set<Visit> visited = new HashSet<>();
    private final Deque<Visit> pending = new ArrayDeque<>();
    private final Map<Cell, Set<Cell>> cellsBelow = new HashMap<>();
    private final Map<Cell, Set<Place>> resumedAt = new HashMap<>();
    private int work;

    private Machine(StackBoard board, PushdownStrategy strategy, Player player, Budget budget) {
        this.board = board;
        this.strategy = strategy;
        this.player = player;
        this.budget = budget;
    }

    /** Empty if it is too large. */
    static Optional<Machine> of(
            StackBoard board, WinningRegion region, PushdownStrategy strategy, Player player, Budget budget) {
        Machine machine = new Machine(board, strategy, player, budget);
        machine.readStacks(region);
        while (!machine.pending.isEmpty() && machine.isSmall()) {
            machine.follow(machine.pending.remove());
        }
        return Optional.of(machine).filter(Machine::isSmall);
    }

    int noteCount() {
        return notes.size();
    }

    private boolean isSmall() {
        return work <= MAX_WORK && steps.size() + returns.size() + readings.size() + starts.size() <= MAX_LINES;
    }

    private void readStacks(WinningRegion region) {
        Interner<Map.Entry<Level, Cell>> levels = new Interner<>();
        levels.intern(Map.entry(new Level(0, strategy.emptyStack(), Rule.BOTTOM), GROUND));
        for (int i = 0; i < levels.size() && isSmall(); i++) {
            Level level = levels.get(i).getKey();
            Cell cell = levels.get(i).getValue();
            int note = number(level.note());
            for (int vertex = 0; vertex < board.control.vertexCount(); vertex++) {
                if (region.winner(level.node(), vertex) == player) {
                    Place place = new Place(vertex, level.top(), strategy.start(vertex, level.note()));
                    starts.put(new Start(vertex, note), shown(place).memory());
                    visit(place, cell);
                }
            }
            Cell above = new Cell(level.note(), level.top());
            stack(above, cell);
            for (int symbol = 0; symbol < board.symbols.size(); symbol++) {
                work++;
                int read = strategy.read(strategy.gist(level.note()), symbol);
                readings.put(new Reading(note, symbol), number(read));
                levels.intern(Map.entry(new Level(region.next(level.node(), symbol), read, symbol), above));
            }
        }
    }

    private void follow(Visit visit) {
        Place at = visit.place();
        int chosen = board.arena.owner(at.vertex()) == player
                ? strategy.move(at.memory(), at.vertex(), at.top())
                : PushdownStrategy.ANY_RULE;
        for (int rule : board.arena.rules(at.vertex(), at.top())) {
            if ((chosen == PushdownStrategy.ANY_RULE || chosen == rule)
                    && board.rules.edge(rule) != StackRules.NO_EDGE) {
                take(at, visit.cell(), rule);
            }
        }
    }

    private void take(Place at, Cell top, int rule) {
        Rule taken = board.arena.rule(rule);
        List<Integer> pushed = taken.pushed();
        int next = strategy.next(at.memory(), rule);
        if (taken.pops() && pushed.isEmpty()) {
            int carried = shown(new Place(taken.target(), Rule.ANY, next)).memory();
            steps.add(new Step(shown(at), rule, carried, List.of()));
            Place resumed = new Place(taken.target(), top.below(), strategy.resume(next, top.note()));
            returns.put(
                    new Return(taken.target(), top.below(), carried, number(top.note())),
                    shown(resumed).memory());
            work++;
            if (resumedAt.computeIfAbsent(top, cell -> new LinkedHashSet<>()).add(resumed)) {
                cellsBelow.getOrDefault(top, Set.of()).forEach(below -> visit(resumed, below));
            }
            return;
        }
        Cell cell = top;
        List<Integer> written = new ArrayList<>();
        for (int i = taken.pops() ? 1 : 0; i < pushed.size(); i++) {
            Cell added = new Cell(strategy.note(at.memory(), rule, i), i == 0 ? at.top() : pushed.get(i - 1));
            written.add(number(added.note()));
            stack(added, cell);
            cell = added;
        }
        Place to = new Place(taken.target(), pushed.isEmpty() ? at.top() : pushed.get(pushed.size() - 1), next);
        steps.add(new Step(shown(at), rule, shown(to).memory(), written));
        visit(to, cell);
    }

    private void stack(Cell upper, Cell lower) {
        if (cellsBelow.computeIfAbsent(upper, cell -> new LinkedHashSet<>()).add(lower)) {
            resumedAt.getOrDefault(upper, Set.of()).forEach(place -> visit(place, lower));
        }
    }

    private void visit(Place place, Cell cell) {
        budget.tick(8);
        work++;
        if (visited.add(new Visit(place, cell))) {
            pending.add(new Visit(place, cell));
        }
    }

    private int number(int note) {
        return notes.intern(note) + 1;
    }

    private Place shown(Place place) {
        int memory = memories.computeIfAbsent(List.of(place.vertex(), place.top()), head -> new Interner<>())
                .intern(place.memory());
        return new Place(place.vertex(), place.top(), memory + 1);
    }
}
