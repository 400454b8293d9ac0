/** Nondeterministic Büchi automata on words, and their determinisation. */
package agon.solver.automata;
