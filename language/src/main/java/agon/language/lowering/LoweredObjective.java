package agon.language.lowering;

import agon.language.ast.GameDeclaration;
import agon.language.ast.Symbol;
import agon.language.text.Span;
import java.util.Map;

/**
 * An objective of a model: one that is declared, an automaton, or one that is written in a game.
 *
 * @param declaration the objective, the automaton or the game
 * @param text the formula as written; for an automaton, its name
 * @param span the name, or the formula if there is no name
 * @param mentions for each colour that the objective tests, a place in its own text that is responsible
 */
public record LoweredObjective(Symbol declaration, String text, Span span, Goal goal, Map<Integer, Span> mentions) {
    public boolean isWrittenInGame() {
        return declaration instanceof GameDeclaration;
    }

    public String name() {
        return isWrittenInGame() ? text : declaration.getName();
    }
}
