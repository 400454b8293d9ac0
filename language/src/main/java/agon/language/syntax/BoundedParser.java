package agon.language.syntax;

import agon.language.parser.antlr.AgonParser;
import agon.language.parser.antlr.internal.InternalAgonParser;
import agon.solver.core.Budget;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** The generated parser, for one text: it polls a budget, and refuses what is nested too deeply before it recurses. */
final class BoundedParser extends AgonParser {
    /** Thrown at the token that is one level too deep. */
    static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;
        final int offset;

        TooDeep(int offset) {
            super(null, null, false, false);
            this.offset = offset;
        }
    }

    private final Budget budget;

    BoundedParser(Budget budget) {
        this.budget = budget;
    }

    @Override
    protected TokenSource createLexer(CharStream text) {
        TokenSource lexer = super.createLexer(text);
        Nesting nesting = new Nesting();
        return new TokenSource() {
            @Override
            public org.antlr.runtime.Token nextToken() {
                budget.tick();
                org.antlr.runtime.Token token = lexer.nextToken();
                if (token instanceof CommonToken read
                        && read.getType() != InternalAgonParser.RULE_WS
                        && read.getType() != InternalAgonParser.RULE_SL_COMMENT
                        && read.getType() != InternalAgonParser.RULE_ML_COMMENT
                        && read.getType() != InternalAgonParser.EOF
                        && !nesting.allows(read.getType() == InternalAgonParser.RULE_ID ? "" : read.getText())) {
                    throw new TooDeep(read.getStartIndex());
                }
                return token;
            }

            @Override
            public String getSourceName() {
                return lexer.getSourceName();
            }
        };
    }

    @Override
    protected InternalAgonParser createParser(XtextTokenStream stream) {
        return new InternalAgonParser(stream, getGrammarAccess()) {
            @Override
            protected void newCompositeNode(EObject grammarElement) {
                budget.tick();
                super.newCompositeNode(grammarElement);
            }
        };
    }
}
