package agon.analysis.normalform;

import agon.language.lowering.Topic;
import agon.language.text.Words;
import agon.report.Account;
import agon.report.Block;
import agon.report.Board;
import agon.report.Illustration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A solved table.
 *
 * @param equilibria empty if only dominance was asked about
 */
record TableAccount(
        NamedTable table, Optional<Equilibria> equilibria, Survivors strict, Survivors weak, List<Mark> marks)
        implements Account {
    private static final int MAX_EQUILIBRIA = 100;
    private static final int MAX_REMOVALS = 12;
    private static final int MAX_PINNED = 8;

    /** A table of the first rows, and how many are left out; nothing if there are none. */
    static List<Block> cut(List<String> header, Stream<List<String>> rows, int count, int most) {
        if (count == 0) {
            return List.of();
        }
        Block shown = new Block.Table(header, rows.limit(most).toList());
        return count <= most
                ? List.of(shown)
                : List.of(
                        shown,
                        new Block.Paragraph(
                                "... and " + Words.number(count - most) + " more; see --strategy and --json."));
    }

    @Override
    public Board board() {
        return table;
    }

    @Override
    public String algorithm() {
        return equilibria.map(Equilibria::algorithm).orElse("elimination");
    }

    @Override
    public boolean verified() {
        return equilibria.map(Equilibria::isConfirmed).orElse(true);
    }

    @Override
    public boolean isComplete() {
        return equilibria.map(Equilibria::isComplete).orElse(true);
    }

    @Override
    public List<String> summary() {
        Stream<String> dominance = weak.removesNothing()
                ? Stream.of("No strategy is dominated")
                : eliminations().map(Survivors::sentence);
        return Stream.concat(equilibria.stream().flatMap(found -> found.sentences().stream()), dominance)
                .toList();
    }

    @Override
    public List<String> notes() {
        return verified()
                ? List.of()
                : List.of("Each equilibrium is checked, but the table is too large to confirm that none is missing");
    }

    /** Strict dominance is the stronger statement, so it stands for both where they agree. */
    private Stream<Survivors> eliminations() {
        return weak.removesAs(strict) ? Stream.of(strict) : Stream.of(weak, strict);
    }

    @Override
    public List<Block> overview() {
        return listings(MAX_EQUILIBRIA, MAX_REMOVALS);
    }

    /** The lists in full, if the overview has cut any. */
    @Override
    public List<Block> strategies() {
        List<Block> all = listings(Integer.MAX_VALUE, Integer.MAX_VALUE);
        return all.equals(overview())
                ? List.of()
                : Stream.concat(Stream.of(new Block.Paragraph("In full:")), all.stream())
                        .toList();
    }

    private List<Block> listings(int mostEquilibria, int mostRemovals) {
        List<Block> blocks = new ArrayList<>();
        equilibria.ifPresent(found -> blocks.addAll(found.listing(mostEquilibria)));
        eliminations().forEach(survivors -> blocks.addAll(survivors.listing(mostRemovals)));
        return blocks;
    }

    @Override
    public List<Block> explanation(int vertex) {
        return List.of();
    }

    @Override
    public Optional<Set<String>> says(Topic topic) {
        Optional<Stream<String>> items = switch (topic) {
            case EQUILIBRIA ->
                equilibria.map(found -> Stream.of(String.valueOf(found.extreme().size())));
            case PURE_EQUILIBRIA -> equilibria.map(found -> Stream.of(String.valueOf(found.pure.size())));
            case PROFILES -> Optional.of(profiles().mapToObj(table::profile));
            case PAYOFFS ->
                Optional.of(equilibria
                        .map(Equilibria::payoffs)
                        .orElseGet(() -> profiles().mapToObj(table.game()::payoffs))
                        .map(Topic::point));
            default -> Optional.empty();
        };
        return items.map(said -> said.collect(Collectors.toSet()));
    }

    @Override
    public List<String> claims() {
        List<String> claims = new ArrayList<>();
        equilibria.flatMap(Equilibria::extremeCount).ifPresent(count -> claims.add("equilibria = " + count));
        equilibria.ifPresent(found -> claims.add("pure equilibria = " + found.pure.size()));
        List<String> profiles =
                profiles().limit(MAX_PINNED + 1L).mapToObj(table::profile).toList();
        if (!profiles.isEmpty() && profiles.size() <= MAX_PINNED) {
            claims.add("profiles " + String.join(", ", profiles));
        }
        return claims;
    }

    private IntStream profiles() {
        return equilibria
                .map(found -> found.pure.stream().mapToInt(Integer::intValue))
                .orElseGet(weak::profiles);
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("players", IntStream.range(0, table.players().size()).mapToObj(player -> {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", table.players().get(player));
            entry.put("strategies", table.strategies().get(player));
            return entry;
        }));
        equilibria.ifPresent(found -> fields.putAll(found.fields()));
        fields.put("strictDominance", strict.fields());
        fields.put("weakDominance", weak.fields());
        return fields;
    }

    @Override
    public List<Illustration.Offer> illustrations() {
        TableGrid grid = new TableGrid(table, equilibria, equilibria.isPresent() ? strict : weak);
        return List.of(new Illustration.Offer("table", "Table", (limit, vertex, budget) -> grid.draw()));
    }
}
