package agon.analysis.pareto;

import agon.analysis.pareto.Situations.Situation;
import agon.language.text.Words;
import agon.report.Answer;
import agon.report.Block;
import agon.report.Board;
import agon.report.MoveTexts;
import agon.report.Result;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.pareto.ParetoQuery;
import agon.solver.pareto.ParetoSolution;
import agon.solver.pareto.Quantity;
import agon.solver.pareto.RandomisedStrategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the strategy of one corner does, in the user's names. */
record StrategyTexts(Result result, Solved solved, List<DimensionName> names, Situations situations) {
    private static final int MAX_ALTERNATIVES = 3;
    private static final int MAX_COUNTS = 6;

    private record Case(String past, Map<String, Rational> counts, int memory, String move) {}

    /** Cases with one move that differ only in one count. */
    private record Group(String past, String counter, String move) {}

    static String brief(Rational number) {
        return new Answer.Exact(Value.of(number)).brief();
    }

    private Board board() {
        return result.board();
    }

    boolean chooses(int vertex) {
        return solved.query().arena().endChoice(vertex) - solved.query().arena().firstChoice(vertex) > 1;
    }

    private String choice(int vertex, int choice) {
        MoveTexts texts = new MoveTexts(result, vertex);
        return texts.brief(texts.moves().get(choice - texts.moves().get(0).id()));
    }

    private String move(Situation situation) {
        int vertex = situation.vertex();
        List<RandomisedStrategy.Blend> blends = situations.blends(situation);
        if (!blends.isEmpty()) {
            return blends.stream()
                    .map(blend -> blend(situation, blend))
                    .distinct()
                    .collect(Collectors.joining("; then "));
        }
        SortedMap<Integer, Rational> odds = situations.odds(situation);
        return odds.entrySet().stream()
                .map(part ->
                        choice(vertex, part.getKey()) + (odds.size() == 1 ? "" : " with " + brief(part.getValue())))
                .collect(Collectors.joining(", "));
    }

    private String blend(Situation situation, RandomisedStrategy.Blend blend) {
        Map<Integer, Rational> shares = new LinkedHashMap<>();
        blend.phases()
                .forEach(phase -> shares.merge(
                        phase.choice().applyAsInt(situation.vertex(), situations.settled(situation)),
                        phase.share(),
                        Rational::add));
        return shares.entrySet().stream()
                        .map(part -> choice(situation.vertex(), part.getKey())
                                + (shares.size() == 1 ? "" : " for " + brief(part.getValue()) + " of the time"))
                        .collect(Collectors.joining(", "))
                + ", in ever longer phases";
    }

    /** The move in a few words; empty where there is no choice to make. */
    String advice(int vertex) {
        if (!chooses(vertex)) {
            return "";
        }
        List<Situation> here = situations.at(vertex);
        if (here.stream().anyMatch(situation -> !situations.blends(situation).isEmpty())) {
            return "by ever longer phases";
        } else if (here.stream().map(situations::odds).distinct().limit(2).count() == 1) {
            return move(here.get(0));
        }
        List<Integer> taken = taken(vertex);
        return taken.isEmpty()
                ? ""
                : taken.stream()
                                .limit(MAX_ALTERNATIVES)
                                .map(choice -> choice(vertex, choice))
                                .collect(Collectors.joining(" or "))
                        + (taken.size() > MAX_ALTERNATIVES ? " or ..." : "") + ", by memory";
    }

    List<Integer> taken(int vertex) {
        return situations.at(vertex).stream()
                .flatMap(situation -> situations.odds(situation).keySet().stream())
                .distinct()
                .toList();
    }

    /** Pairs of a condition and a move. A condition names only what the move may depend on, and so may be empty. */
    List<List<String>> rules(int vertex) {
        SortedMap<Integer, List<Case>> byPlan = new TreeMap<>();
        for (Situation situation : situations.at(vertex)) {
            RandomisedStrategy.Recollection memory = situations.strategy.recall(situation.memory());
            byPlan.computeIfAbsent(memory.plan(), plan -> new ArrayList<>())
                    .add(new Case(past(memory), counts(memory), situation.memory(), move(situation)));
        }
        List<List<String>> rules = new ArrayList<>();
        byPlan.forEach((plan, cases) -> {
            String drawn =
                    situations.strategy.plans().size() == 1 ? "" : plan < 0 ? "first move" : "plan " + (plan + 1);
            rules(cases).forEach(rule -> rules.add(List.of(joined(drawn, rule.get(0)), rule.get(1))));
        });
        return rules.stream().map(rule -> rule.get(1)).distinct().count() == 1
                ? List.of(List.of("", rules.get(0).get(1)))
                : rules;
    }

    private static List<List<String>> rules(List<Case> cases) {
        if (cases.stream().map(Case::move).distinct().count() == 1) {
            return List.of(List.of("", cases.get(0).move()));
        }
        List<String> varying = cases.stream()
                .flatMap(each -> each.counts().keySet().stream())
                .distinct()
                .filter(counter -> cases.stream()
                                .flatMap(each -> Stream.ofNullable(each.counts().get(counter)))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        // An automaton's state, or a place in a cycle of duties, has no words.
        boolean unexplained = cases.stream()
                        .map(each -> List.of(each.past(), each.counts()))
                        .distinct()
                        .count()
                < cases.stream()
                        .map(each -> List.of(each.past(), each.counts(), each.move()))
                        .distinct()
                        .count();
        Map<Group, NavigableSet<Rational>> groups = new LinkedHashMap<>();
        for (Case each : cases) {
            Map<String, Rational> counts = new LinkedHashMap<>(each.counts());
            counts.keySet().retainAll(varying);
            if (unexplained) {
                counts.put("memory state", Rational.of(each.memory()));
            }
            String last = counts.keySet().stream().reduce("", (earlier, later) -> later);
            Optional<Rational> gathered = Optional.ofNullable(counts.remove(last));
            String past = counts.entrySet().stream()
                    .map(count -> count.getKey() + " " + brief(count.getValue()))
                    .reduce(each.past(), StrategyTexts::joined);
            NavigableSet<Rational> group =
                    groups.computeIfAbsent(new Group(past, last, each.move()), key -> new TreeSet<>());
            gathered.ifPresent(group::add);
        }
        return groups.entrySet().stream()
                .sorted(Comparator.comparing(entry ->
                        entry.getKey().past().isEmpty() && entry.getValue().isEmpty()))
                .map(entry -> List.of(
                        condition(entry.getKey(), entry.getValue()),
                        entry.getKey().move()))
                .toList();
    }

    private static String joined(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + "; " + second;
    }

    private static String condition(Group group, NavigableSet<Rational> counts) {
        List<String> listed = counts.stream().map(StrategyTexts::brief).toList();
        boolean consecutive = counts.size() > 2
                && counts.stream().allMatch(Rational::isInteger)
                && counts.last().subtract(counts.first()).equals(Rational.of(counts.size() - 1L));
        String counted = consecutive
                ? listed.get(0) + " to " + listed.get(listed.size() - 1)
                : listed.size() <= MAX_COUNTS
                        ? String.join(", ", listed)
                        : String.join(", ", listed.subList(0, MAX_COUNTS - 2)) + ", ..., "
                                + listed.get(listed.size() - 1);
        String both = joined(group.past(), (group.counter() + " " + counted).strip());
        return both.isEmpty() ? "otherwise" : both;
    }

    private Map<String, Rational> counts(RandomisedStrategy.Recollection memory) {
        Map<String, Rational> counts = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            String counter = names.get(i).counter();
            memory.progress().get(i).counted().ifPresent(count -> counts.putIfAbsent(counter, count));
        }
        return counts;
    }

    private String past(RandomisedStrategy.Recollection memory) {
        List<String> parts = new ArrayList<>();
        List<ParetoQuery.Aim> dimensions = solved.query().dimensions();
        for (int i = 0; i < names.size(); i++) {
            String subject = names.get(i).subject();
            boolean isEvent = dimensions.get(i).quantity() instanceof Quantity.Probability;
            memory.progress()
                    .get(i)
                    .holds()
                    .ifPresent(holds -> parts.add(subject + (!isEvent ? " ended" : holds ? " met" : " failed")));
        }
        if (memory.settled()) {
            parts.add("staying for good");
        }
        return parts.stream().distinct().collect(Collectors.joining("; "));
    }

    /** How the plans are drawn, if there are several. */
    List<String> remarks() {
        List<Rational> plans = situations.strategy.plans();
        List<String> remarks = new ArrayList<>();
        if (plans.size() > 1 && !situations.isMemoryless()) {
            remarks.add("With her first move, Eve draws "
                    + Words.list(
                            IntStream.range(0, plans.size())
                                    .mapToObj(i -> "plan " + (i + 1) + " with " + brief(plans.get(i)))
                                    .toList(),
                            "or")
                    + ".");
        }
        if (situations.all().stream()
                .anyMatch(situation -> !situations.blends(situation).isEmpty())) {
            remarks.add("Between two phases, she tours her end component."
                    + (solved.solution().infiniteMemory() == ParetoSolution.Need.NOT_NEEDED
                            ? " Phases of some fixed length would do as well."
                            : ""));
        }
        if (solved.solution().randomisation() == ParetoSolution.Need.NOT_NEEDED) {
            withoutDraws().ifPresent(remarks::add);
        }
        if (!situations.isComplete()) {
            remarks.add("Only the " + Words.number(situations.all().size())
                    + " situations nearest to the start are shown.");
        }
        return remarks;
    }

    /** If the strategy draws although it need not: what a pure one does. */
    private Optional<String> withoutDraws() {
        List<Situation> drawing = situations.all().stream()
                .filter(situation -> situations.moves(situation).size() > 1
                        && situations.blends(situation).isEmpty())
                .toList();
        // Turns at each vertex give an end component the same frequencies as draws do.
        boolean byTurns = drawing.stream()
                .allMatch(situation -> situations
                        .strategy
                        .recall(situations.settled(situation))
                        .settled());
        return drawing.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        byTurns
                                ? "Taking the moves in turn, in these proportions, does as well as drawing them."
                                : "A pure strategy does as well, but the one found has infinite memory.");
    }

    /** A table of the rules at all vertices with a choice, with at most so many rows. */
    List<Block> listing(int limit) {
        List<List<String>> rows = new ArrayList<>();
        int[] vertices = board().vertices()
                .filter(v -> chooses(v) && !situations.at(v).isEmpty())
                .toArray();
        int shown = 0;
        for (; shown < vertices.length && rows.size() < limit; shown++) {
            String name = board().names().vertex(vertices[shown]);
            rules(vertices[shown]).forEach(rule -> rows.add(List.of(name, rule.get(0), rule.get(1))));
        }
        List<Block> blocks = new ArrayList<>();
        remarks().forEach(remark -> blocks.add(new Block.Paragraph(remark)));
        List<List<String>> first = rows.subList(0, Math.min(limit, rows.size()));
        if (first.stream().anyMatch(row -> !row.get(1).isEmpty())) {
            blocks.add(new Block.Table(List.of("Vertex", "When", "Move"), first));
        } else if (!first.isEmpty()) {
            blocks.add(new Block.Table(
                    List.of("Vertex", "Move"),
                    first.stream().map(row -> List.of(row.get(0), row.get(2))).toList()));
        }
        if (shown < vertices.length || rows.size() > limit) {
            blocks.add(new Block.Paragraph("... and more, which --strategy lists."));
        }
        return blocks;
    }
}
