package agon.language.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SourceTextTest {
    private final SourceText text = new SourceText("a😀b\r\nc\rd\n");

    @Test
    void countsUtf16UnitsAndEveryKindOfLineEnd() {
        assertThat(text.position(3)).isEqualTo(new Position(0, 3));
        assertThat(text.position(6)).isEqualTo(new Position(1, 0));
        assertThat(text.position(8)).isEqualTo(new Position(2, 0));
        assertThat(text.position(10)).isEqualTo(new Position(3, 0));
    }

    @Test
    void clampsWhatLiesOutside() {
        assertThat(text.position(5)).as("inside CRLF").isEqualTo(new Position(0, 4));
        assertThat(text.offset(new Position(0, 99))).isEqualTo(4);
        assertThat(text.offset(new Position(99, 0))).isEqualTo(10);
        assertThat(text.offset(new Position(-1, -1))).isZero();
    }

    @Test
    void decodesFilesAsEditorsSaveThem() {
        for (byte[] bytes : List.of(
                "é".getBytes(UTF_8),
                "\uFEFFé".getBytes(UTF_8),
                "\uFEFFé".getBytes(UTF_16LE),
                "\uFEFFé".getBytes(UTF_16BE),
                "é".getBytes(ISO_8859_1))) {
            assertThat(SourceText.decode(bytes).text()).isEqualTo("é");
        }
    }
}
