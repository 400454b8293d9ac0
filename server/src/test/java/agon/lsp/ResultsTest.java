package agon.lsp;

import static agon.Project.example;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What the editor shows of a solved model: hints, lenses, hovers and diagnostics. */
class ResultsTest {
    private static final String SERVER = example("regular/server");

    @Test
    void eachVertexGetsItsWinnerAndTheWinnersMove() {
        assertThat(Session.on(SERVER).hints())
                .containsExactly(
                        "Eve wins",
                        "Eve wins → idle",
                        "Eve wins → idle",
                        "Eve wins → idle [ans1] or idle [ans2], by memory");
        assertThat(Session.on(
                                "colours a arena A { eve u -> stay: u, go: s  adam v -> v, s  eve w -> v  sink s [a] } game G = A with reach(a)")
                        .hints())
                .containsExactly("Eve wins → go: s", "Adam wins → v", "Adam wins", "Eve wins");
    }

    @Test
    void lensesSayWhoWinsAndHowMuchMemoryIsNeeded() {
        assertThat(Session.on(SERVER).lenses())
                .contains(
                        "Eve wins from idle",
                        "Eve wins everywhere",
                        "✓ verified",
                        "Streett condition",
                        "Eve needs at most 2 memory states on any arena",
                        "Positional for Adam");
    }

    @Test
    void hoverOnAVertexGivesTheMovePerMemoryState() {
        assertThat(Session.on(SERVER).at("both [req1").hover())
                .contains(
                        "Eve wins from both.",
                        "| 1: waiting for ans1 | idle \\[ans1\\] | 2 |",
                        "| 2: waiting for ans2 | idle \\[ans2\\] | 1 |");
    }

    @Test
    void hoverNamesTheStatesOfAnAutomaton() {
        Session session = Session.on("""
                colours a, b
                automaton Turns {
                  state wantA -> wantB on a [0], lost otherwise [1]
                  state wantB -> wantA on b [0], lost otherwise [1]
                  state lost -> lost [1]
                  accept parity
                }
                arena A { eve |v -> v [a], v [b] }
                game G = A with Turns""");

        assertThat(session.hover()).contains("1: Turns in wantA | v \\[a\\]", "2: Turns in wantB | v \\[b\\]");
    }

    @Test
    void hoverOnAnObjectiveGivesTheTreeAndHowToReadIt() {
        assertThat(Session.on(SERVER).at("Fair =").hover())
                .contains("○ {req1, ans1, req2, ans2}", "For Eve the root gets 2");
        assertThat(Session.on("colours a, b arena A { sink v [a, b] } game G = A with inf(a) a|nd inf(b)")
                        .hover())
                .contains("Generalised Büchi condition");
    }

    @Test
    void namesStayTextInMarkdown() {
        assertThat(Session.on("arena A { eve |__v__ -> __v__ } game G = A with true")
                        .hover())
                .contains("\\_\\_v\\_\\_")
                .doesNotContain("__v__");
    }

    @Test
    void resultsBecomeDiagnostics() {
        Session session = Session.on(SERVER.replace("(inf(req1) => inf(ans1))", "inf(ans1)"));

        assertThat(session.messages())
                .contains(
                        "Error: Expected Eve to win everywhere, but Adam wins everywhere.",
                        "Information: Eve loses from the initial vertex 'idle'.",
                        "Information: This objective is not positional for Eve: on some arenas she needs memory.");
        assertThat(session.textOf(session.diagnostics().get(0).getRange())).isEqualTo("eve wins everywhere");
    }

    @Test
    void withSeveralGamesOnAnArenaALensChoosesWhichTheHintsShow() {
        Session session = Session.on(
                "colours a arena A { sink |v [a] } game Seen = A with reach(a) game Unseen = A with avoid(a)");

        assertThat(session.hints()).containsExactly("Seen: Eve wins");
        assertThat(session.hover()).contains("v in Seen", "v in Unseen");
        session.click("Show in the hints");
        assertThat(session.hints()).containsExactly("Unseen: Adam wins");
        assertThat(session.edit("Seen", "Saw").save().awaitSolved().hints()).containsExactly("Unseen: Adam wins");
    }

    @Test
    void aFamilyGetsASummaryATableAndItsInstances() {
        Session session = Session.on(example("families/nim") + "expect Take: eve wins mine(N - 2)");

        assertThat(session.hints()).startsWith("Eve wins 16 of 22", "Eve wins 6 of 22");
        assertThat(session.at("mine(n in").hover()).contains("| mine(5) | Eve wins | take(1): theirs(4) |");
        assertThat(session.at("mine(N - 2)").hover())
                .contains("Eve wins from mine(19). Eve plays take(3): theirs(16).", "within 11 moves");
        assertThat(session.at("2)").hover()).contains("mine(19)");
    }

    @Test
    void twoSmallParametersMakeAGrid() {
        Session session = Session.on(
                "colours a arena A { sink |v(x in 0..1, y in 9..10) [a if x + 9 == y] } game G = A with inf(a)");

        assertThat(session.hover()).contains("| x \\\\ y | 9 | 10 |", "| 0 | E | A |\n| 1 | A | E |");
    }

    @Test
    void resultsCanBeWrittenAsExpectationsThatHold() {
        String model = example("regular/patrol").replaceAll("(?m)^expect.*\n", "");
        String pinned = Session.on(model).at("Patrol =").afterAction("Write the current results");

        assertThat(pinned)
                .contains(
                        "expect Patrol: eve wins hall, lab, office, store\nexpect Patrol: adam wins wetFloor, stairs\n");
        Session again = Session.start().open(pinned);
        assertThat(again.awaitVerdict().state()).isEqualTo("verified");
        assertThat(again.at("Patrol =").actions())
                .noneMatch(action -> action.getTitle().startsWith("Write"));
    }
}
