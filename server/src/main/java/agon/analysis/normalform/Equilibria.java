package agon.analysis.normalform;

import agon.analysis.task.Options;
import agon.language.lowering.Topic;
import agon.language.text.Words;
import agon.report.Block;
import agon.solver.check.normalform.NormalFormCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.normalform.Equilibrium;
import agon.solver.normalform.NormalFormGame;
import agon.solver.normalform.NormalFormSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The Nash equilibria of a table, checked, and what is said of them. */
final class Equilibria {
    static final String ENUMERATION = "vertex-enumeration";
    static final String BEST_REPLIES = "pure";

    /** Past this many strategies for both players, the enumeration seldom ends, and must not hold up the pure equilibria. */
    private static final int HOPELESS = 30;

    private static final Duration TRIAL = Duration.ofSeconds(5);

    final List<Integer> pure;

    private final NamedTable table;
    private final boolean sought;
    private final Optional<Rational> constantSum;
    private Optional<List<Equilibrium>> extreme = Optional.empty();
    private boolean confirmedComplete;
    /** Why the mixed equilibria are not known. */
    private String gap;

    static List<Integer> pure(NamedTable table, Budget budget) {
        List<Integer> profiles = NormalFormSolver.pureEquilibria(table.game(), budget);
        NormalFormCheck.verifyPure(table.game(), profiles, budget);
        return profiles;
    }

    Equilibria(NamedTable table, List<Integer> pure, Survivors strict, Options options, Budget budget) {
        this.table = table;
        this.pure = pure;
        NormalFormGame game = table.game();
        constantSum = constantSum(game, budget);
        boolean two = game.playerCount() == 2;
        sought = two && !options.algorithm().equals(Optional.of(BEST_REPLIES));
        gap = two ? "only pure ones were asked for" : "that is done for two players only";
        if (sought) {
            boolean trial = options.algorithm().isEmpty() && Math.min(strict.count(0), strict.count(1)) > HOPELESS;
            try {
                List<Equilibrium> found =
                        NormalFormSolver.extremeEquilibria(game, trial ? budget.withTimeLimit(TRIAL) : budget);
                confirmedComplete = NormalFormCheck.verifyExtreme(game, found, budget);
                extreme = Optional.of(found);
            } catch (NotSolvedException e) {
                if (e.kind() == NotSolvedException.Kind.CANCELLED) {
                    throw e;
                }
                gap = e.reason()
                        + (trial ? ", and a table this large gets more only with --algorithm " + ENUMERATION : "");
            }
        }
    }

    private static Optional<Rational> constantSum(NormalFormGame game, Budget budget) {
        Rational sum = game.payoffs(0).stream().reduce(Rational.ZERO, Rational::add);
        for (int profile = 0; profile < game.profileCount(); profile++) {
            budget.tick(8);
            if (game.playerCount() != 2
                    || !game.payoff(profile, 0).add(game.payoff(profile, 1)).equals(sum)) {
                return Optional.empty();
            }
        }
        return Optional.of(sum);
    }

    String algorithm() {
        return extreme.isPresent() ? ENUMERATION : BEST_REPLIES;
    }

    boolean isComplete() {
        return !sought || extreme.isPresent();
    }

    /** Whether the checker has confirmed that the lists lack nothing. */
    boolean isConfirmed() {
        return extreme.isEmpty() || confirmedComplete;
    }

    Optional<Integer> extremeCount() {
        return extreme.map(List::size);
    }

    /** All extreme equilibria, for a claim about them. */
    List<Equilibrium> extreme() {
        return extreme.orElseThrow(() -> new NotSolvedException(
                NotSolvedException.Kind.NOT_SUPPORTED,
                "mixed equilibria were not " + (sought ? "found: " : "sought: ") + gap));
    }

    /** Where only pure equilibria are sought, they are the ones that count. */
    Stream<List<Rational>> payoffs() {
        return table.players().size() == 2
                ? extreme().stream().map(Equilibrium::payoffs)
                : pure.stream().map(table.game()::payoffs);
    }

    private int components() {
        return extreme().stream().mapToInt(Equilibrium::component).max().orElse(-1) + 1;
    }

    private boolean areIsolated() {
        return components() == extreme().size();
    }

    /** What the first player gets in every equilibrium of a constant-sum game. */
    private Optional<Rational> value() {
        return constantSum.flatMap(sum -> extreme.map(
                        all -> all.get(0).payoffs().get(0))
                .or(() -> pure.stream().findFirst().map(profile -> table.game().payoff(profile, 0))));
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (extreme.isEmpty()) {
            sentences.add(
                    pure.isEmpty()
                            ? "No pure equilibrium, so there is a mixed one"
                            : Words.count(pure.size(), "pure equilibrium", "pure equilibria"));
            sentences.add("Mixed equilibria were not " + (sought ? "found: " : "sought: ") + gap);
        } else {
            int count = extreme().size();
            String adjective = areIsolated() ? "" : "extreme ";
            sentences.add(Words.count(count, adjective + "equilibrium", adjective + "equilibria")
                    + (count == 1
                            ? ", which is " + (pure.isEmpty() ? "mixed" : "pure")
                            : ", "
                                    + (pure.isEmpty()
                                            ? "none"
                                            : pure.size() == count ? "all" : Words.number(pure.size()))
                                    + " of them pure"));
            if (!areIsolated()) {
                sentences.add("Infinitely many others lie between them, in " + Words.count(components(), "component"));
            }
        }
        value().ifPresent(value -> sentences.add(
                "Constant sum, with value " + value + " for " + table.players().get(0)));
        return sentences;
    }

    List<Block> listing(int mostRows) {
        List<String> header = new ArrayList<>(table.players());
        header.add("Payoffs");
        if (extreme.isEmpty()) {
            return TableAccount.cut(
                    header,
                    pure.stream()
                            .map(profile -> Stream.concat(
                                            table.choices(profile).stream(),
                                            Stream.of(Topic.point(table.game().payoffs(profile))))
                                    .toList()),
                    pure.size(),
                    mostRows);
        }
        boolean isolated = areIsolated();
        header.addAll(isolated ? List.of() : List.of("Component"));
        Stream<List<String>> rows = extreme().stream()
                .map(equilibrium -> List.of(
                                table.mix(0, equilibrium.mixes().get(0)),
                                table.mix(1, equilibrium.mixes().get(1)),
                                Topic.point(equilibrium.payoffs()),
                                String.valueOf(equilibrium.component() + 1))
                        .subList(0, header.size()));
        return TableAccount.cut(header, rows, extreme().size(), mostRows);
    }

    /** The probabilities of the player's strategies, if there is just one equilibrium and it is mixed. */
    Optional<List<Rational>> onlyMix(int player) {
        return extreme.filter(all -> all.size() == 1 && pure.isEmpty())
                .map(all -> all.get(0).mixes().get(player));
    }

    Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("pureEquilibria", pure.stream().map(profile -> {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("profile", table.choices(profile));
            entry.put("payoffs", table.game().payoffs(profile));
            return entry;
        }));
        extreme.ifPresentOrElse(
                all -> {
                    fields.put("equilibria", all.stream().map(Equilibria::fields));
                    fields.put("completenessVerified", confirmedComplete);
                },
                () -> fields.put("mixedReason", (sought ? "not found: " : "not sought: ") + gap));
        value().ifPresent(value -> fields.put("value", value));
        return fields;
    }

    private static Map<String, Object> fields(Equilibrium equilibrium) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("mixes", equilibrium.mixes());
        entry.put("payoffs", equilibrium.payoffs());
        entry.put("pure", equilibrium.isPure());
        entry.put("component", equilibrium.component() + 1);
        return entry;
    }
}
