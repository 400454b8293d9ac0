package agon.solver.testing;

import agon.solver.core.Arena;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Oracles for ω-regular games, written straight from the definitions with sets and maps. They know nothing of atoms,
 * trees, decision diagrams or components, and suit only tiny games.
 */
public final class BruteForce {
    /** The past of a play: the reach targets seen, and where the automata are. */
    private record Past(Set<ColourFormula> seen, Map<Automaton, Integer> states) {}

    private record Node(int vertex, Past past) {}

    /** All that an objective can observe on one step. */
    private record Event(Set<ColourFormula> seen, Label edge, Map<Automaton, Label> transitions) {}

    private record Move(Node from, Node to, Event event) {}

    private final Objective objective;
    private final Map<Set<Move>, Set<Node>> solved = new HashMap<>();

    private BruteForce(Objective objective) {
        this.objective = objective;
    }

    /** Whether the play that reads the stem once and then the loop for ever satisfies the objective. */
    public static boolean satisfies(Objective objective, List<Label> stem, List<Label> loop) {
        BruteForce oracle = new BruteForce(objective);
        Node node = new Node(0, oracle.start());
        for (Label label : stem) {
            node = oracle.move(node, 0, label).to();
        }
        List<Node> starts = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        while (!starts.contains(node)) {
            starts.add(node);
            for (Label label : loop) {
                Move move = oracle.move(node, 0, label);
                events.add(move.event());
                node = move.to();
            }
        }
        return holds(objective, null, events.subList(starts.indexOf(node) * loop.size(), events.size()));
    }

    /** Eve's region, by McNaughton's algorithm on the events of the whole product. */
    public static BitSet eveRegion(Arena arena, Objective objective) {
        BruteForce oracle = new BruteForce(objective);
        List<Node> nodes = new ArrayList<>();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            nodes.add(new Node(vertex, oracle.start()));
        }
        Set<Move> moves = new HashSet<>();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            for (int edge = arena.firstEdge(node.vertex()); edge < arena.endEdge(node.vertex()); edge++) {
                Move move = oracle.move(node, arena.target(edge), arena.label(edge));
                moves.add(move);
                if (!nodes.contains(move.to())) {
                    nodes.add(move.to());
                }
            }
        }
        Set<Node> won = oracle.wonByEve(arena, moves);
        BitSet region = new BitSet();
        for (int vertex = 0; vertex < arena.vertexCount(); vertex++) {
            region.set(vertex, won.contains(nodes.get(vertex)));
        }
        return region;
    }

    private Set<Node> wonByEve(Arena arena, Set<Move> moves) {
        if (!moves.isEmpty() && !solved.containsKey(moves)) {
            solved.put(moves, mcNaughton(arena, moves));
        }
        return solved.getOrDefault(moves, Set.of());
    }

    private Set<Node> mcNaughton(Arena arena, Set<Move> moves) {
        Set<Event> events = moves.stream().map(Move::event).collect(Collectors.toSet());
        Player player = holds(objective, null, events) ? Player.EVE : Player.ADAM;
        for (Event event : events) {
            Set<Move> smaller =
                    outsideAttractor(arena, moves, player, move -> move.event().equals(event));
            Set<Node> lost = region(arena, smaller, player.opponent());
            if (!lost.isEmpty()) {
                Set<Move> rest = outsideAttractor(
                        arena,
                        moves,
                        player.opponent(),
                        move -> lost.contains(move.to()) || lost.contains(move.from()));
                Set<Node> won = region(arena, rest, player);
                return player == Player.EVE ? won : minus(nodes(moves), won);
            }
        }
        return player == Player.EVE ? nodes(moves) : Set.of();
    }

    private Set<Node> region(Arena arena, Set<Move> moves, Player player) {
        return player == Player.EVE ? wonByEve(arena, moves) : minus(nodes(moves), wonByEve(arena, moves));
    }

    /** The moves left when the target moves, and the nodes from which the player can force one, are taken away. */
    private static Set<Move> outsideAttractor(Arena arena, Set<Move> moves, Player player, Predicate<Move> target) {
        Set<Node> attracted = new HashSet<>();
        Predicate<Move> good = target.or(move -> attracted.contains(move.to()));
        for (int before = -1; before != attracted.size(); ) {
            before = attracted.size();
            moves.stream().collect(Collectors.groupingBy(Move::from)).forEach((node, out) -> {
                if (arena.owner(node.vertex()) == player
                        ? out.stream().anyMatch(good)
                        : out.stream().allMatch(good)) {
                    attracted.add(node);
                }
            });
        }
        return moves.stream()
                .filter(good.negate())
                .filter(m -> !attracted.contains(m.from()))
                .collect(Collectors.toSet());
    }

    private static Set<Node> nodes(Set<Move> moves) {
        return moves.stream().map(Move::from).collect(Collectors.toSet());
    }

    private static Set<Node> minus(Set<Node> all, Set<Node> removed) {
        return all.stream().filter(node -> !removed.contains(node)).collect(Collectors.toSet());
    }

    private Past start() {
        Map<Automaton, Integer> states = new HashMap<>();
        objective.terms().forEach(term -> {
            if (term instanceof Objective.Accepts accepts) {
                states.put(accepts.automaton(), accepts.automaton().initial());
            }
        });
        return new Past(Set.of(), states);
    }

    private Move move(Node from, int to, Label label) {
        Set<ColourFormula> seen = new HashSet<>(from.past().seen());
        objective.terms().forEach(term -> {
            if (term instanceof Objective.Reach reach && reach.target().holds(label)) {
                seen.add(reach.target());
            }
        });
        Map<Automaton, Integer> states = new HashMap<>();
        Map<Automaton, Label> shown = new HashMap<>();
        from.past().states().forEach((automaton, state) -> {
            states.put(automaton, automaton.step(state, label).target());
            shown.put(automaton, automaton.step(state, label).label());
        });
        return new Move(from, new Node(to, new Past(seen, states)), new Event(seen, label, shown));
    }

    private static boolean holds(Objective objective, Automaton source, Collection<Event> recurring) {
        List<Label> labels = recurring.stream()
                .map(e -> source == null ? e.edge() : e.transitions().get(source))
                .toList();
        if (objective instanceof Objective.Reach reach) {
            return recurring.stream().anyMatch(event -> event.seen().contains(reach.target()));
        } else if (objective instanceof Objective.Inf inf) {
            return labels.stream().anyMatch(inf.recurring()::holds);
        } else if (objective instanceof Objective.Parity parity) {
            String convention = parity.convention().name();
            IntSummaryStatistics priorities = labels.stream()
                    .flatMap(label -> label.number(parity.number()).stream())
                    .map(Rational::numerator)
                    .collect(Collectors.summarizingInt(BigInteger::intValue));
            int decisive = convention.startsWith("MAX") ? priorities.getMax() : priorities.getMin();
            return (decisive % 2 == 0) == convention.endsWith("EVEN");
        } else if (objective instanceof Objective.Accepts accepts) {
            return holds(accepts.automaton().acceptance(), accepts.automaton(), recurring);
        } else if (objective instanceof Objective.Not not) {
            return !holds(not.operand(), source, recurring);
        } else if (objective instanceof Objective.And and) {
            return and.operands().stream().allMatch(operand -> holds(operand, source, recurring));
        }
        return ((Objective.Or) objective).operands().stream().anyMatch(operand -> holds(operand, source, recurring));
    }
}
