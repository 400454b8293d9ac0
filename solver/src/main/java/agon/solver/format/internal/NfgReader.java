package agon.solver.format.internal;

import agon.solver.core.Budget;
import agon.solver.core.InputException;
import agon.solver.core.Rational;
import agon.solver.format.NfgFile;
import agon.solver.normalform.NormalFormGame;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads Gambit's strategic games. Decimals are taken exactly as written, whichever letter the header has. */
public final class NfgReader {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final int LONGEST_NUMBER = 1000;
    /** Equal payoffs share one object, until there are this many different ones. */
    private static final int MOST_SHARED = 1 << 16;

    private final ByteScanner in;
    private final Budget budget;
    private final Map<String, Rational> numbers = new HashMap<>();
    private final List<Rational> payoffs = new ArrayList<>();

    private NfgReader(InputStream text, Budget budget) {
        in = new ByteScanner(text, budget);
        this.budget = budget;
    }

    public static NfgFile read(InputStream text, Budget budget) {
        return new NfgReader(text, budget).file();
    }

    private NfgFile file() {
        header();
        String title = text("the title, in double quotes");
        List<String> players = names("player");
        List<Integer> counts = new ArrayList<>();
        List<List<String>> strategies = new ArrayList<>();
        long profiles = 1;
        in.expect('{');
        for (String player : players) {
            boolean named = in.skipSpace() == '{';
            long start = in.location();
            strategies.add(named ? names("strategy") : List.of());
            counts.add(
                    named
                            ? strategies.get(counts.size()).size()
                            : in.natural("the strategies of player " + (counts.size() + 1) + ", or their number"));
            if (counts.get(counts.size() - 1) == 0) {
                throw ByteScanner.errorAt(start, "the player \"" + player + "\" needs at least one strategy");
            }
            profiles = Math.min(Integer.MAX_VALUE, profiles * counts.get(counts.size() - 1));
        }
        close("the strategies of all " + players.size() + " players");
        if (in.skipSpace() == '"') {
            text("a comment");
        }
        if (in.accept('{')) {
            outcomes(players.size(), profiles);
        } else {
            payoffList(profiles * players.size());
        }
        for (int player = 0; player < counts.size(); player++) {
            if (strategies.get(player).isEmpty()) {
                strategies.set(
                        player,
                        IntStream.rangeClosed(1, counts.get(player))
                                .mapToObj(String::valueOf)
                                .toList());
            }
        }
        return new NfgFile(title, players, strategies, new NormalFormGame(counts, payoffs));
    }

    private void header() {
        if (!in.accept("NFG")) {
            throw in.accept("EFG")
                    ? new InputException(in.line(), 1, "this is a game in extensive form; only normal form is read")
                    : in.expected("'NFG'");
        }
        if (!in.accept('1')) {
            throw in.expected("the version 1");
        }
        if (!in.accept('R') && !in.accept('D')) {
            throw in.expected("'R' or 'D'");
        }
    }

    private String text(String what) {
        if (in.skipSpace() != '"') {
            throw in.expected(what);
        }
        long start = in.location();
        ByteList text = new ByteList();
        in.next();
        for (int next = in.next(); next != '"'; next = in.next()) {
            if (next == ByteScanner.END) {
                throw ByteScanner.errorAt(start, "this quotation mark is never closed");
            }
            // Gambit keeps any other backslash, as in a name from TeX.
            text.add(next == '\\' && (in.peek() == '"' || in.peek() == '\\') ? in.next() : next);
        }
        return text.text(0, text.size());
    }

    private List<String> names(String what) {
        in.expect('{');
        List<String> names = new ArrayList<>();
        do {
            budget.tick();
            names.add(text("the name of a " + what + ", in double quotes" + (names.isEmpty() ? "" : ", or '}'")));
        } while (!in.accept('}'));
        return names;
    }

    private void close(String after) {
        if (!in.accept('}')) {
            throw in.expected("'}' after " + after);
        }
    }

    private void payoffList(long count) {
        while (payoffs.size() < count) {
            requireMore(payoffs.size(), count, "payoffs");
            add(List.of(number()));
            // A comma between digits may be a decimal one, which would shift every payoff after it.
            if (in.peek() == ',' && ByteScanner.isDigit(in.peek(1))) {
                throw in.error("payoffs are separated by spaces, and a decimal has a point");
            }
            in.accept(',');
        }
        requireEnd(count, "payoffs");
    }

    private void outcomes(int players, long profiles) {
        List<List<Rational>> outcomes = new ArrayList<>();
        outcomes.add(Collections.nCopies(players, Rational.ZERO));
        while (in.accept('{')) {
            text("the name of the outcome, in double quotes");
            List<Rational> outcome = new ArrayList<>();
            while (outcome.size() < players) {
                outcome.add(number());
                in.accept(',');
            }
            close("the payoffs of all " + players + " players");
            outcomes.add(outcome);
            budget.checkSize("the list of outcomes", outcomes.size(), (long) outcomes.size() * players);
        }
        close("the outcomes");
        for (long profile = 0; profile < profiles; profile++) {
            requireMore(profile, profiles, "outcome numbers");
            add(outcomes.get((int) in.natural("the number of an outcome", outcomes.size() - 1)));
        }
        requireEnd(profiles, "outcome numbers");
    }

    private void add(List<Rational> more) {
        budget.tick(more.size());
        payoffs.addAll(more);
        budget.checkSize("the table of payoffs", payoffs.size(), 0);
    }

    private void requireMore(long read, long count, String what) {
        if (in.atEnd()) {
            String needed = count < Integer.MAX_VALUE ? String.format(Locale.ROOT, "%,d", count) : "billions of";
            throw in.error(String.format(
                    Locale.ROOT, "the table needs %s %s, but the file ends after %,d", needed, what, read));
        }
    }

    private void requireEnd(long count, String what) {
        if (!in.atEnd()) {
            throw in.expected(String.format(Locale.ROOT, "the end of the file after all %,d %s", count, what));
        }
    }

    private Rational number() {
        int first = in.skipSpace();
        if (!ByteScanner.isDigit(first) && first != '-' && first != '+' && first != '.') {
            throw in.expected("a payoff");
        }
        long start = in.location();
        StringBuilder token = new StringBuilder();
        for (int next = first; ByteScanner.isWordPart(next) || "+./".indexOf(next) >= 0; next = in.peek()) {
            if (token.length() == LONGEST_NUMBER) {
                throw ByteScanner.errorAt(start, "a payoff can have at most " + LONGEST_NUMBER + " characters");
            }
            token.append((char) in.next());
        }
        String text = token.toString();
        Rational number = numbers.get(text);
        if (number == null) {
            try {
                number = DECIMAL.matcher(text).matches() ? Rational.of(new BigDecimal(text)) : Rational.parse(text);
            } catch (NumberFormatException e) {
                throw ByteScanner.errorAt(start, "'" + text + "' is no payoff; write one like 3, -1/2 or 0.25");
            }
            if (numbers.size() < MOST_SHARED) {
                numbers.put(text, number);
            }
        }
        return number;
    }
}
