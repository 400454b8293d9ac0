package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TutorialTest {
    @Test
    void eachModelPrintsWhatIsShownBelowIt() {
        List<MatchResult> steps = Pattern.compile("(?s)```agon\n(.*?)```\n\n```text\n(.*?)```")
                .matcher(Project.read(Path.of("docs/tutorial.md")))
                .results()
                .toList();

        assertThat(steps)
                .hasSize(4)
                .allSatisfy(step -> assertThat(
                                Run.withInput(step.group(1), "solve", "-").out())
                        .startsWith(step.group(2)));
    }
}
