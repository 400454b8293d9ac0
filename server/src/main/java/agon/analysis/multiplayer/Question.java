package agon.analysis.multiplayer;

import agon.language.lowering.Inquiry;
import agon.language.scoping.Builtin;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.core.internal.Bdd;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.Stability;
import agon.solver.multiplayer.Wanted;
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

    /** Why a list of payoffs may lack some. */
    String cutShort() {
        return "the search ended after " + Words.count(option("most", MOST_BY_DEFAULT), "payoff vector")
                + "; the option 'most' sets that number";
    }

    /** What follows {@code where}, as the paths of its decision diagram. */
    Wanted wanted(Budget budget) {
        Bdd bdd = new Bdd(budget);
        List<PayoffBounds> paths = new ArrayList<>();
        int formula = inquiry.winners()
                .map(winners -> Formulas.toBdd(winners, bdd, player -> player))
                .orElse(Bdd.TRUE);
        addPaths(bdd, formula, PayoffBounds.ANY, paths, budget);
        return new Wanted(paths, option("most", MOST_BY_DEFAULT));
    }

    /** Such as "Nash equilibrium" or "2-resilient equilibrium". */
    String noun() {
        return switch (word()) {
            case RESILIENT -> written("k") + "-resilient equilibrium";
            case IMMUNE -> written("t") + "-immune profile";
            case ROBUST -> "(" + written("k") + ", " + written("t") + ")-robust equilibrium";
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

    private Rational written(String option) {
        return inquiry.request().flatMap(call -> call.value(option)).orElseThrow();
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
