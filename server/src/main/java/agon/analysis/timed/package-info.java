/** Timed games, in the terms of a report. */
package agon.analysis.timed;
