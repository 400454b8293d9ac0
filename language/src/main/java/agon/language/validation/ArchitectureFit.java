package agon.language.validation;

import agon.language.lowering.BuiltArena;
import agon.language.lowering.Condition;
import agon.language.lowering.DeclaredMachine;
import agon.language.lowering.Game;
import agon.language.lowering.Goal;
import agon.language.lowering.Inquiry;
import agon.language.lowering.SharedTest;
import agon.language.lowering.Specification;
import agon.language.lowering.VariableRange;
import agon.language.lowering.Vocabulary;
import agon.language.lowering.Wiring;
import agon.language.scoping.ArenaKind;
import agon.language.syntax.Spans;
import agon.language.text.Problem;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.regular.Objective;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks an architecture, and that the conditions and machines of its games fit it. */
final class ArchitectureFit {
    private final Game game;
    private final BuiltArena arena;
    private final Problems problems;

    private ArchitectureFit(Game game, BuiltArena arena, Problems problems) {
        this.game = game;
        this.arena = arena;
        this.problems = problems;
    }

    static void check(BuiltArena arena, Specification specification, Problems problems, Budget budget) {
        List<Game> games = specification.games().stream()
                .filter(game -> game.arena().equals(arena.rules()))
                .toList();
        if (arena.rules().kind() != ArenaKind.ARCHITECTURE) {
            games.forEach(
                    game -> new ArchitectureFit(game, arena, problems).checkElsewhere(specification.vocabulary()));
            return;
        }
        Wiring wiring = Wiring.attach(arena, budget);
        wiring.fork(arena::name)
                .ifPresent(fork -> problems.add(Problem.information(
                        Spans.ofName(arena.rules().syntax()),
                        fork
                                + ". With such a pair, synthesis is undecidable in general: a game is won if machines are found,"
                                + " lost if even one fused process loses, and otherwise not solved.")));
        for (Game game : games) {
            ArchitectureFit fit = new ArchitectureFit(game, arena, problems);
            fit.misfit(specification.vocabulary()).ifPresent(message -> problems.error(GameFit.aim(game), message));
            fit.checkQuestion();
        }
    }

    /** A counter may have the name of the variable that an objective was lowered for. */
    private void checkElsewhere(Vocabulary vocabulary) {
        if (game.objective().mentions().keySet().stream()
                .anyMatch(colour -> vocabulary.tests().get(colour) instanceof SharedTest)) {
            problems.error(
                    GameFit.aim(game),
                    "The objective reads the shared variables of an architecture, but "
                            + Words.quote(game.arena().name()) + " is "
                            + game.arena().kind() + ". Write the objective in the game.");
        }
    }

    private Optional<String> misfit(Vocabulary vocabulary) {
        Goal goal = game.objective().goal();
        boolean fits = goal.formula().isPresent()
                || goal.criterion() instanceof Goal.Unsupported
                || (goal.criterion() instanceof Goal.Regular regular
                        && regular.objective().terms().noneMatch(Objective.Parity.class::isInstance));
        if (!fits || goal.mode() != Goal.Mode.PLAIN) {
            return Optional.of("The rounds of an architecture have no numbers and no chance. Its condition is a formula"
                    + " with 'ltl', an automaton, or made of reach, avoid, inf and fin.");
        }
        Map<String, VariableRange> own = new HashMap<>();
        game.arena().ranges().forEach(range -> own.put(range.name(), range));
        for (int colour : game.objective().mentions().keySet()) {
            Condition test = vocabulary.tests().get(colour);
            if (!(test instanceof SharedTest shared)) {
                return Optional.of(
                        "The condition speaks of " + (test == null ? "the colour " : "the clock or counter in ")
                                + Words.quote(vocabulary.colours().get(colour))
                                + ", but an architecture has only its shared variables.");
            }
            for (VariableRange assumed : shared.ranges()) {
                VariableRange range = own.getOrDefault(assumed.name(), assumed);
                if (!range.type().equals(assumed.type())
                        || range.values().stream().anyMatch(value -> assumed.indexOf(value) < 0)) {
                    return Optional.of("The objective takes " + Words.quote(range.name())
                            + " from the first architecture that declares it, where it is in " + assumed.domain()
                            + ", but here it is in " + range.domain() + ". Write the objective in the game.");
                }
            }
        }
        return Optional.empty();
    }

    private void checkQuestion() {
        Inquiry inquiry = game.inquiry();
        inquiry.request().ifPresent(call -> {
            Rational states = call.value("states").orElse(Rational.ONE);
            if (!inquiry.checked().isEmpty()) {
                problems.error(
                        call.span(), "Machines are checked against the condition alone, so 'is' does not belong here.");
            } else if (!states.isInteger() || states.signum() <= 0 || states.compareTo(Rational.of(1_000_000)) > 0) {
                problems.error(
                        call.place("states"), "The number of states must be a whole number from 1 to 1,000,000.");
            }
        });
        if (!inquiry.checked().isEmpty()) {
            checkMachines(inquiry.checked());
        }
    }

    private void checkMachines(List<Inquiry.Checked> checked) {
        Map<String, String> machineOf = new HashMap<>();
        for (int i = 0; i < checked.size(); i++) {
            Span span = Spans.of(game.syntax().getQuestion().getChecked().get(i));
            String name = Words.quote(checked.get(i).name());
            if (!(checked.get(i) instanceof DeclaredMachine machine)
                    || !machine.arena().equals(game.arena())) {
                problems.error(
                        span,
                        name + " is no machine on " + Words.quote(game.arena().name()) + ".");
                return;
            }
            for (DeclaredMachine.Member member : machine.members()) {
                String other = machineOf.put(member.process(), name);
                if (other != null) {
                    problems.error(
                            span,
                            "The process " + Words.quote(member.process()) + " already has the machine " + other + ".");
                    return;
                }
            }
        }
        List<String> missing = IntStream.range(0, arena.graph().vertexCount())
                .mapToObj(arena::name)
                .filter(process -> !machineOf.containsKey(process))
                .map(Words::quote)
                .toList();
        if (!missing.isEmpty()) {
            problems.error(
                    Spans.of(game.syntax().getQuestion()),
                    "There is no machine for "
                            + Words.sample(missing.stream().limit(5).toList(), missing.size())
                            + ". Each process needs one.");
        }
    }
}
