/** The requests of the graph view, {@code agon/picture} and {@code agon/play}. Each is answered from one report. */
package agon.lsp.graph;
