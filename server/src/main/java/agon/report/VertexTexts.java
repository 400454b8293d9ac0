package agon.report;

import agon.language.text.Words;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is said of one vertex of a solved game. */
public final class VertexTexts {
    private static final int MAX_ROWS = 16;
    private static final int MAX_ALTERNATIVES = 3;

    private final Result result;
    private final int vertex;
    private final MoveTexts moves;

    public VertexTexts(Result result, int vertex) {
        this.result = result;
        this.vertex = vertex;
        moves = new MoveTexts(result, vertex);
    }

    /** "Eve wins → idle", for a hint. */
    public String hint() {
        String advice = advice();
        if (result instanceof Account account) {
            return (account.brief(vertex) + (advice.isEmpty() ? "" : " → " + advice)).strip();
        } else if (result.answer(vertex) instanceof Answer.None) {
            return advice;
        }
        return (result.hasWinners() ? "" : "value ")
                + result.answer(vertex).brief()
                + result.valueBehind(vertex)
                        .map(value -> " (value " + value.brief() + ")")
                        .orElse("")
                + (advice.isEmpty() ? "" : " → " + advice);
    }

    /** The owner's move or moves; empty if there is nothing to advise. */
    public String advice() {
        if (result instanceof Account account) {
            return account.advice(vertex);
        } else if (result.mixing().isPresent()) {
            return result.mixing().get().advice(vertex);
        }
        List<Move> chosen = isSink() ? List.of() : moves.chosen();
        if (chosen.size() > 1 && moves.counted().isPresent()) {
            return moves.brief(chosen.get(0)) + " until the sum is low enough, then " + moves.brief(chosen.get(1));
        }
        String listed =
                chosen.stream().limit(MAX_ALTERNATIVES).map(moves::brief).collect(Collectors.joining(" or "));
        return chosen.size() <= 1
                ? listed
                : listed + (chosen.size() > MAX_ALTERNATIVES ? " or ..." : "") + ", by memory";
    }

    /** The answer, the strategy per memory state, and what the other moves are worth. */
    public List<Block> explanation() {
        if (result instanceof Account account) {
            return account.explanation(vertex);
        }
        String name = result.board().names().vertex(vertex);
        List<String> sentences = new ArrayList<>();
        sentences.add(
                result.answer(vertex) instanceof Answer.None
                        ? "This game is solved from its initial vertex, since the players may not know when they are at "
                                + name + "."
                        : result.hasWinners()
                                ? result.answer(vertex).text() + " from " + name + "."
                                : "The value of " + name + " is "
                                        + (result.answer(vertex) instanceof Answer.Enclosure ? "in " : "")
                                        + result.answer(vertex).text() + ".");
        result.valueBehind(vertex).ifPresent(value -> sentences.add("Its value is " + value.text() + "."));
        if (result.mixing().isPresent()) {
            sentences.addAll(result.remarks(vertex));
            return Stream.concat(
                            Stream.of(new Block.Paragraph(String.join(" ", sentences))),
                            result.mixing().get().explanation(vertex).stream())
                    .toList();
        }
        List<Move> chosen = isSink() ? List.of() : moves.chosen();
        Optional<Counter.Entry> counted = moves.counted().filter(Counter.Entry::counts);
        if (counted.isPresent()) {
            sentences.add(moves.advised().orElseThrow() + " plays "
                    + moves.full(counted.get().lowering())
                    + " until the sum so far is low enough, and then "
                    + moves.full(counted.get().finishing())
                    + ", from where at most " + counted.get().finishingCost() + " is added.");
        } else if (chosen.size() == 1) {
            sentences.add(moves.advised().orElseThrow() + " plays " + moves.full(chosen.get(0)) + ".");
        } else if (chosen.size() > 1) {
            sentences.add(
                    moves.advised().orElseThrow() + "'s move here depends on the memory, which starts in state 1.");
        } else if (!isSink() && moves.advised().isEmpty()) {
            result.board().owner(vertex).ifPresent(owner -> sentences.add(forLoser(owner)));
        }
        sentences.addAll(result.remarks(vertex));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(String.join(" ", sentences))));
        if (chosen.size() > 1 && counted.isEmpty()) {
            blocks.addAll(byMemory(moves.strategy().orElseThrow()));
        }
        comparison(chosen).ifPresent(blocks::add);
        return blocks;
    }

    private String forLoser(Player owner) {
        if (!result.advisesInPassing(owner, vertex)) {
            return "It does not matter what " + owner + " plays here.";
        }
        Strategy strategy = result.strategy(owner).orElseThrow();
        List<String> played = moves.moves().stream()
                .filter(move -> IntStream.range(0, strategy.memorySize())
                        .anyMatch(state -> strategy.move(vertex, state) == move.id()))
                .map(moves::full)
                .toList();
        return "If a play that " + owner + " is winning comes here from elsewhere, " + owner + " plays "
                + Words.list(played, "or") + (played.size() > 1 ? ", by memory." : ".");
    }

    private List<Block> byMemory(Strategy strategy) {
        int[] states = IntStream.range(0, strategy.memorySize())
                .filter(state -> moves.chosen(state).isPresent())
                .toArray();
        List<List<String>> rows = IntStream.of(states)
                .limit(MAX_ROWS)
                .mapToObj(state -> {
                    Move move = moves.chosen(state).orElseThrow();
                    String meaning = result.meaning(moves.advised().orElseThrow(), state);
                    String next = move.outcomes().stream()
                            .map(outcome -> String.valueOf(1 + strategy.nextState(state, outcome.id())))
                            .distinct()
                            .collect(Collectors.joining(" or "));
                    return List.of((state + 1) + (meaning.isEmpty() ? "" : ": " + meaning), moves.full(move), next);
                })
                .toList();
        Block table = new Block.Table(List.of("Memory state", "Move", "Next state"), rows);
        return states.length <= MAX_ROWS
                ? List.of(table)
                : List.of(
                        table,
                        new Block.Paragraph("... and " + Words.count(states.length - MAX_ROWS, "more state") + "."));
    }

    private Optional<Block> comparison(List<Move> chosen) {
        List<List<String>> rows = new ArrayList<>();
        for (Move move : moves.moves().stream().limit(MAX_ROWS).toList()) {
            result.worth(vertex, move)
                    .ifPresent(worth ->
                            rows.add(List.of(moves.full(move), worth.brief(), chosen.contains(move) ? "chosen" : "")));
        }
        boolean tellsSomething = rows.size() > 1
                && (result.hasValues()
                        || rows.stream().map(row -> row.get(1)).distinct().count() > 1);
        if (moves.moves().size() > MAX_ROWS) {
            rows.add(List.of("... and " + Words.number(moves.moves().size() - MAX_ROWS) + " more", "", ""));
        }
        return tellsSomething
                ? Optional.of(new Block.Table(List.of("Move", result.hasValues() ? "Value" : "Then", ""), rows))
                : Optional.empty();
    }

    private boolean isSink() {
        return result.board().names().lineOf(vertex).filter(Names.Line::isSink).isPresent();
    }
}
