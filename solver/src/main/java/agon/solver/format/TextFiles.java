package agon.solver.format;

import agon.solver.format.internal.Expansion;
import agon.solver.format.internal.Utf8Transcoder;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/**
 * Opens text as it was saved: plain, gzip or bzip2, in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. All
 * of this is told from the content, and what comes out is plain UTF-8.
 */
public final class TextFiles {
    private static final int BUFFER_SIZE = 1 << 16;

    private TextFiles() {}

    public static InputStream open(Path file) throws IOException {
        InputStream raw = Files.newInputStream(file);
        try {
            return decode(raw);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** The text in the stream. The result supports {@link InputStream#mark}, and decoding it again changes nothing. */
    public static InputStream decode(InputStream raw) throws IOException {
        InputStream in = markable(raw);
        if (startsWith(in, 0x1F, 0x8B)) {
            in = markable(Expansion.limited(in, compressed -> new GZIPInputStream(compressed, BUFFER_SIZE)));
        } else if (startsWith(in, 'B', 'Z', 'h', -1, 0x31, 0x41)) {
            in = markable(Expansion.limited(in, Bzip2::reading));
        }
        if (startsWith(in, 0xEF, 0xBB, 0xBF)) {
            in.skipNBytes(3);
            return in;
        }
        if (startsWith(in, 0xFF, 0xFE, 0, 0) || startsWith(in, 0, 0, 0xFE, 0xFF)) {
            return transcode(in, Charset.forName("UTF-32"));
        }
        if (startsWith(in, 0xFF, 0xFE) || startsWith(in, 0xFE, 0xFF)) {
            return transcode(in, StandardCharsets.UTF_16);
        }
        // Every format starts in ASCII, so zero bytes there give away UTF-16 that has no mark.
        if (startsWith(in, -1, 0, -1, 0)) {
            return transcode(in, StandardCharsets.UTF_16LE);
        }
        return startsWith(in, 0, -1, 0, -1) ? transcode(in, StandardCharsets.UTF_16BE) : in;
    }

    /** Compresses what is written if the name ends in {@code .gz} or {@code .bz2}. */
    public static OutputStream encode(OutputStream raw, String name) throws IOException {
        String lower = name.toLowerCase(Locale.ROOT);
        OutputStream out = new BufferedOutputStream(raw, BUFFER_SIZE);
        if (lower.endsWith(".gz")) {
            return new GZIPOutputStream(out, BUFFER_SIZE);
        }
        return lower.endsWith(".bz2") ? Bzip2.writing(out) : out;
    }

    /** The extension that tells the format, in lower case: {@code pg} for {@code a.PG.gz}. Empty if there is none. */
    public static String extension(String name) {
        String plain = name.toLowerCase(Locale.ROOT);
        if (plain.endsWith(".gz") || plain.endsWith(".bz2")) {
            plain = plain.substring(0, plain.lastIndexOf('.'));
        }
        int dot = plain.lastIndexOf('.');
        return dot > Math.max(plain.lastIndexOf('/'), plain.lastIndexOf('\\')) ? plain.substring(dot + 1) : "";
    }

    private static InputStream transcode(InputStream in, Charset charset) {
        return markable(new Utf8Transcoder(in, charset));
    }

    private static InputStream markable(InputStream in) {
        return in.markSupported() ? in : new BufferedInputStream(in);
    }

    /** Looks ahead without consuming. In the pattern, -1 stands for any byte but zero. */
    private static boolean startsWith(InputStream in, int... pattern) throws IOException {
        in.mark(pattern.length);
        boolean matches = true;
        for (int i = 0; matches && i < pattern.length; i++) {
            int next = in.read();
            matches = pattern[i] < 0 ? next > 0 : next == pattern[i];
        }
        in.reset();
        return matches;
    }

    /** A class of its own, so that the library is loaded only when a file needs it. */
    private static final class Bzip2 {
        static InputStream reading(InputStream in) throws IOException {
            return new BZip2CompressorInputStream(in, true);
        }

        static OutputStream writing(OutputStream out) throws IOException {
            return new BZip2CompressorOutputStream(out);
        }
    }
}
