/** The standard layout of a model. */
package agon.language.formatting;
