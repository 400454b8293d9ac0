package agon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import agon.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Other tools' energy and mean-payoff games, if the corpus lies beside the checkout. */
class EnergyCorpusTest {
    private static final Path CORPUS = Project.ROOT.resolveSibling("shared/corpus/energy");

    @Test
    void everyCreditIsAsExpected() throws IOException, NoSuchAlgorithmException {
        for (List<String> row : rows("expected.tsv")) {
            Run run = Run.of("solve", "--json", CORPUS.resolve(row.get(0)).toString());
            String credits = String.join(",", PayoffCommandTest.values(run)).replace("infinity", "inf");
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(credits.getBytes(UTF_8));

            assertThat(HexFormat.of().formatHex(hash)).as(row.get(0)).isEqualTo(row.get(5));
        }
    }

    @Test
    void deadEndsAreNamedAndLocated() throws IOException {
        for (List<String> row : rows("expected-invalid.tsv")) {
            Run run = Run.of("solve", CORPUS.resolve(row.get(0)).toString());
            List<String> deadEnds = List.of(row.get(3).split(",", -1));

            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err())
                    .containsPattern("\\.dot:\\d+:\\d+: error: ")
                    .contains("have no edge: " + String.join(", ", deadEnds) + ".", deadEnds.get(0) + " [name=");
        }
    }

    private static List<List<String>> rows(String table) throws IOException {
        assumeTrue(Files.isDirectory(CORPUS));
        List<List<String>> rows = Files.readAllLines(CORPUS.resolve(table)).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t", -1)))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }
}
