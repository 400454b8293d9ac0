package agon.language.validation;

import agon.language.ast.Question;
import agon.language.expression.ModelException;
import agon.language.lowering.BuiltArena;
import agon.language.lowering.ControlGraph;
import agon.language.lowering.DeclaredStrategy;
import agon.language.lowering.Game;
import agon.language.lowering.GivenProfile;
import agon.language.lowering.Inquiry;
import agon.language.lowering.PlayersArena;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.Builtin;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.PlayerSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Checks what the games of an arena with named players ask, and the strategies that they check. */
record PlayersFit(Game game, Inquiry inquiry, Question syntax) {
    static void check(BuiltArena built, List<Game> games, Problems problems, Budget budget) {
        if (!(built.graph() instanceof ControlGraph graph)) {
            return;
        }
        boolean hasMoves =
                graph.kind() == ArenaKind.MULTIPLAYER && !graph.rules().hasChance();
        PlayersArena arena = hasMoves ? graph.players() : null;
        for (Game game : games) {
            if (game.arena().equals(built.rules()) && game.syntax().getQuestion() != null) {
                PlayersFit fit =
                        new PlayersFit(game, game.inquiry(), game.syntax().getQuestion());
                try {
                    fit.checkMost();
                    if (graph.kind() == ArenaKind.MULTIPLAYER) {
                        fit.checkQuestion();
                    }
                    if (arena != null && !game.inquiry().checked().isEmpty()) {
                        fit.checkStrategies(arena, budget);
                    }
                } catch (ModelException e) {
                    problems.add(e.problem());
                }
            }
        }
    }

    private void checkMost() {
        inquiry.request().filter(call -> call.value("most").isPresent()).ifPresent(call -> {
            if (game.arena().kind() != ArenaKind.MULTIPLAYER
                    || !inquiry.checked().isEmpty()) {
                throw error(call.place("most"), "'most' is for 'find' on an arena with named players.");
            }
        });
    }

    private void checkQuestion() {
        inquiry.request()
                .ifPresent(call -> call.values().forEach((option, value) -> {
                    int least = option.equals("most") ? 1 : 0;
                    if (!value.isInteger() || value.compareTo(Rational.of(least)) < 0) {
                        throw error(
                                call.place(option),
                                Words.quote(option) + " counts " + (least == 1 ? "payoff vectors" : "players")
                                        + ", so it is an integer from " + least + " up, but this is " + value + ".");
                    }
                }));
        if (inquiry.hiddenActions()
                && (inquiry.asks(Builtin.ADMISSIBLE)
                        || inquiry.asks(Builtin.ITERATEDADMISSIBLE)
                        || inquiry.asks(Builtin.SUBGAMEPERFECT))) {
            throw error(
                    Spans.of(syntax), "'hiding actions' goes with 'nash', 'resilient', 'immune' and 'robust' only.");
        } else if (inquiry.winners().isPresent() && !inquiry.checked().isEmpty()) {
            throw error(
                    Spans.of(syntax.getConstraint()),
                    "A given profile has just one payoff, so 'where' has nothing to select. Use 'expect ...: payoffs'.");
        }
    }

    private void checkStrategies(PlayersArena arena, Budget budget) {
        List<DeclaredStrategy> strategies = new ArrayList<>();
        PlayerSet served = PlayerSet.NONE;
        for (Inquiry.Checked checked : inquiry.checked()) {
            Span use = Spans.of(syntax.getChecked().get(strategies.size()));
            if (!(checked instanceof DeclaredStrategy strategy)
                    || !strategy.arena().equals(game.arena())) {
                throw error(
                        use,
                        Words.quote(checked.name()) + " is no strategy on the arena "
                                + Words.quote(game.arena().name()) + ".");
            }
            for (DeclaredStrategy.Plan plan : strategy.plans()) {
                if (served.contains(plan.player())) {
                    throw error(use, Words.quote(arena.players().get(plan.player())) + " already has a strategy.");
                }
                served = served.with(plan.player());
            }
            strategies.add(strategy);
        }
        MultiplayerArena moves = arena.moves();
        PlayerSet lacking = IntStream.range(0, moves.vertexCount())
                .mapToObj(moves::choosers)
                .reduce(PlayerSet.NONE, PlayerSet::union)
                .minus(served);
        if (!lacking.isEmpty() && !inquiry.asks(Builtin.ADMISSIBLE)) {
            throw error(
                    Spans.of(syntax),
                    "A profile needs a strategy for each player who has a choice, but "
                            + Words.quote(arena.players().get(lacking.first())) + " has none.");
        }
        GivenProfile.of(arena, strategies, budget);
    }

    private static ModelException error(Span span, String message) {
        return new ModelException(Problem.error(span, message));
    }
}
