/** Places in a text, and what is said about them. Nothing here loads Xtext. */
package agon.language.text;
