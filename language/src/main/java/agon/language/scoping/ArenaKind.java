package agon.language.scoping;

import agon.language.ast.ArenaDeclaration;
import java.util.Locale;

/** What an arena is made of beside vertices and edges. */
public enum ArenaKind {
    /** Eve, Adam and chance, moving in turn or at once. */
    ORDINARY("an arena of Eve and Adam", ""),
    TIMED("a timed arena", "clock"),
    PUSHDOWN("a pushdown arena", "stack symbol"),
    COUNTER("a counter arena", "counter"),
    BIDDING("an arena for bidding", ""),
    MULTIPLAYER("an arena with named players", "player"),
    TABLE("a table", "player"),
    ARCHITECTURE("an architecture", "shared variable");

    private final String phrase;
    private final String part;

    ArenaKind(String phrase, String part) {
        this.phrase = phrase;
        this.part = part;
    }

    public static ArenaKind of(ArenaDeclaration arena) {
        if (arena.getKind() != null) {
            return valueOf(arena.getKind().toUpperCase(Locale.ROOT));
        } else if (!arena.getParts().isEmpty() || hasOwner(arena, "player")) {
            return MULTIPLAYER;
        }
        return hasOwner(arena, "vertex") ? BIDDING : ORDINARY;
    }

    private static boolean hasOwner(ArenaDeclaration arena, String owner) {
        return arena.getVertices().stream().anyMatch(vertex -> vertex.getOwner().equals(owner));
    }

    /** What its parts are called, such as "clock"; empty if it has none. */
    public String part() {
        return part;
    }

    /** Whether plays move along its edges. */
    public boolean isArena() {
        return this != TABLE && this != ARCHITECTURE;
    }

    /** Whether each vertex stands for infinitely many configurations. A vertex may then have no edge. */
    public boolean isInfinite() {
        return this == TIMED || this == PUSHDOWN || this == COUNTER;
    }

    @Override
    public String toString() {
        return phrase;
    }
}
