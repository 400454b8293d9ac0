/** What each name in a model refers to. Names never resolve into another file. */
package agon.language.scoping;
