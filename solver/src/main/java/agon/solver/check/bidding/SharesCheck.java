package agon.solver.check.bidding;

import agon.solver.bidding.Payment;
import agon.solver.bidding.Positions;
import agon.solver.bidding.Thresholds;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Checks one player's strategy with divisible budgets. Won or lost, each bid must leave what is needed next, and the moves
 * alone must lead to the goal. Any surplus then buys the moves in the end (16-thm:reach).
 */
final class SharesCheck {
    /** Not in lowest terms: reducing would take most of the time. The denominator is positive. */
    private record Fraction(BigInteger top, BigInteger bottom) {
        static Fraction of(Rational number) {
            return new Fraction(number.numerator(), number.denominator());
        }

        Fraction plus(Fraction other) {
            return new Fraction(
                    top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
        }

        Fraction times(Rational factor) {
            return new Fraction(top.multiply(factor.numerator()), bottom.multiply(factor.denominator()));
        }

        boolean atLeast(Fraction other) {
            return top.multiply(other.bottom).compareTo(other.top.multiply(bottom)) >= 0;
        }
    }

    private final Thresholds solution;
    private final Positions positions;
    private final Player player;
    private final Rational tax;
    private final Bottoms bottoms;
    private final Budget budget;
    private final Rational[] needs;

    SharesCheck(Thresholds solution, Player player, Payment payment, Bottoms bottoms, Budget budget) {
        this.solution = solution;
        this.player = player;
        this.bottoms = bottoms;
        this.budget = budget;
        positions = solution.positions();
        tax = payment.tax();
        budget.doing(() -> "checking " + player + "'s strategy");
        needs = new Rational[positions.vertexCount()];
        for (int position = 0; position < needs.length; position++) {
            budget.tick(64);
            needs[position] = solution.needs(player, position);
            require(
                    needs[position].signum() >= 0 && needs[position].compareTo(Rational.ONE) <= 0,
                    position,
                    "the threshold is no share");
        }
    }

    /** In a bottom component, the moves must lead to an edge with its largest priority, and that must be the player's. */
    void parity() {
        int[] top = new int[bottoms.components.count()];
        for (int[] members : bottoms.all()) {
            top[bottoms.components.componentOf(members[0])] = Arrays.stream(members)
                    .flatMap(position -> IntStream.range(positions.firstEdge(position), positions.endEdge(position)))
                    .map(positions::priority)
                    .reduce(0, Math::max);
        }
        reaches(position -> {
            int priority = positions.priority(solution.move(player, position));
            return bottoms.contain(position)
                    && priority == top[bottoms.components.componentOf(position)]
                    && (priority % 2 == 0) == (player == Player.EVE);
        });
    }

    /** Confirms that any share above the needs takes the play to the goal, with more than is needed there. */
    void reaches(IntPredicate goal) {
        for (int position = 0; position < needs.length; position++) {
            if (claims(position)) {
                bid(position);
            }
        }
        int[] visitedFrom = new int[needs.length];
        Arrays.fill(visitedFrom, -1);
        for (int start = 0; start < needs.length; start++) {
            for (int position = start; claims(start) && visitedFrom[position] < 0; ) {
                budget.tick();
                visitedFrom[position] = start;
                if (!goal.test(position)) {
                    position = positions.target(solution.move(player, position));
                    require(visitedFrom[position] != start, position, "the moves go round in a cycle");
                }
            }
        }
    }

    boolean claims(int position) {
        return !needs[position].equals(Rational.ONE);
    }

    private void bid(int position) {
        int move = solution.move(player, position);
        require(move >= positions.firstEdge(position) && move < positions.endEdge(position), position, "no edge");
        Rational most = Rational.ZERO;
        for (int edge = positions.firstEdge(position); edge < positions.endEdge(position); edge++) {
            budget.tick(64 + most.denominator().bitLength());
            most = most.max(needs[positions.target(edge)]);
        }
        Rational bid = solution.bid(player, position);
        require(bid.signum() >= 0 && bid.compareTo(needs[position]) <= 0, position, "the bid cannot be paid");
        Fraction funds = Fraction.of(needs[position]);
        Fraction paid = Fraction.of(bid.negate());
        Fraction total = Fraction.of(Rational.ONE).plus(paid.times(tax));
        require(
                funds.plus(paid).atLeast(total.times(needs[positions.target(move)])),
                position,
                "winning the bid leaves too little");
        require(
                funds.plus(paid.times(tax.subtract(Rational.ONE))).atLeast(total.times(most)),
                position,
                "losing the bid leaves too little");
    }

    private void require(boolean holds, int position, String fault) {
        BiddingCheck.require(holds, player, position, fault);
    }
}
