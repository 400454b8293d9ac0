package agon.solver.automata.internal;

import agon.solver.core.Budget;
import agon.solver.core.internal.Bdd;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Splits the alphabet by several questions in turn, without listing letters. */
public final class Partition {
    /** The letters that give the same answers. */
    public record Block(int guard, List<Integer> answers) {}

    private record Trail(int guard, int answer, @Nullable Trail earlier) {}

    private final Bdd bdd;
    private final Budget budget;
    private List<Trail> trails = List.of(new Trail(Bdd.TRUE, 0, null));
    private int questions;

    public Partition(Bdd bdd, Budget budget) {
        this.bdd = bdd;
        this.budget = budget;
    }

    /** Takes the guard of each answer to one more question. The guards are disjoint. */
    public void split(Map<Integer, Integer> guardOfAnswer) {
        List<Trail> finer = new ArrayList<>();
        for (Trail trail : trails) {
            guardOfAnswer.forEach((answer, guard) -> {
                int both = bdd.and(trail.guard(), guard);
                if (both != Bdd.FALSE) {
                    finer.add(new Trail(both, answer, trail));
                }
            });
            SymbolicAutomaton.requireRoom(budget, 0, finer.size() * (1L + questions / 4));
        }
        trails = finer;
        questions++;
    }

    /** Asks which transition a deterministic automaton takes. The answer is its number. */
    public void split(SymbolicAutomaton automaton, int state) {
        Map<Integer, Integer> guards = new LinkedHashMap<>();
        for (int edge = automaton.firstEdge(state); edge < automaton.endEdge(state); edge++) {
            guards.put(edge, automaton.guard(edge));
        }
        split(guards);
    }

    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (Trail trail : trails) {
            budget.tick(questions);
            Integer[] answers = new Integer[questions];
            Trail at = trail;
            for (int i = questions - 1; i >= 0 && at != null; i--, at = at.earlier()) {
                answers[i] = at.answer();
            }
            blocks.add(new Block(trail.guard(), List.of(answers)));
        }
        return blocks;
    }
}
