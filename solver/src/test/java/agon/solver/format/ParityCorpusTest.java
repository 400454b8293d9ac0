package agon.solver.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import agon.solver.check.ParityCheck;
import agon.solver.core.Budget;
import agon.solver.core.InputException;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.format.internal.HoaContent;
import agon.solver.format.internal.HoaReader;
import agon.solver.parity.ParityAlgorithm;
import agon.solver.parity.ParityGame;
import agon.solver.parity.ParitySolver;
import agon.solver.regular.ParityConvention;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Public files with reference answers. They lie beside the repository, and are not part of it. */
class ParityCorpusTest {
    private static final Path CORPUS = Path.of("../../shared/corpus");

    @BeforeAll
    static void needsTheCorpus() {
        assumeTrue(Files.isDirectory(CORPUS.resolve("pgsolver")));
    }

    @Test
    void everyPgSolverGameHasTheExpectedWinners() throws Exception {
        for (String[] row : rows("pgsolver/expected.tsv")) {
            meets(row, ParityConvention.MAX_EVEN, ParityAlgorithm.PORTFOLIO);
        }
        for (String[] row : rows("pgsolver/expected-min-parity.tsv")) {
            meets(row, ParityConvention.MIN_EVEN, ParityAlgorithm.PORTFOLIO);
        }
    }

    @Test
    void everyAlgorithmSolvesTheSmallGames() throws Exception {
        for (String[] row : rows("pgsolver/expected.tsv")) {
            if (Integer.parseInt(row[1]) <= 100) {
                for (ParityAlgorithm algorithm : ParityAlgorithm.values()) {
                    meets(row, ParityConvention.MAX_EVEN, algorithm);
                }
            }
        }
    }

    @Test
    void everySynthesisGameHasTheExpectedResult() throws IOException {
        for (String[] row : rows("ehoa/expected.tsv")) {
            String file = "ehoa/" + row[0];
            if (row[3].equals("invalid")) {
                assertThatThrownBy(() -> automaton(file).game(Budget.standard()))
                        .as(file)
                        .isInstanceOf(InputException.class);
            } else {
                HoaContent content = content(file);
                assertThat(content.stateCount() + " " + content.edgeCount())
                        .as(file)
                        .isEqualTo(row[1] + " " + row[2]);
                assertThat(HoaAutomatonTest.realizable(automaton(file)))
                        .as(file)
                        .isEqualTo(row[3].equals("realizable"));
            }
        }
    }

    @Test
    void everyExampleOfTheSpecificationIsRead() throws IOException {
        for (String[] row : rows("hoa/expected.tsv")) {
            HoaContent content = content("hoa/" + row[0]);
            HoaAutomaton automaton = automaton("hoa/" + row[0]);
            InputException refusal =
                    catchThrowableOfType(InputException.class, () -> automaton.automaton(Budget.standard()));
            assertThat(row)
                    .containsExactly(
                            row[0],
                            String.valueOf(content.stateCount()),
                            String.valueOf(content.edgeCount()),
                            String.valueOf(content.propositions().size()),
                            String.valueOf(content.setCount()),
                            String.valueOf(content.startCount()),
                            refusal == null ? "yes" : "no",
                            content.isAlternating() ? "yes" : "no");
        }
    }

    private static void meets(String[] row, ParityConvention convention, ParityAlgorithm algorithm)
            throws IOException, NoSuchAlgorithmException {
        ParityGame game;
        try (InputStream text = TextFiles.open(CORPUS.resolve("pgsolver/" + row[0]))) {
            game = PgSolverFile.read(text, Budget.standard()).readAs(convention).game();
        }
        Solution solution = ParitySolver.solve(game, algorithm, Budget.standard());
        ParityCheck.verify(game, solution, Budget.standard());
        MessageDigest winners = MessageDigest.getInstance("SHA-256");
        for (int vertex = 0; vertex < game.vertexCount(); vertex++) {
            winners.update((byte) ('0' + solution.winner(vertex).ordinal()));
        }
        assertThat(row)
                .as(algorithm.keyword())
                .containsExactly(
                        row[0],
                        String.valueOf(game.vertexCount()),
                        String.valueOf(game.edgeCount()),
                        String.valueOf(solution.region(Player.EVE).cardinality()),
                        HexFormat.of().formatHex(winners.digest()));
    }

    private static HoaAutomaton automaton(String file) throws IOException {
        try (InputStream text = TextFiles.open(CORPUS.resolve(file))) {
            return HoaAutomaton.read(text, Budget.standard()).get(0);
        }
    }

    private static HoaContent content(String file) throws IOException {
        try (InputStream text = TextFiles.open(CORPUS.resolve(file))) {
            return HoaReader.read(text, Budget.standard()).get(0);
        }
    }

    private static List<String[]> rows(String table) throws IOException {
        List<String[]> rows = Files.readAllLines(CORPUS.resolve(table)).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }
}
