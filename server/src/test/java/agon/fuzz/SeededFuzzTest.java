package agon.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import agon.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * A short, repeatable pass over the fuzz target: every past finding, and seeded changes to the words of the samples, which get
 * further than changes to bytes. {@code -Drounds=5000 -Dseed=2} makes it a long one.
 */
class SeededFuzzTest {
    private static final Pattern WORD = Pattern.compile("(?s)//[^\\n]*|\\w+|\\s+|.");
    private static final List<String> NUMBERS = List.of(
            "0",
            "1",
            "2",
            "3",
            "-1",
            "1/2",
            "0.001",
            "64",
            "2147483647",
            "2147483648",
            "9223372036854775807",
            "99999999999999999999");

    @ParameterizedTest
    @FieldSource("agon.fuzz.FuzzTarget#FORMATS")
    void nothingCrashes(String format, @TempDir Path folder) throws IOException {
        List<Path> seeds = FuzzTarget.seeds(format);
        for (Path seed : seeds.stream()
                .filter(file -> file.startsWith(Project.RESOURCES))
                .toList()) {
            assertThatCode(() -> FuzzTarget.check(format, Files.readAllBytes(seed), folder))
                    .as(seed.toString())
                    .doesNotThrowAnyException();
        }
        Random random = new Random(Long.getLong("seed", 1));
        Set<Integer> statuses = new HashSet<>();
        for (int round = 0; round < Integer.getInteger("rounds", 150); round++) {
            String text =
                    changed(new String(Files.readAllBytes(seeds.get(random.nextInt(seeds.size()))), UTF_8), random);
            assertThatCode(() -> statuses.add(FuzzTarget.check(format, text.getBytes(UTF_8), folder)))
                    .as(text)
                    .doesNotThrowAnyException();
        }
        assertThat(statuses).contains(0, 2);
    }

    static String changed(String text, Random random) {
        List<String> words = new ArrayList<>(WORD.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> !word.startsWith("//"))
                .toList());
        for (int changes = 1 + random.nextInt(2); changes > 0 && !words.isEmpty(); changes--) {
            int kind = random.nextInt(8);
            int at = place(words, kind < 3 ? "\\d+" : kind < 6 ? "\\w+" : "\\S+", random);
            String other = words.get(place(words, kind < 6 ? "\\w+" : "\\S+", random));
            words.set(at, kind < 3 ? NUMBERS.get(random.nextInt(NUMBERS.size())) : kind < 7 ? other : "");
        }
        return String.join("", words);
    }

    private static int place(List<String> words, String pattern, Random random) {
        Pattern wanted = Pattern.compile(pattern);
        int[] places = IntStream.range(0, words.size())
                .filter(i -> wanted.matcher(words.get(i)).matches())
                .toArray();
        return places.length == 0 ? 0 : places[random.nextInt(places.length)];
    }
}
