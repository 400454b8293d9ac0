package agon.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked away from the checkout. */
class ArchiveIT {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path place = folder.resolve("my tools");
        try (ZipFile zip = ZipFile.builder()
                .setPath("target/agon-" + Command.VERSION + ".zip")
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Path file = place.resolve(entry.getName());
                if (!entry.isDirectory()) {
                    Files.createDirectories(file.getParent());
                    Files.copy(zip.getInputStream(entry), file);
                    assertThat(file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0))
                            .isTrue();
                }
            }
        }
        home = place.resolve("agon-" + Command.VERSION);
        Files.createSymbolicLink(folder.resolve("agon"), home.resolve("bin/agon"));
    }

    private static Command shell(String script) throws Exception {
        return Command.run(folder, Map.of("AGON", home.toString()), "bash", "-c", script);
    }

    @Test
    void solvesItsExamplesThroughALink() throws Exception {
        assertThat(shell("./agon --version")).isEqualTo(new Command(0, "agon " + Command.VERSION + "\n"));
        assertThat(shell("./agon check \"$AGON\"/examples/regular/server.game").output())
                .contains(": ok, ");
        assertThat(shell("./agon draw \"$AGON\"/examples/regular/server.game").output())
                .startsWith("<svg");
        assertThat(shell("./agon solve missing.game").status()).isEqualTo(2);
    }

    @Test
    void saysSoIfThereIsNoJava() throws Exception {
        Command run = shell("JAVA_HOME=/nowhere ./agon --version");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.output()).contains("Java 17 or later is needed");
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        String completing =
                "source <(./agon completion); COMP_WORDS=(%s); COMP_LINE=\"${COMP_WORDS[*]}\"; COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_agon 2>/dev/null; echo ${COMPREPLY[*]}";

        assertThat(shell(completing.formatted("agon so")).output()).isEqualTo("solve\n");
        assertThat(shell(completing.formatted("agon solve --stra")).output()).isEqualTo("--strategy\n");
    }

    @Test
    void holdsTheWindowsLauncherTheManualAndTheLicences() throws IOException {
        assertThat(Files.readString(home.resolve("bin/agon.cmd")))
                .contains("..\\lib\\agon.jar")
                .doesNotContainPattern("[^\r]\n");
        assertThat(home.resolve("LICENSE")).exists();
        assertThat(home.resolve("docs/licences.md")).exists();
    }
}
