package agon.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = {"", "Example, for ~/.bashrc or ~/.zshrc:", "  source <(agon completion)"})
final class CompletionCommand extends Subcommand {
    @Override
    ExitStatus run() {
        terminal().out().print(AutoComplete.bash("agon", root()));
        return ExitStatus.FINE;
    }
}
