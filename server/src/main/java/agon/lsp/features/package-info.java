/** One class per editor feature. Each is a function of one version of one document, and keeps no state. */
package agon.lsp.features;
