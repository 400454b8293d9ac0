package agon.cli;

import agon.analysis.task.Attempt;
import agon.language.lowering.Topic;
import agon.report.Account;
import agon.report.Answer;
import agon.report.Board;
import agon.report.Diagnostic;
import agon.report.GameReport;
import agon.report.MoveFields;
import agon.report.ObjectiveFacts;
import agon.report.ObjectiveReport;
import agon.report.Query;
import agon.report.Report;
import agon.report.Result;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a report as one line of JSON. The fields are a promise to scripts: see docs/command-line.md. */
final class JsonPrinter {
    private static final int VERSION = 1;

    private final PrintWriter out;
    private final JsonWriter json;
    private final Selection selection;
    private final boolean inFull;
    private Function<GameReport, List<Queries.Reply>> replies = game -> List.of();

    JsonPrinter(PrintWriter out, Selection selection, boolean inFull) {
        this.out = out;
        this.json = new JsonWriter(new BufferedWriter(out, 1 << 16));
        this.selection = selection;
        this.inFull = inFull;
    }

    JsonPrinter with(Queries asked) {
        replies = asked::of;
        return this;
    }

    void print(String file, Report report) {
        Map<String, Object> root = new LinkedHashMap<>();
        root.put("version", VERSION);
        root.put("file", file);
        root.put("objectives", report.objectives().stream().map(this::objective));
        root.put("games", report.games().stream().map(this::game));
        root.put("diagnostics", report.diagnostics().stream().map(JsonPrinter::diagnostic));
        try {
            write(root);
            json.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        out.println();
    }

    private Map<String, Object> objective(ObjectiveReport objective) {
        ObjectiveFacts facts = objective.facts();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", objective.name());
        objective.game().ifPresent(game -> fields.put("game", game));
        putMemory(fields, "memory", facts::memory);
        putByPlayer(fields, "positional", facts::positional);
        facts.gap().ifPresent(reason -> fields.put("reason", reason));
        fields.putAll(facts.details(inFull));
        return fields;
    }

    /** Exact numbers go under the name, and the others under the name with "Bounds". */
    private static void putMemory(
            Map<String, Object> fields, String name, Function<Player, Optional<ObjectiveFacts.Memory>> memory) {
        putByPlayer(fields, name, player -> memory.apply(player).flatMap(ObjectiveFacts.Memory::exact));
        putByPlayer(
                fields,
                name + "Bounds",
                player -> memory.apply(player)
                        .filter(known -> known.exact().isEmpty())
                        .map(ObjectiveFacts.Memory::bounds));
    }

    private Map<String, Object> game(GameReport game) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", game.name());
        fields.put("status", game.result().isPresent() ? "solved" : "unsolved");
        if (game.result().isEmpty()) {
            fields.put("reason", game.reason());
            return fields;
        }
        Result result = game.result().get();
        Board board = result.board();
        fields.put("verified", result.verified());
        fields.put("algorithm", result.algorithm());
        fields.put("vertices", board.vertexCount());
        fields.put("edges", board.edgeCount());
        fields.put("solveSeconds", BigDecimal.valueOf(game.seconds()).setScale(6, RoundingMode.HALF_UP));
        if (result instanceof Account account) {
            fields.putAll(account(account, replies.apply(game)));
            return fields;
        }
        result.headline()
                .ifPresentOrElse(
                        headline -> fields.put("initial", answer(headline.vertex(), headline.answer())),
                        () -> board.names()
                                .initial()
                                .ifPresent(initial -> fields.put("initial", answer(result, initial))));
        putMemory(fields, "leastMemory", result::leastMemory);
        fields.putAll(result.details());
        if (!selection.summaryOnly()
                && (result.headline().isEmpty()
                        || selection.listed(result).findAny().isPresent())) {
            fields.put(
                    "results",
                    selection
                            .listed(result)
                            .filter(vertex -> !(result.answer(vertex) instanceof Answer.None))
                            .mapToObj(vertex -> answer(result, vertex)));
        }
        if (selection.strategies()) {
            putByPlayer(
                    fields,
                    "strategies",
                    player -> result.strategy(player)
                            .map(strategy -> strategy(result, player, strategy))
                            .or(() -> result.counter(player).map(counter -> counter(result, player)))
                            .or(() -> result.mixing().flatMap(mixing -> mixing.fields(player))));
        }
        return fields;
    }

    private Map<String, Object> account(Account account, List<Queries.Reply> asked) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Board board = account.board();
        fields.put("summary", account.summary());
        Attempt.of(() -> account.says(Topic.VERDICT))
                .value()
                .flatMap(said -> said)
                .ifPresent(verdict -> fields.put("answer", verdict.contains("yes")));
        board.names()
                .initial()
                .ifPresent(vertex -> account.initialAnswer().ifPresent(answer -> {
                    Map<String, Object> initial =
                            answer(new Query(board.names().vertex(vertex), board.initialSetting()), answer);
                    if (answer instanceof Answer.Exact && account.isMarked(vertex)) {
                        initial.put("marker", true);
                    }
                    fields.put("initial", initial);
                }));
        fields.putAll(account.details());
        IntPredicate hasAnswer = vertex -> !(account.answer(vertex) instanceof Answer.None
                && account.details(vertex).isEmpty());
        if (!selection.summaryOnly() && (!asked.isEmpty() || selection.of(board).anyMatch(hasAnswer))) {
            fields.put(
                    "results",
                    Stream.concat(
                            selection.of(board).filter(hasAnswer).mapToObj(vertex -> answer(account, vertex)),
                            asked.stream().map(reply -> {
                                Map<String, Object> entry =
                                        answer(reply.query(), reply.verdict().answer());
                                Optional.of(reply.verdict().advice())
                                        .filter(advice -> !advice.isEmpty())
                                        .ifPresent(advice -> entry.put("advice", advice));
                                return entry;
                            })));
        }
        if (selection.strategies() && !account.strategyFields().isEmpty()) {
            fields.put("strategies", account.strategyFields());
        }
        return fields;
    }

    private static Map<String, Object> answer(Query query, Answer answer) {
        Map<String, Object> fields = answer(query.vertex(), answer);
        query.setting().ifPresent(setting -> fields.put("configuration", setting.toString()));
        return fields;
    }

    private static Map<String, Object> answer(Result result, int vertex) {
        Map<String, Object> fields = answer(result.board().names().vertex(vertex), result.answer(vertex));
        fields.putAll(result.details(vertex));
        return fields;
    }

    private static Map<String, Object> answer(String vertex, Answer answer) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("vertex", vertex);
        if (answer instanceof Answer.Winner winner) {
            fields.put("winner", winner.player().keyword());
        } else if (answer instanceof Answer.Enclosure bounds) {
            fields.put("lower", bounds.lowerText());
            fields.put("upper", bounds.upperText());
        } else if (answer instanceof Answer.Region region) {
            region.winner()
                    .filter(winner -> winner == Player.EVE || region.isDetermined())
                    .ifPresent(winner -> fields.put("winner", winner.keyword()));
            fields.put("eveWins", region.extent().name().toLowerCase(Locale.ROOT));
            if (region.extent() == Answer.Region.Extent.SOME) {
                fields.put("region", region.region());
            }
        } else if (!(answer instanceof Answer.None)) {
            fields.put("value", answer.text());
        }
        return fields;
    }

    private static Map<String, Object> strategy(Result result, Player player, Strategy strategy) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("memory", strategy.memorySize());
        fields.put("moves", entries(result, player, strategy, true));
        if (strategy.memorySize() > 1) {
            fields.put("updates", entries(result, player, strategy, false));
            fields.put(
                    "states",
                    IntStream.range(0, strategy.memorySize()).mapToObj(state -> result.meaning(player, state)));
        }
        return fields;
    }

    private static Stream<Map<String, Object>> entries(
            Result result, Player player, Strategy strategy, boolean chosen) {
        Board board = result.board();
        return IntStream.range(0, strategy.memorySize())
                .boxed()
                .flatMap(state -> StrategyEntry.inState(result, player, state).stream()
                        .filter(entry -> entry.isChosen() == chosen)
                        .map(entry -> {
                            Map<String, Object> fields = new LinkedHashMap<>();
                            fields.put("vertex", board.names().vertex(entry.vertex()));
                            fields.putAll(MoveFields.of(board, entry.moves().moves(), entry.move()));
                            if (strategy.memorySize() > 1) {
                                fields.put("state", state + 1);
                                fields.put("next", entry.next().stream().map(next -> next + 1));
                            }
                            return fields;
                        }));
    }

    private static Map<String, Object> counter(Result result, Player player) {
        Board board = result.board();
        Map<String, Object> strategy = new LinkedHashMap<>(Map.of("counter", true));
        strategy.put("moves", CounterEntry.of(result, player).map(entry -> {
            Map<String, Object> finish =
                    MoveFields.of(board, entry.moves().moves(), entry.rule().finishing());
            finish.put("cost", entry.rule().finishingCost());
            Map<String, Object> fields =
                    new LinkedHashMap<>(Map.of("vertex", board.names().vertex(entry.vertex())));
            fields.putAll(
                    MoveFields.of(board, entry.moves().moves(), entry.rule().lowering()));
            fields.put("finish", finish);
            return fields;
        }));
        return strategy;
    }

    private static Map<String, Object> diagnostic(Diagnostic diagnostic) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("severity", diagnostic.severity().toString());
        diagnostic.place().ifPresent(place -> {
            place.file().ifPresent(file -> fields.put("file", file));
            fields.put("line", place.start().line() + 1);
            fields.put("column", DiagnosticPrinter.column(place));
        });
        fields.put("message", diagnostic.message());
        return fields;
    }

    private static void putByPlayer(Map<String, Object> fields, String name, Function<Player, Optional<?>> value) {
        Map<String, Object> byPlayer = new LinkedHashMap<>();
        Stream.of(Player.values())
                .forEach(player -> value.apply(player).ifPresent(known -> byPlayer.put(player.keyword(), known)));
        if (!byPlayer.isEmpty()) {
            fields.put(name, byPlayer);
        }
    }

    /** A stream is written as it is produced, so that millions of results are never held at once. */
    private void write(Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.beginObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                json.name(String.valueOf(field.getKey()));
                write(field.getValue());
            }
            json.endObject();
        } else if (value instanceof List<?> list) {
            write(list.stream());
        } else if (value instanceof Stream<?> items) {
            json.beginArray();
            items.forEachOrdered(this::writeItem);
            json.endArray();
        } else if (value instanceof Number number) {
            json.value(number);
        } else if (value instanceof Boolean truth) {
            json.value(truth);
        } else {
            json.value(value.toString());
        }
    }

    private void writeItem(Object item) {
        try {
            write(item);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
