package agon.analysis.concurrent;

import agon.report.Block;
import agon.report.ConcurrentBoard;
import agon.report.Mixing;
import agon.report.Move;
import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Strategies of a game with signals.
 *
 * @param all every strategy; a player has several if there is one for each start
 * @param at those to show at a vertex
 * @param uniform the player who wins somewhere by playing all actions uniformly
 */
record KnowledgeMixes(
        ConcurrentBoard board, List<KnowledgeTexts> all, IntFunction<List<KnowledgeTexts>> at, Optional<Player> uniform)
        implements Mixing {
    private static final int ROWS_IN_A_HOVER = 16;

    @Override
    public String advice(int vertex) {
        return at.apply(vertex).stream()
                .flatMap(texts -> texts.advice(vertex).stream())
                .collect(Collectors.joining("; "));
    }

    @Override
    public List<Block> explanation(int vertex) {
        return at.apply(vertex).stream()
                .flatMap(texts -> texts.explanation(vertex, ROWS_IN_A_HOVER).stream())
                .toList();
    }

    @Override
    public boolean plays(Player player, int vertex, Move move) {
        return at.apply(vertex).stream().anyMatch(texts -> texts.player() == player && texts.plays(vertex, move));
    }

    @Override
    public List<Block> overview(int mostRows) {
        return Stream.of(Player.values())
                .flatMap(player -> listing(player, mostRows).stream())
                .toList();
    }

    private List<KnowledgeTexts> of(Player player) {
        return all.stream().filter(texts -> texts.player() == player).toList();
    }

    @Override
    public List<Block> listing(Player player, int mostRows) {
        if (uniform.equals(Optional.of(player))) {
            return List.of(new Block.Paragraph(player + "'s strategy: always play all actions uniformly."));
        }
        List<KnowledgeTexts> own = of(player);
        return own.stream()
                .flatMap(texts -> texts.listing(mostRows, own.size() > 1).stream())
                .toList();
    }

    @Override
    public Optional<Map<String, Object>> fields(Player player) {
        if (uniform.equals(Optional.of(player))) {
            return Optional.of(Map.of("uniform", true));
        }
        List<Stream<Map<String, Object>>> parts = new ArrayList<>();
        int offset = 0;
        for (KnowledgeTexts texts : of(player)) {
            parts.add(texts.fields(offset));
            offset += texts.size();
        }
        return offset == 0
                ? Optional.empty()
                : Optional.of(Map.of("knowledge", parts.stream().flatMap(part -> part)));
    }
}
