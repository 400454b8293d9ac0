package agon.solver.bidding.internal;

import agon.solver.bidding.BiddingSolver.Settings;
import agon.solver.bidding.Payment;
import agon.solver.bidding.Positions;
import agon.solver.bidding.Potentials;
import agon.solver.bidding.Thresholds;
import agon.solver.core.Budget;
import agon.solver.core.Enclosure;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.core.internal.IntList;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;

/**
 * Thresholds with divisible budgets. A bottom component has one threshold throughout, and the rest of the game is about
 * arriving in one with enough (16-thm:parity). There the thresholds are the only solution of the {@link Average}s.
 */
public final class Continuous implements Thresholds {
    private static final int NONE = -1;

    private final Positions positions;
    private final Parts parts;
    private final Average average;
    private final Shares shares;
    private final BiFunction<Player, Integer, Optional<Potentials>> potentials;
    private final String algorithm;
    private final int[][] moves = new int[2][];

    /** Takes the threshold of each bottom component, and the potentials in it if there are any. */
    Continuous(
            Positions positions,
            Parts parts,
            IntFunction<Enclosure> bottoms,
            BiFunction<Player, Integer, Optional<Potentials>> potentials,
            Payment payment,
            Settings settings,
            Budget budget) {
        this.positions = positions;
        this.parts = parts;
        this.potentials = potentials;
        average = new Average(payment);
        shares = new Shares(positions.vertexCount());
        for (int part = 0; part < parts.count(); part++) {
            budget.tick();
            if (parts.isBottom(part)) {
                int[] members = parts.members(part);
                shares.set(members[0], bottoms.apply(part));
                Arrays.stream(members).forEach(position -> shares.copy(position, members[0]));
            }
        }
        if (payment.isRichman() && (settings.exact() || !settings.iterate())) {
            algorithm = "random-turn";
            RandomTurns.reachability(parts, shares, budget);
        } else {
            algorithm = "iteration";
            new Narrowing(parts, shares, average, settings, budget).run();
        }
        for (Player player : Player.values()) {
            moves[player.ordinal()] = findMoves(player, budget);
        }
    }

    public static Thresholds parity(Positions positions, Payment payment, Settings settings, Budget budget) {
        Parts parts = new Parts(positions, budget);
        IntFunction<Enclosure> bottoms =
                part -> Enclosure.exactly(Value.of(positions.priority(topEdge(positions, parts, part)) % 2));
        return new Continuous(
                positions, parts, bottoms, (player, position) -> Optional.empty(), payment, settings, budget);
    }

    private static int topEdge(Positions positions, Parts parts, int part) {
        int top = NONE;
        for (int position : parts.members(part)) {
            for (int edge = positions.firstEdge(position); edge < positions.endEdge(position); edge++) {
                top = top == NONE || positions.priority(edge) > positions.priority(top) ? edge : top;
            }
        }
        return top;
    }

    /** Among the cheapest edges, one that gets closer to the top priority of a bottom component: any other may loop. */
    private int[] findMoves(Player player, Budget budget) {
        int n = positions.vertexCount();
        int[] cheapest = new int[n];
        for (int position = 0; position < n; position++) {
            budget.tick(16);
            cheapest[position] = extreme(player, position, -1);
        }
        int[] found = new int[n];
        Arrays.fill(found, NONE);
        IntList queue = new IntList();
        for (int part = 0; part < parts.count(); part++) {
            budget.tick();
            if (parts.isBottom(part)) {
                int top = topEdge(positions, parts, part);
                found[positions.source(top)] = top;
                queue.add(positions.source(top));
            }
        }
        for (int head = 0; head < queue.size(); head++) {
            int position = queue.get(head);
            for (int i = parts.entering.first(position); i < parts.entering.end(position); i++) {
                budget.tick(16);
                int source = parts.entering.source(i);
                if (found[source] == NONE && shares.compare(player, position, cheapest[source]) == 0) {
                    found[source] = parts.entering.edge(i);
                    queue.add(source);
                }
            }
        }
        return found;
    }

    /** The successor where the player needs the most, for the side 1, or the least, for -1. */
    private int extreme(Player player, int position, int side) {
        int best = positions.target(positions.firstEdge(position));
        for (int edge = positions.firstEdge(position) + 1; edge < positions.endEdge(position); edge++) {
            best = side * shares.compare(player, positions.target(edge), best) > 0 ? positions.target(edge) : best;
        }
        return best;
    }

    @Override
    public Positions positions() {
        return positions;
    }

    @Override
    public Rational needs(Player player, int position) {
        return shares.needs(player, position);
    }

    @Override
    public Rational bid(Player player, int position) {
        int low = extreme(player, position, -1);
        int high = extreme(player, position, 1);
        return low == high ? Rational.ZERO : average.bid(needs(player, low), needs(player, high));
    }

    @Override
    public int move(Player player, int position) {
        return potentials(player, position).map(plan -> plan.move(position)).orElse(moves[player.ordinal()][position]);
    }

    @Override
    public Optional<Potentials> potentials(Player player, int position) {
        return potentials.apply(player, position);
    }

    @Override
    public String algorithm() {
        return algorithm;
    }
}
