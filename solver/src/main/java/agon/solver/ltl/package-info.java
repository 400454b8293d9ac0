/** Linear temporal logic with past (chapter 10), and its translation to objectives and automata. */
package agon.solver.ltl;
