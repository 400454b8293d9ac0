package agon.language.expression;

import agon.language.ast.Enumeration;
import agon.language.text.Words;
import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The type of a value. Truth values and the values of an enum are held as the integers from 0. */
public record Type(Kind kind, @Nullable Enumeration enumeration) {
    public static final Type INTEGER = new Type(Kind.INTEGER, null);
    public static final Type FRACTION = new Type(Kind.FRACTION, null);
    public static final Type BOOLEAN = new Type(Kind.BOOLEAN, null);
    public static final Type UNKNOWN = new Type(Kind.UNKNOWN, null);

    public enum Kind {
        INTEGER,
        /** A number that may or may not turn out to be whole. */
        FRACTION,
        BOOLEAN,
        ENUM,
        /** The type of something wrong, or of a function's parameter. It fits everywhere, so errors do not spread. */
        UNKNOWN
    }

    public boolean isNumber() {
        return kind == Kind.INTEGER || kind == Kind.FRACTION;
    }

    public boolean fits(Type other) {
        return kind == Kind.UNKNOWN || other.kind == Kind.UNKNOWN || (isNumber() && other.isNumber()) || equals(other);
    }

    /** The type of something that is of this type or of another that fits it. */
    Type join(Type other) {
        return kind == Kind.UNKNOWN || other.kind == Kind.FRACTION ? other : this;
    }

    /** A value of this type, as a model writes it. */
    public String show(long value) {
        if (enumeration != null) {
            return enumeration.getLiterals().get((int) value).getName();
        }
        return kind == Kind.BOOLEAN ? String.valueOf(value != 0) : String.valueOf(value);
    }

    /** The inverse of {@link #show}. */
    OptionalLong parse(String text) {
        if (kind == Kind.ENUM || kind == Kind.BOOLEAN) {
            int count = enumeration == null ? 2 : enumeration.getLiterals().size();
            return LongStream.range(0, count)
                    .filter(value -> show(value).equals(text))
                    .findFirst();
        }
        return text.matches("-?\\d{1,19}") && new BigInteger(text).bitLength() < Long.SIZE
                ? OptionalLong.of(Long.parseLong(text))
                : OptionalLong.empty();
    }

    @Override
    public String toString() {
        if (enumeration != null) {
            return "a value of " + Words.quote(enumeration.getName());
        }
        return kind == Kind.BOOLEAN ? "true or false" : "a number";
    }
}
