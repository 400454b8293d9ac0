package agon.analysis.format;

import agon.analysis.task.Input;
import agon.analysis.task.Options;
import agon.language.text.Severity;
import agon.language.text.SourceText;
import agon.language.text.Words;
import agon.report.Diagnostic;
import agon.report.Report;
import agon.solver.format.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Models in the PRISM language, and their files of properties. Each property is a game. Either file is enough to find the
 * other if they lie side by side under one name.
 */
public final class PrismFormat implements Format {
    /** A model or some properties, under the name by which errors refer to it. */
    record Text(String name, SourceText source) {}

    private static final List<String> MODELS = List.of("prism", "nm", "pm", "smg", "sm");
    private static final List<String> PROPERTIES = List.of("props", "pctl");

    /** A model type, after any comments. */
    private static final Pattern START =
            Pattern.compile("\\A(?:\\s|//.*+)*+(?:dtmc|mdp|smg|csg|ctmc|pta|pomdp|probabilistic|nondeterministic)\\b");

    PrismFormat() {}

    public static boolean isModel(String name) {
        return MODELS.contains(TextFiles.extension(name));
    }

    public static boolean isProperties(String name) {
        return PROPERTIES.contains(TextFiles.extension(name));
    }

    /** Whether the two lie side by side under one name. */
    public static boolean arePair(String model, String properties) {
        return stem(properties).equals(model) || stem(properties).equals(stem(model));
    }

    @Override
    public String name() {
        return "PRISM";
    }

    @Override
    public List<String> extensions() {
        return Stream.concat(MODELS.stream(), PROPERTIES.stream()).toList();
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).lookingAt();
    }

    @Override
    public boolean hasConstants() {
        return true;
    }

    @Override
    public Report analyse(ForeignFile file) {
        Options options = file.options();
        if (options.objective().isPresent()) {
            throw new ForeignFile.BadRequest("A PRISM model takes --property, not --objective.");
        }
        Text opened = read(new Input(file.path(), file::text, false));
        List<Text> properties = new ArrayList<>(
                options.properties().stream().map(PrismFormat::read).toList());
        Optional<Path> path = pathOf(file.path());
        if (PROPERTIES.contains(file.extension())) {
            properties.add(0, opened);
            Optional<Text> model = path.flatMap(found -> beside(found, MODELS));
            if (model.isEmpty() && options.purpose() == Options.Purpose.SOLVE) {
                throw new ForeignFile.BadRequest(
                        "These properties need a model: name it too, or put it beside them under the same name.");
            }
            return model.map(found -> new PrismAnalysis(file, opened, found, properties).run())
                    .orElse(Report.of(List.of(new Diagnostic(
                            Diagnostic.Kind.REMARK,
                            Severity.WARNING,
                            Optional.empty(),
                            "No model of the same name lies beside these properties.",
                            List.of()))));
        }
        if (properties.isEmpty()) {
            path.flatMap(found -> beside(found, PROPERTIES)).ifPresent(properties::add);
        }
        return new PrismAnalysis(file, opened, opened, properties).run();
    }

    /** The editor names a file by its URI. */
    private static Optional<Path> pathOf(String name) {
        try {
            return name.equals("-")
                    ? Optional.empty()
                    : Optional.of(Path.of(name.replaceFirst("^file://(/(?=[A-Za-z]:))?", "")));
        } catch (InvalidPathException notAFile) {
            return Optional.empty();
        }
    }

    /** Pairs {@code a.prism} with {@code a.props}, and with {@code a.prism.props}. */
    private static Optional<Text> beside(Path file, List<String> extensions) {
        String name = String.valueOf(file.getFileName());
        String stem = stem(name);
        return Stream.concat(
                        Stream.of(stem),
                        extensions.stream()
                                .flatMap(extension -> Stream.of(stem + "." + extension, name + "." + extension)))
                .filter(candidate -> extensions.contains(TextFiles.extension(candidate)))
                .map(file::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst()
                .map(found -> read(new Input(found.toString(), () -> Files.newInputStream(found), true)));
    }

    private static String stem(String name) {
        return name.replaceFirst("(?i)\\.[^.]*(\\.gz|\\.bz2)?$", "");
    }

    private static Text read(Input input) {
        try (InputStream raw = input.source().open();
                InputStream text = Formats.text(raw)) {
            return new Text(input.name(), SourceText.decode(Formats.modelBytes(text)));
        } catch (IOException e) {
            throw new ForeignFile.BadRequest("Cannot read " + Words.quote(input.name()) + ": " + Input.why(e) + ".");
        }
    }
}
