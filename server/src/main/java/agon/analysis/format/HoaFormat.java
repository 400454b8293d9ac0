package agon.analysis.format;

import agon.analysis.task.Options;
import agon.language.lowering.Goal;
import agon.language.lowering.Vocabulary;
import agon.report.Names;
import agon.report.Report;
import agon.report.Result;
import agon.solver.core.Budget;
import agon.solver.format.HoaAutomaton;
import agon.solver.format.NamedGame;
import agon.solver.regular.Objective;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Automata in HOA, and synthesis games in extended HOA. A state is named by its number. */
final class HoaFormat implements Format {
    private static final Pattern START = Pattern.compile("(?s)\\s*(/\\*.*\\*/\\s*)?HOA:\\s*v\\d");
    private static final int MAX_NAMED_SETS = 100_000;

    @Override
    public String name() {
        return "HOA";
    }

    @Override
    public List<String> extensions() {
        return List.of("ehoa", "hoa");
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).lookingAt();
    }

    @Override
    public Report analyse(ForeignFile file) {
        if (file.options().purpose() == Options.Purpose.EXPLAIN) {
            return file.explain(out -> writeObjectives(file, new ModelWriter(out)));
        }
        Map<String, Supplier<Result>> games = new LinkedHashMap<>();
        read(file).forEach((name, automaton) -> {
            if (automaton.isGame()
                    || file.extension().equals("ehoa")
                    || file.options().purpose() == Options.Purpose.SOLVE) {
                NamedGame game = automaton.game(file.budget());
                games.put(name, file.solver(game.arena(), names(game), goal(game.objective())));
            }
        });
        return file.report(games);
    }

    /** The objective of a game is its acceptance condition; that of a plain automaton is its language. */
    private static void writeObjectives(ForeignFile file, ModelWriter model) throws IOException {
        for (Map.Entry<String, HoaAutomaton> entry : selected(file)) {
            if (entry.getValue().isGame()) {
                NamedGame game = entry.getValue().game(file.budget());
                model.write(entry.getKey(), game.objective(), names(game).vocabulary());
            } else {
                model.write(entry.getKey(), entry.getValue().automaton(file.budget()));
            }
        }
    }

    @Override
    public List<PortableGame> games(ForeignFile file) {
        return selected(file).stream()
                .map(entry -> portable(entry.getKey(), entry.getValue(), file.budget()))
                .toList();
    }

    @Override
    public void writeModel(ForeignFile file, ModelWriter model) throws IOException {
        for (Map.Entry<String, HoaAutomaton> entry : selected(file)) {
            if (entry.getValue().isGame()) {
                model.write(portable(entry.getKey(), entry.getValue(), file.budget()));
            } else {
                model.write(entry.getKey(), entry.getValue().automaton(file.budget()));
            }
        }
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public void write(PortableGame game, Writer out, Budget budget) throws IOException {
        HoaAutomaton.write(game.name(), game.regular(this), out, budget);
    }

    private static PortableGame portable(String name, HoaAutomaton automaton, Budget budget) {
        NamedGame game = automaton.game(budget);
        Names numbered = names(game);
        Names named = new ForeignNames(
                game.arena().vertexCount(),
                vertex -> automaton.stateName(vertex).orElseGet(() -> numbered.vertex(vertex)),
                game.initial(),
                numbered.vocabulary());
        String objective = ModelWriter.text(game.objective(), named.vocabulary());
        return new PortableGame(name, game.arena(), named, goal(game.objective()), objective);
    }

    private static List<Map.Entry<String, HoaAutomaton>> selected(ForeignFile file) {
        return file.selected(List.copyOf(read(file).entrySet()), Map.Entry::getKey);
    }

    /** The automata by name, with the objective that the user has given in place of their own. */
    private static Map<String, HoaAutomaton> read(ForeignFile file) {
        List<HoaAutomaton> automata = HoaAutomaton.read(file.text(), file.budget());
        Map<String, HoaAutomaton> named = new LinkedHashMap<>();
        for (HoaAutomaton automaton : automata) {
            named.put(
                    file.name() + (automata.size() == 1 ? "" : "_" + (named.size() + 1)),
                    WrittenObjective.of(file.options())
                            .map(written -> override(automaton, written, file.budget()))
                            .orElse(automaton));
        }
        return named;
    }

    private static HoaAutomaton override(HoaAutomaton automaton, WrittenObjective written, Budget budget) {
        if (written.convention().isPresent()) {
            return automaton.readAs(written.convention().get());
        }
        List<String> sets = IntStream.range(0, Math.min(automaton.setCount(), MAX_NAMED_SETS))
                .mapToObj(set -> "set" + set)
                .toList();
        if (written.goal(sets, budget).criterion() instanceof Goal.Regular regular
                && regular.objective().terms().allMatch(Objective.Inf.class::isInstance)) {
            return automaton.withAcceptance(regular.objective());
        }
        throw new ForeignFile.BadRequest("For HOA, --objective is a parity objective such as 'parity(min even)', "
                + "or a formula of inf and fin over the colours set0, set1 and so on.");
    }

    private static Names names(NamedGame game) {
        return new ForeignNames(
                game.arena().vertexCount(),
                game.vertexNames(),
                game.initial(),
                new Vocabulary(game.colours(), game.numbers(), Map.of()));
    }

    private static Goal goal(Objective objective) {
        return new Goal(Goal.Mode.PLAIN, new Goal.Regular(objective));
    }
}
