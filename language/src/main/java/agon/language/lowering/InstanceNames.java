package agon.language.lowering;

import agon.language.ast.Instance;
import agon.language.expression.Code;
import agon.language.expression.ExpressionCompiler;
import agon.language.expression.Frame;
import agon.language.text.Problems;
import agon.solver.core.Budget;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The printed names of instances, such as {@code at(1,2)}. */
public final class InstanceNames {
    private InstanceNames() {}

    /** The vertex that is meant, if the arguments use no variable. */
    public static Optional<String> ifConstant(Instance instance, Budget budget) {
        ExpressionCompiler compiler = new ExpressionCompiler(Map.of(), new Problems(), budget);
        return compiler.evaluate(() -> of(
                instance.getVertex().getName(),
                instance.getArguments().stream().map(compiler::compile).toList(),
                compiler.newFrame()));
    }

    static String of(String name, List<Code> arguments, Frame frame) {
        return arguments.isEmpty()
                ? name
                : arguments.stream().map(code -> code.show(frame)).collect(Collectors.joining(",", name + "(", ")"));
    }
}
