package agon.solver.distributed;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Variables with finite domains, and processes that read and write them. Both are numbered from 0. The variables that no
 * process writes are the inputs, which the environment sets. Unlike in the book, an input may be read by nobody.
 * Immutable.
 */
public final class Architecture {
    private static final int ENVIRONMENT = -1;

    private final List<Integer> sizes;
    private final List<Integer> writers;
    private final List<List<Integer>> reads;
    private final List<List<Integer>> writes;

    private Architecture(Builder builder) {
        sizes = List.copyOf(builder.sizes);
        writers = List.copyOf(builder.writers);
        reads = List.copyOf(builder.reads);
        writes = List.copyOf(builder.writes);
    }

    public static Builder builder() {
        return new Builder();
    }

    public int variableCount() {
        return sizes.size();
    }

    /** The number of values of the variable. */
    public int size(int variable) {
        return sizes.get(variable);
    }

    public int processCount() {
        return reads.size();
    }

    /** In ascending order, as are all lists of variables here. */
    public List<Integer> reads(int process) {
        return reads.get(process);
    }

    public List<Integer> writes(int process) {
        return writes.get(process);
    }

    /** Empty for an input. */
    public OptionalInt writer(int variable) {
        int writer = writers.get(variable);
        return writer == ENVIRONMENT ? OptionalInt.empty() : OptionalInt.of(writer);
    }

    public List<Integer> inputs() {
        return IntStream.range(0, variableCount())
                .filter(variable -> writer(variable).isEmpty())
                .boxed()
                .toList();
    }

    /** The variables that some process writes. */
    public List<Integer> written() {
        return IntStream.range(0, variableCount())
                .filter(variable -> writer(variable).isPresent())
                .boxed()
                .toList();
    }

    /** The global relaxation: one process that writes all that is written here, and reads every input that is read. */
    public Architecture fused() {
        Builder fused = withoutProcesses();
        if (processCount() > 0) {
            List<Integer> seen = reads.stream()
                    .flatMap(List::stream)
                    .filter(variable -> writer(variable).isEmpty())
                    .toList();
            fused.process(seen, written());
        }
        return fused.build();
    }

    Builder withoutProcesses() {
        Builder builder = builder();
        sizes.forEach(builder::variable);
        return builder;
    }

    /** Takes the variables, and then the processes. */
    public static final class Builder {
        private final List<Integer> sizes = new ArrayList<>();
        private final List<Integer> writers = new ArrayList<>();
        private final List<List<Integer>> reads = new ArrayList<>();
        private final List<List<Integer>> writes = new ArrayList<>();

        private Builder() {}

        /** Adds the next variable, with the values from 0 up to the size, exclusive. */
        public Builder variable(int size) {
            if (size < 1) {
                throw new IllegalArgumentException("a variable needs a value");
            }
            sizes.add(size);
            writers.add(ENVIRONMENT);
            return this;
        }

        /**
         * Adds the next process.
         *
         * @throws IllegalArgumentException if it writes nothing, or a variable that another process writes
         */
        public Builder process(Collection<Integer> read, Collection<Integer> written) {
            List<Integer> seen = variables(read);
            List<Integer> own = variables(written);
            if (own.isEmpty()) {
                throw new IllegalArgumentException("a process must write a variable");
            }
            for (int variable : own) {
                if (writers.get(variable) != ENVIRONMENT) {
                    throw new IllegalArgumentException("variable " + variable + " has two writers");
                }
            }
            own.forEach(variable -> writers.set(variable, writes.size()));
            reads.add(seen);
            writes.add(own);
            return this;
        }

        public Architecture build() {
            return new Architecture(this);
        }

        private List<Integer> variables(Collection<Integer> given) {
            for (int variable : given) {
                if (variable < 0 || variable >= sizes.size()) {
                    throw new IllegalArgumentException("there is no variable " + variable);
                }
            }
            return given.stream().distinct().sorted().toList();
        }
    }
}
