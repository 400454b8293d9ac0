package agon.language.syntax;

import agon.language.parser.antlr.internal.InternalAgonLexer;
import agon.language.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;

/** A word, number, sign or comment of a model. */
public record Token(Kind kind, String text, Span span, boolean startsLine) {
    public enum Kind {
        IDENTIFIER,
        /** A word of the grammar, reserved or not. */
        KEYWORD,
        INTEGER,
        /** The point of a number and the digits after it. */
        DECIMALS,
        SIGN,
        COMMENT,
        /** A character that the language does not use, or a comment that never ends. */
        STRAY,
        END
    }

    /** All tokens of the text but white space, the last one being {@link Kind#END}. */
    public static List<Token> scan(String text) {
        InternalAgonLexer lexer = new InternalAgonLexer(new ANTLRStringStream(text));
        List<Token> tokens = new ArrayList<>();
        boolean startsLine = true;
        for (int start = 0; start < text.length(); ) {
            CommonToken scanned = (CommonToken) lexer.nextToken();
            int end = Math.min(text.length(), Math.max(start, scanned.getStopIndex()) + 1);
            String written = text.substring(start, end);
            if (scanned.getType() == InternalAgonLexer.RULE_WS) {
                startsLine |= written.indexOf('\n') >= 0 || written.indexOf('\r') >= 0;
            } else {
                Kind kind = kindOf(scanned.getType(), written);
                tokens.add(new Token(kind, written, new Span(start, end), startsLine));
                startsLine &= kind == Kind.COMMENT;
            }
            start = end;
        }
        tokens.add(new Token(Kind.END, "", Span.at(text.length()), true));
        return tokens;
    }

    public boolean is(String keywordOrSign) {
        return (kind == Kind.KEYWORD || kind == Kind.SIGN) && text.equals(keywordOrSign);
    }

    public boolean isWord() {
        return kind == Kind.IDENTIFIER || kind == Kind.KEYWORD;
    }

    private static Kind kindOf(int type, String written) {
        return switch (type) {
            case InternalAgonLexer.RULE_ID -> Kind.IDENTIFIER;
            case InternalAgonLexer.RULE_INTEGER -> Kind.INTEGER;
            case InternalAgonLexer.RULE_DECIMALS -> Kind.DECIMALS;
            case InternalAgonLexer.RULE_ML_COMMENT, InternalAgonLexer.RULE_SL_COMMENT -> Kind.COMMENT;
            case InternalAgonLexer.RULE_ANY_OTHER, org.antlr.runtime.Token.INVALID_TOKEN_TYPE -> Kind.STRAY;
            default -> Character.isLetter(written.charAt(0)) ? Kind.KEYWORD : Kind.SIGN;
        };
    }
}
