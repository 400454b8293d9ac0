package agon.analysis.format;

import agon.analysis.pareto.ParetoAccount;
import agon.analysis.task.Attempt;
import agon.language.lowering.Topic;
import agon.language.text.Problem;
import agon.language.text.SourceText;
import agon.language.text.Span;
import agon.report.Answer;
import agon.report.Diagnostic;
import agon.report.Result;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A comment {@code // RESULT: 49/128} above a property, as in PRISM's own tests. A fraction or an integer must be met
 * exactly, or lie in the enclosure. A decimal is taken to be rounded, and may be off by a relative 1e-5. A Pareto curve is a list of
 * points in square brackets, and NaN says that the constraints of an optimum cannot be met.
 */
record PrismExpectation(Span span, String written) {
    private static final Pattern COMMENT = Pattern.compile("\\h*//\\h*RESULT\\h*:\\h*~?(\\[[^]]*]|[^\\s?]+).*");
    private static final Pattern POINT = Pattern.compile("\\(([^()]*)\\)");
    private static final Rational LEEWAY = Rational.of(1, 100_000);

    /** The expectation among the comments right above a line, counted from 0. */
    static Optional<PrismExpectation> before(SourceText source, int line) {
        for (int above = line - 1; above >= 0; above--) {
            Span span = source.line(above);
            String text = source.text(span);
            Matcher comment = COMMENT.matcher(text);
            if (comment.matches()) {
                return Optional.of(new PrismExpectation(
                        new Span(span.start() + comment.start(1), span.start() + comment.end(1)), comment.group(1)));
            } else if (!text.strip().startsWith("//")) {
                break;
            }
        }
        return Optional.empty();
    }

    /** What is wrong, if anything. */
    Optional<Diagnostic> test(Attempt<Result> attempt, SourceText source) {
        Optional<Answer> found = attempt.value()
                .flatMap(result -> result instanceof ParetoAccount
                        ? Optional.of(result.answer(0))
                        : result.headline().map(Result.Headline::answer));
        if (found.isEmpty()) {
            return Optional.of(Diagnostic.of(
                    Diagnostic.Kind.NOT_SOLVED,
                    Problem.warning(span, "Not solved, so not tested: " + attempt.reason() + "."),
                    source));
        }
        Answer answer = found.get();
        List<List<Value>> curve =
                attempt.value().orElseThrow() instanceof ParetoAccount account ? account.curve() : List.of();
        String actual = curve.isEmpty()
                ? answer.winner()
                        .map(winner -> String.valueOf(winner == Player.EVE))
                        .orElse(answer.text())
                : curve.stream().map(Topic::point).toList().toString();
        return actual.equalsIgnoreCase(written)
                        || (answer instanceof Answer.Region && written.equals("NaN"))
                        || (curve.isEmpty() ? meets(written, answer) : isCurve(curve))
                ? Optional.empty()
                : Optional.of(Diagnostic.of(
                        Diagnostic.Kind.FAILED_EXPECTATION,
                        Problem.error(span, "Expected " + written + ", but the result is " + actual + "."),
                        source));
    }

    private boolean isCurve(List<List<Value>> corners) {
        List<String[]> points = POINT.matcher(written)
                .results()
                .map(point -> point.group(1).split(",", -1))
                .toList();
        return points.stream().allMatch(point -> corners.stream().anyMatch(corner -> isAt(point, corner)))
                && corners.stream().allMatch(corner -> points.stream().anyMatch(point -> isAt(point, corner)));
    }

    private static boolean isAt(String[] point, List<Value> corner) {
        return point.length == corner.size()
                && IntStream.range(0, point.length)
                        .allMatch(i ->
                                point[i].strip().equalsIgnoreCase(corner.get(i).toString())
                                        || meets(point[i].strip(), new Answer.Exact(corner.get(i))));
    }

    private static boolean meets(String written, Answer answer) {
        boolean decimal = written.matches("-?\\d+\\.\\d+([eE][-+]?\\d{1,3})?|-?\\d+[eE][-+]?\\d{1,3}");
        if (answer.winner().isPresent() || !(decimal || written.matches("-?\\d+(/[1-9]\\d*)?"))) {
            return false;
        }
        Rational expected = decimal ? Rational.of(new BigDecimal(written)) : Rational.parse(written);
        Rational leeway = decimal ? expected.abs().multiply(LEEWAY) : Rational.ZERO;
        Value lower = answer instanceof Answer.Enclosure bounds ? bounds.lower() : ((Answer.Exact) answer).value();
        Value upper = answer instanceof Answer.Enclosure bounds ? bounds.upper() : lower;
        return lower.compareTo(Value.of(expected.add(leeway))) <= 0
                && upper.compareTo(Value.of(expected.subtract(leeway))) >= 0;
    }
}
