package agon.analysis.multiplayer;

import agon.language.text.Words;
import agon.report.Block;
import agon.report.Illustration;
import agon.report.Illustration.Tint;
import agon.solver.core.Strategy;
import agon.solver.core.internal.LongInterner;
import agon.solver.multiplayer.Equilibrium;
import agon.solver.multiplayer.PlayerSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The whole profile of an equilibrium, as a table, as JSON and as a picture. It lists the places, each a vertex and a
 * memory state, that matter: after a step to any other, the players may do as they like.
 */
final class ProfileListing {
    private final Stage stage;
    private final Equilibrium equilibrium;
    private final Strategy profile;
    /** The solver's last memory state is the one in which nothing matters any more. */
    private final int freeState;

    private final LongInterner places = new LongInterner();
    private final Map<Integer, Threat> threats = new HashMap<>();
    private final LongInterner onPlay = new LongInterner();

    ProfileListing(Stage stage, Equilibrium equilibrium, int limit) {
        this.stage = stage;
        this.equilibrium = equilibrium;
        profile = equilibrium.profile();
        freeState = profile.memorySize() - 1;
        equilibrium.punishments().forEach(punishment -> {
            Threat threat = new Threat(stage, punishment);
            punishment.steps().forEach(step -> threats.put(step.state(), threat));
        });
        for (long at = LongInterner.pair(0, stage.start); onPlay.find(at) < 0; ) {
            int place = onPlay.intern(at);
            if (place < limit) {
                places.intern(at);
            }
            int move = profile.move(onPlay.low(place), onPlay.high(place));
            at = LongInterner.pair(profile.nextState(onPlay.high(place), move), stage.arena.target(move));
        }
        for (int place = 0; place < places.size(); place++) {
            for (int move : moves(place).toArray()) {
                if (nextState(place, move) != freeState && places.size() < limit) {
                    places.intern(LongInterner.pair(nextState(place, move), stage.arena.target(move)));
                }
            }
        }
    }

    List<Block> blocks() {
        List<List<String>> rows = new ArrayList<>();
        for (int place = 0; place < places.size(); place++) {
            int at = place;
            int move = move(place);
            List<String> others = moves(place)
                    .filter(other -> other != move && nextState(at, other) != freeState)
                    .mapToObj(other -> stage.brief(other, PlayerSet.NONE) + " in " + (nextState(at, other) + 1))
                    .toList();
            rows.add(List.of(
                    String.valueOf(places.high(place) + 1),
                    stage.vertex(places.low(place)),
                    role(place),
                    stage.brief(move, PlayerSet.NONE),
                    nextState(place, move) == freeState ? "" : String.valueOf(nextState(place, move) + 1),
                    String.join("; ", others)));
        }
        rows.sort(Comparator.comparingInt(row -> Integer.parseInt(row.get(0))));
        return List.of(
                new Block.Paragraph("The profile for "
                        + stage.payoffs(equilibrium.outcome().winners())
                        + ", which starts in state 1. Where no next state is given, any play will do from then on:"),
                new Block.Table(List.of("State", "At", "Role", "Move", "Next state", "After other moves"), rows));
    }

    List<Map<String, Object>> fields() {
        List<Map<String, Object>> entries = new ArrayList<>();
        for (int place = 0; place < places.size(); place++) {
            int at = place;
            Map<String, Object> entry = new LinkedHashMap<>(Map.of("state", places.high(place) + 1));
            entry.putAll(stage.fields(move(place)));
            threat(place)
                    .ifPresent(threat ->
                            entry.put("punishment", equilibrium.punishments().indexOf(threat.punishment())));
            entry.put(
                    "next",
                    moves(place)
                            .filter(move -> nextState(at, move) != freeState)
                            .mapToObj(move -> {
                                Map<String, Object> next = stage.fields(move);
                                next.remove("vertex");
                                next.put("state", nextState(at, move) + 1);
                                return next;
                            })
                            .toList());
            entries.add(entry);
        }
        return entries;
    }

    Illustration diagram() {
        LongInterner nodes = new LongInterner();
        IntStream.range(0, places.size()).forEach(place -> nodes.intern(places.get(place)));
        List<Illustration.Arrow> arrows = new ArrayList<>();
        boolean isCut = false;
        for (int place = 0; place < places.size(); place++) {
            PlayerSet culprits = threat(place).map(Threat::culprits).orElse(PlayerSet.NONE);
            Map<List<Integer>, List<String>> labels = new LinkedHashMap<>();
            for (int move : moves(place).toArray()) {
                long next = LongInterner.pair(nextState(place, move), stage.arena.target(move));
                boolean obeys = culprits.containsAll(stage.arena.deviators(places.low(place), move(place), move));
                if (nextState(place, move) != freeState && places.find(next) < 0) {
                    isCut = true;
                } else if (obeys || nextState(place, move) != freeState) {
                    labels.computeIfAbsent(List.of(nodes.intern(next), obeys ? 1 : 0), key -> new ArrayList<>())
                            .add(stage.action(move));
                }
            }
            for (var arrow : labels.entrySet()) {
                boolean obeys = arrow.getKey().get(1) == 1;
                arrows.add(new Illustration.Arrow(
                        place,
                        arrow.getKey().get(0),
                        few(arrow.getValue().stream()
                                .filter(Predicate.not(String::isEmpty))
                                .toList()),
                        obeys ? tint(place) : Tint.PLAIN,
                        !obeys));
            }
        }
        List<Illustration.Node> shown = IntStream.range(0, nodes.size())
                .mapToObj(node -> new Illustration.Node(
                        stage.vertex(nodes.low(node)),
                        node < places.size() && !isOnPlay(node) ? role(node) : "",
                        Illustration.Outline.TAG,
                        node < places.size() ? tint(node) : Tint.PLAIN,
                        node == 0))
                .toList();
        return new Illustration.Diagram(
                shown,
                arrows,
                "The equilibrium that pays "
                        + stage.payoffs(equilibrium.outcome().winners()) + " to ("
                        + String.join(", ", stage.players())
                        + "). Its play is blue, deviations are dashed, and what follows them is orange."
                        + (isCut ? " Only " + Words.count(places.size(), "place") + " are shown." : ""));
    }

    private static List<String> few(List<String> labels) {
        return labels.size() <= 3
                ? labels
                : List.of(labels.get(0), labels.get(1), "and " + (labels.size() - 2) + " more");
    }

    private boolean isOnPlay(int place) {
        return onPlay.find(places.get(place)) >= 0;
    }

    private Tint tint(int place) {
        return isOnPlay(place) ? Tint.EVE : Tint.ADAM;
    }

    private String role(int place) {
        return isOnPlay(place)
                ? "play"
                : threat(place).map(threat -> "against " + threat.suspects()).orElse("subgame");
    }

    private Optional<Threat> threat(int place) {
        return Optional.ofNullable(threats.get(places.high(place)));
    }

    private int move(int place) {
        return profile.move(places.low(place), places.high(place));
    }

    private int nextState(int place, int move) {
        return profile.nextState(places.high(place), move);
    }

    private IntStream moves(int place) {
        return IntStream.range(stage.arena.firstEdge(places.low(place)), stage.arena.endEdge(places.low(place)));
    }
}
