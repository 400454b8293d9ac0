package agon.analysis.format;

import agon.language.lowering.Vocabulary;
import agon.report.Names;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The names of an arena from another tool's file. They are made on demand, since there can be millions. */
record ForeignNames(int vertexCount, IntFunction<String> names, OptionalInt initial, Vocabulary vocabulary)
        implements Names {
    @Override
    public String vertex(int vertex) {
        return names.apply(vertex);
    }

    @Override
    public OptionalInt find(String name) {
        String wanted = name.strip();
        return IntStream.range(0, vertexCount)
                .filter(vertex -> vertex(vertex).equals(wanted))
                .findFirst();
    }
}
