package agon.language.validation;

import agon.language.ast.GameDeclaration;
import agon.language.ast.Question;
import agon.language.lowering.Condition;
import agon.language.lowering.Game;
import agon.language.lowering.Goal;
import agon.language.lowering.Inquiry;
import agon.language.lowering.Vocabulary;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.Builtin;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Problems;
import agon.language.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that what a game asks makes sense on its kind of arena. */
final class InquiryFit {
    private static final Set<Builtin> OF_PLAYERS = Set.of(
            Builtin.NASH,
            Builtin.RESILIENT,
            Builtin.IMMUNE,
            Builtin.ROBUST,
            Builtin.SUBGAMEPERFECT,
            Builtin.ADMISSIBLE,
            Builtin.ITERATEDADMISSIBLE);

    private final Game game;
    private final ArenaKind kind;
    private final Inquiry inquiry;
    private final String arena;

    private InquiryFit(Game game) {
        this.game = game;
        kind = game.arena().kind();
        inquiry = game.inquiry();
        arena = Words.quote(game.arena().name()) + " is " + kind;
    }

    static void check(Game game, Vocabulary vocabulary, Problems problems) {
        InquiryFit fit = new InquiryFit(game);
        Question question = game.syntax().getQuestion();
        fit.ofObjectives()
                .map(message -> Problem.error(GameFit.aim(game), message))
                .or(() -> fit.ofTests(vocabulary).map(message -> Problem.error(GameFit.aim(game), message)))
                .or(() -> fit.ofQuestion()
                        .map(message ->
                                Problem.error(question == null ? GameFit.aim(game) : Spans.of(question), message)))
                .ifPresent(problems::add);
    }

    private Optional<String> ofObjectives() {
        GameDeclaration syntax = game.syntax();
        if (kind == ArenaKind.TABLE) {
            return unless(
                    syntax.getAim() == null && syntax.getStakes().isEmpty(),
                    "A table has its payoffs, so it takes no objective. Write '"
                            + game.arena().name() + " find nash'.");
        } else if (kind != ArenaKind.MULTIPLAYER) {
            return unless(syntax.getStakes().isEmpty(), arena + ", so the objective is Eve's alone.")
                    .or(() -> unless(syntax.getAim() != null, arena + ", so the game needs 'with' and an objective."))
                    .or(() -> unless(
                            syntax.getFurtherAims().isEmpty() || inquiry.asks(Builtin.PARETO),
                            "A list of objectives needs 'find pareto'. To ask for all of them, join them with 'and'."));
        } else if (syntax.getStakes().isEmpty()) {
            return Optional.of(arena + ", so each has an objective, as in 'with ann: reach(a), bo: reach(b)'.");
        }
        List<String> given = ((Goal.Several) game.objective().goal().criterion())
                .stakes().stream().map(Goal.Stake::player).toList();
        return game.arena().parts().stream()
                .filter(player -> Collections.frequency(given, player) != 1)
                .findFirst()
                .map(player -> "The player " + Words.quote(player) + " has "
                        + (given.contains(player) ? "more than one objective." : "no objective."));
    }

    private Optional<String> ofTests(Vocabulary vocabulary) {
        return game.objective().mentions().keySet().stream()
                .flatMap(colour -> Stream.ofNullable(vocabulary.tests().get(colour)))
                .flatMap(Condition::parts)
                .filter(part -> !game.arena().parts().contains(part)
                        || kind == ArenaKind.PUSHDOWN
                        || kind == ArenaKind.MULTIPLAYER)
                .findFirst()
                .map(part -> "The objective reads " + Words.quote(part) + ", but "
                        + Words.quote(game.arena().name()) + " has no such clock, counter or variable.");
    }

    private Optional<String> ofQuestion() {
        Optional<Builtin> word = inquiry.request().map(Inquiry.Call::word);
        boolean bids =
                word.filter(asked -> asked.kind() == Builtin.Kind.MECHANISM).isPresent();
        if (bids != (kind == ArenaKind.BIDDING)) {
            return Optional.of(
                    bids
                            ? arena + ". For bidding, the vertices have no owner: start them with 'vertex'."
                            : arena + ". Say how bids are paid, as in 'bidding richman'.");
        }
        boolean ofPlayers = kind == ArenaKind.MULTIPLAYER;
        return word.filter(asked -> !bids && !suits(asked))
                .map(asked -> arena + ", so " + Words.quote(asked.word()) + " cannot be asked of it.")
                .or(() -> unless(
                        !ofPlayers || word.isPresent() || !inquiry.checked().isEmpty(),
                        "Say what to look for, as in 'find nash'."))
                .or(() -> unless(
                        !inquiry.asks(Builtin.PARETO)
                                || !game.syntax().getFurtherAims().isEmpty(),
                        "'find pareto' needs a list of objectives, as in 'with reach(a), reach(b)'."))
                .or(() -> unless(
                        inquiry.checked().isEmpty() || ofPlayers || kind == ArenaKind.ARCHITECTURE,
                        "'check' is for the strategies of named players and the machines of an architecture."))
                .or(() -> unless(
                        !inquiry.hiddenActions() || ofPlayers, "'hiding actions' is for an arena with named players."))
                .or(() -> unless(
                        inquiry.constraint().isEmpty() || kind == ArenaKind.ORDINARY,
                        arena + ", so its games take no 'where'."))
                .or(() -> unless(
                        !inquiry.finiteMemory() || kind == ArenaKind.ORDINARY,
                        arena + ", so its games take no 'using finite memory'."));
    }

    private boolean suits(Builtin question) {
        return switch (kind) {
            case MULTIPLAYER -> OF_PLAYERS.contains(question);
            case TABLE -> question == Builtin.NASH || question == Builtin.ADMISSIBLE;
            case ARCHITECTURE -> question == Builtin.MACHINES;
            case ORDINARY -> question == Builtin.PARETO;
            default -> false;
        };
    }

    private static Optional<String> unless(boolean fine, String message) {
        return fine ? Optional.empty() : Optional.of(message);
    }
}
