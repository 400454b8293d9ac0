package agon.language.text;

/** A replacement of some text. */
public record Edit(Span span, String replacement) {}
