package agon.analysis.regular;

import agon.analysis.task.Lasso;
import agon.language.lowering.Vocabulary;
import agon.language.text.Words;
import agon.report.Answer;
import agon.report.Board;
import agon.report.Move;
import agon.report.ObjectiveFacts;
import agon.report.Result;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Strategy;
import agon.solver.memory.LeastMemory;
import agon.solver.regular.Atom;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import agon.solver.regular.Recollection;
import agon.solver.regular.RegularSolution;
import agon.solver.regular.RegularSolver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A solved and verified ω-regular game. */
record RegularResult(
        Board board,
        Objective objective,
        RegularSolution solved,
        Map<Player, SmallestStrategy> searched,
        Optional<ObjectiveFacts> facts)
        implements Result {
    private static final int MAX_SITUATIONS = 3;

    RegularResult(Board board, Objective objective, RegularSolution solved) {
        this(board, objective, solved, Map.of(), Optional.empty());
    }

    RegularResult with(Optional<ObjectiveFacts> known) {
        return new RegularResult(board, objective, solved, searched, known);
    }

    RegularResult with(Player player, LeastMemory search) {
        Map<Player, SmallestStrategy> both = new HashMap<>(searched);
        both.put(player, smallest(player).after(search));
        return new RegularResult(board, objective, solved, both, facts);
    }

    Arena arena() {
        return ((Board.TurnBased) board).arena();
    }

    SmallestStrategy smallest(Player player) {
        SmallestStrategy found = searched.get(player);
        return found != null
                ? found
                : new SmallestStrategy(
                        solved.solution().strategy(player),
                        state -> solved.meaning(player, state),
                        1,
                        Optional.empty());
    }

    @Override
    public Optional<ObjectiveFacts.Memory> leastMemory(Player player) {
        return Optional.of(smallest(player).memory());
    }

    @Override
    public String algorithm() {
        return solved.algorithm();
    }

    @Override
    public boolean verified() {
        return true;
    }

    @Override
    public Answer answer(int vertex) {
        return new Answer.Winner(solved.solution().winner(vertex));
    }

    @Override
    public Optional<Strategy> strategy(Player player) {
        return Optional.of(smallest(player).strategy());
    }

    @Override
    public boolean advisesInPassing(Player player, int vertex) {
        if (advises(player, vertex)
                || objective.isMullerCondition()
                || target().isPresent()
                || solved.solution().region(player).isEmpty()) {
            return false;
        }
        Strategy strategy = smallest(player).strategy();
        return IntStream.range(0, strategy.memorySize())
                .anyMatch(state -> strategy.move(vertex, state) != Strategy.ANY_EDGE);
    }

    @Override
    public String meaning(Player player, int state) {
        List<String> situations = smallest(player).meaning().apply(state).stream()
                .map(this::describe)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        return String.join("; or ", situations.stream().limit(MAX_SITUATIONS).toList())
                + (situations.size() > MAX_SITUATIONS ? "; or ..." : "");
    }

    private String describe(Recollection memory) {
        Vocabulary names = board.names().vocabulary();
        List<String> parts = new ArrayList<>();
        if (!memory.seen().isEmpty()) {
            parts.add("seen " + atoms(memory.seen(), "and"));
        }
        parts.addAll(new AutomatonWords(names).states(memory.automatonStates()));
        if (!memory.awaited().isEmpty()) {
            parts.add("waiting for "
                    + String.join(
                            ", else for ",
                            memory.awaited().stream()
                                    .map(any -> atoms(any, "or"))
                                    .toList()));
        }
        return String.join(", ", parts);
    }

    private String atoms(List<Atom> atoms, String conjunction) {
        return Words.list(
                atoms.stream()
                        .map(new AutomatonWords(board.names().vocabulary())::atom)
                        .distinct()
                        .toList(),
                conjunction);
    }

    @Override
    public List<String> remarks(int vertex) {
        Player winner = solved.solution().winner(vertex);
        return solved.rank(vertex).stream()
                .mapToObj(rank -> winner + " can force "
                        + Words.quote(board.names().vocabulary().formula(target().orElseThrow())) + " within "
                        + Words.count(rank, "move") + ".")
                .toList();
    }

    /** The winner after a move is that of its target only if the move's colours cannot matter. */
    @Override
    public Optional<Answer> worth(int vertex, Move move) {
        Move.Outcome edge = move.outcomes().get(0);
        if (target().filter(target -> target.holds(edge.label())).isPresent()) {
            return Optional.of(new Answer.Winner(objective instanceof Objective.Reach ? Player.EVE : Player.ADAM));
        }
        return target().isPresent() || objective.isMullerCondition()
                ? Optional.of(answer(edge.target()))
                : Optional.empty();
    }

    @Override
    public Optional<Player> decided(List<Move.Outcome> played) {
        return target().filter(target -> played.stream().anyMatch(edge -> target.holds(edge.label())))
                .map(target -> objective instanceof Objective.Reach ? Player.EVE : Player.ADAM);
    }

    @Override
    public Optional<Answer> judge(List<Move.Outcome> stem, List<Move.Outcome> loop, Budget budget) {
        Arena play = Lasso.arena(stem, loop);
        return Optional.of(new Answer.Winner(
                RegularSolver.solve(play, objective, budget).solution().winner(0)));
    }

    /** The colours that one player seeks and the other avoids, in a plain reachability or safety game. */
    private Optional<ColourFormula> target() {
        Objective sought = objective instanceof Objective.Not not ? not.operand() : objective;
        return sought instanceof Objective.Reach reach ? Optional.of(reach.target()) : Optional.empty();
    }

    @Override
    public List<String> notes() {
        return Stream.of(Player.values())
                .filter(player -> !solved.solution().region(player).isEmpty())
                .map(player -> smallest(player)
                        .note(
                                player,
                                facts.flatMap(known -> known.memory(player)).flatMap(ObjectiveFacts.Memory::upper)))
                .toList();
    }
}
