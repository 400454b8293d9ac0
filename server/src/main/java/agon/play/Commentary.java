package agon.play;

import agon.draw.Colouring;
import agon.draw.MemoryFigure;
import agon.language.lowering.Vocabulary;
import agon.language.text.Words;
import agon.play.Play.Step;
import agon.report.Answer;
import agon.report.Move;
import agon.report.Names;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is said about a play as it stands. */
public final class Commentary {
    private static final int MOST_LISTED = 12;

    /** A row under the picture, such as "Colours seen". */
    public record Fact(String name, List<String> values) {}

    private final Play play;
    private final Result result;
    private final Names names;
    private final List<Step> steps;
    private final Player agon;

    public Commentary(Play play) {
        this.play = play;
        result = play.result();
        names = result.board().names();
        steps = play.steps();
        agon = play.side().opponent();
    }

    public String prompt() {
        String here = names.vertex(play.vertex());
        if (play.isOver()) {
            return "The play stays at " + here + " for ever.";
        }
        return play.options().isEmpty() ? "The play is at " + here + "." : "Your move at " + here + ":";
    }

    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        if (play.memory() != Play.NO_STRATEGY
                && result.strategy(agon).orElseThrow().memorySize() > 1) {
            facts.add(new Fact(
                    agon + "'s memory", List.of("state " + MemoryFigure.describe(result, agon, play.memory()))));
        }
        Optional<String> tally = result.tally(play.start(), outcomes(steps));
        tally.ifPresent(text -> facts.add(new Fact("So far", List.of(text))));
        List<String> seen = new ArrayList<>();
        count(steps, tally.isEmpty()).forEach((item, times) -> seen.add(times == 1 ? item : item + " ×" + times));
        if (!seen.isEmpty() || (tally.isEmpty() && !names.vocabulary().colours().isEmpty())) {
            facts.add(new Fact(
                    names.vocabulary().colours().isEmpty() ? "Seen" : "Colours seen",
                    seen.isEmpty() ? List.of("none yet") : seen));
        }
        return facts;
    }

    /** The most telling thing that can be said. */
    public Optional<String> remark(Budget budget) {
        return result.decided(outcomes(steps))
                .map(winner -> winner + " has won, however the play goes on.")
                .or(this::takeover)
                .or(() -> loop(budget))
                .or(this::opening);
    }

    private Optional<String> opening() {
        if (steps.stream().anyMatch(Step::chosen)) {
            return Optional.empty();
        }
        Answer answer = result.answer(play.start());
        String start = names.vertex(play.start());
        if (!(answer instanceof Answer.Winner winner)) {
            return Optional.of("The value of " + start + " is " + Colouring.brief(answer) + ".");
        }
        return Optional.of(answer.text() + " from " + start + ". "
                + (winner.player() == agon
                        ? "Try to beat the strategy."
                        : "Can you find the way?"
                                + (result.hasValues() ? "" : " " + agon + " moves at random until you slip.")));
    }

    /** The strategy has taken over since the user's last move. */
    private Optional<String> takeover() {
        for (int i = steps.size() - 1; i >= 0 && play.memory() != Play.NO_STRATEGY; i--) {
            Step step = steps.get(i);
            if (step.memory() == Play.NO_STRATEGY) {
                return Optional.of(agon + " wins a game that starts at "
                        + names.vertex(step.outcome().target()) + ", and now follows the strategy for it.");
            } else if (step.chosen()) {
                break;
            }
        }
        return Optional.empty();
    }

    /** The play has been here before with the same memory, so the user could go round for ever. */
    private Optional<String> loop(Budget budget) {
        if (result.counter(agon).isPresent() && !play.isOver()) {
            // The sum is part of the memory, and has changed.
            return Optional.empty();
        }
        for (int i = steps.size() - 1; i >= 0 && steps.get(i).move().outcomes().size() == 1; i--) {
            if (steps.get(i).from() == play.vertex()
                    && (play.isOver() || steps.get(i).memory() == play.memory())) {
                List<Step> loop = steps.subList(i, steps.size());
                Optional<String> verdict = result.judge(outcomes(steps.subList(0, i)), outcomes(loop), budget)
                        .map(Commentary::verdict);
                if (play.isOver()) {
                    return verdict.map(text -> Words.capitalise(text) + ".");
                }
                List<String> recurring = List.copyOf(count(loop, true).keySet());
                String lead = "That closes a loop of " + Words.count(loop.size(), "move") + ".";
                if (result.tally(play.start(), outcomes(steps)).isPresent()) {
                    return Optional.of(lead
                            + verdict.map(text -> " If it is repeated for ever, " + text + ".")
                                    .orElse(""));
                }
                String shown = recurring.isEmpty()
                        ? "no colour"
                        : Words.sample(recurring.stream().limit(MOST_LISTED).toList(), recurring.size());
                return Optional.of(lead + " Repeated for ever, it shows " + shown
                        + verdict.map(text -> ", and " + text).orElse("") + ".");
            }
        }
        return Optional.empty();
    }

    private static String verdict(Answer answer) {
        return answer instanceof Answer.Winner ? answer.text() + " this play" : "this play is worth " + answer.brief();
    }

    /** How often each colour occurs, and perhaps each number. */
    private Map<String, Integer> count(List<Step> part, boolean withNumbers) {
        Vocabulary vocabulary = names.vocabulary();
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Step step : part) {
            Label label = step.outcome().label();
            label.colours().stream()
                    .forEach(colour -> counts.merge(vocabulary.colours().get(colour), 1, Integer::sum));
            if (withNumbers) {
                label.numbers()
                        .forEach((index, number) ->
                                counts.merge(vocabulary.label(Label.EMPTY.withNumber(index, number)), 1, Integer::sum));
            }
        }
        return counts;
    }

    private static List<Move.Outcome> outcomes(List<Step> part) {
        return part.stream().map(Step::outcome).toList();
    }
}
