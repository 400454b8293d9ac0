/** Games with signals: concurrent games in which a player sees no vertex, only signals (chapter 9). */
package agon.solver.signals;
