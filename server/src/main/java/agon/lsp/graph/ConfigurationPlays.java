package agon.lsp.graph;

import agon.draw.ArenaFigure;
import agon.draw.Ids;
import agon.language.lowering.Setting;
import agon.lsp.graph.Messages.PlayReply;
import agon.lsp.graph.Messages.PlayRequest;
import agon.play.Commentary;
import agon.play.Play;
import agon.report.Account;
import agon.report.ControlBoard;
import agon.report.Move;
import agon.report.Position;
import agon.report.Query;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Answers {@code agon/play} for a game that is played on {@link Position}s. */
final class ConfigurationPlays {
    private static final int MOST_COLOURS_LISTED = 12;
    private static final String UNPLAYABLE = "This kind of game cannot be played here.";

    private final ControlBoard board;
    private final Player side;
    private final List<Messages.Step> steps = new ArrayList<>();
    private final Map<String, Integer> seen = new LinkedHashMap<>();
    private Position position;
    private String remark;

    private ConfigurationPlays(ControlBoard board, Player side, Position start) {
        this.board = board;
        this.side = side;
        position = start;
        remark = start.winner() + " wins from " + start.text() + ". "
                + (start.isGuided()
                        ? "Try to beat the strategy."
                        : "Can you find the way? " + side.opponent() + " moves at random until you slip.");
    }

    static PlayReply answer(PlayRequest request, Account account, Random dice, Budget budget) {
        if (!(account.board() instanceof ControlBoard board) || board.vertexCount() == 0) {
            throw new IllegalArgumentException(UNPLAYABLE);
        }
        Query query = Optional.ofNullable(request.start())
                .flatMap(Query::parse)
                .orElseGet(() -> new Query(
                        account.board().names().vertex(ArenaFigure.start(account.board())), Optional.empty()));
        Position start = position(account, query, Player.EVE);
        Player side = Messages.player(request.side()).orElse(start.winner().opponent());
        ConfigurationPlays play = new ConfigurationPlays(board, side, position(account, query, side.opponent()));
        for (int id : request.steps() == null ? List.<Integer>of() : request.steps()) {
            budget.check();
            play.take(play.find(play.position.moves(), id));
        }
        if (request.choice() != null) {
            play.take(play.find(play.options(), request.choice()));
        }
        for (int i = 0; i < Plays.MOVES_AT_ONCE && play.options().isEmpty() && !play.isOver(); i++) {
            List<Move> moves = play.position.moves();
            play.take(play.position.advice().orElseGet(() -> moves.get(dice.nextInt(moves.size()))));
        }
        return play.reply(query);
    }

    /** The initial vertex starts from the initial configuration, unless another is asked for. */
    private static Position position(Account account, Query query, Player guided) {
        int vertex = ArenaFigure.find(account.board(), query.vertex());
        Optional<Setting> setting = query.setting()
                .or(() -> account.board()
                        .initialSetting()
                        .filter(initial -> vertex == ArenaFigure.start(account.board())));
        query.setting().flatMap(account.board()::misfit).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        return account.position(vertex, setting, guided).orElseThrow(() -> new IllegalArgumentException(UNPLAYABLE));
    }

    private Move find(List<Move> moves, int id) {
        return moves.stream()
                .filter(move -> move.id() == id)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no such move at " + position.text() + "."));
    }

    private void take(Move move) {
        Move.Outcome outcome = move.outcomes().get(0);
        boolean chosen = !options().isEmpty();
        Position next = position.after(move);
        if (next.isGuided() && !position.isGuided()) {
            remark = side.opponent() + " wins a game that starts at " + next.text()
                    + ", and now follows the strategy for it.";
        } else if (chosen) {
            remark = "";
        }
        String label = (move.action() + " " + board.names().vocabulary().label(outcome.label())).strip();
        steps.add(new Messages.Step(
                move.id(), position.mover().keyword(), chosen, Ids.path(false, move, outcome), label, next.text()));
        outcome.label().colours().stream()
                .forEach(colour ->
                        seen.merge(board.names().vocabulary().colours().get(colour), 1, Integer::sum));
        position = next;
    }

    private List<Move> options() {
        return position.mover() == side && !isAtSink() ? position.moves() : List.of();
    }

    private boolean isAtSink() {
        return board.names()
                .lineOf(position.vertex())
                .filter(line -> line.isSink())
                .isPresent();
    }

    /** At a sink, once its loop has been taken. */
    private boolean isOver() {
        List<Move> moves = position.moves();
        return moves.isEmpty()
                || (isAtSink()
                        && !steps.isEmpty()
                        && steps.get(steps.size() - 1).edge() == moves.get(0).id());
    }

    private PlayReply reply(Query start) {
        List<Messages.Option> options = options().stream()
                .limit(Plays.MAX_OPTIONS)
                .map(move -> new Messages.Option(move.id(), Ids.move(move), Ids.end(move), board.text(move.id())))
                .toList();
        List<String> colours = seen.entrySet().stream()
                .limit(MOST_COLOURS_LISTED)
                .map(entry -> entry.getKey() + (entry.getValue() == 1 ? "" : " ×" + entry.getValue()))
                .toList();
        return new PlayReply(
                side.keyword(),
                start.toString(),
                steps,
                position.text(),
                Ids.vertex(position.vertex()),
                prompt(),
                remark.isEmpty() ? null : remark,
                options,
                options.isEmpty() && !isOver(),
                Play.NO_STRATEGY,
                colours.isEmpty() ? List.of() : List.of(new Commentary.Fact("Colours seen", colours)));
    }

    private String prompt() {
        if (position.moves().isEmpty()) {
            return position.mover() + " is stuck at " + position.text() + ".";
        } else if (isOver()) {
            return "The play stays at " + position.text() + " for ever.";
        }
        return options().isEmpty()
                ? "The play is at " + position.text() + "."
                : "Your move at " + position.text() + ":";
    }
}
