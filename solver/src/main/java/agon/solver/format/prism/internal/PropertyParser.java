package agon.solver.format.prism.internal;

import agon.solver.core.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the properties of PRISM: expressions with P, R, S, temporal operators, coalitions and filters. */
public final class PropertyParser extends ExpressionParser {
    /** One property of a file. Its text is without its name. */
    public record Property(Token at, @Nullable Token name, String text, Expr formula) {}

    private static final Pattern QUERY = Pattern.compile("[PRS](min|max)?");
    /** Inside multi, Storm's names for the long-run share and the expected number of steps are operators too. */
    private static final Pattern OBJECTIVE = Pattern.compile("([PRST]|LRA)(min|max)?");

    /** What stands between an operator and its path. */
    private static final String DEMAND = "^(LRA|[PRST])(?:min|max)?\\s*(\\{[^}]*})?[^\\[]*\\[";

    private static final Set<String> PREFIXES = Set.of("X", "F", "G");
    private static final Set<String> FILTERS = Set.of(
            "min",
            "max",
            "count",
            "sum",
            "+",
            "avg",
            "first",
            "range",
            "forall",
            "&",
            "exists",
            "|",
            "state",
            "argmin",
            "argmax",
            "print",
            "printall");

    private final Definitions definitions = new Definitions();
    private final List<Property> properties = new ArrayList<>();

    public PropertyParser(String source, String text) {
        super(new Tokens(source, text));
        while (!tokens.atEnd()) {
            if (!tokens.accept(";") && !definitions.read(this)) {
                properties.add(property());
            }
        }
    }

    public Definitions definitions() {
        return definitions;
    }

    public List<Property> properties() {
        return properties;
    }

    private Property property() {
        Token at = tokens.peek();
        Token name = at.kind() == Token.Kind.STRING && tokens.peek(1).is(":") ? tokens.next() : null;
        if (name != null) {
            tokens.next();
        }
        int mark = tokens.mark();
        Expr formula = binary(1);
        if (name != null) {
            definitions.addLabel(name, formula);
        }
        // The semicolon is optional, but without it a typing error would split one property into two.
        if (!tokens.atEnd()
                && !tokens.at(";")
                && tokens.peek().line() == tokens.peek(-1).line()) {
            throw tokens.expected("';' or the end of the line");
        }
        return new Property(at, name, tokens.textSince(mark), formula);
    }

    /** Temporal operators bind more loosely than all others. */
    @Override
    Expr expression() {
        Expr left = binary(1);
        if (tokens.at("U") || tokens.at("W") || tokens.at("R")) {
            Token operator = tokens.next();
            if (tokens.at("{")) {
                return unsupportedPrice(operator, true);
            }
            Expr.Window window = window();
            return new Expr.Temporal(operator, List.of(left, binary(1)), window);
        }
        return left;
    }

    private Expr.Window window() {
        if (tokens.accept("[")) {
            Expr from = binary(SUM);
            tokens.expect(",");
            Expr to = binary(SUM);
            tokens.expect("]");
            return new Expr.Window(from, to);
        } else if (Stream.of("<", "<=", ">", ">=", "=").noneMatch(tokens::at)) {
            return Expr.Window.ALWAYS;
        }
        Token relation = tokens.next();
        Expr bound = binary(SUM);
        if (relation.is("<") || relation.is(">")) {
            Expr offset = new Expr.Numeral(relation, Rational.of(relation.is("<") ? -1 : 1), true);
            bound = new Expr.Apply(bound.at(), "+", List.of(bound, offset));
        }
        return new Expr.Window(
                relation.text().startsWith("<") ? null : bound, relation.text().startsWith(">") ? null : bound);
    }

    @Override
    Expr primary() {
        Token token = tokens.peek();
        if (token.is("<<") || (token.is("[") && tokens.peek(1).is("["))) {
            return strategic();
        } else if (token.kind() != Token.Kind.WORD) {
            return super.primary();
        } else if (QUERY.matcher(token.text()).matches()) {
            return query(null, QUERY);
        } else if (PREFIXES.contains(token.text())) {
            tokens.next();
            if (tokens.at("{")) {
                return token.is("F") ? priced(token, true) : unsupportedPrice(token, true);
            }
            Expr.Window window = token.is("X") ? Expr.Window.ALWAYS : window();
            return new Expr.Temporal(token, List.of(binary(1)), window);
        } else if (token.is("filter")) {
            return filter();
        } else if (token.is("multi") && tokens.peek(1).is("(")) {
            return multi();
        } else if ((token.is("E") || token.is("A")) && tokens.peek(1).is("[")) {
            return skip(tokens.next(), "the path quantifiers E and A");
        }
        return super.primary();
    }

    private Expr multi() {
        Token at = tokens.next();
        tokens.expect("(");
        List<Expr> parts = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        // Around path formulas, multi is Storm's conjunction.
        boolean ofPaths = PREFIXES.contains(tokens.peek().text());
        do {
            int mark = tokens.mark();
            parts.add(ofPaths ? expression() : query(null, OBJECTIVE));
            texts.add(tokens.textSince(mark).replaceFirst(DEMAND, "$1$2 ["));
        } while (tokens.accept(","));
        tokens.expect(")");
        if (ofPaths) {
            return parts.size() == 1 ? parts.get(0) : new Expr.Apply(at, "&", parts);
        }
        return parts.stream()
                .filter(part -> !(part instanceof Expr.Query))
                .findFirst()
                .map(other ->
                        other instanceof Expr.Unsupported ? other : new Expr.Unsupported(at, "filters inside multi"))
                .orElseGet(() -> new Expr.Multi(
                        at, parts.stream().map(Expr.Query.class::cast).toList(), texts));
    }

    private Expr priced(Token at, boolean hasGoal) {
        tokens.expect("{");
        Expr rewards = binary(SUM);
        tokens.expect("}");
        if (Stream.of("<", "<=", ">", ">=").noneMatch(tokens::at)) {
            throw tokens.expected("a bound such as '<=5'");
        }
        String relation = tokens.next().text();
        Expr bound = binary(SUM);
        return new Expr.Priced(at, rewards, relation, bound, hasGoal ? binary(1) : bound);
    }

    private Expr unsupportedPrice(Token at, boolean hasGoal) {
        priced(at, hasGoal);
        return new Expr.Unsupported(at, "reward bounds on " + at.text());
    }

    /** Passes over everything up to the end of the next brackets, so that the other properties can still be read. */
    private Expr skip(Token at, String feature) {
        int open = 0;
        for (boolean entered = false; !entered || open > 0; entered |= open > 0) {
            if (tokens.atEnd()) {
                throw tokens.expected("a closing bracket");
            }
            Token token = tokens.next();
            open += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
        }
        return new Expr.Unsupported(at, feature);
    }

    private Expr strategic() {
        Token at = tokens.next();
        boolean dual = at.is("[") && tokens.accept("[");
        List<Token> players = new ArrayList<>();
        while (!tokens.at(dual ? "]" : ">>") && (players.isEmpty() || tokens.accept(","))) {
            if (tokens.peek().kind() != Token.Kind.WORD
                    && tokens.peek().kind() != Token.Kind.NUMBER
                    && !tokens.at("*")) {
                throw tokens.expected("a player");
            }
            players.add(tokens.next());
        }
        if (tokens.at(":")) {
            return skip(at, "Nash equilibria of several coalitions");
        }
        tokens.expect(dual ? "]" : ">>");
        if (dual) {
            tokens.expect("]");
        }
        return tokens.at("(")
                ? skip(at, "multi-objective properties of a coalition")
                : query(new Expr.Coalition(players, dual), QUERY);
    }

    private Expr query(Expr.@Nullable Coalition coalition, Pattern operators) {
        if (tokens.peek().kind() != Token.Kind.WORD
                || !operators.matcher(tokens.peek().text()).matches()) {
            throw tokens.expected("P, R or S");
        }
        Token at = tokens.next();
        String word = at.text().replaceFirst("^LRA", "S");
        char operator = word.charAt(0);
        Expr rewards = null;
        if (operator == 'R' && tokens.accept("{")) {
            rewards = binary(SUM);
            tokens.expect("}");
            if (tokens.at("/")) {
                return skip(at, "ratios of rewards");
            }
        }
        String optimum = word.length() == 1 && (tokens.at("min") || tokens.at("max"))
                ? tokens.next().text()
                : word.substring(1);
        if (Stream.of("=", "<", "<=", ">=", ">").noneMatch(tokens::at)) {
            throw tokens.expected("'=?' or a bound such as '>=0.5'");
        }
        Token relation = tokens.next();
        Expr bound = null;
        if (relation.is("=")) {
            tokens.expect("?");
        } else {
            bound = binary(SUM);
        }
        tokens.expect("[");
        Expr body = operator == 'R' ? rewardPath() : expression();
        Expr query = withOldFilter(
                new Expr.Query(at, operator, coalition, rewards, optimum, relation.text(), bound, body), bound == null);
        tokens.expect("]");
        return query;
    }

    private Expr rewardPath() {
        Token at = tokens.peek();
        if (Stream.of("C", "I", "S", "LRA", "Cdiscount").anyMatch(tokens::accept)) {
            return tokens.at("{") ? unsupportedPrice(at, false) : new Expr.Temporal(at, List.of(), window());
        } else if (tokens.accept("Fc") || tokens.accept("F0")) {
            return new Expr.Temporal(at, List.of(binary(1)), Expr.Window.ALWAYS);
        }
        return expression();
    }

    /** {@code P=? [ F goal {states}{max} ]} */
    private Expr withOldFilter(Expr query, boolean numeric) {
        if (!tokens.at("{")) {
            return query;
        }
        Token at = tokens.next();
        Expr states = binary(1);
        tokens.expect("}");
        String operator = numeric ? "state" : "forall";
        for (boolean first = true; tokens.accept("{"); first = false) {
            String extreme = (tokens.at("min") ? tokens.next() : tokens.expect("max")).text();
            operator = first ? extreme : "range";
            tokens.expect("}");
        }
        return new Expr.Filter(at, operator, query, states);
    }

    private Expr filter() {
        Token at = tokens.next();
        tokens.expect("(");
        if (!FILTERS.contains(tokens.peek().text())) {
            throw tokens.expected("a filter such as 'min', 'max', 'avg', 'forall' or 'exists'");
        }
        String operator = tokens.next().text();
        tokens.expect(",");
        Expr property = binary(1);
        Expr states = tokens.accept(",") ? binary(1) : new Expr.Truth(at, true);
        tokens.expect(")");
        return new Expr.Filter(
                at,
                Map.of("+", "sum", "&", "forall", "|", "exists").getOrDefault(operator, operator),
                property,
                states);
    }
}
