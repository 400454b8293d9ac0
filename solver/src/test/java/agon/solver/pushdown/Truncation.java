package agon.solver.pushdown;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.core.internal.Interner;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The oracle: the finite game on the configurations up to some height, solved twice. Whoever wins when a higher stack
 * loses for them wins the real game. For the same reason a dead end counts for its owner's opponent only if the objective
 * has no target, which might have settled the play before.
 */
final class Truncation {
    private static final int EVE_WINS = 20;
    private static final int ADAM_WINS = 21;

    private Truncation() {}

    /** The configurations whose winner the bounds show. */
    static Map<Configuration, Player> winners(PushdownArena arena, Objective objective, int height) {
        Interner<Configuration> all = new Interner<>();
        for (int state = 0; state < arena.vertexCount(); state++) {
            all.intern(Configuration.of(state));
        }
        for (int i = 0; i < all.size(); i++) {
            for (int symbol = 0; all.get(i).stack().size() < height && symbol < arena.symbolCount(); symbol++) {
                all.intern(
                        after(all.get(i), Rule.push(Rule.ANY, symbol, all.get(i).state(), Label.EMPTY)));
            }
        }
        Objective judged = Objective.or(
                Objective.inf(ColourFormula.colour(EVE_WINS)),
                Objective.and(objective, Objective.fin(ColourFormula.colour(ADAM_WINS))));
        boolean hasTarget = objective.terms().anyMatch(Objective.Reach.class::isInstance);
        Map<Configuration, Player> winners = new HashMap<>();
        for (Player player : Player.values()) {
            Solution solution = RegularSolver.solve(
                            finite(arena, all, height, player, hasTarget), judged, Budget.standard())
                    .solution();
            solution.region(player).stream().filter(v -> v < all.size()).forEach(v -> winners.put(all.get(v), player));
        }
        return winners;
    }

    private static Arena finite(
            PushdownArena arena, Interner<Configuration> all, int height, Player doubted, boolean hasTarget) {
        Arena.Builder finite = Arena.builder();
        int lost = all.size() + doubted.opponent().ordinal();
        for (Configuration from : all.values()) {
            finite.vertex(arena.owner(from.state()));
            int[] rules = IntStream.range(arena.firstEdge(from.state()), arena.endEdge(from.state()))
                    .filter(rule -> arena.rule(rule).appliesTo(from.top()))
                    .toArray();
            if (rules.length == 0) {
                finite.edge(
                        hasTarget
                                ? lost
                                : all.size()
                                        + arena.owner(from.state()).opponent().ordinal());
            }
            for (int rule : rules) {
                Configuration next = after(from, arena.rule(rule));
                finite.edge(
                        next.stack().size() <= height ? all.intern(next) : lost,
                        arena.rule(rule).label());
            }
        }
        for (int colour : List.of(EVE_WINS, ADAM_WINS)) {
            Label label = Label.ofColours(colour).withNumber(Label.BARE_NUMBER, Rational.of(0));
            finite.vertex(Player.EVE).edge(finite.vertexCount() - 1, label);
        }
        return finite.build();
    }

    static Configuration after(Configuration from, Rule rule) {
        List<Integer> stack = new ArrayList<>(from.stack());
        if (rule.pops()) {
            stack.remove(stack.size() - 1);
        }
        stack.addAll(rule.pushed());
        return new Configuration(rule.target(), stack);
    }
}
