package agon.language.lowering;

import static agon.language.Models.arena;
import static agon.language.Models.error;
import static agon.language.Models.fixed;
import static agon.language.Models.listing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.language.scoping.LinkedModel;
import agon.language.text.SourceText;
import agon.language.validation.Validation;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.stochastic.StochasticArena;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArenaTest {
    @Test
    void aVertexsLabelsGoOnItsEdgesWhoseOwnNumbersWin() {
        assertThat(
                        listing(
                                "colours a, b numbers fuel arena A { eve v [a, 1, fuel = 0.25] -> v, v [b, -1/2], s [fuel = 3]  sink s [b] }"))
                .containsExactly(
                        "v -> v [a, 1, fuel = 1/4], v [a, b, -1/2, fuel = 1/4], s [a, 1, fuel = 3]", "s -> s [b]");
        error("arena A { eve v -> v [1, «2»] }", "one bare number");
        error("numbers n arena A { eve v -> v [«n»] }", "needs a value");
    }

    @Test
    void deadEndsAreErrorsThatCanBeClosed() {
        assertThat(fixed("arena A { eve «v» }", "Make 'v' a sink")).isEqualTo("arena A { sink v }");
        error("arena A { eve v -> «}»", "expected a vertex");
        assertThat(fixed("arena A { adam «v»(n in 0..1) }", "Add a self-loop"))
                .isEqualTo("arena A { adam v(n in 0..1) -> v(n) }");
        error("arena A { sink v «-> v» }", "only its self-loop");
        error("arena «A» { }", "no vertex");
        error("arena A { initial v «initial v» sink v }", "only one initial");
    }

    @Test
    void withoutInitialAllInstancesExistInOrder() {
        assertThat(listing("enum D { open, shut } arena A { eve v(d in D, b in bool) -> v(shut, not b) }"))
                .containsExactly(
                        "v(open,false) -> v(shut,true)",
                        "v(open,true) -> v(shut,false)",
                        "v(shut,false) -> v(shut,true)",
                        "v(shut,true) -> v(shut,false)");
    }

    @Test
    void withInitialOnlyThoseReachedFromItOrFromAPlainVertexExist() {
        assertThat(listing("arena A { initial v(4) eve v(n in 0..99) -> v(n div 2)  eve p -> v(3) }"))
                .containsExactly(
                        "v(0) -> v(0)", "v(1) -> v(0)", "v(2) -> v(1)", "v(3) -> v(1)", "v(4) -> v(2)", "p -> v(3)");
    }

    @Test
    void domainsMayDependOnEarlierParametersOrBeTooLargeToPack() {
        assertThat(listing("arena A { eve v(i in 0..1, j in 0..i) -> v(1, k) for k in j..i }"))
                .containsExactly("v(0,0) -> v(1,0)", "v(1,0) -> v(1,0), v(1,1)", "v(1,1) -> v(1,1)");
        assertThat(listing(
                        "const M = pow(10, 18) arena A { initial v(M, -M) eve v(x in -M..M, y in -M..M) -> v(y, x) }"))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("v(-1000000000000000000,1000000000000000000) -> v(1000");
    }

    @Test
    void labelsHaveGuardsAndColoursHaveParameters() {
        assertThat(
                        listing(
                                "colours goal, c(i in 1..3) arena A { eve v(n in 1..2) [goal if n == 2] -> v(n) [c(i) for i in n..3 if i != 2, 10 * n] }"))
                .containsExactly("v(1) -> v(1) [c(1), c(3), 10]", "v(2) -> v(2) [goal, c(3), 20]");
        error("colours c(i in 1..3) arena A { eve v -> v [c(«4»)] }", "There is no c(4): 4 is not in 1..3.");
    }

    @Test
    void findsAVertexAndItsActionsByName() {
        BuiltArena arena =
                arena("arena A { eve at(x in -1..1, b in bool) -> go(d): at(d, b) for d in {1, -1}, at(x, b) }");

        assertThat(arena.name(arena.find("at(-1, true)").orElseThrow())).isEqualTo("at(-1,true)");
        assertThat(arena.actions(0)).containsExactly("go(-1)", "go(1)", "");
        for (String wrong :
                new String[] {"at", "at(2,true)", "at(0)", "at(0,1)", "x", "at(0,true", "at(99999999999999999999,true)"
                }) {
            assertThat(arena.find(wrong)).as(wrong).isEmpty();
        }
    }

    @Test
    void anErrorInAnInstanceComesWithAShortestPath() {
        error(
                "arena A { initial v(0) eve v(n in 0..3) -> v(«n + 2»), v(0) }",
                "There is no v(4): 4 is not in 0..3. This happens at v(2). A shortest path from the initial vertex: v(0) -> v(2).");
        error(
                "arena A { initial p eve p -> v(1) eve v(n in 0..1) -> v(0) [1 / «n»] }",
                "Division by zero. This happens at v(0). A shortest path from the initial vertex: p -> v(1) -> v(0).");
        error("arena A { initial v(0) eve «v»(n in 0..99) -> v(n + 1) if n < 99 }", "v(99) is a dead end");
        error("arena A { initial v(0) eve «v»(n in 0..99) -> v(n + 1) if n < 99 }", "v(4) -> (90 more) -> v(95)");
        error("arena A { eve v(n in 0..1) -> v(«n / 2») }", "This is 1/2, but an integer is needed.");
    }

    @Test
    void limitsGiveAQuickRefusal() {
        assertRefused("arena A { sink v(n in 0..pow(10, 15)) }", "1,000 vertices");
        assertRefused("arena A { sink v(n in 0..pow(10, 15), m in 0..pow(10, 15)) }", "5,000 edges");
        assertRefused("arena A { initial v(0) eve v(n in 0..pow(10, 15)) -> v(n + 1) }", "1,000 vertices");
        assertRefused("arena A { eve v(n in 0..99) -> v(k) for k in 0..99 }", "5,000 edges");
        assertRefused("arena A { eve v -> v for k in 0..pow(10, 18) if k < 0 }", "a 'for' takes more steps");
        assertRefused("arena A { eve v -> v for i in 0..999, j in 0..999 if i < 0 }", "a 'for' takes more steps");
    }

    @Test
    void rangesMayBeEmptyOrAsWideAsSixtyFourBits() {
        error("arena «A» { sink v(n in 1..0) }", "The arena 'A' has no vertex: its ranges are empty.");
        assertThat(listing("const M = pow(2, 63) arena A { initial v(5) sink v(n in -M..M - 1) }"))
                .containsExactly("v(5) -> v(5)");
    }

    @Test
    void arithmeticOnLongNumbersPollsTheBudget() {
        int[] polls = {0};
        Budget budget = Budget.standard().withCancellation(() -> ++polls[0] > 20);
        String model = "arena A { eve v(n in 1..100) -> v(n) if pow(3, 50000 + n) > 0 }";

        assertThat(Validation.of(LinkedModel.of(new SourceText(model)), Map.of(), budget)
                        .isComplete())
                .isFalse();
    }

    @Test
    void chanceGetsFamiliesToo() {
        StochasticArena arena = (StochasticArena) arena("""
                arena A {
                  eve s -> try: {1/4: r(i) for i in 0..2, 0.25: s [1], 0: r(7)}
                  random r(n in 0..2) -> s, r(n), s
                }""").graph();

        assertThat(IntStream.range(0, 7)
                        .mapToObj(outcome -> arena.probability(outcome).toString()))
                .containsExactly("1/4", "1/4", "1/4", "1/4", "1/3", "1/3", "1/3");
        error("arena A { eve s -> «{0.9: s, 0.09: s}» }", "sum to 99/100");
        error("arena A { eve s -> {«-1»: s, 2: s} }", "cannot be negative");
    }

    private static void assertRefused(String text, String limit) {
        Validation validation = Validation.of(
                LinkedModel.of(new SourceText(text)),
                Map.of(),
                Budget.standard().withSizeLimit(1000, 5000));

        assertThatThrownBy(() ->
                        validation.arena(validation.specification().arenas().get(0)))
                .isInstanceOf(NotSolvedException.class)
                .hasMessageContaining(limit);
    }
}
