/** Games with ω-regular objectives, and the memory of those objectives, in the terms of a report. */
package agon.analysis.regular;
