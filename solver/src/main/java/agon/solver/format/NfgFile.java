package agon.solver.format;

import agon.solver.core.Budget;
import agon.solver.core.Rational;
import agon.solver.format.internal.NfgReader;
import agon.solver.normalform.NormalFormGame;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A game in normal form with its names, as Gambit's {@code .nfg} files hold it. Names may be empty or repeated.
 *
 * @param strategies by player; where a file gives only their number, they are called 1, 2 and so on
 */
public record NfgFile(String title, List<String> players, List<List<String>> strategies, NormalFormGame game) {
    public NfgFile {
        players = List.copyOf(players);
        strategies = strategies.stream().map(List::copyOf).toList();
    }

    /**
     * Reads either body, a list of payoffs or one of outcomes, from text as {@link TextFiles} delivers it.
     *
     * @throws agon.solver.core.InputException if it is no such game
     */
    public static NfgFile read(InputStream text, Budget budget) {
        return NfgReader.read(text, budget);
    }

    /** Writes a list of payoffs, a line for each profile. */
    public void write(Writer out) throws IOException {
        out.write("NFG 1 R " + quoted(title) + " " + list(players) + "\n\n");
        out.write(strategies.stream().map(NfgFile::list).collect(Collectors.joining("\n", "{ ", "\n}\n\"\"\n\n")));
        for (int profile = 0; profile < game.profileCount(); profile++) {
            out.write(
                    game.payoffs(profile).stream().map(Rational::toString).collect(Collectors.joining(" ", "", "\n")));
        }
    }

    private static String list(List<String> names) {
        return names.stream().map(NfgFile::quoted).collect(Collectors.joining(" ", "{ ", " }"));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
