package agon.solver.pushdown;

import static agon.solver.pushdown.Systems.parse;
import static agon.solver.testing.Objectives.A;
import static agon.solver.testing.Objectives.B;
import static agon.solver.testing.Objectives.randomFormula;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.PushdownCheck;
import agon.solver.core.Budget;
import agon.solver.core.Label;
import agon.solver.core.Player;
import agon.solver.core.Rational;
import agon.solver.core.VerificationException;
import agon.solver.regular.Objective;
import agon.solver.regular.ParityConvention;
import agon.solver.testing.Arenas;
import agon.solver.testing.Objectives;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class PushdownCheckTest {
    /** Takes one rule wherever its state is, and allows all rules elsewhere. */
    private record Always(PushdownArena arena, int rule) implements PushdownStrategy {
        @Override
        public int emptyStack() {
            return 0;
        }

        @Override
        public int read(int note, int symbol) {
            return 0;
        }

        @Override
        public int start(int state, int note) {
            return 0;
        }

        @Override
        public int move(int memory, int state, int top) {
            return rule != ANY_RULE && arena.source(rule) == state ? rule : ANY_RULE;
        }

        @Override
        public int next(int memory, int taken) {
            return 0;
        }

        @Override
        public int note(int memory, int taken, int index) {
            return 0;
        }

        @Override
        public int resume(int memory, int note) {
            return 0;
        }
    }

    @Test
    void climbingForEverIsCaught() {
        PushdownArena climb = parse(1, "E _,x,0:1 _,x,1:1", "E _,x,1:a0");
        for (Objective objective : List.of(Objective.reach(A), Objective.parity(ParityConvention.MAX_EVEN))) {
            eveWinsEverywhere(climb, objective, 1);
            assertThatThrownBy(() -> eveWinsEverywhere(climb, objective, 0))
                    .hasMessage("Eve's strategy loses an infinite play at control state 0");
        }
    }

    @Test
    void aWayThroughACallThatAvoidsTheColourIsCaught() {
        PushdownArena arena = parse(1, "E _,x,1", "E _,,2:a _,,2:b", "E x,-,0 .,,0");
        eveWinsEverywhere(arena, Objective.inf(A), 1);
        assertThatThrownBy(() -> eveWinsEverywhere(arena, Objective.inf(A), PushdownStrategy.ANY_RULE))
                .isInstanceOf(VerificationException.class);
    }

    @Test
    void twoWaysThroughACallThatLoseOnlyInTurnAreCaught() {
        PushdownArena arena = parse(1, "E _,x,1", "A x,-,0:a x,-,0:b");
        assertThatThrownBy(() -> eveWinsEverywhere(arena, Objective.or(Objective.fin(A), Objective.fin(B)), 0))
                .isInstanceOf(VerificationException.class);
    }

    @Test
    void illegalMovesAndDeadEndsAreCaught() {
        assertThatThrownBy(() -> eveWinsEverywhere(parse(1, "E x,-,0 .,,0"), Objective.avoid(A), 0))
                .hasMessageContaining("does not apply");
        assertThatThrownBy(() -> eveWinsEverywhere(parse(1, "E x,-,0"), Objective.avoid(A), PushdownStrategy.ANY_RULE))
                .hasMessageContaining("gets stuck");
    }

    /** With Adam's region empty, the check of a free strategy must pass exactly if Adam alone could not win. */
    @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aFreeStrategyIsConfirmedExactlyIfNoPlayLoses(@ForAll long seed) {
        Random random = new Random(seed);
        PushdownArena mixed = Systems.random(random, 3, 2, () -> label(random));
        PushdownArena.Builder builder = PushdownArena.builder(mixed.symbolCount());
        for (int state = 0; state < mixed.vertexCount(); state++) {
            builder.state(Player.ADAM);
            IntStream.range(mixed.firstEdge(state), mixed.endEdge(state)).forEach(r -> builder.rule(mixed.rule(r)));
        }
        PushdownArena arena = builder.build();
        Objective objective = objective(random);
        WinningRegion region =
                PushdownSolver.solve(arena, objective, Budget.standard()).region();
        boolean won = region.nodeCount() == 1
                && IntStream.range(0, arena.vertexCount()).allMatch(state -> region.winner(0, state) == Player.EVE);
        boolean confirmed = true;
        try {
            eveWinsEverywhere(arena, objective, PushdownStrategy.ANY_RULE);
        } catch (VerificationException e) {
            confirmed = false;
        }
        assertThat(confirmed).isEqualTo(won);
    }

    @Property(seed = "2", tries = 200, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void anyWrongWinnerIsCaught(@ForAll long seed) {
        Random random = new Random(seed);
        PushdownArena arena = Systems.random(random, 4, 2, () -> label(random));
        Objective objective = objective(random);
        PushdownSolution solution = PushdownSolver.solve(arena, objective, Budget.standard());
        WinningRegion region = solution.region();
        int[][] next = new int[region.nodeCount()][];
        BitSet[] won = new BitSet[region.nodeCount()];
        for (int i = 0; i < next.length; i++) {
            int node = i;
            next[i] = IntStream.range(0, arena.symbolCount())
                    .map(symbol -> region.next(node, symbol))
                    .toArray();
            won[i] = Arenas.set(IntStream.range(0, arena.vertexCount())
                    .filter(state -> region.winner(node, state) == Player.EVE)
                    .toArray());
        }
        won[random.nextInt(won.length)].flip(random.nextInt(arena.vertexCount()));
        PushdownSolution wrong = new PushdownSolution(
                WinningRegion.of(next, List.of(won), Budget.standard()), solution.eve(), solution.adam(), "");
        assertThatThrownBy(() -> PushdownCheck.verify(arena, objective, wrong, Budget.standard()))
                .isInstanceOf(VerificationException.class);
    }

    private static Label label(Random random) {
        return Arenas.randomColours(random, 3).withNumber(Label.BARE_NUMBER, Rational.of(random.nextInt(4)));
    }

    private static Objective objective(Random random) {
        return Objectives.randomCombination(random, random.nextInt(3), () -> switch (random.nextInt(5)) {
            case 0 -> Objective.reach(randomFormula(random, 3));
            case 1 -> Objectives.randomParity(random);
            case 2 -> new Objective.Accepts(Objectives.randomAutomaton(random, 2, 3));
            default -> Objective.inf(randomFormula(random, 3));
        });
    }

    private static void eveWinsEverywhere(PushdownArena arena, Objective objective, int rule) {
        BitSet all = new BitSet();
        all.set(0, arena.vertexCount());
        WinningRegion region = WinningRegion.of(new int[1][arena.symbolCount()], List.of(all), Budget.standard());
        Always strategy = new Always(arena, rule);
        PushdownCheck.verify(arena, objective, new PushdownSolution(region, strategy, strategy, ""), Budget.standard());
    }
}
