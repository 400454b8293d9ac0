package agon.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the Oink binary, always with its verifier, and finds its best solver for a game. */
record Oink(String binary) {
    /** The solvers that lead on some family. Each runs on one thread. */
    static final List<String> SOLVERS = List.of("zlk", "npp", "tl", "psi", "fpj", "rtl");

    private static final Pattern SOLVING = Pattern.compile("total solving time: ([\\d.]+)");
    private static final Pattern VERIFYING = Pattern.compile("verification took ([\\d.]+)");

    /**
     * One run.
     *
     * @param solving Oink's own figure for solving, which leaves out reading, sorting and listing predecessors
     * @param verifying its figure for verifying; if the run was cut off, the two add up to the limit
     */
    record Timing(String solver, double solving, double verifying, boolean finished, MeasuredRun process) {
        double seconds() {
            return solving + verifying;
        }

        String label() {
            return solver + (finished ? "" : ", cut off");
        }
    }

    /** The quickest of these solvers. The limit is in seconds, and shrinks to what the best so far has needed. */
    Timing best(Path game, List<String> solvers, int limit, double goodEnough)
            throws IOException, InterruptedException {
        Timing best = run(game, solvers.get(0), limit);
        for (String solver : solvers.subList(1, solvers.size())) {
            if (best.seconds() < goodEnough) {
                break;
            }
            Timing other = run(game, solver, (int) Math.min(limit, Math.ceil(best.seconds())));
            boolean better = best.finished() || other.finished()
                    ? other.finished() && other.seconds() < best.seconds()
                    : other.solving() < best.solving();
            best = better ? other : best;
        }
        return best;
    }

    Timing run(Path game, String solver, int limit) throws IOException, InterruptedException {
        MeasuredRun run = MeasuredRun.of(
                List.of(binary, "-v", "--" + solver, "-w", "-1", "-z", String.valueOf(limit), game.toString()));
        Matcher solving = SOLVING.matcher(run.output());
        Matcher verifying = VERIFYING.matcher(run.output());
        double solved = solving.find() ? Double.parseDouble(solving.group(1)) : limit;
        if (verifying.find()) {
            return new Timing(solver, solved, Double.parseDouble(verifying.group(1)), true, run);
        }
        if (run.seconds() < limit) {
            throw new IOException("Oink failed on " + game + ":\n" + run.output());
        }
        return new Timing(solver, solved, limit - solved, false, run);
    }
}
