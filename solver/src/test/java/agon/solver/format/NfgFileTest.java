package agon.solver.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import agon.solver.core.Budget;
import agon.solver.core.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NfgFileTest {
    private static final String HEAD = "NFG 1 R \"t\" { \"a\" \"b\" }\n";

    @Test
    void aListOfPayoffsHasTheFirstPlayerFastestAndExactDecimals() {
        NfgFile file = read(HEAD + "{ 2 1 } \"a\ncomment\" .1 -1/3 1.5e2 +4.");
        assertThat(payoffs(file)).isEqualTo("[[1/10, -1/3], [150, 4]]");
        assertThat(file.strategies()).containsExactly(List.of("1", "2"), List.of("1"));
    }

    @Test
    void outcomesAreSharedAndOutcomeZeroPaysNothing() {
        NfgFile file = read(HEAD + "{ { \"x\" \"y\" \"z\" } { \"\" } } { { \"win\" 1, -1 } { \"\" 2 3 } } 2 0 2");
        assertThat(payoffs(file)).isEqualTo("[[2, 3], [0, 0], [2, 3]]");
    }

    @Test
    void whatIsWrittenReadsBackTheSame() throws IOException {
        NfgFile file = read("NFG 1 D \"say \\\"hi\\\"\" { \"Zoë\" } { { \"a\\\\b\" \"{\" } } 1/2 -3");
        StringWriter written = new StringWriter();
        file.write(written);
        NfgFile again = read(written.toString());
        assertThat(again.title()).isEqualTo("say \"hi\"");
        assertThat(again.players()).containsExactly("Zoë");
        assertThat(again.strategies()).containsExactly(List.of("a\\b", "{"));
        assertThat(payoffs(again)).isEqualTo("[[1/2], [-3]]");
    }

    @Test
    void aBackslashThatEscapesNothingIsKept() {
        assertThat(read("NFG 1 R \"\" { \"\\alpha\" } { 1 } 0").players()).containsExactly("\\alpha");
        assertThat(fault("NFG 1 R \"open\\")).isEqualTo("1:9 this quotation mark is never closed");
    }

    @Test
    void aNameInTheWindowsCodePageKeepsItsAccents() {
        byte[] saved = "NFG 1 R \"\" { \"Zoë\" } { 1 } 0".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(NfgFile.read(new ByteArrayInputStream(saved), Budget.standard())
                        .players())
                .containsExactly("Zoë");
    }

    @Test
    void faultsAreLocated() {
        assertThat(fault(HEAD + "{ 2 2 }\n1 2 3"))
                .isEqualTo("3:6 the table needs 8 payoffs, but the file ends after 3");
        assertThat(fault(HEAD + "{ 1 1 }\n1 2 3")).startsWith("3:5 expected the end of the file after all 2 payoffs");
        assertThat(fault(HEAD + "{ 1 1 }\n1 2/0")).startsWith("3:3 '2/0' is no payoff");
        assertThat(fault(HEAD + "{ 1 1 }\n1,5")).startsWith("3:2 payoffs are separated by spaces");
        assertThat(fault(HEAD + "{ 1 0 }")).isEqualTo("2:5 the player \"b\" needs at least one strategy");
        assertThat(fault(HEAD + "{ 1 }")).startsWith("2:5 expected the strategies of player 2");
        assertThat(fault(HEAD + "{ 1 1 } { { \"\" 1 } } 1")).startsWith("2:18 expected a payoff");
        assertThat(fault(HEAD + "{ 1 1 } { { \"\" 1 2 } } 2"))
                .isEqualTo("2:24 the number of an outcome can be at most 1");
        assertThat(fault(HEAD + "{ 2000000000 2000000000 } 1")).contains("billions of payoffs");
        assertThat(fault("EFG 2 R \"\"")).contains("extensive form");
    }

    private static NfgFile read(String text) {
        return NfgFile.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Budget.standard());
    }

    private static String payoffs(NfgFile file) {
        return IntStream.range(0, file.game().profileCount())
                .mapToObj(file.game()::payoffs)
                .toList()
                .toString();
    }

    private static String fault(String text) {
        InputException fault = catchThrowableOfType(InputException.class, () -> read(text));
        return fault.line() + ":" + fault.column() + " " + fault.getMessage();
    }
}
