package agon.cli;

import agon.lsp.AgonServer;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on standard input and output.")
final class LspCommand extends Subcommand {
    @Option(names = "--stdio", hidden = true, description = "Accepted because many clients pass it.")
    boolean stdio;

    @Override
    ExitStatus run() {
        // Whatever a library prints must not end up in the protocol.
        System.setOut(System.err);
        boolean orderly = AgonServer.serve(terminal().in(), new FileOutputStream(FileDescriptor.out));
        // The protocol asks for status 1 after an exit without a shutdown.
        return orderly ? ExitStatus.FINE : ExitStatus.EXPECTATION_FAILED;
    }
}
