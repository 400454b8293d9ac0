package agon.language.lowering;

import static agon.language.Models.error;
import static agon.language.Models.fixed;
import static agon.language.Models.valid;
import static agon.language.Models.warning;
import static org.assertj.core.api.Assertions.assertThat;

import agon.language.text.Problem;
import agon.language.text.Severity;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String LINE = """
            architecture D {
              variables u, die in 1..3, x, y in 0..1
              process p reads u, die writes x
              process q reads x writes y
            }
            """;

    @Test
    void aVariableHasValuesAndOneWriter() {
        error("architecture D { variables x in «1..0» process p writes x }", "'x' has no value");
        error("architecture D { variables x process p writes x process «q» writes x }", "Both 'p' and 'q' write 'x'");
        error("architecture D { variables x process «p»(i in 1..2) writes x }", "Both 'p(1)' and 'p(2)'");
        error("architecture D { variables x process «p» writes x if false }", "writes no variable");
        error("architecture D { variables «x in 1..2000000» process p writes x }", "at most 1,000,000 values");
        warning("architecture D { variables x, «z» process p writes x }", "'z' is never used");
    }

    @Test
    void aRangeMayDependOnTheParameters() {
        List<VariableRange> ranges = valid("""
                        enum Door { open, shut }
                        architecture D {
                          variables n(i in 1..2) in 0..i, d in Door, s in {5, -1}
                          process p reads d, s writes n(i) for i in 1..2
                        }
                        """).specification().arenas().get(0).ranges();
        assertThat(ranges.stream().map(range -> range.name() + " in " + range.domain()))
                .containsExactly("n(1) in 0..1", "n(2) in 0..2", "d in {open, shut}", "s in {-1, 5}");
    }

    @Test
    void anIncomparablePairIsPointedOutWithItsChains() {
        List<Problem> problems = valid("""
                        architecture A3 {
                          variables u0, u1, u2, u3, v2, x, y
                          process p reads u3 writes x
                          process q reads v2 writes y
                          process p1 reads u0 writes u1
                          process p2 reads u1 writes u2, v2
                          process p3 reads u2 writes u3
                        }
                        """).problems();
        assertThat(problems).singleElement().satisfies(problem -> {
            assertThat(problem.severity()).isEqualTo(Severity.INFORMATION);
            assertThat(problem.message())
                    .contains(
                            "the chain u0 -> u1 -> u2 -> u3 -> p,",
                            "'p' does not see u0 -> u1 -> v2 -> q.",
                            "undecidable");
        });
    }

    @Test
    void aTestIsAnyExpressionAndEqualTestsAreOneColour() {
        Vocabulary vocabulary = valid(LINE + """
                        fun big(n) = n * n > 4
                        game G = D with ltl always (die == 3 or big(die) or 2 < die or count(u, x) == y or die > 0 + 0 * y)
                        """).specification().vocabulary();
        assertThat(vocabulary.colours()).containsExactly("die == 3", "count(u, x) == y", "die > 0 + 0 * y");
    }

    @Test
    void aConditionSpeaksOfVariablesOnly() {
        error(LINE + "game G = D with ltl always «die»", "Expected true or false");
        error(LINE + "game G = D with ltl always «z»", "Unknown shared variable 'z'");
        error(LINE + "colours c game G = D with «inf(c)»", "the colour 'c'");
        error(LINE + "game G = D with «parity»", "no numbers and no chance");
        error(LINE + "game G = D with «meanpayoff >= 0»", "no numbers and no chance");
        error(LINE + "game G = D with «almost surely reach(x)»", "no numbers and no chance");
        error(LINE + "game G = D with reach(x) find machines(«states = 0»)", "from 1 to");
        error(LINE + "game G = D with ltl always 1 / («die - 1») > 0", "zero");
        error(
                "architecture D { variables v(i in 1..3) in 1..200, x process p writes x }"
                        + "game G = D with reach(v(1) + v(2) + «v(3)» > 9)",
                "over 1,048,576 valuations");
    }

    @Test
    void anObjectiveOnItsOwnFitsOtherArchitecturesWithNoMoreValues() {
        String named =
                LINE + "objective O = reach(die == 2) architecture E { variables die in %s process p writes die }";
        valid(named.formatted("2..3") + "game G = E with O");
        error(named.formatted("1..4") + "game G = E with «O»", "where it is in 1..3, but here it is in 1..4");
    }

    @Test
    void anAutomatonIsDeterministicAndCompleteOnTheValuesThatThereAre() {
        String automaton = LINE + "automaton A { state %s accept parity }";
        valid(automaton.formatted("s -> s on die == 1 [1], s on die == 2 [2], s on die == 3 [3]"));
        error(automaton.formatted("«s» -> s on die == 1 [1], s on die == 2 [2]"), "no transition for die = 3");
        error(automaton.formatted("s -> s on die <= 2 [1], «s on die >= 2 [2]»"), "two transitions for die = 2");
    }

    @Test
    void aMachineIsDeterministicAndComplete() {
        String machine = LINE + "machine M for p on D { %s }";
        error(
                machine.formatted("state s -> s on u, «s on die > 1», s otherwise"),
                "two transitions for u = true and die = 2");
        error(machine.formatted("state «s» -> s on u"), "no transition for u = false");
        valid(fixed(machine.formatted("initial s(1) state «s»(n in 1..3) -> s(die) on u"), "Stay in 's' otherwise"));
        error(machine.formatted("initial s(1) state s(n in 1..2) -> s(«die»)"), "There is no s(3)");
        error(LINE + "machine «M» for p on D { state s(n in 1..2) }", "does not say where it starts");
        error(LINE + "machine «M» for p on D { }", "has no state");
    }

    @Test
    void aMachineKeepsToTheVariablesOfItsProcess() {
        String machine = LINE + "machine M for q on D { %s }";
        error(machine.formatted("state s [y = 0] -> s on «u», s otherwise"), "'q' does not read 'u'");
        error(machine.formatted("state s [y = 0, «x»]"), "'q' does not write 'x'");
        error(machine.formatted("state «s»"), "gives 'y' no value");
        error(machine.formatted("state s [«y»]"), "needs '=' and a value");
        error(machine.formatted("state s [«y = 2»]"), "'y' is in 0..1");
        error(machine.formatted("state s [y = 0, «y = 1»]"), "twice");
        error(machine.formatted("state s [y = «x ? 1 : 0»]"), "depends on its state alone");
        error(machine.formatted("state s -> s «[»y = 1]"), "put the brackets before '->'");
        error(LINE + "machine M for «r» on D { state s }", "Unknown process 'r'");
        error("arena A { sink p } machine M for p on «A» { state s }", "for a process of an architecture");
    }

    @Test
    void eachProcessIsCheckedWithOneMachine() {
        String machines = LINE + "machine P for p on D { state s } machine Q for q on D { state s [y = 0] }";
        valid(machines + "game G = D with reach(x) check Q, P");
        error(machines + "game G = D with reach(x) «check P»", "no machine for 'q'");
        error(machines + "game G = D with reach(x) check P, Q, «P»", "already has the machine 'P'");
        error(machines + "game G = D with reach(x) check P, Q is «machines(2)»", "'is' does not belong");
    }

    @Test
    void aFamilyOfMachinesMayHaveStatesThatDependOnItsParameter() {
        Inquiry.Checked checked =
                valid("""
                        architecture D { variables x(i in 1..2) process p(i in 1..2) writes x(i) }
                        machine Clock(i in 1..2) for p(i) on D {
                          initial at(0)
                          state at(n in 0..i) [x(i) if n == i] -> at((n + 1) mod (i + 1))
                        }
                        game G = D with inf(x(1) and x(2)) check Clock
                        """).specification().games().get(0).inquiry().checked().get(0);
        assertThat(((DeclaredMachine) checked)
                        .members().stream().map(member -> member.process() + " " + member.states()))
                .containsExactly("p(1) [at(0), at(1)]", "p(2) [at(0), at(1), at(2)]");
    }
}
