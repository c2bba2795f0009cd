package dev.espalier.app.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.espalier.app.cli.Resources;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The parts of a view that never change: its page with the panel's files, and the viewer that goes in its frame. */
final class ViewPages {
    private static final List<String> SCRIPTS =
            List.of("clicks.js", "controls.js", "dom.js", "flags.js", "live.js", "menu.js", "panel.js", "server.js");
    private static final String POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; ";
    private static final Pattern INLINE = Pattern.compile("(?s)<(style|script)(?: type=\"module\")?>(.*?)</\\1>");

    private ViewPages() {}

    /** Returns them by name. {@code viewer} is what the HTML format wrote for a blank tree. */
    static Map<String, Reply> all(String viewer) throws IOException {
        Map<String, Reply> pages = new HashMap<>();
        pages.put(
                "",
                Reply.page(
                        Resources.text("view/page.html"),
                        POLICY
                                + "script-src 'self'; style-src 'self'; connect-src 'self'; frame-src 'self'; img-src data:; frame-ancestors 'none'"));
        pages.put("viewer", Reply.page(viewer, POLICY + inlineSources(viewer) + "frame-ancestors 'self'"));
        pages.put("page.css", Reply.text(200, "text/css", Resources.text("view/page.css")));
        for (String script : SCRIPTS) {
            pages.put(script, Reply.text(200, "text/javascript", Resources.text("view/" + script)));
        }
        return pages;
    }

    /** Allows the script and the style that a page has within it, and no others. */
    private static String inlineSources(String page) {
        return INLINE.matcher(page)
                .results()
                .map(inline -> inline.group(1) + "-src 'sha256-"
                        + Base64.getEncoder()
                                .encodeToString(Hashing.sha256()
                                        .hashString(inline.group(2).replace("\r", ""), UTF_8)
                                        .asBytes())
                        + "'; ")
                .collect(Collectors.joining());
    }
}
