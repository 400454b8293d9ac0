package agon.solver.format.prism;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import agon.solver.core.NotSolvedException;
import agon.solver.core.Rational;
import agon.solver.core.Value;
import agon.solver.stochastic.Settings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Published models with reference answers. They are not part of the repository, and are skipped if absent. */
class PrismCorpusTest {
    private static final Path CORPUS = Path.of("../../shared/corpus/prism");

    private record Row(
            String model,
            String constants,
            String property,
            String states,
            String expected,
            String tolerance,
            String kind) {}

    @TestFactory
    Stream<DynamicTest> everyRowIsMetOrRefusedByName() throws IOException {
        assumeTrue(Files.isDirectory(CORPUS));
        return Files.readAllLines(CORPUS.resolve("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> new Row(cells[0], cells[1], cells[2], cells[3], cells[4], cells[6], cells[7]))
                .map(row -> DynamicTest.dynamicTest(row.model() + " " + row.property(), () -> {
                    if (row.kind().contains("nash") || row.kind().contains("smg multi")) {
                        assertThatThrownBy(() -> check(row))
                                .isInstanceOf(NotSolvedException.class)
                                .hasMessageMatching(".*(Nash|multi-objective).*");
                    } else {
                        check(row);
                    }
                }));
    }

    private static void check(Row row) throws IOException {
        Map<String, String> constants = Stream.of(row.constants().split(",", -1))
                .map(pair -> pair.split("=", -1))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        PrismSystem system = Prism.build(new String(Files.readAllBytes(CORPUS.resolve(row.model())), UTF_8), constants);
        assertThat(system.arena().vertexCount()).hasToString(row.states());
        PrismAnswer.Result result = Prism.result(system, row.property(), Settings.DEFAULT);
        if (result instanceof PrismAnswer.Result.Curve curve) {
            assertThat(curve.corners())
                    .containsExactlyInAnyOrderElementsOf(Stream.of(
                                    row.expected().split("\\),\\(", -1))
                            .map(point -> Stream.of(
                                            point.replaceAll("[]\\[()]", "").split(",", -1))
                                    .map(number -> Value.of(Rational.parse(number)))
                                    .toList())
                            .toList());
            return;
        }
        if (!(result instanceof PrismAnswer.Result.Quantity quantity)
                || row.expected().equals("Infinity")) {
            assertThat(Prism.text(result)).isEqualToIgnoringCase(row.expected());
            return;
        }
        Rational expected = Rational.parse(row.expected());
        Rational lower = quantity.value().lower().rational();
        Rational upper = quantity.value().upper().rational();
        Rational leeway = row.tolerance().equals("exact")
                ? Rational.ZERO
                : expected.multiply(Rational.of(new BigDecimal(row.tolerance())));
        assertThat(expected).isBetween(lower.subtract(leeway), upper.add(leeway));
        assertThat(upper.subtract(lower).divide(expected).doubleValue()).isLessThanOrEqualTo(1e-6);
    }
}
