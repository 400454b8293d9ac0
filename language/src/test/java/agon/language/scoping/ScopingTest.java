package agon.language.scoping;

import static agon.language.Models.error;
import static agon.language.Models.fixed;
import static agon.language.Models.listing;
import static agon.language.Models.valid;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScopingTest {
    @Test
    void declarationsComeInAnyOrder() {
        assertThat(valid(
                                "expect G: eve wins v  game G = A with O  objective O = inf(a)  arena A { eve v -> v [a] }  colors a")
                        .specification()
                        .expectations())
                .hasSize(1);
    }

    @Test
    void unknownNamesSayWhatKindWasExpected() {
        error("arena A { eve v -> «w» }", "Unknown vertex 'w'.");
        error("arena A { eve v -> v [«red»] }", "Unknown colour 'red'. Declare it with 'colours red'.");
        error("game G = «A» with true", "Unknown arena 'A'.");
        error("objective O = «P»", "Unknown objective 'P'.");
        error("expect «G»: eve wins v", "Unknown game or objective 'G'.");
        error("arena A { eve v -> v [«fuel» = 1] }", "Unknown named number 'fuel'.");
        error("const N = «M» + 1", "Unknown name 'M'.");
    }

    @Test
    void aVertexBelongsToItsArena() {
        error("arena A { eve v -> v } arena B { eve w -> «v» }", "Unknown vertex 'v'");
        error(
                "arena A { eve v -> v } arena B { eve w -> w } game G = B with true expect G: eve wins «v»",
                "in the arena 'B'");
    }

    @Test
    void duplicatesPointToTheFirstDeclaration() {
        error("arena A {\n eve v -> v\n adam «v» -> v }", "the vertex 'v' is already declared on line 2");
        error("colours a, «a»", "Duplicate name");
        error("colours a numbers «a»", "the colour 'a'");
        error("objective O = true arena A { sink v } game «O» = A with true", "the objective 'O'");
        error("arena A { sink v } arena «A» { sink v }", "the arena 'A'");
        error("arena A { sink v(x in 0..1, «x» in 0..1) }", "Duplicate name");
    }

    @Test
    void differentKindsMayShareAName() {
        assertThat(listing("colours goal arena goal { sink goal [goal] } game goal = goal with reach(goal)"))
                .containsExactly("goal -> goal [goal]");
        valid("numbers energy objective energy = energy(energy) <= 3 objective parity = parity");
    }

    @Test
    void aVariableIsVisibleOnlyWhereItIsBound() {
        error("arena A { eve v(n in 0..1) -> v(k) for k in 0..1, v(«k») }", "Unknown name 'k'");
        error("arena A { sink v(n in 0..«m», m in 0..1) }", "Unknown name 'm'");
        assertThat(listing("const n = 5 arena A { eve v(n in 0..0) -> v(n) [n] }"))
                .containsExactly("v(0) -> v(0) [0]");
    }

    @Test
    void suggestsWhatWasMeant() {
        error("arena A { eve idle -> «Idle» }", "Did you mean 'idle'?");
        error("colours request objective O = inf(«reqeust»)", "Did you mean 'request'?");
        assertThat(fixed("colours a objective O = «safe»(a)", "Change to 'avoid'"))
                .endsWith("avoid(a)");
    }

    @Test
    void offersToDeclareWhatIsMissing() {
        assertThat(fixed("arena A {\n  eve v -> «w»\n}", "Declare the vertex 'w'"))
                .isEqualTo("arena A {\n  eve v -> w\n  sink w\n}");
        valid(fixed("arena A { eve v -> «w» }", "Declare the vertex 'w'"));
        assertThat(fixed("colours a\narena A { eve v -> v [a, «b»] }", "Declare the colour 'b'"))
                .startsWith("colours a, b\n");
        assertThat(fixed("// top\narena A { eve v -> v [«b»] }", "Declare the colour 'b'"))
                .startsWith("// top\ncolours b\n\narena");
    }

    @Test
    void aColourWithArgumentsIsDeclaredWithParameters() {
        error("arena A { eve v -> v [«req»(2)] }", "Declare it with 'colours req(i in 1..N)'.");
    }

    @Test
    void anAccentThatIsTypedApartIsANearMiss() {
        error("arena A { eve été -> «e\u0301te\u0301» }", "Did you mean 'été'?");
    }

    @Test
    void aNameOfAnotherKindIsSaidToBeSo() {
        error("colours a objective O = «a»", "'a' is a colour, not an objective");
        error("objective P = true objective O = inf(«P»)", "'P' is an objective, but a colour is needed here.");
        error("colours a const N = «a» + 1", "'a' is a colour, but a value is needed here.");
        error("objective O = true expect «O»: eve wins everywhere", "'O' is an objective, but this is said of a game.");
    }
}
