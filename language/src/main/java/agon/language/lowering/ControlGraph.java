package agon.language.lowering;

import agon.language.scoping.ArenaKind;
import agon.language.text.Span;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The vertices and edges of an arena that is not {@link ArenaKind#ORDINARY}, as they are written. Each family makes its
 * solver's arena from this. A sink has a loop without effect; another vertex may have no edge where its kind allows that.
 * The vertices of an architecture are its processes, and a table has none.
 */
public final class ControlGraph implements Graph {
    /** Who moves at a vertex. */
    public enum Holder {
        EVE,
        ADAM,
        RANDOM,
        SINK,
        /** A location of a timed arena, a vertex for bidding, or a process. */
        NOBODY,
        /** See {@link Site#player}. */
        PLAYER,
        /** All players at once. */
        CONCURRENT
    }

    /**
     * One vertex. Its player, and what a process reads and writes, are indices of parts.
     *
     * @param player -1 unless the holder is {@link Holder#PLAYER}
     */
    public record Site(Holder holder, int player, List<Integer> reads, List<Integer> writes) {}

    /** One edge, with the place where it is written. */
    record Arc(int labelId, Effect effect, Span span) {}

    private final ArenaRules rules;
    private final Graph graph;
    private final List<Site> sites;
    private final List<Arc> arcs;
    private final List<Label> labels;
    private @Nullable PlayersArena players;
    private @Nullable Wiring wiring;

    ControlGraph(ArenaRules rules, Graph graph, List<Site> sites, List<Arc> arcs, List<Label> labels) {
        this.rules = rules;
        this.graph = graph;
        this.sites = sites;
        this.arcs = arcs;
        this.labels = labels;
    }

    public ArenaKind kind() {
        return rules.kind();
    }

    /** The clocks, stack symbols, counters, players or shared variables. */
    public List<String> parts() {
        return rules.parts();
    }

    /** What else the arena declares, such as its semantics or its initial configuration. */
    public ArenaRules rules() {
        return rules;
    }

    /** The moves of an arena with named players and without chance. */
    public PlayersArena players() {
        return Objects.requireNonNull(players);
    }

    void setPlayers(PlayersArena players) {
        this.players = players;
    }

    /** An architecture in the solver's terms. */
    public Wiring wiring() {
        return Objects.requireNonNull(wiring);
    }

    void setWiring(Wiring wiring) {
        this.wiring = wiring;
    }

    public Site site(int vertex) {
        return sites.get(vertex);
    }

    public Effect effect(int edge) {
        return arcs.get(edge).effect();
    }

    public Span span(int edge) {
        return arcs.get(edge).span();
    }

    public Label label(int edge) {
        return labels.get(labelId(edge));
    }

    /** The distinct labels, the empty one first. */
    public List<Label> labels() {
        return labels;
    }

    public int labelId(int edge) {
        return arcs.get(edge).labelId();
    }

    @Override
    public int vertexCount() {
        return graph.vertexCount();
    }

    @Override
    public int firstEdge(int vertex) {
        return graph.firstEdge(vertex);
    }

    @Override
    public int endEdge(int vertex) {
        return graph.endEdge(vertex);
    }

    @Override
    public int target(int edge) {
        return graph.target(edge);
    }
}
