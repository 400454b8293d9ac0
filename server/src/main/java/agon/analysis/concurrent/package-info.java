/** Concurrent games and games with signals, in the terms of a report. */
package agon.analysis.concurrent;
