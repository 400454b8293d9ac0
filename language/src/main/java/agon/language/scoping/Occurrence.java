package agon.language.scoping;

import agon.language.ast.Symbol;
import agon.language.text.Span;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * A name in the text.
 *
 * @param syntax the declaration that gives the name, or the part of the tree that uses it
 * @param symbol what is named; null if that is unknown
 */
public record Occurrence(
        Span span,
        String name,
        EObject syntax,
        boolean declares,
        @Nullable Symbol symbol) {}
