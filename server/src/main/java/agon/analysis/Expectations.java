package agon.analysis;

import agon.analysis.regular.SmallStrategies;
import agon.analysis.task.Attempt;
import agon.language.lowering.Expected;
import agon.language.lowering.Expected.NamedVertex;
import agon.language.lowering.Topic;
import agon.language.text.Problem;
import agon.language.text.SourceText;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Answer;
import agon.report.Diagnostic;
import agon.report.Diagnostic.Kind;
import agon.report.GameReport;
import agon.report.GameTexts;
import agon.report.ObjectiveFacts;
import agon.report.ObjectiveReport;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Value;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;

/** Tests {@code expect} lines against the results. A failure gives the true answer. */
record Expectations(
        Map<String, GameReport> games, Map<Span, ObjectiveReport> objectives, SourceText source, Budget budget) {
    private static final int MAX_FAULTS_PER_LINE = 10;

    /** What is wrong with the claim; nothing if it holds. */
    List<Diagnostic> test(Expected expected) {
        if (expected instanceof Expected.OfObjective claim) {
            ObjectiveFacts facts = Objects.requireNonNull(
                            objectives.get(claim.objective().span()))
                    .facts();
            return (claim instanceof Expected.Memory memory
                            ? memory(memory, facts)
                            : positional((Expected.Positional) claim, facts))
                    .stream().toList();
        }
        GameReport game = Objects.requireNonNull(
                games.get(((Expected.OfGame) expected).game().name()));
        if (game.result().isEmpty()) {
            return List.of(undecided(expected.span(), game.reason()));
        }
        Attempt<List<Diagnostic>> attempt =
                Attempt.of(() -> test(expected, game.result().get()));
        return attempt.value()
                .orElseGet(() -> List.of(
                        attempt.isInternalError()
                                ? Diagnostic.of(
                                        Kind.INTERNAL_ERROR, Problem.error(expected.span(), attempt.apology()), source)
                                : undecided(expected.span(), attempt.reason())));
    }

    private List<Diagnostic> test(Expected expected, Result result) {
        if (expected instanceof Expected.Says claim) {
            return says(claim, result).stream().toList();
        } else if (expected instanceof Expected.HasRegion claim) {
            return claim.vertices().stream()
                    .flatMap(named ->
                            at(named, result, vertex -> region(claim, named, vertex, (Account) result)).stream())
                    .limit(MAX_FAULTS_PER_LINE)
                    .toList();
        } else if (expected instanceof Expected.WinsAt claim) {
            return claim.vertices().stream()
                    .flatMap(named -> at(
                            named,
                            result,
                            vertex -> winner(
                                    claim.player(),
                                    named,
                                    result instanceof Account account
                                            ? account.at(vertex, named.setting(), budget)
                                                    .answer()
                                            : result.answer(vertex)))
                            .stream())
                    .limit(MAX_FAULTS_PER_LINE)
                    .toList();
        } else if (expected instanceof Expected.WinsEverywhere claim) {
            return everywhere(claim, result).stream().toList();
        } else if (expected instanceof Expected.HasValue claim) {
            return at(
                            claim.vertex(),
                            result,
                            vertex -> value(claim, valueAt(result, vertex), result.measure())
                                    .or(() -> marker(
                                            claim, result instanceof Account account && account.isMarked(vertex))))
                    .stream()
                    .toList();
        }
        return leastMemory((Expected.LeastMemory) expected, result).stream().toList();
    }

    /** An account that is about its start alone may still solve another vertex when it is asked. */
    private Answer valueAt(Result result, int vertex) {
        return result instanceof Account account && result.answer(vertex) instanceof Answer.None
                ? account.at(vertex, Optional.empty(), budget).answer()
                : result.answer(vertex);
    }

    private Optional<Diagnostic> says(Expected.Says claim, Result result) {
        Optional<Set<String>> said = result instanceof Account account ? account.says(claim.topic()) : Optional.empty();
        if (said.isEmpty()) {
            return misplaced(
                    claim.span(),
                    "This game does not ask for " + (claim.topic() == Topic.VERDICT ? "a yes or a no" : claim.topic())
                            + ".");
        }
        return said.get().equals(claim.items())
                ? Optional.empty()
                : failed(
                        claim.span(),
                        "Expected " + listing(claim.items()) + " for " + claim.topic() + ", but found "
                                + listing(said.get()) + ".");
    }

    private static String listing(Set<String> items) {
        return items.isEmpty()
                ? "none"
                : Words.sample(
                        items.stream().sorted().limit(MAX_FAULTS_PER_LINE).toList(), items.size());
    }

    private Optional<Diagnostic> region(Expected.HasRegion claim, NamedVertex named, int vertex, Account account) {
        return account.hasRegion(vertex, claim.region(), budget)
                ? Optional.empty()
                : failed(
                        claim.span(),
                        "Expected Eve to win from " + named + " exactly if " + claim.region() + ", but "
                                + account.answer(vertex).text() + ".");
    }

    private Optional<Diagnostic> marker(Expected.HasValue claim, boolean isMarked) {
        return claim.marked() == isMarked || !claim.range().isExact()
                ? Optional.empty()
                : failed(
                        claim.span(),
                        "Expected the threshold at " + claim.vertex()
                                + (isMarked
                                        ? " not to take the marker, but it does."
                                        : " to take the marker, but it does not."));
    }

    private Optional<Diagnostic> misplaced(Span span, String message) {
        return Optional.of(Diagnostic.of(Problem.error(span, message), source));
    }

    private Optional<Diagnostic> leastMemory(Expected.LeastMemory claim, Result result) {
        return result.leastMemory(claim.player())
                .filter(known -> !known.allows(claim.states()))
                .flatMap(known -> failed(
                        claim.span(),
                        "Expected " + claim.player() + " to need " + Words.count(claim.states(), "memory state")
                                + " in this game, but the number is " + known.text() + "."))
                .or(() -> SmallStrategies.gap(result, claim.player()).map(reason -> undecided(claim.span(), reason)));
    }

    private Optional<Diagnostic> at(NamedVertex named, Result result, IntFunction<Optional<Diagnostic>> test) {
        OptionalInt vertex = result.board().names().find(named.name());
        if (vertex.isPresent()) {
            return !(result instanceof Account) && result.answer(vertex.getAsInt()) instanceof Answer.None
                    ? onlyFromInitial(named.span())
                    : test.apply(vertex.getAsInt());
        }
        boolean pruned = result.board().names().initial().isPresent();
        String message = "There is no vertex " + named.name() + ": it is out of range"
                + (pruned ? ", or no play reaches it." : ".");
        return Optional.of(Diagnostic.of(Problem.error(named.span(), message), source));
    }

    private Optional<Diagnostic> winner(Player player, NamedVertex named, Answer answer) {
        if (answer.winner().isEmpty() && !(answer instanceof Answer.Region)) {
            return misplaced(
                    named.span(),
                    "This game has no winner at " + named + (answer instanceof Answer.None ? "." : ", but a value."));
        }
        return answer.winner().equals(Optional.of(player))
                ? Optional.empty()
                : failed(
                        named.span(),
                        "Expected " + toWin(player, answer) + " from " + named + ", but " + answer.text() + ".");
    }

    private static String toWin(Player player, Answer answer) {
        return isDenial(player, answer) ? "Eve not to win" : player + " to win";
    }

    /** Where a game is not determined, a claim for Adam only says that Eve cannot win. */
    private static boolean isDenial(Player player, Answer answer) {
        return player == Player.ADAM && answer instanceof Answer.Region region && !region.isDetermined();
    }

    private Optional<Diagnostic> everywhere(Expected.WinsEverywhere claim, Result result) {
        if (result.headline().isPresent()) {
            return onlyFromInitial(claim.span());
        } else if (result instanceof Account) {
            return !result.hasWinners()
                    ? misplaced(claim.span(), "This game has no winners at its vertices.")
                    : result.board()
                            .vertices()
                            .filter(vertex -> !result.answer(vertex).winner().equals(Optional.of(claim.player())))
                            .boxed()
                            .min(Comparator.comparing(vertex -> result.answer(vertex) instanceof Answer.None))
                            .flatMap(vertex -> result.answer(vertex) instanceof Answer.None
                                    ? Optional.of(undecided(
                                            claim.span(),
                                            "the winners at "
                                                    + result.board().names().vertex(vertex) + " are not known in full"))
                                    : failed(
                                            claim.span(),
                                            "Expected " + toWin(claim.player(), result.answer(vertex))
                                                    + (isDenial(claim.player(), result.answer(vertex))
                                                            ? " from any configuration"
                                                            : " everywhere")
                                                    + ", but at "
                                                    + result.board().names().vertex(vertex) + " "
                                                    + result.answer(vertex).text() + "."));
        }
        Player other = claim.player().opponent();
        GameTexts texts = new GameTexts(result);
        return texts.regionSize(other) == 0
                ? Optional.empty()
                : failed(
                        claim.span(),
                        "Expected " + claim.player() + " to win everywhere, but " + other + " wins "
                                + texts.region(other, 8) + ".");
    }

    /** Where there are only winners, a vertex is worth 1 if Eve wins it and 0 if she does not. */
    private Optional<Diagnostic> value(Expected.HasValue claim, Answer answer, String measure) {
        Enclosure range = claim.range();
        String expected = "Expected "
                + (range.isExact()
                        ? "the " + measure + " " + range
                        : "a " + measure + " from " + range.lower() + " to " + range.upper())
                + " at " + claim.vertex().name();
        if (answer instanceof Answer.None || answer instanceof Answer.Region) {
            return misplaced(claim.span(), "This game has no value at " + claim.vertex() + ".");
        } else if (answer instanceof Answer.Enclosure bounds) {
            if (range.contains(bounds.lower()) && range.contains(bounds.upper())) {
                return Optional.empty();
            }
            return bounds.lower().compareTo(range.upper()) > 0 || bounds.upper().compareTo(range.lower()) < 0
                    ? failed(claim.span(), expected + ", but it is in " + bounds.text() + ".")
                    : Optional.of(
                            undecided(claim.span(), "the " + measure + " is only known to be in " + bounds.text()));
        }
        Value actual = answer instanceof Answer.Winner winner
                ? Value.of(winner.player() == Player.EVE ? 1 : 0)
                : ((Answer.Exact) answer).value();
        return range.contains(actual)
                ? Optional.empty()
                : failed(
                        claim.span(),
                        expected + ", but it is " + actual
                                + (answer instanceof Answer.Winner ? ": " + answer.text() + "." : "."));
    }

    private Optional<Diagnostic> onlyFromInitial(Span span) {
        return Optional.of(Diagnostic.of(
                Problem.error(
                        span,
                        "A hidden arena with 'initial' is solved from that vertex alone. Leave 'initial' out to solve it from each."),
                source));
    }

    private Optional<Diagnostic> memory(Expected.Memory claim, ObjectiveFacts facts) {
        Optional<ObjectiveFacts.Memory> known = facts.memory(claim.player());
        if (known.isEmpty()) {
            return Optional.of(
                    undecided(claim.span(), facts.gap().orElse("the memory of this objective is not known")));
        }
        ObjectiveFacts.Memory memory = known.get();
        BigInteger states = claim.states();
        String range = memory.text();
        if (!memory.allows(states)) {
            return failed(
                    claim.span(),
                    "Expected " + claim.player() + " to need " + Words.count(states, "memory state")
                            + " in the worst case, but the number is " + range + ".");
        }
        return memory.exact().isPresent()
                ? Optional.empty()
                : Optional.of(undecided(
                        claim.span(),
                        "the memory is only known to be " + range
                                + facts.gap().map(reason -> ", since " + reason).orElse("")));
    }

    private Optional<Diagnostic> positional(Expected.Positional claim, ObjectiveFacts facts) {
        Optional<Boolean> known = facts.positional(claim.player());
        if (known.isEmpty()) {
            return Optional.of(undecided(
                    claim.span(), facts.gap().orElse("it is not known whether this objective is positional")));
        } else if (known.get() == claim.holds()) {
            return Optional.empty();
        }
        String needed = facts.memory(claim.player())
                .flatMap(ObjectiveFacts.Memory::exact)
                .map(states -> Words.count(states, "memory state"))
                .orElse("memory");
        return failed(
                claim.span(),
                claim.holds()
                        ? "Expected this objective to be positional for " + claim.player() + ", but on some arenas "
                                + claim.player() + " needs " + needed + "."
                        : "Expected this objective not to be positional for " + claim.player() + ", but it is.");
    }

    private Optional<Diagnostic> failed(Span span, String message) {
        return Optional.of(Diagnostic.of(Kind.FAILED_EXPECTATION, Problem.error(span, message), source));
    }

    private Diagnostic undecided(Span span, String reason) {
        return Diagnostic.of(
                Kind.NOT_SOLVED, Problem.warning(span, "Not solved, so not tested: " + reason + "."), source);
    }
}
