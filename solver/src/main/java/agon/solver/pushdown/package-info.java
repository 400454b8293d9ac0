/** Games with ω-regular objectives on the configurations of a pushdown system (chapter 12). */
package agon.solver.pushdown;
