package agon.solver.parity.internal;

import agon.solver.core.NotSolvedException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Two algorithms on one game. The leader starts alone, and if it has not finished within its head start, the rival starts
 * on another thread. The winner is the one that needs less {@linkplain Meter work}, not the one that happens to finish
 * first, so the result is the same on every run and every machine. A rival may hold a race of its own.
 */
final class Race {
    /** Ends an algorithm that can no longer win. */
    private static final class Overtaken extends RuntimeException {
        private static final long serialVersionUID = 1;

        Overtaken() {
            super(null, null, false, false);
        }
    }

    private static final long UNFINISHED = Long.MAX_VALUE;

    private final Subgame game;
    private final Meter meter;
    private final Bits openAtStart;
    private final Consumer<Subgame> rival;
    private final long rivalStart;

    private volatile long leaderFinish = UNFINISHED;
    private volatile long rivalFinish = UNFINISHED;
    private volatile boolean calledOff;
    private @Nullable Thread thread;
    private @Nullable Subgame rivalResult;
    private @Nullable RuntimeException rivalFault;

    private Race(Subgame game, long headStart, Consumer<Subgame> rival) {
        this.game = game;
        this.rival = rival;
        meter = game.meter;
        openAtStart = game.open.copy();
        rivalStart = meter.work() + headStart;
    }

    static void run(Subgame game, Consumer<Subgame> leader, long headStart, Consumer<Subgame> rival) {
        new Race(game, headStart, rival).run(leader);
    }

    private void run(Consumer<Subgame> leader) {
        RuntimeException leaderEnd = null;
        boolean failed = true;
        game.meter = meter.branch(this::watchLeader);
        try {
            leader.accept(game);
            leaderFinish = game.meter.work();
            failed = false;
        } catch (Overtaken e) {
            leaderEnd = e;
            failed = false;
        } catch (NotSolvedException e) {
            // The rival may need less room, and it meets a time limit by itself.
            leaderEnd = e;
            failed = false;
            startRival();
        } finally {
            calledOff = failed;
            awaitRival();
            game.meter = meter;
        }
        if (rivalFault != null) {
            throw rivalFault;
        }
        if (rivalResult != null && rivalFinish < leaderFinish) {
            takeOver(rivalResult);
        } else if (leaderEnd != null) {
            throw leaderEnd;
        }
        meter.add(Math.min(leaderFinish, rivalFinish) - meter.work());
    }

    private void watchLeader(long work) {
        if (work > rivalFinish) {
            throw new Overtaken();
        }
        if (work >= rivalStart) {
            startRival();
        }
    }

    private void watchRival(long work) {
        if (work >= leaderFinish || calledOff) {
            throw new Overtaken();
        }
    }

    private void startRival() {
        if (thread == null) {
            Meter own = meter.branch(this::watchRival);
            thread = new Thread(() -> runRival(own), "agon-parity-rival");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void runRival(Meter own) {
        try {
            own.add(rivalStart - own.work());
            Subgame copy = new Subgame(game.board, openAtStart.copy(), own);
            rival.accept(copy);
            rivalResult = copy;
            rivalFinish = own.work();
        } catch (Overtaken | NotSolvedException | OutOfMemoryError e) {
            // The leader's outcome stands.
            rivalResult = null;
        } catch (RuntimeException e) {
            rivalFault = e;
        }
    }

    private void awaitRival() {
        boolean interrupted = false;
        while (thread != null && thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void takeOver(Subgame solved) {
        for (int v : openAtStart.toArray()) {
            game.open.remove(v);
            game.move[v] = solved.move[v];
            game.setWinner(v, solved.winner(v));
        }
    }
}
