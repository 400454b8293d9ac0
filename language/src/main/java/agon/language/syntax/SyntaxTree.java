package agon.language.syntax;

import agon.language.ast.Model;
import agon.language.text.Problem;
import agon.language.text.SourceText;
import agon.language.text.Span;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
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
        return parse(source, Budget.standard());
    }

    public static SyntaxTree parse(SourceText source, Budget budget) {
        try {
            return parseOrMend(source, budget);
        } catch (BoundedParser.TooDeep limit) {
            return new SyntaxTree(
                    source, nothing(), List.of(SyntaxMessages.tooDeep(new Span(limit.offset, limit.offset + 1))));
        }
    }

    private static Model nothing() {
        return (Model)
                Grammar.parser(Budget.standard()).parse(new StringReader("")).getRootASTElement();
    }

    private static SyntaxTree parseOrMend(SourceText source, Budget budget) {
        IParseResult direct = tryParsing(source.text(), budget);
        if (direct != null && !direct.hasSyntaxErrors()) {
            return new SyntaxTree(source, (Model) direct.getRootASTElement(), List.of());
        }
        List<Problem> problems = new ArrayList<>();
        IParseResult mended = null;
        try {
            Recovery recovery = new Recovery(source.text(), budget);
            recovery.problems().stream().limit(MAX_ERRORS).forEach(problems::add);
            mended = tryParsing(recovery.mendedText(), budget);
        } catch (StackOverflowError tooDeep) {
            // Reported below, like a text that is too deep for the parser.
        }
        if (mended == null || mended.hasSyntaxErrors()) {
            problems.add(mended == null ? SyntaxMessages.tooDeep(Span.at(0)) : unexplained(mended));
            return new SyntaxTree(source, nothing(), problems);
        }
        return new SyntaxTree(source, (Model) mended.getRootASTElement(), problems);
    }

    private static @Nullable IParseResult tryParsing(String text, Budget budget) {
        try {
            return Grammar.parser(budget).parse(new StringReader(text));
        } catch (ParseException e) {
            Throwable cause = Throwables.getRootCause(e);
            if (cause instanceof StackOverflowError) {
                return null;
            }
            Throwables.throwIfInstanceOf(cause, NotSolvedException.class);
            Throwables.throwIfInstanceOf(cause, BoundedParser.TooDeep.class);
            Throwables.throwIfInstanceOf(cause, OutOfMemoryError.class);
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
