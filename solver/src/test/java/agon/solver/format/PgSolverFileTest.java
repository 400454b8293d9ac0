package agon.solver.format;

import static agon.solver.testing.ParityGames.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.Budget;
import agon.solver.core.InputException;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.VerificationException;
import agon.solver.parity.ParitySolver;
import agon.solver.regular.ParityConvention;
import agon.solver.testing.Arenas;
import java.io.IOException;
import java.io.StringWriter;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PgSolverFileTest {
    @ParameterizedTest
    @CsvSource({"parity 0;", "parity 1;", "parity 2;", "parity 99999999999;", "''"})
    void theHeaderNeverCostsAVertex(String header) {
        assertThat(eveRegion(read(header + "0 1 0 0;1 2 0 1;"))).isEqualTo(Arenas.set(1));
    }

    @Test
    void idsMayHaveGapsAndComeInAnyOrder() throws IOException {
        PgSolverFile file = read("start 70;\r\n70 3 1 5, 70 \"a; b\";\r\n5 2 0 5,5;\r\n6 0 0 70 \"é\"  ;");
        StringWriter out = new StringWriter();
        file.write(out);
        assertThat(out).hasToString("parity 70;\nstart 70;\n5 2 0 5,5;\n6 0 0 70 \"é\";\n70 3 1 5,70 \"a; b\";\n");

        StringWriter solution = new StringWriter();
        file.writeSolution(solve(file), solution);
        assertThat(solution).hasToString("paritysol 70;\n5 0 5;\n6 1;\n70 1 70;\n");
        assertThat(file.verifySolution(text(solution.toString()), Budget.standard())
                        .region(Player.EVE))
                .isEqualTo(Arenas.set(0));
    }

    @Test
    void prioritiesMayExceedAnInt() {
        PgSolverFile file = read("0 20890720927748 0 1; 1 20890720927747 0 0; 2 4294967297 0 3; 3 4 1 2;");
        assertThat(file.priority(1)).isEqualTo(20_890_720_927_747L);
        assertThat(eveRegion(file)).isEqualTo(Arenas.set(0, 1));
        assertThat(eveRegion(file.readAs(ParityConvention.MIN_EVEN))).isEqualTo(Arenas.set(2, 3));
    }

    @ParameterizedTest
    @CsvSource({"MAX_EVEN, '{0, 1, 2}'", "MAX_ODD, {3}", "MIN_EVEN, {2}", "MIN_ODD, '{0, 1, 3}'"})
    void eachConventionHasItsWinners(ParityConvention convention, String region) {
        assertThat(eveRegion(read("0 1 0 1; 1 2 0 0; 2 0 0 2; 3 3 0 3;").readAs(convention)))
                .hasToString(region);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                        | 1:1: expected a vertex id, but the file ends here
            parity 1;~0 1 0 1,2;~1 1 0 0; | 2:9: vertex 2 is not defined
            0 1 0 1;~2 1 0 0;         | 1:7: vertex 1 is not defined
            start 4; 0 1 0 0;         | 1:7: vertex 4 is not defined
            0 1 0 0;~~ 0 2 0 0;       | 3:2: vertex 0 is already defined on line 1
            0 1 0 ;                   | 1:7: expected a successor, but found ';'
            0 1 2 0;                  | 1:5: expected an owner (0 or 1), but found '2'
            0 1 10 0;                 | 1:5: expected an owner (0 or 1), but found '10'
            0 -1 0 0;                 | 1:3: expected a priority (a natural number), but found '-1'
            0 1 0 0~1 1 0 0;          | 1:7: the line of vertex 0 must end with ';'
            0 1 0 0 1;                | 1:9: expected ',', a name in quotes or ';', but found '1'
            0 1 0 0 "a;~1 1 0 0 "b";  | 1:9: this quotation mark is never closed
            0 1 0 0; end              | 1:10: expected a vertex id, but found 'end'
            4294967296 1 0 0;         | 1:1: a vertex id can be at most 2147483647
            paritysol 0; 0 0 0;       | 1:1: this is a solution, not a game
            """)
    void badInputIsLocated(String game, String error) {
        assertThatThrownBy(() -> read(game.replace('~', '\n')))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.line() + ":" + e.column() + ": " + e.getMessage())
                                .isEqualTo(error));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0 0; 1 1 1;   | vertex 0 is given to Eve, but Adam can move from there to vertex 1, which is given to Adam
            0 0 0; 1 1 1; | vertex 0 is given to Eve, but Adam can move from there to vertex 1, which is given to Adam
            0 1 0; 1 1 1; | Adam's strategy allows the cycle 0 -> 0, which Eve wins by the priority of vertex 0
            0 1; 1 1 1;   | vertex 0 is given to its owner, Adam, but has no move
            0 1 1; 1 1 0; | the move from vertex 1 to vertex 0 is no edge of the game
            0 1 1;        | vertex 1 is given to no player
            """)
    void wrongSolutionsAreRejected(String solution, String fault) {
        PgSolverFile file = read("0 0 1 0,1;1 1 1 1;");
        assertThatThrownBy(() -> file.verifySolution(text("paritysol 2;" + solution), Budget.standard()))
                .isInstanceOf(VerificationException.class)
                .hasMessage(fault);
    }

    @ParameterizedTest
    @CsvSource({"0 1 1; 0 1 1;", "0 1 1; 2 1;", "0 2;", "0 1 1", "parity 1;"})
    void malformedSolutionsAreBadInput(String solution) {
        PgSolverFile file = read("0 0 1 0,1;1 1 1 1;");
        assertThatThrownBy(() -> file.verifySolution(text(solution), Budget.standard()))
                .isInstanceOf(InputException.class);
    }

    private static PgSolverFile read(String game) {
        return PgSolverFile.read(text(game), Budget.standard());
    }

    private static Solution solve(PgSolverFile file) {
        return ParitySolver.solve(file.game(), Budget.standard());
    }

    private static BitSet eveRegion(PgSolverFile file) {
        return solve(file).region(Player.EVE);
    }
}
