package agon.analysis.format;

import agon.report.Report;
import agon.solver.core.Budget;
import java.io.IOException;
import java.io.Writer;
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

    /** Reads the file's games, for conversion. */
    default List<PortableGame> games(ForeignFile file) {
        throw new ForeignFile.BadRequest("A file of " + name() + " cannot be converted.");
    }

    /** Reads the file, and writes it as a model. */
    default void writeModel(ForeignFile file, ModelWriter model) throws IOException {
        for (PortableGame game : file.selected(games(file), PortableGame::name)) {
            model.write(game);
        }
    }

    /** Whether {@link #write} is implemented. */
    default boolean isWritable() {
        return false;
    }

    /** Writes the game in this format, or refuses it with a {@link ForeignFile.BadRequest} before writing anything. */
    default void write(PortableGame game, Writer out, Budget budget) throws IOException {
        throw new ForeignFile.BadRequest(name() + " cannot be written.");
    }
}
