package agon.analysis.regular;

import agon.analysis.task.Attempt;
import agon.language.text.Severity;
import agon.language.text.Words;
import agon.report.Diagnostic;
import agon.report.Diagnostic.Kind;
import agon.report.GameReport;
import agon.report.ObjectiveFacts;
import agon.report.ObjectiveFacts.Memory;
import agon.report.Report;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.memory.LeastMemory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Replaces the strategies of solved ω-regular games by the smallest that can be found. It runs when all games of a file
 * are solved, so that a long search takes no time from them.
 */
public record SmallStrategies(Budget budget, Consumer<Diagnostic> faults) {
    /** Unasked, a larger game is searched only where a positional strategy is known to exist. */
    private static final int MAX_EDGES_UNASKED = 20_000;

    /** The report with the least memory of some of its games, and a diagnostic wherever that is still not known. */
    public static Report inReport(Report report, Predicate<String> wanted, Budget budget) {
        List<Diagnostic> diagnostics = new ArrayList<>(report.diagnostics());
        SmallStrategies search = new SmallStrategies(budget, diagnostics::add);
        List<GameReport> games = new ArrayList<>();
        for (GameReport game : report.games()) {
            GameReport best = game;
            for (Player player : wanted.test(game.name()) ? List.of(Player.values()) : List.<Player>of()) {
                best = search.fully(best, player);
                best.result()
                        .flatMap(result -> gap(result, player))
                        .map(reason -> new Diagnostic(
                                Kind.NOT_SOLVED,
                                Severity.WARNING,
                                Optional.empty(),
                                "Not solved for the game " + Words.quote(game.name()) + ": " + reason + ".",
                                List.of()))
                        .filter(diagnostic -> !diagnostics.contains(diagnostic))
                        .ifPresent(diagnostics::add);
            }
            games.add(best);
        }
        return report.with(games, diagnostics);
    }

    /** Why the player's least memory is not known, in words that read well after "not solved: ". */
    public static Optional<String> gap(Result result, Player player) {
        Optional<Memory> known = result.leastMemory(player);
        if (known.isEmpty()) {
            return Optional.of("the least memory of this kind of game is not computed");
        } else if (known.get().exact().isPresent()) {
            return Optional.empty();
        }
        Optional<String> limit = result instanceof RegularResult regular
                ? regular.smallest(player).limit()
                : Optional.empty();
        return Optional.of(player + "'s least memory is only known to be "
                + known.get().text() + limit.map(reason -> ", since " + reason).orElse(""));
    }

    /** Searches for no longer than anybody minds. */
    public GameReport briefly(GameReport game, Optional<ObjectiveFacts> facts) {
        return changed(game, result -> {
            RegularResult best = result.with(facts);
            for (Player player : Player.values()) {
                Strategy winning = result.smallest(player).strategy();
                if (facts.flatMap(known -> known.positional(player)).orElse(false)) {
                    // This search cannot fail, and mostly solves the game only a few times more.
                    Budget patience = budget.withTimeLimit(Duration.ofSeconds(5 + (long) (20 * game.seconds())));
                    best = best.with(
                            player, LeastMemory.of(result.arena(), result.objective(), player, winning, patience));
                } else if (result.arena().edgeCount() <= MAX_EDGES_UNASKED) {
                    best = best.with(
                            player, LeastMemory.briefly(result.arena(), result.objective(), player, winning, budget));
                }
            }
            return best;
        });
    }

    /** Searches until the player's least memory is known, or the budget ends. */
    public GameReport fully(GameReport game, Player player) {
        return changed(
                game,
                result -> gap(result, player).isEmpty()
                        ? result
                        : result.with(
                                player,
                                LeastMemory.of(
                                        result.arena(),
                                        result.objective(),
                                        player,
                                        result.smallest(player).strategy(),
                                        budget)));
    }

    /** A search that fails leaves the game as it was, which is still right. */
    private GameReport changed(GameReport game, UnaryOperator<RegularResult> search) {
        if (!(game.result().orElse(null) instanceof RegularResult result)) {
            return game;
        }
        Attempt<Result> attempt = Attempt.of(() -> search.apply(result));
        if (attempt.isInternalError()) {
            faults.accept(Diagnostic.general(Kind.INTERNAL_ERROR, attempt.apology()));
        }
        return attempt.value().map(game::with).orElse(game);
    }
}
