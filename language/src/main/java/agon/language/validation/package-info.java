/** Everything that can be said about a model without solving a game. */
package agon.language.validation;
