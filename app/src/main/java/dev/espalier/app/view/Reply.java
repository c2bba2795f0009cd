package dev.espalier.app.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;

/**
 * What the server answers.
 *
 * @param status of HTTP
 * @param type the media type
 * @param policy what the browser may run and fetch for it
 * @param body its bytes
 */
record Reply(int status, String type, String policy, ByteSource body) {
    /** The policy of every reply that is not a page: it may run and fetch nothing. */
    static final String INERT = "default-src 'none'; frame-ancestors 'none'";

    /** Returns a reply in UTF-8 that can run nothing. */
    static Reply text(int status, String type, String text) {
        return new Reply(status, type + "; charset=utf-8", INERT, ByteSource.wrap(text.getBytes(UTF_8)));
    }

    /** Returns a page with a policy of its own. */
    static Reply page(String html, String policy) {
        return new Reply(200, "text/html; charset=utf-8", policy, ByteSource.wrap(html.getBytes(UTF_8)));
    }

    /** Returns a refusal, with its reason in plain text. */
    static Reply refusal(int status, String reason) {
        return text(status, "text/plain", reason);
    }
}
