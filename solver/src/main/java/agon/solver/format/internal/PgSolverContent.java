package agon.solver.format.internal;

import agon.solver.core.internal.IntList;
import agon.solver.parity.ParityGame;
import java.util.Arrays;

/**
 * What a PGSolver file says, with its vertices by ascending id. An array is empty where the usual case needs none.
 *
 * @param ids the id of each vertex, unless that is its number
 * @param hugePriorities the priorities as written, if some are too large for the game, which then has their ranks
 * @param start the start vertex, or -1
 * @param nameEnds where each name ends, in the order of the file and up to the last vertex with a name
 * @param fileOrder the position in the file of each vertex, unless that is its number
 */
public record PgSolverContent(
        ParityGame game,
        int[] ids,
        long[] hugePriorities,
        int start,
        ByteList names,
        IntList nameEnds,
        int[] fileOrder) {
    public PgSolverContent withGame(ParityGame changed) {
        return new PgSolverContent(changed, ids, new long[0], start, names, nameEnds, fileOrder);
    }

    public int id(int vertex) {
        return ids.length == 0 ? vertex : ids[vertex];
    }

    /** Negative if there is none. */
    public int vertexWithId(int id) {
        return PgSolverReader.vertexWithId(id, ids, game.vertexCount());
    }

    public long priority(int vertex) {
        return hugePriorities.length == 0 ? game.priority(vertex) : hugePriorities[vertex];
    }

    /** Empty if the vertex has none. */
    public String name(int vertex) {
        int entry = fileOrder.length == 0 ? vertex : fileOrder[vertex];
        return entry < nameEnds.size() ? names.text(entry == 0 ? 0 : nameEnds.get(entry - 1), nameEnds.get(entry)) : "";
    }

    /** Small priorities with the same order and parity. */
    public static int[] ranks(long[] priorities) {
        long[] sorted = priorities.clone();
        Arrays.sort(sorted);
        int[] ranks = new int[priorities.length];
        for (int i = 0; i < ranks.length; i++) {
            ranks[i] = 2 * Arrays.binarySearch(sorted, priorities[i]) + (int) (priorities[i] & 1);
        }
        return ranks;
    }
}
