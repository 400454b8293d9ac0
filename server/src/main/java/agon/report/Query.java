package agon.report;

import agon.language.lowering.Setting;
import java.util.Optional;

/** A vertex or a configuration that a user asks about, such as {@code l <x = 1/2>}. */
public record Query(String vertex, Optional<Setting> setting) {
    /** Empty if what stands in angle brackets is not well formed. */
    public static Optional<Query> parse(String text) {
        String whole = text.strip();
        int open = whole.indexOf('<');
        if (open <= 0 || !whole.endsWith(">")) {
            return Optional.of(new Query(text, Optional.empty()));
        }
        return Setting.parse(whole.substring(open + 1, whole.length() - 1))
                .map(setting -> new Query(whole.substring(0, open).strip(), Optional.of(setting)));
    }

    @Override
    public String toString() {
        return vertex + setting.map(held -> " " + held).orElse("");
    }
}
