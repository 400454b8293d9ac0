package agon.lsp;

import static agon.Project.example;
import static org.assertj.core.api.Assertions.assertThat;

import agon.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What the editor shows of games with chance. */
class ChanceTest {
    private static final Path FOLDER = Project.ROOT.resolve("examples/stochastic");
    private static final String JAMMER = example("stochastic/jammer");

    @Test
    void hintsAndLensesGiveProbabilities() {
        Session session = Session.on(JAMMER);
        assertThat(session.hints()).contains("Service: value 9/10 → switch", "Service: value 1");
        assertThat(session.lenses())
                .contains("Value 9/10 from listen", "Eve maximises the probability", "Eve wins at spare");
    }

    @Test
    void propertiesGetTheirResultsFromTheModelBesideThem() {
        Session session = prism("courier.props", Project.read(FOLDER.resolve("courier.props")));
        assertThat(session.lenses()).contains("Result: true", "Result: 2661/256 (about 10.394531)");
        assertThat(session.messages()).isEmpty();
        assertThat(prism("courier.prism", Project.read(FOLDER.resolve("courier.prism")))
                        .lenses())
                .contains("arrives: true");
    }

    @Test
    void aFaultInAPrismFileIsMarked() {
        Session session = prism("courier.props", "<<courier>> Pmax=? [ F \"lost\" ]");
        assertThat(session.messages()).containsExactly("Error: There is no label \"lost\".");
        assertThat(session.textOf(session.diagnostics().get(0).getRange())).isEqualTo("\"lost\"");
    }

    @Test
    void anOpenConstantIsNoErrorInTheModel() {
        Session session = prism(
                "courier.prism", Project.read(FOLDER.resolve("courier.prism")).replace("N = 4", "N"));
        assertThat(session.lenses())
                .contains("Not solved: constants need values: add a comment such as // --const N=1");
        assertThat(session.messages()).allMatch(message -> message.startsWith("Warning: courier.props, line "));
    }

    private static Session prism(String name, String text) {
        Session session = Session.start();
        session.uri = FOLDER.resolve(name).toUri().toString();
        return session.open(text).awaitSolved();
    }

    @Test
    void hoverGivesTheEndComponentAndWhatEachMoveIsWorth() {
        assertThat(Session.on(JAMMER).at("blocked -> send").hover().replace("\\", ""))
                .contains(
                        "maximal end component {listen, open, blocked}",
                        "| switch: {9/10: spare, 1/10: lost} | 9/10 | chosen |",
                        "The objective fails with positive probability.");
        assertThat(Session.on(example("stochastic/machine")).at("worn}").hover().replace("\\", ""))
                .contains("which no play leaves", "| 122/35 | chosen |", "| -19/35 |");
    }
}
