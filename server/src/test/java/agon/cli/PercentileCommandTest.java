package agon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PercentileCommandTest {
    private static final String ARENA = """
            colours a, b
            arena A {
              initial s
              eve s -> left: x [1], right: {1/2: y [3], 1/2: s}
              sink x [a, 1]
              sink y [b, 2]
            }
            """;

    private static final String BOTH = "probability(reach(a)) >= 1/3 and probability(reach(b)) >= 2/3";

    private static Run run(String model, String... arguments) {
        return Run.withInput(
                model, Stream.concat(Stream.of(arguments), Stream.of("-")).toArray(String[]::new));
    }

    private static JsonObject game(String aim) {
        return run(ARENA + "game G = A with " + aim, "solve", "--json", "--strategy")
                .firstGame();
    }

    private static String field(String aim, String name) {
        return String.valueOf(game(aim).get(name)).replace('"', '\'');
    }

    @Test
    void aNoComesWithTheInequalityThatCannotHold() {
        String aim = "probability(reach(a)) >= 1/2 and probability(avoid(b)) < 1/2";
        assertThat(run(ARENA + "game G = A with " + aim, "solve").out().replaceAll("\\s+", " "))
                .contains(
                        "No strategy meets both constraints from s.",
                        "ask for probability(reach(a)) - probability(avoid(b)) > 0");
        assertThat(field(aim, "answer")).isEqualTo("false");
        assertThat(field(aim, "separation")).isEqualTo("['1','1']");
    }

    @Test
    void jsonHasTheCurveTheNeedsAndTheStrategy() {
        assertThat(field("reach(a), meanpayoff find pareto", "pareto")).isEqualTo("[['0','2'],['1','1']]");
        String aim = "maximise reach(a) where probability(reach(b)) >= 1/2";
        assertThat(field(aim, "initial")).isEqualTo("{'vertex':'s','value':'1/2'}");
        assertThat(field(aim, "dimensions"))
                .isEqualTo("[{'name':'probability(reach(a))','aim':'maximise','value':'1/2'},"
                        + "{'name':'probability(reach(b))','comparison':'>=','bound':'1/2','value':'1/2'}]");
        assertThat(field(aim, "needsRandomisation")).isEqualTo("false");
        assertThat(field(aim, "strategies"))
                .startsWith(
                        "{'eve':{'complete':true,'situations':[{'vertex':'s','memory':0,'moves':[{'probability':'1','move':1,'action':'right'");
    }

    @Test
    void anEventMayBeATemporalFormula() {
        String model = ARENA + """
                objective Soon = ltl next b
                objective Settles = ltl eventually always a
                game G = A with Soon, Settles find pareto
                expect G: pareto (0, 1), (1/2, 1/2)
                """;
        assertThat(run(model, "check").out()).contains("ok, 1 expectation holds");
    }

    @Test
    void anOptimumUnderAStrictBoundIsOnlyApproached() {
        assertThat(field("maximise reach(a) where probability(reach(b)) > 1/4", "attained"))
                .isEqualTo("false");
    }

    @Test
    void singleObjectivesThatNeedThisSolverAreTakenToo() {
        assertThat(field("meanpayoff >= 2", "initial")).contains("'value':'1'");
        assertThat(field("highest", "initial")).contains("'value':'3'");
        assertThat(field("minimise shortestpath(a or b) <= 2", "initial")).contains("'value':'0'");
        assertThat(field("reachwithin(b, 1) and highest >= 3", "initial")).contains("'value':'1/2'");
    }

    @Test
    void oneProbabilityIsSolvedForEveryVertex() {
        assertThat(game("minimise probability(reach(b))").getAsJsonArray("results"))
                .hasSize(3);
        assertThat(field("minimise expected(meanpayoff)", "initial")).contains("'value':'1'");
    }

    @Test
    void expectationsMayAskAboutOtherVertices() {
        String model = ARENA + "game G = A with " + BOTH + """

                game H = A with maximise meanpayoff where probability(reach(a)) >= 1/4
                expect G: eve wins s
                expect G: adam wins x, y
                expect H: value s = 7/4
                expect H: value x = 1
                """;
        assertThat(run(model, "check").out()).contains("ok, 4 expectations hold");
        assertThat(run(model + "expect H: value y = 0", "check").err()).contains("no value at y");
    }

    @Test
    void finiteMemoryCanTurnTheAnswer() {
        String model = """
                numbers p, q
                arena A { initial u  eve u -> u [p = 1], v  eve v -> v [q = 1], u }
                objective O = probability(meanpayoff(p) >= 1/2 and meanpayoff(q) >= 1/2) >= 1
                game Any = A with O
                game Finite = A with O using finite memory
                expect Any: needs infinite memory
                expect Finite: no
                """;
        assertThat(run(model, "check").out()).contains("ok, 2 expectations hold");
    }

    private static final String SHOPS = """
            numbers p, q
            colours c
            arena A {
              initial s
              eve s -> u, x, y
              eve u -> u [p = 1], v
              eve v -> v [q = 1], u
              sink x [p = 1, c]
              sink y [q = 1]
            }
            objective P = meanpayoff(p) >= 1/2
            objective Q = meanpayoff(q) >= 1/2
            """;

    @Test
    void finiteMemoryCanCallForRandomisation() {
        String model = SHOPS + """
                game Any = A with probability(P) >= 1/2 and probability(Q) >= 1/2
                game Finite = A with probability(P) >= 1/2 and probability(Q) >= 1/2 using finite memory
                expect Any: needs no randomisation
                expect Finite: needs randomisation
                """;
        assertThat(run(model, "check").out()).contains("ok, 2 expectations hold");
        assertThat(run(model, "solve", "--game", "Any").out()).contains("A pure strategy does as well");
    }

    @Test
    void anOptimumThatIsNotAttainedHasNoNeeds() {
        String model = SHOPS + "game G = A with maximise reach(c) where probability(Q) > 0 expect G: needs no memory";
        assertThat(run(model, "check").err()).contains("no strategy attains the optimum");
    }

    @Test
    void aPureStrategyRepeatsACycleThatEarns() {
        String model = """
                colours out
                arena A { initial s  eve s -> s [1], t  sink t [out] }
                game G = A with expected(totalpayoff) >= 5/2 and probability(reach(out)) >= 1
                expect G: needs no randomisation
                """;
        assertThat(run(model, "check").out()).contains("ok, 1 expectation holds");
    }

    @Test
    void whatIsNotSolvedSaysWhy() {
        assertThat(field("probability(discounted(1/2) >= 1) >= 1/2", "reason")).contains("open problem");
        assertThat(field("probability(reach(a)) >= 1 or probability(reach(b)) >= 1", "reason"))
                .contains("only by 'and'");
        assertThat(field("avoid(a) and probability(reach(b)) >= 1", "reason")).contains("probability(avoid(a)) >= 1");
        assertThat(run(ARENA.replace("[1]", "[-1]") + "game G = A with probability(shortestpath(a) <= 1) >= 1", "solve")
                        .out())
                .contains("undecidable");
        assertThat(run(ARENA.replace("eve s", "adam s") + "game G = A with " + BOTH, "solve")
                        .out())
                .contains("Adam has choices");
        assertThat(run(ARENA.replace("initial s", "") + "game G = A with " + BOTH, "solve")
                        .out())
                .contains("'initial'");
    }

    @Test
    void senselessQuestionsAreErrors() {
        assertThat(error("probability(reach(a)) >= 50")).contains("between 0 and 1");
        assertThat(error("maximise reach(a) where reach(b)")).contains("After 'where' come bounds");
        assertThat(error("maximise probability(reach(a)) >= 1")).contains("'maximise' has no meaning here");
        assertThat(error("reach(a), almost surely reach(b) find pareto")).contains("has no curve");
    }

    private static String error(String aim) {
        Run run = run(ARENA + "game G = A with " + aim, "check");
        assertThat(run.status()).isEqualTo(2);
        return run.err();
    }
}
