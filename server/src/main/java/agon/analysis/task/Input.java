package agon.analysis.task;

import java.io.IOException;
import java.io.InputStream;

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
}
