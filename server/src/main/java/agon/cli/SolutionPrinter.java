package agon.cli;

import agon.language.text.Words;
import agon.report.Account;
import agon.report.Block;
import agon.report.Board;
import agon.report.GameReport;
import agon.report.GameTexts;
import agon.report.MoveTexts;
import agon.report.ObjectiveReport;
import agon.report.Report;
import agon.report.Result;
import agon.report.VertexTexts;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes what {@code solve} has found, for a person to read. */
final class SolutionPrinter {
    private static final int NAMES_PER_REGION = 16;
    private static final int VALUES_SHOWN = 40;

    private final Terminal terminal;
    private final BlockPrinter printer;
    private final Selection selection;

    private final Queries queries;

    SolutionPrinter(Terminal terminal, Selection selection, Queries queries) {
        this.queries = queries;
        this.terminal = terminal;
        this.printer = new BlockPrinter(terminal);
        this.selection = selection;
    }

    /** The heading names the file; it is empty if there is only one. */
    void print(String heading, Report report) {
        if (ExitStatus.of(report) != ExitStatus.FINE && report.games().isEmpty()) {
            return;
        }
        if (!heading.isEmpty()) {
            terminal.out().println(terminal.bold("== " + Terminal.printable(heading)));
        }
        if (report.games().isEmpty()) {
            terminal.out().println("There is no game to solve. Declare one with 'game G = ARENA with OBJECTIVE'.");
            printer.blankLine();
        }
        report.games().forEach(game -> print(game, report));
        if (selection.vertices().isEmpty()) {
            report.objectives().stream()
                    .filter(objective -> objective.game().isEmpty())
                    .forEach(this::print);
        }
    }

    private void print(GameReport game, Report report) {
        if (game.result().filter(result -> selection.misses(result.board())).isPresent()) {
            return;
        }
        printer.title(game.name(), game.definition().isEmpty() ? "" : "= " + game.definition());
        if (game.result().isEmpty()) {
            printer.line("Not solved: " + game.reason() + ".");
            printer.blankLine();
            return;
        }
        Result result = game.result().get();
        if (selection.vertices().isEmpty() && result instanceof Account account) {
            print(account);
        } else if (selection.vertices().isEmpty()) {
            result.headline().ifPresentOrElse(headline -> printHeadline(result, headline), () -> printOverview(result));
            report.objectives().stream()
                    .filter(objective -> objective.game().equals(Optional.of(game.name()))
                            && objective.facts().gap().isEmpty())
                    .forEach(objective -> objective.summary().forEach(line -> printer.line(line + ".")));
        } else {
            selection
                    .of(result.board())
                    .forEach(vertex ->
                            new VertexTexts(result, vertex).explanation().forEach(printer::print));
            for (Queries.Reply reply : queries.of(game)) {
                String advice = reply.verdict().advice();
                printer.line(Words.capitalise(reply.verdict().answer().text()) + " from " + reply.query()
                        + (advice.isEmpty() ? "." : ": " + advice + "."));
            }
        }
        if (selection.strategies() && selection.vertices().isEmpty()) {
            for (Player player : Player.values()) {
                result.strategy(player).ifPresent(strategy -> printStrategy(result, player, strategy));
                result.counter(player).ifPresent(counter -> printCounter(result, player));
                result.mixing()
                        .ifPresent(mixing ->
                                mixing.listing(player, Integer.MAX_VALUE).forEach(printer::print));
            }
        }
        Board board = result.board();
        printer.aside(String.format(
                Locale.ROOT,
                "%s. %s; %s, %.3f s.",
                result.verified() ? "Verified" : "Not verified",
                String.join(", ", board.size()),
                result.algorithm(),
                game.seconds()));
        printer.blankLine();
    }

    private void print(Account account) {
        Stream.concat(account.summary().stream(), account.notes().stream()).forEach(line -> printer.line(line + "."));
        if (!selection.summaryOnly()) {
            account.overview().forEach(printer::print);
        }
        if (selection.strategies()) {
            account.strategies().forEach(printer::print);
        }
    }

    private void printHeadline(Result result, Result.Headline headline) {
        printer.line(headline.sentence());
        if (!selection.summaryOnly() && !selection.strategies()) {
            result.mixing().ifPresent(mixing -> mixing.overview(VALUES_SHOWN).forEach(printer::print));
        }
        boolean listsMore = headline.listed().stream()
                .anyMatch(v -> !result.board().names().vertex(v).equals(headline.vertex()));
        if (listsMore && !selection.summaryOnly()) {
            printer.print(new Block.Table(
                    List.of("Vertex", "Result"),
                    headline.listed().stream()
                            .mapToObj(v -> List.of(
                                    result.board().names().vertex(v),
                                    result.answer(v).brief()))
                            .toList()));
        }
    }

    private void printOverview(Result result) {
        GameTexts texts = new GameTexts(result);
        Board board = result.board();
        texts.fromInitial().ifPresent(line -> printer.line(line + ", the initial vertex."));
        if (result.hasWinners() || selection.summaryOnly() || board.vertexCount() > VALUES_SHOWN) {
            texts.overview(selection.summaryOnly() ? 3 : NAMES_PER_REGION)
                    .forEach(line -> printer.line(line.endsWith("...") ? line : line + "."));
        }
        if (!result.hasWinners() && !selection.summaryOnly()) {
            printer.print(new Block.Table(
                    List.of("Vertex", "Value", "Move"),
                    board.vertices()
                            .limit(VALUES_SHOWN)
                            .mapToObj(v -> List.of(
                                    board.names().vertex(v),
                                    result.answer(v).brief(),
                                    new VertexTexts(result, v).advice()))
                            .toList()));
            if (board.vertexCount() > VALUES_SHOWN) {
                printer.line("... and " + Words.number(board.vertexCount() - VALUES_SHOWN)
                        + " more; see --vertex and --json.");
            }
        }
        result.notes().forEach(note -> printer.line(note + "."));
    }

    private void printStrategy(Result result, Player player, Strategy strategy) {
        Board board = result.board();
        boolean positional = strategy.memorySize() == 1;
        List<List<String>> rows = new ArrayList<>();
        for (int state = 0; state < strategy.memorySize(); state++) {
            for (StrategyEntry entry : StrategyEntry.inState(result, player, state)) {
                MoveTexts moves = entry.moves();
                String vertex = board.names().vertex(entry.vertex());
                String move = (entry.isChosen() ? "" : "on ") + moves.full(entry.move());
                rows.add(
                        positional
                                ? List.of(vertex, move)
                                : List.of(String.valueOf(state + 1), vertex, move, entry.nextStates()));
            }
        }
        if (rows.isEmpty()) {
            return;
        }
        printer.line(player + "'s strategy"
                + (positional ? ":" : ", which starts in state 1 and otherwise keeps its state:"));
        printer.print(new Block.Table(
                positional ? List.of("At", "Move") : List.of("State", "At", "Move", "Next state"), rows));
        for (int state = 0; !positional && state < strategy.memorySize(); state++) {
            if (!result.meaning(player, state).isEmpty()) {
                printer.line("  State " + (state + 1) + ": " + result.meaning(player, state) + ".");
            }
        }
    }

    private void printCounter(Result result, Player player) {
        printer.line(player + "'s strategy, which finishes once the sum so far plus the cost of that is low enough:");
        printer.print(new Block.Table(
                List.of("At", "Move", "To finish", "Costs at most"),
                CounterEntry.of(result, player)
                        .map(entry -> List.of(
                                result.board().names().vertex(entry.vertex()),
                                entry.moves().full(entry.rule().lowering()),
                                entry.moves().full(entry.rule().finishing()),
                                entry.rule().finishingCost().toString()))
                        .toList()));
    }

    private void print(ObjectiveReport objective) {
        printer.title(objective.name(), objective.formula().equals(objective.name()) ? "" : "= " + objective.formula());
        objective.summary().forEach(line -> printer.line(line + "."));
        printer.blankLine();
    }
}
