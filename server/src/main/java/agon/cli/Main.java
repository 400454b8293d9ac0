package agon.cli;

import agon.solver.core.NotSolvedException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code agon} command. */
@Command(
        name = "agon",
        description = "Solves games on graphs: who wins, how, and with how much memory.",
        subcommands = {
            SolveCommand.class,
            CheckCommand.class,
            ExplainCommand.class,
            ConvertCommand.class,
            VerifyCommand.class,
            DrawCommand.class,
            FormatCommand.class,
            LspCommand.class,
            CompletionCommand.class,
        },
        footer = {
            "",
            "Examples:",
            "  agon solve examples/regular/server.game --strategy",
            "  agon check examples/regular/*.game",
            "  agon explain examples/regular/server.game",
            "",
            "Exit status: 0 fine, 1 an expectation failed, 2 bad input or usage,",
            "3 not solved, 4 internal error."
        })
public final class Main {
    /** Formulas are walked recursively, and their depth is limited to what fits in this. */
    private static final long STACK_BYTES = 64L << 20;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an internal error.")
    void debug(boolean on) {
        System.setProperty("agon.debug", String.valueOf(on));
    }

    public static void main(String[] arguments) {
        // No option has these types, and loading their converters would slow every start.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, false, StandardCharsets.UTF_8);
        Terminal terminal = new Terminal(System.in, out, err, Terminal.isAttached());
        new Thread(null, () -> System.exit(run(terminal, arguments)), "agon", STACK_BYTES).start();
    }

    /** Runs one command, and returns its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        try {
            Optional<SolveCommand> plain = SolveCommand.plain(new Main(terminal), arguments);
            return plain.isPresent() ? plain.get().call() : parseAndRun(terminal, arguments);
        } catch (OutOfMemoryError e) {
            terminal.err()
                    .println("agon: not solved: "
                            + NotSolvedException.outOfMemory().reason());
            return ExitStatus.NOT_SOLVED.code();
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            return internalError(terminal, e);
        } finally {
            terminal.flush();
        }
    }

    private static int parseAndRun(Terminal terminal, String... arguments) {
        CommandLine line = new CommandLine(new Main(terminal))
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((problem, written) -> {
                    terminal.err().println("agon: " + problem.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(problem, terminal.err());
                    terminal.err()
                            .println("Try '"
                                    + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return ExitStatus.BAD_INPUT.code();
                })
                .setExecutionExceptionHandler((fault, command, parsed) -> internalError(terminal, fault));
        line.getCommandSpec()
                .version("agon "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
        if (arguments.length == 0) {
            line.usage(terminal.err());
            return ExitStatus.BAD_INPUT.code();
        }
        return line.execute(arguments);
    }

    private static int internalError(Terminal terminal, Throwable fault) {
        terminal.err().println("agon: internal error: " + fault + ". This is a fault in Agon; please report it.");
        if (Boolean.getBoolean("agon.debug")) {
            fault.printStackTrace(terminal.err());
        }
        return ExitStatus.INTERNAL_ERROR.code();
    }

    Terminal terminal() {
        return terminal;
    }
}
