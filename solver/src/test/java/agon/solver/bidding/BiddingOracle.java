package agon.solver.bidding;

import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Solution;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import agon.solver.stochastic.StochasticArena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Bidding games written out as games of other families, straight from the rules. They suit only tiny games. */
final class BiddingOracle {
    private static final int SHORT = 20;

    private BiddingOracle() {}

    /**
     * Eve's thresholds as ranks, from the game on all budgets and all pairs of bids, in which one player shows the bid
     * first. The bids are steps of their own, which the objective is made to ignore.
     */
    static List<Long> discrete(DiscreteGame game, Player revealing) {
        Arena arena = game.arena();
        int budgets = 2 * (int) game.coins() + 2;
        int configurations = arena.vertexCount() * budgets;
        Arena.Builder explicit = Arena.builder();
        Label neutral = Label.ofColours(SHORT + 1);
        List<Runnable> later = new ArrayList<>();
        for (int configuration = 0; configuration < configurations; configuration++) {
            int vertex = configuration / budgets;
            int eve = configuration % budgets;
            Coins demand = game.demands().get(vertex);
            explicit.vertex(revealing);
            for (int shown : bids(revealing == Player.EVE ? eve : budgets - 1 - eve)) {
                explicit.edge(
                        configurations + later.size(),
                        demand != null && eve < demand.rank() ? Label.ofColours(SHORT, SHORT + 1) : neutral);
                later.add(() -> {
                    explicit.vertex(revealing.opponent());
                    for (int reply : bids(revealing == Player.EVE ? budgets - 1 - eve : eve)) {
                        int eveBid = revealing == Player.EVE ? shown : reply;
                        int adamBid = revealing == Player.EVE ? reply : shown;
                        boolean eveWins = eveBid == adamBid ? eve % 2 == 0 : eveBid > adamBid;
                        explicit.edge(configurations + later.size(), neutral);
                        later.add(() -> {
                            explicit.vertex(eveWins ? Player.EVE : Player.ADAM);
                            for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                                explicit.edge(
                                        arena.target(edge) * budgets + (eveWins ? eve - eveBid : eve + adamBid),
                                        arena.label(edge));
                            }
                        });
                    }
                });
            }
        }
        for (int i = 0; i < later.size(); i++) {
            later.get(i).run();
        }
        Objective objective =
                Objective.and(ignoringBids(game.objective()), Objective.avoid(ColourFormula.colour(SHORT)));
        Solution solution = RegularSolver.solve(explicit.build(), objective, Budget.standard())
                .solution();
        return IntStream.range(0, arena.vertexCount())
                .mapToObj(vertex -> IntStream.range(0, budgets)
                        .filter(eve -> solution.winner(vertex * budgets + eve) == Player.ADAM)
                        .count())
                .toList();
    }

    private static int[] bids(int funds) {
        return IntStream.rangeClosed(0, funds)
                .filter(bid -> bid % 2 == 0 || funds % 2 == 1)
                .toArray();
    }

    /** The objective on plays that have extra steps with the colour after {@link #SHORT}. */
    private static Objective ignoringBids(Objective objective) {
        if (objective instanceof Objective.Reach reach) {
            return Objective.reach(onMoves(reach.target()));
        } else if (objective instanceof Objective.Inf inf) {
            return Objective.inf(onMoves(inf.recurring()));
        } else if (objective instanceof Objective.Not not) {
            return Objective.not(ignoringBids(not.operand()));
        } else if (objective instanceof Objective.And and) {
            return new Objective.And(
                    and.operands().stream().map(BiddingOracle::ignoringBids).toList());
        } else if (objective instanceof Objective.Or or) {
            return new Objective.Or(
                    or.operands().stream().map(BiddingOracle::ignoringBids).toList());
        }
        return objective;
    }

    private static ColourFormula onMoves(ColourFormula formula) {
        return new ColourFormula.And(List.of(formula, new ColourFormula.Not(ColourFormula.colour(SHORT + 1))));
    }

    /** The random-turn game: the toss has no label, and is followed by a move. */
    static StochasticArena randomTurns(Arena arena, Rational bias) {
        int n = arena.vertexCount();
        StochasticArena.Builder game = StochasticArena.builder();
        for (int vertex = 0; vertex < n; vertex++) {
            game.chanceVertex().choice().outcome(n + vertex, bias).outcome(2 * n + vertex, Rational.ONE.subtract(bias));
        }
        for (Player player : Player.values()) {
            for (int vertex = 0; vertex < n; vertex++) {
                game.vertex(player);
                for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                    game.choice().outcome(arena.target(edge), Rational.ONE, arena.label(edge));
                }
            }
        }
        return game.build();
    }

    /**
     * The share that Eve needs to take an edge of the colour within so many moves, to about 1e-9. It searches for the
     * least budget that has a good bid, and knows no formula for either.
     */
    static double[] withinMoves(Arena arena, int colour, double tax, int moves) {
        double[] needs = new double[arena.vertexCount()];
        Arrays.fill(needs, 1);
        for (int move = 0; move < moves; move++) {
            for (int vertex = 0; vertex < needs.length; vertex++) {
                double low = 1;
                double high = 0;
                for (int edge = arena.firstEdge(vertex); edge < arena.endEdge(vertex); edge++) {
                    double next = arena.label(edge).has(colour) ? 0 : needs[arena.target(edge)];
                    low = Math.min(low, next);
                    high = Math.max(high, next);
                }
                needs[vertex] = leastBudget(low, high, tax);
            }
        }
        return needs;
    }

    private static double leastBudget(double low, double high, double tax) {
        double tooLittle = low;
        double enough = high;
        while (enough - tooLittle > 1e-13) {
            double funds = (tooLittle + enough) / 2;
            // The bid after whose win exactly the low share of what remains is left.
            double bid = (funds - low) / (1 - tax * low);
            if ((funds + (1 - tax) * bid) / (1 - tax * bid) >= high) {
                enough = funds;
            } else {
                tooLittle = funds;
            }
        }
        return enough;
    }
}
