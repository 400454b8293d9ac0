package agon.solver.check.counters;

import static agon.solver.check.counters.Faults.require;

import agon.solver.check.PushdownCheck;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterVector;
import agon.solver.counters.Semantics;
import agon.solver.counters.proof.Table;
import agon.solver.counters.proof.Unary;
import agon.solver.pushdown.PushdownArena;
import agon.solver.pushdown.Rule;
import agon.solver.pushdown.WinningRegion;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** Confirms that a pushdown game is the one-counter game, rule by rule; then its solution; then that the table agrees. */
final class UnaryCheck {
    private final CounterGame game;
    private final CounterArena arena;
    private final Unary unary;
    private final PushdownArena pushdown;
    private final Budget budget;
    private final int base;
    private final int won;

    UnaryCheck(CounterGame game, Unary unary, Budget budget) {
        this.game = game;
        this.arena = game.arena();
        this.unary = unary;
        this.pushdown = unary.arena();
        this.budget = budget;
        base = unary.base();
        won = arena.vertexCount() * base;
    }

    void verify(Table table) {
        BigInteger block = BigInteger.valueOf(base);
        require(
                arena.counterCount() == 1
                        && !(arena.semantics() instanceof Semantics.Bounded)
                        && TableCheck.largestUpdate(arena).compareTo(block) <= 0
                        && TableCheck.largestConstant(game).compareTo(block) < 0
                        && pushdown.symbolCount() == 1
                        && pushdown.vertexCount() == won + 2,
                "the stack does not stand for the counter");
        for (int state = 0; state < won + 2; state++) {
            verifyRules(state, 0);
            verifyRules(state, 1);
        }
        Objective objective = unary.objective();
        require(
                objective.equals(Objective.parity(ParityConvention.MAX_EVEN))
                        || (game.isReachability() && objective.equals(Objective.reach(ColourFormula.colour(0))))
                        || (game.isNonTermination() && objective.equals(Objective.avoid(ColourFormula.colour(1)))),
                "the pushdown game has another objective");
        PushdownCheck.verify(pushdown, objective, unary.solution(), budget);
        verifyTable(table);
    }

    /** All heights from 1 up behave alike, since a block is larger than every number in the game. */
    private void verifyRules(int state, int height) {
        int[] rules = pushdown.rules(state, height == 0 ? Rule.BOTTOM : 0);
        int location = state / base;
        CounterVector value = CounterVector.of((long) height * base + state % base);
        boolean isWon = state == won || (state < won && game.isTarget(location, value));
        int[] actions = isWon || state > won
                ? new int[0]
                : IntStream.range(arena.firstEdge(location), arena.endEdge(location))
                        .filter(edge -> arena.allows(edge, value))
                        .toArray();
        budget.tick(4 + actions.length);
        require(rules.length == Math.max(1, actions.length), "the rules are not the actions of control state", state);
        if (actions.length == 0) {
            requireEnd(rules[0], isWon);
            return;
        }
        require(pushdown.owner(state) == arena.owner(location), "the owner is wrong at control state", state);
        for (int i = 0; i < rules.length; i++) {
            Rule rule = pushdown.rule(rules[i]);
            long after = value.plus(arena.update(actions[i])).get(0).longValueExact();
            require(unary.actions().get(rules[i]) == actions[i], "another action stands behind rule", rules[i]);
            if (after < 0) {
                requireEnd(rules[i], false);
                continue;
            }
            int change = rule.pushed().size() - (rule.pops() ? 1 : 0);
            require(
                    rule.target() == (long) arena.target(actions[i]) * base + after % base
                            && height + change == after / base
                            && rule.label().equals(Label.ofNumber(game.priority(actions[i]))),
                    "its action is not done by rule",
                    rules[i]);
        }
    }

    private void requireEnd(int index, boolean isWon) {
        Rule rule = pushdown.rule(index);
        int end = isWon ? 0 : 1;
        require(
                rule.target() == won + end
                        && rule.label().equals(Label.ofColours(end).withNumber(Label.BARE_NUMBER, Rational.of(end))),
                "the play does not end as it should with rule",
                index);
    }

    private void verifyTable(Table table) {
        WinningRegion region = unary.solution().region();
        require(
                table.period() > 0 && table.period() % base == 0 && table.size(0) % base == 0,
                "the table's period is wrong");
        int[] nodes = new int[table.size(0) / base + 1];
        for (int height = 1; height < nodes.length; height++) {
            nodes[height] = region.next(nodes[height - 1], 0);
        }
        require(
                nodes[nodes.length - 1] == nodes[nodes.length - 1 - table.period() / base],
                "the region has another period");
        for (int value = 0; value < table.size(0); value++) {
            budget.tick(arena.vertexCount());
            for (int location = 0; location < arena.vertexCount(); location++) {
                require(
                        table.winner(location, value)
                                == region.winner(nodes[value / base], location * base + value % base),
                        "the table differs from the pushdown game at location",
                        location);
            }
        }
    }
}
