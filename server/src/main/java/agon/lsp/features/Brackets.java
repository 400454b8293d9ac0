package agon.lsp.features;

import agon.language.syntax.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** The brackets that are open at the end of some tokens. It needs no syntax tree, so it works on half-typed text. */
final class Brackets {
    /** No bracket but a block's brace stays open across one of these. */
    private static final Set<String> STATEMENTS = Set.of(
            "eve", "adam", "random", "sink", "initial", "arena", "objective", "game", "expect", "colours", "colors");

    /** An opening bracket, the token before it, and how many commas have followed at its level. */
    record Open(Token bracket, Token before, int commas) {
        String closer() {
            return bracket.is("(") ? ")" : bracket.is("[") ? "]" : "}";
        }
    }

    private Brackets() {}

    /** Within the last statement, innermost first. */
    static List<Open> openAfter(List<Token> tokens) {
        Deque<Open> open = new ArrayDeque<>();
        List<Token> code = tokens.stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .toList();
        for (int i = 1; i < code.size(); i++) {
            Token token = code.get(i);
            boolean opensBlock = token.is("{")
                    && i > 1
                    && (code.get(i - 2).is("arena") || code.get(i - 2).is("automaton"));
            if (token.kind() == Token.Kind.KEYWORD && STATEMENTS.contains(token.text())) {
                open.clear();
            } else if (token.is("(") || token.is("[") || (token.is("{") && !opensBlock)) {
                open.push(new Open(token, code.get(i - 1), 0));
            } else if (token.is(")") || token.is("]") || token.is("}")) {
                open.poll();
            } else if (token.is(",") && !open.isEmpty()) {
                Open innermost = open.pop();
                open.push(new Open(innermost.bracket(), innermost.before(), innermost.commas() + 1));
            }
        }
        return List.copyOf(open);
    }
}
