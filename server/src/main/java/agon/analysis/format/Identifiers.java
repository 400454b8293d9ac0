package agon.analysis.format;

import agon.language.syntax.Grammar;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the names of other formats into distinct names that a model accepts, changing them as little as it can. */
final class Identifiers {
    private static final Pattern FOREIGN = Pattern.compile("[^\\p{L}\\p{Nd}_]+");
    private static final int LONGEST = 60;

    private final Set<String> reserved = Grammar.reservedWords();
    private final Set<String> taken = new HashSet<>();

    /** The names in order. Those that are fine are served first, so that no changed name takes their place. */
    List<String> of(List<String> wanted, String prefix) {
        String[] names = new String[wanted.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = isName(wanted.get(i)) && taken.add(wanted.get(i)) ? wanted.get(i) : "";
        }
        for (int i = 0; i < names.length; i++) {
            if (names[i].isEmpty()) {
                String name = mended(wanted.get(i).isEmpty() ? String.valueOf(i) : wanted.get(i), prefix);
                while (!taken.add(name)) {
                    name += "_" + i;
                }
                names[i] = name;
            }
        }
        return List.of(names);
    }

    String of(String wanted, String prefix) {
        return of(List.of(wanted), prefix).get(0);
    }

    private String mended(String text, String prefix) {
        String cut = text.substring(0, Math.min(text.length(), LONGEST));
        String plain = FOREIGN.matcher(cut).replaceAll(" ").strip().replace(' ', '_');
        return Stream.of(plain, reserved.contains(plain) ? plain + "_" : prefix + plain, prefix)
                .filter(this::isName)
                .findFirst()
                .orElseThrow();
    }

    /** The lexer is asked only about unusual letters, since there can be millions of names. */
    private boolean isName(String text) {
        if (text.isEmpty()
                || Character.isDigit(text.charAt(0))
                || FOREIGN.matcher(text).find()) {
            return false;
        }
        return text.chars().allMatch(c -> c < 0x80) ? !reserved.contains(text) : Grammar.isName(text);
    }
}
