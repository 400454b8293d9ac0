package agon.language.expression;

import agon.language.ast.AstFactory;
import agon.language.ast.Expression;
import agon.language.ast.Symbol;
import agon.language.text.Words;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/** The arguments that pick one instance of a family. */
public final class Arguments {
    private static final Code[] NONE = {};

    private Arguments() {}

    /** Checks them against the parameters. After an error, the code that is returned throws {@link BrokenCode}. */
    public static Code[] compile(
            EObject use, Symbol family, Loop parameters, List<Expression> written, ExpressionCompiler compiler) {
        int count = parameters.variableCount();
        if (written.size() != count) {
            compiler.report(
                    use,
                    Words.quote(family.getName()) + " takes "
                            + (count == 0 ? "no arguments" : Words.count(count, "argument")) + ", but "
                            + (written.isEmpty() ? "none" : written.size()) + (written.size() > 1 ? " are" : " is")
                            + " given.");
            return IntStream.range(0, count)
                    .mapToObj(i -> Code.broken(AstFactory.eINSTANCE.createExpression()))
                    .toArray(Code[]::new);
        }
        return count == 0
                ? NONE
                : IntStream.range(0, count)
                        .mapToObj(i -> compiler.compile(written.get(i), parameters.type(i)))
                        .toArray(Code[]::new);
    }
}
