package agon.report;

import agon.language.lowering.Vocabulary;
import agon.language.text.Fix;
import agon.language.text.Words;
import agon.solver.core.Budget;
import agon.solver.core.Player;
import agon.solver.regular.ZielonkaTree;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What holds of an objective over all arenas. What is not known is left empty. */
public interface ObjectiveFacts {
    /** The memory that a player needs in the worst case lies between these; with no upper bound, none is known. */
    record Memory(BigInteger lower, Optional<BigInteger> upper) {
        public static Memory exactly(BigInteger states) {
            return new Memory(states, Optional.of(states));
        }

        public Optional<BigInteger> exact() {
            return upper.filter(lower::equals);
        }

        public boolean allows(BigInteger states) {
            return lower.compareTo(states) <= 0
                    && upper.filter(most -> states.compareTo(most) > 0).isEmpty();
        }

        /** "3", "between 2 and 6" or "at least 2". */
        public String text() {
            return exact().map(Words::number)
                    .or(() -> upper.map(most -> "between " + Words.number(lower) + " and " + Words.number(most)))
                    .orElse("at least " + Words.number(lower));
        }

        /** As JSON data. */
        public Map<String, Object> bounds() {
            Map<String, Object> bounds = new LinkedHashMap<>(Map.of("lower", lower));
            upper.ifPresent(most -> bounds.put("upper", most));
            return bounds;
        }
    }

    /** That the objective is something simpler than it is written as, and how to write that. */
    record Simplification(String message, List<Fix> fixes) {}

    /** A Zielonka tree, with the names of its atoms. */
    record Tree(ZielonkaTree root, Vocabulary vocabulary) {}

    /** Short statements, each a lens of its own. */
    List<String> summary();

    default Optional<Memory> memory(Player player) {
        return Optional.empty();
    }

    default Optional<Boolean> positional(Player player) {
        return Optional.empty();
    }

    /** Why something is not known, in words that read well after "not solved: ". */
    default Optional<String> gap() {
        return Optional.empty();
    }

    /** The reasoning, for a hover and for {@code explain}. */
    default List<Block> explanation() {
        return List.of();
    }

    /** What {@code explain} prints after the reasoning, and is too long for a hover. */
    default List<Block> appendix() {
        return List.of();
    }

    default Optional<Simplification> simplification() {
        return Optional.empty();
    }

    default Optional<Tree> tree() {
        return Optional.empty();
    }

    /** They are made when they are asked for, which can take as long as the budget allows. */
    default Optional<Automata> automata(Budget budget) {
        return Optional.empty();
    }

    /** Source that the user can add to the model, such as a witness. */
    default List<Fix> insertions() {
        return List.of();
    }

    /** More fields for the objective's JSON; {@code explain} asks for them in full. */
    default Map<String, Object> details(boolean inFull) {
        return Map.of();
    }

    static ObjectiveFacts unknown(String reason) {
        return new ObjectiveFacts() {
            @Override
            public List<String> summary() {
                return List.of("Memory not determined: " + reason);
            }

            @Override
            public Optional<String> gap() {
                return Optional.of(reason);
            }
        };
    }
}
