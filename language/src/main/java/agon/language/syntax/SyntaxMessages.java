package agon.language.syntax;

import agon.language.text.Edit;
import agon.language.text.Fix;
import agon.language.text.Problem;
import agon.language.text.Span;
import agon.language.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says what was found and what would fit there, in the user's words. */
final class SyntaxMessages {
    /** What people paste from papers or bring from other languages, and how Agon spells it. */
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("→", "->"),
            Map.entry("⟶", "->"),
            Map.entry("⇒", "=>"),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("≠", "!="),
            Map.entry("×", "*"),
            Map.entry("…", ".."),
            Map.entry("∧", "and"),
            Map.entry("∨", "or"),
            Map.entry("¬", "not"),
            Map.entry("↔", "<=>"),
            Map.entry("⇔", "<=>"),
            Map.entry("□", "always"),
            Map.entry("◇", "eventually"),
            Map.entry("◊", "eventually"),
            Map.entry("○", "next"),
            Map.entry("∞", "infinity"),
            Map.entry("&", "and"),
            Map.entry("&&", "and"),
            Map.entry("|", "or"),
            Map.entry("||", "or"),
            Map.entry("!", "not"),
            Map.entry("%", "mod"),
            Map.entry("#", "//"));

    private static final Set<String> OPERATORS =
            Set.of("+", "-", "*", "/", "div", "mod", "==", "!=", "<", "<=", ">", ">=", "and", "or", "=>", "?", "over");
    private static final Set<String> EXPRESSION_STARTS =
            Set.of("not", "-", "+", "true", "false", "min", "max", "(", "{");
    private static final Set<String> MODES =
            Set.of("maximise", "maximize", "minimise", "minimize", "surely", "almost", "positively");
    static final List<String> OWNERS =
            List.of("eve", "adam", "random", "sink", "concurrent", "vertex", "player", "location", "process");

    private static final Set<String> STATEMENTS =
            Set.of("initial", "players", "clocks", "stack", "counters", "semantics", "variables", "play");
    private static final Set<String> TEMPORAL = Set.of(
            "ltl",
            "always",
            "eventually",
            "next",
            "previously",
            "historically",
            "once",
            "G",
            "F",
            "X",
            "Y",
            "H",
            "O",
            "GF",
            "FG",
            "until",
            "unless",
            "release",
            "since",
            "U",
            "W",
            "R",
            "S",
            "<=>");
    private static final Map<String, String> HOMES = Map.of(
            "clocks",
            "a 'timed arena'",
            "location",
            "a 'timed arena'",
            "reset",
            "a 'timed arena'",
            "when",
            "a 'timed arena' or a 'counter arena'",
            "stack",
            "a 'pushdown arena'",
            "push",
            "a 'pushdown arena'",
            "pop",
            "a 'pushdown arena'",
            "counters",
            "a 'counter arena'",
            "semantics",
            "a 'counter arena'",
            "process",
            "an 'architecture'");
    private static final Map<String, String> REFERABLE = Map.of(
            "Vertex",
            "a vertex",
            "ArenaDeclaration",
            "an arena",
            "State",
            "a state",
            "Symbol",
            "a game or an objective");

    private static final String NO_INVARIANTS =
            " A timed arena has no invariants or urgent locations: either player may let time pass."
                    + " For a step that is bound to happen, give Eve a copy of Adam's edge from its latest time on.";

    private static final String ONE_POSITION =
            "A comparison or a sum speaks of one position. To relate two, write 'a <=> next b', or for numbers"
                    + " 'all(x == k => next y == k for k in 1..N)'.";

    private SyntaxMessages() {}

    static Problem tooDeep(Span span) {
        return Problem.error(
                span,
                "This is nested too deeply: the limit is " + Words.number(Nesting.LIMIT)
                        + " levels. Give some of its parts a name.");
    }

    static Problem unexpected(List<Token> tokens, int index, Prefix prefix) {
        Token found = tokens.get(index);
        if (found.kind() == Token.Kind.STRAY) {
            return stray(found, tokens.get(index + 1));
        }
        if (index > 0
                && found.text().equals("automaton")
                && tokens.get(index - 1).text().equals("pushdown")) {
            return Problem.error(
                    found.span(),
                    "An objective cannot have a stack. On a pushdown arena that makes the game undecidable, even for one player: the two stacks can check a solution of Post's correspondence problem. On a finite arena, write the product of the two as a 'pushdown arena'.");
        }
        Set<String> keywords = prefix.keywords();
        boolean betweenStatements = prefix.isComplete() || keywords.contains("initial") || prefix.isBetweenMembers();
        if (found.kind() == Token.Kind.KEYWORD
                && prefix.expectsName()
                && !found.startsLine()
                && !endsTheStatement(found, tokens.get(index + 1))) {
            return Problem.error(
                    found.span(),
                    Words.quote(found.text()) + " is a reserved word, so it cannot be a name. Expected "
                            + expected(prefix) + ".");
        }
        if (index > 0 && found.startsLine() && !betweenStatements && found.kind() != Token.Kind.IDENTIFIER) {
            Token last = tokens.get(index - 1);
            return Problem.error(
                    last.span(), "Expected " + expected(prefix) + " after " + Words.quote(last.text()) + ".");
        }
        if (betweenStatements
                && !prefix.isComplete()
                && found.startsLine()
                && Prefix.empty().after(found) != null) {
            return Problem.error(tokens.get(index - 1).span(), "Expected '}' after this: the block is never closed.");
        }
        Optional<String> meant = found.isWord() ? Words.closest(found.text(), keywords) : signMeant(found, keywords);
        String wanted =
                found.startsLine() && betweenStatements && found.isWord() ? statements(prefix) : expected(prefix);
        return Problem.error(
                found.span(),
                "Found " + Words.quote(found.text()) + ", but expected " + wanted + "."
                        + meant.map(word -> " Did you mean " + Words.quote(word) + "?")
                                .orElse(advice(tokens, index, prefix)),
                meant.stream().map(word -> Fix.replace(found.span(), word)).toArray(Fix[]::new));
    }

    /** For the slips whose cause a list of what fits does not show. */
    private static String advice(List<Token> tokens, int index, Prefix prefix) {
        Token found = tokens.get(index);
        Token before = tokens.get(Math.max(0, index - 1));
        if (found.kind() == Token.Kind.INTEGER && prefix.expectsName()) {
            return " A name cannot start with a digit: write " + Words.quote("v" + found.text()) + ", say.";
        } else if (found.is("timed") && before.is("hidden")) {
            return " Timed games with partial observation are undecidable, unless Eve's clocks are fixed in advance.";
        } else if ((found.is("when") || found.is("reset")) && prefix.keywords().contains("location")) {
            return found.is("when") && prefix.keywords().contains("->")
                    ? NO_INVARIANTS
                    : " An edge reads 'eve TARGET when GUARD reset CLOCKS [labels]', in that order.";
        } else if (HOMES.containsKey(found.text()) && !prefix.isComplete()) {
            return " " + Words.quote(found.text()) + " belongs in " + HOMES.get(found.text()) + ".";
        } else if (Set.of("invariant", "urgent").contains(found.text())) {
            return NO_INVARIANTS;
        } else if (before.is("ltl") && !found.startsLine() && !prefix.keywords().contains("always")) {
            return " 'ltl' begins a whole objective: give the formula a name of its own, and use the name here.";
        } else if (found.text().matches("\\[|<=?") && prefix.keywords().contains("always")) {
            return " Agon writes [] as 'always' and <> as 'eventually', and they take no bounds: count steps with 'next'.";
        } else if (found.is("<=>") && prefix.keywords().contains("until")) {
            return " '<=>' cannot be chained: add parentheses.";
        } else if ((TEMPORAL.contains(before.text()) || TEMPORAL.contains(found.text()))
                && !found.startsLine()
                && prefix.keywords().contains("over")) {
            return declarationSays("ltl", tokens, index)
                    ? " " + ONE_POSITION
                    : " For temporal operators, begin the objective with 'ltl'.";
        } else if (found.is("[") && prefix.keywords().contains("state") && declarationSays("machine", tokens, index)) {
            return " What a machine writes depends on its state alone: put the brackets before '->'.";
        } else if (before.text().matches("[GFXYHO]{2,}") && prefix.keywords().contains("until")) {
            return " Operators are written apart: " + before.text().replaceAll("\\B", " ") + ".";
        } else if (prefix.keywords().contains("sees") && before.startsLine()) {
            return " Is a ']' missing before this line?";
        } else if (prefix.keywords().contains("matrix")) {
            return " An edge of a concurrent vertex starts with a pair of actions, as in '(a, b): target'.";
        } else if (found.is("(") && before.is("->")) {
            return " Pairs of actions need a vertex that starts with 'concurrent'.";
        } else if (found.text().matches("[<>]=?|[=!]=") && prefix.keywords().contains("and")) {
            return " Comparisons cannot be chained: join them with 'and'.";
        } else if (found.isWord()
                && !found.startsLine()
                && prefix.isComplete()
                && prefix.keywords().contains("over")) {
            return " Arguments go in parentheses: " + before.text() + "(" + found.text() + ").";
        }
        return "";
    }

    /** Whether the word stands before this token, in the same declaration. */
    private static boolean declarationSays(String word, List<Token> tokens, int index) {
        for (int i = index - 1; i >= 0; i--) {
            Token token = tokens.get(i);
            if (token.is(word)) {
                return true;
            } else if (token.kind() == Token.Kind.KEYWORD && Prefix.empty().after(token) != null) {
                return false;
            }
        }
        return false;
    }

    /** Whether a reserved word looks like the start of what follows, and not like a name. */
    private static boolean endsTheStatement(Token word, Token next) {
        return next.kind() == Token.Kind.IDENTIFIER && !next.startsLine() && OWNERS.contains(word.text());
    }

    private static Optional<String> signMeant(Token found, Set<String> keywords) {
        String meant =
                Map.of("=", "==", "==", "=", "=>", "->", "->", "=>", ":", "=").getOrDefault(found.text(), "");
        return Optional.of(meant).filter(keywords::contains);
    }

    private static Problem stray(Token found, Token next) {
        if (found.text().startsWith("/*")) {
            return Problem.error(
                    new Span(found.span().start(), found.span().start() + 2),
                    "This comment is never closed with '*/'.");
        }
        boolean doubled =
                next.span().start() == found.span().end() && SPELLINGS.containsKey(found.text() + next.text());
        String text = doubled ? found.text() + next.text() : found.text();
        Span span = doubled ? found.span().to(next.span()) : found.span();
        int code = text.codePointAt(0);
        String codePoint = String.format(Locale.ROOT, "U+%04X", code);
        String shown = Character.isISOControl(code)
                ? "the character " + codePoint
                : Words.quote(text) + (code > 0x7F ? " (" + codePoint + ")" : "");
        String spelling = SPELLINGS.get(text);
        if (spelling != null) {
            String spaced = Character.isLetter(spelling.charAt(0)) ? " " + spelling + " " : spelling;
            return Problem.error(
                    span,
                    "Found " + shown + ". Agon writes this " + Words.quote(spelling) + ".",
                    new Fix("Change to " + Words.quote(spelling), new Edit(span, spaced)));
        }
        return text.equals(";")
                ? Problem.error(
                        span,
                        "Found ';', but nothing is needed to end a line.",
                        new Fix("Remove ';'", new Edit(span, "")))
                : Problem.error(span, "Found " + shown + ", which has no meaning here.");
    }

    private static String statements(Prefix prefix) {
        if (prefix.isComplete()) {
            return "a declaration ('colours', 'arena', 'objective', 'game', 'expect', ...)";
        }
        Set<String> keywords = prefix.keywords();
        if (keywords.contains("move")) {
            return "'play', 'move', 'state', 'initial' or '}'";
        } else if (!prefix.isBetweenMembers()) {
            return "'state', 'initial', 'accept' or '}'";
        }
        List<String> owners =
                OWNERS.stream().filter(keywords::contains).map(Words::quote).toList();
        return Words.list(
                Stream.of(
                                keywords.contains("random")
                                        ? Stream.of("a vertex that starts with its owner (" + Words.list(owners, "or")
                                                + ")")
                                        : owners.stream(),
                                keywords.stream().filter(STATEMENTS::contains).map(Words::quote),
                                Stream.of("'}'"))
                        .flatMap(part -> part)
                        .toList(),
                "or");
    }

    private static String expected(Prefix prefix) {
        Set<String> keywords = new LinkedHashSet<>(prefix.keywords());
        keywords.removeAll(TEMPORAL);
        List<String> parts = new ArrayList<>();
        List<String> last = new ArrayList<>();
        if (prefix.expectsExpression()) {
            parts.add(
                    keywords.contains("surely")
                            ? "an objective"
                            : keywords.contains("]") ? "a colour, a number" : "an expression");
            keywords.removeAll(EXPRESSION_STARTS);
            keywords.removeAll(MODES);
            keywords.removeAll(List.of("eve", "adam", "both"));
        } else if (prefix.expectsName()) {
            parts.add(prefix.referableTypes().stream()
                    .findFirst()
                    .map(REFERABLE::get)
                    .orElse("a name"));
        }
        if (keywords.contains("mod")) {
            keywords.removeAll(OPERATORS);
            keywords.remove("(");
            last.add("an operator");
        }
        if (prefix.isComplete()) {
            keywords.removeAll(Prefix.empty().keywords());
            last.add("the next declaration");
        } else if (prefix.isBetweenMembers()) {
            keywords.removeAll(OWNERS);
            last.add(keywords.contains("initial") ? "the next vertex" : "the next line");
            keywords.removeAll(STATEMENTS);
        }
        keywords.forEach(keyword -> parts.add(Words.quote(keyword)));
        parts.addAll(last);
        return Words.list(parts, "or");
    }
}
