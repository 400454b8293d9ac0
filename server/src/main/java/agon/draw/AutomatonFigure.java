package agon.draw;

import agon.draw.Picture.Arrow;
import agon.draw.Picture.Mark;
import agon.draw.Picture.Node;
import agon.draw.Picture.Stroke;
import agon.language.text.Words;
import agon.report.Automata;
import agon.report.ObjectiveReport;
import agon.solver.core.Budget;
import agon.solver.regular.Automaton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The automata of an objective, side by side. Of large ones, the states that are nearest to the initial one. */
public final class AutomatonFigure {
    private static final int LONGEST_LINE = 56;

    private final Automata automata;
    private final int limit;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Arrow> arrows = new ArrayList<>();

    private AutomatonFigure(Automata automata, int limit) {
        this.automata = automata;
        this.limit = limit;
    }

    public static Figure of(ObjectiveReport objective, int limit, Budget budget) {
        Automata automata = objective
                .facts()
                .automata(budget)
                .orElseThrow(() -> new Figure.Unavailable("There is no automaton for " + objective.name()
                        + ". Only an objective that is written with 'ltl' or names an automaton has one."));
        AutomatonFigure figure = new AutomatonFigure(automata, limit);
        automata.automata().forEach(named -> figure.add(named, budget));
        long states = automata.automata().stream()
                .mapToLong(named -> named.automaton().stateCount())
                .sum();
        boolean cut = figure.nodes.stream().anyMatch(node -> node.mark().cut());
        return new Figure(
                new Picture(
                        (automata.automata().size() == 1 ? "The automaton of " : "The automata of ") + objective.name(),
                        Picture.Kind.GRAPH,
                        figure.nodes,
                        figure.arrows),
                List.of(),
                automata.caption(),
                cut || (figure.nodes.size() == limit && limit < states)
                        ? "The picture shows " + Words.number(figure.nodes.size()) + " of "
                                + Words.count(states, "state") + "."
                                + (cut ? " Those with a dashed outline have further transitions." : "")
                        : "");
    }

    private void add(Automata.Named named, Budget budget) {
        Automaton automaton = named.automaton();
        int first = nodes.size();
        List<Integer> order = new ArrayList<>(first < limit ? List.of(automaton.initial()) : List.of());
        Map<Integer, Integer> places = new LinkedHashMap<>(Map.of(automaton.initial(), first));
        for (int i = 0; i < order.size(); i++) {
            int state = order.get(i);
            boolean cut = false;
            for (Automaton.Transition transition : automaton.transitions(state)) {
                budget.tick(16);
                boolean room = arrows.size() < (long) Neighbourhood.EDGES_PER_VERTEX * limit;
                if (room && !places.containsKey(transition.target()) && first + order.size() < limit) {
                    places.put(transition.target(), first + order.size());
                    order.add(transition.target());
                }
                Integer target = places.get(transition.target());
                if (room && target != null) {
                    arrows.add(new Arrow("t" + arrows.size(), first + i, target, label(transition), Stroke.PLAIN));
                } else {
                    cut = true;
                }
            }
            String name = (automata.automata().size() > 1 ? named.name() + "." : "")
                    + named.states().get(state);
            String meaning = named.meanings().get(state);
            nodes.add(new Node(
                    "q" + nodes.size(),
                    Shape.TAG,
                    name,
                    Figure.shorten(meaning, LONGEST_LINE),
                    Tone.NONE,
                    new Mark(i == 0, cut),
                    "State " + name + (meaning.isEmpty() ? "" : ": " + meaning)));
        }
    }

    private List<String> label(Automaton.Transition transition) {
        return List.of((Figure.shorten(automata.vocabulary().formula(transition.guard()), LONGEST_LINE) + " "
                        + automata.vocabulary().label(transition.label()))
                .strip());
    }
}
