package agon.report;

import agon.solver.core.Player;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results as {@code expect} lines, which keep them true from then on. */
public final class ExpectLines {
    /** In a larger game, a sample is pinned. */
    private static final int MAX_VERTICES = 40;

    private ExpectLines() {}

    public static List<String> of(GameReport game) {
        List<String> claims = game.result()
                .map(result -> result.hasWinners() ? winners(result) : values(result))
                .orElse(List.of());
        return Stream.concat(
                        claims.stream(),
                        game.result().stream().flatMap(result -> Stream.concat(ownClaims(result), leastMemory(result))))
                .map(claim -> "expect " + game.name() + ": " + claim)
                .toList();
    }

    public static List<String> of(ObjectiveReport objective) {
        List<String> claims = new ArrayList<>();
        for (Player player : Player.values()) {
            ObjectiveFacts facts = objective.facts();
            facts.positional(player)
                    .ifPresent(holds -> claims.add((holds ? "" : "not ") + "positional " + player.keyword()));
            facts.memory(player)
                    .flatMap(ObjectiveFacts.Memory::exact)
                    .filter(states -> states.bitLength() > 1)
                    .ifPresent(states -> claims.add("memory " + player.keyword() + " = " + states));
        }
        return claims.stream()
                .map(claim -> "expect " + objective.game().orElse(objective.name()) + ": " + claim)
                .toList();
    }

    private static Stream<String> ownClaims(Result result) {
        return result instanceof Account account
                ? Stream.concat(
                        account.claims().stream(),
                        sample(result).stream().flatMap(vertex -> account.claim(vertex).stream()))
                : Stream.empty();
    }

    private static Stream<String> leastMemory(Result result) {
        return Stream.of(Player.values())
                .flatMap(player -> result.leastMemory(player).flatMap(ObjectiveFacts.Memory::exact).stream()
                        .filter(states -> states.bitLength() > 1)
                        .map(states -> "least memory " + player.keyword() + " = " + states));
    }

    private static List<String> winners(Result result) {
        List<String> claims = new ArrayList<>();
        for (Player player : Player.values()) {
            String names = sample(result).stream()
                    .filter(vertex -> result.answer(vertex).equals(new Answer.Winner(player)))
                    .map(result.board().names()::vertex)
                    .collect(Collectors.joining(", "));
            if (!names.isEmpty()) {
                boolean everywhere = new GameTexts(result).regionSize(player)
                        == result.board().vertexCount();
                claims.add(player.keyword() + " wins " + (everywhere ? "everywhere" : names));
            }
        }
        return claims;
    }

    private static List<String> values(Result result) {
        return sample(result).stream()
                .filter(vertex -> result.answer(vertex) instanceof Answer.Exact)
                .map(vertex -> result.measure() + " " + result.board().names().vertex(vertex) + " = "
                        + result.answer(vertex).text()
                        + (result instanceof Account account && account.isMarked(vertex) ? " with marker" : ""))
                .toList();
    }

    private static List<Integer> sample(Result result) {
        Board board = result.board();
        return IntStream.concat(
                        board.names().initial().stream(), board.vertices().limit(MAX_VERTICES))
                .distinct()
                .boxed()
                .toList();
    }
}
