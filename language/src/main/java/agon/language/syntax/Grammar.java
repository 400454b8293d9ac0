package agon.language.syntax;

import agon.language.services.AgonGrammarAccess;
import com.google.inject.Injector;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.parser.IParser;

/** The generated parser and its grammar. Loading them takes a moment, and happens once, on first use. */
public final class Grammar {
    private static final Injector INJECTOR = ParserModule.injector();

    static final IParser PARSER = INJECTOR.getInstance(IParser.class);
    static final AgonGrammarAccess RULES = INJECTOR.getInstance(AgonGrammarAccess.class);

    private static final Set<String> UNRESERVED = GrammarUtil.containedKeywords(RULES.getNameRule()).stream()
            .map(Keyword::getValue)
            .collect(Collectors.toUnmodifiableSet());

    private Grammar() {}

    /** The words that cannot be names. */
    public static Set<String> reservedWords() {
        return GrammarUtil.getAllKeywords(RULES.getGrammar()).stream()
                .filter(keyword -> Character.isLetter(keyword.charAt(0)) && !UNRESERVED.contains(keyword))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether the text can be the name of something. */
    public static boolean isName(String text) {
        Token first = Token.scan(text).get(0);
        return first.text().equals(text) && isName(first) && isIdentifier(text);
    }

    /** Whether a word that the lexer took for a name is made of what Unicode allows in identifiers. */
    public static boolean isIdentifier(String word) {
        return word.codePoints()
                .allMatch(c -> Character.isUnicodeIdentifierPart(c) || Character.getType(c) == Character.OTHER_NUMBER);
    }

    static boolean isName(Token token) {
        return token.kind() == Token.Kind.IDENTIFIER
                || (token.kind() == Token.Kind.KEYWORD && UNRESERVED.contains(token.text()));
    }
}
