package agon.analysis.counters;

import agon.language.lowering.Condition;
import agon.language.text.Words;
import agon.report.Account;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.counters.Box;
import agon.solver.counters.Configuration;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.ParetoSolution;
import agon.solver.counters.internal.Antichains;
import agon.solver.counters.proof.CreditStrategy;
import agon.solver.counters.proof.Trap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Upward-closed regions, by their least credits. In a bounding game, the room below the bound is left out of them. */
final class ParetoRegions implements Regions {
    private final CounterModel model;
    private final ParetoSolution solution;
    private final CounterGame game;
    private final int k;
    private final List<List<CounterVector>> limits;
    private final Map<Integer, List<CreditStrategy.State>> evesStates;
    private final Map<Integer, List<Trap.State>> adamsStates;
    private final List<List<Rule>> rules;
    private final Set<Player> positional = EnumSet.noneOf(Player.class);

    ParetoRegions(CounterModel model, ParetoSolution solution, Budget budget) {
        this.model = model;
        this.solution = solution;
        game = model.game();
        k = model.counters().size();
        limits = !model.isBounding()
                ? solution.limits()
                : solution.limits().stream()
                        .map(limit -> minimal(
                                limit.stream()
                                        .map(least -> CounterVector.of(k, least::get))
                                        .toList(),
                                budget))
                        .toList();
        evesStates = solution.eve().states().stream().collect(Collectors.groupingBy(CreditStrategy.State::location));
        adamsStates = solution.adam().stream()
                .flatMap(trap -> trap.states().stream())
                .collect(Collectors.groupingBy(Trap.State::location));
        rules = IntStream.range(0, limits.size())
                .mapToObj(location -> game.arena().owner(location) == Player.EVE
                        ? evesRules(location, budget)
                        : adamsRules(location, budget))
                .toList();
        for (Player player : Player.values()) {
            if (game.isReachability() || (player == Player.EVE && game.isNonTermination()) || isCounterless(player)) {
                positional.add(player);
            }
        }
    }

    private static List<CounterVector> minimal(List<CounterVector> vectors, Budget budget) {
        return Antichains.minimal(new ArrayList<>(vectors), budget);
    }

    @Override
    public Terms eveWins(int location) {
        return Terms.above(model.counters(), limits.get(location));
    }

    @Override
    public boolean isExact(int location) {
        return solution.gap().isEmpty()
                || solution.existential().winner(location) == Player.ADAM
                || eveWins(location).isAll();
    }

    @Override
    public Optional<Account.Verdict> at(Configuration configuration) {
        if (!model.isBounding()) {
            return solution.winner(configuration).map(winner -> Regions.verdict(winner, advice(configuration)));
        }
        CounterVector values = configuration.counters();
        Optional<BigInteger> bound = solution.limits().get(configuration.location()).stream()
                .filter(least -> CounterVector.of(k, least::get).isAtMost(values))
                .map(least -> IntStream.range(0, k)
                        .mapToObj(i -> values.get(i).add(least.get(k + i)))
                        .reduce(BigInteger.ZERO, BigInteger::max))
                .min(Comparator.naturalOrder());
        return Optional.of(bound.map(top -> {
                    String move = advice(new Configuration(
                            configuration.location(),
                            CounterVector.of(2 * k, i -> i < k ? values.get(i) : top.subtract(values.get(i - k)))));
                    return Regions.verdict(
                            Player.EVE,
                            "the least bound is " + top.add(BigInteger.ONE) + (move.isEmpty() ? "" : "; " + move));
                })
                .orElse(Regions.verdict(Player.ADAM, "no bound will do")));
    }

    private String advice(Configuration configuration) {
        return model.advice(solution.move(configuration));
    }

    @Override
    public boolean matches(int location, Condition region, Budget budget) {
        List<CounterVector> limit = limits.get(location);
        if (k == 1) {
            BigInteger least = limit.isEmpty() ? BigInteger.ZERO : limit.get(0).get(0);
            return Samples.agree(region, value -> !limit.isEmpty() && value.compareTo(least) >= 0, 0, 1, least, budget);
        }
        List<Box> claimed = model.boxes(budget).of(region).simplified(budget).boxes();
        return Set.copyOf(claimed).equals(limit.stream().map(Box::atLeast).collect(Collectors.toSet()));
    }

    @Override
    public List<Rule> rules(int location) {
        return rules.get(location);
    }

    /** Where progress counts, the states keep their order, since each leads to earlier ones. */
    private List<Rule> evesRules(int location, Budget budget) {
        List<CreditStrategy.State> states = evesStates.getOrDefault(location, List.of()).stream()
                .filter(state -> state.move() >= 0)
                .toList();
        List<List<CreditStrategy.State>> groups = new ArrayList<>();
        if (game.isReachability()) {
            for (int first = 0, end = 1; first < states.size(); end++) {
                if (end == states.size()
                        || states.get(end).move() != states.get(first).move()) {
                    groups.add(states.subList(first, end));
                    first = end;
                }
            }
        } else {
            groups.addAll(states.stream()
                    .collect(Collectors.groupingBy(CreditStrategy.State::move, LinkedHashMap::new, Collectors.toList()))
                    .values());
        }
        return groups.stream()
                .map(group -> new Rule(
                        Terms.above(
                                model.dimensions(),
                                minimal(
                                        group.stream()
                                                .map(CreditStrategy.State::credit)
                                                .toList(),
                                        budget)),
                        group.get(0).move()))
                .toList();
    }

    private List<Rule> adamsRules(int location, Budget budget) {
        CounterArena arena = game.arena();
        if (solution.existential().winner(location) == Player.ADAM) {
            int action = solution.existential().adam().move(location, 0);
            return action < 0 ? List.of() : List.of(new Rule(Terms.ALL, action));
        } else if (solution.adam().isPresent()) {
            Map<Integer, List<CounterVector>> ceilings = new LinkedHashMap<>();
            adamsStates.getOrDefault(location, List.of()).stream()
                    .filter(state -> state.move() >= 0)
                    .forEach(state -> ceilings.computeIfAbsent(state.move(), key -> new ArrayList<>())
                            .add(state.ceiling()));
            return ceilings.entrySet().stream()
                    .map(entry -> new Rule(Terms.below(model.dimensions(), entry.getValue()), entry.getKey()))
                    .toList();
        }
        List<Rule> escapes = new ArrayList<>();
        for (int action = arena.firstEdge(location);
                action < arena.endEdge(location) && !eveWins(location).isAll();
                action++) {
            CounterVector update = arena.update(action);
            List<CounterVector> paid = minimal(
                    solution.limits().get(arena.target(action)).stream()
                            .map(least -> least.before(update))
                            .toList(),
                    budget);
            Terms won = Terms.above(model.dimensions(), paid);
            if (won.isEmpty() || paid.equals(solution.limits().get(location))) {
                return List.of(new Rule(Terms.ALL, action));
            } else if (!won.isAll()) {
                escapes.add(new Rule(new Terms(List.of("not (" + won.text() + ")"), false), action));
            }
        }
        return escapes;
    }

    @Override
    public boolean isPositional(Player player) {
        return positional.contains(player);
    }

    private boolean isCounterless(Player player) {
        return IntStream.range(0, rules.size())
                .allMatch(location -> game.arena().owner(location) != player
                        || rules.get(location).size() <= 1);
    }

    @Override
    public List<String> notes() {
        if (evesStates.isEmpty() || !model.arena().hasChoice(Player.EVE) || model.hasMemory()) {
            return List.of();
        }
        if (isCounterless(Player.EVE)) {
            return List.of("Eve's strategy needs neither the counters nor memory");
        }
        String memory = Words.count(
                evesStates.values().stream().mapToInt(List::size).max().orElse(0), "memory state");
        return List.of(
                isPositional(Player.EVE)
                        ? "Eve's strategy reads the counters, or else keeps " + memory
                        : "Eve's strategy keeps " + memory + ", and need not read the counters");
    }

    @Override
    public BigInteger horizon(int location, int counter) {
        return limits.get(location).stream()
                .map(least -> least.get(counter))
                .reduce(BigInteger.ZERO, BigInteger::max)
                .add(BigInteger.TWO);
    }

    @Override
    public Optional<Player> winner(int location, CounterVector values) {
        if (limits.get(location).stream().anyMatch(least -> least.isAtMost(values))) {
            return Optional.of(Player.EVE);
        }
        return isExact(location) ? Optional.of(Player.ADAM) : solution.winner(new Configuration(location, values));
    }

    List<CounterVector> limit(int location) {
        return limits.get(location);
    }

    @Override
    public Map<String, Object> details(int location) {
        return Map.of(
                isExact(location) ? "leastCredits" : "winningCredits",
                limits.get(location).stream().map(ParetoRegions::numbers).toList());
    }

    /** Numbers are strings in JSON, since they have any size. */
    static List<String> numbers(CounterVector values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i).toString())
                .toList();
    }
}
