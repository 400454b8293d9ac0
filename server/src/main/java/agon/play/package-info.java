/** Playing a solved game against its strategy. It reads only the report, so it works for every family. */
package agon.play;
