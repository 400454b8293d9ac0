package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every model in the repository stays true: the examples, the cases with known answers, and those in the manual. */
class ModelsTest {
    private static final Pattern SNIPPET = Pattern.compile("(?ms)^```agon\n(.*?)^```");

    static List<Path> examples() throws IOException {
        return Project.files(Path.of("examples"), ".game");
    }

    static List<Path> cases() throws IOException {
        return Project.files(Project.RESOURCES.resolve("cases"), ".game");
    }

    static Stream<Named<String>> snippets() throws IOException {
        List<Path> pages = new ArrayList<>(Project.files(Path.of("docs"), ".md"));
        pages.add(Path.of("README.md"));
        return pages.stream()
                .flatMap(page -> SNIPPET.matcher(Project.read(page))
                        .results()
                        .map(found -> Named.of(page.getFileName() + " at " + found.start(), found.group(1))));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleHoldsAndIsTidy(Path example) {
        Run run = Run.of("check", example.toString());

        assertThat(run.err().lines().filter(line -> !line.startsWith(" ")))
                .allMatch(line -> line.contains(": information: "));
        assertThat(run.out()).containsPattern(": ok, \\d+ expectations? hold");
        assertThat(Run.withInput(Project.read(example), "format", "-").out()).isEqualTo(Project.read(example));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aCaseHolds(Path model) {
        Run run = Run.of("check", model.toString());

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("expectations hold");
    }

    @ParameterizedTest
    @MethodSource("snippets")
    void aModelInTheManualHolds(String snippet) {
        Run run = Run.withInput(snippet, "check", "-");

        assertThat(run.status()).as(run.err()).isZero();
    }
}
