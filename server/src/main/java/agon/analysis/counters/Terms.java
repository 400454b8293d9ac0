package agon.analysis.counters;

import agon.language.text.Words;
import agon.solver.counters.CounterVector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A set of values of the counters in words: terms joined by "or". No term is the empty set, and one empty term is all
 * values.
 *
 * @param isCut whether further terms are left out
 */
record Terms(List<String> terms, boolean isCut) {
    /** No region is spelt out in more terms than this. */
    static final int MOST = 2_000;

    static final Terms ALL = new Terms(List.of(""), false);
    static final Terms NONE = new Terms(List.of(), false);

    /** The values above some of these. After the first, a term such as {@code (0, 5)} leans on the one before. */
    static Terms above(List<String> counters, List<CounterVector> least) {
        if (least.isEmpty()) {
            return NONE;
        } else if (least.size() == 1
                && IntStream.range(0, counters.size())
                                .filter(i -> least.get(0).signum(i) > 0)
                                .count()
                        <= 1) {
            return new Terms(List.of(bounds(counters, least.get(0), 1, " >= ")), false);
        }
        String head = "(" + String.join(", ", counters) + ") >= ";
        return new Terms(
                IntStream.range(0, Math.min(MOST, least.size()))
                        .mapToObj(i -> (i == 0 ? head : "") + least.get(i))
                        .toList(),
                least.size() > MOST);
    }

    /** The values under some of these ceilings, in which -1 is no bound. */
    static Terms below(List<String> counters, List<CounterVector> ceilings) {
        List<String> terms = ceilings.stream()
                .map(ceiling -> bounds(counters, ceiling, 0, " <= "))
                .distinct()
                .limit(MOST + 1L)
                .toList();
        return terms.contains("")
                ? ALL
                : new Terms(terms.subList(0, Math.min(MOST, terms.size())), terms.size() > MOST);
    }

    private static String bounds(List<String> counters, CounterVector values, int leastSign, String sign) {
        return IntStream.range(0, counters.size())
                .filter(i -> values.signum(i) >= leastSign)
                .mapToObj(i -> counters.get(i) + (values.signum(i) == 0 ? " == " : sign) + values.get(i))
                .collect(Collectors.joining(" and "));
    }

    boolean isAll() {
        return equals(ALL);
    }

    boolean isEmpty() {
        return terms.isEmpty();
    }

    String text() {
        return text(Integer.MAX_VALUE);
    }

    /** As many whole terms as fit in about so many characters. The first and the last are always there. */
    String text(int length) {
        List<String> shown = new ArrayList<>();
        int last = terms.size() - 1;
        long used = terms.isEmpty() ? 0 : terms.get(last).length();
        for (int i = 0; i < last && (i == 0 || used + terms.get(i).length() <= length); i++) {
            shown.add(bracketed(i));
            used += terms.get(i).length() + " or ".length();
        }
        int left = last - shown.size();
        if (isCut) {
            shown.add("... (over " + Words.number(left + 1) + " more)");
        } else if (!terms.isEmpty()) {
            if (left > 0) {
                shown.add("... (" + Words.number(left) + " more)");
            }
            shown.add(bracketed(last));
        }
        return String.join(" or ", shown);
    }

    private String bracketed(int index) {
        String term = terms.get(index);
        return terms.size() > 1 && term.contains(" and ") ? "(" + term + ")" : term;
    }
}
