package agon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files of the checkout, for tests. */
public final class Project {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path RESOURCES = ROOT.resolve("server/src/test/resources");

    private Project() {}

    public static String read(Path file) {
        try {
            return Files.readString(ROOT.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String example(String name) {
        return read(Path.of("examples", name + ".game"));
    }

    /** All files with the ending below a folder, sorted. */
    public static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        }
    }

    /** Compares text that users read with its file in {@code snapshots}; {@code -Dsnapshots=update} rewrites that. */
    public static void assertSnapshot(String name, String actual) throws IOException {
        Path file = RESOURCES.resolve("snapshots").resolve(name);
        if ("update".equals(System.getProperty("snapshots"))) {
            Files.writeString(file, actual);
        }
        assertThat(actual).isEqualTo(read(file));
    }
}
