package agon.language;

import static org.assertj.core.api.Assertions.assertThat;

import agon.language.lowering.BuiltArena;
import agon.language.scoping.LinkedModel;
import agon.language.text.Problem;
import agon.language.text.Severity;
import agon.language.text.SourceText;
import agon.language.text.Span;
import agon.language.validation.Validation;
import agon.solver.core.Budget;
import agon.solver.core.Graph;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small models for tests. «Guillemets» mark where a problem is expected, and are not part of the text. */
public final class Models {
    private Models() {}

    public static Validation validate(String text) {
        return Validation.of(LinkedModel.of(new SourceText(text)), Map.of(), Budget.standard());
    }

    public static Validation valid(String text) {
        Validation validation = validate(text);
        assertThat(validation.problems())
                .filteredOn(problem -> problem.severity() == Severity.ERROR)
                .isEmpty();
        return validation;
    }

    /** Asserts that the model has one error, at the mark, whose message holds the given words. */
    public static Problem error(String marked, String words) {
        return only(Severity.ERROR, marked, words);
    }

    public static Problem warning(String marked, String words) {
        valid(unmarked(marked));
        return only(Severity.WARNING, marked, words);
    }

    /** The model after the fix of its only error that has this title. */
    public static String fixed(String marked, String title) {
        Problem problem = error(marked, "");
        assertThat(problem.fixes()).extracting(fix -> fix.title()).contains(title);
        return new SourceText(unmarked(marked))
                .apply(problem.fixes().stream()
                        .filter(fix -> fix.title().equals(title))
                        .findFirst()
                        .orElseThrow()
                        .edits())
                .text();
    }

    public static BuiltArena arena(String text) {
        Validation validation = valid(text);
        return validation.arena(validation.specification().arenas().get(0));
    }

    /** Each vertex of the first arena as {@code name -> target [labels], ...}. */
    public static List<String> listing(String text) {
        Validation validation = valid(text);
        BuiltArena arena = validation.arena(validation.specification().arenas().get(0));
        Graph graph = arena.graph();
        return arena.rules().syntax().getVertices().stream()
                .flatMapToInt(arena::instances)
                .mapToObj(v -> arena.name(v) + " -> "
                        + IntStream.range(graph.firstEdge(v), graph.endEdge(v))
                                .mapToObj(e -> (arena.name(graph.target(e)) + " "
                                                + validation
                                                        .specification()
                                                        .vocabulary()
                                                        .label(arena.labels().get(arena.labelId(e))))
                                        .strip())
                                .collect(Collectors.joining(", ")))
                .toList();
    }

    private static Problem only(Severity severity, String marked, String words) {
        List<Problem> problems = validate(unmarked(marked)).problems().stream()
                .filter(problem -> problem.severity() == severity)
                .toList();
        assertThat(problems).as(marked).hasSize(1);
        assertThat(problems.get(0).message()).as(marked).contains(words);
        assertThat(problems.get(0).span())
                .as(problems.get(0).message())
                .isEqualTo(new Span(marked.indexOf('«'), marked.indexOf('»') - 1));
        return problems.get(0);
    }

    private static String unmarked(String marked) {
        return marked.replaceAll("[«»]", "");
    }
}
