package agon.analysis.multiplayer;

import agon.language.lowering.Topic;
import agon.language.text.Words;
import agon.report.Block;
import agon.report.Illustration;
import agon.report.Move;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.multiplayer.Equilibria;
import agon.solver.multiplayer.Equilibrium;
import agon.solver.multiplayer.Outcome;
import agon.solver.multiplayer.PlayerSet;
import agon.solver.multiplayer.Punishment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The payoff vectors that have an equilibrium, each with its play and its punishments. */
final class EquilibriaResult extends PlayersResult {
    /** So many equilibria are mentioned at vertices, and have a picture. */
    private static final int DETAILED = 6;

    private static final int THREATS_TOLD = 8;
    private static final String RANDOMISED =
            "Equilibria in randomised strategies were not sought: Agon has no algorithm for them on graphs";

    /** What one equilibrium does at a vertex, on its play or in a punishment. */
    private record Use(PlayerSet winners, Optional<Threat> threat, Set<Integer> moves) {}

    private final List<Equilibrium> found;
    private final List<Outcome> outcomes;
    private final boolean isComplete;
    /** For the hints: the first play through each vertex, or else the first punishment there. */
    private final Map<Integer, Use> firstUse = new HashMap<>();

    private final BitSet played = new BitSet();
    private final BitSet threatened = new BitSet();

    EquilibriaResult(Stage stage, Question question, Equilibria equilibria, Budget budget) {
        super(stage, question);
        isComplete = equilibria.isComplete();
        found = equilibria.found().stream()
                .sorted((a, b) -> PlayerSet.AS_PAYOFFS.compare(
                        a.outcome().winners(), b.outcome().winners()))
                .toList();
        outcomes = found.stream().map(Equilibrium::outcome).toList();
        for (int i = 0; i < Math.min(found.size(), DETAILED); i++) {
            note(i, Optional.empty(), Stage.moves(outcomes.get(i).play()), played, budget);
        }
        for (int i = 0; i < Math.min(found.size(), DETAILED); i++) {
            for (Threat threat : threats(found.get(i)).toList()) {
                note(i, Optional.of(threat), threat.steps().mapToInt(Punishment.Step::edge), threatened, budget);
            }
        }
    }

    private void note(int equilibrium, Optional<Threat> threat, IntStream moves, BitSet bold, Budget budget) {
        Map<Integer, Use> fresh = new HashMap<>();
        moves.forEach(move -> {
            budget.tick(16);
            int vertex = stage.arena.source(move);
            if (!firstUse.containsKey(vertex)) {
                fresh.computeIfAbsent(
                                vertex,
                                key -> new Use(outcomes.get(equilibrium).winners(), threat, new LinkedHashSet<>()))
                        .moves()
                        .add(move);
            }
            if (equilibrium == 0) {
                bold.set(stage.named.edge(move));
            }
        });
        firstUse.putAll(fresh);
    }

    @Override
    public List<String> summary() {
        String where = question.inquiry().winners().isPresent() ? " of those asked for" : "";
        if (found.isEmpty()) {
            return List.of(
                    "No " + question.noun() + " in pure strategies" + question.sight() + fromStart()
                            + (where.isEmpty() ? "" : " has the payoffs asked for"),
                    RANDOMISED);
        }
        String main = (isComplete ? "" : "At least ") + Words.count(found.size(), "payoff vector") + where
                + (found.size() == 1 ? " has" : " have") + " a " + question.noun() + question.sight() + fromStart()
                + ": "
                + stage.payoffs(outcomes, "and");
        return isComplete ? List.of(main) : List.of(main, Words.capitalise(question.cutShort()));
    }

    @Override
    public List<Block> overview() {
        List<Block> blocks = new ArrayList<>(stage.table(outcomes, Stage.MAX_ROWS));
        int told = 0;
        for (Equilibrium equilibrium : found) {
            for (Threat threat : threats(equilibrium).limit(THREATS_TOLD - told).toList()) {
                blocks.add(
                        new Block.Paragraph(stage.payoffs(equilibrium.outcome().winners()) + ": " + threat.sentence()));
                told++;
            }
        }
        int left = found.stream().mapToInt(e -> e.punishments().size()).sum() - told;
        if (left > 0) {
            blocks.add(new Block.Paragraph("... and " + Words.count(left, "more punishment") + "."));
        }
        return blocks;
    }

    @Override
    public List<Block> strategies() {
        return found.stream()
                .flatMap(equilibrium -> new ProfileListing(stage, equilibrium, Integer.MAX_VALUE).blocks().stream())
                .toList();
    }

    @Override
    public Map<String, Object> strategyFields() {
        return Map.of(
                "profiles",
                found.stream()
                        .map(equilibrium -> new ProfileListing(stage, equilibrium, Integer.MAX_VALUE).fields())
                        .toList());
    }

    @Override
    public List<Illustration.Offer> illustrations() {
        return IntStream.range(0, Math.min(found.size(), DETAILED))
                .mapToObj(i -> new Illustration.Offer(
                        "equilibrium" + (i == 0 ? "" : String.valueOf(i + 1)),
                        Words.shortened(stage.payoffs(outcomes.get(i).winners()), 24),
                        (limit, vertex, budget) -> new ProfileListing(stage, found.get(i), limit).diagram()))
                .toList();
    }

    @Override
    public String brief(int vertex) {
        Use use = firstUse.get(vertex);
        return use == null
                ? ""
                : "for " + stage.payoffs(use.winners())
                        + use.threat()
                                .map(threat -> ", against " + threat.suspects())
                                .orElse("");
    }

    @Override
    public String advice(int vertex) {
        Use use = firstUse.get(vertex);
        if (use == null || stage.arena.choosers(vertex).isEmpty()) {
            return "";
        }
        PlayerSet culprits = use.threat().map(Threat::culprits).orElse(PlayerSet.NONE);
        return use.moves().stream()
                        .limit(2)
                        .map(move -> stage.brief(move, culprits))
                        .collect(Collectors.joining(" or "))
                + (use.moves().size() > 2 ? " or ..." : "")
                + (use.moves().size() > 1 ? ", by memory" : "");
    }

    @Override
    public String brief(Supplier<IntStream> vertices) {
        if (found.isEmpty()) {
            return "";
        }
        Set<Integer> visited = Stage.moves(outcomes.get(0).play())
                .mapToObj(stage.arena::source)
                .collect(Collectors.toSet());
        return "the play for " + stage.payoffs(outcomes.get(0).winners()) + " visits "
                + Words.number(vertices.get().filter(visited::contains).count()) + " of "
                + Words.number(vertices.get().count());
    }

    @Override
    public List<Block> explanation(int vertex) {
        List<List<String>> rows = new ArrayList<>();
        detailed().forEach(equilibrium -> {
            String payoffs = stage.payoffs(equilibrium.outcome().winners());
            List<String> ways = Stage.moves(equilibrium.outcome().play())
                    .filter(move -> stage.arena.source(move) == vertex)
                    .mapToObj(move -> stage.doings(move, stage.everybody()))
                    .map(doings -> doings.isEmpty() ? "nobody has a choice" : doings)
                    .distinct()
                    .toList();
            if (!ways.isEmpty()) {
                rows.add(List.of(payoffs, "on the play", String.join(", and at another visit ", ways)));
            }
            threats(equilibrium)
                    .map(threat -> List.of(payoffs, "if " + threat.cause(), threat.doingsAt(vertex)))
                    .filter(row -> !row.get(2).isEmpty())
                    .limit(THREATS_TOLD)
                    .forEach(rows::add);
        });
        String which = found.size() > DETAILED ? "the first " + DETAILED + " equilibria" : "the equilibria found";
        return rows.isEmpty()
                ? List.of(new Block.Paragraph(
                        found.isEmpty()
                                ? summary().get(0) + "."
                                : "No play of " + which + " comes to " + stage.vertex(vertex)
                                        + ", and no punishment needs a move there."))
                : List.of(
                        new Block.Paragraph("What " + which + " do at " + stage.vertex(vertex) + ":"),
                        new Block.Table(List.of(Topic.point(stage.players()), "When", "Move"), rows));
    }

    @Override
    public Optional<Player> bold(int vertex, Move move) {
        return played.get(move.id())
                ? Optional.of(Player.EVE)
                : Optional.of(Player.ADAM).filter(adam -> threatened.get(move.id()));
    }

    @Override
    public List<Mark> marks() {
        return question.inquiry().request().filter(call -> found.isEmpty()).stream()
                .map(call -> new Mark(call.span(), "", Words.sentences(summary()), false))
                .toList();
    }

    @Override
    public Optional<Set<String>> says(Topic topic) {
        return switch (topic) {
            case VERDICT -> Optional.of(Topic.truth(!found.isEmpty()));
            case PAYOFFS -> payoffs(outcomes, isComplete);
            default -> Optional.empty();
        };
    }

    @Override
    void addFields(Map<String, Object> fields) {
        fields.put("complete", isComplete);
        fields.put(
                "equilibria",
                found.stream()
                        .map(equilibrium -> {
                            Map<String, Object> entry = stage.fields(equilibrium.outcome());
                            entry.put(
                                    "punishments",
                                    threats(equilibrium).map(Threat::fields).toList());
                            return entry;
                        })
                        .toList());
    }

    private Stream<Equilibrium> detailed() {
        return found.stream().limit(DETAILED);
    }

    private Stream<Threat> threats(Equilibrium equilibrium) {
        return equilibrium.punishments().stream().map(punishment -> new Threat(stage, punishment));
    }
}
