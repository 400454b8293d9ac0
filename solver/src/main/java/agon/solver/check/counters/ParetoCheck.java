package agon.solver.check.counters;

import static agon.solver.check.counters.Faults.require;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.counters.Configuration;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.ParetoSolution;
import agon.solver.counters.proof.Trap;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks Pareto limits: Eve's strategy wins above them, and Adam's everywhere else. */
final class ParetoCheck {
    private final CounterGame game;
    private final CounterArena arena;
    private final ParetoSolution solution;
    private final Budget budget;
    private final List<Staircase> limits;

    ParetoCheck(CounterGame game, ParetoSolution solution, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.solution = solution;
        this.budget = budget;
        limits = solution.limits().stream()
                .map(limit -> new Staircase(limit, budget))
                .toList();
    }

    void verify() {
        CreditCheck.verify(game, solution.existential(), budget);
        CreditStrategyCheck.verify(game, solution.eve(), budget);
        require(limits.size() == arena.vertexCount(), "the solution is for an arena of another size");
        Set<Configuration> played = new HashSet<>();
        solution.eve().states().forEach(state -> {
            budget.tick();
            played.add(new Configuration(state.location(), state.credit()));
        });
        for (int location = 0; location < limits.size(); location++) {
            for (CounterVector least : solution.limits().get(location)) {
                budget.tick();
                require(
                        played.contains(new Configuration(location, least)),
                        "Eve has no strategy for a credit at location",
                        location);
            }
        }
        if (solution.adam().isEmpty()) {
            verifyClosed();
            return;
        }
        Trap trap = solution.adam().get();
        verifyTrap(trap);
        if (solution.gap().isEmpty()) {
            List<List<CounterVector>> ceilings = new ArrayList<>();
            limits.forEach(limit -> ceilings.add(new ArrayList<>()));
            trap.states().forEach(state -> ceilings.get(state.location()).add(state.ceiling()));
            solution.existential().eveWins().stream()
                    .forEach(location -> verifyCovered(location, ceilings.get(location)));
        }
    }

    /** The region holds the targets and all from which Eve can force her way into it, so Adam can stay outside. */
    private void verifyClosed() {
        require(game.isReachability(), "Adam has no strategy");
        game.targets()
                .forEach(target ->
                        requireWon(target.location(), target.counters().least()));
        for (int location = 0; location < arena.vertexCount(); location++) {
            if (arena.owner(location) == Player.ADAM) {
                verifyClosedAtAdams(location);
                continue;
            }
            for (int edge = arena.firstEdge(location); edge < arena.endEdge(location); edge++) {
                for (CounterVector after : solution.limits().get(arena.target(edge))) {
                    requireWon(location, needed(edge, after));
                }
            }
        }
    }

    /** Raises a credit, in every way, until it wins after each of Adam's actions; by then it must be in the region. */
    private void verifyClosedAtAdams(int location) {
        if (arena.firstEdge(location) == arena.endEdge(location)) {
            return;
        }
        List<CounterVector> open = List.of(CounterVector.zero(arena.counterCount()));
        for (int edge = arena.firstEdge(location); edge < arena.endEdge(location); edge++) {
            Set<CounterVector> raised = new HashSet<>();
            for (CounterVector credit : open) {
                for (CounterVector after : solution.limits().get(arena.target(edge))) {
                    CounterVector both = credit.max(needed(edge, after));
                    if (limits.get(location).below(both).isEmpty()) {
                        raised.add(both);
                    }
                }
                budget.checkSize("the check of the least credits", 10L * raised.size(), 0);
            }
            open = new Staircase(raised, budget).corners();
        }
        require(open.isEmpty(), "Eve also wins with a smaller credit at location", location);
    }

    private CounterVector needed(int edge, CounterVector after) {
        return after.before(arena.update(edge)).max(arena.guard(edge).least());
    }

    private void requireWon(int location, CounterVector credit) {
        require(
                limits.get(location).below(credit).isPresent(),
                "Eve also wins with a smaller credit at location",
                location);
    }

    private void verifyTrap(Trap trap) {
        RankingCheck plays = new RankingCheck(game, budget);
        for (Trap.State state : trap.states()) {
            int location = state.location();
            require(
                    game.targets(location).stream()
                            .noneMatch(target -> state.holds(target.counters().least())),
                    "Adam is given a target at location",
                    location);
            int first = arena.firstEdge(location);
            int count = arena.endEdge(location) - first;
            if (arena.owner(location) == Player.ADAM && count > 0) {
                require(
                        first <= state.move() && state.move() < first + count,
                        "Adam has no move at location",
                        location);
                first = state.move();
                count = 1;
            }
            require(state.next().size() == count, "Adam's strategy ignores an action of location", location);
            for (int i = 0; i < count; i++) {
                budget.tick(4);
                int edge = first + i;
                int index = state.next().get(i);
                if (index == Trap.FALLS) {
                    require(
                            !state.holds(needed(edge, CounterVector.zero(arena.counterCount())))
                                    || solution.existential().winner(arena.target(edge)) == Player.ADAM,
                            "Eve survives action",
                            edge);
                } else {
                    require(
                            0 <= index && index < trap.states().size(),
                            "Adam's strategy has no state after action",
                            edge);
                    require(follows(state, edge, trap.states().get(index)), "Adam's ceiling is broken by action", edge);
                    plays.addEdge(index, edge);
                }
            }
            plays.endVertex();
        }
        plays.verify(trap.ranking());
    }

    private boolean follows(Trap.State state, int edge, Trap.State next) {
        return next.location() == arena.target(edge)
                && IntStream.range(0, arena.counterCount())
                        .allMatch(i ->
                                state.ceiling().signum(i) >= 0 || next.ceiling().signum(i) < 0)
                && next.holds(state.ceiling().plus(arena.update(edge)));
    }

    /** Cuts the space of values along Eve's least credits, until each piece lies under one of Adam's ceilings. */
    private void verifyCovered(int location, List<CounterVector> ceilings) {
        int k = arena.counterCount();
        BigInteger beyond =
                BigInteger.ONE.add(Stream.concat(ceilings.stream(), solution.limits().get(location).stream())
                        .flatMap(vector -> IntStream.range(0, k).mapToObj(vector::get))
                        .reduce(BigInteger.ZERO, BigInteger::max));
        Staircase lost = new Staircase(
                ceilings.stream()
                        .map(ceiling ->
                                CounterVector.of(k, i -> (ceiling.signum(i) < 0 ? beyond : ceiling.get(i)).negate()))
                        .toList(),
                budget);
        Set<CounterVector> seen = new HashSet<>();
        Deque<CounterVector> pieces = new ArrayDeque<>(List.of(CounterVector.of(k, i -> beyond)));
        while (!pieces.isEmpty()) {
            CounterVector piece = pieces.pop();
            if (lost.below(CounterVector.of(k, i -> piece.get(i).negate())).isPresent()) {
                continue;
            }
            var least = limits.get(location).below(piece);
            require(least.isPresent(), "neither player wins some credit at location", location);
            for (int counter = 0; counter < k; counter++) {
                int cut = counter;
                CounterVector smaller = CounterVector.of(
                        k, i -> i == cut ? least.orElseThrow().get(i).subtract(BigInteger.ONE) : piece.get(i));
                if (smaller.isNonNegative() && seen.add(smaller)) {
                    pieces.push(smaller);
                }
            }
            budget.checkSize("the check of the least credits", 4L * seen.size(), 0);
        }
    }
}
