package agon.analysis.bidding;

import agon.analysis.task.Family;
import agon.analysis.task.GameTask;
import agon.analysis.task.ObjectiveTask;
import agon.analysis.task.Options;
import agon.language.lowering.ControlGraph;
import agon.language.lowering.Goal;
import agon.language.lowering.Inquiry;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.Builtin;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.bidding.BiddingSolver;
import agon.solver.bidding.BiddingSolver.Settings;
import agon.solver.bidding.Coins;
import agon.solver.bidding.DiscreteGame;
import agon.solver.bidding.DiscreteThresholds;
import agon.solver.bidding.MeanPayoffGame;
import agon.solver.bidding.Payment;
import agon.solver.bidding.Thresholds;
import agon.solver.check.bidding.BiddingCheck;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.payoff.Payoff;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Games in which the players bid for each move. */
public final class BiddingFamily implements Family {
    static final String RANDOM_TURN = "random-turn";
    static final String ITERATION = "iteration";

    @Override
    public boolean solves(GameTask task) {
        return task.kind() == ArenaKind.BIDDING;
    }

    @Override
    public List<String> algorithms() {
        return List.of(RANDOM_TURN, ITERATION);
    }

    @Override
    public Result solve(GameTask task) {
        Inquiry.Call call = task.inquiry().request().orElseThrow();
        refuseOtherRules(task, call);
        Arena arena = arena(task.control().arena(), task.budget());
        Payment payment = call.word() == Builtin.POORMAN
                ? Payment.POORMAN
                : call.value("tax").map(Payment::new).orElse(Payment.RICHMAN);
        Goal.Criterion criterion = task.goal().criterion();
        Options options = task.options();
        Settings settings = new Settings(
                options.accuracy().precision(),
                options.accuracy().exact(),
                options.algorithm().equals(Optional.of(ITERATION)));
        Thresholds thresholds;
        if (call.value("coins").isPresent()) {
            return discrete(task, call, arena, payment);
        } else if (criterion instanceof Goal.Regular regular) {
            refuseAlgorithm(task, payment.isRichman() ? "" : RANDOM_TURN, "these thresholds have no random-turn game");
            thresholds = BiddingSolver.solve(arena, regular.objective(), payment, settings, task.budget());
            BiddingCheck.verify(arena, regular.objective(), payment, thresholds, task.budget());
        } else if (criterion instanceof Goal.Bound bound
                && isMean(bound.threshold().payoff())) {
            thresholds = BiddingSolver.solve(arena, bound.threshold(), payment, settings, task.budget());
            BiddingCheck.verify(arena, bound.threshold(), payment, thresholds, task.budget());
        } else if (criterion instanceof Goal.Quantity quantity && isMean(quantity.payoff())) {
            refuseAlgorithm(task, ITERATION, "a mean payoff is the value of a random-turn game");
            Optional<Rational> ratio = call.value("ratio")
                    .or(() -> task.control().initialSetting().map(start -> start.value(Builtin.BUDGET.word())));
            return new ValueAccount(
                    task.control(),
                    new MeanPayoffGame(arena, quantity.payoff(), payment, ratio),
                    options,
                    task.budget());
        } else {
            throw unsupported("with bidding, only ω-regular objectives and a single mean payoff are solved");
        }
        return new ShareAccount(
                task.control(), thresholds, criterion instanceof Goal.Bound, settings.precision(), task.budget());
    }

    private static void refuseOtherRules(GameTask task, Inquiry.Call call) {
        if (call.word() == Builtin.ALLPAY) {
            throw open("when both players pay, good bids are random ones, and no method is known that finds them");
        } else if (task.control().arena().rules().isHidden()) {
            throw open("no method is known for bidding when the players cannot see the vertex or the budgets");
        } else if (task.hasChance()) {
            throw unsupported("bidding on an arena with chance is not supported");
        }
    }

    private static Result discrete(GameTask task, Inquiry.Call call, Arena arena, Payment payment) {
        if (!payment.isRichman()) {
            throw unsupported("coins are supported only for Richman bidding: once the bank takes some, their number"
                    + " changes, and one threshold no longer describes a vertex");
        }
        if (!(task.goal().criterion() instanceof Goal.Regular regular)) {
            throw open("with coins, only ω-regular objectives are solved; no method is known for a mean payoff");
        }
        refuseAlgorithm(task, RANDOM_TURN, "a game with coins has no random-turn game");
        Map<Integer, Coins> demands = new HashMap<>();
        call.value("frugal").map(index -> index.numerator().intValueExact()).ifPresent(number -> {
            for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
                task.budget().tick();
                Optional<Rational> demand = arena.label(arena.firstEdge(vertex)).number(number);
                if (demand.isPresent()) {
                    demands.put(vertex, new Coins(demand.get().numerator().longValueExact(), false));
                }
            }
        });
        long coins = call.value("coins").orElseThrow().numerator().longValueExact();
        DiscreteGame game = new DiscreteGame(arena, regular.objective(), coins, demands);
        DiscreteThresholds thresholds = BiddingSolver.solve(game, task.budget());
        BiddingCheck.verify(game, thresholds, task.budget());
        return new CoinAccount(task.control(), game, thresholds, task.budget());
    }

    private static Arena arena(ControlGraph graph, Budget budget) {
        Arena.Builder builder = Arena.builder();
        int[] labelIds = graph.labels().stream().mapToInt(builder::labelId).toArray();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            builder.vertex(Player.EVE);
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                budget.tick();
                builder.edge(graph.target(edge), labelIds[graph.labelId(edge)]);
            }
        }
        return builder.build();
    }

    private static boolean isMean(Payoff payoff) {
        return payoff.kind() == Payoff.Kind.MEAN_PAYOFF || payoff.kind() == Payoff.Kind.MEAN_PAYOFF_SUP;
    }

    private static void refuseAlgorithm(GameTask task, String name, String reason) {
        if (task.options().algorithm().equals(Optional.of(name))) {
            throw unsupported("the algorithm '" + name + "' does not apply: " + reason);
        }
    }

    static NotSolvedException unsupported(String reason) {
        return new NotSolvedException(NotSolvedException.Kind.NOT_SUPPORTED, reason);
    }

    private static NotSolvedException open(String reason) {
        return new NotSolvedException(NotSolvedException.Kind.OPEN_PROBLEM, reason);
    }

    @Override
    public Optional<ObjectiveFacts> describe(ObjectiveTask task) {
        return Optional.empty();
    }
}
