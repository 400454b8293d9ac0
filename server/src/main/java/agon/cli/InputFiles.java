package agon.cli;

import agon.analysis.format.Formats;
import agon.analysis.task.Input;
import agon.report.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Reads the files that the command line names; {@code -} is standard input. */
final class InputFiles {
    private InputFiles() {}

    static byte[] read(String file, Terminal terminal) throws IOException {
        try (InputStream in = input(file, terminal).source().open()) {
            return Formats.modelBytes(in);
        }
    }

    /** A pipe cannot be read twice, so only a regular file is opened again. */
    static Input input(String file, Terminal terminal) {
        return file.equals("-")
                ? new Input(file, terminal::in, false)
                : new Input(file, () -> open(file), new File(file).isFile());
    }

    private static InputStream open(String file) throws IOException {
        try {
            if (Files.isDirectory(Path.of(file))) {
                throw new IOException("it is a folder");
            }
            return Files.newInputStream(Path.of(file));
        } catch (InvalidPathException e) {
            throw new IOException("this system cannot open a file of that name", e);
        }
    }

    static Diagnostic unreadable(IOException cause) {
        return Diagnostic.general(Diagnostic.Kind.BAD_INPUT, "Cannot read it: " + Input.why(cause) + ".");
    }
}
