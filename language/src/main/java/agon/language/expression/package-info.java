/** Expressions, type-checked and compiled once, and the families of things that they range over. */
package agon.language.expression;
