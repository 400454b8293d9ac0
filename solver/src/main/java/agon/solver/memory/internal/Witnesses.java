package agon.solver.memory.internal;

import agon.solver.check.RegularCheck;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.core.Solution;
import agon.solver.core.internal.Bdd;
import agon.solver.core.internal.Effort;
import agon.solver.memory.Witness;
import agon.solver.memory.internal.Sketch.Drawn;
import agon.solver.memory.internal.Sketch.Edge;
import agon.solver.regular.Objective;
import agon.solver.regular.RegularSolver;
import agon.solver.regular.internal.MullerGame;
import agon.solver.regular.internal.Sets;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Sketches the simple witnesses for one player, and turns any sketch into a witness by solving it. */
final class Witnesses {
    private static final int MAX_LOOPS = 64;
    private static final int MAX_VERTICES = 200;

    private final Objective objective;
    private final Tracker tracker;
    private final Letters letters;
    private final Player player;
    private final Effort effort;
    private final Findings findings;

    Witnesses(Objective objective, Tracker tracker, Player player, Effort effort, Findings findings) {
        this.objective = objective;
        this.tracker = tracker;
        this.letters = tracker.letters();
        this.player = player;
        this.effort = effort;
        this.findings = findings;
    }

    Sketch twoLoops(TwoLoops found) {
        TwoLoops loops = found.shortened(tracker, player);
        Sketch sketch = at(loops.state(), Witness.Kind.LOOPS);
        sketch.choices().add(sketch.path(loops.first(), Sketch.HUB));
        sketch.choices().add(sketch.path(loops.second(), Sketch.HUB));
        return sketch;
    }

    Sketch loopThenExit(Residuals residuals, Words.Path progress) {
        int before = (int) progress.start();
        Sketch sketch = at(residuals.dpa().trackerState(before), Witness.Kind.LOOP_THEN_EXIT);
        sketch.choices().add(sketch.path(progress.word(), Sketch.HUB));
        sketch.choices().add(sketch.play(residuals.separating(player, (int) progress.end(), before)));
        return sketch;
    }

    /** One loop for each atom that can be shown without leaving the state. */
    Sketch loopPerAtom(int state) {
        Sketch sketch = at(state, Witness.Kind.LOOPS);
        Bdd bdd = letters.bdd();
        int staying = tracker.loops(state).stream()
                .mapToInt(Tracker.Transition::guard)
                .reduce(Bdd.FALSE, bdd::or);
        IntStream.concat(
                        letters.recurring().stream().map(atom -> bdd.and(staying, letters.showing(atom))),
                        tracker.loops(state).stream().mapToInt(Tracker.Transition::guard))
                .filter(guard -> guard != Bdd.FALSE)
                .mapToObj(letters::quietest)
                .distinct()
                .limit(MAX_LOOPS)
                .forEach(letter -> sketch.choices().add(new Edge(letter, Sketch.HUB)));
        return sketch;
    }

    private Sketch at(int state, Witness.Kind kind) {
        Sketch sketch = new Sketch(kind, letters, player);
        sketch.enterBy(List.of(tracker.wordTo(state, true)));
        return sketch;
    }

    /** Adds the sketch to the findings if it takes more memory than any witness so far. */
    void offer(Supplier<Sketch> sketcher) {
        if (BigInteger.valueOf(findings.witnessed(player)).compareTo(findings.upper(player)) < 0) {
            effort.attempt("solving a witness", Effort.THOROUGH / 4, findings::stoppedBy, () -> solve(sketcher.get()));
        }
    }

    private void solve(Sketch sketch) {
        List<Edge> choices = sketch.choices();
        if (choices.size() <= findings.witnessed(player)
                || choices.size() > 2 && sketch.draw().arena().vertexCount() > MAX_VERTICES) {
            return;
        }
        BitSet won = startsWon(sketch.draw());
        if (!won.get(0)) {
            return;
        }
        for (int i = choices.size() - 1; i >= 0 && choices.size() > findings.witnessed(player); i--) {
            Edge choice = choices.remove(i);
            if (!Sets.isSubset(won, startsWon(sketch.draw()))) {
                choices.add(i, choice);
            }
        }
        if (choices.size() <= findings.witnessed(player)) {
            return;
        }
        Drawn drawn = sketch.draw();
        Budget budget = effort.budget();
        Solution solution =
                RegularSolver.solve(drawn.arena(), objective, budget).solution();
        RegularCheck.verify(drawn.arena(), objective, solution, budget);
        // No choice that is left can be dropped, so the hub has a memory state for each.
        MemorySearch search =
                new MemorySearch(drawn.arena(), objective, player, solution.strategy(player), choices.size());
        effort.attempt(Effort.BRIEF / 2, () -> search.run(budget));
        findings.add(
                player,
                new Witness(
                        sketch.kind(),
                        drawn.arena(),
                        drawn.hub(),
                        search.lower(),
                        search.lower() == search.best().memorySize()));
    }

    /** Whether the player wins from the start (0) and from the hub (1). */
    private BitSet startsWon(Drawn drawn) {
        BitSet region = new MullerGame(drawn.arena(), objective, effort.budget()).region(player);
        BitSet won = new BitSet();
        won.set(0, region.get(0));
        won.set(1, region.get(drawn.hub()));
        return won;
    }
}
