package agon.language.syntax;

import agon.language.ast.Model;
import agon.language.text.Problem;
import agon.language.text.SourceText;
import agon.language.text.Span;
import com.google.common.base.Throwables;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.jspecify.annotations.Nullable;

/**
 * A parsed text. If there are syntax errors, the model holds the statements that are left without the broken parts.
 *
 * @param problems the syntax errors
 */
public record SyntaxTree(SourceText source, Model model, List<Problem> problems) {
    private static final int MAX_ERRORS = 50;

    public static SyntaxTree parse(SourceText source) {
        IParseResult direct = tryParsing(source.text());
        if (direct != null && !direct.hasSyntaxErrors()) {
            return new SyntaxTree(source, (Model) direct.getRootASTElement(), List.of());
        }
        List<Problem> problems = new ArrayList<>();
        IParseResult mended = null;
        try {
            Recovery recovery = new Recovery(source.text());
            recovery.problems().stream().limit(MAX_ERRORS).forEach(problems::add);
            mended = tryParsing(recovery.mendedText());
        } catch (StackOverflowError tooDeep) {
            // Reported below, like a text that is too deep for the parser.
        }
        if (mended == null || mended.hasSyntaxErrors()) {
            problems.add(mended == null ? SyntaxMessages.tooDeep(Span.at(0)) : unexplained(mended));
            mended = Grammar.PARSER.parse(new StringReader(""));
        }
        return new SyntaxTree(source, (Model) mended.getRootASTElement(), problems);
    }

    private static @Nullable IParseResult tryParsing(String text) {
        try {
            return Grammar.PARSER.parse(new StringReader(text));
        } catch (ParseException e) {
            if (Throwables.getRootCause(e) instanceof StackOverflowError) {
                return null;
            }
            throw e;
        }
    }

    /** The grammar has a reading of the text that the parser, which commits to the first, does not find. */
    private static Problem unexplained(IParseResult result) {
        INode node = result.getSyntaxErrors().iterator().next();
        return Problem.error(
                new Span(node.getOffset(), node.getEndOffset()),
                "This does not fit here. If a keyword just before it is meant as a name, choose another name.");
    }
}
