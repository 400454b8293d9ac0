package agon.analysis.format;

import agon.analysis.Analysis;
import agon.analysis.task.Input;
import agon.analysis.task.Options;
import agon.language.text.Position;
import agon.language.text.Severity;
import agon.language.text.SourceText;
import agon.language.text.Words;
import agon.report.Diagnostic;
import agon.report.Report;
import agon.solver.core.Budget;
import agon.solver.core.InputException;
import agon.solver.format.TextFiles;
import com.google.common.primitives.Bytes;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All file formats, and the way from a file of any of them to its report. */
public final class Formats {
    /** What to do with a file once its format is known. */
    interface Handler {
        Report model(SourceText text);

        Report foreign(Format format, ForeignFile file);
    }

    static final List<Format> ALL = List.of(
            new PrismFormat(),
            new PgSolverFormat(),
            new HoaFormat(),
            new EgSolverFormat(),
            new GameGraphGymFormat(),
            new NfgFormat());

    /** Larger arenas are written as families, or in a format that is streamed. */
    private static final int MAX_MODEL_BYTES = 64 << 20;

    private static final int PIECE_BYTES = 1 << 18;
    private static final int LONGEST_LINE = 1 << 20;
    private static final int SNIFFED_BYTES = 4096;

    private Formats() {}

    /** Whatever is wrong with the file's content is in the report. */
    public static Report analyse(Input input, Options options, Budget budget) throws IOException {
        return read(input, options, budget, new Handler() {
            @Override
            public Report model(SourceText text) {
                return Analysis.of(text, options, budget);
            }

            @Override
            public Report foreign(Format format, ForeignFile file) {
                return format.analyse(file);
            }
        });
    }

    /** Whether a file with this name and text is of another tool's format. */
    public static boolean isForeign(String name, String text) {
        return formatOf(name, text.substring(0, Math.min(text.length(), SNIFFED_BYTES)))
                .isPresent();
    }

    static Optional<Format> byExtension(String name) {
        String extension = TextFiles.extension(name);
        return ALL.stream()
                .filter(format -> format.extensions().contains(extension))
                .findFirst();
    }

    static Report read(Input input, Options options, Budget budget, Handler handler) throws IOException {
        try (InputStream raw = input.source().open();
                InputStream text = text(raw)) {
            Optional<Format> format = formatOf(input.name(), start(text));
            if (!options.properties().isEmpty()
                    && format.filter(PrismFormat.class::isInstance).isEmpty()) {
                return Report.of(List.of(Diagnostic.general(
                        Diagnostic.Kind.BAD_INPUT, "Properties are only for models in the PRISM language.")));
            } else if (format.isEmpty()) {
                SourceText model = modelText(text);
                return guarded(input, () -> {
                    refuseIf(
                            options.objective().isPresent(),
                            "A model names its own objectives, so --objective does not apply.");
                    return handler.model(model);
                });
            }
            return guarded(input, () -> {
                refuseIf(
                        !options.constants().isEmpty() && !format.get().hasConstants(),
                        "A file of " + format.get().name() + " has no constants for --const to change.");
                return handler.foreign(
                        format.get(),
                        new ForeignFile(
                                input.name(),
                                stem(input.name()),
                                TextFiles.extension(input.name()),
                                text,
                                options,
                                budget));
            });
        }
    }

    /** The plain text of a file of any format. */
    static InputStream text(InputStream raw) throws IOException {
        InputStream text = TextFiles.decode(raw);
        if (isBinary(start(text))) {
            throw new IOException("it is not text, nor text that is compressed by gzip or bzip2");
        }
        return text;
    }

    private static String start(InputStream text) throws IOException {
        text.mark(SNIFFED_BYTES);
        String start = new String(text.readNBytes(SNIFFED_BYTES), StandardCharsets.UTF_8);
        text.reset();
        return start;
    }

    /** Programs, pictures and archives have zero bytes near their start. */
    public static boolean isBinary(String content) {
        return content.chars()
                        .limit(SNIFFED_BYTES)
                        .filter(character -> character == 0)
                        .count()
                > 2;
    }

    /** The extension decides, unless it is unknown or the content is clearly of another format. */
    private static Optional<Format> formatOf(String name, String start) {
        Optional<Format> named = byExtension(name);
        return Stream.concat(named.stream(), ALL.stream())
                .filter(format -> format.recognises(start.replace('\u00A0', ' ')))
                .findFirst()
                .or(() -> named);
    }

    private static SourceText modelText(InputStream text) throws IOException {
        return SourceText.decode(modelBytes(text));
    }

    /** All the bytes of a model, unless it is too long. */
    public static byte[] modelBytes(InputStream text) throws IOException {
        // They are joined only once they are known to be few enough, so that refusing takes no second copy.
        List<byte[]> pieces = new ArrayList<>();
        for (byte[] piece = text.readNBytes(PIECE_BYTES); piece.length > 0; piece = text.readNBytes(PIECE_BYTES)) {
            if (pieces.size() == MAX_MODEL_BYTES / PIECE_BYTES) {
                throw new IOException("a model can be at most 64 MB long");
            }
            pieces.add(piece);
        }
        return Bytes.concat(pieces.toArray(byte[][]::new));
    }

    private static void refuseIf(boolean condition, String message) {
        if (condition) {
            throw new ForeignFile.BadRequest(message);
        }
    }

    static Report guarded(Input input, Supplier<Report> work) {
        return Analysis.guarded(() -> {
            try {
                return work.get();
            } catch (InputException e) {
                return Report.of(List.of(located(e, input)));
            } catch (ForeignFile.BadRequest e) {
                return Report.of(
                        List.of(Diagnostic.general(Diagnostic.Kind.BAD_INPUT, String.valueOf(e.getMessage()))));
            }
        });
    }

    private static Diagnostic located(InputException fault, Input input) {
        Position start = new Position(fault.line() - 1, fault.column() - 1);
        Position end = new Position(start.line(), start.column() + 1);
        String message = Words.sentences(List.of(Words.capitalise(String.valueOf(fault.getMessage()))));
        Diagnostic.Place place = new Diagnostic.Place(start, end, input.canReopen() ? line(input, start) : "");
        return new Diagnostic(Diagnostic.Kind.BAD_INPUT, Severity.ERROR, Optional.of(place), message, List.of());
    }

    /** The start of a line, which may be of any length; empty if the column is too far to the right to be shown. */
    private static String line(Input input, Position place) {
        try (InputStream raw = input.source().open();
                Reader text =
                        new BufferedReader(new InputStreamReader(TextFiles.decode(raw), StandardCharsets.ISO_8859_1))) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            int index = 0;
            for (int before = 0, next = text.read();
                    next >= 0 && index <= place.line() && line.size() < LONGEST_LINE;
                    before = next, next = text.read()) {
                if (next == '\r' || next == '\n') {
                    index += next == '\n' && before == '\r' ? 0 : 1;
                } else if (index == place.line()) {
                    line.write(next);
                }
            }
            return place.column() < LONGEST_LINE / 4
                    ? SourceText.decode(line.toByteArray()).text()
                    : "";
        } catch (IOException e) {
            // The fault may be that the file cannot be read this far.
            return "";
        }
    }

    private static String stem(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        int dot = byExtension(name).isPresent()
                ? name.toLowerCase(Locale.ROOT).lastIndexOf("." + TextFiles.extension(name))
                : -1;
        return path.equals("-") ? "stdin" : dot > 0 ? name.substring(0, dot) : name;
    }
}
