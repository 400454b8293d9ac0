package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PayoffCommandTest {
    private static final String COUNTER = Project.example("payoffs/counter");
    private static final String ROVER = Project.example("payoffs/rover");
    private static final String EGSOLVER = "# two vertices\n1;\n0 MIN 1:3;\n1 MAX 0:-2,1:-1;\n";

    static List<String> values(Run run) {
        assertThat(run.status()).as(run.err()).isZero();
        return run.firstGame().getAsJsonArray("results").asList().stream()
                .map(result -> result.getAsJsonObject().get("value").getAsString())
                .toList();
    }

    @Test
    void aCounterIsShownAsTwoMovesAndACost() throws IOException {
        Project.assertSnapshot(
                "solve-counter.txt",
                Run.withInput(COUNTER, "solve", "--strategy", "-").transcript());
        JsonObject strategies = Run.withInput(COUNTER, "solve", "--json", "--strategy", "-")
                .firstGame()
                .getAsJsonObject("strategies");
        assertThat(strategies.get("eve").toString().replace('"', '\''))
                .isEqualTo("{'counter':true,'moves':[{'vertex':'v0','edge':0,'target':'v1',"
                        + "'finish':{'edge':1,'target':'done','cost':'0'}}]}");
    }

    @Test
    void theAlgorithmCanBeChosen() {
        Run iterated = Run.withInput(ROVER, "solve", "--json", "--algorithm=value-iteration", "-");
        assertThat(iterated.firstGame().get("algorithm").getAsString()).isEqualTo("value-iteration");
        assertThat(values(iterated)).containsExactly("0", "0", "1", "0", "infinity");

        Run refused = Run.withInput(ROVER, "solve", "--game=Survive", "--algorithm=attractor", "-");
        assertThat(refused.status()).isEqualTo(3);
        assertThat(refused.out()).contains("is not for energy");
    }

    @Test
    void aNegatedColourDoesNotMakeATargetOfEveryBareVertex() {
        String model = "colours busy arena A { eve u -> v [busy, 2]  eve v -> v [busy, 1], w [3]  sink w }"
                + " game G = A with shortestpath(not busy)";
        assertThat(values(Run.withInput(model, "solve", "--json", "-"))).containsExactly("5", "3", "0");
    }

    @Test
    void anEgSolverFileIsAnEnergyGameUnlessAnotherObjectiveIsGiven() {
        assertThat(values(Run.withInput(EGSOLVER, "solve", "--json", "-"))).containsExactly("0", "2");
        assertThat(values(Run.withInput(EGSOLVER, "solve", "--json", "--objective=meanpayoff", "-")))
                .containsExactly("1/2", "1/2");
        assertThat(Run.withInput(EGSOLVER, "solve", "--objective=energy <= 1", "-")
                        .out())
                .contains("Eve wins at 0.", "Adam wins at 1.");
    }

    @Test
    void aFaultInAnEgSolverFileIsLocated() {
        Run run = Run.withInput(EGSOLVER.replace("1:-1", "7:-1"), "solve", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(":4:12: error: Vertex 7 is not defined.");
    }

    @Test
    void conversionKeepsTheValues() {
        String written = Run.withInput(ROVER, "convert", "--game=Survive", "--to=mpg", "-", "-")
                .out();
        String model = Run.withInput(written, "convert", "--to=game", "-", "-").out();
        assertThat(model).contains("crater", "with energy");
        assertThat(values(Run.withInput(model, "solve", "--json", "-")))
                .containsExactly("0", "0", "1", "0", "infinity");
        assertThat(Run.withInput(ROVER, "convert", "--game=ShortMission", "--to=mpg", "-", "-")
                        .err())
                .contains("cannot hold the game 'ShortMission'");
    }

    @Test
    void aGameGraphGymFileIsAMeanPayoffGame() {
        String dot = "digraph g { a [player=0, weight=1]; b [player=1, weight=4]; a -> a; a -> b; b -> a; }";
        assertThat(values(Run.withInput(dot, "solve", "--json", "-"))).containsExactly("5/2", "5/2");
    }
}
