package agon.lsp;

import agon.solver.core.Budget;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The user's limits on solving.
 *
 * @param seconds the time limit per save; 0 for none
 */
record Settings(double seconds, int maxVertices, int maxEdges) {
    static final Settings DEFAULT = new Settings(30, Budget.DEFAULT_MAX_VERTICES, Budget.DEFAULT_MAX_EDGES);

    /** Reads {@code {"agon": {"timeLimit": 30}}}. What is missing or makes no sense stays as it was. */
    Settings updated(@Nullable Object json) {
        if (!(json instanceof JsonObject all)) {
            return this;
        }
        JsonObject own = all.get("agon") instanceof JsonObject section ? section : all;
        return new Settings(
                number(own.get("timeLimit"), 0).orElse(seconds),
                number(own.get("maxVertices"), 1).map(Double::intValue).orElse(maxVertices),
                number(own.get("maxEdges"), 1).map(Double::intValue).orElse(maxEdges));
    }

    Budget budget() {
        Budget budget = Budget.standard().withSizeLimit(maxVertices, maxEdges);
        return seconds == 0 ? budget : budget.withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)));
    }

    /** While the user types, only small arenas are built. The others are checked on saving. */
    Budget whileTyping() {
        return Budget.standard()
                .withSizeLimit(Math.min(maxVertices, 50_000), Math.min(maxEdges, 500_000))
                .withTimeLimit(Duration.ofSeconds(5));
    }

    private static Optional<Double> number(@Nullable JsonElement json, double least) {
        return json instanceof JsonPrimitive value && value.isNumber() && value.getAsDouble() >= least
                ? Optional.of(value.getAsDouble())
                : Optional.empty();
    }
}
