package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimedResultsTest {
    @Test
    void aHintGivesTheRegionAndTheHoverTheCases() {
        Session session = Session.on("""
                colours won
                timed arena T {
                  clocks x
                  initial l <x = 4>
                  location |l -> eve a: m(1) when x >= 2, adam trap when x > 3
                  location m(i in 1..2) -> eve m(2) if i == 1, eve goal when x < 3 if i == 2
                  location trap
                  sink goal [won]
                }
                game G = T with reach(won)
                """);
        assertThat(session.hints())
                .containsExactly(
                        "Eve wins if x < 3 → wait until x >= 2, then take a",
                        "Eve wins each location at some valuations",
                        "Eve has no winning strategy",
                        "Eve wins");
        assertThat(session.hover()).contains("otherwise has no winning strategy", "wait until x = 2, then take a");
        assertThat(session.lenses()).anyMatch(lens -> lens.startsWith("Eve has no winning strategy from l <x = 4>"));
        assertThat(session.messages())
                .containsExactly("Information: Eve has no winning strategy from the initial configuration.");
    }

    @Test
    void regionsCanBePinned() {
        Session session = Session.on("""
                colours won
                timed arena T { clocks x  location l -> eve goal when x < 1  sink goal [won] }
                game |G = T with reach(won)
                """);
        assertThat(session.afterAction("Write the current results as 'expect' lines"))
                .contains("expect G: eve wins l iff x < 1", "expect G: eve wins goal iff true");
    }

    @Test
    void aRefusalAndAStoppedClockAreDiagnostics() {
        Session session = Session.on("""
                colours c
                timed arena T { clocks x  location l -> eve l [c] }
                game Stall = T with avoid(x > 1)
                game Often = T with inf(c)
                """);
        assertThat(session.messages())
                .anyMatch(message -> message.contains("win by stopping time"))
                .anyMatch(message -> message.startsWith("Warning: Not solved: only reach and avoid"));
    }
}
