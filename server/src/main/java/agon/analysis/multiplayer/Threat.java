package agon.analysis.multiplayer;

import agon.language.text.Words;
import agon.solver.multiplayer.PayoffBounds;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Punishment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A punishment in words. */
record Threat(Stage stage, Punishment punishment) {
    private static final int PLACES_SHOWN = 3;

    /** Those who have deviated for certain, and are told nothing. */
    PlayerSet culprits() {
        return punishment.suspects().stream().reduce(PlayerSet::intersection).orElseThrow();
    }

    /** "bo", "ann and bo", "ann or bo". */
    String suspects() {
        boolean areSingle = punishment.suspects().stream().allMatch(suspect -> suspect.size() == 1);
        return punishment.suspects().stream().map(stage::who).collect(Collectors.joining(areSingle ? " or " : ", or "));
    }

    /** "bo deviates". */
    String cause() {
        return suspects() + (punishment.suspects().get(0).size() == 1 ? " deviates" : " deviate");
    }

    /** The steps at which somebody else has a choice. */
    Stream<Punishment.Step> steps() {
        PlayerSet culprits = culprits();
        return punishment.steps().stream().filter(step -> !culprits.containsAll(stage.arena.choosers(step.vertex())));
    }

    /** "ann plays a", or several such "by memory"; empty if the punishment has nothing to do at the vertex. */
    String doingsAt(int vertex) {
        List<String> ways = steps().filter(step -> step.vertex() == vertex)
                .map(step -> stage.doings(step.edge(), stage.everybody().minus(culprits())))
                .distinct()
                .toList();
        return ways.size() > 1 ? String.join(", or ", ways) + ", by memory" : String.join("", ways);
    }

    /** "bo still loses, and cy still wins". */
    String effect() {
        PayoffBounds aim = punishment.aim();
        List<String> parts = new ArrayList<>();
        if (!aim.losers().isEmpty()) {
            parts.add(stage.who(aim.losers(), "still lose"));
        }
        if (!aim.winners().isEmpty()) {
            parts.add(stage.who(aim.winners(), "still win"));
        }
        return String.join(", and ", parts);
    }

    String sentence() {
        int[] places = steps().mapToInt(Punishment.Step::vertex).distinct().toArray();
        String how = Arrays.stream(places)
                .limit(PLACES_SHOWN)
                .mapToObj(vertex -> "at " + stage.vertex(vertex) + " " + doingsAt(vertex))
                .collect(Collectors.joining("; "));
        return "If " + cause() + ", " + effect()
                + (places.length == 0 ? ", whatever the others do" : ": " + how)
                + (places.length > PLACES_SHOWN
                        ? "; and so on at " + Words.count(places.length - PLACES_SHOWN, "more vertex", "more vertices")
                        : "")
                + ".";
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("suspects", punishment.suspects().stream().map(stage::names).toList());
        fields.put("losers", stage.names(punishment.aim().losers()));
        fields.put("winners", stage.names(punishment.aim().winners()));
        fields.put("triggers", punishment.triggers().stream().map(stage::fields).toList());
        return fields;
    }
}
