package agon.solver.format.prism.internal;

import agon.solver.format.prism.PrismException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a text, and a position among them. */
final class Tokens {
    /** Longer ones first. */
    private static final List<String> SYMBOLS = List.of(
            "<=>", "<=", ">=", "!=", "=>", "->", "..", "<<", ">>", "<", ">", "=", "!", "&", "|", "+", "-", "*", "/",
            "^", "?", ":", ";", ",", "(", ")", "[", "]", "{", "}", "'");

    private static final Pattern NUMBER = Pattern.compile("(?:\\d++(?:\\.\\d++)?+|\\.\\d++)(?:[eE][-+]?\\d++)?");

    private final String source;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int position;
    private int line = 1;
    private int lineStart;

    Tokens(String source, String text) {
        this.source = source;
        this.text = text;
        Matcher number = NUMBER.matcher(text);
        for (int at = skipSpace(0);
                at < text.length();
                at = skipSpace(tokens.get(tokens.size() - 1).end())) {
            tokens.add(read(at, number));
        }
        tokens.add(token(Token.Kind.END, text.length(), text.length()));
    }

    private int skipSpace(int from) {
        int commentEnd = -1;
        boolean lineComment = false;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
                line++;
                lineStart = at + 1;
                lineComment = false;
            } else if (!lineComment && at >= commentEnd) {
                if (text.startsWith("//", at)) {
                    lineComment = true;
                } else if (text.startsWith("/*", at)) {
                    commentEnd = text.indexOf("*/", at + 2) + 2;
                    if (commentEnd < 2) {
                        throw token(Token.Kind.SYMBOL, at, at + 2).error("this comment is never closed");
                    }
                } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != '\uFEFF') {
                    return at;
                }
            }
        }
        return text.length();
    }

    private Token read(int at, Matcher number) {
        char c = text.charAt(at);
        int end = at + 1;
        if (Character.isLetter(c) || c == '_') {
            while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
                end++;
            }
            return token(Token.Kind.WORD, at, end);
        } else if (c == '"') {
            while (end < text.length() && "\"\r\n".indexOf(text.charAt(end)) < 0) {
                end++;
            }
            if (!text.startsWith("\"", end)) {
                throw token(Token.Kind.SYMBOL, at, end).error("the closing quotation mark is missing");
            }
            return new Token(
                    Token.Kind.STRING, text.substring(at + 1, end), source, line, at - lineStart + 1, at, end + 1);
        } else if (number.region(at, text.length()).lookingAt()) {
            return token(Token.Kind.NUMBER, at, number.end());
        }
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, at)) {
                return token(Token.Kind.SYMBOL, at, at + symbol.length());
            }
        }
        Token stray = token(Token.Kind.SYMBOL, at, at + Character.charCount(text.codePointAt(at)));
        throw stray.error("unexpected character "
                + (Character.isISOControl(c) ? String.format(Locale.ROOT, "U+%04X", (int) c) : stray.quoted()));
    }

    private Token token(Token.Kind kind, int from, int to) {
        return new Token(kind, text.substring(from, to), source, line, from - lineStart + 1, from, to);
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        position++;
        return token;
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    boolean at(String spelling) {
        return peek().is(spelling);
    }

    boolean accept(String spelling) {
        boolean found = at(spelling);
        position += found ? 1 : 0;
        return found;
    }

    Token expect(String spelling) {
        if (!at(spelling)) {
            throw expected("'" + spelling + "'");
        }
        return next();
    }

    Token expect(Token.Kind kind, String what) {
        if (peek().kind() != kind) {
            throw expected(what);
        }
        return next();
    }

    PrismException expected(String what) {
        return peek().error("expected " + what + ", but found " + peek().quoted());
    }

    /** The text from the token up to the last one read, on one line and without comments. */
    String textSince(int mark) {
        StringBuilder joined = new StringBuilder();
        for (int i = mark; i < position; i++) {
            Token token = tokens.get(i);
            joined.append(i > mark && tokens.get(i - 1).end() < token.offset() ? " " : "");
            joined.append(text, token.offset(), token.end());
        }
        return joined.toString();
    }

    int mark() {
        return position;
    }
}
