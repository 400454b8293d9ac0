package agon.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConcurrentResultsTest {
    @Test
    void aHintGivesBothMixesAndTheHoverTheMatrix() {
        Session session = Session.on(
                "arena A { concurrent |s -> matrix against l, r { t: [1], [-1] b: [-1], [2] } } game G = A with sumwithin(1)");
        assertThat(session.hints()).containsExactly("value 1/5 → Eve 3/5 t, 2/5 b; Adam 3/5 l, 2/5 r");
        assertThat(session.hover()).contains("l (3/5)", "3/5 t, 2/5 b", "| 2 |");
    }

    @Test
    void aHiddenVertexHasAMixButNoValue() {
        Session session = Session.on("""
                hidden arena A {
                  initial hide
                  adam hide -> l: left, r: right
                  eve |left -> l: end [1], r: end
                  eve right -> l: end, r: end [2]
                  sink end
                }
                game G = A with totalpayoff
                """);
        assertThat(session.hints())
                .containsExactly("value 2/3 → Adam 2/3 l, 1/3 r", "Eve 2/3 l, 1/3 r", "Eve 2/3 l, 1/3 r");
        assertThat(session.hover()).contains("solved from its initial vertex", "2/3 l, 1/3 r");
        assertThat(session.lenses()).contains("Value 2/3 from hide", "✓ verified");
    }
}
