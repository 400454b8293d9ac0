package agon.solver.distributed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import agon.solver.core.Budget;
import agon.solver.distributed.InformationPreorder.IncomparablePair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class InformationPreorderTest {
    private static final String FIVE =
            "p1(u0 u1 u6; u2) p2(u0 u1 u2; u3) p3(u1 u3; u4 u5) p4(u3 u4 u8; u6 u7) p5(u7%s; u8)";

    @Test
    void theFivePlayersOfTheChapterAreTotallyOrderedWithThreeFeedbackEdges() {
        for (String further : List.of("", " u4")) {
            Sketch five = new Sketch(FIVE.formatted(further));
            assertThat(order(five)).isEqualTo("p1 p2 > p3 > p4 > p5");
            assertThat(feedback(five)).containsExactly("u6 p1", "u2 p2", "u8 p4");
        }
    }

    @Test
    void theQuotientMergesEquallyInformedPlayersAndDropsFeedback() {
        Sketch five = new Sketch(FIVE.formatted(""));
        Architecture quotient = preorder(five.architecture).quotient();
        assertThat(IntStream.range(0, quotient.processCount())
                        .mapToObj(p -> five.variables(quotient.reads(p)) + "; " + five.variables(quotient.writes(p))))
                .containsExactly("u0 u1; u2 u3", "u1 u3; u4 u5", "u3 u4; u6 u7", "u7; u8");
    }

    @Test
    void theOtherTotalOrdersOfTheChapter() {
        Sketch three = new Sketch("p(u0 u1; u2 u3) q(u1 u3; u4) r(u4; u5)");
        assertThat(order(three)).isEqualTo("p > q > r");
        assertThat(feedback(three)).isEmpty();
        assertThat(order(new Sketch("alice(e; a) bob(a; b)"))).isEqualTo("alice > bob");
        assertThat(order(new Sketch("p(u v; x y) r(u x; z)"))).isEqualTo("p > r");
        assertThat(order(new Sketch("r(u v; w) p(u v w; x) q(u v w; y)"))).isEqualTo("r p q");
        assertThat(order(new Sketch("p3(u3; v3) p1(u1 u2 u3; v1) p2(u2 u3; v2)")))
                .isEqualTo("p1 > p2 > p3");
    }

    @Test
    void aPlayerWhomNoChainReachesKnowsLeastAndReadsNothingInTheQuotient() {
        Sketch blind = new Sketch("a(y; x) b(x; y) p(u x; z)");
        assertThat(order(blind)).isEqualTo("p > a b");
        assertThat(preorder(blind.architecture).quotient().reads(1)).isEmpty();
    }

    /** The book's caption has the witnesses the wrong way round: a chain to p that q misses shows that p knows more. */
    @Test
    void informationForksComeWithTheirChains() {
        assertThat(fork("p(u; x) q(v; y)")).isEqualTo("p: u, q: v");
        assertThat(fork("p(u y; x) q(v x; y)")).isEqualTo("p: u, q: v");
        assertThat(fork("r(u v; w) p(u w; x) q(v w; y)")).isEqualTo("p: u, q: v");
        assertThat(fork("alice(e; a) bob(a f; b)")).isEqualTo("alice: e, bob: f");
        assertThat(fork("p1(u0; u1) p2(u1; u2 v2) p(u3; x) q(v2; y) p3(u2; u3)"))
                .isEqualTo("p: u0 u1 u2 u3, q: u0 u1 v2");
    }

    /** The figures' descriptions give variables two writers. */
    @Test
    void aVariableHasOneWriterAndAProcessWritesSomething() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Sketch("p(u; x y) q(v; x y)"));
        assertThatIllegalArgumentException().isThrownBy(() -> new Sketch("p(u;)"));
    }

    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void agreesWithTheDefinitionOnAllSimpleChains(@ForAll long seed) {
        Random random = new Random(seed);
        Architecture architecture = RandomGames.architecture(random, 1 + random.nextInt(3), 1 + random.nextInt(4), 2);
        InformationPreorder preorder = preorder(architecture);
        List<List<Integer>> chains = chains(architecture);
        boolean total = true;
        for (int p = 0; p < architecture.processCount(); p++) {
            for (int q = 0; q < architecture.processCount(); q++) {
                assertThat(preorder.knowsAsMuch(q, p))
                        .isEqualTo(unseen(architecture, chains, p, q).isEmpty());
                total &= preorder.knowsAsMuch(p, q) || preorder.knowsAsMuch(q, p);
            }
        }
        assertThat(preorder.incomparablePair().isEmpty()).isEqualTo(total);
        preorder.incomparablePair().ifPresent(pair -> {
            assertThat(unseen(architecture, chains, pair.first(), pair.second()))
                    .contains(pair.chainToFirst());
            assertThat(unseen(architecture, chains, pair.second(), pair.first()))
                    .contains(pair.chainToSecond());
        });
        InformationPreorder merged = preorder(preorder.quotient());
        List<List<Integer>> classes = preorder.classes();
        for (int p = 0; p < classes.size(); p++) {
            for (int member : classes.get(p)) {
                assertThat(architecture.reads(member))
                        .containsAll(preorder.quotient().reads(p));
            }
            for (int q = 0; q < classes.size(); q++) {
                assertThat(merged.knowsAsMuch(q, p))
                        .isEqualTo(preorder.knowsAsMuch(
                                classes.get(q).get(0), classes.get(p).get(0)));
            }
        }
    }

    private static List<List<Integer>> chains(Architecture architecture) {
        List<List<Integer>> chains = new ArrayList<>();
        architecture.inputs().forEach(input -> chains.add(List.of(input)));
        for (int i = 0; i < chains.size(); i++) {
            List<Integer> chain = chains.get(i);
            for (int variable : architecture.written()) {
                List<Integer> read =
                        architecture.reads(architecture.writer(variable).orElseThrow());
                if (!chain.contains(variable) && read.contains(chain.get(chain.size() - 1))) {
                    List<Integer> longer = new ArrayList<>(chain);
                    longer.add(variable);
                    chains.add(longer);
                }
            }
        }
        return chains;
    }

    private static List<List<Integer>> unseen(Architecture architecture, List<List<Integer>> chains, int to, int by) {
        return chains.stream()
                .filter(chain -> architecture.reads(to).contains(chain.get(chain.size() - 1)))
                .filter(chain -> Collections.disjoint(chain, architecture.reads(by)))
                .toList();
    }

    private static InformationPreorder preorder(Architecture architecture) {
        return InformationPreorder.of(architecture, Budget.standard());
    }

    private static String order(Sketch sketch) {
        InformationPreorder preorder = preorder(sketch.architecture);
        assertThat(preorder.incomparablePair()).isEmpty();
        return preorder.classes().stream().map(sketch::processes).collect(Collectors.joining(" > "));
    }

    private static List<String> feedback(Sketch sketch) {
        InformationPreorder preorder = preorder(sketch.architecture);
        List<String> edges = new ArrayList<>();
        for (int process = 0; process < sketch.architecture.processCount(); process++) {
            for (int variable = 0; variable < sketch.architecture.variableCount(); variable++) {
                if (preorder.isFeedback(variable, process)) {
                    edges.add(sketch.variables(List.of(variable)) + " " + sketch.processes(List.of(process)));
                }
            }
        }
        return edges;
    }

    private static String fork(String text) {
        Sketch sketch = new Sketch(text);
        IncomparablePair pair = preorder(sketch.architecture).incomparablePair().orElseThrow();
        return sketch.processes(List.of(pair.first())) + ": " + sketch.variables(pair.chainToFirst()) + ", "
                + sketch.processes(List.of(pair.second())) + ": " + sketch.variables(pair.chainToSecond());
    }
}
