package agon.analysis;

import agon.report.Report;
import java.util.List;

/** Another tool's file format, as the analysis sees it. One that is listed in {@link Formats} reaches every command. */
interface Format {
    /** Such as "PGSolver". */
    String name();

    /** In lower case, without the dot. */
    List<String> extensions();

    /** Whether a file that starts with this text is of this format. This must be false for every Agon model. */
    boolean recognises(String start);

    /** Whether {@code --const} means something in this format. */
    default boolean hasConstants() {
        return false;
    }

    /**
     * Reads the file and does what its options ask for. For a check, that is only to read it.
     *
     * @throws agon.solver.core.InputException if the file is not what the format allows
     */
    Report analyse(ForeignFile file);
}
