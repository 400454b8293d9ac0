package agon.language.text;

/** A line and a column, both from 0. Columns count UTF-16 units, as editors do. */
public record Position(int line, int column) {}
