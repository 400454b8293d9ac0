package agon.solver.automata.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.Bdd;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Determinises a Büchi automaton with guards. Letters are told apart only where they lead to different claims. */
public final class SymbolicSafra {
    private static final int UNCLAIMED = -1;

    private SymbolicSafra() {}

    public static SymbolicAutomaton determinise(SymbolicAutomaton buchi, Budget budget) {
        Bdd bdd = buchi.bdd();
        BitSet[] superiors = Simulation.superiors(buchi);
        return SymbolicAutomaton.explore(
                bdd,
                budget,
                SafraTree.of(0),
                tree -> Arrays.stream(tree.states()).map(buchi::meaning).reduce(Bdd.FALSE, bdd::or),
                (tree, row) -> {
                    NavigableMap<Integer, NavigableMap<Integer, Integer>> claims = claims(buchi, tree);
                    Partition partition = new Partition(bdd, budget);
                    claims.forEach((target, guards) -> partition.split(winners(
                            bdd,
                            guards,
                            superiors[target].stream()
                                    .mapToObj(claims::get)
                                    .filter(Objects::nonNull)
                                    .toList())));
                    List<Integer> targets = List.copyOf(claims.keySet());
                    for (Partition.Block block : partition.blocks()) {
                        budget.tick(targets.size());
                        NavigableMap<Integer, Integer> won = new TreeMap<>();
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
    private static NavigableMap<Integer, NavigableMap<Integer, Integer>> claims(
            SymbolicAutomaton buchi, SafraTree tree) {
        NavigableMap<Integer, NavigableMap<Integer, Integer>> claims = new TreeMap<>();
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

    /** The letters on which each claim wins. A state is needless where one that simulates it has as good a claim. */
    private static Map<Integer, Integer> winners(
            Bdd bdd, NavigableMap<Integer, Integer> guardOfClaim, List<NavigableMap<Integer, Integer>> rivals) {
        Map<Integer, Integer> winners = new LinkedHashMap<>();
        int claimed = Bdd.FALSE;
        for (Map.Entry<Integer, Integer> claim : guardOfClaim.entrySet()) {
            int guard = bdd.ite(claimed, Bdd.FALSE, claim.getValue());
            for (NavigableMap<Integer, Integer> rival : rivals) {
                for (int better : rival.headMap(claim.getKey() + 1).values()) {
                    guard = bdd.ite(better, Bdd.FALSE, guard);
                }
            }
            winners.put(claim.getKey(), guard);
            claimed = bdd.or(claimed, guard);
        }
        winners.put(UNCLAIMED, bdd.not(claimed));
        winners.values().removeIf(guard -> guard == Bdd.FALSE);
        return winners;
    }
}
