package agon.language.validation;

import agon.language.lowering.BuiltArena;
import agon.language.lowering.Game;
import agon.language.lowering.Goal;
import agon.language.lowering.Vocabulary;
import agon.language.scoping.ArenaKind;
import agon.language.syntax.Spans;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Label;
import agon.solver.regular.Objective;
import agon.solver.regular.Priorities;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Checks that a game's arena has what its objective reads. */
record GameFit(Game game, BuiltArena arena, Vocabulary vocabulary, Problems problems) {
    void check(Budget budget) {
        Goal goal = game.objective().goal();
        if (goal.mode().optimises()
                && !goal.isPayoff()
                && !game.arena().hasChance()
                && game.inquiry().constraint().isEmpty()) {
            problems.error(
                    aim(),
                    Words.quote(goal.mode().toString()) + " needs a payoff, or an arena with chance. In " + arenaName()
                            + " this objective is simply won or lost.");
        }
        if (game.arena().kind() == ArenaKind.TIMED) {
            // Priorities and weights are refused there, with a reason that their absence must not hide.
            return;
        }
        check(goal.criterion(), budget);
        game.inquiry().constraint().ifPresent(constraint -> check(constraint.criterion(), budget));
    }

    private void check(Goal.Criterion criterion, Budget budget) {
        if (criterion instanceof Goal.Regular regular) {
            regular.objective()
                    .terms()
                    .filter(Objective.Parity.class::isInstance)
                    .map(term -> ((Objective.Parity) term).number())
                    .distinct()
                    .forEach(number -> checkPriorities(number, budget));
        } else if (criterion instanceof Goal.Quantity quantity) {
            checkWeights(quantity.payoff().number());
        } else if (criterion instanceof Goal.SumWithin sum) {
            checkWeights(sum.number());
        } else if (criterion instanceof Goal.Bound bound) {
            checkWeights(bound.threshold().payoff().number());
        } else if (criterion instanceof Goal.Probability probability) {
            check(probability.event(), budget);
        } else if (criterion instanceof Goal.Mean mean) {
            check(mean.payoff(), budget);
        } else if (criterion instanceof Goal.Demand demand) {
            check(demand.measure(), budget);
        } else if (criterion instanceof Goal.Junction junction) {
            junction.parts().forEach(part -> check(part, budget));
        } else if (criterion instanceof Goal.Several several) {
            several.stakes().forEach(stake -> check(stake.objective().goal().criterion(), budget));
        }
    }

    private void checkPriorities(int number, Budget budget) {
        Graph graph = arena.graph();
        if (!shows(number)) {
            problems.error(
                    aim(),
                    "'parity' needs priorities, but no edge of " + arenaName() + " has " + numberName(number) + ".");
            return;
        }
        Priorities priorities = new Priorities(graph, arena.labels(), arena::labelId, number);
        OptionalInt fractional = priorities.fractionalEdge();
        if (fractional.isPresent()) {
            problems.error(
                    Spans.ofName(arena.declaration(graph.source(fractional.getAsInt()))),
                    "An edge of " + Words.quote(arena.name(graph.source(fractional.getAsInt()))) + " has the priority "
                            + arena.labels()
                                    .get(arena.labelId(fractional.getAsInt()))
                                    .number(number)
                                    .orElseThrow()
                            + ", but 'parity' in the game " + Words.quote(game.name()) + " needs integers.");
            return;
        }
        if (game.arena().kind() == ArenaKind.PUSHDOWN) {
            StackFit.checkPriorities(arena, number, game.name(), problems, budget);
            return;
        }
        List<Integer> cycle = priorities.cycleWithout(budget);
        if (!cycle.isEmpty()) {
            problems.error(
                    Spans.ofName(arena.declaration(graph.source(cycle.get(0)))),
                    "The cycle "
                            + Words.cycle(cycle.stream()
                                    .limit(9)
                                    .map(edge -> arena.name(graph.source(edge)))
                                    .toList()) + " has no priority, which 'parity' in the game "
                            + Words.quote(game.name()) + " needs on every cycle.");
        }
    }

    private void checkWeights(int number) {
        if (!shows(number)) {
            problems.warning(
                    aim(), "No edge of " + arenaName() + " has " + numberName(number) + ", so every weight is 0.");
        }
    }

    void checkColours() {
        BitSet shown = new BitSet();
        arena.labels().forEach(label -> shown.or(label.colours()));
        if (game.arena().kind().isInfinite()) {
            // A dead end has no edge to carry its labels.
            IntStream.range(0, arena.graph().vertexCount())
                    .forEach(vertex -> shown.or(arena.label(vertex).colours()));
        }
        Map<Span, List<String>> missing = new LinkedHashMap<>();
        game.objective().mentions().forEach((colour, span) -> {
            if (!shown.get(colour) && !vocabulary.tests().containsKey(colour)) {
                missing.computeIfAbsent(game.objective().isWrittenInGame() ? span : aim(), key -> new ArrayList<>())
                        .add(Words.quote(vocabulary.colours().get(colour)));
            }
        });
        missing.forEach((span, colours) -> problems.warning(
                span,
                Words.capitalise(arenaName()) + " never shows the colour" + (colours.size() > 1 ? "s " : " ")
                        + Words.sample(colours.stream().limit(5).toList(), colours.size()) + "."));
    }

    private boolean shows(int number) {
        return arena.labels().stream().anyMatch(label -> label.number(number).isPresent());
    }

    private String numberName(int number) {
        return number == Label.BARE_NUMBER
                ? "a bare number such as [2]"
                : "the number " + Words.quote(vocabulary.number(number));
    }

    private String arenaName() {
        return "the arena " + Words.quote(game.arena().name());
    }

    private Span aim() {
        return aim(game);
    }

    /** The objectives as the game writes them; its name if it has none. */
    static Span aim(Game game) {
        return game.objective().isWrittenInGame()
                ? game.objective().span()
                : Spans.of(game.syntax().getAim());
    }
}
