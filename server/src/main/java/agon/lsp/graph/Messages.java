package agon.lsp.graph;

import agon.draw.Figure;
import agon.play.Commentary;
import agon.solver.core.Player;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** The parameters and results, as JSON has them. Their fields are described in the extension's {@code protocol.ts}. */
public final class Messages {
    private Messages() {}

    public record PictureRequest(
            String uri,
            @Nullable String game,
            @Nullable String subject,
            @Nullable String player,
            int eveState,
            int adamState,
            @Nullable String focus,
            @Nullable Position focusAt,
            int limit,
            @Nullable String fileName) {}

    public record PictureReply(
            int revision,
            List<String> games,
            String game,
            String headline,
            @Nullable String drawing,
            String notice,
            List<Figure.Swatch> legend,
            boolean solved,
            List<Memory> memories,
            @Nullable String player,
            List<Vertex> vertices,
            @Nullable String focus,
            List<Tab> tabs,
            String subject) {}

    public record Tab(String id, String title) {}

    public record Memory(String player, int size, List<String> states) {}

    public record Vertex(String id, String name, @Nullable Range range) {}

    public record PlayRequest(
            String uri,
            String game,
            int revision,
            @Nullable String side,
            @Nullable String start,
            @Nullable List<Integer> steps,
            @Nullable Integer choice) {}

    public record PlayReply(
            String side,
            String start,
            List<Step> steps,
            String at,
            String atId,
            String prompt,
            @Nullable String remark,
            List<Option> options,
            boolean paused,
            int memoryState,
            List<Commentary.Fact> facts) {}

    public record Step(int edge, String mover, boolean chosen, List<String> arrows, String label, String to) {}

    public record Option(int choice, String arrow, String node, String text) {}

    static Optional<Player> player(@Nullable String keyword) {
        return Stream.of(Player.values())
                .filter(player -> player.keyword().equals(keyword))
                .findFirst();
    }
}
