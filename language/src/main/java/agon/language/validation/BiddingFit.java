package agon.language.validation;

import agon.language.lowering.BuiltArena;
import agon.language.lowering.Expected;
import agon.language.lowering.Game;
import agon.language.lowering.Goal;
import agon.language.lowering.Inquiry;
import agon.language.lowering.Setting;
import agon.language.lowering.Specification;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.Builtin;
import agon.language.syntax.Spans;
import agon.language.text.Problems;
import agon.language.text.Span;
import agon.language.text.Words;
import agon.solver.bidding.Coins;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import agon.solver.core.Rational;
import java.util.Optional;
import java.util.function.Predicate;

/** Checks the options of a way of bidding, and the budgets that a model gives for its game. */
record BiddingFit(Game game, Inquiry.Call call, BuiltArena arena, Specification model, Problems problems) {
    static void check(Game game, BuiltArena arena, Specification model, Problems problems, Budget budget) {
        if (game.arena().kind() == ArenaKind.BIDDING) {
            BiddingFit fit = new BiddingFit(game, game.inquiry().request().orElseThrow(), arena, model, problems);
            if (fit.checkOptions()) {
                fit.call
                        .value("frugal")
                        .ifPresent(number -> fit.checkDemands(number.numerator().intValue(), budget));
                fit.checkBudgets();
            }
        }
    }

    private boolean checkOptions() {
        boolean discrete = call.value("coins").isPresent();
        boolean hasValue = game.objective().goal().isPayoff();
        return holds("coins", BiddingFit::isCoins, "The number of coins is a whole number from 0 to 10^18.")
                && holds(
                        "tax",
                        tax -> tax.signum() >= 0 && tax.compareTo(Rational.ONE) <= 0,
                        "The tax is the bank's share of a bid, from 0 to 1.")
                && holds(
                        "frugal",
                        number -> discrete,
                        "'frugal' needs whole budgets, as in 'richman(coins = 5, frugal = need)'.")
                && holds(
                        "ratio",
                        ratio -> hasValue,
                        "A ratio is for the value of a mean payoff. This game has thresholds, which hold for every ratio.")
                && holds(
                        "ratio",
                        BiddingFit::isRatio,
                        "The ratio is Eve's share of the money, strictly between 0 and 1.");
    }

    private boolean holds(String option, Predicate<Rational> test, String message) {
        boolean holds = call.value(option).map(test::test).orElse(true);
        if (!holds) {
            problems.error(call.place(option), message);
        }
        return holds;
    }

    private static boolean isCoins(Rational count) {
        return count.isInteger() && count.signum() >= 0 && count.compareTo(Rational.of(Coins.MOST)) <= 0;
    }

    private static boolean isRatio(Rational share) {
        return share.signum() > 0 && share.compareTo(Rational.ONE) < 0;
    }

    private void checkDemands(int number, Budget budget) {
        Graph graph = arena.graph();
        String name = Words.quote(model.vocabulary().number(number));
        boolean shown = false;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            budget.tick();
            Optional<Rational> demand = arena.labels().get(arena.labelId(edge)).number(number);
            if (demand.isPresent()) {
                shown = true;
                int vertex = graph.source(edge);
                boolean isSink = graph.target(edge) == vertex && graph.endEdge(vertex) == graph.firstEdge(vertex) + 1;
                if (!isSink || !isCoins(demand.get())) {
                    problems.error(
                            Spans.ofName(arena.declaration(vertex)),
                            "In the game " + Words.quote(game.name()) + ", " + name
                                    + " is the number of coins that Eve needs at a sink, but "
                                    + Words.quote(arena.name(vertex))
                                    + (isSink ? " asks for " + demand.get() + "." : " is no sink."));
                    return;
                }
            }
        }
        if (!shown) {
            problems.warning(call.place("frugal"), "No sink has the number " + name + ", so none demands a budget.");
        }
    }

    private void checkBudgets() {
        Optional<Setting> initial = game.arena().initialSetting();
        initial.ifPresent(setting -> check(setting, call.span(), "The initial configuration does not fit. "));
        if (game.objective().goal().criterion() instanceof Goal.Quantity
                && call.value("coins").isEmpty()
                && call.value("ratio").isEmpty()) {
            boolean taxed = call.word() == Builtin.POORMAN
                    || call.value("tax").filter(tax -> tax.signum() > 0).isPresent();
            if (initial.map(setting -> !isRatio(setting.value(Builtin.BUDGET.word())))
                    .orElse(taxed)) {
                problems.error(
                        call.span(),
                        "The value depends on Eve's share of the money, which must be strictly between 0 and 1. "
                                + "Give it as in 'poorman(ratio = 2/3)'.");
            }
        }
        for (Expected expected : model.expectations()) {
            if (expected instanceof Expected.WinsAt claim && claim.game().name().equals(game.name())) {
                claim.vertices()
                        .forEach(named -> named.setting().ifPresent(setting -> check(setting, named.span(), "")));
            }
        }
    }

    private void check(Setting setting, Span span, String lead) {
        setting.misfitOfBudget(call.value("coins"))
                .ifPresent(reason -> problems.error(span, lead + Words.capitalise(reason) + "."));
    }
}
