package agon.lsp.graph;

import agon.draw.ArenaFigure;
import agon.draw.Ids;
import agon.draw.Subject;
import agon.lsp.graph.Messages.PlayReply;
import agon.lsp.graph.Messages.PlayRequest;
import agon.play.Commentary;
import agon.play.Play;
import agon.report.Account;
import agon.report.MoveTexts;
import agon.report.Names;
import agon.report.Report;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import java.util.List;
import java.util.Random;

/** Answers {@code agon/play}. The client holds the play, so undoing a move is sending fewer steps. */
public final class Plays {
    /** Agon and chance may be able to go on for ever. After so many moves the user is asked. */
    static final int MOVES_AT_ONCE = 8;

    static final int MAX_OPTIONS = 1000;

    private Plays() {}

    public static PlayReply answer(PlayRequest request, Report report, Random dice, Budget budget) {
        Result result = Subject.of(report).stream()
                .filter(subject -> subject.name().equals(request.game()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no game " + request.game() + "."))
                .requireResult();
        if (result.mixing().isPresent()) {
            throw new IllegalArgumentException("A game with simultaneous moves or signals cannot be played here.");
        } else if (result instanceof Account account) {
            return ConfigurationPlays.answer(request, account, dice, budget);
        }
        int start = request.start() == null
                ? ArenaFigure.start(result.board())
                : ArenaFigure.find(result.board(), request.start());
        Player side = Messages.player(request.side()).orElseGet(() -> Play.instructiveSide(result, start));
        Play play = new Play(result, side, start, dice);
        if (request.steps() != null) {
            request.steps().forEach(play::repeat);
        }
        if (request.choice() != null) {
            play.choose(request.choice());
        }
        play.answer(MOVES_AT_ONCE);
        return reply(play, budget);
    }

    private static PlayReply reply(Play play, Budget budget) {
        Names names = play.result().board().names();
        Commentary commentary = new Commentary(play);
        MoveTexts texts = new MoveTexts(play.result(), play.vertex());
        List<Messages.Option> options = play.options().stream()
                .limit(MAX_OPTIONS)
                .map(move -> new Messages.Option(move.id(), Ids.move(move), Ids.end(move), texts.full(move)))
                .toList();
        return new PlayReply(
                play.side().keyword(),
                names.vertex(play.start()),
                play.steps().stream().map(step -> step(step, names)).toList(),
                names.vertex(play.vertex()),
                Ids.vertex(play.vertex()),
                commentary.prompt(),
                commentary.remark(budget).orElse(null),
                options,
                options.isEmpty() && !play.isOver(),
                play.memory(),
                commentary.facts());
    }

    private static Messages.Step step(Play.Step step, Names names) {
        String odds =
                step.move().outcomes().size() > 1 ? step.outcome().probability().toString() : "";
        String label = String.join(
                " ",
                step.move().action(),
                odds,
                names.vocabulary().label(step.outcome().label()));
        return new Messages.Step(
                step.outcome().id(),
                step.mover().map(Player::keyword).orElse("chance"),
                step.chosen(),
                Ids.path(step.mover().isEmpty(), step.move(), step.outcome()),
                label.strip().replace("  ", " "),
                names.vertex(step.outcome().target()));
    }
}
