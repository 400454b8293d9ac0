package agon.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the manual says of libraries: those that Agon ships, and Agon as one. */
class LibrariesIT {
    private static final Pattern LISTED = Pattern.compile("(?m)^ +([^:\\s]+):([^:]+):jar:[^:]+:\\w+:(.*?\\.jar)");

    private static List<MatchResult> shipped() throws IOException {
        return LISTED.matcher(Files.readString(Path.of("target/libraries.txt")))
                .results()
                .toList();
    }

    private static String page(String name) throws IOException {
        return Files.readString(Command.ROOT.resolve("docs").resolve(name));
    }

    private static String block(String page, String language) {
        return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void theListOfLicencesNamesExactlyTheGroupsThatAreShipped() throws IOException {
        List<String> listed = Pattern.compile("`([a-z0-9.-]+)`")
                .matcher(page("licences.md")
                        .lines()
                        .filter(line -> line.startsWith("|"))
                        .collect(Collectors.joining()))
                .results()
                .map(found -> found.group(1))
                .toList();

        assertThat(listed)
                .isNotEmpty()
                .hasSameElementsAs(
                        shipped().stream().map(library -> library.group(1)).toList());
    }

    @Test
    void theJavaExampleRunsOnTheSolverAlone(@TempDir Path folder) throws Exception {
        String page = page("library.md");
        String pom = Files.readString(Command.ROOT.resolve("solver/pom.xml"));
        Files.writeString(folder.resolve("Example.java"), block(page, "java"));
        String classPath = Stream.concat(
                        Stream.of(Command.ROOT
                                .resolve("solver/target/agon-solver-" + Command.VERSION + ".jar")
                                .toString()),
                        shipped().stream()
                                .filter(library -> pom.contains(library.group(1) + "<"))
                                .map(library -> library.group(3)))
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        assertThat(Command.run(folder, Map.of(), java, "-cp", classPath, "Example.java"))
                .isEqualTo(new Command(0, block(page, "text")));
        assertThat(block(page, "xml")).contains("<artifactId>agon-solver<", "<version>" + Command.VERSION + "<");
    }
}
