package agon.analysis.bidding;

import agon.language.lowering.Setting;
import agon.language.scoping.Builtin;
import agon.report.Answer;
import agon.report.Block;
import agon.report.ControlBoard;
import agon.solver.bidding.Positions;
import agon.solver.bidding.Potentials;
import agon.solver.bidding.Thresholds;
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

/** Thresholds as shares of a budget that can be divided at will. */
final class ShareAccount extends BiddingAccount {
    private final Thresholds thresholds;
    private final boolean isMeanPayoff;
    private final double precision;
    private final boolean precise;
    private final List<String> summary;

    ShareAccount(ControlBoard board, Thresholds thresholds, boolean isMeanPayoff, double precision, Budget budget) {
        super(board);
        this.thresholds = thresholds;
        this.isMeanPayoff = isMeanPayoff;
        this.precision = precision;
        boolean narrow = true;
        for (int vertex = 0; vertex < board.vertexCount(); vertex++) {
            budget.tick(64);
            narrow &= thresholds.needs(Player.EVE, vertex).doubleValue()
                            + thresholds.needs(Player.ADAM, vertex).doubleValue()
                    <= 1 + Math.max(precision, 0x1p-51);
        }
        precise = narrow;
        summary = List.copyOf(sentences(budget));
    }

    @Override
    public String algorithm() {
        return isMeanPayoff && thresholds.algorithm().equals(BiddingFamily.ITERATION)
                ? BiddingFamily.RANDOM_TURN + ", " + BiddingFamily.ITERATION
                : thresholds.algorithm();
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
        return precise
                ? List.of()
                : List.of("The bounds did not meet the precision, since floating point is too coarse here");
    }

    @Override
    public Map<String, Object> details() {
        return Map.of("precise", precise);
    }

    @Override
    public Answer answer(int position) {
        return Amounts.between(
                Rational.ONE.subtract(thresholds.needs(Player.ADAM, position)),
                thresholds.needs(Player.EVE, position),
                precision);
    }

    @Override
    Optional<Positions> positions() {
        return Optional.of(thresholds.positions());
    }

    @Override
    Comparator<Integer> order() {
        return Comparator.comparing(position -> thresholds.needs(Player.EVE, position));
    }

    private boolean canWin(Player player, int position) {
        return !thresholds.needs(player, position).equals(Rational.ONE);
    }

    @Override
    List<Rule> rules(Player player, int position) {
        if (!canWin(player, position)) {
            return List.of();
        }
        boolean exact = answer(position) instanceof Answer.Exact;
        Map<String, Object> terms = new LinkedHashMap<>();
        terms.put("needs", Amounts.field(thresholds.needs(player, position), exact, precision));
        thresholds
                .potentials(player, position)
                .ifPresentOrElse(
                        plan -> terms.put("strength", Amounts.field(plan.strength(position), exact, precision)),
                        () -> terms.put("bid", Amounts.field(thresholds.bid(player, position), exact, precision)));
        return List.of(new Rule(terms, arenaEdge(position, thresholds.move(player, position))));
    }

    @Override
    public String advice(int vertex) {
        return Stream.of(Player.values())
                .filter(player -> canWin(player, vertex))
                .findFirst()
                .filter(player -> !isIdle(vertex))
                .map(player -> player + " bids " + bid(player, vertex) + " for "
                        + move(vertex, thresholds.move(player, vertex)))
                .orElse("");
    }

    private String bid(Player player, int vertex) {
        Optional<Potentials> plan = thresholds.potentials(player, vertex);
        if (plan.isPresent()) {
            return "by strength " + Amounts.brief(plan.get().strength(vertex));
        }
        return Amounts.bid(thresholds.bid(player, vertex));
    }

    @Override
    public List<Block> explanation(int vertex) {
        Answer answer = answer(vertex);
        List<String> sentences = new ArrayList<>();
        sentences.add("The threshold of " + name(vertex) + " is " + (answer instanceof Answer.Enclosure ? "in " : "")
                + answer.brief());
        for (Player player : Player.values()) {
            if (canWin(player, vertex) && isSettled(vertex)) {
                sentences.add(player + " wins, whatever is bid");
            } else if (canWin(player, vertex)) {
                Rational needs = thresholds.needs(player, vertex);
                sentences.add(player + " wins with "
                        + (needs.signum() == 0
                                ? "any share above 0"
                                : "more than " + Amounts.brief(needs) + " of the money")
                        + (isIdle(vertex) ? "" : ": " + plan(player, vertex)));
            }
        }
        memoryRemark(vertex).ifPresent(sentences::add);
        return explanation(
                vertex,
                sentences,
                "Threshold",
                edge -> amount(thresholds.positions().target(edge)));
    }

    private String plan(Player player, int vertex) {
        Rational bid = thresholds.bid(player, vertex);
        String amount = thresholds
                .potentials(player, vertex)
                .map(plan -> "in proportion to the strength, which is " + Amounts.brief(plan.strength(vertex))
                        + " here for a share at the threshold")
                .orElse((bid.signum() == 0 ? "" : Amounts.brief(bid) + " and ") + "a part of the surplus");
        return "bid " + amount + ", and play " + board.text(thresholds.move(player, vertex));
    }

    @Override
    public Optional<Answer> initialAnswer() {
        return board.names().initial().stream()
                .boxed()
                .findFirst()
                .map(start -> board.initialSetting()
                        .flatMap(setting -> winner(start, setting.value(Builtin.BUDGET.word())))
                        .<Answer>map(Answer.Winner::new)
                        .orElseGet(() -> answer(start)));
    }

    private Optional<Player> winner(int vertex, Rational share) {
        return Stream.of(Player.values())
                .filter(player -> {
                    Rational own = player == Player.EVE ? share : Rational.ONE.subtract(share);
                    return own.compareTo(thresholds.needs(player, vertex)) > 0
                            || (isSettled(vertex)
                                    && thresholds.needs(player, vertex).signum() == 0);
                })
                .findFirst();
    }

    /** A bare vertex has a winner if one player wins with every share between 0 and 1. */
    @Override
    public Verdict at(int vertex, Optional<Setting> setting, Budget budget) {
        if (setting.isEmpty()) {
            return new Verdict(
                    Stream.of(Player.values())
                            .filter(player -> thresholds.needs(player, vertex).signum() == 0)
                            .<Answer>map(Answer.Winner::new)
                            .findFirst()
                            .orElseGet(() -> answer(vertex)),
                    advice(vertex));
        }
        setting.get().misfitOfBudget(Optional.empty()).ifPresent(reason -> {
            throw BiddingFamily.unsupported(reason);
        });
        Player winner = winner(vertex, setting.get().value(Builtin.BUDGET.word()))
                .orElseThrow(() -> BiddingFamily.unsupported(
                        answer(vertex) instanceof Answer.Exact
                                ? "the budget is the threshold itself, where the winner depends on how ties are broken"
                                : "the threshold is only known to be in "
                                        + answer(vertex).text()));
        return new Verdict(new Answer.Winner(winner), isIdle(vertex) ? "" : plan(winner, vertex));
    }
}
