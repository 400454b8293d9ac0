package agon.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The checkout from which {@code bench/run} has started a benchmark. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("agon.root", "."));

    private Checkout() {}

    /** The command line that runs {@code ./agon} as a user does. */
    static List<String> agon(String... arguments) {
        List<String> command = new ArrayList<>(List.of(ROOT.resolve("agon").toString()));
        command.addAll(List.of(arguments));
        return command;
    }
}
