package agon.solver.parity.internal;

import static agon.solver.parity.internal.RecordAutomaton.BLANK;
import static org.assertj.core.api.Assertions.assertThat;

import agon.solver.core.Budget;
import agon.solver.testing.ParityGames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The worked examples of chapter 2. Children are counted from 0 here, and from 1 there. */
class ChapterExamplesTest {
    @Test
    void theUniversalTreeHasTheSizesOfTheRecurrence() {
        assertThat(leaves(OrderedTree.universal(3, 2))).hasSize(5);
        assertThat(leaves(OrderedTree.universal(4, 2))).hasSize(8);
        assertThat(leaves(OrderedTree.universal(8, 3))).hasSize(41);
        assertThat(leaves(OrderedTree.universal(10, 3))).hasSize(61);
        assertThat(leavesByChild(OrderedTree.universal(5, 2))).containsExactly(1, 2, 5, 1, 2);
    }

    @Test
    void everyTreeWithSevenLeavesEmbedsInTheUniversalOne() {
        int[] room = leavesByChild(OrderedTree.universal(7, 2));
        for (int cuts = 0; cuts < 1 << 6; cuts++) {
            int child = 0;
            for (int leaf = 0, size = 1; leaf < 7; leaf++, size++) {
                if (leaf == 6 || (cuts >> leaf & 1) == 1) {
                    while (child < room.length && room[child] < size) {
                        child++;
                    }
                    assertThat(child++).isLessThan(room.length);
                    size = 0;
                }
            }
        }
    }

    @Test
    void anEdgeDemandsTheLeftmostLeafThatIsFarEnoughRight() {
        OrderedTree tree = OrderedTree.universal(5, 2);
        int[] afterPriorityOne = {2, 2};
        int[] afterPriorityTwo = {4, 1};
        assertThat(tree.leftmostFrom(afterPriorityOne, 2, true)).isTrue();
        assertThat(tree.leftmostFrom(afterPriorityTwo, 1, false)).isTrue();
        assertThat(afterPriorityOne).containsExactly(2, 3);
        assertThat(afterPriorityTwo).containsExactly(4, 0);
        assertThat(tree.leftmostFrom(new int[] {4, 0}, 1, true)).isFalse();
    }

    /** The edges of the middle vertex carry the priorities 1 and 3, here on two vertices of their own. */
    @Test
    void theThreeVertexGameHasTheLeastMeasuresShown() {
        assertThat(leastMeasures("3,4")).containsExactly("[1, 0]", "[1, 1]", "[0, 0]");
        assertThat(leastMeasures("4")).containsExactly("[1, 0]", "[1, 0]", "[0, 0]");
        assertThat(leastMeasures("3")).containsExactly("[0, 0]", "[0, 1]", "[0, 0]");
    }

    @Test
    void recordsFollowTheCorrectedRule() {
        int[] record = read(4, 2, 1, 4, 2, 8, 7, 2, 1, 4, 1, 2);
        assertThat(record).containsExactly(2, 4, 8, BLANK);
        assertThat(RecordAutomaton.update(record, 4)).containsExactly(BLANK, BLANK, BLANK, 4);
        assertThat(RecordAutomaton.update(record, 9)).containsExactly(BLANK, BLANK, BLANK, 9);
    }

    @Test
    void anOddPriorityThatDoesNotRecurDoesNotBlockTheRecord() {
        assertThat(read(3, 3, 2, 2, 2, 2)[2]).isEqualTo(2);
    }

    @Test
    void aRecordOfLogNEntriesIsTooShort() {
        assertThat(read(2, 2, 3)[1]).isNotEqualTo(BLANK);
        assertThat(read(3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3, 2, 3)[2]).isEqualTo(BLANK);
    }

    private static int[] read(int entries, int... word) {
        int[] record = new int[entries];
        Arrays.fill(record, BLANK);
        for (int priority : word) {
            record = RecordAutomaton.update(record, priority);
        }
        return record;
    }

    private static List<String> leastMeasures(String successorsOfMiddle) {
        Board board = Board.of(
                ParityGames.parse("0 2 1 1; 1 0 1 " + successorsOfMiddle + "; 2 4 1 1; 3 1 1 0; 4 3 1 2;"),
                Budget.standard());
        Subgame game = new Subgame(board, new Meter(Budget.standard()));
        Lifting lifting = new Lifting(game, 0, OrderedTree.complete(new int[] {2, 2}));
        lifting.lift(Long.MAX_VALUE);
        String[] measures = new String[board.size];
        IntStream.range(0, board.size).forEach(v -> measures[board.origin[v]] = Arrays.toString(lifting.measure(v)));
        return Arrays.asList(measures).subList(0, 3);
    }

    private static int[] leavesByChild(OrderedTree tree) {
        List<int[]> leaves = leaves(tree);
        int[] counts = new int[leaves.get(leaves.size() - 1)[0] + 1];
        leaves.forEach(leaf -> counts[leaf[0]]++);
        return counts;
    }

    private static List<int[]> leaves(OrderedTree tree) {
        List<int[]> leaves = new ArrayList<>();
        int[] leaf = new int[tree.height];
        do {
            leaves.add(leaf.clone());
        } while (tree.leftmostFrom(leaf, tree.height, true));
        return leaves;
    }
}
