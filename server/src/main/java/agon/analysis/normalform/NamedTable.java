package agon.analysis.normalform;

import agon.language.lowering.Topic;
import agon.language.lowering.Vocabulary;
import agon.language.text.Words;
import agon.report.Board;
import agon.report.Move;
import agon.report.Names;
import agon.solver.core.Graph;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.normalform.NormalFormGame;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A game in normal form with its names. As a board it has no vertices. A name that is empty or repeated is numbered. */
public record NamedTable(NormalFormGame game, List<String> players, List<List<String>> strategies)
        implements Board, Names {
    private static final int MAX_PLAYERS_SIZED = 8;

    public NamedTable {
        players = distinct(players);
        strategies = strategies.stream().map(NamedTable::distinct).toList();
    }

    private static List<String> distinct(List<String> names) {
        Set<String> taken = new HashSet<>();
        List<String> distinct = new ArrayList<>();
        for (String written : names) {
            String name = written.isBlank() ? String.valueOf(distinct.size() + 1) : written;
            while (!taken.add(name)) {
                name += "#" + (distinct.size() + 1);
            }
            distinct.add(name);
        }
        return List.copyOf(distinct);
    }

    String strategy(int player, int strategy) {
        return strategies.get(player).get(strategy);
    }

    List<String> choices(int profile) {
        return IntStream.range(0, players.size())
                .mapToObj(player -> strategy(player, game.strategy(profile, player)))
                .toList();
    }

    /** Such as "(hawk, dove)". */
    String profile(int profile) {
        return Topic.point(choices(profile));
    }

    /** Such as "1/3 hawk, 2/3 dove", or just "hawk". */
    String mix(int player, List<Rational> probabilities) {
        return IntStream.range(0, probabilities.size())
                .filter(strategy -> probabilities.get(strategy).signum() > 0)
                .mapToObj(strategy -> probabilities.get(strategy).equals(Rational.ONE)
                        ? strategy(player, strategy)
                        : share(probabilities.get(strategy), strategy(player, strategy)))
                .collect(Collectors.joining(", "));
    }

    /** A name that starts like a number must not run into the probability. */
    private static String share(Rational probability, String name) {
        return probability + (Character.isLetter(name.codePointAt(0)) ? " " : " on ") + name;
    }

    @Override
    public List<String> size() {
        return List.of(
                Words.count(players.size(), "player"),
                players.size() == 1 || players.size() > MAX_PLAYERS_SIZED
                        ? Words.count(game.profileCount(), "profile")
                        : strategies.stream()
                                        .map(own -> Words.number(own.size()))
                                        .collect(Collectors.joining(" × ")) + " strategies");
    }

    @Override
    public Names names() {
        return this;
    }

    @Override
    public Graph arena() {
        return Graph.of(new int[1], new int[0]);
    }

    @Override
    public int vertexCount() {
        return 0;
    }

    @Override
    public int edgeCount() {
        return 0;
    }

    @Override
    public Optional<Player> owner(int vertex) {
        return Optional.empty();
    }

    @Override
    public List<Move> moves(int vertex) {
        return List.of();
    }

    @Override
    public String vertex(int vertex) {
        throw new IndexOutOfBoundsException("a table has no vertices");
    }

    @Override
    public OptionalInt find(String name) {
        return OptionalInt.empty();
    }

    @Override
    public OptionalInt initial() {
        return OptionalInt.empty();
    }

    @Override
    public Vocabulary vocabulary() {
        return Vocabulary.NONE;
    }
}
