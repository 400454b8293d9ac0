/** From text to a syntax tree: the generated parser, errors in plain words, and recovery from them. */
package agon.language.syntax;
