package agon.language.expression;

import agon.language.ast.Comprehension;
import agon.language.ast.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A list of expressions of one type, in which each may be repeated by a {@code for} or dropped by an {@code if}. */
record Items(List<Loop> loops, List<Code> codes, Type type) {
    static Items compile(List<Expression> written, Type expected, ExpressionCompiler compiler) {
        List<Loop> loops = new ArrayList<>();
        List<Code> codes = new ArrayList<>();
        Type type = expected;
        for (Expression item : written) {
            loops.add(item instanceof Comprehension repeated ? compiler.loop(repeated.getRepetition()) : Loop.ONCE);
            codes.add(compiler.compile(item instanceof Comprehension repeated ? repeated.getBody() : item, type));
            type = type.join(codes.get(codes.size() - 1).type());
        }
        return new Items(loops, codes, type);
    }

    boolean isPlain() {
        return loops.stream().allMatch(Loop::runsOnce);
    }

    boolean isConstant() {
        return isPlain() && Operators.allConstant(codes);
    }

    /** Hands over each item with the frame's variables set for it. */
    void forEach(Frame frame, Consumer<Code> action) {
        for (int i = 0; i < codes.size(); i++) {
            Code code = codes.get(i);
            loops.get(i).run(frame, () -> action.accept(code));
        }
    }
}
