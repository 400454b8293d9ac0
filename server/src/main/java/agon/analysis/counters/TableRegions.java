package agon.analysis.counters;

import agon.language.lowering.Condition;
import agon.report.Account;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.counters.Configuration;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterVector;
import agon.solver.counters.TableSolution;
import agon.solver.counters.proof.Table;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The regions of a bounded game, or the ultimately periodic ones of a game with one counter.
 *
 * @param positional the players for whom the table's moves are a winning strategy
 */
record TableRegions(CounterModel model, TableSolution solution, Set<Player> positional) implements Regions {
    private Table table() {
        return solution.table();
    }

    @Override
    public Terms eveWins(int location) {
        BitSet cells = new BitSet();
        for (int cell = 0, end = table().cellCount(); cell < end; cell++) {
            cells.set(cell, table().winner(location, cell) == Player.EVE);
        }
        return words(cells);
    }

    private Terms words(BitSet cells) {
        int size = table().size(0);
        if (model.bound().isPresent()) {
            return GridWords.of(model.counters(), cells, size);
        }
        // Nothing is known beyond a table without a period, so one more value, which is no member, keeps the words
        // within it.
        return PeriodicWords.of(
                model.counters().get(0),
                cells,
                table().period() == 0 ? size + 1 : size,
                table().period() == 0 ? 1 : table().period());
    }

    @Override
    public boolean isExact(int location) {
        return solution.gap().isEmpty();
    }

    @Override
    public Optional<Account.Verdict> at(Configuration configuration) {
        return solution.winner(configuration)
                .map(winner -> Regions.verdict(winner, model.advice(solution.move(configuration))));
    }

    @Override
    public boolean matches(int location, Condition region, Budget budget) {
        if (model.bound().isEmpty()) {
            return Samples.agree(
                    region,
                    value -> winner(location, CounterVector.of(List.of(value))).orElseThrow() == Player.EVE,
                    table().size(0),
                    table().period(),
                    BigInteger.ZERO,
                    budget);
        }
        return IntStream.range(0, table().cellCount()).allMatch(cell -> {
            budget.tick(16);
            CounterVector values = table().values(cell);
            return region.holds(name -> Rational.of(values.get(model.counters().indexOf(name))))
                    == (table().winner(location, cell) == Player.EVE);
        });
    }

    @Override
    public List<Rule> rules(int location) {
        CounterArena arena = model.game().arena();
        int first = arena.firstEdge(location);
        // The cases of one guard share a rule.
        int[] rule = new int[arena.endEdge(location) - first];
        BitSet[] cells = new BitSet[rule.length];
        for (int i = 0; i < rule.length; i++) {
            rule[i] = i > 0 && model.isVertex(location) && model.edge(first + i) == model.edge(first + i - 1)
                    ? rule[i - 1]
                    : i;
            cells[i] = new BitSet();
        }
        for (int cell = 0, end = table().cellCount(); cell < end; cell++) {
            int action = table().move(location, cell);
            if (action >= 0) {
                cells[rule[action - first]].set(cell);
            }
        }
        return IntStream.range(0, rule.length)
                .filter(i -> !cells[i].isEmpty())
                .mapToObj(i -> new Rule(words(cells[i]), first + i))
                .toList();
    }

    @Override
    public boolean isPositional(Player player) {
        return positional.contains(player);
    }

    @Override
    public List<String> notes() {
        return Stream.of(Player.values())
                .filter(player -> !isPositional(player))
                .map(player ->
                        player + "'s strategy keeps a stack as high as the counter, and only its first moves are shown")
                .toList();
    }

    @Override
    public BigInteger horizon(int location, int counter) {
        return BigInteger.valueOf(table().size(counter) + 2L * table().period() - 1);
    }

    @Override
    public Optional<Player> winner(int location, CounterVector values) {
        return solution.winner(new Configuration(location, values));
    }

    @Override
    public Map<String, Object> details(int location) {
        return Map.of();
    }
}
