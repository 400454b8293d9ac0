/** The checker of distributed games. It runs the machines itself, and reads formulas with a tableau of its own. */
package agon.solver.check.distributed;
