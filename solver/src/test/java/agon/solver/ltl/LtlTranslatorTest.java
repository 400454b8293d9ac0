package agon.solver.ltl;

import static agon.solver.regular.ColourFormula.colour;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.check.ltl.LtlCheck;
import agon.solver.core.Budget;
import agon.solver.core.NotSolvedException;
import agon.solver.core.Player;
import agon.solver.memory.ObjectiveMemory;
import agon.solver.regular.Automaton;
import agon.solver.regular.ColourFormula;
import agon.solver.regular.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LtlTranslatorTest {
    private static final Budget BUDGET = Budget.standard();

    private static Objective objective(String formula) {
        return LtlTranslator.toObjective(Letters.parse(formula), BUDGET).objective();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            G(a > F b)                              : 2 : 2
            G(a > X F b)                            : 2 : 2
            a U b                                   : 3 : 2
            G(a > X X X b)                          : 9 : 2
            G(a > b | X(b | X(b | X(b | X b))))     : 6 : 2
            GF(a & X b)                             : 2 : 2
            FG(a | X b)                             : 2 : 2
            GF a > GF b                             : 1 : 3
            GF a & GF b & GF c                      : 3 : 2
            (GF a > GF b) & (GF c > GF d) & (GF e > GF f) : 6 : 7
            G(a > FG b)                             : 2 : 2
            F(a & G(b > F c))                       : 3 : 3
            G(a > F(b & G c))                       : 3 : 3
            G(b > Y(!b S a))                        : 3 : 2
            G(a > F b) > G(c > F d)                 : 4 : 3
            G a & F !a                              : 1 : 1
            """)
    void automataAreSmall(String formula, int states, int priorities) {
        Automaton automaton = LtlTranslator.toParity(Letters.parse(formula), BUDGET);
        assertThat(automaton.stateCount()).isEqualTo(states);
        assertThat(automaton.labels()).hasSize(priorities);
    }

    @Test
    void whatNeedsNoAutomatonGetsNone() {
        assertThat(objective("F a")).isEqualTo(Objective.reach(colour(0)));
        assertThat(objective("G !a")).isEqualTo(Objective.avoid(colour(0)));
        assertThat(objective("G F a")).isEqualTo(Objective.inf(colour(0)));
        assertThat(objective("F G !a")).isEqualTo(Objective.fin(colour(0)));
        assertThat(objective("GF(b U X Y a)")).isEqualTo(Objective.inf(colour(0)));
        assertThat(objective("G H !a")).isEqualTo(Objective.avoid(colour(0)));
        assertThat(objective("Y a")).isEqualTo(Objective.constant(false));
        assertThat(objective("(GF a > GF b) & (GF c > GF d)").isMullerCondition())
                .isTrue();
    }

    @Test
    void anArbiterGetsOneSmallAutomatonPerDemand() {
        int clients = 20;
        List<Formula> demands = new ArrayList<>();
        for (int i = 0; i < clients; i++) {
            Formula request = Formula.colour(i);
            Formula grant = Formula.colour(clients + i);
            demands.add(Formula.implies(request, Formula.eventually(grant)));
            demands.add(Formula.implies(grant, Formula.previously(Formula.since(Formula.not(grant), request))));
            for (int j = 0; j < i; j++) {
                demands.add(Formula.not(Formula.and(grant, Formula.colour(clients + j))));
            }
        }
        Translation translation = LtlTranslator.toObjective(Formula.always(new Formula.And(demands)), BUDGET);
        assertThat(translation.parts())
                .hasSize(2 * clients)
                .allMatch(part -> part.automaton().stateCount() <= 3);
        LtlCheck.verify(translation, BUDGET);
    }

    @Test
    void guardsStayAsShortAsTheFormula() {
        List<Formula> pairs = IntStream.range(0, 20)
                .mapToObj(i -> Formula.or(Formula.colour(2 * i), Formula.colour(2 * i + 1)))
                .toList();
        Formula formula = Formula.until(new Formula.And(pairs), Formula.next(Formula.colour(40)));
        Automaton automaton = LtlTranslator.toParity(formula, BUDGET);
        assertThat(IntStream.range(0, automaton.stateCount())
                        .boxed()
                        .flatMap(state -> automaton.transitions(state).stream()))
                .allMatch(transition -> transition.guard().toString().split("colour=", -1).length <= 42);
    }

    @Test
    void familiesOfColoursThatMeetInPairsStaySmall() {
        List<Formula> requests =
                IntStream.range(0, 40).mapToObj(Formula::colour).toList();
        List<Formula> served = IntStream.range(0, 40)
                .mapToObj(i -> Formula.and(Formula.colour(i), Formula.colour(40 + i)))
                .toList();
        Formula formula = Formula.until(new Formula.Or(requests), new Formula.Or(served));
        assertThat(LtlTranslator.toParity(formula, BUDGET).stateCount()).isEqualTo(3);
    }

    @Test
    void aDeadlineCostsOneStatePerStep() {
        Formula soon = Formula.colour(1);
        for (int step = 0; step < 40; step++) {
            soon = Formula.or(Formula.colour(1), Formula.next(soon));
        }
        Formula formula = Formula.always(Formula.implies(Formula.colour(0), soon));
        assertThat(LtlTranslator.toParity(formula, BUDGET.withSizeLimit(100, 1_000))
                        .stateCount())
                .isEqualTo(42);
    }

    @Test
    void theObjectiveHasItsMemoryAnalysed() {
        ObjectiveMemory one = ObjectiveMemory.of(objective("G(a > F b)"), BUDGET);
        assertThat(one.isPositional(Player.EVE)).contains(true);
        ObjectiveMemory two = ObjectiveMemory.of(objective("G(a > F b) & G(c > F d)"), BUDGET);
        assertThat(two.isPositional(Player.EVE)).contains(false);
        assertThat(two.witnesses(Player.EVE)).isNotEmpty();
    }

    @Test
    void limitsAreNamed() {
        Formula delay = Letters.parse("G(a > " + "X".repeat(30) + "b)");
        assertThatThrownBy(() -> LtlTranslator.toObjective(delay, BUDGET.withSizeLimit(1_000, 10_000)))
                .isInstanceOf(NotSolvedException.class)
                .hasMessageContaining("an automaton exceeds the limit of 1,000");
        Formula deep = new Formula.Now(ColourFormula.colour(0));
        for (int depth = 0; depth < 100_000; depth++) {
            deep = Formula.next(deep);
        }
        Formula tooDeep = deep;
        assertThatThrownBy(() -> LtlTranslator.toObjective(tooDeep, BUDGET)).hasMessageContaining("nests over 600");
    }

    @Test
    void determinisationCanBeCancelled() {
        AtomicInteger polls = new AtomicInteger();
        Formula hard = Letters.parse("G(a > F(b & G(c > " + "X".repeat(20) + "(d U G e))))");
        assertThatThrownBy(() ->
                        LtlTranslator.toObjective(hard, BUDGET.withCancellation(() -> polls.incrementAndGet() > 200)))
                .hasMessage("cancelled");
    }
}
