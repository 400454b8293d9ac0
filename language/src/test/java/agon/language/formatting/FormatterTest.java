package agon.language.formatting;

import static org.assertj.core.api.Assertions.assertThat;

import agon.language.syntax.SyntaxTree;
import agon.language.syntax.Token;
import agon.language.text.SourceText;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private static final String TIDY = """
            // Top.
            colours a, b(i in 1..2)
            enum Door { open, shut }
            const P = N > 0 ? -1/2 : 0.25 * (1 - N)

            arena A {
              initial idle
              // Before a vertex.
              adam idle -> go: one [a], two(0) /* inline */
              eve  one  -> {0.5: idle, 1/2: one} // Trailing.
              eve  two(n in 0..1) ->
                two(k) for k in 0..1 if k != n,
                toss: {
                  1/2: one,
                  1/2: idle
                },
                idle
            }

            automaton T {
              state p -> p on not a [1], p otherwise [2]
              accept parity(min odd)
            }

            game G = A with almost surely muller({a}, {}) over {a} and not (T or rabin((a, a)))
            expect G: eve wins idle, two(0)
            """;

    @Test
    void laysOutCrampedText() {
        assertThat(
                        format(
                                "colours a,b arena A{eve v[a]->x:v[b,-1],long adam long->v}game G=A with inf( a )=>fin(b)\n\n\n\nexpect G :eve wins v"))
                .isEqualTo("""
                        colours a, b
                        arena A {
                          eve  v [a] -> x: v [b, -1], long
                          adam long  -> v
                        }
                        game G = A with inf(a) => fin(b)

                        expect G: eve wins v
                        """);
    }

    @Test
    void leavesTidyTextAsItIs() {
        assertThat(format(TIDY)).isEqualTo(TIDY);
        assertThat(format(TIDY.replace("\n", "\r\n"))).isEqualTo(TIDY.replace("\n", "\r\n"));
        assertThat(format("")).isEmpty();
        assertThat(format("  // only a comment")).isEqualTo("// only a comment\n");
    }

    @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
    void keepsEveryTokenAndCommentAndIsIdempotent(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> gaps =
                List.of(" ", " ", " ", "\t ", "\n", "\n\n\n", " /* c */ ", " // c\n", "\n/* two\n   lines */\n");
        StringBuilder messy = new StringBuilder();
        for (Token token : Token.scan(TIDY)) {
            messy.append(gaps.get(random.nextInt(gaps.size())))
                    .append(token.text())
                    .append(token.text().startsWith("//") ? "\n" : "");
        }
        String formatted = format(messy.toString());

        assertThat(texts(formatted)).isEqualTo(texts(messy.toString()));
        assertThat(format(formatted)).isEqualTo(formatted);
    }

    private static List<String> texts(String text) {
        return Token.scan(text).stream().map(Token::text).toList();
    }

    private static String format(String text) {
        SourceText source = new SourceText(text);
        SyntaxTree tree = SyntaxTree.parse(source);
        assertThat(tree.problems()).isEmpty();
        return Formatter.format(tree.model(), source.lineEnding());
    }
}
