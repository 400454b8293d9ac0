package agon.language.lowering;

import agon.language.ast.GameDeclaration;

/** A game of a model. If it only names an objective, that is the very objective that was declared. */
public record Game(GameDeclaration syntax, ArenaRules arena, LoweredObjective objective) {
    public String name() {
        return syntax.getName();
    }
}
