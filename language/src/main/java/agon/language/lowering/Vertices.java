package agon.language.lowering;

import agon.language.expression.Family;
import agon.language.lowering.ArenaRules.VertexRule;
import agon.solver.core.Budget;
import agon.solver.core.internal.IntList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instances of an arena's rules that exist so far, numbered from 0 in the order in which they were met. */
final class Vertices {
    private final List<VertexRule> rules;
    private final Budget budget;
    /** Null for a plain vertex, whose key is 0. Arenas with thousands of those need nothing more for each. */
    private final @Nullable Family[] families;

    private final @Nullable KeyIndex[] indices;
    private final int[] plainVertex;
    private final IntList ruleOf = new IntList();
    private long[] keyOf = new long[16];

    Vertices(List<VertexRule> rules, Budget budget) {
        this.rules = rules;
        this.budget = budget;
        families = new Family[rules.size()];
        indices = new KeyIndex[rules.size()];
        plainVertex = new int[rules.size()];
        Arrays.fill(plainVertex, KeyIndex.ABSENT);
        for (int i = 0; i < rules.size(); i++) {
            if (rules.get(i).parameters().variableCount() > 0) {
                Family family =
                        new Family(rules.get(i).syntax().getName(), rules.get(i).parameters(), budget);
                families[i] = family;
                indices[i] = new KeyIndex(family.size());
            }
        }
    }

    int count() {
        return ruleOf.size();
    }

    int rule(int vertex) {
        return ruleOf.get(vertex);
    }

    long key(int vertex) {
        return keyOf[vertex];
    }

    @Nullable
    Family family(int rule) {
        return families[rule];
    }

    String name(int vertex) {
        Family family = families[rule(vertex)];
        return family == null ? rules.get(rule(vertex)).syntax().getName() : family.name(keyOf[vertex]);
    }

    /** The vertex, or {@link KeyIndex#ABSENT}. */
    int find(int rule, long key) {
        KeyIndex index = indices[rule];
        return index == null ? plainVertex[rule] : index.get(key);
    }

    /** The vertex, which is added if it is new. */
    int add(int rule, long key) {
        int vertex = find(rule, key);
        if (vertex != KeyIndex.ABSENT) {
            return vertex;
        }
        vertex = count();
        budget.checkSize("the arena", vertex + 1L, 0);
        if (vertex == keyOf.length) {
            keyOf = Arrays.copyOf(keyOf, vertex + (vertex >> 1));
        }
        keyOf[vertex] = key;
        ruleOf.add(rule);
        KeyIndex index = indices[rule];
        if (index == null) {
            plainVertex[rule] = vertex;
        } else {
            index.put(key, vertex);
        }
        return vertex;
    }
}
