/** From a linked model to the solver's arenas and objectives, keeping the way back to the user's names. */
package agon.language.lowering;
