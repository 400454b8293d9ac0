/** Other tools' files: recognising, analysing and converting them. Their readers are in the solver. */
package agon.analysis.format;
