package dev.espalier.picture.encode;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import dev.espalier.picture.text.StyledText;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets through only the addresses that cannot run a script or open a local program. */
public final class Links {
    private static final Set<String> SCHEMES = Set.of("http", "https", "mailto");
    private static final CharMatcher ENDS_A_SCHEME = CharMatcher.anyOf(":/?#");

    /** All that an address may hold as it is. An escape that it has already stays. */
    private static final Escaper ESCAPER = new PercentEscaper("-._~:/?#[]@!$&'()*+,;=%", false);

    private Links() {}

    /** Returns an address in plain ASCII, or null unless it is relative, http, https or mailto. */
    public static @Nullable String safe(String link) {
        // Browsers drop tabs and line breaks within a scheme, so anything odd before a colon counts as one.
        String address = StyledText.plain(link).text();
        int end = ENDS_A_SCHEME.indexIn(address);
        boolean relative = end < 0 || address.charAt(end) != ':';
        boolean allowed =
                relative ? !address.isEmpty() : SCHEMES.contains(Ascii.toLowerCase(address.substring(0, end)));
        return allowed ? ESCAPER.escape(address) : null;
    }
}
