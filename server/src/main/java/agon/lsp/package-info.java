/** The language server: the protocol, the open documents, and when they are validated and solved. */
package agon.lsp;
