package agon.language.text;

import agon.solver.core.internal.IntList;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A text with an index of its lines, which end in LF, CRLF or CR. Positions outside the text are clamped. */
public final class SourceText {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final String text;
    private final int[] lineStarts;

    public SourceText(String text) {
        this.text = text;
        IntList starts = new IntList();
        starts.add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                starts.add(i + 1);
            }
        }
        lineStarts = starts.toArray();
    }

    /** The text of a file, without its byte order mark. */
    public static SourceText decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        String text =
                charset.equals(StandardCharsets.UTF_8) ? mostlyUtf8(bytes, new int[1]) : new String(bytes, charset);
        return new SourceText(text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    /** UTF-16 if the bytes start with its mark. Otherwise UTF-8, unless most of what is not ASCII is invalid as such. */
    public static Charset charsetOf(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return mark == 0xFEFF ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        int[] strays = {0};
        long foreign = mostlyUtf8(bytes, strays)
                .codePoints()
                .filter(character -> character > 0x7F)
                .count();
        return 2L * strays[0] <= foreign ? StandardCharsets.UTF_8 : WINDOWS;
    }

    /** Text that was pasted into UTF-8 from an older file keeps its meaning: such bytes are counted, and read as Windows-1252. */
    private static String mostlyUtf8(byte[] bytes, int[] strays) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
            strays[0]++;
        }
        return out.flip().toString();
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(clamp(span.start()), clamp(span.end()));
    }

    public int length() {
        return text.length();
    }

    public int lineCount() {
        return lineStarts.length;
    }

    /** The line, without its ending. */
    public Span line(int line) {
        int start = lineStarts[line];
        int end = line + 1 < lineStarts.length ? lineStarts[line + 1] : text.length();
        while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return new Span(start, end);
    }

    /** The ending of the first line, for text that is added. */
    public String lineEnding() {
        return lineCount() == 1 ? "\n" : text.substring(line(0).end(), lineStarts[1]);
    }

    public Position position(int offset) {
        int found = Arrays.binarySearch(lineStarts, clamp(offset));
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, Math.min(clamp(offset), line(line).end()) - lineStarts[line]);
    }

    public int offset(Position position) {
        if (position.line() >= lineCount()) {
            return text.length();
        }
        Span line = line(Math.max(0, position.line()));
        return line.start() + Math.max(0, Math.min(position.column(), line.end() - line.start()));
    }

    /** The text after edits that do not overlap. */
    public SourceText apply(List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparingInt(e -> e.span().start()))
                .toList()) {
            result.append(text, copied, edit.span().start()).append(edit.replacement());
            copied = edit.span().end();
        }
        return new SourceText(result.append(text, copied, text.length()).toString());
    }

    /** An edit that adds lines at the end of the text, after a blank line. */
    public Edit append(String lines) {
        int breaks = text.isEmpty() || line(lineCount() - 1).start() < text.length() ? 2 : 1;
        String added = "\n".repeat(text.isEmpty() ? 0 : breaks) + lines.stripTrailing() + "\n";
        return new Edit(Span.at(text.length()), added.replace("\n", lineEnding()));
    }

    private int clamp(int offset) {
        return Math.max(0, Math.min(offset, text.length()));
    }
}
