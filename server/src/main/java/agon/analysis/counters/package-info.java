/** Games with counters: from the arena as it is written to the solver's, and from its regions to words. */
package agon.analysis.counters;
