package agon.solver.pareto.internal;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.internal.Interner;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.Quantity;
import agon.solver.pareto.RandomisedStrategy;
import agon.solver.pareto.internal.Criteria.Level;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A mix of plans in the product, as a strategy on the MDP. Memory states are numbered as they are met. */
final class Machine implements RandomisedStrategy {
    /**
     * A memory state.
     *
     * @param plan negative before the first move
     * @param line of a script, or negative
     * @param stay the number of the way in which the play has settled, or negative
     * @param mark the mark that a round is heading for
     */
    private record Memory(int plan, int line, int layer, int stay, int mark) {}

    private record Settled(Piece rest, Stay stay) {}

    /** A way through a piece to some choices, or to one of them if the mark is its index. Arrays are compared by identity. */
    private record Route(Piece piece, int[] goals, int mark) {}

    private final List<ParetoQuery.Aim> dimensions;
    private final Product product;
    private final List<Map.Entry<Plan, Rational>> plans;
    private final Interner<Memory> memories = new Interner<>();
    private final Interner<Settled> stays = new Interner<>();
    private final Map<Route, int[]> routes = new HashMap<>();

    Machine(ParetoQuery query, Product product, List<Map.Entry<Plan, Rational>> plans) {
        this.product = product;
        this.plans = plans;
        dimensions = query.dimensions();
        memories.intern(plans.size() == 1 ? start(0) : new Memory(-1, -1, 0, -1, 0));
    }

    private Memory start(int plan) {
        return new Memory(plan, plans.get(plan).getKey() instanceof Plan.Script ? 0 : -1, 0, -1, 0);
    }

    @Override
    public synchronized List<Move> moves(int vertex, int state) {
        Memory memory = memories.get(state);
        int node = product.node(vertex, memory.layer());
        if (product.vertex(node) < 0) {
            return List.of(new Move(Rational.ONE, product.base.firstChoice(vertex), state));
        }
        List<Move> moves = new ArrayList<>();
        if (memory.plan() >= 0) {
            addMoves(node, memory, Rational.ONE, moves);
        }
        for (int plan = 0; plan < plans.size() && memory.plan() < 0; plan++) {
            addMoves(node, start(plan), plans.get(plan).getValue(), moves);
        }
        return moves;
    }

    private void addMoves(int node, Memory memory, Rational chance, List<Move> moves) {
        Plan plan = plans.get(memory.plan()).getKey();
        if (memory.stay() >= 0) {
            addStay(node, memory, chance, moves);
        } else if (plan instanceof Plan.Flow flow) {
            StochasticArena arena = plan.region().arena;
            Rational total = Vectors.sum(flow.flows().subList(arena.firstChoice(node), arena.endChoice(node)));
            for (int choice = arena.firstChoice(node); choice < arena.endChoice(node); choice++) {
                addChoice(
                        node,
                        memory,
                        plan,
                        choice,
                        chance.multiply(flow.flows().get(choice)).divide(total),
                        moves);
            }
        } else if (plan instanceof Plan.Script script && script.lines().containsKey(memory.line())) {
            Plan.Line line = Objects.requireNonNull(script.lines().get(memory.line()));
            if (line.settlement() == null) {
                addChoice(node, memory, plan, line.choice(), chance, moves);
            } else {
                settle(node, memory, plan.region(), line.settlement(), chance, moves);
            }
        } else {
            Plan.Policy policy = plan instanceof Plan.Script script
                    ? script.finishers().getOrDefault(memory.line(), script.policy())
                    : (Plan.Policy) plan;
            addChoice(node, memory, policy, policy.moves().move(node, 0), chance, moves);
        }
    }

    private void addChoice(int node, Memory memory, Plan plan, int choice, Rational chance, List<Move> moves) {
        Region region = plan.region();
        if (region.origin(choice) == Region.STOP) {
            settle(node, memory, region, plan.settlements().get(region.restOf(node)), chance, moves);
        } else {
            moves.add(new Move(chance, baseChoice(node, region.origin(choice)), memories.intern(memory)));
        }
    }

    private void settle(
            int node, Memory memory, Region region, Rest.Settlement settlement, Rational chance, List<Move> moves) {
        int stay = stays.intern(new Settled(region.rests.get(region.restOf(node)).piece, settlement.stay()));
        addStay(node, new Memory(memory.plan(), -1, memory.layer(), stay, 0), chance, moves);
    }

    private void addStay(int node, Memory memory, Rational chance, List<Move> moves) {
        Settled settled = stays.get(memory.stay());
        Stay stay = settled.stay();
        Piece piece = stay.piece();
        int state = memories.intern(memory);
        if (piece.position(node) < 0) {
            moves.add(new Move(chance, baseChoice(node, towards(settled.rest(), piece, node)), state));
        } else if (stay instanceof Stay.Round round && round.marks().length > 0) {
            int mark = round.marks()[memory.mark()];
            int choice = follow(new Route(piece, round.marks(), memory.mark()), node);
            int next = choice == mark ? (memory.mark() + 1) % round.marks().length : memory.mark();
            moves.add(new Move(
                    chance,
                    baseChoice(node, choice),
                    memories.intern(new Memory(memory.plan(), -1, memory.layer(), memory.stay(), next))));
        } else if (stay instanceof Stay.Round) {
            moves.add(new Move(chance, baseChoice(node, piece.choicesAt(node)[0]), state));
        } else {
            int[] choices = piece.choicesAt(node);
            List<Rational> odds = Vectors.of(
                    choices.length,
                    i -> stay instanceof Stay.Spread spread
                            ? Objects.requireNonNull(spread.frequencies().get(choices[i]))
                            : Rational.ONE);
            Rational unit = chance.divide(Vectors.sum(odds));
            for (int i = 0; i < choices.length; i++) {
                moves.add(new Move(unit.multiply(odds.get(i)), baseChoice(node, choices[i]), state));
            }
        }
    }

    private int towards(Piece piece, Piece part, int node) {
        return follow(new Route(piece, part.choices(), -1), node);
    }

    /** A route takes linear time, and may be asked for long after the solver's budget has run out. */
    private int follow(Route route, int node) {
        int[] choices = routes.computeIfAbsent(
                route,
                key -> key.piece()
                        .towards(
                                key.mark() < 0 ? key.goals() : new int[] {key.goals()[key.mark()]}, Budget.standard()));
        return choices[route.piece().position(node)];
    }

    private int baseChoice(int node, int choice) {
        return product.base.firstChoice(product.vertex(node)) + choice - product.arena.firstChoice(node);
    }

    @Override
    public synchronized int nextMemory(int state, int outcome) {
        Memory memory = memories.get(state);
        int line = memory.line();
        if (line >= 0 && plans.get(memory.plan()).getKey() instanceof Plan.Script script) {
            Plan.Line taken = script.lines().get(line);
            if (taken != null) {
                line = taken.next()[outcome - product.base.firstOutcome(product.base.choiceOf(outcome))];
            }
            line = script.lines().containsKey(line) || script.finishers().containsKey(line) ? line : -1;
        }
        int layer = product.nextLayer(memory.layer(), outcome);
        if (product.isFinal(layer)) {
            return memories.intern(new Memory(memory.plan(), -1, layer, -1, 0));
        }
        return layer == memory.layer() && line == memory.line()
                ? state
                : memories.intern(new Memory(memory.plan(), line, layer, memory.stay(), memory.mark()));
    }

    @Override
    public synchronized List<Blend> blends(int vertex, int state) {
        Memory memory = memories.get(state);
        if (memory.stay() < 0
                || !(stays.get(memory.stay()).stay() instanceof Stay.Rotation rotation)
                || rotation.piece().position(product.node(vertex, memory.layer())) < 0) {
            return List.of();
        }
        return rotation.blends().stream()
                .map(blend -> new Blend(blend.entrySet().stream()
                        .map(part -> new Phase(part.getValue(), (at, then) -> phase(rotation, part.getKey(), at, then)))
                        .toList()))
                .toList();
    }

    private synchronized int phase(Stay.Rotation rotation, Piece cycle, int vertex, int state) {
        int node = product.node(vertex, memories.get(state).layer());
        return baseChoice(node, towards(rotation.piece(), cycle, node));
    }

    @Override
    public List<Rational> plans() {
        return plans.stream().map(Map.Entry::getValue).toList();
    }

    @Override
    public synchronized Recollection recall(int state) {
        Memory memory = memories.get(state);
        List<Integer> states = product.states(memory.layer());
        return new Recollection(
                memory.plan(),
                memory.stay() >= 0,
                IntStream.range(0, dimensions.size())
                        .mapToObj(i -> progress(i, states))
                        .toList());
    }

    private Progress progress(int index, List<Integer> states) {
        Criteria.Dimension dimension = product.criteria.dimensions.get(index);
        List<Level> levels = dimension.levels().subList(0, dimension.levels().size() - 1);
        Optional<Boolean> holds = Optional.empty();
        if (dimension.sum() >= 0) {
            holds = states.get(dimension.sum()) < 0 ? Optional.of(true) : Optional.empty();
        } else if (!(dimensions.get(index).quantity() instanceof Quantity.Limit) && dimension.mean() == null) {
            boolean met = levels.stream()
                    .anyMatch(level -> level.demands().stream().allMatch(demand -> isKnown(demand, states)));
            boolean missed = levels.stream()
                    .allMatch(level -> level.demands().stream().anyMatch(demand -> isKnown(demand.negate(), states)));
            holds = met || missed ? Optional.of(met == dimensions.get(index).maximise()) : Optional.empty();
        }
        IntStream watchers = dimension.sum() >= 0
                ? IntStream.of(dimension.sum())
                : levels.stream()
                        .flatMap(level -> level.demands().stream())
                        .flatMapToInt(demand -> demand instanceof Literal.Recurs recurs
                                ? IntStream.of(recurs.watcher())
                                : IntStream.empty());
        return new Progress(
                holds,
                watchers.filter(watcher -> states.get(watcher) >= 0)
                        .boxed()
                        .flatMap(
                                watcher -> product.criteria.watchers.get(watcher).counted(states.get(watcher)).stream())
                        .findFirst());
    }

    private static boolean isKnown(Literal demand, List<Integer> states) {
        return demand instanceof Literal.Recurs recurs
                && states.get(recurs.watcher()) < 0
                && recurs.accepts(Watcher.finalState(states.get(recurs.watcher())));
    }
}
