package agon.language.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Follows how deeply the tokens of a text are nested, without parsing it. Each open bracket is a level, and so is each prefix
 * operator, each {@code ?} and each temporal infix operator that still waits for the end of its operand.
 */
public final class Nesting {
    /** Also the longest chain of definitions that name each other. */
    public static final int LIMIT = 2_000;

    private static final Set<String> PREFIXES = Stream.concat(
                    Stream.of("not"), Grammar.wordsOf(Grammar.RULES.getPrefixWordRule()).stream())
            .collect(Collectors.toUnmodifiableSet());
    private static final Set<String> INFIXES = Grammar.wordsOf(Grammar.RULES.getInfixWordRule());

    /** The operators that wait within one pair of brackets, and the depth outside it. */
    private static final class Level {
        final int outside;
        int prefixes;
        int signs;
        int infixes;
        int conditions;

        Level(int outside) {
            this.outside = outside;
        }

        int depth() {
            return outside + prefixes + signs + infixes + conditions;
        }
    }

    private final Deque<Level> levels = new ArrayDeque<>(List.of(new Level(0)));

    /** Takes the next token, and says whether the depth is still within the limit. */
    boolean allows(String token) {
        Level level = levels.element();
        level.signs = token.equals("+") || token.equals("-") ? level.signs + 1 : 0;
        switch (token) {
            case "(", "[", "{" -> levels.push(new Level(level.depth() + 1));
            case ")", "]", "}" -> {
                if (levels.size() > 1) {
                    levels.pop();
                }
                levels.element().prefixes = 0;
            }
            case "?" -> level.conditions++;
            case ",", "=", "->", "expect", "if", "for", "in", "sink" ->
                level.prefixes = level.infixes = level.conditions = 0;
            case "and", "or", "=>", "+", "-", "*" -> level.prefixes = level.infixes = 0;
            default -> {
                level.prefixes = PREFIXES.contains(token) ? level.prefixes + 1 : 0;
                level.infixes += INFIXES.contains(token) ? 1 : 0;
            }
        }
        return levels.element().depth() <= LIMIT;
    }
}
