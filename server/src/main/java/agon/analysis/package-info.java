/** From a model to a report: picks each game's family, solves, checks, and tests the expectations. */
package agon.analysis;
