package agon.language.validation;

import static agon.language.Models.error;
import static agon.language.Models.valid;
import static agon.language.Models.warning;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ValidationTest {
    @Test
    void parityNeedsAnIntegerOnEveryCycle() {
        error(
                "arena A { eve u -> v [1] eve «v» -> w, u eve w -> v } game G = A with parity",
                "The cycle v -> w -> v has no priority");
        error("arena A { eve u -> u [1], s sink «s» } game G = A with true and parity", "The cycle s -> s");
        error("arena A { eve «u» -> u [1/2] } game G = A with parity", "has the priority 1/2");
        assertThat(valid("arena A { eve u -> v [1] eve v -> u } game G = A with parity")
                        .problems())
                .isEmpty();
    }

    @Test
    void anObjectiveMustFitItsArena() {
        error("arena A { sink v } game G = A with «parity»", "no edge of the arena 'A' has a bare number");
        error("numbers level arena A { sink v [1] } game G = A with «parity(level)»", "the number 'level'");
        error(
                "colours a arena A { sink v [a] } game G = A with «minimise reach(a)»",
                "needs a payoff, or an arena with chance");
        warning("arena A { sink v } game G = A with «meanpayoff»", "every weight is 0");
        error("arena A { sink v [1] } game G = A with energy expect G: «eve wins v»", "has values, not winners");
    }

    @Test
    void warnsOfWhatIsNeverReachedOrUsed() {
        warning("arena A { initial u eve u -> u eve «v» -> u }", "'v' cannot be reached from the initial vertex 'u'.");
        warning("arena A { initial u sink u sink «v»(n in 0..3) }", "No instance of 'v'");
        warning("colours a, «b» arena A { sink v [a] }", "The colour 'b' is never used.");
        assertThat(valid("arena A { eve u -> u eve v -> u }").problems()).isEmpty();
    }

    @Test
    void warnsOfAColourThatTheArenaNeverShows() {
        warning(
                "colours a, b arena A { sink v [a] } game G = A with inf(a) and inf(«b»)",
                "The arena 'A' never shows the colour 'b'.");
        warning("colours a arena A { sink v } objective O = inf(a) game G = A with «O»", "never shows the colour 'a'");
    }
}
