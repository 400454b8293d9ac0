package agon.language.validation;

import agon.language.expression.ModelException;
import agon.language.lowering.BuiltArena;
import agon.language.lowering.ClockConditions;
import agon.language.lowering.Condition;
import agon.language.lowering.ControlGraph;
import agon.language.lowering.Expected;
import agon.language.lowering.Game;
import agon.language.lowering.Specification;
import agon.language.scoping.ArenaKind;
import agon.language.text.Problem;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.timed.Federation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Checks that all that is said of a timed arena's clocks can be said with zones, and that each guard can hold. */
record ClockGuards(ControlGraph arena, Budget budget) {
    static void check(BuiltArena built, Specification specification, Problems problems, Budget budget) {
        if (!(built.graph() instanceof ControlGraph arena) || arena.kind() != ArenaKind.TIMED) {
            return;
        }
        ClockGuards guards = new ClockGuards(arena, budget);
        guards.checkEdges(problems);
        for (Game game : specification.games()) {
            if (game.arena().equals(arena.rules())) {
                game.objective()
                        .mentions()
                        .forEach((colour, span) -> Stream.ofNullable(
                                        specification.vocabulary().tests().get(colour))
                                .forEach(test -> guards.require(test, span)));
            }
        }
        for (Expected expected : specification.expectations()) {
            if (expected instanceof Expected.HasRegion claim
                    && claim.game().arena().equals(arena.rules())) {
                guards.require(claim.region(), claim.span());
            }
        }
    }

    private void checkEdges(Problems problems) {
        ClockConditions conditions = new ClockConditions(arena.parts(), budget);
        Map<Condition, Boolean> satisfiable = new HashMap<>();
        // One line can stand for many edges, and is of use if one of them is.
        Map<Span, Boolean> usable = new LinkedHashMap<>();
        for (int edge = 0; edge < arena.edgeCount(); edge++) {
            budget.tick();
            Span span = arena.span(edge);
            boolean canHold = satisfiable.computeIfAbsent(arena.effect(edge).guard(), guard -> {
                require(guard, span);
                return !conditions.of(guard).and(Federation.ALL, budget).zones().isEmpty();
            });
            usable.merge(span, canHold, Boolean::logicalOr);
        }
        usable.forEach((span, canHold) -> {
            if (!canHold) {
                problems.warning(span, "This edge can never be taken: no valuation meets its guard.");
            }
        });
    }

    private void require(Condition condition, Span span) {
        condition
                .parts()
                .filter(part -> !arena.parts().contains(part))
                .findFirst()
                .ifPresent(part -> {
                    throw new ModelException(Problem.error(
                            span,
                            "The arena " + Words.quote(arena.rules().name()) + " has no clock " + Words.quote(part)
                                    + "."));
                });
        ClockConditions.misfit(condition).ifPresent(test -> {
            throw new ModelException(Problem.error(
                    span,
                    Words.quote(test.toString())
                            + " is no bound on a clock or on the difference of two, such as 'x <= 2' or 'x - y > 1'."
                            + (test instanceof Condition.Compare
                                    ? " With sums or multiples of clocks, even reachability is undecidable in general."
                                    : "")));
        });
    }
}
