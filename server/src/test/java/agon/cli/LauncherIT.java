package agon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
    @Test
    void runsThroughALinkFromAnyFolderAndInAnyLocale(@TempDir Path folder) throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("my agon"), Project.ROOT.resolve("agon"));
        Files.writeString(
                folder.resolve("a b.game"), "arena A { sink größe } game G = A with false expect G: eve wins größe");
        ProcessBuilder builder = new ProcessBuilder(link.toString(), "check", "a b.game").directory(folder.toFile());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();

        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .contains("a b.game:1:65: error: Expected Eve to win from größe, but Adam wins.");
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("a b.game: 1 failed\n");
        assertThat(process.waitFor()).isOne();
    }
}
