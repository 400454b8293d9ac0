package agon.solver.timed;

import java.util.BitSet;

/**
 * A timed arena with marked locations and edges, one of which Eve wants to see, or none of which. A location is seen
 * when it is entered or the play starts there, and an edge when it is taken.
 */
public final class TimedGame {
    private final TimedArena arena;
    private final boolean isSafety;
    private final BitSet locations;
    private final BitSet edges;

    private TimedGame(TimedArena arena, boolean isSafety, BitSet locations, BitSet edges) {
        this.arena = arena;
        this.isSafety = isSafety;
        this.locations = (BitSet) locations.clone();
        this.edges = (BitSet) edges.clone();
    }

    public static TimedGame reach(TimedArena arena, BitSet locations, BitSet edges) {
        return new TimedGame(arena, false, locations, edges);
    }

    /** Eve also wins a play in which, from some point on, nobody moves. */
    public static TimedGame avoid(TimedArena arena, BitSet locations, BitSet edges) {
        return new TimedGame(arena, true, locations, edges);
    }

    public TimedArena arena() {
        return arena;
    }

    public boolean isSafety() {
        return isSafety;
    }

    public boolean marksLocation(int location) {
        return locations.get(location);
    }

    /** Whether taking the edge decides the play: it is marked, or it enters a marked location. */
    public boolean decides(int edge) {
        return edges.get(edge) || locations.get(arena.target(edge));
    }
}
