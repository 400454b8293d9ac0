package agon.solver.multiobjective;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Strategy;
import agon.solver.core.Value;
import agon.solver.payoff.PayoffSolution;
import agon.solver.stochastic.StochasticArena;
import agon.solver.stochastic.StochasticGame;
import agon.solver.stochastic.StochasticSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The best expectations of a beyond-worst-case game, over the strategies with finite memory that stay above the floor.
 *
 * @param worstCase solves {@link OddsGame#worstCase}
 * @param components every end component that was examined; the winning ones are the maximal ones
 * @param approach solves {@link #stopping}
 */
public record OddsSolution(
        OddsGame game, PayoffSolution worstCase, List<Component> components, StochasticSolution approach) {
    /**
     * An end component.
     *
     * @param worstCase solves {@link OddsGame#within}
     * @param expected solves {@link OddsGame#expectation}; present if Eve stays above the floor from all its vertices
     */
    public record Component(BitSet vertices, PayoffSolution worstCase, Optional<StochasticSolution> expected) {
        /** The best expectation in a winning component. */
        public Rational gain() {
            return expected.orElseThrow().value(0).lower().rational();
        }
    }

    /** The vertices from which Eve can stay above the floor. */
    public static BitSet secure(OddsGame game, PayoffSolution worstCase) {
        BitSet secure = new BitSet();
        IntStream.range(0, game.arena().vertexCount())
                .filter(vertex -> game.isAboveFloor(worstCase.value(vertex)))
                .forEach(secure::set);
        return secure;
    }

    /** Eve may stop in a winning component, for a chance of the prize that grows with its gain. */
    public static StochasticGame stopping(OddsGame game, BitSet secure, List<Component> components, Budget budget) {
        Rational range = range(game, components);
        Rational[] chance = new Rational[game.arena().vertexCount()];
        Arrays.fill(chance, Rational.ZERO);
        for (Component component : winning(components)) {
            boolean hasEve = component.vertices().stream()
                    .anyMatch(vertex -> game.arena().owner(vertex) == Player.EVE);
            Rational share = component.gain().subtract(game.floor()).divide(range);
            component.vertices().stream()
                    .filter(vertex -> !hasEve || game.arena().owner(vertex) == Player.EVE)
                    .forEach(vertex -> chance[vertex] = share);
        }
        return game.stopping(secure, vertex -> chance[vertex], budget);
    }

    /** More than any gain is above the floor. */
    private static Rational range(OddsGame game, List<Component> components) {
        return winning(components).stream()
                .map(Component::gain)
                .reduce(game.floor(), Rational::max)
                .subtract(game.floor())
                .add(Rational.ONE);
    }

    private static List<Component> winning(List<Component> components) {
        return components.stream()
                .filter(component -> component.expected().isPresent())
                .toList();
    }

    /** The maximal winning end components. */
    public List<Component> winning() {
        return winning(components);
    }

    /** By vertex, the supremum of the expectation; minus infinity where Eve cannot stay above the floor. */
    public List<Value> suprema() {
        Rational range = range(game, components);
        List<Value> suprema = new ArrayList<>(Collections.nCopies(game.arena().vertexCount(), Value.MINUS_INFINITY));
        int[] secure = secure(game, worstCase).stream().toArray();
        for (int i = 0; i < secure.length; i++) {
            suprema.set(
                    secure[i],
                    Value.of(
                            approach.value(i).lower().rational().multiply(range).add(game.floor())));
        }
        return suprema;
    }

    /** The positional strategies that a {@link CombinedStrategy} is made of. */
    public Moves moves(Budget budget) {
        int n = game.arena().vertexCount();
        Moves moves = new Moves(new int[n], new int[n], new int[n], new BitSet());
        Stream.of(moves.secure(), moves.hopeful(), moves.recovering())
                .forEach(table -> Arrays.fill(table, Strategy.ANY_EDGE));
        BitSet secure = secure(game, worstCase);
        Subarena whole = game.worstCase(budget);
        StochasticArena process = stopping(game, secure, components, budget).arena();
        eves(secure, budget).forEach(vertex -> {
            moves.secure()[vertex] = whole.move(worstCase.eve(), vertex);
            moves.hopeful()[vertex] = game.move(secure, process, approach.strategy(Player.EVE), vertex)
                    .orElse(Strategy.ANY_EDGE);
        });
        List<Value> suprema = suprema();
        for (Component component : winning()) {
            BitSet vertices = component.vertices();
            if (suprema.get(vertices.nextSetBit(0)).equals(Value.of(component.gain()))) {
                moves.settled().or(vertices);
                Subarena part = game.within(vertices, budget);
                StochasticArena inside = game.expectation(vertices, budget).arena();
                eves(vertices, budget).forEach(vertex -> {
                    moves.hopeful()[vertex] = game.move(
                                    vertices,
                                    inside,
                                    component.expected().orElseThrow().strategy(Player.EVE),
                                    vertex)
                            .orElseThrow();
                    moves.recovering()[vertex] = part.move(component.worstCase().eve(), vertex);
                });
            }
        }
        return moves;
    }

    private IntStream eves(BitSet vertices, Budget budget) {
        budget.check();
        return vertices.stream().filter(vertex -> game.arena().owner(vertex) == Player.EVE);
    }

    /**
     * Eve's edges, by vertex.
     *
     * @param secure for the worst case
     * @param hopeful for the expectation: towards the components in which she settles, and within them
     * @param recovering for the worst case within those components
     * @param settled the vertices of those components
     */
    public record Moves(int[] secure, int[] hopeful, int[] recovering, BitSet settled) {}
}
