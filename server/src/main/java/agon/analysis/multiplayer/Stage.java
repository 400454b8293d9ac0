package agon.analysis.multiplayer;

import agon.language.lowering.PlayersArena;
import agon.language.lowering.Topic;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.report.Block;
import agon.report.ControlBoard;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An arena with named players, and the words and JSON for its players, moves and plays. */
final class Stage {
    static final int MAX_ROWS = 16;

    private static final int STEPS_SHOWN = 12;
    private static final int NAMES_SHOWN = 8;

    final ControlBoard board;
    final PlayersArena named;
    final MultiplayerArena arena;
    final int start;

    Stage(ControlBoard board) {
        this.board = board;
        named = board.arena().players();
        arena = named.moves();
        start = named.start();
    }

    List<String> players() {
        return named.players();
    }

    String player(int player) {
        return players().get(player);
    }

    List<String> names(PlayerSet players) {
        return players.stream().mapToObj(this::player).toList();
    }

    /** "ann and bo". */
    String who(PlayerSet players) {
        return players.size() <= NAMES_SHOWN
                ? Words.list(names(players), "and")
                : Words.sample(names(players).subList(0, NAMES_SHOWN), players.size());
    }

    /** "ann wins", "ann and bo win". */
    String who(PlayerSet players, String verb) {
        return who(players) + " " + verb + (players.size() == 1 ? "s" : "");
    }

    String vertex(int vertex) {
        return board.names().vertex(vertex);
    }

    String target(int move) {
        return vertex(arena.target(move));
    }

    Span span(int move) {
        return board.arena().span(named.edge(move));
    }

    /** "(1, 0)", in the order of the players. */
    String payoffs(PlayerSet winners) {
        return Topic.point(vector(winners));
    }

    List<Integer> vector(PlayerSet winners) {
        return IntStream.range(0, arena.playerCount())
                .mapToObj(player -> winners.contains(player) ? 1 : 0)
                .toList();
    }

    /** "(1, 1) and (1, 0)". */
    String payoffs(List<Outcome> outcomes, String conjunction) {
        List<String> shown = outcomes.stream()
                .limit(Math.max(1, 16 / arena.playerCount()))
                .map(outcome -> payoffs(outcome.winners()))
                .toList();
        return shown.size() == outcomes.size() ? Words.list(shown, conjunction) : Words.sample(shown, outcomes.size());
    }

    /** The move's tuple of actions, or its one action; empty if it has no name or is the only move. */
    String action(int move) {
        return action(move, PlayerSet.NONE);
    }

    /** The same, with "_" for the players who are left out. */
    String action(int move, PlayerSet leftOut) {
        int vertex = arena.source(move);
        if (arena.choosers(vertex).isEmpty()) {
            return "";
        } else if (!named.isConcurrent(vertex)) {
            return named.action(move, arena.choosers(vertex).first()).orElse("");
        }
        return IntStream.range(0, arena.playerCount())
                .mapToObj(p ->
                        named.action(move, p).filter(a -> !leftOut.contains(p)).orElse("_"))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** "go: w", as an edge is written; without the target if that is up to those left out. */
    String brief(int move, PlayerSet leftOut) {
        String action = action(move, leftOut);
        if (!arena.choosers(arena.source(move)).intersection(leftOut).isEmpty()) {
            return action;
        }
        return action.isEmpty() ? edgeTo(move) : action + ": " + target(move);
    }

    /** "ann plays a and bo plays b", of those of the players who have a choice; empty if none has. */
    String doings(int move, PlayerSet players) {
        List<String> parts = arena.choosers(arena.source(move)).intersection(players).stream()
                .mapToObj(player -> player(player)
                        + named.action(move, player)
                                .map(action -> " plays " + action)
                                .orElseGet(() -> " moves to " + edgeTo(move)))
                .toList();
        return parts.isEmpty() ? "" : Words.list(parts, "and");
    }

    PlayerSet everybody() {
        return PlayerSet.all(arena.playerCount());
    }

    /** "s -go-> t, then t -> u -> t for ever". */
    String text(Play play) {
        int anchor = arena.source(play.loop().get(0));
        if (play.loop().size() == 1 && arena.choosers(anchor).isEmpty()) {
            return play.stem().isEmpty() ? vertex(anchor) + " for ever" : path(start, play.stem());
        }
        return (play.stem().isEmpty() ? "" : path(start, play.stem()) + ", then ") + path(anchor, play.loop())
                + " for ever";
    }

    String path(int from, List<Integer> moves) {
        if (moves.size() > STEPS_SHOWN) {
            List<Integer> last = moves.subList(moves.size() - 3, moves.size());
            return path(from, moves.subList(0, STEPS_SHOWN - 6)) + " ... "
                    + Words.count(moves.size() - (STEPS_SHOWN - 3), "move") + " ... "
                    + path(arena.source(last.get(0)), last);
        }
        StringBuilder text = new StringBuilder(vertex(from));
        for (int move : moves) {
            text.append(action(move).isEmpty() ? " -> " : " -" + action(move) + "-> ")
                    .append(edgeTo(move));
        }
        return text.toString();
    }

    /** A column for each player's payoff, and one for the play. */
    List<Block> table(List<Outcome> outcomes, int rows) {
        if (outcomes.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Table(
                Stream.concat(players().stream(), Stream.of("Play")).toList(),
                outcomes.stream()
                        .limit(rows)
                        .map(outcome -> Stream.concat(
                                        vector(outcome.winners()).stream().map(String::valueOf),
                                        Stream.of(text(outcome.play())))
                                .toList())
                        .toList()));
        more(outcomes.size() - rows).ifPresent(blocks::add);
        return blocks;
    }

    static Optional<Block> more(long left) {
        return left <= 0
                ? Optional.empty()
                : Optional.of(new Block.Paragraph("... and " + Words.number(left) + " more."));
    }

    static IntStream moves(Play play) {
        return IntStream.range(0, play.length()).map(play::edge);
    }

    /** The written edges that the moves take. */
    BitSet edges(IntStream moves) {
        BitSet edges = new BitSet();
        moves.forEach(move -> edges.set(named.edge(move)));
        return edges;
    }

    Map<String, Object> fields(Outcome outcome) {
        Map<String, Object> play = new LinkedHashMap<>();
        play.put("stem", outcome.play().stem().stream().map(this::fields).toList());
        play.put("loop", outcome.play().loop().stream().map(this::fields).toList());
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(
                "payoffs",
                vector(outcome.winners()).stream().map(String::valueOf).toList());
        fields.put("winners", names(outcome.winners()));
        fields.put("play", play);
        return fields;
    }

    Map<String, Object> fields(int move) {
        Map<String, Object> actions = new LinkedHashMap<>();
        for (int player = 0; player < arena.playerCount(); player++) {
            String name = player(player);
            named.action(move, player).ifPresent(action -> actions.put(name, action));
        }
        int vertex = arena.source(move);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("vertex", vertex(vertex));
        fields.put("edge", named.edge(move) - board.arena().firstEdge(vertex));
        if (!actions.isEmpty()) {
            fields.put("actions", actions);
        }
        fields.put("target", target(move));
        return fields;
    }

    /** The target, with the labels if only they tell the move from another. */
    private String edgeTo(int move) {
        int vertex = arena.source(move);
        boolean isAmbiguous = action(move).isEmpty()
                && IntStream.range(arena.firstEdge(vertex), arena.endEdge(vertex))
                        .anyMatch(other -> arena.target(other) == arena.target(move)
                                && arena.labelId(other) != arena.labelId(move));
        return (target(move) + " " + (isAmbiguous ? board.names().vocabulary().label(arena.label(move)) : "")).strip();
    }
}
