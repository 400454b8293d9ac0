/** The command line: reads files, runs the analysis, and writes its reports as text or JSON. */
package agon.cli;
