package agon.language.syntax;

import agon.language.services.AgonGrammarAccess;
import agon.solver.core.Budget;
import com.google.inject.Injector;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.parser.IParser;
import org.jspecify.annotations.Nullable;

/** The generated parser and its grammar. Loading them takes a moment, and happens once, on first use. */
public final class Grammar {
    private static final Injector INJECTOR = ParserModule.injector();

    static final AgonGrammarAccess RULES = INJECTOR.getInstance(AgonGrammarAccess.class);

    private static final Set<String> UNRESERVED = wordsOf(RULES.getNameRule());
    private static final Set<String> NO_ATOMS = wordsOf(RULES.getNoAtomNameRule());

    private static final Set<AbstractRule> NAME_RULES = Set.of(
            RULES.getNameRule(),
            RULES.getAtomNameRule(),
            RULES.getNoAtomNameRule(),
            RULES.getPrefixWordRule(),
            RULES.getInfixWordRule());

    private Grammar() {}

    static IParser parser(Budget budget) {
        BoundedParser parser = new BoundedParser(budget);
        INJECTOR.injectMembers(parser);
        return parser;
    }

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

    /** Whether the element calls one of the rules that a name is made of. */
    public static boolean isKindOfName(@Nullable EObject element) {
        return element instanceof RuleCall call && NAME_RULES.contains(call.getRule());
    }

    /** Whether the token is a name that the cross-reference takes. */
    static boolean fits(CrossReference reference, Token token) {
        AbstractRule rule = ((RuleCall) reference.getTerminal()).getRule();
        return isName(token)
                && (rule.equals(RULES.getNameRule())
                        || NO_ATOMS.contains(token.text()) == rule.equals(RULES.getNoAtomNameRule()));
    }

    static Set<String> wordsOf(AbstractRule rule) {
        return Stream.concat(
                        GrammarUtil.containedKeywords(rule).stream().map(Keyword::getValue),
                        GrammarUtil.containedRuleCalls(rule).stream()
                                .map(RuleCall::getRule)
                                .filter(ParserRule.class::isInstance)
                                .flatMap(inner -> wordsOf(inner).stream()))
                .collect(Collectors.toUnmodifiableSet());
    }
}
