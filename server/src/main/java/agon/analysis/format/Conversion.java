package agon.analysis.format;

import agon.analysis.Analysis;
import agon.analysis.ModelNames;
import agon.analysis.task.Input;
import agon.analysis.task.Options;
import agon.language.lowering.BuiltArena;
import agon.language.lowering.Game;
import agon.language.lowering.Goal;
import agon.language.lowering.LoweredObjective;
import agon.language.lowering.PayoffTable;
import agon.language.lowering.Specification;
import agon.language.lowering.Vocabulary;
import agon.language.scoping.ArenaKind;
import agon.language.scoping.LinkedModel;
import agon.language.text.SourceText;
import agon.language.text.Words;
import agon.language.validation.Validation;
import agon.report.Diagnostic;
import agon.report.Names;
import agon.report.Report;
import agon.solver.core.Arena;
import agon.solver.core.Budget;
import agon.solver.format.HoaAutomaton;
import agon.solver.format.NamedAutomaton;
import agon.solver.format.NfgFile;
import agon.solver.format.PgSolverFile;
import agon.solver.ltl.Formula;
import agon.solver.ltl.LtlTranslator;
import agon.solver.ltl.Translation;
import agon.solver.regular.Automaton;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes a file in another format. The target is named by an extension. */
public final class Conversion implements Formats.Handler {
    /** Text that is produced as it is written. Producing it may still fail. */
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    /** Takes the converted text. It is not called if the input is refused first. */
    public interface Destination {
        void accept(Text text);
    }

    public static final String MODEL = "game";

    private static final String SOLUTION = "sol";
    private static final String AUTOMATON = "hoa";

    private final String target;
    private final Destination destination;
    private final Options options;
    private final Budget budget;

    private Conversion(String target, Destination destination, Options options, Budget budget) {
        this.target = target;
        this.destination = destination;
        this.options = options;
        this.budget = budget;
    }

    /** The extensions that can be written. */
    public static List<String> targets() {
        Stream<String> foreign =
                Formats.ALL.stream().filter(Format::isWritable).flatMap(format -> format.extensions().stream());
        return Stream.concat(Stream.of(MODEL, SOLUTION), foreign).toList();
    }

    /** The report has only diagnostics. */
    public static Report run(Input input, String target, Destination destination, Options options, Budget budget)
            throws IOException {
        return Formats.read(input, options, budget, new Conversion(target, destination, options, budget));
    }

    @Override
    public Report foreign(Format source, ForeignFile file) {
        if (target.equals(MODEL)) {
            destination.accept(out -> source.writeModel(file, new ModelWriter(out)));
        } else if (source instanceof PgSolverFormat && target.equals(SOLUTION)) {
            destination.accept(PgSolverFormat.solution(file));
        } else if (source instanceof PgSolverFormat && source.extensions().contains(target)) {
            ParityConvention convention = PgSolverFormat.convention(file);
            destination.accept(PgSolverFile.read(file.text(), budget).readAs(convention)::write);
        } else if (source.extensions().contains(target)) {
            throw new ForeignFile.BadRequest("The file is " + source.name() + " already.");
        } else {
            List<PortableGame> games = source.games(file);
            write(games.get(chosen(games.stream().map(PortableGame::name).toList())));
        }
        return Report.of(List.of());
    }

    @Override
    public Report model(SourceText text) {
        if (target.equals(MODEL)) {
            throw new ForeignFile.BadRequest("The file is an Agon model already.");
        }
        Validation model = Analysis.validate(LinkedModel.of(text, budget), options, budget);
        List<Diagnostic> errors = new Analysis(model, options, budget).errors();
        if (errors.isEmpty() && target.equals(AUTOMATON)) {
            writeAutomata(model.specification());
        } else if (errors.isEmpty()) {
            List<Game> games = model.specification().games();
            Game game = games.get(chosen(games.stream().map(Game::name).toList()));
            if (game.arena().kind() == ArenaKind.TABLE && target.equals(NfgFormat.EXTENSION)) {
                PayoffTable table = PayoffTable.of(game.arena(), budget);
                destination.accept(
                        new NfgFile(game.name(), game.arena().parts(), table.strategies(), table.game())::write);
            } else {
                write(portable(game, model));
            }
        }
        return Report.of(errors);
    }

    private int chosen(List<String> games) {
        String name = options.game().orElseGet(() -> {
            if (games.size() != 1) {
                throw new ForeignFile.BadRequest(
                        games.isEmpty()
                                ? "The file has no game."
                                : "The file has " + games.size() + " games. Choose one with --game: "
                                        + Words.sample(games.stream().limit(10).toList(), games.size()) + ".");
            }
            return games.get(0);
        });
        if (!games.contains(name)) {
            throw ForeignFile.unknownGame(name, games);
        }
        return games.indexOf(name);
    }

    private static PortableGame portable(Game game, Validation model) {
        BuiltArena built = model.arena(game.arena());
        if (!(built.graph() instanceof Arena arena)) {
            throw new ForeignFile.BadRequest(
                    "The game " + Words.quote(game.name())
                            + " cannot be converted: only a finite arena without chance can, in which Eve and Adam take turns.");
        }
        Names names = new ModelNames(built, model.specification().vocabulary());
        return new PortableGame(
                game.name(),
                arena,
                names,
                game.objective().goal(),
                game.objective().text());
    }

    private void write(PortableGame game) {
        if (target.equals(SOLUTION)) {
            throw new ForeignFile.BadRequest("A solution refers to the ids of a PGSolver file. Convert to .pg first.");
        }
        if (target.equals(AUTOMATON)) {
            throw new ForeignFile.BadRequest("A game is written as .ehoa; .hoa is for automata.");
        }
        Format format = Formats.byExtension("." + target).orElseThrow();
        destination.accept(out -> format.write(game, out, budget));
    }

    private void writeAutomata(Specification model) {
        Vocabulary words = model.vocabulary();
        Map<String, NamedAutomaton> automata = new LinkedHashMap<>();
        for (LoweredObjective objective : model.objectives()) {
            Optional<Formula> formula = objective.goal().formula();
            Automaton automaton;
            Vocabulary.AutomatonNames names;
            if (formula.isPresent()) {
                Translation.Part whole = LtlTranslator.toOnePart(formula.get(), budget);
                automaton = whole.automaton();
                names = Vocabulary.AutomatonNames.of(objective.declaration().getName(), whole);
            } else if (objective.goal().criterion() instanceof Goal.Regular regular
                    && regular.objective() instanceof Objective.Accepts accepts) {
                automaton = accepts.automaton();
                names = words.automaton(automaton);
            } else {
                continue;
            }
            automata.put(
                    names.name(),
                    new NamedAutomaton(automaton, names.states(), words.colours(), words.colours(), words.numbers()));
        }
        if (automata.isEmpty()) {
            throw new ForeignFile.BadRequest("The file has no automaton. A game is written as .ehoa.");
        }
        destination.accept(out -> {
            for (Map.Entry<String, NamedAutomaton> automaton : automata.entrySet()) {
                HoaAutomaton.write(automaton.getKey(), automaton.getValue(), out);
            }
        });
    }
}
