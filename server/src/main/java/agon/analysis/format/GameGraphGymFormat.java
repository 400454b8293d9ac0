package agon.analysis.format;

import agon.solver.format.WeightedFile;
import java.util.List;
import java.util.regex.Pattern;

/** Mean-payoff games in Game Graph Gym's dialect of DOT. */
final class GameGraphGymFormat extends WeightedFormat {
    private static final Pattern START = Pattern.compile(COMMENTS + "digraph\\b");

    @Override
    public String name() {
        return "Game Graph Gym";
    }

    @Override
    public List<String> extensions() {
        return List.of("dot");
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).lookingAt();
    }

    @Override
    WeightedFile read(ForeignFile file) {
        return WeightedFile.readGameGraphGym(file.text(), file.budget());
    }
}
