package agon.solver.concurrent;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The vertices from which a seeker succeeds with some confidence, and what proves it on both sides. */
public final class Region {
    /** In place of a rarity: the action is not played. */
    public static final int NEVER = -1;

    private final Player seeker;
    private final Confidence confidence;
    private final BitSet won;
    private final int[] order;
    private final int[][] rarities;

    /** Nothing is copied. */
    public Region(Player seeker, Confidence confidence, BitSet won, int[] order, int[][] rarities) {
        this.seeker = seeker;
        this.confidence = confidence;
        this.won = won;
        this.order = order;
        this.rarities = rarities;
    }

    public Player seeker() {
        return seeker;
    }

    public Confidence confidence() {
        return confidence;
    }

    public int vertexCount() {
        return order.length;
    }

    public boolean contains(int vertex) {
        return won.get(vertex);
    }

    public Player winner(int vertex) {
        return won.get(vertex) ? seeker : seeker.opponent();
    }

    /** Inside, the seeker makes progress towards a lower order. Outside, the opponent does, or keeps the seeker waiting. */
    public int order(int vertex) {
        return order[vertex];
    }

    /**
     * Of an action of the vertex's winner: {@link #NEVER}, or k if it is played with a probability like ε to the k. Only a
     * limit-sure seeker has a k above 0, and needs a far smaller ε at each higher order.
     */
    public int rarity(int vertex, int action) {
        return rarities[vertex][action];
    }

    /**
     * The winner's mix, if one fixed mix will do. An opponent has one only against positive reachability; to spoil
     * anything more, the opponent may have to count the steps.
     */
    public Optional<List<Rational>> mix(int vertex) {
        int[] actions = rarities[vertex];
        if (won.get(vertex) ? Arrays.stream(actions).anyMatch(k -> k > 0) : confidence != Confidence.POSITIVE) {
            return Optional.empty();
        }
        Rational share =
                Rational.of(1, Arrays.stream(actions).filter(k -> k == 0).count());
        return Optional.of(Arrays.stream(actions)
                .mapToObj(k -> k == 0 ? share : Rational.ZERO)
                .toList());
    }
}
