package agon.solver.timed;

import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Timed games for tests, written in a few characters or drawn at random. The clocks are x, y and z. */
public final class Games {
    private static final Pattern BOUND = Pattern.compile("([xyz])(?:-([xyz]))?([<>]?)(=?)(\\S+)");
    private static final Pattern EDGE = Pattern.compile("([EA]) (\\d+)>(\\d+) \\[(.*)] ?([xyz]*)");

    private Games() {}

    /** Such as "x<=1 y=2 | x-y>2". */
    public static Federation set(String text) {
        return new Federation(
                Arrays.stream(text.split("\\|", -1)).map(Games::zone).toList());
    }

    public static Zone zone(String text) {
        List<ClockBound> bounds = new ArrayList<>();
        for (Matcher bound = BOUND.matcher(text); bound.find(); ) {
            int left = bound.group(1).charAt(0) - 'x';
            int right =
                    bound.group(2) == null ? ClockBound.ZERO : bound.group(2).charAt(0) - 'x';
            Rational constant = Rational.parse(bound.group(5));
            boolean strict = bound.group(4).isEmpty();
            if (!bound.group(3).equals("<")) {
                bounds.add(new ClockBound(right, left, constant.negate(), strict));
            }
            if (!bound.group(3).equals(">")) {
                bounds.add(new ClockBound(left, right, constant, strict));
            }
        }
        return new Zone(bounds);
    }

    /** Each edge is like "E 0>1 [x<=1] xy": owner, source, target, guard and resets. */
    public static TimedArena arena(int clocks, int locations, String... edges) {
        TimedArena.Builder builder = TimedArena.builder(clocks);
        for (int location = 0; location < locations; location++) {
            builder.location();
            for (String text : edges) {
                Matcher edge = EDGE.matcher(text);
                if (!edge.matches()) {
                    throw new IllegalArgumentException(text);
                } else if (Integer.parseInt(edge.group(2)) == location) {
                    builder.edge(
                            edge.group(1).equals("E") ? Player.EVE : Player.ADAM,
                            Integer.parseInt(edge.group(3)),
                            set(edge.group(4)),
                            bits(edge.group(5).chars().map(name -> name - 'x').toArray()),
                            Label.EMPTY);
                }
            }
        }
        return builder.build();
    }

    public static BitSet bits(int... members) {
        BitSet set = new BitSet();
        IntStream.of(members).forEach(set::set);
        return set;
    }

    public static TimedGame reach(TimedArena arena, int location) {
        return TimedGame.reach(arena, bits(location), bits());
    }

    public static TimedGame avoid(TimedArena arena, int location) {
        return TimedGame.avoid(arena, bits(location), bits());
    }

    public static Configuration at(int location, String... readings) {
        return new Configuration(
                location, Arrays.stream(readings).map(Rational::parse).toList());
    }

    /** With integer constants up to {@code largest}, diagonal guards and disjunctions. The last location is marked. */
    public static TimedGame random(Random random, int clocks, int largest) {
        int locations = 3 + random.nextInt(4);
        boolean safety = random.nextBoolean();
        TimedArena.Builder builder = TimedArena.builder(clocks);
        BitSet marked = new BitSet();
        for (int location = 0; location < locations; location++) {
            builder.location();
            for (int edges = random.nextInt(12) == 0 ? 0 : 2 + random.nextInt(3); edges > 0; edges--) {
                BitSet resets = new BitSet();
                IntStream.range(0, clocks).forEach(clock -> resets.set(clock, random.nextInt(3) == 0));
                marked.set(builder.edgeCount(), random.nextInt(20) == 0);
                builder.edge(
                        random.nextInt(5) < (safety ? 2 : 3) ? Player.EVE : Player.ADAM,
                        random.nextInt(locations),
                        randomSet(random, clocks, largest, random.nextInt(6) == 0 ? 2 : 1),
                        resets,
                        Label.EMPTY);
            }
        }
        TimedArena arena = builder.build();
        return safety
                ? TimedGame.avoid(arena, bits(locations - 1), marked)
                : TimedGame.reach(arena, bits(locations - 1), marked);
    }

    public static Federation randomSet(Random random, int clocks, int largest, int zones) {
        return new Federation(Stream.generate(() -> randomZone(random, clocks, largest))
                .limit(zones)
                .toList());
    }

    public static Zone randomZone(Random random, int clocks, int largest) {
        List<ClockBound> bounds = new ArrayList<>();
        for (int count = random.nextInt(10) == 0 ? 0 : 1 + random.nextInt(3); count > 0; count--) {
            int left = random.nextInt(clocks);
            int right = random.nextInt(3) == 0 ? random.nextInt(clocks) : left;
            int constant = right == left ? random.nextInt(largest + 1) : random.nextInt(2 * largest + 1) - largest;
            ClockBound bound = new ClockBound(
                    left, right == left ? ClockBound.ZERO : right, Rational.of(constant), random.nextBoolean());
            bounds.add(random.nextBoolean() ? bound : bound.negated());
        }
        return new Zone(bounds);
    }

    /** On a grid that is fine enough to hit every region. */
    public static List<Rational> randomValuation(Random random, int clocks, int largest) {
        return Stream.generate(() -> Rational.of(random.nextInt((clocks + 1) * (largest + 2)), clocks + 1))
                .limit(clocks)
                .toList();
    }

    /** The inverse of {@link #set}. */
    public static String text(Federation set) {
        return set.zones().stream().map(Games::text).collect(Collectors.joining(" | "));
    }

    public static String text(Zone zone) {
        return zone.bounds().stream().map(Games::text).collect(Collectors.joining(" "));
    }

    private static String text(ClockBound bound) {
        boolean flip = bound.left() == ClockBound.ZERO || (bound.right() >= 0 && bound.right() < bound.left());
        int first = flip ? bound.right() : bound.left();
        int second = flip ? bound.left() : bound.right();
        return (char) ('x' + first)
                + (second == ClockBound.ZERO ? "" : "-" + (char) ('x' + second))
                + (flip ? ">" : "<")
                + (bound.strict() ? "" : "=")
                + (flip ? bound.bound().negate() : bound.bound());
    }
}
