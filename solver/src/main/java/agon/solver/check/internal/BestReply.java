package agon.solver.check.internal;

import agon.solver.concurrent.Pursuit;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.core.internal.Predecessors;
import agon.solver.regular.ColourFormula;
import agon.solver.signals.Knowledge;
import agon.solver.signals.SignalArena;
import agon.solver.signals.SignalGame;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.Target;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds what a behavioural strategy guarantees, by backward induction over all that its opponent may observe. */
public final class BestReply {
    private record Place(int vertex, int state) {}

    /** What the opponent has observed, with the weight of each place that fits it. */
    private static final class Node {
        final int parent;
        final int parentsOption;
        final int step;
        final Map<Place, Rational> places = new HashMap<>();
        final List<Rational> worthByOption = new ArrayList<>();

        Node(int parent, int parentsOption, int step) {
            this.parent = parent;
            this.parentsOption = parentsOption;
            this.step = step;
        }
    }

    private final SignalGame game;
    private final SignalArena arena;
    private final StochasticArena cells;
    private final Budget budget;
    private final BitSet reached = new BitSet();
    private final BitSet avoided = new BitSet();
    private final BitSet matters = new BitSet();
    private ColourFormula target = ColourFormula.constant(false);
    private boolean avoiding;
    private int horizon = Integer.MAX_VALUE;
    private int number = -1;
    private Rational discount = Rational.ONE;
    private Rational share = Rational.ONE;

    public BestReply(SignalGame game, Budget budget) {
        this.game = game;
        this.budget = budget;
        arena = game.arena();
        cells = arena.moves().cells();
        read(game.measure());
        Predecessors predecessors = new Predecessors(arena);
        Deque<Integer> found = new ArrayDeque<>();
        IntStream.range(0, cells.edgeCount())
                .filter(outcome -> gain(outcome).signum() != 0)
                .forEach(outcome -> found.add(cells.source(outcome)));
        while (!found.isEmpty()) {
            budget.tick();
            int vertex = found.remove();
            if (!matters.get(vertex) && !reached.get(vertex) && !avoided.get(vertex)) {
                matters.set(vertex);
                IntStream.range(predecessors.first(vertex), predecessors.end(vertex))
                        .forEach(i -> found.add(predecessors.source(i)));
            }
        }
    }

    private void read(Measure measure) {
        if (measure instanceof Measure.Probability probability) {
            Pursuit pursuit = Pursuit.of(probability.objective(), Player.EVE)
                    .filter(found -> !found.recurring())
                    .orElseThrow();
            target = pursuit.target();
            avoiding = pursuit.seeker() == Player.ADAM;
        } else if (measure instanceof Measure.ReachWithin reach) {
            target = reach.target().edges();
            reached.or(reach.target().vertices());
            avoided.or(reach.avoided());
            horizon = reach.steps();
        } else if (measure instanceof Measure.SumWithin sum) {
            number = sum.number();
            horizon = sum.steps();
        } else if (measure instanceof Measure.Discounted discounted) {
            number = discounted.number();
            discount = discounted.discount();
            share = discounted.normalised() ? Rational.ONE.subtract(discount) : Rational.ONE;
        } else if (measure instanceof Measure.Total total && total.stop().equals(Target.NONE)) {
            number = total.number();
        } else {
            throw new VerificationException("the game has no finite duration");
        }
    }

    private boolean ends(int outcome) {
        return target.holds(cells.label(outcome)) || reached.get(cells.target(outcome));
    }

    /** Safety starts with 1, and loses it at the target. */
    private Rational gain(int outcome) {
        return ends(outcome)
                ? Rational.of(avoiding ? -1 : 1)
                : cells.label(outcome).number(number).map(share::multiply).orElse(Rational.ZERO);
    }

    public Rational against(Player player, List<Knowledge> strategy, int start) {
        Rational atFirst = avoiding || reached.get(start) ? Rational.ONE : Rational.ZERO;
        if (!matters.get(start) || horizon == 0) {
            return atFirst;
        }
        for (Knowledge state : strategy) {
            MixCheck.requireMix(
                    state.options().stream().map(Knowledge.Option::probability).toList(),
                    state.options().size());
        }
        List<Node> nodes = new ArrayList<>(List.of(new Node(-1, 0, 1)));
        nodes.get(0).places.put(new Place(start, 0), Rational.ONE);
        for (int at = 0; at < nodes.size(); at++) {
            expand(nodes, at, player, strategy);
        }
        for (int at = nodes.size() - 1; ; at--) {
            Node node = nodes.get(at);
            Rational best = player == game.maximiser()
                    ? Collections.min(node.worthByOption)
                    : Collections.max(node.worthByOption);
            if (at == 0) {
                return atFirst.add(best);
            }
            List<Rational> above = nodes.get(node.parent).worthByOption;
            above.set(node.parentsOption, above.get(node.parentsOption).add(best));
        }
    }

    private void expand(List<Node> nodes, int at, Player player, List<Knowledge> strategy) {
        Node node = nodes.get(at);
        Player opponent = player.opponent();
        for (int reply : arena.actions(
                opponent, node.places.keySet().stream().map(Place::vertex).toList())) {
            Map<Integer, Node> bySignal = new HashMap<>();
            Rational worth = Rational.ZERO;
            for (Map.Entry<Place, Rational> place : node.places.entrySet()) {
                int vertex = place.getKey().vertex();
                for (Knowledge.Option option :
                        strategy.get(place.getKey().state()).options()) {
                    int cell = arena.moves()
                            .cell(
                                    vertex,
                                    player,
                                    arena.position(player, vertex, option.action()),
                                    arena.position(opponent, vertex, reply));
                    for (int o = cells.firstOutcome(cell); option.isPlayed() && o < cells.endOutcome(cell); o++) {
                        budget.tick(16);
                        Rational weight =
                                place.getValue().multiply(option.probability()).multiply(cells.probability(o));
                        worth = worth.add(weight.multiply(gain(o)));
                        if (node.step < horizon && !ends(o) && matters.get(cells.target(o))) {
                            Integer state = option.next().get(arena.signal(player, o));
                            if (state == null || state <= place.getKey().state()) {
                                throw new VerificationException(
                                        player + "'s strategy ends while something is at stake");
                            }
                            bySignal.computeIfAbsent(
                                            arena.signal(opponent, o),
                                            signal -> new Node(at, node.worthByOption.size(), node.step + 1))
                                    .places
                                    .merge(new Place(cells.target(o), state), weight.multiply(discount), Rational::add);
                        }
                    }
                }
            }
            node.worthByOption.add(worth);
            nodes.addAll(bySignal.values());
        }
        node.places.clear();
    }
}
