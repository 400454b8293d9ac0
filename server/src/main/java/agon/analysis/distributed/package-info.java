/** Synchronous distributed games: finds or checks the machines of an architecture, and puts them in a report's terms. */
package agon.analysis.distributed;
