package agon.lsp;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Clients spell one document's URI in several ways. */
final class Uris {
    private Uris() {}

    /** The same for all spellings: escapes are decoded, and a drive letter is in lower case. */
    static String key(String uri) {
        String decoded;
        try {
            decoded = URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notAnEscape) {
            decoded = uri;
        }
        String key = decoded.replaceFirst("^file:/(?!/)", "file:///");
        return key.matches("(?s)file:///[A-Z]:.*")
                ? key.substring(0, 9).toLowerCase(Locale.ROOT) + key.substring(9)
                : key;
    }
}
