package agon.language.expression;

import agon.solver.core.Budget;
import agon.solver.core.internal.LongInterner;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;

/**
 * The instances of something with parameters, such as a vertex or a colour. Each is packed into one long, its key, and
 * gets a name only on demand. Not for several threads at once.
 *
 * <p>If the domains are fixed and their product fits, the key has one digit per parameter. Otherwise it is a node in a
 * trie of the instances met so far.
 */
public final class Family {
    private final String name;
    private final Loop parameters;
    /** Dependent domains are computed here, since the caller's frame holds another instance. */
    private final Frame scratch;

    private final long[] arguments;
    private final long keyCount;
    private final LongInterner trie = new LongInterner();
    private final LongInterner values = new LongInterner();

    public Family(String name, Loop parameters, Budget budget) {
        this(name, parameters, budget, new Frame(budget));
    }

    /** For domains that depend on other variables, which keep the values that they have in the outer frame now. */
    public Family(String name, Loop parameters, Budget budget, Frame outer) {
        this.name = name;
        this.parameters = parameters;
        scratch = new Frame(budget);
        scratch.integers = outer.integers.clone();
        scratch.rationals = outer.rationals.clone();
        arguments = new long[parameters.variableCount()];
        long product = 1;
        for (int i = 0; i < arguments.length && product >= 0; i++) {
            long size = parameters.domains.get(i).isConstant()
                    ? parameters.values(i, scratch).size()
                    : Long.MAX_VALUE;
            product = size == 0 || product < Long.MAX_VALUE / size ? product * size : -1;
        }
        keyCount = product;
    }

    /** How many instances there are, if that is known without listing them. Then the keys count from 0, in order. */
    public OptionalLong size() {
        return keyCount < 0 ? OptionalLong.empty() : OptionalLong.of(keyCount);
    }

    /** Later calls are not charged to the budget of the construction. */
    public void release() {
        scratch.chargeTo(Budget.standard());
    }

    public void forEachKey(Frame frame, LongConsumer action) {
        if (keyCount >= 0) {
            LongStream.range(0, keyCount).forEach(action);
            return;
        }
        parameters.run(frame, () -> {
            Arrays.setAll(arguments, i -> frame.integers[parameters.slots[i]]);
            action.accept(pack(arguments));
        });
    }

    /**
     * The key of the instance with these arguments.
     *
     * @throws ModelException if one is outside its domain
     */
    public long key(Code[] written, Frame frame) {
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = written[i].integer(frame);
        }
        long key = pack(arguments);
        if (key < 0) {
            int wrong = (int) (-key - 1);
            throw new ModelException(
                    written[wrong].syntax(),
                    "There is no " + name(arguments) + ": "
                            + parameters.type(wrong).show(arguments[wrong]) + " is not in "
                            + parameters.values(wrong, scratch).show(parameters.type(wrong)) + ".");
        }
        return key;
    }

    /** The key of the instance whose arguments are spelt as in its name; negative if there is none. */
    public long key(List<String> spelt) {
        if (spelt.size() != arguments.length) {
            return -1;
        }
        for (int i = 0; i < arguments.length; i++) {
            OptionalLong value = parameters.type(i).parse(spelt.get(i));
            if (value.isEmpty()) {
                return -1;
            }
            arguments[i] = value.getAsLong();
        }
        return pack(arguments);
    }

    /** Sets the parameters in the frame to those of the instance. */
    public void bind(long key, Frame frame) {
        unpack(key, arguments);
        for (int i = 0; i < arguments.length; i++) {
            frame.set(parameters.slots[i], arguments[i]);
        }
    }

    public long[] arguments(long key) {
        long[] unpacked = new long[arguments.length];
        unpack(key, unpacked);
        return unpacked;
    }

    /** Such as {@code at(1,2)}. */
    public String name(long key) {
        return name(arguments(key));
    }

    private String name(long[] instance) {
        StringJoiner joined = new StringJoiner(",", name + "(", ")").setEmptyValue(name);
        for (int i = 0; i < instance.length; i++) {
            joined.add(parameters.type(i).show(instance[i]));
        }
        return joined.toString();
    }

    /** The key, or -1 - i if argument i is outside its domain. */
    private long pack(long[] instance) {
        long key = 0;
        scratch.restart();
        for (int i = 0; i < instance.length; i++) {
            Domain.Values domain = parameters.values(i, scratch);
            long index = domain.indexOf(instance[i]);
            if (index < 0) {
                return -1L - i;
            } else if (keyCount >= 0) {
                key = key * domain.size() + index;
            } else {
                scratch.set(parameters.slots[i], instance[i]);
                key = trie.intern(LongInterner.pair((int) key, values.intern(instance[i]))) + 1L;
            }
        }
        return key;
    }

    private void unpack(long key, long[] instance) {
        long rest = key;
        for (int i = instance.length - 1; i >= 0; i--) {
            if (keyCount >= 0) {
                Domain.Values domain = parameters.values(i, scratch);
                instance[i] = domain.get(rest % domain.size());
                rest /= domain.size();
            } else {
                instance[i] = values.get(trie.low((int) rest - 1));
                rest = trie.high((int) rest - 1);
            }
        }
    }
}
