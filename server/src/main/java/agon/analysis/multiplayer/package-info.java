/** Games of named players on arenas: equilibria, given profiles and admissibility. */
package agon.analysis.multiplayer;
