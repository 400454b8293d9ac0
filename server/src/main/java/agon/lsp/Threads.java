package agon.lsp;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** The server's threads. None keeps the process alive, and all have room for deeply nested formulas. */
final class Threads {
    private static final long STACK_BYTES = 64L << 20;

    private Threads() {}

    static ExecutorService pool(String name, int size) {
        return Executors.newFixedThreadPool(size, work -> create(name, work));
    }

    /** As many threads as there are tasks, so that none waits behind a long one. */
    static ExecutorService elastic(String name) {
        return Executors.newCachedThreadPool(work -> create(name, work));
    }

    static void start(String name, Runnable work) {
        create(name, work).start();
    }

    private static Thread create(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
