/** Games with chance, in the terms of a report. */
package agon.analysis.stochastic;
