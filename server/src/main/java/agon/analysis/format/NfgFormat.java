package agon.analysis.format;

import agon.analysis.normalform.NamedTable;
import agon.analysis.normalform.NormalFormFamily;
import agon.report.Report;
import agon.solver.core.Budget;
import agon.solver.format.NfgFile;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Gambit's games in normal form. */
final class NfgFormat implements Format {
    static final String EXTENSION = "nfg";

    /** A game in extensive form is recognised too, so that it is refused as what it is. */
    private static final Pattern START = Pattern.compile("\\s*[NE]FG\\s+\\d");

    @Override
    public String name() {
        return "Gambit";
    }

    @Override
    public List<String> extensions() {
        return List.of(EXTENSION);
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).lookingAt();
    }

    @Override
    public Report analyse(ForeignFile file) {
        NfgFile read = read(file);
        NamedTable table = new NamedTable(read.game(), read.players(), read.strategies());
        return file.report(
                Map.of(file.name(), () -> new NormalFormFamily().solve(table, file.options(), file.budget())));
    }

    @Override
    public List<PortableGame> games(ForeignFile file) {
        throw new ForeignFile.BadRequest("A game in normal form has no arena, so it can only become a model.");
    }

    @Override
    public void writeModel(ForeignFile file, ModelWriter model) throws IOException {
        NfgFile read = read(file);
        for (String name : file.selected(List.of(file.name()), game -> game)) {
            model.write(name, read, file.budget());
        }
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public void write(PortableGame game, Writer out, Budget budget) {
        throw new ForeignFile.BadRequest("Only a game on a 'table' can be written as .nfg.");
    }

    private static NfgFile read(ForeignFile file) {
        if (file.options().objective().isPresent()) {
            throw new ForeignFile.BadRequest("A game in normal form has its payoffs, so --objective does not apply.");
        }
        return NfgFile.read(file.text(), file.budget());
    }
}
