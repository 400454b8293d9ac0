/** Games in normal form in the user's names, whether they come from a table or from Gambit's files. */
package agon.analysis.normalform;
