package agon.report;

import agon.language.lowering.VariableRange;
import agon.language.lowering.Wiring;
import agon.language.text.Words;
import agon.report.Illustration.Arrow;
import agon.report.Illustration.Diagram;
import agon.report.Illustration.Node;
import agon.report.Illustration.Outline;
import agon.report.Illustration.Tint;
import agon.solver.core.Budget;
import agon.solver.core.internal.Interner;
import agon.solver.core.internal.LongInterner;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.InformationPreorder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The pictures of an architecture: its wires, and who knows more than whom. */
final class ArchitectureDiagrams {
    private final ControlBoard board;
    private final Wiring wiring;
    private final Architecture architecture;
    private final InformationPreorder preorder;

    ArchitectureDiagrams(ControlBoard board) {
        this.board = board;
        wiring = board.arena().wiring();
        architecture = wiring.architecture();
        preorder = wiring.preorder();
    }

    List<Illustration.Offer> offers() {
        return List.of(
                new Illustration.Offer("architecture", "Architecture", this::wires),
                new Illustration.Offer("information", "Information", (limit, vertex, budget) -> order(limit, budget)));
    }

    /** A variable is known by its number here, and the process p by -1 - p. */
    private Diagram wires(int limit, int centre, Budget budget) {
        Map<Long, Tint> chains = new HashMap<>();
        preorder.incomparablePair().ifPresent(pair -> {
            tint(pair.chainToSecond(), pair.second(), Tint.ADAM, chains);
            tint(pair.chainToFirst(), pair.first(), Tint.EVE, chains);
        });
        int all = architecture.variableCount() + architecture.processCount();
        Interner<Integer> shown = new Interner<>();
        List<Arrow> arrows = new ArrayList<>();
        if (all <= limit) {
            architecture.inputs().forEach(shown::intern);
        }
        for (int i = 0; i < architecture.processCount() && shown.size() < limit; i++) {
            int process = all <= limit ? i : (Math.max(0, centre) + i) % architecture.processCount();
            int node = shown.intern(-1 - process);
            budget.tick(architecture.reads(process).size());
            for (int variable : architecture.reads(process)) {
                if (shown.size() < limit || all <= limit) {
                    Tint tint = chains.getOrDefault(LongInterner.pair(variable, -1 - process), Tint.PLAIN);
                    arrows.add(new Arrow(
                            shown.intern(variable), node, List.of(), tint, preorder.isFeedback(variable, process)));
                }
            }
            for (int variable : architecture.writes(process)) {
                if (shown.size() < limit || all <= limit) {
                    Tint tint = chains.getOrDefault(LongInterner.pair(-1 - process, variable), Tint.PLAIN);
                    arrows.add(new Arrow(node, shown.intern(variable), List.of(), tint, false));
                }
            }
        }
        List<String> caption =
                new ArrayList<>(List.of("Squares are processes, circles variables, and orange circles inputs."));
        if (arrows.stream().anyMatch(Arrow::isDashed)) {
            caption.add("A dashed arrow is feedback, which tells its reader nothing new.");
        }
        wiring.fork(board.names()::vertex).ifPresent(fork -> caption.add("In bold: " + fork + "."));
        if (shown.size() < all) {
            caption.add("Shown: " + Words.number(shown.size()) + " of " + Words.number(all) + ".");
        }
        return new Diagram(shown.values().stream().map(this::node).toList(), arrows, String.join(" ", caption));
    }

    private void tint(List<Integer> chain, int reader, Tint tint, Map<Long, Tint> wires) {
        for (int i = 0; i < chain.size(); i++) {
            boolean last = i == chain.size() - 1;
            int process =
                    -1 - (last ? reader : architecture.writer(chain.get(i + 1)).orElseThrow());
            wires.put(LongInterner.pair(chain.get(i), process), tint);
            if (!last) {
                wires.put(LongInterner.pair(process, chain.get(i + 1)), tint);
            }
        }
    }

    private Node node(int part) {
        if (part < 0) {
            return new Node(board.names().vertex(-1 - part), "", Outline.SQUARE, Tint.EVE, false);
        }
        VariableRange range = wiring.ranges().get(part);
        return new Node(
                range.name(),
                range.isBoolean() ? "" : range.domain(),
                Outline.CIRCLE,
                architecture.writer(part).isEmpty() ? Tint.ADAM : Tint.PLAIN,
                false);
    }

    /** The Hasse diagram of the classes. */
    private Diagram order(int limit, Budget budget) {
        InformationTexts texts = new InformationTexts(board);
        Architecture quotient = preorder.quotient();
        List<List<Integer>> classes = preorder.classes();
        int count = Math.min(limit, classes.size());
        List<Node> nodes = new ArrayList<>();
        List<Arrow> arrows = new ArrayList<>();
        for (int upper = 0; upper < count; upper++) {
            nodes.add(new Node(
                    texts.merged(classes.get(upper)), texts.access(quotient, upper), Outline.TAG, Tint.EVE, false));
            for (int lower = upper + 1; lower < count; lower++) {
                int from = upper;
                int to = lower;
                budget.tick(to - from);
                if (knows(from, to)
                        && IntStream.range(from + 1, to)
                                .noneMatch(between -> knows(from, between) && knows(between, to))) {
                    arrows.add(new Arrow(from, to, List.of(), Tint.PLAIN, false));
                }
            }
        }
        return new Diagram(
                nodes,
                arrows,
                "Equally informed processes are merged, and feedback is left out. An arrow leads to those who know less."
                        + (count < classes.size()
                                ? " Shown: the first " + count + " of " + Words.number(classes.size()) + "."
                                : ""));
    }

    private boolean knows(int upper, int lower) {
        return preorder.knowsAsMuch(
                preorder.classes().get(upper).get(0),
                preorder.classes().get(lower).get(0));
    }
}
