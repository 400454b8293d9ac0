package agon.solver.multiobjective;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.core.VerificationException;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.stochastic.Measure;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A beyond-worst-case game. Eve must keep the mean payoff above a floor whatever Adam does, and wants its expectation to be
 * large if he draws his edges at random. An edge of probability 0 counts for the worst case alone.
 */
public final class OddsGame {
    private final Arena arena;
    private final List<Rational> weightOfLabel;
    private final IntFunction<Rational> probability;
    private final Rational floor;

    /** The probabilities of the edges of each of Adam's vertices sum to 1. Those of Eve's edges are not asked for. */
    public OddsGame(
            Arena arena, Function<Label, Rational> weight, IntFunction<Rational> probabilityOfEdge, Rational floor) {
        this.arena = arena;
        this.weightOfLabel = arena.labels().stream().map(weight).toList();
        this.probability = probabilityOfEdge;
        this.floor = floor;
    }

    public Arena arena() {
        return arena;
    }

    public Rational floor() {
        return floor;
    }

    public Rational weight(int edge) {
        return weightOfLabel.get(arena.labelId(edge));
    }

    /** Whether the edge is Eve's, or has a positive probability. */
    public boolean isPossible(int edge) {
        return arena.owner(arena.source(edge)) == Player.EVE
                || probability.apply(edge).signum() > 0;
    }

    public boolean isAboveFloor(Value value) {
        return value.compareTo(Value.of(floor)) > 0;
    }

    /** The whole arena, in which Adam may take any edge. */
    public Subarena worstCase(Budget budget) {
        return Subarena.of(arena, everything(), edge -> true, weightOfLabel::get, budget);
    }

    /** An end component, in which Adam takes only the edges that are possible. */
    public Subarena within(BitSet component, Budget budget) {
        return Subarena.of(arena, component, this::isPossible, weightOfLabel::get, budget);
    }

    public BitSet everything() {
        BitSet all = new BitSet();
        all.set(0, arena.vertexCount());
        return all;
    }

    /**
     * The expected mean payoff if Eve stays among the vertices, which keep their order. She has a choice for each edge that
     * does. One more vertex comes last, for the plays that cannot stay.
     */
    public StochasticGame expectation(BitSet vertices, Budget budget) {
        return new StochasticGame(
                process(vertices, vertex -> Rational.ZERO, budget),
                new Measure.MeanPayoff(Label.BARE_NUMBER),
                Player.EVE);
    }

    /**
     * The same process, but Eve is after a prize. Where a vertex has a positive chance of it, she may stop there with one more
     * choice, her last. A vertex of Adam's with such a chance always stops.
     */
    public StochasticGame stopping(BitSet vertices, IntFunction<Rational> chance, Budget budget) {
        return new StochasticGame(
                process(vertices, chance, budget),
                new Measure.Probability(Objective.reach(ColourFormula.colour(0))),
                Player.EVE);
    }

    private StochasticArena process(BitSet kept, IntFunction<Rational> chance, Budget budget) {
        int[] vertices = kept.stream().toArray();
        int outside = vertices.length;
        StochasticArena.Builder builder = StochasticArena.builder();
        for (int vertex : vertices) {
            boolean isEves = arena.owner(vertex) == Player.EVE;
            Rational prize = chance.apply(vertex);
            int[] edges = IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                    .filter(edge -> isEves ? kept.get(arena.target(edge)) : prize.signum() == 0 && isPossible(edge))
                    .toArray();
            budget.tick(8 * (1 + edges.length));
            builder.vertex(Player.EVE);
            for (int edge : edges) {
                if (isEves || edge == edges[0]) {
                    builder.choice();
                }
                builder.outcome(
                        kept.get(arena.target(edge)) ? Arrays.binarySearch(vertices, arena.target(edge)) : outside,
                        isEves ? Rational.ONE : probability.apply(edge),
                        Label.EMPTY.withNumber(Label.BARE_NUMBER, weight(edge)));
            }
            if (prize.signum() > 0) {
                builder.choice()
                        .outcome(outside, prize, Label.ofColours(0))
                        .outcome(outside, Rational.ONE.subtract(prize));
            } else if (edges.length == 0) {
                builder.choice().outcome(outside, Rational.ONE);
            }
        }
        return builder.vertex(Player.EVE)
                .choice()
                .outcome(outside, Rational.ONE)
                .build();
    }

    /** The edge that a positional strategy of one of these processes takes at a vertex of Eve's; none if it stops. */
    public OptionalInt move(BitSet kept, StochasticArena process, Strategy strategy, int vertex) {
        int place = kept.get(0, vertex).cardinality();
        int choice = Math.max(0, strategy.move(place, 0) - process.firstChoice(place));
        return IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                .filter(edge -> kept.get(arena.target(edge)))
                .skip(choice)
                .findFirst();
    }

    /**
     * The game that is left if Eve follows a machine. Its vertices are the machine's states.
     *
     * @throws VerificationException unless each state has one edge of Eve's or all of Adam's, to states of their targets
     */
    public OddsGame under(CombinedStrategy.Machine machine) {
        Arena.Builder builder = Arena.builder();
        Graph states = machine.graph();
        for (int state = 0; state < states.vertexCount(); state++) {
            int vertex = machine.vertices()[state];
            boolean isEves = arena.owner(vertex) == Player.EVE;
            int first = states.firstEdge(state);
            builder.vertex(arena.owner(vertex));
            boolean fits =
                    states.endEdge(state) - first == (isEves ? 1 : arena.endEdge(vertex) - arena.firstEdge(vertex));
            for (int step = first; step < states.endEdge(state); step++) {
                int edge = machine.edges()[step];
                fits &= arena.source(edge) == vertex
                        && arena.target(edge) == machine.vertices()[states.target(step)]
                        && (isEves || edge - arena.firstEdge(vertex) == step - first);
                builder.edge(states.target(step), Label.EMPTY.withNumber(Label.BARE_NUMBER, weight(edge)));
            }
            if (!fits) {
                throw new VerificationException("state " + state + " of Eve's strategy does not follow the arena");
            }
        }
        return new OddsGame(
                builder.build(),
                label -> label.number(Label.BARE_NUMBER).orElse(Rational.ZERO),
                step -> probability.apply(machine.edges()[step]),
                floor);
    }
}
