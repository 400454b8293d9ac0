package agon.solver.multiplayer;

import java.util.List;
import java.util.stream.IntStream;

/** The play that takes the edges of the stem, and then goes round those of the loop for ever. */
public record Play(List<Integer> stem, List<Integer> loop) {
    public Play {
        stem = List.copyOf(stem);
        loop = List.copyOf(loop);
        if (loop.isEmpty()) {
            throw new IllegalArgumentException("a play needs a loop");
        }
    }

    /** The number of positions: those of the stem, and then those of the loop. */
    public int length() {
        return stem.size() + loop.size();
    }

    public int edge(int position) {
        return position < stem.size() ? stem.get(position) : loop.get(position - stem.size());
    }

    public int next(int position) {
        return position + 1 < length() ? position + 1 : stem.size();
    }

    /** The same play with the shortest loop and the shortest stem. */
    public Play shortened() {
        int period = 1;
        while (loop.size() % period != 0
                || !loop.subList(period, loop.size()).equals(loop.subList(0, loop.size() - period))) {
            period++;
        }
        int start = stem.size();
        while (start > 0 && edge(start - 1) == edge(start - 1 + period)) {
            start--;
        }
        return new Play(
                stem.subList(0, start),
                IntStream.range(start, start + period).mapToObj(this::edge).toList());
    }
}
