package agon.solver.format.internal;

import agon.solver.core.NotSolvedException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing list of bytes. */
public final class ByteList {
    private static final int MAX_SIZE = 1 << 30;

    private byte[] bytes = new byte[32];
    private int size;

    public void add(int value) {
        if (size == bytes.length) {
            if (size >= MAX_SIZE) {
                throw new NotSolvedException(NotSolvedException.Kind.SIZE_LIMIT, "the file has over 1 GB of names");
            }
            bytes = Arrays.copyOf(bytes, size + (size >> 1));
        }
        bytes[size++] = (byte) value;
    }

    /** The byte, from 0 to 255. */
    public int get(int index) {
        return bytes[index] & 0xFF;
    }

    public int size() {
        return size;
    }

    public String text(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }
}
