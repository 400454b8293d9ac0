package agon.analysis.multiplayer;

import agon.language.lowering.Inquiry;
import agon.language.scoping.Builtin;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Rational;
import agon.solver.core.internal.Bdd;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Stability;
import agon.solver.regular.internal.Formulas;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a game of named players asks, in the solver's terms and in words. */
record Question(Inquiry inquiry) {
    /** Every vector of ten players. */
    private static final int MOST_BY_DEFAULT = 1024;

    boolean isCheck() {
        return !inquiry.checked().isEmpty();
    }

    boolean isAboutDominance() {
        return inquiry.asks(Builtin.ADMISSIBLE) || inquiry.asks(Builtin.ITERATEDADMISSIBLE);
    }

    String algorithm() {
        if (isAboutDominance()) {
            return MultiplayerFamily.DOMINATED_EDGES;
        } else if (isCheck()) {
            return MultiplayerFamily.BEST_RESPONSES;
        } else if (word() == Builtin.SUBGAMEPERFECT) {
            return MultiplayerFamily.BACKWARD_INDUCTION;
        }
        return inquiry.hiddenActions() ? MultiplayerFamily.SUSPECT_GAME : MultiplayerFamily.DEVIATOR_GAME;
    }

    Stability stability() {
        return new Stability(option("k", word() == Builtin.IMMUNE ? 0 : 1), option("t", 0), inquiry.hiddenActions());
    }

    /** The number of payoff vectors after which a search ends. */
    int most() {
        return option("most", word() == Builtin.SUBGAMEPERFECT ? Integer.MAX_VALUE : MOST_BY_DEFAULT);
    }

    boolean admits(PlayerSet winners) {
        return inquiry.winners()
                .map(formula -> formula.holds(Label.ofColours(winners.toArray())))
                .orElse(true);
    }

    /** What follows {@code where}, as bounds that do not overlap. */
    List<PayoffBounds> bounds(Budget budget) {
        Bdd bdd = new Bdd(budget);
        List<PayoffBounds> paths = new ArrayList<>();
        int formula = inquiry.winners()
                .map(winners -> Formulas.toBdd(winners, bdd, player -> player))
                .orElse(Bdd.TRUE);
        addPaths(bdd, formula, PayoffBounds.ANY, paths, budget);
        return paths;
    }

    /** Such as "Nash equilibrium" or "2-resilient equilibrium". */
    String noun() {
        Stability stability = stability();
        return switch (word()) {
            case RESILIENT -> stability.resilience() + "-resilient equilibrium";
            case IMMUNE -> stability.immunity() + "-immune profile";
            case ROBUST -> "(" + stability.resilience() + ", " + stability.immunity() + ")-robust equilibrium";
            case SUBGAMEPERFECT -> "subgame-perfect equilibrium";
            default -> "Nash equilibrium";
        };
    }

    /** What a profile is, or is not: "a Nash equilibrium" or "2-resilient". */
    String quality() {
        return word() == Builtin.NASH ? "a " + noun() : noun().substring(0, noun().lastIndexOf(' '));
    }

    /** What follows the noun in a sentence; may be empty. */
    String sight() {
        return inquiry.hiddenActions() ? " with hidden actions" : "";
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("concept", word().word());
        if (!isAboutDominance() && word() != Builtin.SUBGAMEPERFECT) {
            fields.put("resilience", stability().resilience());
            fields.put("immunity", stability().immunity());
            fields.put("hiddenActions", inquiry.hiddenActions());
        }
        return fields;
    }

    private Builtin word() {
        return inquiry.request().map(Inquiry.Call::word).orElse(Builtin.NASH);
    }

    private int option(String name, int otherwise) {
        Rational largest = Rational.of(Integer.MAX_VALUE);
        return inquiry.request()
                .flatMap(call -> call.value(name))
                .map(value -> (value.compareTo(largest) > 0 ? largest : value)
                        .numerator()
                        .intValueExact())
                .orElse(otherwise);
    }

    /** Recurses once per player. */
    private static void addPaths(Bdd bdd, int node, PayoffBounds path, List<PayoffBounds> paths, Budget budget) {
        budget.tick();
        if (node == Bdd.TRUE) {
            paths.add(path);
            budget.checkSize("the list of payoffs", 50L * paths.size(), 0);
        } else if (node != Bdd.FALSE) {
            addPaths(bdd, bdd.high(node), path.with(bdd.top(node), true), paths, budget);
            addPaths(bdd, bdd.low(node), path.with(bdd.top(node), false), paths, budget);
        }
    }
}
