package agon.solver.timed;

import agon.solver.core.Player;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Solves a game with integer constants on its region graph, without zones. Eve picks a later region and an edge; Adam
 * accepts, or moves in any region up to and including hers.
 *
 * <p>A region is known by where each clock and each difference lies among the integers up to the largest constant. It is
 * explored from one of its points, whose fractional parts are spread over a grid.
 */
final class RegionOracle {
    private static final int MARK = -1;

    private record Move(Player owner, int target) {}

    private final TimedGame game;
    private final int largest;
    private final int unit;
    private final Map<List<Integer>, Integer> ids = new HashMap<>();
    private final List<Integer> locations = new ArrayList<>();
    private final List<int[]> points = new ArrayList<>();
    private final List<List<Move>> moves = new ArrayList<>();

    /** The next region in time; itself for the last one. */
    private final List<Integer> next = new ArrayList<>();

    private final BitSet winning = new BitSet();

    RegionOracle(TimedGame game, int largest, List<Configuration> starts) {
        this.game = game;
        this.largest = largest;
        unit = 2 * (game.arena().clockCount() + 1);
        starts.forEach(this::region);
        for (int region = 0; region < points.size(); region++) {
            explore(region);
        }
        winning.set(0, points.size(), game.isSafety());
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int region = points.size() - 1; region >= 0; region--) {
                boolean wins = game.marksLocation(locations.get(region)) ? !game.isSafety() : winsRound(region);
                changed |= wins != winning.get(region);
                winning.set(region, wins);
            }
        }
    }

    /** The configuration must be reachable from a start. */
    boolean eveWins(Configuration configuration) {
        int region = region(configuration);
        if (region >= moves.size()) {
            throw new IllegalArgumentException(configuration + " was not explored");
        }
        return winning.get(region);
    }

    int regionCount() {
        return moves.size();
    }

    private boolean winsRound(int start) {
        for (int region = start; ; region = next.get(region)) {
            List<Move> here = moves.get(region);
            if (here.stream().anyMatch(move -> move.owner() == Player.ADAM && !suitsEve(move))) {
                return false;
            } else if (here.stream().anyMatch(move -> move.owner() == Player.EVE && suitsEve(move))) {
                return true;
            } else if (next.get(region) == region) {
                return game.isSafety();
            }
        }
    }

    private boolean suitsEve(Move move) {
        return move.target() == MARK ? !game.isSafety() : winning.get(move.target());
    }

    private void explore(int region) {
        TimedArena arena = game.arena();
        int location = locations.get(region);
        int[] point = points.get(region);
        List<Rational> valuation =
                IntStream.of(point).mapToObj(ticks -> Rational.of(ticks, unit)).toList();
        List<Move> here = new ArrayList<>();
        for (int edge = arena.firstEdge(location); edge < arena.endEdge(location); edge++) {
            if (arena.guard(edge).contains(valuation)) {
                int[] after = point.clone();
                arena.resets(edge).forEach(clock -> after[clock] = 0);
                here.add(new Move(arena.owner(edge), game.decides(edge) ? MARK : region(arena.target(edge), after)));
            }
        }
        moves.add(here);
        int later = region;
        // A step of one tick crosses no region, since the fractional parts are even.
        for (int[] moved = point; later == region && IntStream.of(moved).anyMatch(ticks -> ticks <= largest * unit); ) {
            moved = IntStream.of(moved).map(ticks -> ticks + 1).toArray();
            later = region(location, moved);
        }
        next.add(later);
    }

    private int region(Configuration configuration) {
        List<Rational> fractions = configuration.valuation().stream()
                .map(reading -> reading.subtract(Rational.of(reading.floor())))
                .toList();
        int[] point = new int[fractions.size()];
        for (int clock = 0; clock < point.length; clock++) {
            Rational own = fractions.get(clock);
            long rank = fractions.stream()
                    .filter(other -> other.signum() > 0 && other.compareTo(own) <= 0)
                    .distinct()
                    .count();
            point[clock] = configuration.valuation().get(clock).floor().intValueExact() * unit + 2 * (int) rank;
        }
        return region(configuration.location(), point);
    }

    private int region(int location, int[] point) {
        List<Integer> key = new ArrayList<>(List.of(location));
        for (int clock = 0; clock < point.length; clock++) {
            key.add(place(point[clock]));
            for (int other = 0; other < clock; other++) {
                key.add(place(point[clock] - point[other]));
            }
        }
        return ids.computeIfAbsent(key, unused -> {
            int[] fractions = IntStream.concat(
                            IntStream.of(0), IntStream.of(point).map(ticks -> ticks % unit))
                    .distinct()
                    .sorted()
                    .toArray();
            locations.add(location);
            points.add(IntStream.of(point)
                    .map(ticks -> ticks / unit * unit + 2 * Arrays.binarySearch(fractions, ticks % unit))
                    .toArray());
            return points.size() - 1;
        });
    }

    /** Even at an integer, and odd between two. */
    private int place(int ticks) {
        int place = 2 * Math.floorDiv(ticks, unit) + (ticks % unit == 0 ? 0 : 1);
        return Math.max(-2 * largest - 1, Math.min(2 * largest + 1, place));
    }
}
