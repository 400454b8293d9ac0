package agon.language.lowering;

import static agon.language.Models.arena;
import static agon.language.Models.error;
import static agon.language.Models.listing;
import static agon.language.Models.valid;
import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Player;
import agon.solver.signals.SignalArena;
import org.junit.jupiter.api.Test;

class ConcurrentArenaTest {
    private static String with(String lines) {
        return "arena A { " + lines + " sink x sink y sink z }";
    }

    @Test
    void fewerWildcardsGoFirst() {
        String model = with("concurrent s -> (_, _): z, (a, _): y, (a, c): x, (b, d): x");
        assertThat(listing(model).get(0)).isEqualTo("s -> x, y, z, x");
        assertThat(arena(model).actions(Player.EVE, 0)).containsExactly("a", "b");
        assertThat(arena(model).actions(Player.ADAM, 0)).containsExactly("c", "d");
    }

    @Test
    void aMatrixIsItsPairsAndACellWithoutTargetStays() {
        assertThat(listing(with("concurrent s [7] -> matrix against c, d { a: x, [1] b: {1/2: y, 1/2: z [2]}, s }")))
                .isEqualTo(listing(
                        with("concurrent s [7] -> (a, c): x, (a, d): s [1], (b, c): {1/2: y, 1/2: z [2]}, (b, d): s")));
    }

    @Test
    void aVertexWithAnOwnerHasOneRowOrColumn() {
        BuiltArena arena = arena(with("adam t -> go: x, go: y, z concurrent s -> (_, _): t"));
        assertThat(arena.actions(Player.ADAM, 0)).containsExactly("go", "go#2", "z");
        assertThat(arena.actions(Player.EVE, 0)).containsExactly("_");
    }

    @Test
    void everyPairNeedsExactlyOneEdge() {
        error(with("concurrent «s» -> (a, c): x, (b, d): y, (a, d): z"), "The pair (b, c) has no edge.");
        error(with("concurrent s -> (a, c): x, «(a, c): y»"), "The pair (a, c) is given twice.");
        error(with("concurrent s -> (a, _): x, «(_, c): y»"), "Both (a, _) and (_, c) cover the pair (a, c).");
        error(with("concurrent s -> (a, c): x, «(_, _): y»"), "No pair of actions is left for (_, _).");
        error(
                with("concurrent s -> matrix against c, d { a: x, y «b: z» }"),
                "This row has 1 cell, but Adam has 2 actions.");
        error(
                "arena A { initial s(0) concurrent «s»(i in 0..2) -> (a, c): s(min(2, i + 1)), (b, d): s(0) if i == 2 }",
                "This happens at s(2). A shortest path from the initial vertex: s(0) -> s(1) -> s(2).");
    }

    @Test
    void edgesMustSuitTheirVertex() {
        error(with("concurrent s -> «x»"), "starts with a pair of actions");
        error(with("eve s -> «(»a, b): x"), "need a vertex that starts with 'concurrent'");
        error(with("eve s -> x [«eve sees ping»]"), "Signals belong in a 'hidden arena'.");
    }

    @Test
    void theNewWordsAreStillNames() {
        valid("colours both, see, sees const hidden = 1 arena matrix { eve concurrent -> matrix [both], concurrent "
                + "concurrent matrix -> (against, hidden): concurrent concurrent against -> (_, _): [see, hidden] }");
        error("arena A { eve «a»\n concurrent s -> (_, _): a }", "dead end");
    }

    @Test
    void aSignalOnAVertexIsSeenOnArrival() {
        BuiltArena arena =
                arena("hidden arena A { eve s -> t [both see ping, adam sees n(1 + 1)] eve t [eve sees here] -> s }");
        SignalArena hidden = (SignalArena) arena.graph();
        assertThat(arena.signal(hidden.signal(Player.EVE, 0))).isEqualTo("here + ping");
        assertThat(arena.signal(hidden.signal(Player.ADAM, 0))).isEqualTo("n(2) + ping");
        assertThat(arena.signal(hidden.signal(Player.EVE, 1))).isEmpty();
    }

    @Test
    void verticesThatLookAlikeOfferTheSameActions() {
        error(
                "hidden " + with("random r -> s, t, z eve s -> a: x, b: y eve «t» -> a: x, c: y"),
                "Eve cannot always tell 's', which offers a, b, from 't', which offers a, c.");
        valid("hidden " + with("random r -> s, t, z eve s -> a: x, b: y eve t -> b: x, a: y"));
        valid("hidden " + with("random r -> s, t, z eve s -> a: x, b: y eve t [eve sees it] -> a: x, c: y"));
    }

    @Test
    void aSumWithinIsAPayoff() {
        String arena = "arena A { eve s -> s [1] } ";
        error(arena + "game G = A with «surely sumwithin(2)»", "needs an objective that is won or lost");
        error(arena + "game G = A with sumwithin(«0»)", "must be an integer from 1");
        error(arena + "game G = A with sumwithin(2) expect G: «value s in 2..1»", "This range is empty");
    }
}
