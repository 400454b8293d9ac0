package agon.lsp.features;

import agon.report.Block;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;

/** Explanations as Markdown. Their text is escaped, so nothing in a model becomes a link, an image or emphasis. */
final class Markdown {
    private Markdown() {}

    static MarkupContent of(List<Block> blocks) {
        return new MarkupContent(
                MarkupKind.MARKDOWN, blocks.stream().map(Markdown::render).collect(Collectors.joining("\n\n")));
    }

    private static String render(Block block) {
        if (block instanceof Block.Heading heading) {
            return "**" + escape(heading.text()) + "**";
        } else if (block instanceof Block.Paragraph paragraph) {
            return escape(paragraph.text());
        } else if (block instanceof Block.Verbatim verbatim) {
            String fence = "```";
            while (verbatim.text().contains(fence)) {
                fence += "`";
            }
            return fence + (verbatim.isAgon() ? "agon" : "text") + "\n"
                    + verbatim.text().stripTrailing() + "\n" + fence;
        }
        Block.Table table = (Block.Table) block;
        return row(table.header()) + "\n|" + ":--|".repeat(table.header().size()) + "\n"
                + table.rows().stream().map(Markdown::row).collect(Collectors.joining("\n"));
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |"));
    }

    /** An underscore between letters or digits is no emphasis, and is left alone for clients that show the source. */
    private static String escape(String text) {
        return text.replaceAll("[\\r\\n]+", " ")
                .replaceAll("[\\\\`*\\[\\]<>|~&$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|^[-+#]|:(?=//)", "\\\\$0");
    }
}
