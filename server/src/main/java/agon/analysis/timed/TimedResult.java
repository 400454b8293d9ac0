package agon.analysis.timed;

import agon.analysis.task.GameTask;
import agon.analysis.task.Options;
import agon.language.lowering.ClockConditions;
import agon.language.lowering.Condition;
import agon.language.lowering.Setting;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Answer;
import agon.report.Answer.Region.Extent;
import agon.report.Block;
import agon.report.Board;
import agon.report.Illustration;
import agon.report.Move;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.timed.Configuration;
import agon.solver.timed.Federation;
import agon.solver.timed.TimedSolution;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A solved timed game. It is not determined, so nothing here says that Adam wins. */
final class TimedResult implements Account {
    private static final int MAX_CLOCKS_NAMED = 3;
    private static final int LONGEST_TEXT = 1_000;
    private static final int LONGEST_CAPTION = 40;

    private final TimedModel model;
    private final TimedSolution solution;
    private final ZoneTexts texts;
    private final Effort effort;
    private final Regions regions;
    private final StrategyListing listing;

    /** The locations that Eve wins at every valuation, and at some but not all. Both are empty unless all is decided. */
    private final BitSet wonAlways = new BitSet();

    private final BitSet wonInPart = new BitSet();

    /** Empty if it was too much work to find out. */
    private final Optional<OptionalInt> zenoEdge;

    TimedResult(TimedModel model, TimedSolution solution, GameTask task) {
        this.model = model;
        this.solution = solution;
        // The editor asks for texts long after its budget has run out. A command has one time limit for all it does.
        boolean inEditor = task.options().purpose() == Options.Purpose.EDITOR;
        effort = new Effort(inEditor ? Budget.standard() : task.budget(), Effort.BRIEF);
        texts = new ZoneTexts(model.clocks(), effort);
        regions = new Regions(solution, texts, effort);
        listing = new StrategyListing(new Instructions(model, solution, texts), effort);
        for (int location = 0; solution.isComplete() && location < model.board().vertexCount(); location++) {
            Extent extent = Regions.extent(solution.winning(location, task.budget()));
            wonAlways.set(location, extent == Extent.ALL);
            wonInPart.set(location, extent == Extent.SOME);
        }
        zenoEdge = task.options().purpose() == Options.Purpose.CHECK
                ? Optional.empty()
                : new Effort(task.budget(), Effort.THOROUGH).attempt(solution::zenoEdge);
    }

    @Override
    public Board board() {
        return model.board();
    }

    @Override
    public String algorithm() {
        return solution.isComplete() ? TimedFamily.BACKWARD : TimedFamily.FORWARD;
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public boolean hasWinners() {
        return true;
    }

    @Override
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        model.initial()
                .ifPresent(start -> lines.add(
                        verdict(solution, start).text() + " from " + name(start) + ", the initial configuration"));
        if (solution.isComplete()) {
            lines.add(tally(wonAlways.cardinality(), wonInPart.cardinality(), board().vertexCount()));
        } else if (lines.isEmpty()) {
            long won = solution.starts().stream()
                    .filter(start -> solution.eveWins(start).orElseThrow())
                    .count();
            lines.add("With all clocks at 0, Eve wins from " + Words.number(won) + " of "
                    + Words.count(board().vertexCount(), "location"));
        }
        return lines;
    }

    private static String tally(long always, long inPart, long all) {
        if (always == all || always + inPart == 0) {
            return always == all ? "Eve wins everywhere" : "Eve has no winning strategy anywhere";
        }
        String ofAll = " of " + Words.count(all, "location");
        return always == 0
                ? "Eve wins " + (inPart == all ? "each location" : Words.number(inPart) + ofAll) + " at some valuations"
                : "Eve wins " + Words.number(always) + ofAll + " at every valuation"
                        + (inPart == 0 ? "" : ", and " + Words.number(inPart) + " more at some");
    }

    private static Answer verdict(TimedSolution solution, Configuration configuration) {
        return Answer.Region.of(solution.eveWins(configuration).orElseThrow(), false);
    }

    /** Of many clocks, those at 0 are left out. */
    private String name(Configuration configuration) {
        List<String> clocks = model.clocks();
        String readings = IntStream.range(0, clocks.size())
                .filter(clock -> clocks.size() <= MAX_CLOCKS_NAMED
                        || configuration.valuation().get(clock).signum() > 0)
                .mapToObj(clock ->
                        clocks.get(clock) + " = " + configuration.valuation().get(clock))
                .collect(Collectors.joining(", "));
        return model.name(configuration.location()) + (readings.isEmpty() ? "" : " <" + readings + ">");
    }

    @Override
    public List<String> notes() {
        return stalling().stream()
                .mapToObj(edge -> "Eve's strategy may stop time: nothing makes it pass on a cycle through "
                        + model.name(model.board().arena().source(edge)))
                .toList();
    }

    @Override
    public List<Mark> marks() {
        return stalling().stream()
                .mapToObj(edge -> new Mark(
                        model.board().arena().span(edge),
                        "",
                        "Eve's strategy may take this edge infinitely often in bounded time, and win by stopping time."
                                + " To rule that out, let each cycle reset a clock and wait for it, as in 'when x >= 1 reset x'.",
                        false))
                .toList();
    }

    private OptionalInt stalling() {
        OptionalInt edge = zenoEdge.orElse(OptionalInt.empty());
        return edge.isEmpty() ? edge : model.written().apply(edge.getAsInt());
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("clocks", model.clocks());
        if (model.game().isSafety()) {
            zenoEdge.ifPresent(edge -> fields.put("mayStopTime", edge.isPresent()));
        }
        return fields;
    }

    @Override
    public Map<String, Object> details(int location) {
        return regions.partial(location);
    }

    @Override
    public Answer answer(int location) {
        return regions.answer(location);
    }

    @Override
    public Optional<Answer> initialAnswer() {
        return model.initial().map(start -> verdict(solution, start));
    }

    @Override
    public String brief(int location) {
        return regions.brief(location);
    }

    @Override
    public String brief(Supplier<IntStream> locations) {
        long count = locations.get().count();
        if (count == 1) {
            return brief(locations.get().sum());
        }
        return solution.isComplete()
                ? tally(
                        locations.get().filter(wonAlways::get).count(),
                        locations.get().filter(wonInPart::get).count(),
                        count)
                : "";
    }

    @Override
    public String caption(int location) {
        if (!(answer(location) instanceof Answer.Region region)) {
            return "";
        }
        return region.region().length() <= LONGEST_CAPTION
                ? region.region()
                : Words.count(regions.at(location).winning().zones().size(), "zone");
    }

    @Override
    public String advice(int location) {
        return listing.summary(location);
    }

    @Override
    public Optional<Player> bold(int location, Move move) {
        return listing.takes(location, move.id()) ? Optional.of(Player.EVE) : Optional.empty();
    }

    @Override
    public List<Block> explanation(int location) {
        String name = model.name(location);
        String known = regions.sentence(location);
        String rest = answer(location) instanceof Answer.Region region
                ? region.extent() == Extent.SOME
                        ? ", and otherwise has no winning strategy"
                        : ", whatever the clocks read"
                : "";
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(
                known.isEmpty()
                        ? "The forward search says nothing of " + name + "."
                        : known.length() > LONGEST_TEXT
                                ? "At " + name + ", " + brief(location) + ". See --json for all of them."
                                : "At " + name + ", " + known + rest + "."));
        blocks.addAll(listing.table(location));
        return blocks;
    }

    @Override
    public List<Block> strategies() {
        return listing.table();
    }

    @Override
    public Map<String, Object> strategyFields() {
        return listing.fields();
    }

    /** What the forward search left open takes a search of its own. */
    @Override
    public Verdict at(int location, Optional<Setting> setting, Budget budget) {
        Configuration asked = model.configuration(location, setting);
        TimedSolution deciding = solution.eveWins(asked).isPresent() ? solution : model.forward(List.of(asked), budget);
        boolean wins = deciding.eveWins(asked).orElseThrow();
        return new Verdict(
                verdict(deciding, asked),
                wins && model.hasMoves(location)
                        ? new Instructions(model, deciding, texts).move(asked, effort, budget)
                        : "");
    }

    @Override
    public boolean hasRegion(int location, Condition region, Budget budget) {
        if (!solution.isComplete() && !(answer(location) instanceof Answer.Region)) {
            throw new NotSolvedException(
                    NotSolvedException.Kind.NOT_SUPPORTED,
                    "the forward search decided only a part of " + model.name(location) + "; 'backward' decides all");
        }
        Federation claimed = new ClockConditions(model.clocks(), budget).of(region);
        Federation winning = solution.winning(location, budget);
        return claimed.minus(winning, budget).equals(Federation.NONE)
                && winning.minus(claimed, budget).equals(Federation.NONE);
    }

    @Override
    public Optional<String> claim(int location) {
        return answer(location) instanceof Answer.Region region
                        && region.region().length() <= LONGEST_TEXT
                ? Optional.of("eve wins " + model.name(location) + " iff "
                        + texts.region(regions.at(location).winning()))
                : Optional.empty();
    }

    @Override
    public List<Illustration.Offer> illustrations() {
        return model.clocks().isEmpty()
                ? List.of()
                : List.of(new Illustration.Offer("zones", "Winning zones", new ZonePlot(model, solution)));
    }
}
