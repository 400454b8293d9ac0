package agon.solver.distributed.internal;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.check.distributed.DistributedCheck;
import agon.solver.core.Budget;
import agon.solver.distributed.Architecture;
import agon.solver.distributed.DistributedGame;
import agon.solver.distributed.RandomGames;
import agon.solver.distributed.internal.BoundedSynthesis.Outcome;
import agon.solver.distributed.internal.BoundedSynthesis.Search;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

class BoundedSynthesisPropertyTest {
    private final Budget budget = Budget.standard();

    /** In the portfolio the faster search hides the other's answer, and nothing checks a "no". */
    @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    @StatisticsReport(onFailureOnly = true)
    void theTwoSearchesThatMissNoMachinesAgree(@ForAll long seed) {
        Random random = new Random(seed);
        Architecture architecture = RandomGames.architecture(random, 1 + random.nextInt(2), 2, 1);
        DistributedGame game = RandomGames.game(architecture, RandomGames.condition(random, architecture));
        List<Integer> bounds = List.of(1 + random.nextInt(2), 2);
        BoundedSynthesis synthesis = new BoundedSynthesis(game, budget);
        Outcome ranked = synthesis.run(new Search(bounds, BoundedSynthesis.ENDLESS, false));
        Outcome looped = synthesis.run(new Search(bounds, BoundedSynthesis.UNTIL_REPEAT, false));
        assertThat(looped.machines().isPresent()).isEqualTo(ranked.machines().isPresent());
        assertThat(looped.refuted()).isEqualTo(looped.machines().isEmpty());
        ranked.machines().ifPresent(machines -> DistributedCheck.verify(game, machines, budget));
        looped.machines().ifPresent(machines -> DistributedCheck.verify(game, machines, budget));
        Statistics.collect(looped.refuted());
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 10 && share < 90));
    }
}
