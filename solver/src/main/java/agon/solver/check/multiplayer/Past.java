package agon.solver.check.multiplayer;

import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.VerificationException;
import agon.solver.multiplayer.MultiplayerArena;
import agon.solver.multiplayer.MultiplayerGame;
import agon.solver.multiplayer.Play;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that the objectives can know of a history, straight from their definitions. */
record Past(Set<ColourFormula> unseen, Map<Automaton, Integer> states) {
    private record Event(Past past, Label label) {
        Label label(@Nullable Automaton source) {
            return source == null
                    ? label
                    : source.step(Objects.requireNonNull(past.states().get(source)), label)
                            .label();
        }
    }

    static Past initial(MultiplayerGame game) {
        Set<ColourFormula> targets = new HashSet<>();
        Map<Automaton, Integer> states = new HashMap<>();
        game.objectives().stream().flatMap(Objective::terms).forEach(term -> {
            if (term instanceof Objective.Reach reach) {
                targets.add(reach.target());
            } else if (term instanceof Objective.Accepts accepts) {
                states.put(accepts.automaton(), accepts.automaton().initial());
            }
        });
        return new Past(targets, states);
    }

    Past after(Label label) {
        if (states.isEmpty() && unseen.stream().noneMatch(target -> target.holds(label))) {
            return this;
        }
        Set<ColourFormula> left = new HashSet<>(unseen);
        left.removeIf(target -> target.holds(label));
        Map<Automaton, Integer> next = new HashMap<>(states);
        next.replaceAll((automaton, state) -> automaton.step(state, label).target());
        return new Past(left, next);
    }

    /** The winners if the play goes on like this. */
    PlayerSet winners(MultiplayerGame game, Play play, Budget budget) {
        Past past = run(game.arena(), play.stem(), new HashSet<>(), budget);
        for (Set<Past> met = new HashSet<>(); met.add(past); ) {
            past = past.run(game.arena(), play.loop(), new HashSet<>(), budget);
        }
        Past end = past;
        Set<Event> recurring = new HashSet<>();
        do {
            past = past.run(game.arena(), play.loop(), recurring, budget);
        } while (!past.equals(end));
        return PlayerSet.of(game.players().stream()
                .filter(player -> end.holds(game.objectives().get(player), null, recurring))
                .toArray());
    }

    private Past run(MultiplayerArena arena, List<Integer> edges, Set<Event> events, Budget budget) {
        Past past = this;
        for (int edge : edges) {
            budget.tick(16);
            events.add(new Event(past, arena.label(edge)));
            past = past.after(arena.label(edge));
        }
        return past;
    }

    private boolean holds(Objective objective, @Nullable Automaton source, Set<Event> recurring) {
        if (objective instanceof Objective.Reach reach) {
            return !unseen.contains(reach.target());
        } else if (objective instanceof Objective.Inf inf) {
            return recurring.stream().anyMatch(event -> inf.recurring().holds(event.label(source)));
        } else if (objective instanceof Objective.Parity parity) {
            return recurring.stream()
                    .flatMap(event -> event.label(source).number(parity.number()).stream())
                    .max(parity.convention().significance())
                    .map(parity.convention()::favoursEve)
                    .orElseThrow(() -> new VerificationException("a cycle has no priority"));
        } else if (objective instanceof Objective.Accepts accepts) {
            return holds(accepts.automaton().acceptance(), accepts.automaton(), recurring);
        } else if (objective instanceof Objective.Not not) {
            return !holds(not.operand(), source, recurring);
        } else if (objective instanceof Objective.And and) {
            return and.operands().stream().allMatch(operand -> holds(operand, source, recurring));
        }
        return ((Objective.Or) objective).operands().stream().anyMatch(operand -> holds(operand, source, recurring));
    }
}
