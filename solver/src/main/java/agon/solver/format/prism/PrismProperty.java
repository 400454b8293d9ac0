package agon.solver.format.prism;

import agon.solver.format.prism.internal.Definitions;
import agon.solver.format.prism.internal.Expr;
import agon.solver.format.prism.internal.PropertyParser;
import java.util.List;
import java.util.Map;

/** A property, together with the constants, labels and named properties of its file. */
public final class PrismProperty {
    private final PropertyParser.Property parsed;
    private final Definitions definitions;

    private PrismProperty(PropertyParser.Property parsed, Definitions definitions) {
        this.parsed = parsed;
        this.definitions = definitions;
    }

    /**
     * Reads a single property, or a file of them.
     *
     * @param source the name by which errors refer to the text
     * @throws PrismException at the first fault
     */
    public static List<PrismProperty> parse(String source, String text) {
        PropertyParser parser = new PropertyParser(source, text);
        return parser.properties().stream()
                .map(parsed -> new PrismProperty(parsed, parser.definitions()))
                .toList();
    }

    /** The name that was given to it, or else its text. */
    public String name() {
        return parsed.name() == null ? parsed.text() : parsed.name().text();
    }

    public String text() {
        return parsed.text();
    }

    public int line() {
        return parsed.at().line();
    }

    public int column() {
        return parsed.at().column();
    }

    /** The names of the constants of its file, each with whether it is open. */
    public Map<String, Boolean> constants() {
        return definitions.openness();
    }

    Expr formula() {
        return parsed.formula();
    }

    Definitions definitions() {
        return definitions;
    }
}
