package agon.analysis.bidding;

import agon.language.lowering.Setting;
import agon.language.scoping.Builtin;
import agon.language.text.Words;
import agon.report.Answer;
import agon.report.Block;
import agon.report.ControlBoard;
import agon.solver.bidding.Coins;
import agon.solver.bidding.DiscreteGame;
import agon.solver.bidding.DiscreteThresholds;
import agon.solver.bidding.Positions;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Thresholds in whole coins. A star stands for the marker, and infinity for a vertex at which no budget is enough. */
final class CoinAccount extends BiddingAccount {
    private final DiscreteGame game;
    private final DiscreteThresholds thresholds;
    private final List<String> summary;

    CoinAccount(ControlBoard board, DiscreteGame game, DiscreteThresholds thresholds, Budget budget) {
        super(board);
        this.game = game;
        this.thresholds = thresholds;
        summary = List.copyOf(sentences(budget));
    }

    @Override
    public String algorithm() {
        return BiddingFamily.ITERATION;
    }

    @Override
    public String measure() {
        return "threshold";
    }

    @Override
    public List<String> summary() {
        return summary;
    }

    @Override
    public List<String> notes() {
        return List.of(Words.count(game.coins(), "coin") + " in all; * is the marker that wins a tie");
    }

    @Override
    public Answer answer(int position) {
        return new Answer.Exact(thresholds
                .needs(Player.EVE, position)
                .map(coins -> Value.of(coins.count()))
                .orElse(Value.INFINITY));
    }

    @Override
    public boolean isMarked(int position) {
        return thresholds.needs(Player.EVE, position).filter(Coins::marker).isPresent();
    }

    @Override
    String amount(int position) {
        return answer(position).text() + (isMarked(position) ? "*" : "");
    }

    @Override
    public Map<String, Object> details() {
        return Map.of("coins", String.valueOf(game.coins()));
    }

    @Override
    public Map<String, Object> details(int vertex) {
        return isMarked(vertex) ? Map.of("marker", true) : Map.of();
    }

    @Override
    Optional<Positions> positions() {
        return Optional.of(thresholds.positions());
    }

    @Override
    Comparator<Integer> order() {
        return Comparator.comparingLong(position ->
                thresholds.needs(Player.EVE, position).map(Coins::rank).orElse(Long.MAX_VALUE));
    }

    /** A demand is still to be met when the objective is. */
    @Override
    boolean isSettled(int position) {
        return game.demands().isEmpty() && super.isSettled(position);
    }

    /** The least budget that wins, and the next one: one with the marker and one without. */
    private List<Coins> leastBudgets(Player player, int position) {
        return thresholds.needs(player, position).stream()
                .flatMap(least -> Stream.of(least, Coins.ofRank(least.rank() + 1)))
                .filter(funds -> funds.count() <= game.coins())
                .toList();
    }

    private DiscreteThresholds.Action action(Player player, int position, Coins funds) {
        return thresholds.action(player, position, funds.marker()).orElseThrow();
    }

    @Override
    List<Rule> rules(Player player, int position) {
        return leastBudgets(player, position).stream()
                .map(funds -> {
                    DiscreteThresholds.Action action = action(player, position, funds);
                    Map<String, Object> terms = new LinkedHashMap<>();
                    terms.put("needs", funds.toString());
                    terms.put("bid", action.bid().toString());
                    return new Rule(terms, arenaEdge(position, action.edge()));
                })
                .toList();
    }

    @Override
    public String advice(int vertex) {
        Player player = thresholds.needs(Player.EVE, vertex).isPresent() ? Player.EVE : Player.ADAM;
        DiscreteThresholds.Action action =
                action(player, vertex, leastBudgets(player, vertex).get(0));
        return isIdle(vertex) ? "" : player + " bids " + action.bid() + " for " + move(vertex, action.edge());
    }

    @Override
    public List<Block> explanation(int vertex) {
        List<String> sentences = new ArrayList<>();
        sentences.add("The threshold of " + name(vertex) + " is " + amount(vertex));
        for (Player player : Player.values()) {
            thresholds.needs(player, vertex).ifPresent(least -> {
                sentences.add(player + " wins with " + (least.rank() == 0 ? "any budget" : "at least " + words(least)));
                leastBudgets(player, vertex).stream()
                        .filter(funds -> !isIdle(vertex))
                        .forEach(funds -> sentences.add("With " + funds.count() + " or more and "
                                + (funds.marker() ? "the marker, " : "no marker, ") + plan(player, vertex, funds)));
            });
        }
        memoryRemark(vertex).ifPresent(sentences::add);
        return explanation(
                vertex,
                sentences,
                "Threshold",
                edge -> amount(thresholds.positions().target(edge)));
    }

    private String plan(Player player, int vertex, Coins funds) {
        DiscreteThresholds.Action action = action(player, vertex, funds);
        return "bid " + words(action.bid()) + ", and play " + board.text(action.edge());
    }

    private static String words(Coins coins) {
        return coins.marker() && coins.count() == 0
                ? "the marker"
                : Words.count(coins.count(), "coin") + (coins.marker() ? " and the marker" : "");
    }

    @Override
    public Optional<Answer> initialAnswer() {
        return board.names().initial().stream()
                .boxed()
                .findFirst()
                .map(start -> board.initialSetting()
                        .map(setting -> verdict(start, funds(setting)).answer())
                        .orElseGet(() -> answer(start)));
    }

    /** A bare vertex has a winner if one player wins with every budget. */
    @Override
    public Verdict at(int vertex, Optional<Setting> setting, Budget budget) {
        if (setting.isEmpty()) {
            return new Verdict(
                    Stream.of(Player.values())
                            .filter(player ->
                                    thresholds.needs(player.opponent(), vertex).isEmpty())
                            .<Answer>map(Answer.Winner::new)
                            .findFirst()
                            .orElseGet(() -> answer(vertex)),
                    advice(vertex));
        }
        setting.get().misfitOfBudget(Optional.of(Rational.of(game.coins()))).ifPresent(reason -> {
            throw BiddingFamily.unsupported(reason);
        });
        return verdict(vertex, funds(setting.get()));
    }

    private static Coins funds(Setting setting) {
        return new Coins(
                setting.value(Builtin.BUDGET.word()).numerator().longValueExact(),
                setting.value(Builtin.MARKER.word()).signum() > 0);
    }

    private Verdict verdict(int vertex, Coins eve) {
        boolean enough = thresholds
                .needs(Player.EVE, vertex)
                .filter(least -> least.compareTo(eve) <= 0)
                .isPresent();
        Player winner = enough ? Player.EVE : Player.ADAM;
        Coins funds = enough ? eve : new Coins(game.coins() - eve.count(), !eve.marker());
        return new Verdict(new Answer.Winner(winner), isIdle(vertex) ? "" : plan(winner, vertex, funds));
    }
}
