package agon.language.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The small change of English that messages are made of. */
public final class Words {
    private Words() {}

    public static String quote(String name) {
        return "'" + name + "'";
    }

    /** "a", "a or b", "a, b or c". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** The first few of many: "a, b, c and 1,997 more". */
    public static String sample(List<String> first, long total) {
        return String.join(", ", first)
                + (total > first.size() ? " and " + number(total - first.size()) + " more" : "");
    }

    /** "a -> b -> a", shortened if it is long. */
    public static String cycle(List<String> names) {
        return String.join(" -> ", names.subList(0, Math.min(8, names.size()))) + (names.size() > 8 ? " -> ..." : "")
                + " -> " + names.get(0);
    }

    /** "1 state", "1,200 states". */
    public static String count(Number count, String singular) {
        return count(count, singular, singular + "s");
    }

    public static String count(Number count, String singular, String plural) {
        return number(count) + " " + (count.toString().equals("1") ? singular : plural);
    }

    public static String vertices(long count) {
        return count(count, "vertex", "vertices");
    }

    /** An integer with commas between its thousands. */
    public static String number(Number integer) {
        StringBuilder digits = new StringBuilder(integer.toString());
        for (int i = digits.length() - 3; i > 0 && digits.charAt(i - 1) != '-'; i -= 3) {
            digits.insert(i, ',');
        }
        return digits.toString();
    }

    /** The statements as running text, each with its full stop. */
    public static String sentences(List<String> statements) {
        return String.join(
                " ",
                statements.stream()
                        .map(statement -> statement.endsWith(".") ? statement : statement + ".")
                        .toList());
    }

    /** The text, cut to at most this many characters. */
    public static String shortened(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
    }

    public static String capitalise(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** The candidate that was most likely meant: the same but for letter case, or a slip or two of the hand away. */
    public static Optional<String> closest(String written, Collection<String> candidates) {
        String lower = folded(written);
        int tolerance = written.length() <= 1 ? 0 : written.length() <= 5 ? 1 : 2;
        return candidates.stream()
                .filter(candidate -> !candidate.equals(written))
                .filter(candidate -> Math.abs(folded(candidate).length() - lower.length()) <= tolerance)
                .filter(candidate -> distance(lower, folded(candidate)) <= tolerance)
                .min(Comparator.comparingInt(candidate -> distance(lower, folded(candidate))));
    }

    /** Without letter case, and with one spelling for an accented letter. */
    private static String folded(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[] older = new int[b.length() + 1];
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replaced, 1 + Math.min(previous[j], row[j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
            }
            older = previous;
            previous = row;
        }
        return previous[b.length()];
    }
}
