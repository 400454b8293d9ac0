package agon.solver.format.internal;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Refuses a compressed stream that expands far more than any real file does. */
public final class Expansion {
    /** Opens the decompressing stream. */
    public interface Decompressor {
        InputStream reading(InputStream compressed) throws IOException;
    }

    private static final long ALWAYS_ALLOWED = 128L << 20;
    private static final int MOST_RATIO = 500;

    private Expansion() {}

    public static InputStream limited(InputStream raw, Decompressor decompressor) throws IOException {
        Counting compressed = new Counting(raw);
        return new Counting(decompressor.reading(compressed)) {
            @Override
            void add(int bytes) throws IOException {
                super.add(bytes);
                if (count > ALWAYS_ALLOWED && count / MOST_RATIO > compressed.count) {
                    throw new IOException(
                            "it expands to over 128 MB and over 500 times its size; if that is right, unpack it first");
                }
            }
        };
    }

    private static class Counting extends FilterInputStream {
        long count;

        Counting(InputStream in) {
            super(in);
        }

        void add(int bytes) throws IOException {
            count += Math.max(0, bytes);
        }

        @Override
        public int read() throws IOException {
            int next = in.read();
            add(next < 0 ? 0 : 1);
            return next;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int bytes = in.read(into, offset, length);
            add(bytes);
            return bytes;
        }

        @Override
        public boolean markSupported() {
            return false;
        }
    }
}
