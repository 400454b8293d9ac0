package agon.analysis.task;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/**
 * A file to read.
 *
 * @param canReopen whether it can be read a second time, to show the line of an error
 */
public record Input(String name, Source source, boolean canReopen) {
    /** The bytes of a file. */
    public interface Source {
        InputStream open() throws IOException;
    }

    /** Why a file cannot be read or written, in words that follow a colon. */
    public static String why(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof EOFException) {
            return "the compressed file is cut off";
        }
        return cause instanceof AccessDeniedException ? "permission denied" : String.valueOf(cause.getMessage());
    }
}
