package agon.cli;

import java.io.Console;
import java.io.InputStream;
import java.io.PrintWriter;

/**
 * Where a command reads and writes.
 *
 * @param interactive whether a person is watching, who gets colours and progress
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
    private static final String CLEAR_LINE = "\r\u001B[K";

    @SuppressWarnings("SystemConsoleNull")
    static boolean isAttached() {
        Console console = System.console();
        if (console == null || "dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            // From Java 22 on, there is a console even when the output is piped.
            return (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    String bold(String text) {
        return styled("1", text);
    }

    String faint(String text) {
        return styled("2", text);
    }

    String red(String text) {
        return styled("1;31", text);
    }

    String yellow(String text) {
        return styled("1;33", text);
    }

    /** Shows one line on standard error until the next call; an empty one removes it. */
    void progress(String activity) {
        if (interactive) {
            err.print(CLEAR_LINE + faint(activity));
            err.flush();
        }
    }

    void flush() {
        err.flush();
        out.flush();
    }

    /** Text from a file must not be able to drive the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
    }

    private String styled(String code, String text) {
        return interactive && System.getenv("NO_COLOR") == null ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
    }
}
