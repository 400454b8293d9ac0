package agon.language.text;

import java.util.List;

/** Something to tell the user about a place in a model, in plain words, with ways to mend it. */
public record Problem(Severity severity, Span span, String message, List<Fix> fixes) {
    public static Problem error(Span span, String message, Fix... fixes) {
        return new Problem(Severity.ERROR, span, message, List.of(fixes));
    }

    public static Problem warning(Span span, String message, Fix... fixes) {
        return new Problem(Severity.WARNING, span, message, List.of(fixes));
    }

    public static Problem information(Span span, String message, Fix... fixes) {
        return new Problem(Severity.INFORMATION, span, message, List.of(fixes));
    }
}
