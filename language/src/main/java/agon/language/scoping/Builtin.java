package agon.language.scoping;

import static agon.language.scoping.Role.COLOUR;
import static agon.language.scoping.Role.NAMED_NUMBER;
import static agon.language.scoping.Role.VALUE;

import agon.language.ast.BuiltinSymbol;
import agon.language.ast.Symbol;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names that every model knows, with their documentation. A model's own declaration of a name goes first. */
public enum Builtin {
    REACH(Kind.OBJECTIVE, "colour", "Eve wins if the colour occurs.", COLOUR),
    REACHWITHIN(
            Kind.OBJECTIVE,
            "colour, steps",
            "Eve wins if, after at most so many steps, a vertex of the colour has been entered or an edge of the colour taken.",
            COLOUR,
            VALUE),
    AVOID(Kind.OBJECTIVE, "colour", "Eve wins if the colour never occurs.", COLOUR),
    INF(Kind.OBJECTIVE, "colour", "Eve wins if the colour occurs infinitely often.", COLOUR),
    FIN(Kind.OBJECTIVE, "colour", "Eve wins if the colour occurs only finitely often.", COLOUR),
    BUCHI(Kind.OBJECTIVE, "colour", "The same as inf: Eve wins if the colour occurs infinitely often.", COLOUR),
    COBUCHI(Kind.OBJECTIVE, "colour", "The same as fin: Eve wins if the colour occurs only finitely often.", COLOUR),
    PARITY(
            Kind.OBJECTIVE,
            "convention?, number?",
            "Eve wins if the largest priority that recurs is even. The convention is max even, max odd, min even or min odd. "
                    + "Priorities are the bare numbers on the edges, unless a named number is given.",
            NAMED_NUMBER),
    RABIN(Kind.OBJECTIVE, "(r, g), ...", "Eve wins if, for some pair, r recurs and g does not.", COLOUR),
    STREETT(Kind.OBJECTIVE, "(r, g), ...", "Eve wins if, for every pair, g recurs if r does.", COLOUR),
    MULLER(
            Kind.OBJECTIVE,
            "{colours}, ...",
            "Eve wins if the colours that recur are exactly one of the sets. Only the colours after 'over' count; "
                    + "without it, all colours of the file do.",
            COLOUR),

    FOREVER(
            Kind.OBJECTIVE,
            "",
            "Eve wins if the play never ends, as it may in a counter arena. In a pushdown arena, if she is never stuck.",
            VALUE),
    HIGHEST(Kind.PAYOFF, "number?", "The highest weight of the play. Eve maximises.", NAMED_NUMBER),
    LOWEST(Kind.PAYOFF, "number?", "The lowest weight of the play. Eve maximises.", NAMED_NUMBER),
    LIMSUP(Kind.PAYOFF, "number?", "The highest weight that recurs. Eve maximises.", NAMED_NUMBER),
    LIMINF(Kind.PAYOFF, "number?", "The lowest weight that recurs. Eve maximises.", NAMED_NUMBER),
    MEANPAYOFF(Kind.PAYOFF, "number?", "The lim inf of the average weight. Eve maximises.", NAMED_NUMBER),
    MEANPAYOFFSUP(Kind.PAYOFF, "number?", "The lim sup of the average weight. Eve maximises.", NAMED_NUMBER),
    TOTALPAYOFF(Kind.PAYOFF, "number?", "The lim sup of the partial sums of the weights. Eve maximises.", NAMED_NUMBER),
    SUMWITHIN(
            Kind.PAYOFF,
            "steps, number?",
            "The sum of the weights of the first so many steps. Eve maximises.",
            VALUE,
            NAMED_NUMBER),
    DISCOUNTED(Kind.PAYOFF, "λ, number?", "(1 - λ) Σ λ^i w_i, for 0 < λ < 1. Eve maximises.", VALUE, NAMED_NUMBER),
    DISCOUNTEDSUM(Kind.PAYOFF, "λ, number?", "Σ λ^i w_i, for 0 < λ < 1. Eve maximises.", VALUE, NAMED_NUMBER),
    ENERGY(
            Kind.PAYOFF,
            "number?",
            "The least initial credit that keeps every partial sum at 0 or above, else infinity. Eve minimises.",
            NAMED_NUMBER),
    SHORTESTPATH(
            Kind.PAYOFF,
            "colour, number?",
            "The sum of the weights until a vertex of the colour is entered or an edge of the colour has been taken, "
                    + "else infinity. Eve minimises.",
            COLOUR,
            NAMED_NUMBER),

    PROBABILITY(
            Kind.PAYOFF,
            "objective",
            "How likely the objective is to be met. Compare it with a bound.",
            Role.OBJECTIVE),
    EXPECTED(
            Kind.PAYOFF,
            "payoff, odds?",
            "The expectation of the payoff. Without chance, Adam is taken to move at random: by the named number of his edges, or else uniformly.",
            Role.OBJECTIVE,
            NAMED_NUMBER),
    RICHMAN(
            Kind.MECHANISM,
            "coins?, frugal?, ratio?",
            "The higher bidder pays the other player. With 'coins' the budgets are whole numbers, and 'frugal' names the number that gives the budget needed at each sink.",
            VALUE),
    POORMAN(
            Kind.MECHANISM,
            "ratio?, coins?",
            "The higher bidder pays the bank. A mean payoff depends on Eve's share of the money, the ratio.",
            VALUE),
    TAXMAN(
            Kind.MECHANISM,
            "tax, ratio?, coins?",
            "The bank takes this share of the higher bid, and the other player the rest.",
            VALUE),
    ALLPAY(
            Kind.MECHANISM,
            "",
            "Both players pay their bids. No method is known for its thresholds, so it is not solved.",
            VALUE),
    NASH(
            Kind.QUESTION,
            "most?",
            "Equilibria from which no player gains by deviating alone. The search on an arena ends after 'most' payoff vectors.",
            VALUE),
    RESILIENT(
            Kind.QUESTION,
            "k, most?",
            "Equilibria in which no member of a coalition of at most k players gains by a joint deviation.",
            VALUE),
    IMMUNE(Kind.QUESTION, "t, most?", "Profiles in which at most t deviating players cannot hurt any other.", VALUE),
    ROBUST(Kind.QUESTION, "k, t, most?", "Profiles that are both k-resilient and t-immune.", VALUE),
    SUBGAMEPERFECT(Kind.QUESTION, "most?", "Profiles that are Nash equilibria after every history.", VALUE),
    ADMISSIBLE(Kind.QUESTION, "most?", "The strategies that no other strategy dominates.", VALUE),
    ITERATEDADMISSIBLE(
            Kind.QUESTION,
            "most?",
            "The strategies that are left when dominated ones are removed round by round. For safety objectives.",
            VALUE),
    PARETO(Kind.QUESTION, "", "The best trade-offs between the objectives.", VALUE),
    MACHINES(Kind.QUESTION, "states", "A Moore machine with at most so many states for each process.", VALUE),
    BOTTOM(Kind.PART, "", "The bottom of the stack, which is on top when the stack is empty.", VALUE),
    ANY_TOP(Kind.PART, "", "Whatever is on top of the stack.", VALUE),
    BUDGET(Kind.PART, "", "Eve's money: her share of it, or her coins.", VALUE),
    MARKER(Kind.PART, "", "1 if Eve holds the marker that breaks ties, and 0 if Adam does.", VALUE),
    ALL(Kind.QUANTIFIER, "... for i in D", "The conjunction of objectives, colour formulas or conditions.", VALUE),
    ANY(Kind.QUANTIFIER, "... for i in D", "The disjunction of objectives, colour formulas or conditions.", VALUE),

    MIN(Kind.FUNCTION, "x, ...", "The smallest of the numbers.", VALUE),
    MAX(Kind.FUNCTION, "x, ...", "The largest of the numbers.", VALUE),
    ABS(Kind.FUNCTION, "x", "The absolute value.", VALUE),
    SUM(Kind.FUNCTION, "x for i in D", "The sum of the numbers.", VALUE),
    COUNT(Kind.FUNCTION, "condition for i in D", "How many of the conditions hold.", VALUE),
    POW(Kind.FUNCTION, "x, n", "x to the power n, for an integer n >= 0.", VALUE),

    BOOL(Kind.TYPE, "", "The values false and true.", VALUE),
    INFINITY(Kind.CONSTANT, "", "The infinite value, for use in 'expect' and as a bound on a payoff.", VALUE);

    public enum Kind {
        OBJECTIVE,
        PAYOFF,
        /** Combines objectives, colour formulas or conditions, whichever its place asks for. */
        QUANTIFIER,
        FUNCTION,
        /** How a bidding game is paid. */
        MECHANISM,
        /** What can follow {@code find}. */
        QUESTION,
        /** Stands where a stack symbol or a counter can. */
        PART,
        TYPE,
        CONSTANT
    }

    private final Kind kind;
    private final String parameters;
    private final String documentation;
    private final Role firstRole;
    private final Role laterRole;

    Builtin(Kind kind, String parameters, String documentation, Role role) {
        this(kind, parameters, documentation, role, role);
    }

    Builtin(Kind kind, String parameters, String documentation, Role firstRole, Role laterRole) {
        this.kind = kind;
        this.parameters = parameters;
        this.documentation = documentation;
        this.firstRole = firstRole;
        this.laterRole = laterRole;
    }

    /** The built-in that a symbol stands for; null for one that a model declares. */
    public static @Nullable Builtin of(@Nullable Symbol symbol) {
        return symbol instanceof BuiltinSymbol ? ofWord(symbol.getName()) : null;
    }

    private static Builtin ofWord(String word) {
        return word.equals(ANY_TOP.word()) ? ANY_TOP : valueOf(word.toUpperCase(Locale.ROOT));
    }

    public String word() {
        return this == ANY_TOP ? "_" : name().toLowerCase(Locale.ROOT);
    }

    public Kind kind() {
        return kind;
    }

    /** As shown to users; an optional one ends in '?'. */
    public List<String> parameters() {
        return parameters.isEmpty() ? List.of() : List.of(parameters.split(", (?![^(]*\\))", -1));
    }

    public boolean needsArguments() {
        return parameters().stream().anyMatch(parameter -> !parameter.endsWith("?"));
    }

    public String signature() {
        return parameters.isEmpty() ? word() : word() + "(" + parameters + ")";
    }

    public String documentation() {
        return documentation;
    }

    Role argumentRole(int index) {
        return index == 0 ? firstRole : laterRole;
    }
}
