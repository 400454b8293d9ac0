package agon.solver.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import agon.solver.core.Budget;
import agon.solver.core.InputException;
import agon.solver.format.internal.ByteScanner;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private static final String TEXT = "0 1 \"é𝔸\";\n".repeat(3000);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyEncodingAndCompressionGivesTheSameText(String encoding) throws IOException {
        for (String name : new String[] {"a.pg", "a.pg.gz", "a.pg.bz2"}) {
            byte[] saved = compress(("\uFEFF" + TEXT).getBytes(Charset.forName(encoding)), name);
            assertThat(decode(saved)).isEqualTo(TEXT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkIsNotNeeded(String encoding) throws IOException {
        assertThat(decode(TEXT.getBytes(Charset.forName(encoding)))).isEqualTo(TEXT);
    }

    @Test
    void theExtensionLooksThroughCompression() {
        assertThat(TextFiles.extension("dir/a.gm.bz2.EHOA.gz")).isEqualTo("ehoa");
        assertThat(TextFiles.extension("dir.pg/vb001")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void errorsKnowTheirLineAndColumn(String lineEnd) {
        ByteScanner scanner = scan(("1" + lineEnd + lineEnd + "\"é𝔸\" oops").getBytes(UTF_8));
        assertThat(scanner.natural("a number")).isEqualTo(1);
        assertThat(scanner.quoted(false)).isEqualTo("é𝔸");
        assertThatThrownBy(() -> scanner.natural("a priority")).isInstanceOfSatisfying(InputException.class, e -> {
            assertThat(e).hasMessage("expected a priority, but found 'oops'");
            assertThat(e.line() + ":" + e.column()).isEqualTo("3:7");
        });
    }

    @Test
    void numbersSurviveTheEndOfTheBufferAndDoNotOverflow() {
        ByteScanner scanner = scan(("-1234567 ".repeat(20_000) + "9223372036854775807 2147483648").getBytes(UTF_8));
        for (int i = 0; i < 20_000; i++) {
            assertThat(scanner.integer("a weight")).isEqualTo(-1_234_567);
        }
        assertThat(scanner.integer("a weight")).isEqualTo(Long.MAX_VALUE);
        assertThatThrownBy(() -> scanner.natural("an id")).hasMessage("an id can be at most 2147483647");
    }

    @Test
    void aCompressedFileThatIsCutOffIsAnError() throws IOException {
        byte[] whole = compress(TEXT.getBytes(UTF_8), "a.gz");
        ByteScanner scanner = new ByteScanner(
                TextFiles.decode(new ByteArrayInputStream(Arrays.copyOf(whole, whole.length - 20))), Budget.standard());
        assertThatThrownBy(() -> {
                    while (!scanner.atEnd()) {
                        scanner.skipLine();
                    }
                })
                .hasMessage("the compressed file is cut off here");
    }

    private static ByteScanner scan(byte[] text) {
        return new ByteScanner(new ByteArrayInputStream(text), Budget.standard());
    }

    private static String decode(byte[] saved) throws IOException {
        return new String(TextFiles.decode(new ByteArrayInputStream(saved)).readAllBytes(), UTF_8);
    }

    private static byte[] compress(byte[] text, String name) throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (OutputStream out = TextFiles.encode(saved, name)) {
            out.write(text);
        }
        return saved.toByteArray();
    }
}
