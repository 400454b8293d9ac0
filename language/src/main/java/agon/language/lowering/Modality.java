package agon.language.lowering;

import agon.solver.ltl.Formula;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The temporal operators, each with a word and a letter. */
public enum Modality {
    NEXT("X", "p holds at the next edge."),
    EVENTUALLY("F", "p holds now or at some later edge."),
    ALWAYS("G", "p holds now and at every later edge."),
    PREVIOUSLY("Y", "p held at the edge before. This is false at the first edge."),
    ONCE("O", "p holds now or held at some earlier edge."),
    HISTORICALLY("H", "p holds now and held at every earlier edge."),
    UNTIL("U", "q holds now or later, and p holds from now up to the edge before that."),
    UNLESS("W", "p holds from now up to the edge before the first q, or for ever."),
    RELEASE("R", "q holds from now up to and including the first p, or for ever."),
    SINCE("S", "q holds now or held earlier, and p has held at every edge after that.");

    private final String letter;
    private final String meaning;

    Modality(String letter, String meaning) {
        this.letter = letter;
        this.meaning = meaning;
    }

    public static Optional<Modality> of(String written) {
        return Arrays.stream(values())
                .filter(modality -> modality.word().equals(written) || modality.letter.equals(written))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isPrefix() {
        return compareTo(UNTIL) < 0;
    }

    /** Such as "p until q, or p U q". */
    public String usage() {
        String left = isPrefix() ? "" : "p ";
        String right = isPrefix() ? " p" : " q";
        return left + word() + right + ", or " + left + letter + right;
    }

    public String meaning() {
        return meaning;
    }

    Formula.Prefix prefix() {
        return Formula.Prefix.valueOf(name());
    }

    Formula.Infix infix() {
        return this == UNLESS ? Formula.Infix.WEAK_UNTIL : Formula.Infix.valueOf(name());
    }
}
