package agon.analysis.bidding;

import agon.analysis.task.Options;
import agon.language.lowering.Setting;
import agon.language.scoping.Builtin;
import agon.report.Answer;
import agon.report.Block;
import agon.report.ControlBoard;
import agon.solver.bidding.BiddingSolver;
import agon.solver.bidding.MeanPayoffGame;
import agon.solver.bidding.MeanPayoffValues;
import agon.solver.bidding.MeanPayoffValues.Route;
import agon.solver.bidding.Positions;
import agon.solver.bidding.Potentials;
import agon.solver.bidding.Thresholds;
import agon.solver.check.bidding.BiddingCheck;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The mean payoff that the players secure with given shares of the money. */
final class ValueAccount extends BiddingAccount {
    private final MeanPayoffGame game;
    private final Options options;
    private final MeanPayoffValues values;
    /** Whether the value is not known at some vertex, because it matters where the play ends. */
    private final boolean undecided;

    private final List<String> summary;

    /** Solves the game, and has the solution checked. */
    ValueAccount(ControlBoard board, MeanPayoffGame game, Options options, Budget budget) {
        super(board);
        this.game = game;
        this.options = options;
        boolean exact = options.accuracy().exact();
        // An expectation is an equation, which only an exact value can confirm.
        boolean isTested = options.purpose() == Options.Purpose.CHECK;
        values = BiddingSolver.solve(game, new BiddingSolver.Settings(precision(), exact || isTested, false), budget);
        BiddingCheck.verify(game, values, budget);
        boolean wide = false;
        for (int vertex = 0; vertex < board.vertexCount(); vertex++) {
            budget.tick(64);
            double eve = values.secures(Player.EVE, vertex).doubleValue();
            double adam = values.secures(Player.ADAM, vertex).doubleValue();
            wide |= values.potentials(Player.EVE, vertex).isEmpty()
                    && Math.abs(eve - adam) > precision() * Math.abs(eve);
            if (exact && answer(vertex) instanceof Answer.Enclosure) {
                throw BiddingFamily.unsupported("the value of " + name(vertex) + " is only known to be in "
                        + answer(vertex).text() + ", since " + gap());
            }
        }
        undecided = wide;
        summary = List.copyOf(sentences(budget));
    }

    private double precision() {
        return options.accuracy().precision();
    }

    private String gap() {
        if (game.ratio().isEmpty()) {
            return "the budgets decide where the play ends; give Eve's share as in 'richman(ratio = 2/3)'";
        }
        return values.routes(Player.EVE).isEmpty()
                ? "the play can end in parts of different worth; ask for the threshold of a bound, as in 'meanpayoff > 0'"
                : "the ratio is at a threshold, where the value jumps";
    }

    @Override
    public String algorithm() {
        return BiddingFamily.RANDOM_TURN;
    }

    @Override
    public List<String> summary() {
        return summary;
    }

    @Override
    Optional<String> winnerAtStart(int start) {
        return Optional.empty();
    }

    @Override
    public List<String> notes() {
        return undecided ? List.of("The bounds did not meet, since " + gap()) : List.of();
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> fields = new LinkedHashMap<>();
        game.ratio().ifPresent(ratio -> fields.put("ratio", ratio.toString()));
        fields.put("bias", bias().toString());
        fields.put("precise", !undecided);
        return fields;
    }

    private Rational bias() {
        return game.payment().bias(game.ratio().orElse(Rational.ZERO));
    }

    @Override
    public Answer answer(int vertex) {
        return Amounts.between(
                values.secures(game.payoff().maximiser(), vertex),
                values.secures(game.payoff().minimiser(), vertex),
                precision());
    }

    @Override
    Optional<Positions> positions() {
        return Optional.empty();
    }

    @Override
    Comparator<Integer> order() {
        return Comparator.comparing(vertex -> values.secures(Player.EVE, vertex));
    }

    /** The route by which the player makes for the bottom components that give what is secured. */
    private Optional<Route> route(Player player, int vertex) {
        return values.routes(player).stream()
                .filter(route -> route.value().equals(values.secures(player, vertex)))
                .filter(route -> route.thresholds()
                                .needs(player, vertex)
                                .compareTo(game.share(player).orElseThrow())
                        < 0)
                .findFirst();
    }

    @Override
    List<Rule> rules(Player player, int vertex) {
        return values
                .potentials(player, vertex)
                .map(plan -> {
                    boolean exact = answer(vertex) instanceof Answer.Exact;
                    Map<String, Object> terms = new LinkedHashMap<>();
                    terms.put("potential", Amounts.field(plan.potential(vertex), exact, precision()));
                    terms.put("strength", Amounts.field(plan.strength(vertex), exact, precision()));
                    return new Rule(terms, plan.move(vertex));
                })
                .or(() -> route(player, vertex).map(route -> rule(player, vertex, route)))
                .stream()
                .toList();
    }

    /** The budgets change on the way, so a play may pass a vertex on another route than one that starts there. */
    @Override
    List<Rule> allRules(Player player, int vertex) {
        if (values.potentials(player, vertex).isPresent()) {
            return rules(player, vertex);
        }
        Stream<Rule> others = values.routes(player).stream()
                .filter(route -> route.thresholds().needs(player, vertex).compareTo(Rational.ONE) < 0)
                .map(route -> rule(player, vertex, route));
        return Stream.concat(rules(player, vertex).stream(), others).distinct().toList();
    }

    private Rule rule(Player player, int vertex, Route route) {
        Thresholds thresholds = route.thresholds();
        boolean exact = thresholds.threshold(vertex).isExact();
        Map<String, Object> terms = new LinkedHashMap<>();
        terms.put("secures", route.value().toString());
        terms.put("needs", Amounts.field(thresholds.needs(player, vertex), exact, precision()));
        terms.put("bid", Amounts.field(thresholds.bid(player, vertex), exact, precision()));
        return new Rule(terms, thresholds.move(player, vertex));
    }

    @Override
    public String advice(int vertex) {
        return values.potentials(Player.EVE, vertex)
                .map(plan -> "by strength " + Amounts.brief(plan.strength(vertex)) + " for "
                        + move(vertex, plan.move(vertex)))
                .or(() -> route(Player.EVE, vertex)
                        .map(Route::thresholds)
                        .map(route -> Amounts.bid(route.bid(Player.EVE, vertex)) + " for "
                                + move(vertex, route.move(Player.EVE, vertex))))
                .filter(bid -> !isIdle(vertex))
                .map(bid -> "Eve bids " + bid)
                .orElse("");
    }

    @Override
    public List<Block> explanation(int vertex) {
        Answer answer = answer(vertex);
        Optional<Potentials> own = values.potentials(Player.EVE, vertex);
        List<String> sentences = new ArrayList<>();
        sentences.add("The value of " + name(vertex) + " is " + (answer instanceof Answer.Enclosure ? "in " : "")
                + answer.brief());
        if (own.isPresent() && !isIdle(vertex)) {
            sentences.add("That is the value if a coin gives Eve each move with probability " + bias()
                    + ", and both players get as close to it as they wish");
        }
        for (Player player : isIdle(vertex) ? new Player[0] : Player.values()) {
            values.potentials(player, vertex)
                    .map(plan -> "in proportion to the strength, which is " + Amounts.brief(plan.strength(vertex))
                            + " here, and plays " + board.text(plan.move(vertex)))
                    .or(() -> route(player, vertex)
                            .map(Route::thresholds)
                            .map(route -> Amounts.brief(route.bid(player, vertex)) + " and a part of the surplus over "
                                    + Amounts.brief(route.needs(player, vertex)) + ", and plays "
                                    + board.text(route.move(player, vertex))))
                    .ifPresent(plan -> sentences.add(player + " bids " + plan));
        }
        return explanation(
                vertex,
                sentences,
                own.isPresent() ? "Weight and potential" : "Value",
                edge -> own.map(plan -> Amounts.brief(game.payoff()
                                .weight(game.arena().label(edge))
                                .add(plan.potential(game.arena().target(edge)))))
                        .orElseGet(() -> amount(game.arena().target(edge))));
    }

    /** Another budget is another game, which is solved now. */
    @Override
    public Verdict at(int vertex, Optional<Setting> setting, Budget budget) {
        if (setting.isEmpty()) {
            return new Verdict(answer(vertex), advice(vertex));
        }
        Rational ratio = setting.get().value(Builtin.BUDGET.word());
        if (setting.get().misfitOfBudget(Optional.empty()).isPresent() || ratio.isInteger()) {
            throw BiddingFamily.unsupported("a mean payoff needs a budget strictly between 0 and 1, and has no marker");
        }
        MeanPayoffGame other = new MeanPayoffGame(game.arena(), game.payoff(), game.payment(), Optional.of(ratio));
        return new ValueAccount(board, other, options, budget).at(vertex, Optional.empty(), budget);
    }
}
