package agon.analysis.format;

import agon.analysis.concurrent.ConcurrentResult;
import agon.analysis.pareto.DimensionName;
import agon.analysis.pareto.ParetoAccount;
import agon.analysis.pareto.Solved;
import agon.analysis.stochastic.ExpectationResult;
import agon.language.lowering.Vocabulary;
import agon.language.text.Words;
import agon.report.Answer;
import agon.report.Board;
import agon.report.ConcurrentBoard;
import agon.report.Mixing;
import agon.report.Names;
import agon.report.Result;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.format.prism.PrismAnswer;
import agon.solver.format.prism.PrismSystem;
import agon.solver.stochastic.Settings;
import agon.solver.stochastic.StochasticArena;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The result of a PRISM property. Eve wins where a Boolean one is true. */
final class PrismResult implements Result {
    private final PrismAnswer checked;
    private final Settings settings;
    private final Optional<Result> concurrent;
    private final Board board;
    private final Headline headline;

    /** The prefix names the property, where its place does not. */
    static Result of(PrismSystem system, PrismAnswer checked, Settings settings, String prefix) {
        String lead = prefix.isEmpty() ? "Result: " : prefix;
        return checked.objectives()
                .<Result>map(multi -> ParetoAccount.ofProperty(
                        Board.of(system.arena(), new StateNames(system, Optional.empty())),
                        new Solved(multi.query(), multi.solution(), multi.achieved(), settings),
                        multi.names().stream()
                                .map(name ->
                                        new DimensionName(name, name, name.matches(".*F\\s*\\{.*") ? "reward" : "step"))
                                .toList(),
                        lead))
                .orElseGet(() -> new PrismResult(system, checked, settings, lead));
    }

    private PrismResult(PrismSystem system, PrismAnswer checked, Settings settings, String lead) {
        this.checked = checked;
        this.settings = settings;
        StateNames names = new StateNames(system, checked.mixes());
        concurrent = checked.mixes()
                .map(mixes -> new ConcurrentResult(
                        new ConcurrentBoard(mixes.game().arena(), Optional.empty(), names),
                        mixes.game(),
                        mixes.solution(),
                        mixes.complement(),
                        settings));
        board = concurrent
                .map(Result::board)
                .orElseGet(() -> Board.of(checked.arena().orElse(system.arena()), names));
        Answer initial = answer(checked.initial());
        String where =
                system.initialCount() == 1 ? system.name(0) : Words.count(system.initialCount(), "initial state");
        String said = initial instanceof Answer.Winner winner
                ? String.valueOf(winner.player() == Player.EVE)
                : initial.text()
                        + ExpectationResult.roughly(initial)
                                .map(decimal -> " (" + decimal + ")")
                                .orElse("");
        BitSet printed = checked.printed();
        // Solving is over once there is a result, so whatever will be listed is worked out now.
        printed.stream().forEach(checked::at);
        headline = new Headline(
                where, initial, lead + said + (system.initialCount() == 1 ? "" : ", over " + where), printed);
    }

    private Answer answer(PrismAnswer.Result result) {
        return result instanceof PrismAnswer.Result.Truth truth
                ? new Answer.Winner(truth.holds() ? Player.EVE : Player.ADAM)
                : ExpectationResult.answer(((PrismAnswer.Result.Quantity) result).value(), settings);
    }

    @Override
    public Board board() {
        return board;
    }

    @Override
    public String algorithm() {
        return checked.algorithm();
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public Answer answer(int vertex) {
        return answer(checked.at(vertex));
    }

    @Override
    public Optional<Strategy> strategy(Player player) {
        return checked.strategy(player);
    }

    @Override
    public Optional<Mixing> mixing() {
        return concurrent.flatMap(Result::mixing);
    }

    @Override
    public List<String> remarks(int vertex) {
        return concurrent.map(result -> result.remarks(vertex)).orElse(List.of());
    }

    @Override
    public Map<String, Object> details() {
        return concurrent.map(Result::details).orElse(Map.of());
    }

    @Override
    public Optional<Headline> headline() {
        return Optional.of(headline);
    }

    /** A state is named by its variables, as in {@code (x=3,done=false)}. */
    private record StateNames(PrismSystem system, Optional<PrismAnswer.Mixes> mixes) implements Names {
        @Override
        public String vertex(int vertex) {
            return system.name(vertex);
        }

        @Override
        public OptionalInt find(String name) {
            String wanted = "(" + name.replaceAll("[\\s()]", "") + ")";
            return IntStream.range(0, system.arena().vertexCount())
                    .filter(vertex -> vertex(vertex).equals(wanted))
                    .findFirst();
        }

        @Override
        public OptionalInt initial() {
            return OptionalInt.of(0);
        }

        @Override
        public Vocabulary vocabulary() {
            return Vocabulary.NONE;
        }

        @Override
        public List<String> actions(Player player, int vertex) {
            return mixes.map(known -> known.actions().apply(player, vertex)).orElse(List.of());
        }

        @Override
        public List<String> actions(int vertex) {
            StochasticArena arena = system.arena();
            return IntStream.range(arena.firstChoice(vertex), arena.endChoice(vertex))
                    .mapToObj(choice -> system.action(arena.firstOutcome(choice)))
                    .toList();
        }
    }
}
