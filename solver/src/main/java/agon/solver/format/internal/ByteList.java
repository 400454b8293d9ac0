package agon.solver.format.internal;

import agon.solver.core.NotSolvedException;
import java.nio.charset.Charset;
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

    /** What is no UTF-8 is read as Windows-1252, like a model. */
    public String text(int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        byte[] again = text.indexOf('\uFFFD') < 0 ? null : text.getBytes(StandardCharsets.UTF_8);
        return again == null || Arrays.equals(again, 0, again.length, bytes, from, to)
                ? text
                : new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
}
