package agon.analysis.pushdown;

import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.pushdown.WinningRegion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StackPatternsTest {
    private static final List<String> NAMES = List.of("a", "b", "c");

    @Test
    void commonSetsOfStacksReadAsOneWouldWriteThem() {
        assertThat(pattern("01", "100", "100")).hasValue("<... a>");
        assertThat(pattern("01", "100", "111")).hasValue("<... a ...>");
        assertThat(pattern("010", "122", "111", "222")).hasValue("<a ...>");
        assertThat(pattern("10", "011", "111")).hasValue("<a*>");
        assertThat(pattern("10", "001", "111")).hasValue("<[a b]*>");
        assertThat(pattern("10", "111", "111")).hasValue("<>");
        assertThat(pattern("01", "111", "111")).hasValue("all but <>");
        assertThat(pattern("10", "111", "000")).hasValue("<(_ _)*>");
        assertThat(pattern("001", "100", "120", "222")).hasValue("<... a b ...>");
        assertThat(pattern("110", "100", "120", "222")).hasValue("all but <... a b ...>");
        assertThat(pattern("0011", "100", "322", "100", "322")).hasValue("<... a _>");
        assertThat(pattern("010", "122", "122", "222")).hasValue("<a+>");
        assertThat(pattern("10", "011", "011")).hasValue("<> or <... a>");
    }

    @Test
    void longRunsAreCounted() {
        int[][] next = IntStream.range(0, 100)
                .mapToObj(node -> new int[] {(node + 1) % 100})
                .toArray(int[][]::new);
        BitSet accepting = new BitSet();
        accepting.set(0);
        assertThat(StackPatterns.of(next, accepting, new SymbolSets(List.of("a"))))
                .hasValue("<(_{100})*>");
        assertThat(pattern("01110", "111", "222", "333", "444", "444")).hasValue("<_{1..3}>");
    }

    @Test
    void aWholeFamilyIsNamedOnce() {
        SymbolSets symbols = new SymbolSets(List.of("a", "b", "c", "d", "ret(1)", "ret(2)"));
        assertThat(symbols.text(symbol -> symbol >= 4)).isEqualTo("ret(_)");
        assertThat(symbols.text(symbol -> symbol == 0 || symbol == 5)).isEqualTo("[a ret(2)]");
        assertThat(symbols.text(symbol -> symbol < 4)).isEqualTo("[not ret(_)]");
        assertThat(symbols.list(symbol -> symbol > 0)).isEqualTo("all but a");
    }

    /** The text itself is turned into one of Java's regular expressions, so the wording is tested too. */
    @Test
    void aPatternMatchesExactlyTheStacksOfItsAutomaton() {
        Random random = new Random(12);
        int written = 0;
        for (int round = 0; round < 80; round++) {
            int size = 2 + random.nextInt(4);
            int[][] rows = new int[size][];
            Arrays.setAll(rows, node -> random.ints(NAMES.size(), 0, size).toArray());
            List<BitSet> won = IntStream.range(0, size)
                    .mapToObj(node -> BitSet.valueOf(new long[] {random.nextInt(2)}))
                    .toList();
            WinningRegion region = WinningRegion.of(rows, won, Budget.standard());
            int[][] next = new int[region.nodeCount()][];
            BitSet accepting = new BitSet();
            for (int i = 0; i < next.length; i++) {
                int node = i;
                next[i] = IntStream.range(0, NAMES.size())
                        .map(symbol -> region.next(node, symbol))
                        .toArray();
                accepting.set(i, region.winner(i, 0) == Player.EVE);
            }
            Optional<String> text =
                    next.length == 1 ? Optional.empty() : StackPatterns.of(next, accepting, new SymbolSets(NAMES));
            if (text.isPresent()) {
                written++;
                assertSays(text.get(), next, accepting);
            }
        }
        assertThat(written).isGreaterThan(40);
    }

    private static void assertSays(String text, int[][] next, BitSet accepting) {
        java.util.regex.Pattern expression = java.util.regex.Pattern.compile(text.replace("all but ", "")
                .replace(text.startsWith("all but") ? "> and <" : "> or <", "|")
                .replace("[not ", "[^")
                .replace("...", ".*")
                .replace("_", ".")
                .replaceAll("(\\d)\\.\\.", "$1,")
                .replaceAll("[<> ]", ""));
        List<String> stacks = new ArrayList<>(List.of(""));
        for (int i = 0; i < stacks.size(); i++) {
            String stack = stacks.get(i);
            int node = stack.chars().reduce(0, (at, symbol) -> next[at][symbol - 'a']);
            assertThat(expression.matcher(stack).matches() != text.startsWith("all but"))
                    .as("%s on %s", text, stack)
                    .isEqualTo(accepting.get(node));
            if (stack.length() < 5) {
                NAMES.forEach(symbol -> stacks.add(stack + symbol));
            }
        }
    }

    /** Which nodes accept, and then each node's successors. */
    private static Optional<String> pattern(String accepts, String... rows) {
        BitSet accepting = new BitSet();
        IntStream.range(0, rows.length).forEach(node -> accepting.set(node, accepts.charAt(node) == '1'));
        int[][] next = Arrays.stream(rows)
                .map(row -> row.chars().map(digit -> digit - '0').toArray())
                .toArray(int[][]::new);
        return StackPatterns.of(next, accepting, new SymbolSets(NAMES));
    }
}
