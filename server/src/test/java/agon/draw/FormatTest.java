package agon.draw;

import static org.assertj.core.api.Assertions.assertThat;

import agon.draw.Picture.Arrow;
import agon.draw.Picture.Mark;
import agon.draw.Picture.Node;
import agon.draw.Picture.Stroke;
import agon.solver.core.Budget;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** Names stay text. Those from other formats than Agon's own can hold any character. */
class FormatTest {
    private static String write(Format format, String name) {
        Node node = new Node("v0", Shape.CIRCLE, name, "", Tone.EVE, Mark.NONE, name);
        Arrow loop = new Arrow("m0", 0, 0, List.of("go", name), Stroke.PLAIN);
        return format.write(new Picture(name, Picture.Kind.GRAPH, List.of(node), List.of(loop)), Budget.standard());
    }

    @Test
    void inSvg() throws Exception {
        String name = "</text><b a=\"1\">&amp; 😀";
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(write(Format.SVG, name + "\u0001"))));
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(svg.getElementsByTagName("text").item(2).getTextContent()).isEqualTo(name + "\uFFFD");
    }

    @Test
    void inDot() {
        assertThat(write(Format.DOT, "a\"\\N&lt;")).contains("n0 -> n0 [label=\"go\\na\\\"\\\\N&amp;lt;\"];");
    }

    @Test
    void inTikz() {
        assertThat(write(Format.TIKZ, "[a_b]%\\x\nλΩ₁"))
                .contains("{go\\\\{[}a\\symbol{95}b]\\symbol{37}\\symbol{92}x?$\\lambda$$\\Omega$${}_1$};")
                .doesNotContain("\\x\n", "documentclass");
    }

    @Test
    void theExtensionTellsTheFormat() {
        assertThat(Format.ofFile("a.b/Figure.SVG")).contains(Format.SVG);
        assertThat(Format.ofFile("g.gv")).contains(Format.DOT);
        assertThat(Format.ofFile("latex")).isEmpty();
    }
}
