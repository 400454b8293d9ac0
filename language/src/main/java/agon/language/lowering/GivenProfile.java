package agon.language.lowering;

import agon.language.expression.ModelException;
import agon.language.lowering.DeclaredStrategy.Decision;
import agon.language.lowering.DeclaredStrategy.Plan;
import agon.language.text.Problem;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Strategy;
import agon.solver.core.internal.IntList;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.multiplayer.MultiplayerArena;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The strategies after {@code check}, as one profile. A player who has none, or whose strategy does not come to some
 * place, plays their first action there. The memory is the tuple of the strategies' states, numbered as they are met.
 */
public final class GivenProfile implements Strategy {
    private final PlayersArena named;
    private final MultiplayerArena arena;
    private final List<Table> tables = new ArrayList<>();
    private final Interner<List<Integer>> memories = new Interner<>();
    private final LongInterner steps = new LongInterner();
    private final IntList after = new IntList();

    /** Throws a {@link ModelException} where a strategy names what does not exist, or is silent where it must choose. */
    public static Strategy of(PlayersArena arena, List<DeclaredStrategy> strategies, Budget budget) {
        return new GivenProfile(arena, strategies, budget);
    }

    private GivenProfile(PlayersArena named, List<DeclaredStrategy> strategies, Budget budget) {
        this.named = named;
        this.arena = named.moves();
        strategies.forEach(strategy -> strategy.plans().forEach(plan -> tables.add(new Table(strategy, plan, budget))));
        memories.intern(tables.stream().map(table -> table.strategy.initial()).toList());
    }

    /** An upper bound. */
    @Override
    public int memorySize() {
        return Integer.MAX_VALUE;
    }

    @Override
    public synchronized int move(int vertex, int state) {
        int move = arena.firstEdge(vertex);
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            if (arena.choosers(vertex).contains(table.player)) {
                move = arena.withAction(
                        vertex,
                        move,
                        table.player,
                        table.action(vertex, memories.get(state).get(i)));
            }
        }
        return move;
    }

    @Override
    public synchronized int nextState(int state, int move) {
        int step = steps.intern(LongInterner.pair(state, arena.labelId(move)));
        if (step == after.size()) {
            after.add(memories.intern(IntStream.range(0, tables.size())
                    .mapToObj(i -> tables.get(i).next(memories.get(state).get(i), move))
                    .toList()));
        }
        return after.get(step);
    }

    /** One player's actions wherever their strategy can come to, whatever the others do. */
    private final class Table {
        final DeclaredStrategy strategy;
        final int player;

        private final Plan plan;
        private final Budget budget;
        /** The indices of the decisions that name a vertex, by that vertex; and of those that name none. */
        private final Map<Integer, List<Integer>> placed = new HashMap<>();

        private final List<Integer> anywhere = new ArrayList<>();
        private final LongInterner positions = new LongInterner();
        private final IntList actions = new IntList();
        private final Map<Long, Integer> updates = new HashMap<>();

        Table(DeclaredStrategy strategy, Plan plan, Budget budget) {
            this.strategy = strategy;
            this.plan = plan;
            this.player = plan.player();
            this.budget = budget;
            IntStream.range(0, plan.decisions().size()).forEach(this::place);
            positions.intern(LongInterner.pair(strategy.initial(), named.start()));
            for (int position = 0; position < positions.size(); position++) {
                int state = positions.high(position);
                int vertex = positions.low(position);
                int action = arena.choosers(vertex).contains(player) ? decide(vertex, state) : 0;
                actions.add(action);
                for (int move = arena.firstEdge(vertex); move < arena.endEdge(vertex); move++) {
                    budget.tick();
                    if (arena.action(vertex, move, player) == action) {
                        positions.intern(LongInterner.pair(next(state, move), arena.target(move)));
                    }
                }
                budget.checkSize("the table of the strategy " + strategy.name(), positions.size(), 0);
            }
        }

        int action(int vertex, int state) {
            int position = positions.find(LongInterner.pair(state, vertex));
            return position < 0 ? 0 : actions.get(position);
        }

        int next(int state, int move) {
            return updates.computeIfAbsent(
                    LongInterner.pair(state, arena.labelId(move)), key -> plan.next(state, arena.label(move)));
        }

        private void place(int index) {
            budget.tick(16);
            Decision decision = plan.decisions().get(index);
            if (decision.vertex().isEmpty()) {
                anywhere.add(index);
                if (!decision.isRepeated()
                        && IntStream.range(0, arena.vertexCount())
                                .allMatch(v -> meant(decision, v).isEmpty())) {
                    throw error(
                            decision.span(), who() + " has the action " + Words.quote(decision.choice()) + " nowhere.");
                }
                return;
            }
            OptionalInt vertex = named.built().find(decision.vertex().get());
            vertex.ifPresent(found ->
                    placed.computeIfAbsent(found, key -> new ArrayList<>()).add(index));
            if (!decision.isRepeated()) {
                require(
                        decision,
                        vertex.orElseThrow(() -> error(
                                decision.span(),
                                "There is no vertex " + decision.vertex().get()
                                        + ": it is out of range, or no play reaches it.")));
            }
        }

        private int decide(int vertex, int state) {
            Optional<Decision> first = Stream.concat(
                            placed.getOrDefault(vertex, List.of()).stream(),
                            anywhere.stream()
                                    .filter(i -> !meant(plan.decisions().get(i), vertex)
                                            .isEmpty()))
                    .sorted()
                    .map(plan.decisions()::get)
                    .filter(decision -> decision.holdsIn(state))
                    .findFirst();
            return require(
                    first.orElseThrow(() -> error(
                            strategy.span(),
                            Words.quote(strategy.name()) + " does not say what " + who() + " does at " + name(vertex)
                                    + (strategy.states().isEmpty()
                                            ? ""
                                            : " in the state "
                                                    + Words.quote(
                                                            strategy.states().get(state)))
                                    + ", which a play can come to. " + choices(vertex))),
                    vertex);
        }

        /** The one action that the decision means at the vertex. */
        private int require(Decision decision, int vertex) {
            if (decision.isMove() && named.isConcurrent(vertex)) {
                throw error(
                        decision.span(),
                        "The players move together at " + name(vertex) + ", so write 'play ACTION at " + name(vertex)
                                + "'.");
            }
            List<Integer> meant = meant(decision, vertex);
            if (meant.size() == 1) {
                return meant.get(0);
            }
            String what = decision.isMove()
                    ? " from " + name(vertex) + " to " + decision.choice()
                    : " called " + Words.quote(decision.choice()) + " at " + name(vertex);
            throw error(
                    decision.span(),
                    meant.isEmpty()
                            ? who() + " has no move" + what + ". " + choices(vertex)
                            : who() + " has several moves" + what + ". Give them different actions, and play one.");
        }

        private List<Integer> meant(Decision decision, int vertex) {
            budget.tick(arena.actionCount(vertex, player));
            boolean isOwn = ((ControlGraph) named.built().graph()).site(vertex).player() == player;
            return IntStream.range(0, arena.actionCount(vertex, player))
                    .filter(action -> decision.isMove()
                            ? isOwn
                                    && name(arena.target(withAction(vertex, action)))
                                            .equals(decision.choice())
                            : named.action(withAction(vertex, action), player).equals(Optional.of(decision.choice())))
                    .boxed()
                    .toList();
        }

        private String choices(int vertex) {
            int count = arena.actionCount(vertex, player);
            if (count == 1) {
                return who() + " has no choice there.";
            }
            List<String> choices = IntStream.range(0, Math.min(count, 6))
                    .map(action -> withAction(vertex, action))
                    .mapToObj(move -> named.action(move, player)
                            .map(action -> "'play " + action + "'")
                            .orElse("'move " + name(vertex) + " -> " + name(arena.target(move)) + "'"))
                    .toList();
            return "The choices are " + Words.sample(choices, count) + ".";
        }

        private int withAction(int vertex, int action) {
            return arena.withAction(vertex, arena.firstEdge(vertex), player, action);
        }

        private String who() {
            return Words.quote(named.players().get(player));
        }

        private String name(int vertex) {
            return named.built().name(vertex);
        }
    }

    private static ModelException error(Span span, String message) {
        return new ModelException(Problem.error(span, message));
    }
}
