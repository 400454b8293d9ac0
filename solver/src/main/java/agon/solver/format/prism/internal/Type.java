package agon.solver.format.prism.internal;

/** The types of the PRISM language. A double is an exact rational here. */
public enum Type {
    BOOL("a Boolean"),
    INT("an integer"),
    DOUBLE("a number");

    final String phrase;

    Type(String phrase) {
        this.phrase = phrase;
    }
}
