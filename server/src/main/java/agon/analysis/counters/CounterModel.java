package agon.analysis.counters;

import agon.analysis.task.GameTask;
import agon.language.lowering.Condition;
import agon.language.lowering.ControlGraph;
import agon.language.lowering.CounterSemantics;
import agon.language.lowering.Setting;
import agon.language.lowering.Vocabulary;
import agon.report.ControlBoard;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.counters.Box;
import agon.solver.counters.BoxSet;
import agon.solver.counters.Configuration;
import agon.solver.counters.CounterArena;
import agon.solver.counters.CounterGame;
import agon.solver.counters.CounterProduct;
import agon.solver.counters.CounterVector;
import agon.solver.counters.Semantics;
import agon.solver.regular.Objective;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A counter game in the solver's terms, and the way back to the user's. The first locations are the arena's vertices. */
final class CounterModel {
    private final ControlBoard board;
    private final ControlGraph graph;
    private final CounterSemantics semantics;
    private final CounterArena arena;
    /** The edge as it is written, for each action of the arena: a guard with "or" makes several of one. */
    private final List<Integer> written = new ArrayList<>();

    private final CounterProduct product;
    private final CounterGame game;
    private final int[] copyNumber;

    CounterModel(GameTask task, Objective objective) {
        board = task.control();
        graph = board.arena();
        semantics = graph.rules().semantics().orElseThrow();
        Budget budget = task.budget();
        if (bound().isPresent()) {
            // Conditions are tried at every value, so the size must be known to fit first.
            BigInteger size = bound().get()
                    .min(BigInteger.valueOf(Integer.MAX_VALUE))
                    .pow(Math.min(64, counters().size()));
            budget.checkSize(
                    "the arena of all configurations within the bound",
                    size.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue(),
                    0);
        }
        arena = arena(task, budget);
        Map<Integer, BoxSet> tests = new HashMap<>();
        board.names().vocabulary().tests().forEach((colour, test) -> {
            if (mentioned(objective).get(colour)) {
                tests.put(colour, boxes(budget).of(test));
            }
        });
        product = CounterProduct.of(arena, objective, tests, budget);
        game = isBounding() ? product.game().bounding() : product.game();
        int[] copies = new int[graph.vertexCount() + 1];
        copyNumber = product.locations().stream()
                .mapToInt(location -> copies[location + 1]++)
                .toArray();
    }

    private static BitSet mentioned(Objective objective) {
        BitSet colours = new BitSet();
        objective.terms().forEach(term -> {
            if (term instanceof Objective.Reach reach) {
                colours.or(reach.target().colours());
            } else if (term instanceof Objective.Inf inf) {
                colours.or(inf.recurring().colours());
            } else if (term instanceof Objective.Accepts accepts) {
                IntStream.range(0, accepts.automaton().stateCount())
                        .mapToObj(accepts.automaton()::transitions)
                        .flatMap(List::stream)
                        .forEach(transition -> colours.or(transition.guard().colours()));
            }
        });
        return colours;
    }

    private CounterArena arena(GameTask task, Budget budget) {
        int k = counters().size();
        Vocabulary vocabulary = board.names().vocabulary();
        int[] numbers = counters().stream()
                .mapToInt(name -> 1 + vocabulary.numbers().indexOf(name))
                .toArray();
        List<CounterVector> updates = graph.labels().stream()
                .map(label -> CounterVector.of(
                        k, i -> label.number(numbers[i]).orElse(Rational.ZERO).numerator()))
                .toList();
        Semantics lowered = bound().<Semantics>map(bound -> new Semantics.Bounded(CounterVector.of(k, i -> bound)))
                .orElse(semantics.kind() == CounterSemantics.Kind.NATURAL ? Semantics.NATURAL : Semantics.ENERGY);
        CounterArena.Builder builder = CounterArena.builder(k, lowered);
        Map<Condition, List<Box>> guards = new HashMap<>();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            builder.vertex(
                    board.owner(vertex).orElse(Player.EVE), task.vertexLabels().apply(vertex));
            for (int edge = graph.firstEdge(vertex); edge < graph.endEdge(vertex); edge++) {
                Label label = graph.label(edge);
                for (Box guard : guards.computeIfAbsent(
                        graph.effect(edge).guard(),
                        test -> boxes(budget).of(test).simplified(budget).boxes())) {
                    budget.tick();
                    builder.edge(graph.target(edge), updates.get(graph.labelId(edge)), label, guard);
                    written.add(edge);
                }
                budget.checkSize("the arena, with an action for each case of a guard,", vertex, 8L * written.size());
            }
        }
        return builder.build();
    }

    ControlBoard board() {
        return board;
    }

    /** As it is written, without the objective. */
    CounterArena arena() {
        return arena;
    }

    CounterGame game() {
        return game;
    }

    List<String> counters() {
        return graph.parts();
    }

    /** The counters of the game that is solved: a bounding game also counts the room below the bound. */
    List<String> dimensions() {
        return Stream.concat(
                        counters().stream(),
                        counters().stream().filter(name -> isBounding()).map(name -> "room(" + name + ")"))
                .toList();
    }

    Optional<BigInteger> bound() {
        return Optional.of(semantics.bound()).filter(bound -> bound.signum() > 0);
    }

    /** Whether the game asks if some bound will do. */
    boolean isBounding() {
        return semantics.kind() == CounterSemantics.Kind.BOUNDED && bound().isEmpty();
    }

    ConditionBoxes boxes(Budget budget) {
        return new ConditionBoxes(counters(), bound(), budget);
    }

    Configuration configuration(int vertex, Setting setting) {
        CounterVector values = CounterVector.of(
                counters().size(), i -> setting.value(counters().get(i)).numerator());
        return new Configuration(vertex, values);
    }

    /** The initial configuration, if its credit is given. */
    Optional<Configuration> start() {
        return board.initialSetting()
                .map(setting -> configuration(board.names().initial().orElseThrow(), setting));
    }

    /** Whether the objective has made copies of vertices, to remember something. */
    boolean hasMemory() {
        return product.locations().stream().skip(graph.vertexCount()).anyMatch(location -> location >= 0);
    }

    /** Whether the location of the game stands for a vertex. The others are the middles of actions and the ends of plays. */
    boolean isVertex(int location) {
        return product.locations().get(location) >= 0;
    }

    /** A copy of a vertex has a number after its name. */
    String name(int location) {
        if (!isVertex(location)) {
            boolean ends = game.arena().firstEdge(location) == game.arena().endEdge(location);
            return ends
                    ? (game.targets(location).isEmpty() ? "(lost)" : "(won)")
                    : "(test " + (copyNumber[location] + 1) + ")";
        }
        return board.names().vertex(product.locations().get(location))
                + (copyNumber[location] == 0 ? "" : "#" + copyNumber[location]);
    }

    /** The written edge behind an action of the game, or -1. */
    int edge(int action) {
        int base = product.actions().get(action);
        return base < 0 ? -1 : written.get(base);
    }

    /** An action of the game by its name, by its target if that tells it from the others, or else as it is written. */
    String move(int action) {
        int edge = edge(action);
        if (edge < 0) {
            return name(game.arena().target(action));
        }
        int vertex = graph.source(edge);
        String name = shortName(edge);
        return IntStream.range(graph.firstEdge(vertex), graph.endEdge(vertex))
                        .anyMatch(other -> other != edge && shortName(other).equals(name))
                ? board.text(edge)
                : name;
    }

    /** Such as "take a"; empty if there is no move, or no choice. */
    String advice(OptionalInt action) {
        return action.stream()
                .filter(taken -> board.moves(graph.source(edge(taken))).size() > 1)
                .mapToObj(taken -> "take " + move(taken))
                .findFirst()
                .orElse("");
    }

    private String shortName(int edge) {
        List<String> actions = graph.effect(edge).actions();
        return actions.isEmpty() || actions.get(0).isEmpty()
                ? board.names().vertex(graph.target(edge))
                : actions.get(0);
    }

    static NotSolvedException notSupported(String reason) {
        return new NotSolvedException(NotSolvedException.Kind.NOT_SUPPORTED, reason);
    }
}
