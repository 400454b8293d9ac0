/** The file formats of other tools. Bad input is reported by {@link agon.solver.core.InputException}. */
package agon.solver.format;
