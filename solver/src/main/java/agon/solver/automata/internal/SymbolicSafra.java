package agon.solver.automata.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.Bdd;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Determinises a Büchi automaton with guards. Letters are told apart only where they lead to different claims. */
public final class SymbolicSafra {
    private static final int UNCLAIMED = -1;

    private SymbolicSafra() {}

    public static SymbolicAutomaton determinise(SymbolicAutomaton buchi, Budget budget) {
        Bdd bdd = buchi.bdd();
        return SymbolicAutomaton.explore(
                bdd,
                budget,
                SafraTree.of(0),
                tree -> Arrays.stream(tree.states()).map(buchi::meaning).reduce(Bdd.FALSE, bdd::or),
                (tree, row) -> {
                    SortedMap<Integer, SortedMap<Integer, Integer>> claims = claims(buchi, tree);
                    Partition partition = new Partition(bdd, budget);
                    claims.values().forEach(guards -> partition.split(winners(bdd, guards)));
                    List<Integer> targets = List.copyOf(claims.keySet());
                    for (Partition.Block block : partition.blocks()) {
                        budget.tick(targets.size());
                        SortedMap<Integer, Integer> won = new TreeMap<>();
                        for (int i = 0; i < targets.size(); i++) {
                            won.put(targets.get(i), block.answers().get(i));
                        }
                        won.values().removeIf(claim -> claim == UNCLAIMED);
                        // Once one run is sure to accept, the others need not be followed.
                        int sure = won.keySet().stream()
                                .filter(buchi::isAcceptingSink)
                                .findFirst()
                                .orElse(-1);
                        SafraTree.Step step = sure >= 0
                                ? new SafraTree.Step(SafraTree.of(sure), 2)
                                : tree.step(won, buchi.vertexCount());
                        row.add(block.guard(), step.tree(), step.priority());
                    }
                });
    }

    /** For each successor, the letters on which each claim on it is made. */
    private static SortedMap<Integer, SortedMap<Integer, Integer>> claims(SymbolicAutomaton buchi, SafraTree tree) {
        SortedMap<Integer, SortedMap<Integer, Integer>> claims = new TreeMap<>();
        int[] states = tree.states();
        int[] ranks = tree.ranks();
        for (int i = 0; i < states.length; i++) {
            for (int edge = buchi.firstEdge(states[i]); edge < buchi.endEdge(states[i]); edge++) {
                buchi.budget().tick();
                claims.computeIfAbsent(buchi.target(edge), target -> new TreeMap<>())
                        .merge(
                                SafraTree.claim(ranks[i], buchi.priority(edge) == 2),
                                buchi.guard(edge),
                                buchi.bdd()::or);
            }
        }
        return claims;
    }

    private static Map<Integer, Integer> winners(Bdd bdd, SortedMap<Integer, Integer> guardOfClaim) {
        Map<Integer, Integer> winners = new LinkedHashMap<>();
        int open = Bdd.TRUE;
        for (Map.Entry<Integer, Integer> claim : guardOfClaim.entrySet()) {
            winners.put(claim.getKey(), bdd.and(open, claim.getValue()));
            open = bdd.ite(claim.getValue(), Bdd.FALSE, open);
        }
        winners.put(UNCLAIMED, open);
        winners.values().removeIf(guard -> guard == Bdd.FALSE);
        return winners;
    }
}
