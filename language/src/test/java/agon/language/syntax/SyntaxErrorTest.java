package agon.language.syntax;

import static agon.language.Models.error;
import static agon.language.Models.fixed;
import static agon.language.Models.valid;
import static agon.language.Models.validate;
import static org.assertj.core.api.Assertions.assertThat;

import agon.language.ast.ArenaDeclaration;
import agon.language.scoping.Builtin;
import agon.language.text.Problem;
import agon.language.text.SourceText;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;

class SyntaxErrorTest {
    static final String RICH = """
            colours a, b(i in 1..2) /* note */ numbers fuel
            const N = 2  enum Door { open, shut }
            fun near(x, y) = abs(x - y) <= 1
            arena A {
              initial v(0, open)
              eve v(n in 0..N, d in Door) [a if n == 0] -> go(k): v(k, shut) [fuel = -1/2] for k in 0..N if near(n, k), w
              random w -> {0.5: w [b(1)], 1/2: s}
              sink s [b(2), 3]
            }
            automaton T { initial p state p -> q on a [1], p otherwise [1] state q -> q [2] accept parity(max even) }
            objective O = T and muller({a}, {}) over {a} or not streett((a, b(i)) for i in 1..2)
            game G = A with almost surely O
            expect G: eve wins v(0, open), s
            expect O: not positional eve
            """;

    @Test
    void saysWhatWasFoundAndWhatFits() {
        error(
                "arena A { eve v -> v «v» }",
                "Found 'v', but expected '(', ':', '[', 'for', 'if', ',', '}' or the next vertex.");
        error("arena A {\n  «v» -> v\n}", "a vertex that starts with its owner");
        error("game G = A «on» true", "expected 'with'");
        error("game G = A with inf «a»", "Arguments go in parentheses: inf(a).");
        error("arena A { sink «0» }", "cannot start with a digit");
        error("const B = 0 <= 1 «<» 2", "cannot be chained");
    }

    @Test
    void pointsAtTheEndOfAnUnfinishedLineAndNotAtTheNext() {
        error("arena A {\n  eve v -> v«,»\n  eve w -> v\n}", "Expected a vertex or '{' after ','.");
        error("arena A {\n  eve v -> v [«1»\n}", "after '1'");
        error("arena A { eve v -> v }\ngame G = A «with»", "Expected an objective after 'with'.");
        error("arena A {\n  eve v -> «v»\ngame G = A with true", "Expected '}'");
    }

    @Test
    void explainsAReservedWordThatIsUsedAsAName() {
        error("arena A { eve «game» -> v }", "'game' is a reserved word, so it cannot be a name.");
        error("colours a, «random»", "reserved word");
    }

    @Test
    void namesPastedSignsAndOffersTheirSpelling() {
        assertThat(fixed("arena A { eve v «→» v }", "Change to '->'")).isEqualTo("arena A { eve v -> v }");
        error("arena A { eve v -> v [«−»1] }", "U+2212");
        valid(fixed("objective O = true«&&»false", "Change to 'and'"));
        valid(fixed("colours a«;»", "Remove ';'"));
        valid(fixed("«Arena» A { eve v -> v }", "Change to 'arena'"));
        error("colours a «/*» never closed", "never closed");
        error("colours «a😀»", "cannot be a name");
    }

    @Test
    void reportsEachBrokenLineOnceAndKeepsTheRest() {
        SyntaxTree tree = SyntaxTree.parse(
                new SourceText("arena A {\n eve u -> v [,\n eve v -> ) u\n adam w -> u\n}\ngame G = A with true"));

        assertThat(tree.problems()).hasSize(2);
        assertThat(tree.model().getDeclarations()).hasSize(2);
        assertThat(((ArenaDeclaration) tree.model().getDeclarations().get(0)).getVertices())
                .extracting("name")
                .containsExactly("u", "v", "w");
    }

    @Test
    void refusesDeepNestingInPlainWords() {
        for (String opening : List.of("(", "not ")) {
            String closing = opening.equals("(") ? ")".repeat(100_000) : "";
            assertThat(validate("objective O = " + opening.repeat(100_000) + "true" + closing)
                            .problems()
                            .get(0)
                            .message())
                    .contains("nested too deeply");
        }
        valid("objective O = true" + " and true".repeat(20_000));
    }

    @Test
    void onlyTheseWordsAreReserved() {
        assertThat(Grammar.reservedWords())
                .containsExactlyInAnyOrder(
                        "eve",
                        "adam",
                        "random",
                        "sink",
                        "initial",
                        "arena",
                        "game",
                        "objective",
                        "expect",
                        "colours",
                        "colors",
                        "with",
                        "for",
                        "if",
                        "and",
                        "or",
                        "not",
                        "true",
                        "false",
                        "everywhere",
                        "nowhere");
    }

    @Test
    void everyOtherKeywordAndEveryBuiltinWorksAsAName() {
        Stream.concat(
                        GrammarUtil.getAllKeywords(Grammar.RULES.getGrammar()).stream()
                                .filter(Grammar::isName),
                        Stream.concat(
                                Stream.of(Builtin.values()).map(Builtin::word),
                                Stream.of("goal", "win", "start", "größe", "状態", "v₁")))
                .forEach(word -> valid("""
                        colours W
                        const W = 1
                        arena W {
                          initial W
                          eve W [W] -> W: W, W [W, (W)]
                          adam other(W in 0..1) -> other(W) if W == 0, W for x in 0..W
                        }
                        objective W = cobuchi(W) or fin(W)
                        game Game = W with W
                        expect Game: eve wins W, W
                        expect W: positional eve
                        """.replace("W", word)));
    }

    /** As when the text is typed from the top, and when any token of it is lost. */
    @Test
    void halfTypedTextNeverThrowsAndNeverShowsJargon() {
        valid(RICH);
        Random random = new Random(1);
        for (int end = 0; end < RICH.length(); end++) {
            int gap = Math.min(RICH.length(), end + 1 + random.nextInt(12));
            for (String text : List.of(RICH.substring(0, end), RICH.substring(0, end) + RICH.substring(gap))) {
                for (Problem problem : validate(text).problems()) {
                    assertThat(problem.message())
                            .as(text)
                            .doesNotContain(
                                    "RULE_", "EOF", "viable", "mismatched", "null", "does not fit here", "expected .");
                    assertThat(problem.span().end()).isBetween(problem.span().start(), text.length());
                }
            }
        }
    }
}
