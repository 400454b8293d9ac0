package agon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]+))?\\)");

    private static List<String> anchors(Path page) {
        return Project.read(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceAll("^#+ |[^\\p{L}\\d -]", "")
                        .replace(' ', '-')
                        .toLowerCase(Locale.ROOT))
                .toList();
    }

    @Test
    void everyLinkLeadsSomewhereAndTheReadmeLeadsToEveryPage() throws IOException {
        List<Path> pages = Project.files(Path.of("docs"), ".md");
        for (Path page : Stream.concat(pages.stream(), Stream.of(Project.ROOT.resolve("README.md")))
                .toList()) {
            LINK.matcher(Project.read(page).replaceAll("(?s)```.*?```|`[^`]*`", ""))
                    .results()
                    .forEach(link -> {
                        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                        assertThat(target).as(page + " " + link.group()).exists();
                        if (link.group(2) != null) {
                            assertThat(anchors(target))
                                    .as(page + " " + link.group())
                                    .contains(link.group(2));
                        }
                    });
        }
        assertThat(pages)
                .allSatisfy(
                        page -> assertThat(Project.read(Path.of("README.md"))).contains("(docs/" + page.getFileName()));
    }
}
