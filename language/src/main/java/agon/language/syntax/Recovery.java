package agon.language.syntax;

import agon.language.text.Problem;
import agon.language.text.Span;
import agon.solver.core.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the syntax errors of a text, and mends it by blanking out as little as it takes, so that the rest parses and
 * keeps its offsets. A syntax tree therefore never has missing parts, however broken the text is.
 */
public final class Recovery {
    /** Reading resumes at a line that starts with one of these. */
    private static final Set<String> RESUMING = Set.of(
            "eve",
            "adam",
            "random",
            "sink",
            "concurrent",
            "hidden",
            "initial",
            "vertex",
            "player",
            "players",
            "location",
            "clocks",
            "stack",
            "counters",
            "semantics",
            "play",
            "process",
            "variables",
            "timed",
            "pushdown",
            "counter",
            "table",
            "architecture",
            "state",
            "accept",
            "move",
            "strategy",
            "machine",
            "}",
            "colours",
            "colors",
            "numbers",
            "const",
            "fun",
            "enum",
            "arena",
            "automaton",
            "objective",
            "game",
            "expect");

    private static final Token CLOSING_BRACE = new Token(Token.Kind.SIGN, "}", Span.at(0), false);

    /** A token that was read, and the prefix before it. */
    private record Read(Prefix before, Token token, int depth) {}

    private final Budget budget;
    private final StringBuilder mended;
    private final List<Token> tokens;
    private final List<Read> read = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private Prefix prefix = Prefix.empty();
    private int depth;
    private @Nullable Prefix beforeEnd;

    public Recovery(String text) {
        this(text, Budget.standard());
    }

    Recovery(String text, Budget budget) {
        this.budget = budget;
        mended = new StringBuilder(text);
        tokens = Token.scan(text).stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT)
                .toList();
        boolean resumed = false;
        for (int i = 0; i < tokens.size(); ) {
            budget.tick(16);
            Token token = tokens.get(i);
            beforeEnd = token.kind() == Token.Kind.END && !resumed ? prefix : beforeEnd;
            Prefix next = depth > Nesting.LIMIT ? null : prefix.after(token);
            read.add(new Read(prefix, token, depth));
            resumed = next == null;
            if (next == null) {
                problems.add(
                        depth > Nesting.LIMIT
                                ? SyntaxMessages.tooDeep(token.span())
                                : SyntaxMessages.unexpected(tokens, i, prefix));
                i = resume(i);
            } else {
                prefix = next;
                depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
                i++;
            }
        }
    }

    /** What fits at the end of the text; null if its last statement is already wrong. */
    public @Nullable Prefix atEnd() {
        return beforeEnd;
    }

    String mendedText() {
        return mended.toString();
    }

    List<Problem> problems() {
        return problems;
    }

    /** Skips to a later line, and backs up within the current declaration to a place after which that line fits. */
    private int resume(int stuck) {
        for (int next = stuck; ; next++) {
            Token token = tokens.get(next);
            if (token.kind() != Token.Kind.END && !(token.startsLine() && RESUMING.contains(token.text()))) {
                continue;
            }
            for (int kept = read.size() - 1; kept >= 0; kept--) {
                budget.tick();
                Prefix before = read.get(kept).before();
                Prefix closed = before.after(CLOSING_BRACE);
                if (read.get(kept).depth() == 0 && resumes(before, token)) {
                    cut(kept, token, before, "");
                    return next;
                } else if (read.get(kept).depth() == 0 && closed != null && resumes(closed, token)) {
                    cut(kept, token, closed, "}");
                    return next;
                } else if (before.isComplete()) {
                    break;
                }
            }
        }
    }

    /** An owner could also begin a signal, or be a name, but at the start of a line it begins a vertex. */
    private static boolean resumes(Prefix before, Token token) {
        return before.after(token) != null
                && (!SyntaxMessages.OWNERS.contains(token.text()) || before.isBetweenMembers());
    }

    private void cut(int kept, Token resumeAt, Prefix resumeWith, String inserted) {
        int start = kept == 0 ? 0 : read.get(kept - 1).token().span().end();
        int end = resumeAt.span().start();
        String blank = " ".repeat(Math.max(0, end - start - inserted.length()));
        mended.replace(start, end, inserted + blank);
        if (inserted.isEmpty()) {
            read.subList(kept, read.size()).clear();
        } else {
            Read brace = new Read(
                    read.get(kept).before(),
                    new Token(Token.Kind.SIGN, inserted, new Span(start, start + 1), false),
                    0);
            read.subList(kept, read.size()).clear();
            read.add(brace);
        }
        prefix = resumeWith;
        depth = 0;
    }
}
