package agon.language.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects problems. One that is found twice, as in a function that is called twice, is kept once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();
    private boolean hasErrors;

    public void add(Problem problem) {
        found.add(problem);
        hasErrors |= problem.severity() == Severity.ERROR;
    }

    public void addAll(Collection<Problem> problems) {
        problems.forEach(this::add);
    }

    public void error(Span span, String message, Fix... fixes) {
        add(Problem.error(span, message, fixes));
    }

    public void warning(Span span, String message, Fix... fixes) {
        add(Problem.warning(span, message, fixes));
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    /** In the order of the text. */
    public List<Problem> toList() {
        return found.stream()
                .sorted(Comparator.comparingInt(problem -> problem.span().start()))
                .toList();
    }
}
