package agon.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What all subcommands share. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    Main main;

    @Spec
    private CommandSpec spec;

    abstract ExitStatus run();

    @Override
    public final Integer call() {
        return run().code();
    }

    final Terminal terminal() {
        return main.terminal();
    }

    final CommandLine root() {
        return spec.root().commandLine();
    }

    /** To be thrown when the options make no sense. */
    final ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
