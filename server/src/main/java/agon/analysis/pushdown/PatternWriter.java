package agon.analysis.pushdown;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Writes a pattern of stacks, bottom first. The notation is in {@code docs/pushdown.md}. */
final class PatternWriter {
    /** A letter, any number of times from the least to the most. With 0 times at most, the letter does not matter. */
    private record Run(Pattern letter, int least, int most) {
        Optional<Run> then(Run next) {
            return join(next, least + next.least, most + next.most);
        }

        Optional<Run> or(Run other) {
            return join(other, Math.min(least, other.least), Math.max(most, other.most))
                    .filter(joined -> least <= other.most + 1 && other.least <= most + 1);
        }

        private Optional<Run> join(Run other, int from, int to) {
            return most == 0 || other.most == 0 || letter.equals(other.letter)
                    ? Optional.of(new Run(most == 0 ? other.letter : letter, from, to))
                    : Optional.empty();
        }

        boolean isWorthCounting() {
            return most >= (least == most ? 3 : 2);
        }

        String count() {
            return "{" + (least == most ? "" : least + "..") + most + "}";
        }
    }

    private final int letterCount;
    private final Function<BitSet, String> letters;

    /** The function writes a set of letters so that a postfix operator can follow. */
    PatternWriter(int letterCount, Function<BitSet, String> letters) {
        this.letterCount = letterCount;
        this.letters = letters;
    }

    /** Any one letter. */
    Pattern.Letter any() {
        BitSet all = new BitSet();
        all.set(0, letterCount);
        return new Pattern.Letter(all);
    }

    /** Such as {@code <> or <... a>}. */
    String stacks(Pattern pattern) {
        List<Pattern> options = pattern instanceof Pattern.Choice choice ? choice.options() : List.of(pattern);
        return String.join(
                " or ",
                options.stream().map(option -> "<" + sequence(option) + ">").toList());
    }

    private String sequence(Pattern pattern) {
        List<Pattern> parts = pattern.parts();
        List<String> words = new ArrayList<>();
        for (int i = 0; i < parts.size(); ) {
            int length = lengthOfPlus(parts, i);
            if (length > 0) {
                Pattern repeat = parts.get(i) instanceof Pattern.Repeat first
                                && first.body().parts().size() == length - 1
                                && first.body().parts().equals(parts.subList(i + 1, i + length))
                        ? first
                        : parts.get(i + length - 1);
                words.add(operand(repeat.children().get(0)) + "+");
            } else {
                Optional<Run> run = Optional.empty();
                for (Optional<Run> longer = run(parts.get(i)); longer.isPresent(); ) {
                    run = longer;
                    length++;
                    longer = i + length < parts.size()
                            ? run(parts.get(i + length)).flatMap(run.get()::then)
                            : Optional.empty();
                }
                Optional<String> counted =
                        run.filter(Run::isWorthCounting).map(found -> part(found.letter()) + found.count());
                length = counted.isPresent() ? length : 1;
                words.add(counted.isPresent() ? counted.get() : part(parts.get(i)));
            }
            i += length;
        }
        return String.join(" ", words);
    }

    private static Optional<Run> run(Pattern pattern) {
        if (pattern instanceof Pattern.Letter) {
            return Optional.of(new Run(pattern, 1, 1));
        } else if (pattern instanceof Pattern.Repeat) {
            return Optional.empty();
        }
        return pattern.children().stream()
                .map(PatternWriter::run)
                .reduce((left, right) -> left.flatMap(
                        first -> right.flatMap(pattern instanceof Pattern.Choice ? first::or : first::then)))
                .orElse(Optional.of(new Run(pattern, 0, 0)));
    }

    /** The number of parts from here on that say "x x*" or "x* x", or 0. {@code ... _} reads better than {@code _+}. */
    private int lengthOfPlus(List<Pattern> parts, int from) {
        for (int at = from; at < parts.size(); at++) {
            if (parts.get(at) instanceof Pattern.Repeat repeat && !repeat.body().equals(any())) {
                List<Pattern> body = repeat.body().parts();
                int end = Math.min(parts.size(), at + 1 + body.size());
                if (body.equals(at == from ? parts.subList(at + 1, end) : parts.subList(from, at))) {
                    return body.size() + 1;
                }
            }
        }
        return 0;
    }

    private String part(Pattern pattern) {
        if (pattern instanceof Pattern.Letter letter) {
            return letter.equals(any()) ? "_" : letters.apply(letter.among());
        } else if (pattern instanceof Pattern.Repeat repeat) {
            return repeat.body().equals(any()) ? "..." : operand(repeat.body()) + "*";
        }
        List<Pattern> options = new ArrayList<>(pattern.children());
        if (options.remove(Pattern.empty())) {
            return operand(options.size() == 1 ? options.get(0) : new Pattern.Choice(options)) + "?";
        }
        return "(" + String.join(" | ", options.stream().map(this::sequence).toList()) + ")";
    }

    private String operand(Pattern pattern) {
        boolean closed = pattern instanceof Pattern.Letter
                || (pattern instanceof Pattern.Choice choice
                        && !choice.options().contains(Pattern.empty()));
        return closed ? part(pattern) : "(" + sequence(pattern) + ")";
    }
}
