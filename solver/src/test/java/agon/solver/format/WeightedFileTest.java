package agon.solver.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import agon.solver.core.Budget;
import agon.solver.core.InputException;
import agon.solver.payoff.Payoff;
import agon.solver.testing.Arenas;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class WeightedFileTest {
    private static final Payoff ENERGY = Payoff.of(Payoff.Kind.ENERGY);

    @Test
    void egSolverVerticesAreOrderedByIdAndKeepTheirNames() {
        WeightedFile file = egSolver("""
                # made by hand
                7 3; % a second number
                7 MAX 2:-3, // the first edge
                      7:+1 "seven";\r
                2 MIN 7:-123456789012345678901234567890,2:9223372036854775808;""");
        assertThat(Arenas.show(file.arena()))
                .isEqualTo("\"A 1:-123456789012345678901234567890 0:9223372036854775808\", \"E 0:-3 1:1\"");
        assertThat(file.id(1)).isEqualTo("7");
        assertThat(file.name(0)).isEmpty();
        assertThat(file.name(1)).contains("seven");
        assertThat(file.payoff()).isEqualTo(ENERGY);
    }

    @Test
    void egSolverFaultsAreLocated() {
        Function<String, String> fault = text -> fault(() -> egSolver(text));
        assertThat(fault.apply("")).isEqualTo("1:1 expected the highest vertex id, but the file ends here");
        assertThat(fault.apply("0;\n0 EVE 0:1;")).isEqualTo("2:3 expected an owner (MAX or MIN), but found 'EVE'");
        assertThat(fault.apply("0;\n0 MAX ;")).isEqualTo("2:7 vertex 0 has no edge");
        assertThat(fault.apply("0;\n0 MAX 0;")).isEqualTo("2:8 expected ':', but found ';'");
        assertThat(fault.apply("0;\n0 MAX 0:1.5;")).isEqualTo("2:10 a weight must be an integer in this format");
        assertThat(fault.apply("0;\n0 MAX 0:1,4:2;")).isEqualTo("2:11 vertex 4 is not defined");
        assertThat(fault.apply("1;\n0 MAX 0:1\n1 MIN 0:1;")).isEqualTo("2:10 the line of vertex 0 must end with ';'");
        assertThat(fault.apply("0;\n0 MAX 0:1;\n0 MIN 0:1;")).isEqualTo("3:1 vertex 0 is already defined on line 2");
        assertThat(fault.apply("9;\n0 MAX 0:1;")).startsWith("1:1 the highest id is said to be 9");
    }

    @Test
    void whatIsWrittenReadsBack() throws IOException {
        StringWriter out = new StringWriter();
        WeightedFile.writeEgSolver(Arenas.parse("E 1:-3 0", "A 0:4"), ENERGY, v -> v == 0 ? "a\"b" : "", out);
        assertThat(out).hasToString("1;\n0 MAX 1:-3,0:0 \"a'b\";\n1 MIN 0:4;\n");
        assertThat(Arenas.show(egSolver(out.toString()).arena())).isEqualTo("\"E 1:-3 0:0\", \"A 0:4\"");
        assertThatThrownBy(() -> WeightedFile.writeEgSolver(Arenas.parse("E 0:1/2"), ENERGY, v -> "", out))
                .hasMessageContaining("1/2");
    }

    @Test
    void gameGraphGymWeightsGoOnTheEdgesThatLeave() {
        WeightedFile file = dot("""
                digraph g { /* two vertices */
                    a [name="start", player=0, weight=-2];
                    "b c" [player=1 weight="0.5"]
                    a->"b c" -> a [label="x"]; a -> a
                }""");
        assertThat(Arenas.show(file.arena())).isEqualTo("\"E 1:-2 0:-2\", \"A 0:1/2\"");
        assertThat(file.id(1)).isEqualTo("b c");
        assertThat(file.name(0)).contains("start");
        assertThat(file.payoff().kind()).isEqualTo(Payoff.Kind.MEAN_PAYOFF);
    }

    @Test
    void gameGraphGymFaultsAreLocated() {
        Function<String, String> fault = text -> fault(() -> dot("digraph {\na [player=0, weight=1]\n" + text));
        assertThat(fault.apply("}")).isEqualTo("2:1 vertex a has no edge");
        assertThat(fault.apply("b [player=1, weight=1] }")).isEqualTo("2:1 2 vertices have no edge: a, b");
        assertThat(fault.apply("a -> b }")).startsWith("3:6 vertex b has no player");
        assertThat(fault.apply("a [player=2] }")).isEqualTo("3:11 a player is 0 or 1");
        assertThat(fault.apply("a -> a [weight=1] }")).endsWith("only vertices have weights");
        assertThat(fault.apply("a -> a")).isEqualTo("3:7 expected a vertex, but the file ends here");
    }

    private static String fault(Runnable reading) {
        InputException fault = catchThrowableOfType(InputException.class, reading::run);
        return fault.line() + ":" + fault.column() + " " + fault.getMessage();
    }

    private static WeightedFile egSolver(String text) {
        return WeightedFile.readEgSolver(new ByteArrayInputStream(text.getBytes(UTF_8)), Budget.standard());
    }

    private static WeightedFile dot(String text) {
        return WeightedFile.readGameGraphGym(new ByteArrayInputStream(text.getBytes(UTF_8)), Budget.standard());
    }
}
